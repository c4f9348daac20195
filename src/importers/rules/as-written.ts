// Rules about what the model does not keep: the case of a name or a keyword, and how a value was encoded.

import { tolerant } from "../../../generated/parsers.js";
import type { Property, VCard } from "../../model/index.js";
import { encodingNamed, roleOf } from "../../read/index.js";
import { originOf } from "../../source/index.js";
import { extentOf } from "../../write/index.js";
import type { Fault } from "./rule.js";

interface Head {
  name: string;
  /** The TYPE values. */
  types: string[];
  encoding: ReturnType<typeof encodingNamed>;
  hasCharset: boolean;
}

function headOf(lines: string): Head {
  const { name = "", params = [] } = tolerant.line.parse(lines.replace(/\r?\n[ \t]/g, "")) ?? {};
  const valuesOf = (role: string) => params.filter((param) => roleOf(param) === role).flatMap(({ values }) => values);
  const types = valuesOf("type").flatMap((list) => list.split(","));
  return {
    name,
    types,
    encoding: encodingNamed(valuesOf("encoding")[0] ?? ""),
    hasCharset: valuesOf("charset").length > 0,
  };
}

/** Tests the heads of a card that was read from vCard text. */
export function ofEachHead(test: (head: Head, property: Property, card: VCard) => string | false) {
  return (card: VCard): Fault[] => {
    const origin = originOf(card);
    if (!origin) return [];
    return origin.properties.flatMap((property, index) => {
      const text = test(headOf(origin.text.slice(...extentOf(origin, index))), property, card);
      return text ? [{ text, property }] : [];
    });
  };
}
