import { check, convert, parse, stringify } from "../../src/index.js";

const FILLERS = ["N:Quill;Ada;;;", "FN:Ada Quill"];

const nameOf = (line) => /^[^;:]*/.exec(line)![0];

export const cardWith = (version, lines) =>
  parse(["BEGIN:VCARD", `VERSION:${version}`, ...lines, "END:VCARD", ""].join("\r\n")).cards[0]!;

/** Converts the lines as they are. Gives the lines that come out, and the codes of what was reported. */
export function convertBare(from, to, lines) {
  const { card, diagnostics } = convert(cardWith(from, lines), to);
  const written = stringify(card, { fold: false });
  const errors = check(written).diagnostics.filter(({ severity }) => severity === "error");
  return {
    lines: written.split("\r\n").slice(2, -2).filter(Boolean),
    codes: [...diagnostics, ...errors].map(({ code }) => code),
  };
}

/** As `convertBare`, in a card that has N and FN. The first line may be one of them. */
export function convertLines(from, to, lines) {
  const fillers = FILLERS.filter((filler) => nameOf(filler) !== nameOf(lines[0]));
  const result = convertBare(from, to, [...fillers, ...lines]);
  return { ...result, lines: result.lines.filter((line) => !fillers.includes(line)) };
}

/** A table's cell holds several lines with " | " between them. */
export const linesOf = (cell) => (cell ? cell.split(" | ") : []);
