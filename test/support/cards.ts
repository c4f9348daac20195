import { check, parse } from "../../src/index.js";

export { lines, v21, v3, v4 } from "../acceptance/notation.mjs";

/** Each character stands for one byte. */
export const bytes = (text) => new Uint8Array(Buffer.from(text, "latin1"));

export const utf8 = (text) => new TextEncoder().encode(text);

const brief = ({ severity, code, start }) => `${severity} ${code} ${start.line}:${start.column}`;

/** What `check` finds, as "severity code line:column". */
export const findings = (input, options = {}) => check(input, options).diagnostics.map(brief);

/** The last property of the first card. */
export const last = (input, options = {}) => parse(input, options).cards[0]!.properties.at(-1)!;
