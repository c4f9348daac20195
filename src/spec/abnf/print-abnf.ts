import type { Expression } from "./expression.js";

const WIDTH = 88;

/** A rule as ABNF, with long ones wrapped as an RFC would. */
export function printRule(name: string, expression: Expression): string {
  const isChoice = expression.kind === "choice";
  const [first = "", ...others] =
    "items" in expression ? expression.items.map(isChoice ? print : printInSequence) : [print(expression)];
  const lines = [`${name} = ${first}`];
  for (const part of others.map((one) => (isChoice ? `/ ${one}` : one))) {
    const line = lines.pop() ?? "";
    if (line.length + part.length < WIDTH) lines.push(`${line} ${part}`);
    else lines.push(line, " ".repeat(name.length + (isChoice ? 1 : 3)) + part);
  }
  return lines.join("\n");
}

function print(expression: Expression): string {
  switch (expression.kind) {
    case "string":
      return printString(expression.text, expression.caseSensitive);
    case "range":
      return `%x${[...new Set([expression.low, expression.high])].map(hex).join("-")}`;
    case "reference":
      return expression.name;
    case "prose":
      return `<${expression.text}>`;
    case "choice":
      return expression.items.map(print).join(" / ");
    case "sequence":
      return expression.items.map(printInSequence).join(" ");
    case "repeat":
      return printRepeat(expression.item, expression.min, expression.max);
  }
}

function printInSequence(item: Expression): string {
  return item.kind === "choice" ? `(${print(item)})` : print(item);
}

function printRepeat(item: Expression, min: number, max: number): string {
  if (min === 0 && max === 1) return `[${print(item)}]`;
  const count = min === max ? min : `${min || ""}*${max === Infinity ? "" : max}`;
  return "items" in item || item.kind === "repeat" ? `${count}(${print(item)})` : `${count}${print(item)}`;
}

function printString(text: string, caseSensitive: boolean): string {
  const isQuotable = /^[ !#-~]*$/.test(text) && !(caseSensitive && /[a-z]/i.test(text));
  return isQuotable ? `"${text}"` : `%x${Array.from(text, (character) => hex(character.charCodeAt(0))).join(".")}`;
}

function hex(code: number): string {
  return code.toString(16).toUpperCase().padStart(2, "0");
}
