// X-PHONETIC-FIRST-NAME and its like become the N with PHONETIC of RFC 9554 §4.6.

import { eachProperty, hasType, withParams, type Pass } from "../../convert/index.js";
import { isNamed, withValue, type Property, type VCard } from "../../model/index.js";
import { toName } from "../../values/index.js";
import { phoneticNames } from "../vocabulary/phonetics.js";
import { asExtension, BARE, textOf } from "../vocabulary/text.js";

/** Japanese phones give the sound of a name as the components of `SOUND;X-IRMC-N`. */
function partsOfSound(property: Property): string[] | undefined {
  const parts = property.name === "SOUND" && hasType(property, "x-irmc-n") ? textOf(property)?.split(";") : undefined;
  return parts?.slice(phoneticNames.length).some(Boolean) ? undefined : parts;
}

/** How a name sounds, as one card spells it. */
export interface Sound {
  /** The family, the given and the middle name. */
  parts: string[];
  properties: Property[];
  /** 0 for the standard's spelling, and more for one that fewer programs read. */
  rarity: number;
}

export function soundOf({ properties: all }: VCard): Sound | undefined {
  const standard = all.filter((one) => isNamed(one, "N")).find(({ params }) => params.phonetic !== undefined);
  if (standard)
    return { parts: phoneticNames.map(([key]) => standard.value[key].join(" ")), properties: [standard], rarity: 0 };
  const named = phoneticNames.map(([, name]) => all.find((one) => one.name === name));
  const properties = named.filter((one) => one !== undefined);
  if (properties.length > 0) return { parts: named.map((one) => (one && textOf(one)) ?? ""), properties, rarity: 1 };
  const sound = all.find(partsOfSound);
  return sound && { parts: partsOfSound(sound) ?? [], properties: [sound], rarity: 2 };
}

export const liftSounds: Pass = (properties, conversion) => {
  if (properties.some((property) => phoneticNames.some(([, name]) => name === property.name))) return properties;
  return eachProperty((property) => {
    const parts = partsOfSound(property);
    if (!parts) return property;
    return phoneticNames.flatMap(([, name], index) => (parts[index] ? asExtension(BARE, name, parts[index]) : []));
  })(properties, conversion);
};

/** They stay as they are if they spell a component that N lacks, which RFC 9554 forbids. */
export const liftPhonetics: Pass = (properties, conversion) => {
  const parts = phoneticNames.map(([, name]) => properties.find((one) => one.name === name && isPlain(one)));
  const texts = parts.map((part) => (part && textOf(part)) ?? "");
  const first = parts.find(Boolean);
  const names = properties.filter((property) => isNamed(property, "N"));
  const name = names.find(({ params }) => params.phonetic === undefined);
  if (!first || !name || phoneticNames.some(([key], index) => texts[index] && name.value[key].length === 0))
    return properties;

  const rest = properties.filter((property) => !parts.includes(property));
  const known = names.find(({ params }) => params.phonetic !== undefined);
  if (known)
    return phoneticNames.every(([key], index) => known.value[key].join(" ") === texts[index]) ? rest : properties;
  const altid = name.params.altid ?? "1";
  const params = { altid, phonetic: "script", script: scriptOf(texts.join("")) };
  const sound = withValue({ ...BARE, name: "N", params }, { type: "name", value: toName(texts.map((text) => [text])) });
  const spelled = conversion.derive(name, withParams(name, { altid }));
  return rest.toSpliced(rest.indexOf(name), 1, spelled, conversion.derive(first, sound));
};

function isPlain(property: Property): boolean {
  return property.group === undefined && Object.keys(property.params).length === 0 && Boolean(textOf(property));
}

/** Codes of ISO 15924, each with a test for a letter that is not of that script. */
const scripts = Object.entries({
  ...Object.fromEntries(
    ["Latn", "Hira", "Kana", "Hang", "Bopo", "Hani", "Cyrl", "Grek", "Arab", "Hebr", "Thai"].map((code) => [
      code,
      `\\p{scx=${code}}`,
    ]),
  ),
  Hrkt: "\\p{scx=Hira}\\p{scx=Kana}",
}).map(([code, letters]) => [code, new RegExp(`[^\\P{L}${letters}]`, "u")] as const);

/** Zyyy is the code for a script that is not determined. */
function scriptOf(text: string): string {
  return scripts.find(([, foreignLetter]) => !foreignLetter.test(text))?.[0] ?? "Zyyy";
}
