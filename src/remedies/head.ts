// Remedies for the name and the parameters of a line.

import { getOwn, inlineData, type ParamValue, type Property } from "../model/index.js";
import { dialects, roleOf, valueTypeIn, type ParamNode } from "../read/index.js";
import { chooseValueType, writeParam } from "../write/index.js";
import type { Remedy } from "./attempt.js";
import { insertion, type Edit } from "./edits.js";
import { unlessRefused, type FaultyLine } from "./faulty-line.js";

export const headRemedies: Remedy<FaultyLine>[] = [
  { codes: ["invalid-name"], mend: trimName },
  { codes: ["empty-parameter"], mend: removeEmptyParameters },
  { codes: ["bare-parameter"], mend: nameBareTypes },
  { codes: ["invalid-parameter"], mend: respellParameters },
  { codes: ["invalid-value-type", "invalid-parameter", "bare-parameter"], mend: respellValueType },
  { codes: ["missing-value-type", "invalid-uri", "invalid-utc-offset"], mend: declareValueType },
];

function trimName(line: FaultyLine): string | undefined {
  const end = (line.head.params[0]?.start ?? line.head.valueStart) - 1;
  return line.edit([{ start: 0, end, text: line.written({ start: 0, end }).trim() }]);
}

function removeEmptyParameters(line: FaultyLine): string | undefined {
  const empty = line.head.params.filter((param) => line.written(param).trim() === "");
  return line.edit(empty.map((param) => line.removalOf(param)));
}

function nameBareTypes(line: FaultyLine): string | undefined {
  const bare = line.paramsFor("type").filter((param) => param.name === "" && line.written(param).trim() !== "");
  const isPref = (param: ParamNode) => line.context.version === "4.0" && /^pref$/i.test(line.written(param));
  return line.edit(bare.map((param) => (isPref(param) ? insertion(param.end, "=1") : insertion(param.start, "TYPE="))));
}

/** Rewrites parameters that have missing or needless quotes, a list in 2.1, or white space round the name. */
function respellParameters(line: FaultyLine): string | undefined {
  const { version } = line.context;
  const conforms = (written: string) => dialects[version].grammar.line.parse(`X${written}:`) !== undefined;
  const respell = (param: ParamNode): Edit[] => {
    if (conforms(`;${line.written(param)}`)) return [];
    const name = roleOf(param);
    const value = valueOf(name, param, line.property);
    const text = value === undefined ? undefined : unlessRefused(() => writeParam(name, value, version));
    return text && conforms(text) ? [{ ...line.removalOf(param), text }] : [];
  };
  return line.edit(line.head.params.flatMap(respell));
}

/** The value of one occurrence of a parameter. A list comes from the line, since the model joins all occurrences. */
function valueOf(name: string, { values }: ParamNode, { params }: Property): ParamValue | undefined {
  const read = getOwn(params, name);
  if (!Array.isArray(read)) return read;
  return name === "type"
    ? values.flatMap((value) => value.split(",").map((type) => type.trim())).filter(Boolean)
    : values;
}

/**
 * Corrects a VALUE that is another version's name for the type, or a narrower type. It stays if the value could not be
 * read as that type.
 */
function respellValueType(line: FaultyLine): string | undefined {
  const { property, context } = line;
  const [param, second] = line.paramsFor("value");
  if (!param || second || property.params.value !== undefined) return undefined;
  if (property.type === "text" && param.values.join().toLowerCase() !== "text") return undefined;
  if (valueTypeIn(param) === "uri" && property.type !== "uri" && property.type !== "binary") return undefined;
  const valueType = chooseValueType(property, context.version);
  return line.edit([{ ...line.removalOf(param), text: valueType === undefined ? "" : `;VALUE=${valueType}` }]);
}

function declareValueType(line: FaultyLine): string | undefined {
  const declaration = declarationFor(line.property);
  const role = declaration === "ENCODING=b" ? "encoding" : "value";
  if (!declaration || line.context.version === "2.1" || line.paramsFor(role).length > 0) return undefined;
  return line.edit([insertion(line.headEnd, `;${declaration}`)]);
}

/** Many words and paths are valid base64, so shorter data counts as binary only if its first bytes show a format. */
const LONGEST_PATH = 256;

function declarationFor(property: Property): string | undefined {
  const { name, type, value } = property;
  // `C:/photo.jpg` is a URI by chance.
  if (type === "uri") return ["PHOTO", "LOGO", "SOUND"].includes(name) && value[1] !== ":" ? "VALUE=uri" : undefined;
  if (type === "binary") {
    const data = inlineData(value.length < LONGEST_PATH ? { ...property, params: {} } : property);
    return data?.mediaType === "application/octet-stream" ? undefined : "ENCODING=b";
  }
  if (type !== "text") return undefined;
  // With a colon it may be a damaged URI or card, and without a letter a damaged offset.
  const isPlainlyText =
    name === "UID" ||
    ((name === "RELATED" || name === "AGENT") && !value.includes(":")) ||
    (name === "TZ" && /\p{L}/u.test(value));
  return isPlainlyText && value !== "" ? "VALUE=text" : undefined;
}
