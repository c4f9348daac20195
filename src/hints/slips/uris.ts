// What people write where a property takes a URI or inline data.

import { percentEncoded, STARTS_WITH_HOST } from "../../convert/index.js";
import { inlineData } from "../../model/index.js";
import { readScalar } from "../../values/index.js";
import { rewrite, type Advice, type Slip } from "../slip.js";
import type { SuspectLine } from "../suspect-line.js";

export const dataSlips: Slip[] = [
  { codes: ["invalid-uri"], advise: dataWithoutPrefix },
  { codes: ["invalid-encoding"], advise: encodedUri },
  { codes: ["invalid-base64", "missing-value-type"], advise: dataWithPrefix },
  { codes: ["invalid-base64"], advise: linkAsData },
  { codes: ["invalid-uri"], advise: brokenDataUri },
];

export const uriSlips: Slip[] = [
  { codes: ["invalid-uri"], advise: position },
  { codes: ["invalid-uri"], advise: phoneNumber },
  { codes: ["invalid-uri"], advise: identifier },
  { codes: ["invalid-uri", "missing-value-type", "invalid-base64"], advise: localFile },
  { codes: ["invalid-uri"], advise: ({ text }) => rewrite(text, /\\(?=[:/])/g, "", "remove the backslash") },
  { codes: ["invalid-uri", "missing-value-type"], advise: missingScheme },
  { codes: ["invalid-uri"], advise: textForUri },
  { codes: ["invalid-uri"], advise: unencodedCharacters },
  { codes: ["uri-as-text"], advise: uriAsText },
];

const mediaProperties = new Set(["PHOTO", "LOGO", "SOUND", "KEY"]);

function position(line: SuspectLine): Advice | undefined {
  if (line.name !== "GEO" || /^https?:/i.test(line.value)) return undefined;
  const [, latitude, longitude] = /^(?:geo:)?\s*(-?\d+\.\d+)\s*(?:\\?[,;]|\s)\s*(-?\d+\.\d+)$/i.exec(line.value) ?? [];
  if (!latitude || !longitude) return { hint: "write latitude and longitude in degrees, as in GEO:geo:45.42,-75.69" };
  const hint = /^geo:/i.test(line.value)
    ? "a geo: URI has one comma and no space"
    : "4.0 writes a position as a geo: URI";
  return { hint, line: line.withValue(`geo:${latitude},${longitude}`) };
}

/** RFC 3966: a number has no spaces, and one without a context is international. */
function phoneNumber(line: SuspectLine): Advice | undefined {
  if (line.name !== "TEL" || /^(?!tel:)[a-z]+:/i.test(line.value)) return undefined;
  const written = line.value.replace(/^tel:\s*/i, "");
  const [, number, extension] = /^(\+[\d ()./-]*\d)(?:\s*(?:;ext=|ext\.?|x)\s*(\d+))?$/i.exec(written) ?? [];
  if (number === undefined || number.includes("(0)"))
    return {
      hint: "a tel: URI is an international number, so write this one as text",
      line: `${line.headText.replace(/;VALUE=uri/i, "")}:${written}`,
    };
  return {
    hint:
      written === line.value
        ? "with VALUE=uri the number starts with tel:, and has no spaces"
        : "a tel: URI has hyphens for spaces",
    line: line.withValue(`tel:${number.replace(/[ ()./-]+/g, "-")}${extension ? `;ext=${extension}` : ""}`),
  };
}

function identifier(line: SuspectLine): Advice | undefined {
  const [, uuid] = /^\{?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\}?$/i.exec(line.value) ?? [];
  return uuid ? { hint: "make the UUID a URI", line: line.withValue(`urn:uuid:${uuid}`) } : undefined;
}

/** 4.0 has no ENCODING, and its TYPE names no format. */
function dataWithoutPrefix(line: SuspectLine): Advice | undefined {
  const { property, version, headText, value } = line;
  if (version !== "4.0" || !mediaProperties.has(line.name) || property?.type !== "binary") return undefined;
  const mediaType = inlineData(property)?.mediaType;
  const isTransferParam = (param: string) =>
    /^(?:ENCODING=.*|VALUE=binary|BASE64|B|(?:TYPE=)?(?!work|home)[\w/]+)$/i.test(param);
  const [name, ...params] = headText.split(";");
  return {
    message: "the data is bare base64, and vCard 4.0 takes a URI",
    hint: "write the data as a data: URI, with no ENCODING",
    line: `${[name, ...params.filter((param) => !isTransferParam(param))].join(";")}:data:${mediaType ?? ""};base64,${value.replace(/\s/g, "")}`,
  };
}

function encodedUri({ headText, value, version }: SuspectLine): Advice | undefined {
  const isData = /^data:/i.test(value);
  if (version !== "4.0" || !(isData || /^https?:/i.test(value)) || /QUOTED/i.test(headText)) return undefined;
  const head = headText
    .replace(/;ENCODING=\w+/i, "")
    .replace(/;TYPE=(jpeg|png|gif)\b(?!,)/i, (_, format: string) =>
      isData ? "" : `;MEDIATYPE=image/${format.toLowerCase()}`,
    );
  return {
    message: "vCard 4.0 has no ENCODING, and a URI needs none",
    hint: "remove ENCODING",
    line: `${head}:${value}`,
  };
}

