import { registeredProperties } from "../../model/index.js";

/** The X- names that programs use, where they are not just X- and the name. The first is the one written. */
const customaryNames = new Map([
  ["KIND", ["X-ADDRESSBOOKSERVER-KIND"]],
  ["MEMBER", ["X-ADDRESSBOOKSERVER-MEMBER"]],
  ["ANNIVERSARY", ["X-ANNIVERSARY", "X-MS-ANNIVERSARY", "X-EVOLUTION-ANNIVERSARY"]],
]);

export const extensionNamesOf = (name: string) => customaryNames.get(name) ?? [`X-${name}`];

/** The registered name that each X- name stands for. */
export const standardNames = new Map(
  [...registeredProperties.keys()].flatMap((name) => extensionNamesOf(name).map((extension) => [extension, name])),
);
