const textParams = [
  ...(["altid", "author", "author-name", "calscale", "cc", "created", "geo", "group", "jscomps", "jsptr"] as const),
  ...(["label", "language", "level", "mediatype", "phonetic", "prop-id", "script", "service-type"] as const),
  ...(["tz", "username", "value"] as const),
];

type TextParams = Partial<Record<(typeof textParams)[number], string>>;

/**
 * The parameters of a property, under lower-case keys. One that is not named here is a `string[]`
 * as written. `value` is set only for a VALUE that pegcard does not know.
 */
export interface Params extends Readonly<TextParams> {
  readonly pref?: number;
  readonly index?: number;
  readonly derived?: boolean;
  /** In lower case. */
  readonly type?: string[];
  readonly pid?: string[];
  readonly "sort-as"?: string[];
  readonly [name: string]: ParamValue | undefined;
}

export type ParamValue = string | string[] | number | boolean;

export type ParamShape = "text" | "list" | "number" | "boolean";

/** The parameters of IANA's registry. The types above are fixed, so a later one must be a list. */
export const registeredParams: ReadonlyMap<string, ParamShape> = new Map<string, ParamShape>([
  ...textParams.map((name) => [name, "text"] as const),
  ["pref", "number"],
  ["index", "number"],
  ["derived", "boolean"],
  ["type", "list"],
  ["pid", "list"],
  ["sort-as", "list"],
]);

export const NO_PARAMS: Params = Object.freeze({});

/** Sets a key that comes from input, where `__proto__` is a name like any other. */
export function setOwn<Value>(target: Record<string, Value>, key: string, value: Value): void {
  if (key === "__proto__")
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else target[key] = value;
}

/** Reads a key that comes from input, where `constructor` is a name like any other. */
export function getOwn<Value>(source: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}
