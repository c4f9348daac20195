import { convertingCodes } from "../../diagnostics/index.js";
import { in21, in3, in4, type Explanation } from "./explanation.js";

export const convertingExplanations: Record<keyof typeof convertingCodes, Explanation> = {
  "added-property": {
    meaning: "The version asks for a property that the card lacks, so it was made from what the card has.",
    convertTo: "4.0",
    faulty: in21(),
    mended: in21("FN:Ada Quill"),
  },
  "dropped-property": {
    meaning: "A property that needs a value, such as a date or a link, has none, so there is nothing to keep.",
    convertTo: "4.0",
    faulty: in3("URL:"),
    mended: in3(),
  },
  "guessed-value": {
    meaning: "The version asks for something that the card does not say, such as the scheme of a link.",
    convertTo: "4.0",
    faulty: in3("URL:www.example.com"),
    mended: in3("URL:https://www.example.com"),
  },
  "changed-value": {
    meaning: "The version cannot carry a value as it is. What stands in its place may not mean quite the same.",
    convertTo: "3.0",
    faulty: in4("N:Quill;Ada;;;", "TEL;VALUE=uri:sip:ada@example.com"),
    mended: in4("N:Quill;Ada;;;", "IMPP:sip:ada@example.com"),
  },
  "changed-precision": {
    meaning: "A time or a position was cut, or filled with zeros, to the precision that the version has.",
    convertTo: "4.0",
    faulty: in3("REV:2024-05-01"),
    mended: in3("REV:2024-05-01T09:30:00Z"),
  },
  "changed-character": {
    meaning: "A control character or half a surrogate pair, which the version cannot carry, was removed or replaced.",
    convertTo: "3.0",
    faulty: in21("FN:Ada Quill", "NOTE;ENCODING=QUOTED-PRINTABLE:Ring=07"),
    mended: in21("FN:Ada Quill", "NOTE:Ring"),
  },
  "changed-name": {
    meaning: "The name of a group, a property or a parameter is not one that the version can write, and was respelled.",
    convertTo: "3.0",
    faulty: in21("FN:Ada Quill", "X-PET_NAME:Bix"),
    mended: in21("FN:Ada Quill", "X-PET-NAME:Bix"),
  },
  "merged-components": {
    meaning: "The version lacks a component or has no lists. The text is kept, but no longer stands apart.",
    convertTo: "2.1",
    faulty: in3("ADR:;;Flat 2,1 Elm Row;Town;;;"),
    mended: in3("ADR:;Flat 2;1 Elm Row;Town;;;"),
  },
  "shelved-property": {
    meaning:
      "The version has the property, but not with this value or in this place, or 4.0 has removed it. It is kept under an X- name, where other programs will not look for it.",
    convertTo: "3.0",
    faulty: in4("N:Quill;Ada;;;", "BDAY:1985"),
    mended: in4("N:Quill;Ada;;;", "BDAY:19850412"),
  },
  "shelved-parameter": {
    meaning:
      "A parameter is faulty, or must not stand where it does. It is kept under an X- name, where other programs will not look for it.",
    convertTo: "4.0",
    faulty: in3("EMAIL;TYPE=cell:ada@example.com"),
    mended: in3("EMAIL;TYPE=home:ada@example.com"),
  },
  "lost-in-import": {
    meaning:
      "With `--for`: the importer takes the card, but will not show this part of it, or not as it is meant. `convert` keeps it in the file.",
    importer: "apple",
    faulty: in3("X-EVOLUTION-SPOUSE:Bo"),
    mended: in3("item1.X-ABRELATEDNAMES:Bo", "item1.X-ABLabel:_$!<Spouse>!$_"),
  },
  "refused-by-importer": {
    meaning:
      "With `--for`: the importer refuses the card or its file, though that may conform. It is a warning where `convert` cannot avoid it, as with a picture that is too large.",
    importer: "carddav",
    faulty: in3(),
    mended: in3("UID:urn:uuid:7d0c4f0e-52a1-4b7e-9c35-1f8e6a2d9b40"),
  },
};
