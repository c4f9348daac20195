import type { Property } from "../../model/index.js";
import type { Version } from "../../values/index.js";

/** The parameters at which Android's reader of 2.1 gives up: a LANGUAGE that is not two words, and any unknown one. */
export function paramsRefusedByAndroid({ params, faultyParams }: Property, version: Version): string[] {
  if (version !== "2.1") return [];
  return Object.entries({ ...params, ...faultyParams })
    .filter(([name, value]) =>
      name === "language" ? !/^[a-z]+-[a-z]+$/i.test(String(value)) : !/^(?:x-|type$|value$)/.test(name),
    )
    .map(([name]) => name);
}
