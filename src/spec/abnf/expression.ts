// The right-hand side of an ABNF rule. The constructors leave out needless brackets and counts.

export type Range = [low: number, high: number];

export type Expression =
  | { kind: "string"; text: string; caseSensitive: boolean }
  | { kind: "range"; low: number; high: number }
  | { kind: "reference"; name: string }
  | { kind: "prose"; text: string }
  | { kind: "sequence"; items: Expression[] }
  | { kind: "choice"; items: Expression[] }
  | { kind: "repeat"; item: Expression; min: number; max: number };

/** A rule in its grammar, which knows what each of its references means. */
export interface Definition {
  name: string;
  /** For RFC 2426's many `param` and `value` rules, the type in the `;For name=` comment above this one. */
  scope?: string;
  expression: Expression;
  /** Set if the rule does not parse. Its text then stands as a prose value. */
  isUnparsed?: boolean;
  resolve(name: string): Definition | undefined;
}

export const LAST_CODE_POINT = 0x10ffff;
export const EMPTY: Expression = { kind: "string", text: "", caseSensitive: false };
/** HTTP's optional white space, which its lists have round each comma. */
export const OWS = repeat(choice([character(0x20), character(0x09)]), 0, Infinity);

export function character(code: number): Expression {
  return { kind: "range", low: code, high: code };
}

export function sequence(parts: Expression[]): Expression {
  const items = parts.flatMap((part) => (part.kind === "sequence" ? part.items : isEmpty(part) ? [] : [part]));
  return items.length > 1 ? { kind: "sequence", items } : (items[0] ?? EMPTY);
}

export function choice(parts: Expression[]): Expression {
  const items = parts.flatMap((part) => (part.kind === "choice" ? part.items : [part]));
  const [only, second] = items;
  return only && !second ? only : { kind: "choice", items };
}

export function repeat(item: Expression, min: number, max: number): Expression {
  if (max === 0 && min === 0) return EMPTY;
  return min === 1 && max === 1 ? item : { kind: "repeat", item, min, max };
}

function isEmpty(expression: Expression): boolean {
  return expression.kind === "string" && expression.text === "";
}

/** The strings, ranges, references and prose values of an expression. */
export function leavesOf(expression: Expression): Expression[] {
  if (expression.kind === "repeat") return leavesOf(expression.item);
  return "items" in expression ? expression.items.flatMap(leavesOf) : [expression];
}

export function referencesOf(expression: Expression): string[] {
  return leavesOf(expression).flatMap((leaf) => (leaf.kind === "reference" ? leaf.name : []));
}

/** The rules that a rule refers to. */
export function targetsOf(rule: Definition): Definition[] {
  return referencesOf(rule.expression).flatMap((name) => rule.resolve(name) ?? []);
}

export function reachedFrom(starts: Definition[]): Set<Definition> {
  const reached = new Set(starts);
  for (const rule of reached) {
    for (const target of targetsOf(rule)) reached.add(target);
  }
  return reached;
}

/** The code points that one character of a string stands for. */
export function spellingsOf(letter: string, caseSensitive: boolean): Range[] {
  const hasCases = !caseSensitive && /[a-z]/i.test(letter);
  const spellings = hasCases ? [letter.toUpperCase(), letter.toLowerCase()] : [letter];
  return spellings.map((one) => [one.charCodeAt(0), one.charCodeAt(0)]);
}

/** What identifies a rule within a document. Names ignore case. */
export function keyOf({ name, scope }: { name: string; scope?: string }): string {
  const key = name.toLowerCase().replaceAll("_", "-");
  return scope === undefined ? key : `${key} for ${scope.toUpperCase()}`;
}
