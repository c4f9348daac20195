// Faults in the value of a property.

import { grammarSections, in3, in4, rfc, versit, type CodeEntry } from "./entry.js";

const escaping = { "4.0": rfc(6350, "3.4"), "3.0": rfc(2426, "4"), "2.1": versit("2.1.3") };

export const valueCodes = {
  "unescaped-comma": {
    severity: "error",
    spec: escaping,
    meaning: "A comma in text has no backslash before it.",
    faulty: in4("TITLE:Director, Sales"),
    mended: in4("TITLE:Director\\, Sales"),
  },
  "unescaped-semicolon": {
    severity: "error",
    spec: escaping,
    meaning: "A semicolon in 3.0 text has no backslash before it.",
    faulty: in3("NOTE:tea; no milk"),
    mended: in3("NOTE:tea\\; no milk"),
  },
  "invalid-escape": {
    severity: "error",
    spec: escaping,
    meaning: "A backslash starts none of the escapes that the value has.",
    faulty: in4("NOTE:Open at 9\\:30"),
    mended: in4("NOTE:Open at 9:30"),
  },
  "wrong-component-count": {
    severity: "error",
    spec: { "4.0": rfc(6350, "6.2.2"), "3.0": rfc(2426, "4"), "2.1": versit("2.9") },
    meaning: "N or ADR has too few or too many components.",
    faulty: in4("N:Quill;Ada"),
    mended: in4("N:Quill;Ada;;;"),
  },
  "invalid-date": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.3"), "3.0": rfc(2425, "5.8.4"), "2.1": versit("2.2.4") },
    meaning: "A date or time is not spelled as the version asks.",
    faulty: in4("BDAY:1985-04-12"),
    mended: in4("BDAY:19850412"),
  },
  "date-out-of-range": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4"), "3.0": rfc(2425, "5.8.4"), "2.1": versit("2.2.4") },
    meaning: "A month, day, hour, minute or second does not exist.",
    faulty: in4("BDAY:19850229"),
    mended: in4("BDAY:19840229"),
  },
  "invalid-utc-offset": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.7"), "3.0": rfc(2426, "2.4.4"), "2.1": versit("2.4.5") },
    meaning: "An offset from UTC is not spelled as the version asks.",
    faulty: in3("TZ:-0500"),
    mended: in3("TZ:-05:00"),
  },
  "invalid-uri": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.2"), "3.0": rfc(2425, "5.8.4"), "2.1": versit("2.6.4") },
    meaning: "A value is not a URI by RFC 3986.",
    faulty: in4("URL:www.example.com"),
    mended: in4("URL:https://www.example.com"),
  },
  "invalid-language-tag": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.8") },
    meaning: "A value is not a language tag by RFC 5646.",
    faulty: in4("LANG:en_US"),
    mended: in4("LANG:en-US"),
  },
  "invalid-integer": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.5"), "3.0": rfc(2425, "5.8.4") },
    meaning: "A value is not an integer, or in 4.0 does not fit in 64 bits.",
    faulty: in4("X-SEATS;VALUE=integer:4.0"),
    mended: in4("X-SEATS;VALUE=integer:4"),
  },
  "invalid-float": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.6"), "3.0": rfc(2425, "5.8.4") },
    meaning: "A value is not a decimal number.",
    faulty: in4("X-MASS;VALUE=float:1e3"),
    mended: in4("X-MASS;VALUE=float:1000"),
  },
  "invalid-boolean": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.4"), "3.0": rfc(2425, "5.8.4") },
    meaning: "A value is neither TRUE nor FALSE.",
    faulty: in4("X-VIP;VALUE=boolean:yes"),
    mended: in4("X-VIP;VALUE=boolean:TRUE"),
  },
  "invalid-geo": {
    severity: "error",
    spec: { "3.0": rfc(2426, "3.4.2"), "2.1": versit("2.4.6") },
    meaning: "GEO before 4.0 is not a latitude and a longitude.",
    faulty: in3("GEO:geo:12.5,-3.25"),
    mended: in3("GEO:12.5;-3.25"),
  },
  "invalid-gender": {
    severity: "error",
    spec: { "4.0": rfc(6350, "6.2.7") },
    meaning: "GENDER does not start with one of the letters M, F, O, N and U, or with a semicolon.",
    faulty: in4("GENDER:Female"),
    mended: in4("GENDER:F"),
  },
  "invalid-pid-map": {
    severity: "error",
    spec: { "4.0": rfc(6350, "6.7.7") },
    meaning: "CLIENTPIDMAP is not a positive number, a semicolon and a URI.",
    faulty: in4("CLIENTPIDMAP:0;urn:example:phone"),
    mended: in4("CLIENTPIDMAP:1;urn:example:phone"),
  },
  "invalid-keyword": {
    severity: "error",
    spec: grammarSections,
    meaning: "A value that must be one keyword, such as that of KIND or CLASS, is not.",
    faulty: in4("KIND:sports club"),
    mended: in4("KIND:org"),
  },
} satisfies Record<string, CodeEntry>;
