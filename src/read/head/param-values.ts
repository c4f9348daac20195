// What the value of a registered parameter may be, in any version and format.

import { vcard4 } from "../../../generated/parsers.js";
import { quote, type Finding } from "../../diagnostics/index.js";
import { getOwn, tablesOf } from "../../model/index.js";
import { ignoreFindings, toMoment } from "../../values/index.js";

/** Whether a value is right for the parameter, however it was quoted. */
export function conformsIn4(name: string, value: string): boolean {
  const accepts = (written: string) => vcard4.param.parse(`${name}=${written}`) !== undefined;
  // Free-text parameters accept any value.
  return accepts(value) || accepts(`"${value}"`) || accepts('" ,"');
}

/** The conditions that stand in the comments and the prose of a parameter's production. */
export function rangeFault(name: string, value: string): Finding | undefined {
  const message = rangeMessage(name, value);
  return message === undefined
    ? undefined
    : { code: "invalid-parameter", message, ...getOwn(tablesOf["4.0"].parameters, name) };
}

function rangeMessage(name: string, value: string): string | undefined {
  switch (name) {
    case "pref":
      return Number(value) < 1 ? "PREF must be from 1 to 100" : undefined;
    case "index":
      return Number(value) < 1 || Number(value) > 2 ** 63 || BigInt(value) >= 2n ** 63n
        ? "INDEX must be a positive 64-bit integer"
        : undefined;
    case "pid":
      return /(?:^|[.,])0+(?:$|[.,])/.test(value) ? "the numbers of a PID must be 1 or more" : undefined;
    case "author-name":
      return value === "" ? "AUTHOR-NAME must not be empty" : undefined;
    case "created": {
      const node = vcard4.timestamp.parse(value);
      return node && toMoment(node, ignoreFindings) ? undefined : `${quote(value)} is not a time that exists`;
    }
    default:
      return undefined;
  }
}
