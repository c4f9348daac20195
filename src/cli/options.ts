// The arguments and options that several commands share.

import { Argument, InvalidArgumentError, Option, type Command } from "commander";
import { either, nearestName } from "../diagnostics/index.js";
import { importers } from "../model/index.js";
import type { ReadOptions } from "../read/index.js";
import { charsetNamed, resolveLimits, type Limits } from "../source/index.js";

export interface ReadFlags {
  charset?: string;
  limit?: Partial<Limits>;
}

const LIMIT_NAMES = Object.keys(resolveLimits(undefined));

export function readOptionsOf({ charset, limit }: ReadFlags): ReadOptions {
  return { charset, limits: limit };
}

export function addReadOptions(command: Command): Command {
  return command
    .option("--charset <name>", "the character set of text that is not UTF-8 and names none", parseCharset)
    .option("--limit <name=n>", `set the limit ${either(LIMIT_NAMES)} (repeatable)`, parseLimit);
}

export function pathsArgument(): Argument {
  return new Argument("<path...>", "a file, a folder of .vcf and .vcard files, or - for standard input").argParser(
    (path, earlier: string[] | undefined = []) => {
      if (path === "-" && earlier.includes(path)) throw new InvalidArgumentError("Standard input can be read once.");
      earlier.push(path);
      return earlier;
    },
  );
}

export function outputOption(): Option {
  return new Option("-o, --output <file>", "write to this file, which may be an input, not to standard output");
}

export function importerOption(description: string): Option {
  return new Option("--for <importer>", description).choices(importers);
}

/** For an option that may be repeated, or be a list with commas. */
export function collectList(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(",")];
}

export function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number from 0.");
  return Number(text);
}

export function suggestion(name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? "" : ` Did you mean ${nearest}?`;
}

function parseCharset(label: string): string {
  if (!charsetNamed(label)) throw new InvalidArgumentError("Name one such as windows-1252, shift_jis or gbk.");
  return label;
}

function parseLimit(setting: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [name = "", ...value] = setting.split("=");
  if (!LIMIT_NAMES.includes(name))
    throw new InvalidArgumentError(`A limit is ${either(LIMIT_NAMES)}.${suggestion(name, LIMIT_NAMES)}`);
  return { ...earlier, [name]: parseCount(value.join("=")) };
}