function brokenDataUri(line: SuspectLine): Advice | undefined {
  const value = /^\s*data:[^,]*base64/i.test(line.value.slice(0, 100)) && line.value.replace(/\\[nr]|[\s\\]/g, "");
  return value && value !== line.value
    ? { hint: "remove the white space and backslashes from the data", line: line.withValue(value) }
    : undefined;
}

/** Before 4.0, inline data is bare base64. */
function dataWithPrefix({ headText, value, version, property }: SuspectLine): Advice | undefined {
  const [prefix, format = ""] = /^data:\w*\/?([\w-]*)[^,]*;base64\\?,/i.exec(value.slice(0, 100)) ?? [];
  if (prefix === undefined || version === "4.0") return undefined;
  const encoding = /ENCODING=|;BASE64/i.test(headText) ? "" : `;ENCODING=${version === "2.1" ? "BASE64" : "b"}`;
  const type = property?.params.type || format === "" ? "" : `;TYPE=${format.toUpperCase()}`;
  return {
    message: `a data: URI is how vCard 4.0 holds data, and ${version} has bare base64`,
    hint: "remove the data: prefix",
    line: `${headText}${encoding}${type}:${value.slice(prefix.length)}`,
  };
}

function linkAsData({ text, value, version }: SuspectLine): Advice | undefined {
  if (!/^https?:\/\//i.test(value)) return undefined;
  const param = version === "2.1" ? ";VALUE=URL" : ";VALUE=uri";
  return rewrite(text, /;(?:ENCODING=\w+|BASE64)/i, param, "this is a link, and ENCODING is for inline data");
}

function localFile({ name, value, version }: SuspectLine): Advice | undefined {
  const isPath =
    /^(?:[A-Za-z]:[\\/]|\\\\|[.~]{0,2}\/)/.test(value) || !STARTS_WITH_HOST.test(value) || !value.includes("/");
  if (!mediaProperties.has(name) || !isPath || value.includes("://") || !/\.[a-z\d]{3,4}$/i.test(value))
    return undefined;
  return {
    hint: `a card cannot name a file beside it: give the file's full https: address, or put its bytes in the card, ${version === "4.0" ? "as a data: URI" : "in base64"}`,
  };
}

function missingScheme(line: SuspectLine): Advice | undefined {
  const { name, value } = line;
  if (/^[^\s@:/]+@[^\s@:/]+\.\w+$/.test(value)) {
    if (name === "IMPP") return { hint: "start the address with its service's scheme, such as xmpp: or sip:" };
    return name === "UID"
      ? undefined
      : { hint: "a mail address as a URI starts with mailto:", line: line.withValue(`mailto:${value}`) };
  }
  const [mistyped = "", scheme = "https"] = /^(?:(https?)(?:[;.]?\/\/|:?\\\\|: +\/\/)|\/\/)/i.exec(value) ?? [];
  const rest = value.slice(mistyped.length);
  if (name === "UID" || !STARTS_WITH_HOST.test(rest)) return undefined;
  return { hint: `put ${scheme}:// before the host`, line: line.withValue(`${scheme}://${rest}`) };
}

/** What a property's URIs look like, where it takes nothing else. */
const examples: Partial<Record<string, string>> = {
  IMPP: "xmpp:ada@example.com or skype:ada.quill",
  MEMBER: "the urn:uuid: of the member's card, or a mailto: address",
  CALADRURI: "mailto:ada@example.com",
  "CONTACT-URI": "mailto:ada@example.com",
};

function textForUri(line: SuspectLine): Advice | undefined {
  const { name, value, version, headText } = line;
  if (/^[a-z][a-z\d+.-]+:(?!\s)/i.test(value)) return undefined;
  if (version === "4.0" && name === "SOCIALPROFILE")
    return { hint: "give the profile's https: address, or a user name with VALUE=text and SERVICE-TYPE" };
  const takesText = version === "4.0" && ["UID", "RELATED", "KEY"].includes(name) && !/VALUE=/i.test(headText);
  if (takesText) return { hint: "say that it is text", line: line.withValue(value, "VALUE=text") };
  return { hint: `${name} takes a URI, such as ${examples[name] ?? "https://example.com/"}` };
}

function unencodedCharacters(line: SuspectLine): Advice | undefined {
  if (/\s\w+:\/\//.test(line.value)) return { hint: `give each link a ${line.name} of its own` };
  if (/^[^:]*:\/\/[^/]*[^ -~]/.test(line.value)) return { hint: "write the host's name in ASCII, in its xn-- form" };
  if (/^[^:]*:\/\/[^/]*\s/.test(line.value))
    return { hint: "a host's name has no spaces, and nothing may follow the link" };
  const uri = percentEncoded(line.value);
  const hint = "percent-encode the characters that a URI cannot hold";
  return { hint, line: readScalar("uri", uri) && line.withValue(uri) };
}

function uriAsText(line: SuspectLine): Advice {
  const scheme = line.value.slice(0, line.value.indexOf(":") + 1);
  return line.version === "4.0" && line.name === "TEL"
    ? { hint: "add VALUE=uri", line: line.withValue(line.value, "VALUE=uri") }
    : { hint: `remove ${scheme.slice(0, -1)} and its colon`, line: line.withValue(line.value.slice(scheme.length)) };
}
