import { valueCodes } from "../../diagnostics/index.js";
import { in3, in4, type Explanation } from "./explanation.js";

export const valueExplanations: Record<keyof typeof valueCodes, Explanation> = {
  "unescaped-comma": {
    meaning: "A comma in text has no backslash before it.",
    faulty: in4("TITLE:Director, Sales"),
    mended: in4("TITLE:Director\\, Sales"),
  },
  "unescaped-semicolon": {
    meaning: "A semicolon in 3.0 text has no backslash before it.",
    faulty: in3("NOTE:tea; no milk"),
    mended: in3("NOTE:tea\\; no milk"),
  },
  "invalid-escape": {
    meaning: "A backslash starts none of the escapes that the value has.",
    faulty: in4("NOTE:Open at 9\\:30"),
    mended: in4("NOTE:Open at 9:30"),
  },
  "wrong-component-count": {
    meaning: "N or ADR has too few or too many components.",
    faulty: in4("N:Quill;Ada"),
    mended: in4("N:Quill;Ada;;;"),
  },
  "invalid-date": {
    meaning: "A date or time is not spelled as the version asks.",
    faulty: in4("BDAY:1985-04-12"),
    mended: in4("BDAY:19850412"),
  },
  "date-out-of-range": {
    meaning: "A month, day, hour, minute or second does not exist.",
    faulty: in4("BDAY:19850229"),
    mended: in4("BDAY:19840229"),
  },
  "invalid-utc-offset": {
    meaning: "An offset from UTC is not spelled as the version asks.",
    faulty: in3("TZ:-0500"),
    mended: in3("TZ:-05:00"),
  },
  "invalid-uri": {
    meaning: "A value is not a URI by RFC 3986.",
    faulty: in4("URL:www.example.com"),
    mended: in4("URL:https://www.example.com"),
  },
  "invalid-language-tag": {
    meaning: "A value is not a language tag by RFC 5646.",
    faulty: in4("LANG:en_US"),
    mended: in4("LANG:en-US"),
  },
  "invalid-integer": {
    meaning: "A value is not an integer, or in 4.0 does not fit in 64 bits.",
    faulty: in4("X-SEATS;VALUE=integer:4.0"),
    mended: in4("X-SEATS;VALUE=integer:4"),
  },
  "invalid-float": {
    meaning: "A value is not a decimal number.",
    faulty: in4("X-MASS;VALUE=float:1e3"),
    mended: in4("X-MASS;VALUE=float:1000"),
  },
  "invalid-boolean": {
    meaning: "A value is neither TRUE nor FALSE.",
    faulty: in4("X-VIP;VALUE=boolean:yes"),
    mended: in4("X-VIP;VALUE=boolean:TRUE"),
  },
  "invalid-geo": {
    meaning: "GEO before 4.0 is not a latitude and a longitude.",
    faulty: in3("GEO:geo:12.5,-3.25"),
    mended: in3("GEO:12.5;-3.25"),
  },
  "invalid-gender": {
    meaning: "GENDER does not start with one of the letters M, F, O, N and U, or with a semicolon.",
    faulty: in4("GENDER:Female"),
    mended: in4("GENDER:F"),
  },
  "invalid-pid-map": {
    meaning: "CLIENTPIDMAP is not a positive number, a semicolon and a URI.",
    faulty: in4("CLIENTPIDMAP:0;urn:example:phone"),
    mended: in4("CLIENTPIDMAP:1;urn:example:phone"),
  },
  "invalid-keyword": {
    meaning: "A value that must be one keyword, such as that of KIND or CLASS, is not.",
    faulty: in4("KIND:sports club"),
    mended: in4("KIND:org"),
  },
};
