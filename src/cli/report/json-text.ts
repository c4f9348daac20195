import { codePointOf, printable } from "../../diagnostics/index.js";

/** `JSON.stringify` leaves some controls raw, and a report may well be sent to a terminal. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/gu, (character) =>
    printable(character) === character ? character : codePointOf(character).replace("U+", "\\u"),
  );
}

/** Writes an array whose length is not known yet, an item to a line. */
export class JsonList {
  #isEmpty = true;

  constructor(private readonly indent: string) {}

  item(json: string): string {
    const separator = this.#isEmpty ? "" : ",";
    this.#isEmpty = false;
    return `${separator}\n${this.indent}  ${json}`;
  }

  end(): string {
    return this.#isEmpty ? "]" : `\n${this.indent}]`;
  }
}
