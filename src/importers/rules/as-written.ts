// Rules about what the model does not keep: the case of a keyword, and how a value was encoded.

import { tolerant } from "../../../generated/parsers.js";
import type { Property, VCard } from "../../model/index.js";
import { encodingNamed, roleOf } from "../../read/index.js";
import { originOf } from "../../source/index.js";
import { extentOf } from "../../write/index.js";
import type { Fault } from "./rule.js";

export interface AsWritten {
  /** The TYPE values. */
  types: string[];
  encoding: ReturnType<typeof encodingNamed>;
  hasCharset: boolean;
}

/** Tests the heads of a card that was read from vCard text. */
export function ofEachHead(test: (head: AsWritten, property: Property, card: VCard) => string | false) {
  return (card: VCard): Fault[] => {
    const origin = originOf(card);
    return (origin?.properties ?? []).flatMap((property, index) => {
      const lines = origin?.text.slice(...extentOf(origin, index)) ?? "";
      const params = tolerant.line.parse(lines.replace(/\r?\n[ \t]/g, ""))?.params ?? [];
      const valuesOf = (role: string) =>
        params.filter((param) => roleOf(param) === role).flatMap(({ values }) => values);
      const types = valuesOf("type").flatMap((list) => list.split(","));
      const head = {
        types,
        encoding: encodingNamed(valuesOf("encoding")[0] ?? ""),
        hasCharset: valuesOf("charset").length > 0,
      };
      const text = test(head, property, card);
      return text ? [{ text, property }] : [];
    });
  };
}
