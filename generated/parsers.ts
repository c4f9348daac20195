// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck

import { append, CharClass, fail, Keywords, matchRange, production, state, type Productions } from "./runtime.js";
import type { Nodes as vcard4_nodes } from "./vcard4-cst.js";
import type { Nodes as vcard3_nodes } from "./vcard3-cst.js";
import type { Nodes as vcard21_nodes } from "./vcard21-cst.js";
import type { Nodes as tolerant_nodes } from "./tolerant-cst.js";

interface Extent {
  start: number;
  end: number;
}

function parameter(name: string, values: string[], { start, end }: Extent) {
  return { name, values, start, end };
}

function digits(text: string, { start }: Extent) {
  return { text, start };
}

const keywords0 = new Keywords(["BEGIN:VCARD"], true);
const keywords1 = new Keywords(["END:VCARD"], true);
const action2 = (peg$input, peg$start, peg$end, group, name, params) => {
  return { group, name, params, valueStart: { start: peg$start, end: peg$end }.end };
};
const chars3 = new CharClass(
  [
    [45, 45],
    [48, 57],
    [65, 90],
    [97, 122],
  ],
  ["a name"],
);
const expected4 = ['"."'];
const keywords5 = new Keywords(["SOURCE", "KIND", "FN", "NICKNAME", "NOTE"], true, ["a name"]);
const chars6 = new CharClass(
  [
    [78, 78],
    [110, 110],
  ],
  ["a name"],
);
const keywords7 = new Keywords(
  [
    "PHOTO",
    "BDAY",
    "ANNIVERSARY",
    "GENDER",
    "ADR",
    "TEL",
    "EMAIL",
    "IMPP",
    "LANG",
    "TZ",
    "GEO",
    "TITLE",
    "ROLE",
    "LOGO",
    "ORG",
    "MEMBER",
    "RELATED",
    "CATEGORIES",
    "PRODID",
    "REV",
    "SOUND",
    "UID",
    "CLIENTPIDMAP",
    "URL",
    "KEY",
    "FBURL",
    "CALADRURI",
    "CALURI",
    "XML",
  ],
  true,
  ["a name"],
);
const chars8 = new CharClass(
  [
    [45, 45],
    [48, 57],
    [65, 90],
    [97, 122],
  ],
  ["a letter, digit or hyphen"],
);
const keywords9 = new Keywords(["x-"], true, ["a letter, digit or hyphen"]);
const expected10 = ['";"'];
const action11 = (peg$input, peg$start, peg$end, uri) => {
  return parameter("author", [uri], { start: peg$start, end: peg$end });
};
const keywords12 = new Keywords(["AUTHOR"], true);
const expected13 = ['"="'];
const expected14 = ["a double quote"];
const chars15 = new CharClass(
  [
    [65, 90],
    [97, 122],
  ],
  ["a scheme, such as https"],
);
const chars16 = new CharClass(
  [
    [43, 43],
    [45, 46],
    [48, 57],
    [65, 90],
    [97, 122],
  ],
  ["a scheme, such as https"],
);
const expected17 = ['":"'];
const keywords18 = new Keywords(["//"], false);
const chars19 = new CharClass(
  [
    [33, 33],
    [36, 36],
    [38, 46],
    [48, 59],
    [61, 61],
    [65, 90],
    [95, 95],
    [97, 122],
    [126, 126],
  ],
  ["a character allowed in a URI"],
);
const expected20 = ["a percent escape, such as %20"];
const chars21 = new CharClass(
  [
    [48, 57],
    [65, 70],
    [97, 102],
  ],
  ["a percent escape, such as %20"],
);
const keywords22 = new Keywords(["\\,", "\\;"], false, ["a character allowed in a URI"]);
const expected23 = ['"@"'];
const expected24 = ['"["'];
const chars25 = new CharClass(
  [
    [48, 57],
    [65, 70],
    [97, 102],
  ],
  ["a hexadecimal digit"],
);
const keywords26 = new Keywords(["25"], false, ["a number from 0 to 255"]);
const expected27 = ["a number from 0 to 255"];
const keywords28 = new Keywords(["::"], false);
const chars29 = new CharClass([[58, 58]], ['":"']);
const chars30 = new CharClass(
  [
    [86, 86],
    [118, 118],
  ],
  ['"v"'],
);
const chars31 = new CharClass(
  [
    [33, 33],
    [36, 36],
    [38, 46],
    [48, 59],
    [61, 61],
    [65, 90],
    [95, 95],
    [97, 122],
    [126, 126],
  ],
  ["a character allowed in a URI", '":"'],
);
const expected32 = ['"]"'];
const chars33 = new CharClass(
  [
    [33, 33],
    [36, 36],
    [38, 46],
    [48, 57],
    [59, 59],
    [61, 61],
    [65, 90],
    [95, 95],
    [97, 122],
    [126, 126],
  ],
  ["a character allowed in a URI"],
);
const chars34 = new CharClass([[48, 57]], ["a port number"]);
const expected35 = ['"/"'];
const chars36 = new CharClass(
  [
    [33, 33],
    [36, 36],
    [38, 59],
    [61, 61],
    [64, 90],
    [95, 95],
    [97, 122],
    [126, 126],
  ],
  ["a character allowed in a URI", '"/"'],
);
const chars37 = new CharClass(
  [
    [33, 33],
    [36, 36],
    [38, 46],
    [48, 59],
    [61, 61],
    [64, 90],
    [95, 95],
    [97, 122],
    [126, 126],
  ],
  ["a character allowed in a URI"],
);
const expected38 = ['"?"'];
const chars39 = new CharClass(
  [
    [33, 33],
    [36, 36],
    [38, 59],
    [61, 61],
    [63, 90],
    [95, 95],
    [97, 122],
    [126, 126],
  ],
  ["a character allowed in a URI"],
);
const expected40 = ['"#"'];
const action41 = (peg$input, peg$start, peg$end, value) => {
  return parameter("author-name", [value], { start: peg$start, end: peg$end });
};
const keywords42 = new Keywords(["AUTHOR-NAME"], true);
const chars43 = new CharClass(
  [
    [9, 9],
    [32, 33],
    [35, 126],
    [128, 65535],
  ],
  ["a character of the quoted value"],
);
const chars44 = new CharClass(
  [
    [9, 9],
    [32, 33],
    [35, 43],
    [45, 57],
    [60, 126],
    [128, 65535],
  ],
  ["a character of the parameter value"],
);
const action45 = (peg$input, peg$start, peg$end, value) => {
  return parameter("created", [value], { start: peg$start, end: peg$end });
};
const keywords46 = new Keywords(["CREATED"], true);
const expected47 = ["a four-digit year"];
const expected48 = ["a two-digit month"];
const expected49 = ["a two-digit day"];
const expected50 = ["an upper-case T"];
const expected51 = ["a two-digit hour"];
const expected52 = ["a two-digit minute"];
const expected53 = ["a two-digit second"];
const expected54 = ["an upper-case Z"];
const chars55 = new CharClass(
  [
    [43, 43],
    [45, 45],
  ],
  ["a sign"],
);
const action56 = (peg$input, peg$start, peg$end, value) => {
  return parameter("derived", [value], { start: peg$start, end: peg$end });
};
const keywords57 = new Keywords(["DERIVED"], true);
const keywords58 = new Keywords(["true", "false"], true);
const action59 = (peg$input, peg$start, peg$end, value) => {
  return parameter("label", [value], { start: peg$start, end: peg$end });
};
const keywords60 = new Keywords(["LABEL"], true);
const action61 = (peg$input, peg$start, peg$end, value) => {
  return parameter("phonetic", [value], { start: peg$start, end: peg$end });
};
const keywords62 = new Keywords(["PHONETIC="], true);
const keywords63 = new Keywords(["ipa", "piny", "jyut", "script"], true);
const action64 = (peg$input, peg$start, peg$end, value) => {
  return parameter("prop-id", [value], { start: peg$start, end: peg$end });
};
const keywords65 = new Keywords(["PROP-ID"], true);
const chars66 = new CharClass(
  [
    [45, 45],
    [48, 57],
    [65, 90],
    [95, 95],
    [97, 122],
  ],
  ["a letter", "a digit", '"-"', '"_"'],
);
const action67 = (peg$input, peg$start, peg$end, value) => {
  return parameter("script", [value], { start: peg$start, end: peg$end });
};
const keywords68 = new Keywords(["SCRIPT="], true);
const chars69 = new CharClass(
  [
    [65, 90],
    [97, 122],
  ],
  ["a letter"],
);
const action70 = (peg$input, peg$start, peg$end, value) => {
  return parameter("service-type", [value], { start: peg$start, end: peg$end });
};
const keywords71 = new Keywords(["SERVICE-TYPE"], true);
const action72 = (peg$input, peg$start, peg$end, value) => {
  return parameter("username", [value], { start: peg$start, end: peg$end });
};
const keywords73 = new Keywords(["USERNAME"], true);
const action74 = (peg$input, peg$start, peg$end, value) => {
  return parameter("altid", [value], { start: peg$start, end: peg$end });
};
const keywords75 = new Keywords(["ALTID="], true);
const action76 = (peg$input, peg$start, peg$end, value) => {
  return parameter("mediatype", [value], { start: peg$start, end: peg$end });
};
const keywords77 = new Keywords(["MEDIATYPE="], true);
const chars78 = new CharClass(
  [
    [33, 33],
    [35, 36],
    [38, 38],
    [43, 43],
    [45, 46],
    [48, 57],
    [65, 90],
    [94, 95],
    [97, 122],
  ],
  ["a media type, such as image/png"],
);
const chars79 = new CharClass(
  [
    [33, 33],
    [35, 39],
    [42, 43],
    [45, 46],
    [48, 57],
    [65, 90],
    [95, 126],
  ],
  ["an attribute of the media type"],
);
const expected80 = ["an attribute of the media type"];
const chars81 = new CharClass(
  [
    [33, 33],
    [35, 38],
    [42, 43],
    [45, 46],
    [48, 57],
    [65, 90],
    [94, 126],
  ],
  ["an attribute of the media type"],
);
const keywords82 = new Keywords(["^'"], false);
const chars83 = new CharClass(
  [
    [9, 9],
    [32, 33],
    [35, 93],
    [95, 126],
  ],
  ["another character"],
);
const expected84 = ['"^"'];
const chars85 = new CharClass(
  [
    [9, 9],
    [32, 33],
    [35, 38],
    [40, 126],
  ],
  ["another character"],
);
const action86 = (peg$input, peg$start, peg$end, value) => {
  return parameter("index", [value], { start: peg$start, end: peg$end });
};
const keywords87 = new Keywords(["INDEX="], true);
const chars88 = new CharClass([[48, 57]], ["a digit"]);
const action89 = (peg$input, peg$start, peg$end, value) => {
  return parameter("level", [value], { start: peg$start, end: peg$end });
};
const keywords90 = new Keywords(["LEVEL="], true);
const keywords91 = new Keywords(["beginner", "average", "expert", "high", "medium", "low"], true);
const action92 = (peg$input, peg$start, peg$end, value) => {
  return parameter("cc", [value], { start: peg$start, end: peg$end });
};
const keywords93 = new Keywords(["CC="], true);
const action94 = (peg$input, peg$start, peg$end, tag) => {
  return parameter("language", [tag], { start: peg$start, end: peg$end });
};
const keywords95 = new Keywords(["LANGUAGE="], true);
const keywords96 = new Keywords(
  [
    "en-GB-oed",
    "i-ami",
    "i-bnn",
    "i-default",
    "i-enochian",
    "i-hak",
    "i-klingon",
    "i-lux",
    "i-mingo",
    "i-navajo",
    "i-pwn",
    "i-tao",
    "i-tay",
    "i-tsu",
    "sgn-BE-FR",
    "sgn-BE-NL",
    "sgn-CH-DE",
    "art-lojban",
    "cel-gaulish",
    "no-bok",
    "no-nyn",
    "zh-guoyu",
    "zh-hakka",
    "zh-min-nan",
    "zh-min",
    "zh-xiang",
  ],
  true,
  ["a language of two to eight letters"],
);
const chars97 = new CharClass(
  [
    [65, 90],
    [97, 122],
  ],
  ["a language of two to eight letters"],
);
const chars98 = new CharClass(
  [
    [48, 57],
    [65, 90],
    [97, 122],
  ],
  ["a language of two to eight letters"],
);
const expected99 = ["a language of two to eight letters"];
const chars100 = new CharClass(
  [
    [65, 90],
    [97, 122],
  ],
  ["a subtag"],
);
const chars101 = new CharClass(
  [
    [48, 57],
    [65, 90],
    [97, 122],
  ],
  ["a subtag"],
);
const expected102 = ["a subtag"];
const expected103 = ['"-"'];
const chars104 = new CharClass(
  [
    [48, 57],
    [65, 87],
    [89, 90],
    [97, 119],
    [121, 122],
  ],
  ["a subtag"],
);
const chars105 = new CharClass(
  [
    [88, 88],
    [120, 120],
  ],
  ["a subtag"],
);
const action106 = (peg$input, peg$start, peg$end, type) => {
  return parameter("value", [type], { start: peg$start, end: peg$end });
};
const keywords107 = new Keywords(["VALUE="], true);
const keywords108 = new Keywords(
  [
    "text",
    "uri",
    "date-time",
    "date-and-or-time",
    "date",
    "timestamp",
    "time",
    "boolean",
    "integer",
    "float",
    "utc-offset",
    "language-tag",
  ],
  true,
  ["a value type"],
);
const chars109 = new CharClass(
  [
    [45, 45],
    [48, 57],
    [65, 90],
    [97, 122],
  ],
  ["a value type"],
);
const action110 = (peg$input, peg$start, peg$end, value) => {
  return parameter("pref", [value], { start: peg$start, end: peg$end });
};
const keywords111 = new Keywords(["PREF="], true);
const keywords112 = new Keywords(["100"], false, ["a number from 1 to 100"]);
const expected113 = ["a number from 1 to 100"];
const action114 = (peg$input, peg$start, peg$end, values) => {
  return parameter("pid", values, { start: peg$start, end: peg$end });
};
const keywords115 = new Keywords(["PID="], true);
const expected116 = ['","'];
const action117 = (peg$input, peg$start, peg$end, values) => {
  return parameter("type", values, { start: peg$start, end: peg$end });
};
const keywords118 = new Keywords(["TYPE="], true);
const keywords119 = new Keywords(["work", "home"], true, ["a type"]);
const chars120 = new CharClass(
  [
    [45, 45],
    [48, 57],
    [65, 90],
    [97, 122],
  ],
  ["a type"],
);
const keywords121 = new Keywords(
  [
    "contact",
    "acquaintance",
    "friend",
    "met",
    "co-worker",
    "colleague",
    "co-resident",
    "neighbor",
    "child",
    "parent",
    "sibling",
    "spouse",
    "kin",
    "muse",
    "crush",
    "date",
    "sweetheart",
    "me",
    "agent",
    "emergency",
  ],
  true,
  ["a type"],
);
const expected122 = ["a type"];
const chars123 = new CharClass(
  [
    [0, 12],
    [14, 65535],
  ],
  ["another character"],
);
const keywords124 = new Keywords(["main-number"], true, ["a type"]);
const keywords125 = new Keywords(["textphone", "text", "voice", "fax", "cell", "video", "pager"], true, ["a type"]);
const action126 = (peg$input, peg$start, peg$end, uri) => {
  return parameter("geo", [uri], { start: peg$start, end: peg$end });
};
const keywords127 = new Keywords(["GEO="], true);
const action128 = (peg$input, peg$start, peg$end, value) => {
  return parameter("tz", [value], { start: peg$start, end: peg$end });
};
const keywords129 = new Keywords(["TZ="], true);
const action130 = (peg$input, peg$start, peg$end, values) => {
  return parameter("sort-as", values, { start: peg$start, end: peg$end });
};
const keywords131 = new Keywords(["SORT-AS="], true);
const action132 = (peg$input, peg$start, peg$end, value) => {
  return parameter("calscale", [value], { start: peg$start, end: peg$end });
};
const keywords133 = new Keywords(["CALSCALE="], true);
const keywords134 = new Keywords(["gregorian"], true);
const action135 = (peg$input, peg$start, peg$end, name, values) => {
  return parameter(name, values, { start: peg$start, end: peg$end });
};
const keywords136 = new Keywords(
  [
    "AUTHOR=",
    "AUTHOR-NAME=",
    "CREATED=",
    "DERIVED=",
    "LABEL=",
    "PHONETIC=",
    "PROP-ID=",
    "SCRIPT=",
    "SERVICE-TYPE=",
    "USERNAME=",
    "ALTID=",
    "MEDIATYPE=",
    "INDEX=",
    "LEVEL=",
    "CC=",
    "LANGUAGE=",
    "VALUE=",
    "PREF=",
    "PID=",
    "TYPE=",
    "GEO=",
    "TZ=",
    "SORT-AS=",
    "CALSCALE=",
  ],
  true,
);
const expected137 = ["any character"];
const chars138 = new CharClass(
  [
    [9, 9],
    [32, 126],
    [128, 65535],
  ],
  ["any character but a control"],
);
const action139 = (peg$input, peg$start, peg$end, year, month) => {
  return { year, month };
};
const action140 = (peg$input, peg$start, peg$end) => {
  return digits(peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const action141 = (peg$input, peg$start, peg$end, year, rest) => {
  return { year, rest };
};
const action142 = (peg$input, peg$start, peg$end, month, day) => {
  return { month, day };
};
const keywords143 = new Keywords(["--"], false);
const action144 = (peg$input, peg$start, peg$end, day) => {
  return { day };
};
const action145 = (peg$input, peg$start, peg$end, hour, rest, zone) => {
  return { hour, rest, zone };
};
const action146 = (peg$input, peg$start, peg$end, minute, second) => {
  return { minute, second };
};
const action147 = (peg$input, peg$start, peg$end, sign, hour, minute) => {
  return { sign, hour, minute };
};
const action148 = (peg$input, peg$start, peg$end, second) => {
  return { second };
};
const action149 = (peg$input, peg$start, peg$end, date, time) => {
  return { date, time };
};
const action150 = (peg$input, peg$start, peg$end, year, month, day) => {
  return { year, month, day };
};
const action151 = (peg$input, peg$start, peg$end, date) => {
  return { date };
};
const action152 = (peg$input, peg$start, peg$end, time) => {
  return { time };
};
const action153 = (peg$input, peg$start, peg$end, hour, minute, second, zone) => {
  return { hour, minute, second, zone };
};
const keywords154 = new Keywords(["TRUE", "FALSE"], true);
const keywords155 = new Keywords(["^n", "^^", "^'"], false);
const action156 = (peg$input, peg$start, peg$end, name, attributes) => {
  return { name, attributes };
};
const chars157 = new CharClass(
  [
    [9, 10],
    [13, 13],
    [32, 32],
  ],
  ["another character"],
);
const expected158 = ['"<"'];
const chars159 = new CharClass(
  [
    [65, 90],
    [95, 95],
    [97, 122],
    [192, 65535],
  ],
  ["another character"],
);
const chars160 = new CharClass(
  [
    [45, 46],
    [48, 58],
    [65, 90],
    [95, 95],
    [97, 122],
    [183, 65535],
  ],
  ["another character"],
);
const action161 = (peg$input, peg$start, peg$end, name, value) => {
  return { name, value };
};
const expected162 = ['"""'];
const chars163 = new CharClass(
  [
    [0, 33],
    [35, 59],
    [61, 65535],
  ],
  ["another character"],
);
const expected164 = ['"\'"'];
const chars165 = new CharClass(
  [
    [0, 38],
    [40, 59],
    [61, 65535],
  ],
  ["another character"],
);
const expected166 = ['">"'];
const action167 = (peg$input, peg$start, peg$end, old, added) => {
  return { old, added };
};
const action168 = (peg$input, peg$start, peg$end, pobox, ext, street, locality, region, code, country) => {
  return [pobox, ext, street, locality, region, code, country];
};
const chars169 = new CharClass(
  [
    [9, 9],
    [32, 43],
    [45, 58],
    [60, 91],
    [93, 126],
    [128, 65535],
  ],
  ["text"],
);
const keywords170 = new Keywords(["\\\\", "\\,", "\\;"], false, ["text"]);
const keywords171 = new Keywords(["\\n"], true, ["text"]);
const action172 = (
  peg$input,
  peg$start,
  peg$end,
  room,
  apartment,
  floor,
  number,
  street,
  building,
  block,
  subdistrict,
  district,
  landmark,
  direction,
) => {
  return [room, apartment, floor, number, street, building, block, subdistrict, district, landmark, direction];
};
const keywords173 = new Keywords(["animate", "common", "feminine", "inanimate", "masculine", "neuter"], true);
const chars174 = new CharClass(
  [
    [9, 9],
    [32, 43],
    [45, 91],
    [93, 126],
    [128, 65535],
  ],
  ["text"],
);
const keywords175 = new Keywords(["application"], true);
const keywords176 = new Keywords(["device"], true);
const keywords177 = new Keywords(["individual", "group", "org", "location"], true);
const action178 = (peg$input, peg$start, peg$end, sex, identity) => {
  return { sex, identity };
};
const chars179 = new CharClass(
  [
    [70, 70],
    [77, 79],
    [85, 85],
    [102, 102],
    [109, 111],
    [117, 117],
  ],
  ["one of M, F, O, N and U"],
);
const action180 = (peg$input, peg$start, peg$end, sourceId, uri) => {
  return { sourceId, uri };
};
const keywords181 = new Keywords(["BEGIN"], true);
const keywords182 = new Keywords(["VCARD"], true);
const keywords183 = new Keywords(["END"], true);
const keywords184 = new Keywords(["X-"], true, ["a letter, digit or hyphen"]);
const action185 = (peg$input, peg$start, peg$end, value) => {
  return parameter("encoding", [value], { start: peg$start, end: peg$end });
};
const keywords186 = new Keywords(["encoding"], true);
const chars187 = new CharClass(
  [
    [66, 66],
    [98, 98],
  ],
  ['"b"'],
);
const action188 = (peg$input, peg$start, peg$end, value) => {
  return parameter("value", [value], { start: peg$start, end: peg$end });
};
const keywords189 = new Keywords(["value"], true);
const keywords190 = new Keywords(["uri", "text", "date-time", "date", "time", "integer", "boolean", "float"], true, [
  "a value type",
]);
const keywords191 = new Keywords(["language"], true);
const action192 = (peg$input, peg$start, peg$end, value) => {
  return parameter("context", [value], { start: peg$start, end: peg$end });
};
const keywords193 = new Keywords(["context"], true);
const keywords194 = new Keywords(["encoding=", "value=", "language=", "context="], true);
const action195 = (peg$input, peg$start, peg$end, hour, minute, second, fraction, zone) => {
  return { hour, minute, second, fraction, zone };
};
const chars196 = new CharClass(
  [
    [84, 84],
    [116, 116],
  ],
  ['"T"'],
);
const chars197 = new CharClass(
  [
    [90, 90],
    [122, 122],
  ],
  ['"Z"'],
);
const keywords198 = new Keywords(["\\\\", "\\;", "\\,"], false, ["text"]);
const keywords199 = new Keywords(["VALUE"], true);
const keywords200 = new Keywords(["uri"], true);
const keywords201 = new Keywords(["CONTEXT"], true);
const keywords202 = new Keywords(["text"], true);
const keywords203 = new Keywords(["LANGUAGE"], true);
const chars204 = new CharClass(
  [
    [43, 43],
    [47, 57],
    [65, 90],
    [97, 122],
  ],
  ["a base64 character"],
);
const keywords205 = new Keywords(["=="], false);
const keywords206 = new Keywords(["binary"], true);
const keywords207 = new Keywords(["ENCODING"], true);
const keywords208 = new Keywords(["TYPE"], true);
const keywords209 = new Keywords(["date"], true);
const keywords210 = new Keywords(["date-time"], true);
const keywords211 = new Keywords(["dom", "intl", "postal", "parcel", "home", "work", "pref"], true);
const keywords212 = new Keywords(
  ["HOME", "WORK", "PREF", "VOICE", "FAX", "MSG", "CELL", "PAGER", "BBS", "MODEM", "CAR", "ISDN", "VIDEO", "PCS"],
  true,
);
const keywords213 = new Keywords(["INTERNET", "X400"], true);
const keywords214 = new Keywords(["PREF"], true);
const chars215 = new CharClass(
  [
    [43, 43],
    [45, 45],
  ],
  ['"+"', '"-"'],
);
const action216 = (peg$input, peg$start, peg$end, latitude, longitude) => {
  return { latitude, longitude };
};
const keywords217 = new Keywords(["\\:"], false);
const keywords218 = new Keywords(["PUBLIC", "PRIVATE", "CONFIDENTIAL"], true);
const keywords219 = new Keywords(["X509", "PGP"], true);
const keywords220 = new Keywords(["PERSONAL", "BUSINESS", "HOME", "WORK", "MOBILE", "PREF"], true);
const chars221 = new CharClass(
  [
    [9, 9],
    [32, 32],
  ],
  ["a space", "a tab"],
);
const action222 = (peg$input, peg$start, peg$end, group, name, params) => {
  return { group, name, params: params ?? [], valueStart: { start: peg$start, end: peg$end }.end };
};
const chars223 = new CharClass(
  [
    [33, 43],
    [45, 45],
    [47, 57],
    [60, 60],
    [62, 90],
    [94, 126],
  ],
  ["a printable ASCII character other than []=:.,"],
);
const keywords224 = new Keywords(["\\;"], false, ["a printable ASCII character other than []=:.,"]);
const chars225 = new CharClass(
  [
    [33, 43],
    [45, 45],
    [47, 57],
    [60, 60],
    [62, 90],
    [92, 92],
    [94, 126],
  ],
  ["a printable ASCII character other than []=:.,"],
);
const chars226 = new CharClass([[46, 46]], ['"."']);
const action227 = (peg$input, peg$start, peg$end, value) => {
  return parameter("type", [value], { start: peg$start, end: peg$end });
};
const keywords228 = new Keywords(
  [
    "DOM",
    "INTL",
    "POSTAL",
    "PARCEL",
    "HOME",
    "WORK",
    "PREF",
    "VOICE",
    "FAX",
    "MSG",
    "CELL",
    "PAGER",
    "BBS",
    "MODEM",
    "CAR",
    "ISDN",
    "VIDEO",
    "AOL",
    "APPLELINK",
    "ATTMAIL",
    "CIS",
    "EWORLD",
    "INTERNET",
    "IBMMAIL",
    "MCIMAIL",
    "POWERSHARE",
    "PRODIGY",
    "TLX",
    "X400",
    "GIF",
    "CGM",
    "WMF",
    "BMP",
    "MET",
    "PMB",
    "DIB",
    "PICT",
    "TIFF",
    "PDF",
    "PS",
    "JPEG",
    "QTIME",
    "MPEG2",
    "MPEG",
    "AVI",
    "WAVE",
    "AIFF",
    "PCM",
    "X509",
    "PGP",
  ],
  true,
  ["a type"],
);
const keywords229 = new Keywords(["INLINE", "URL", "CONTENT-ID", "CID"], true);
const keywords230 = new Keywords(["X-"], true);
const keywords231 = new Keywords(["7BIT", "8BIT", "QUOTED-PRINTABLE", "BASE64"], true);
const action232 = (peg$input, peg$start, peg$end, value) => {
  return parameter("charset", [value], { start: peg$start, end: peg$end });
};
const keywords233 = new Keywords(["CHARSET"], true);
const action234 = (peg$input, peg$start, peg$end, value) => {
  return parameter("language", [value], { start: peg$start, end: peg$end });
};
const action235 = (peg$input, peg$start, peg$end, name, value) => {
  return parameter(name, [value], { start: peg$start, end: peg$end });
};
const keywords236 = new Keywords(["TYPE", "VALUE", "ENCODING", "CHARSET", "LANGUAGE"], true);
const action237 = (peg$input, peg$start, peg$end, value) => {
  return parameter("", [value], { start: peg$start, end: peg$end });
};
const chars238 = new CharClass(
  [
    [9, 9],
    [32, 60],
    [62, 126],
  ],
  ["a printable ASCII character", "a space", "a tab"],
);
const expected239 = ["two upper-case hexadecimal digits after ="];
const chars240 = new CharClass(
  [
    [48, 57],
    [65, 70],
  ],
  ["two upper-case hexadecimal digits after ="],
);
const chars241 = new CharClass(
  [
    [9, 9],
    [32, 58],
    [60, 91],
    [93, 126],
    [128, 65535],
  ],
  ["any character but a control"],
);
const keywords242 = new Keywords(["\\;"], false);
const chars243 = new CharClass(
  [
    [9, 9],
    [32, 58],
    [60, 126],
    [128, 65535],
  ],
  ["any character but a control"],
);
const expected244 = ['"T"'];
const expected245 = ['"Z"'];
const action246 = (peg$input, peg$start, peg$end, group, name, params, valueStart) => {
  return { group: group.slice(0, -1) || null, name, params, valueStart };
};
const chars247 = new CharClass(
  [
    [9, 9],
    [32, 32],
  ],
  ["another character"],
);
const chars248 = new CharClass(
  [
    [0, 45],
    [47, 57],
    [60, 65535],
  ],
  ["another character"],
);
const action249 = (peg$input, peg$start, peg$end, label) => {
  return parameter("x-custom(", [label], { start: peg$start, end: peg$end });
};
const keywords250 = new Keywords(["X-CUSTOM("], true);
const chars251 = new CharClass(
  [
    [0, 40],
    [42, 43],
    [45, 60],
    [62, 65535],
  ],
  ["another character"],
);
const chars252 = new CharClass(
  [
    [0, 40],
    [42, 43],
    [45, 65535],
  ],
  ["another character"],
);
const chars253 = new CharClass(
  [
    [0, 40],
    [42, 65535],
  ],
  ["another character"],
);
const expected254 = ['")"'];
const chars255 = new CharClass([[58, 59]], ["another character"]);
const chars256 = new CharClass(
  [
    [0, 33],
    [35, 57],
    [60, 60],
    [62, 91],
    [93, 65535],
  ],
  ["another character"],
);
const chars257 = new CharClass(
  [
    [0, 33],
    [35, 57],
    [60, 60],
    [62, 65535],
  ],
  ["another character"],
);
const chars258 = new CharClass(
  [
    [0, 33],
    [35, 43],
    [45, 58],
    [60, 60],
    [62, 65535],
  ],
  ["another character"],
);
const chars259 = new CharClass(
  [
    [44, 44],
    [59, 59],
    [61, 61],
  ],
  ["another character"],
);
const chars260 = new CharClass(
  [
    [44, 44],
    [58, 59],
  ],
  ["another character"],
);
const keywords261 = new Keywords(["geo:"], true);
const chars262 = new CharClass(
  [
    [43, 46],
    [48, 57],
  ],
  ["another character"],
);
const chars263 = new CharClass(
  [
    [0, 43],
    [45, 57],
    [60, 91],
    [93, 65535],
  ],
  ["another character"],
);
const chars264 = new CharClass(
  [
    [0, 43],
    [45, 57],
    [60, 65535],
  ],
  ["another character"],
);
const action265 = (peg$input, peg$start, peg$end, values) => {
  return parameter("", values, { start: peg$start, end: peg$end });
};
const action266 = (peg$input, peg$start, peg$end) => {
  return { start: peg$start, end: peg$end }.start;
};
const action267 = (peg$input, peg$start, peg$end) => {
  return true;
};
const chars268 = new CharClass(
  [
    [0, 0],
    [9, 9],
    [32, 32],
    [65279, 65279],
  ],
  ["another character"],
);
const chars269 = new CharClass(
  [
    [0, 57],
    [59, 65535],
  ],
  ["another character"],
);
const chars270 = new CharClass(
  [
    [0, 0],
    [9, 9],
    [26, 26],
    [32, 32],
  ],
  ["another character"],
);
const action271 = (peg$input, peg$start, peg$end, nextCard) => {
  return { nextCard };
};
const action272 = (peg$input, peg$start, peg$end) => {
  return null;
};
const chars273 = new CharClass([[0, 65535]], ["any character"]);
const action274 = (peg$input, peg$start, peg$end, cardStart) => {
  return { cardStart };
};
const keywords275 = new Keywords(["AGENT"], true);
const keywords276 = new Keywords(["VERSION"], true);
const chars277 = new CharClass(
  [
    [0, 43],
    [45, 58],
    [60, 91],
    [93, 65535],
  ],
  ["another character"],
);
const expected278 = ['"\\"'];
const chars279 = new CharClass(
  [
    [0, 43],
    [45, 58],
    [60, 65535],
  ],
  ["another character"],
);
const chars280 = new CharClass(
  [
    [0, 58],
    [60, 91],
    [93, 65535],
  ],
  ["another character"],
);
const chars281 = new CharClass(
  [
    [0, 58],
    [60, 65535],
  ],
  ["another character"],
);
const chars282 = new CharClass(
  [
    [0, 43],
    [45, 91],
    [93, 65535],
  ],
  ["another character"],
);
const chars283 = new CharClass(
  [
    [0, 43],
    [45, 65535],
  ],
  ["another character"],
);
const expected284 = ["another character"];
const chars285 = new CharClass(
  [
    [0, 33],
    [35, 57],
    [59, 65535],
  ],
  ["another character"],
);
const chars286 = new CharClass(
  [
    [0, 33],
    [35, 65535],
  ],
  ["another character"],
);
const expected287 = ["a digit"];
const action288 = (peg$input, peg$start, peg$end, month) => {
  return { month };
};
const keywords289 = new Keywords(["---"], false);
const chars290 = new CharClass(
  [
    [32, 32],
    [84, 84],
    [116, 116],
  ],
  ['"T"', '" "'],
);
const chars291 = new CharClass(
  [
    [44, 44],
    [46, 46],
  ],
  ["another character"],
);
const chars292 = new CharClass(
  [
    [43, 43],
    [45, 45],
  ],
  ["another character"],
);
const action293 = (peg$input, peg$start, peg$end, second, zone) => {
  return { second, zone };
};
const action294 = (peg$input, peg$start, peg$end, minute, second, zone) => {
  return { minute, second, zone };
};
const action295 = (peg$input, peg$start, peg$end, first, second, year) => {
  return { first, second, year };
};
const keywords296 = new Keywords(["UTC", "GMT"], true);
const action297 = (peg$input, peg$start, peg$end, hour, minute) => {
  return { sign: "+", hour, minute };
};
const chars298 = new CharClass(
  [
    [44, 44],
    [59, 59],
  ],
  ["another character"],
);
const chars299 = new CharClass(
  [
    [9, 9],
    [32, 32],
    [43, 43],
    [45, 45],
    [47, 57],
    [65, 90],
    [95, 95],
    [97, 122],
  ],
  ["another character"],
);
const chars300 = new CharClass(
  [
    [9, 9],
    [32, 32],
    [61, 61],
  ],
  ["another character"],
);
const keywords301 = new Keywords(["data:"], false);
const keywords302 = new Keywords([";base64,"], true);

function read_begin_line(s, p, end) {
  let result;
  const start0 = p;
  p = keywords0.match(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_end_line(s, p, end) {
  let result;
  const start0 = p;
  p = keywords1.match(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_group(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars3.scan(s, p, end);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_iana_token(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars8.scan(s, p, end);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_x_name(s, p, end) {
  let result;
  const start0 = p;
  p = keywords9.match(s, p, end);
  if (p >= 0) {
    const start1 = p;
    p = chars8.scan(s, p, end);
    if (p === start1) p = -1;
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_name(s, p, end) {
  let result;
  const start5 = p;
  let part0;
  const start4 = p;
  const start1 = p;
  p = keywords5.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p < 0) {
    p = start4;
    const start2 = p;
    p = chars6.match(s, p, end);
    if (p >= 0) part0 = s.slice(start2, p);
    if (p < 0) {
      p = start4;
      const start3 = p;
      p = keywords7.match(s, p, end);
      if (p >= 0) part0 = s.slice(start3, p);
    }
  }
  if (p >= 0) {
    if (chars3.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start5;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start5;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function skip_scheme(s, p, end) {
  p = chars15.match(s, p, end);
  if (p >= 0) {
    p = chars16.scan(s, p, end);
  }
  return p;
}

function skip_pct_encoded(s, p, end) {
  p = matchRange(s, p, end, 37, 37, expected20);
  if (p >= 0) {
    p = chars21.match(s, p, end);
    if (p >= 0) {
      p = chars21.match(s, p, end);
    }
  }
  return p;
}

function skip_userinfo(s, p, end) {
  for (;;) {
    p = chars19.scan(s, p, end);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      p = keywords22.match(s, p, end);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_h16(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    p = chars25.match(s, p, end);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 1) p = -1;
  return p;
}

function skip_dec_octet(s, p, end) {
  const start3 = p;
  p = keywords26.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 48, 53, expected27);
  }
  if (p < 0) {
    p = start3;
    p = matchRange(s, p, end, 50, 50, expected27);
    if (p >= 0) {
      p = matchRange(s, p, end, 48, 52, expected27);
      if (p >= 0) {
        p = matchRange(s, p, end, 48, 57, expected27);
      }
    }
    if (p < 0) {
      p = start3;
      p = matchRange(s, p, end, 49, 49, expected27);
      if (p >= 0) {
        let count0 = 0;
        for (; count0 < 2; count0++) {
          const start2 = p;
          p = matchRange(s, p, end, 48, 57, expected27);
          if (p < 0) {
            p = start2;
            break;
          }
        }
        if (count0 < 2) p = -1;
      }
      if (p < 0) {
        p = start3;
        p = matchRange(s, p, end, 49, 57, expected27);
        if (p >= 0) {
          p = matchRange(s, p, end, 48, 57, expected27);
        }
        if (p < 0) {
          p = start3;
          p = matchRange(s, p, end, 48, 57, expected27);
        }
      }
    }
  }
  return p;
}

function skip_IPv4address(s, p, end) {
  p = skip_dec_octet(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 46, 46, expected4);
    if (p >= 0) {
      p = skip_dec_octet(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 46, 46, expected4);
        if (p >= 0) {
          p = skip_dec_octet(s, p, end);
          if (p >= 0) {
            p = matchRange(s, p, end, 46, 46, expected4);
            if (p >= 0) {
              p = skip_dec_octet(s, p, end);
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_ls32(s, p, end) {
  const start0 = p;
  p = skip_h16(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 58, 58, expected17);
    if (p >= 0) {
      p = skip_h16(s, p, end);
    }
  }
  if (p < 0) {
    p = start0;
    p = skip_IPv4address(s, p, end);
  }
  return p;
}

function skip_IPv6address(s, p, end) {
  const start40 = p;
  let count0 = 0;
  for (; count0 < 6; count0++) {
    const start2 = p;
    p = skip_h16(s, p, end);
    if (p >= 0) {
      p = matchRange(s, p, end, 58, 58, expected17);
    }
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 6) p = -1;
  if (p >= 0) {
    p = skip_ls32(s, p, end);
  }
  if (p < 0) {
    p = start40;
    p = keywords28.match(s, p, end);
    if (p >= 0) {
      let count3 = 0;
      for (; count3 < 5; count3++) {
        const start5 = p;
        p = skip_h16(s, p, end);
        if (p >= 0) {
          p = matchRange(s, p, end, 58, 58, expected17);
        }
        if (p < 0) {
          p = start5;
          break;
        }
      }
      if (count3 < 5) p = -1;
      if (p >= 0) {
        p = skip_ls32(s, p, end);
      }
    }
    if (p < 0) {
      p = start40;
      const start6 = p;
      p = skip_h16(s, p, end);
      if (p < 0) {
        p = start6;
      }
      if (p >= 0) {
        p = keywords28.match(s, p, end);
        if (p >= 0) {
          let count7 = 0;
          for (; count7 < 4; count7++) {
            const start9 = p;
            p = skip_h16(s, p, end);
            if (p >= 0) {
              p = matchRange(s, p, end, 58, 58, expected17);
            }
            if (p < 0) {
              p = start9;
              break;
            }
          }
          if (count7 < 4) p = -1;
          if (p >= 0) {
            p = skip_ls32(s, p, end);
          }
        }
      }
      if (p < 0) {
        p = start40;
        const start10 = p;
        let count11 = 0;
        for (; count11 < 1; count11++) {
          const start13 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            p = matchRange(s, p, end, 58, 58, expected17);
            if (p >= 0) {
              if (chars29.isAt(s, p, end)) p = -1;
            }
          }
          if (p < 0) {
            p = start13;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start10;
        }
        if (p >= 0) {
          p = keywords28.match(s, p, end);
          if (p >= 0) {
            let count14 = 0;
            for (; count14 < 3; count14++) {
              const start16 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                p = matchRange(s, p, end, 58, 58, expected17);
              }
              if (p < 0) {
                p = start16;
                break;
              }
            }
            if (count14 < 3) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
        if (p < 0) {
          p = start40;
          const start17 = p;
          let count18 = 0;
          for (; count18 < 2; count18++) {
            const start20 = p;
            p = skip_h16(s, p, end);
            if (p >= 0) {
              p = matchRange(s, p, end, 58, 58, expected17);
              if (p >= 0) {
                if (chars29.isAt(s, p, end)) p = -1;
              }
            }
            if (p < 0) {
              p = start20;
              break;
            }
          }
          if (p >= 0) {
            p = skip_h16(s, p, end);
          }
          if (p < 0) {
            p = start17;
          }
          if (p >= 0) {
            p = keywords28.match(s, p, end);
            if (p >= 0) {
              let count21 = 0;
              for (; count21 < 2; count21++) {
                const start23 = p;
                p = skip_h16(s, p, end);
                if (p >= 0) {
                  p = matchRange(s, p, end, 58, 58, expected17);
                }
                if (p < 0) {
                  p = start23;
                  break;
                }
              }
              if (count21 < 2) p = -1;
              if (p >= 0) {
                p = skip_ls32(s, p, end);
              }
            }
          }
          if (p < 0) {
            p = start40;
            const start24 = p;
            let count25 = 0;
            for (; count25 < 3; count25++) {
              const start27 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                p = matchRange(s, p, end, 58, 58, expected17);
                if (p >= 0) {
                  if (chars29.isAt(s, p, end)) p = -1;
                }
              }
              if (p < 0) {
                p = start27;
                break;
              }
            }
            if (p >= 0) {
              p = skip_h16(s, p, end);
            }
            if (p < 0) {
              p = start24;
            }
            if (p >= 0) {
              p = keywords28.match(s, p, end);
              if (p >= 0) {
                p = skip_h16(s, p, end);
                if (p >= 0) {
                  p = matchRange(s, p, end, 58, 58, expected17);
                  if (p >= 0) {
                    p = skip_ls32(s, p, end);
                  }
                }
              }
            }
            if (p < 0) {
              p = start40;
              const start28 = p;
              let count29 = 0;
              for (; count29 < 4; count29++) {
                const start31 = p;
                p = skip_h16(s, p, end);
                if (p >= 0) {
                  p = matchRange(s, p, end, 58, 58, expected17);
                  if (p >= 0) {
                    if (chars29.isAt(s, p, end)) p = -1;
                  }
                }
                if (p < 0) {
                  p = start31;
                  break;
                }
              }
              if (p >= 0) {
                p = skip_h16(s, p, end);
              }
              if (p < 0) {
                p = start28;
              }
              if (p >= 0) {
                p = keywords28.match(s, p, end);
                if (p >= 0) {
                  p = skip_ls32(s, p, end);
                }
              }
              if (p < 0) {
                p = start40;
                const start32 = p;
                let count33 = 0;
                for (; count33 < 5; count33++) {
                  const start35 = p;
                  p = skip_h16(s, p, end);
                  if (p >= 0) {
                    p = matchRange(s, p, end, 58, 58, expected17);
                    if (p >= 0) {
                      if (chars29.isAt(s, p, end)) p = -1;
                    }
                  }
                  if (p < 0) {
                    p = start35;
                    break;
                  }
                }
                if (p >= 0) {
                  p = skip_h16(s, p, end);
                }
                if (p < 0) {
                  p = start32;
                }
                if (p >= 0) {
                  p = keywords28.match(s, p, end);
                  if (p >= 0) {
                    p = skip_h16(s, p, end);
                  }
                }
                if (p < 0) {
                  p = start40;
                  const start36 = p;
                  let count37 = 0;
                  for (; count37 < 6; count37++) {
                    const start39 = p;
                    p = skip_h16(s, p, end);
                    if (p >= 0) {
                      p = matchRange(s, p, end, 58, 58, expected17);
                      if (p >= 0) {
                        if (chars29.isAt(s, p, end)) p = -1;
                      }
                    }
                    if (p < 0) {
                      p = start39;
                      break;
                    }
                  }
                  if (p >= 0) {
                    p = skip_h16(s, p, end);
                  }
                  if (p < 0) {
                    p = start36;
                  }
                  if (p >= 0) {
                    p = keywords28.match(s, p, end);
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_IPvFuture(s, p, end) {
  p = chars30.match(s, p, end);
  if (p >= 0) {
    const start0 = p;
    p = chars25.scan(s, p, end);
    if (p === start0) p = -1;
    if (p >= 0) {
      p = matchRange(s, p, end, 46, 46, expected4);
      if (p >= 0) {
        const start2 = p;
        for (;;) {
          p = chars31.scan(s, p, end);
          const start1 = p;
          p = keywords22.match(s, p, end);
          if (p < 0) {
            p = start1;
            break;
          }
        }
        if (p === start2) p = -1;
      }
    }
  }
  return p;
}

function skip_IP_literal(s, p, end) {
  p = matchRange(s, p, end, 91, 91, expected24);
  if (p >= 0) {
    const start0 = p;
    p = skip_IPv6address(s, p, end);
    if (p < 0) {
      p = start0;
      p = skip_IPvFuture(s, p, end);
    }
    if (p >= 0) {
      p = matchRange(s, p, end, 93, 93, expected32);
    }
  }
  return p;
}

function skip_reg_name(s, p, end) {
  for (;;) {
    p = chars33.scan(s, p, end);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      p = keywords22.match(s, p, end);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_host(s, p, end) {
  const start3 = p;
  p = skip_IP_literal(s, p, end);
  if (p < 0) {
    p = start3;
    p = skip_IPv4address(s, p, end);
    if (p >= 0) {
      const start1 = p;
      const explaining0 = state.explaining;
      state.explaining = false;
      const start2 = p;
      p = chars33.match(s, p, end);
      if (p < 0) {
        p = start2;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = start2;
          p = keywords22.match(s, p, end);
        }
      }
      state.explaining = explaining0;
      p = p < 0 ? start1 : -1;
    }
    if (p < 0) {
      p = start3;
      p = skip_reg_name(s, p, end);
    }
  }
  return p;
}

function skip_port(s, p, end) {
  p = chars34.scan(s, p, end);
  return p;
}

function skip_authority(s, p, end) {
  const start0 = p;
  p = skip_userinfo(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 64, 64, expected23);
  }
  if (p < 0) {
    p = start0;
  }
  if (p >= 0) {
    p = skip_host(s, p, end);
    if (p >= 0) {
      const start1 = p;
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p >= 0) {
        p = skip_port(s, p, end);
      }
      if (p < 0) {
        p = start1;
      }
    }
  }
  return p;
}

function skip_path_abempty(s, p, end) {
  const start0 = p;
  p = matchRange(s, p, end, 47, 47, expected35);
  if (p >= 0) {
    for (;;) {
      p = chars36.scan(s, p, end);
      const start1 = p;
      const start2 = p;
      p = skip_pct_encoded(s, p, end);
      if (p < 0) {
        p = start2;
        p = keywords22.match(s, p, end);
      }
      if (p < 0) {
        p = start1;
        break;
      }
    }
  }
  if (p < 0) {
    p = start0;
  }
  return p;
}

function skip_segment_nz(s, p, end) {
  const start2 = p;
  for (;;) {
    p = chars37.scan(s, p, end);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      p = keywords22.match(s, p, end);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start2) p = -1;
  return p;
}

function skip_path_absolute(s, p, end) {
  p = matchRange(s, p, end, 47, 47, expected35);
  if (p >= 0) {
    const start0 = p;
    p = skip_segment_nz(s, p, end);
    if (p >= 0) {
      const start1 = p;
      p = matchRange(s, p, end, 47, 47, expected35);
      if (p >= 0) {
        for (;;) {
          p = chars36.scan(s, p, end);
          const start2 = p;
          const start3 = p;
          p = skip_pct_encoded(s, p, end);
          if (p < 0) {
            p = start3;
            p = keywords22.match(s, p, end);
          }
          if (p < 0) {
            p = start2;
            break;
          }
        }
      }
      if (p < 0) {
        p = start1;
      }
    }
    if (p < 0) {
      p = start0;
    }
  }
  return p;
}

function skip_path_rootless(s, p, end) {
  p = skip_segment_nz(s, p, end);
  if (p >= 0) {
    const start0 = p;
    p = matchRange(s, p, end, 47, 47, expected35);
    if (p >= 0) {
      for (;;) {
        p = chars36.scan(s, p, end);
        const start1 = p;
        const start2 = p;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = start2;
          p = keywords22.match(s, p, end);
        }
        if (p < 0) {
          p = start1;
          break;
        }
      }
    }
    if (p < 0) {
      p = start0;
    }
  }
  return p;
}

function skip_path_empty(s, p, end) {
  return p;
}

function skip_hier_part(s, p, end) {
  const start0 = p;
  p = keywords18.match(s, p, end);
  if (p >= 0) {
    p = skip_authority(s, p, end);
    if (p >= 0) {
      p = skip_path_abempty(s, p, end);
    }
  }
  if (p < 0) {
    p = start0;
    p = skip_path_absolute(s, p, end);
    if (p < 0) {
      p = start0;
      p = skip_path_rootless(s, p, end);
      if (p < 0) {
        p = start0;
        p = skip_path_empty(s, p, end);
      }
    }
  }
  return p;
}

function skip_query(s, p, end) {
  for (;;) {
    p = chars39.scan(s, p, end);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      p = keywords22.match(s, p, end);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function read_URI(s, p, end) {
  let result;
  const start0 = p;
  p = skip_scheme(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 58, 58, expected17);
    if (p >= 0) {
      p = skip_hier_part(s, p, end);
      if (p >= 0) {
        const start1 = p;
        p = matchRange(s, p, end, 63, 63, expected38);
        if (p >= 0) {
          p = skip_query(s, p, end);
        }
        if (p < 0) {
          p = start1;
        }
        if (p >= 0) {
          const start2 = p;
          p = matchRange(s, p, end, 35, 35, expected40);
          if (p >= 0) {
            p = skip_query(s, p, end);
          }
          if (p < 0) {
            p = start2;
          }
        }
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_author_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords12.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      p = matchRange(s, p, end, 34, 34, expected14);
      if (p >= 0) {
        part0 = read_URI(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = matchRange(s, p, end, 34, 34, expected14);
          if (p >= 0) {
            result = action11(s, start1, p, part0);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_value(s, p, end) {
  let result;
  const start3 = p;
  let part0;
  p = matchRange(s, p, end, 34, 34, expected14);
  if (p >= 0) {
    const start1 = p;
    p = chars43.scan(s, p, end);
    if (p >= 0) part0 = s.slice(start1, p);
    if (p >= 0) {
      p = matchRange(s, p, end, 34, 34, expected14);
      if (p >= 0) {
        result = part0;
      }
    }
  }
  if (p < 0) {
    p = start3;
    const start2 = p;
    p = chars44.scan(s, p, end);
    if (p >= 0) result = s.slice(start2, p);
  }
  state.at = p;
  return result;
}

function read_author_name_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords42.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      part0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action41(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function skip_year(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    p = matchRange(s, p, end, 48, 57, expected47);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 4) p = -1;
  return p;
}

function skip_month(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    p = matchRange(s, p, end, 48, 57, expected48);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_day(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    p = matchRange(s, p, end, 48, 57, expected49);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_date_complete(s, p, end) {
  p = skip_year(s, p, end);
  if (p >= 0) {
    p = skip_month(s, p, end);
    if (p >= 0) {
      p = skip_day(s, p, end);
    }
  }
  return p;
}

function skip_hour(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    p = matchRange(s, p, end, 48, 57, expected51);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_minute(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    p = matchRange(s, p, end, 48, 57, expected52);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_second(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    p = matchRange(s, p, end, 48, 57, expected53);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_utc_offset(s, p, end) {
  p = chars55.match(s, p, end);
  if (p >= 0) {
    p = skip_hour(s, p, end);
    if (p >= 0) {
      const start0 = p;
      p = skip_minute(s, p, end);
      if (p < 0) {
        p = start0;
      }
    }
  }
  return p;
}

function skip_time_complete(s, p, end) {
  p = skip_hour(s, p, end);
  if (p >= 0) {
    p = skip_minute(s, p, end);
    if (p >= 0) {
      p = skip_second(s, p, end);
      if (p >= 0) {
        const start0 = p;
        const start1 = p;
        p = matchRange(s, p, end, 90, 90, expected54);
        if (p < 0) {
          p = start1;
          p = skip_utc_offset(s, p, end);
        }
        if (p < 0) {
          p = start0;
        }
      }
    }
  }
  return p;
}

function skip_timestamp(s, p, end) {
  p = skip_date_complete(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 84, 84, expected50);
    if (p >= 0) {
      p = skip_time_complete(s, p, end);
    }
  }
  return p;
}

function read_created_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords46.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      const start5 = p;
      const start2 = p;
      p = skip_timestamp(s, p, end);
      if (p >= 0) part0 = s.slice(start2, p);
      if (p < 0) {
        p = start5;
        let part3;
        p = matchRange(s, p, end, 34, 34, expected14);
        if (p >= 0) {
          const start4 = p;
          p = skip_timestamp(s, p, end);
          if (p >= 0) part3 = s.slice(start4, p);
          if (p >= 0) {
            p = matchRange(s, p, end, 34, 34, expected14);
            if (p >= 0) {
              part0 = part3;
            }
          }
        }
      }
      if (p >= 0) {
        result = action45(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_derived_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords57.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      const start2 = p;
      p = keywords58.match(s, p, end);
      if (p >= 0) part0 = s.slice(start2, p);
      if (p >= 0) {
        result = action56(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_label_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords60.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      part0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action59(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_phonetic_value(s, p, end) {
  let result;
  const start2 = p;
  let part0;
  const start1 = p;
  p = keywords63.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start2;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start2;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_phonetic_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords62.match(s, p, end);
  if (p >= 0) {
    part0 = read_phonetic_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action61(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_prop_id_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords65.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      const start2 = p;
      let count3 = 0;
      for (; count3 < 255; count3++) {
        const start5 = p;
        p = chars66.match(s, p, end);
        if (p < 0) {
          p = start5;
          break;
        }
      }
      if (count3 < 1) p = -1;
      if (p >= 0) part0 = s.slice(start2, p);
      if (p >= 0) {
        result = action64(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_script_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords68.match(s, p, end);
  if (p >= 0) {
    const start2 = p;
    let count3 = 0;
    for (; count3 < 4; count3++) {
      const start5 = p;
      p = chars69.match(s, p, end);
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (count3 < 4) p = -1;
    if (p >= 0) part0 = s.slice(start2, p);
    if (p >= 0) {
      result = action67(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_service_type_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords71.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      part0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action70(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_username_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords73.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      part0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action72(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_altid_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords75.match(s, p, end);
  if (p >= 0) {
    part0 = read_param_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action74(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function skip_rfc4288$reg_name(s, p, end) {
  let count0 = 0;
  for (; count0 < 127; count0++) {
    const start2 = p;
    p = chars78.match(s, p, end);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 1) p = -1;
  return p;
}

function skip_token(s, p, end) {
  const start1 = p;
  for (;;) {
    p = chars79.scan(s, p, end);
    const start0 = p;
    p = matchRange(s, p, end, 94, 94, expected80);
    if (p >= 0) {
      p = chars81.match(s, p, end);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start1) p = -1;
  return p;
}

function skip_quoted_string(s, p, end) {
  p = keywords82.match(s, p, end);
  if (p >= 0) {
    for (;;) {
      p = chars83.scan(s, p, end);
      const start0 = p;
      p = matchRange(s, p, end, 94, 94, expected84);
      if (p >= 0) {
        p = chars85.match(s, p, end);
      }
      if (p < 0) {
        p = start0;
        break;
      }
    }
    if (p >= 0) {
      p = keywords82.match(s, p, end);
    }
  }
  return p;
}

function skip_rfc2045$value(s, p, end) {
  const start0 = p;
  p = skip_token(s, p, end);
  if (p < 0) {
    p = start0;
    p = skip_quoted_string(s, p, end);
  }
  return p;
}

function read_mediatype(s, p, end) {
  let result;
  const start0 = p;
  p = skip_rfc4288$reg_name(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 47, 47, expected35);
    if (p >= 0) {
      p = skip_rfc4288$reg_name(s, p, end);
      if (p >= 0) {
        let count1 = 0;
        for (; ; count1++) {
          const start3 = p;
          p = matchRange(s, p, end, 59, 59, expected10);
          if (p >= 0) {
            p = skip_token(s, p, end);
            if (p >= 0) {
              p = matchRange(s, p, end, 61, 61, expected13);
              if (p >= 0) {
                p = skip_rfc2045$value(s, p, end);
              }
            }
          }
          if (p < 0) {
            p = start3;
            break;
          }
        }
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_mediatype_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords77.match(s, p, end);
  if (p >= 0) {
    const start4 = p;
    const start2 = p;
    p = skip_rfc4288$reg_name(s, p, end);
    if (p >= 0) {
      p = matchRange(s, p, end, 47, 47, expected35);
      if (p >= 0) {
        p = skip_rfc4288$reg_name(s, p, end);
      }
    }
    if (p >= 0) part0 = s.slice(start2, p);
    if (p < 0) {
      p = start4;
      let part3;
      p = matchRange(s, p, end, 34, 34, expected14);
      if (p >= 0) {
        part3 = read_mediatype(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = matchRange(s, p, end, 34, 34, expected14);
          if (p >= 0) {
            part0 = part3;
          }
        }
      }
    }
    if (p >= 0) {
      result = action76(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function skip_integer(s, p, end) {
  const start0 = p;
  p = chars55.match(s, p, end);
  if (p < 0) {
    p = start0;
  }
  if (p >= 0) {
    const start1 = p;
    p = chars88.scan(s, p, end);
    if (p === start1) p = -1;
  }
  return p;
}

function read_INDEX_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords87.match(s, p, end);
  if (p >= 0) {
    const start2 = p;
    p = skip_integer(s, p, end);
    if (p >= 0) part0 = s.slice(start2, p);
    if (p >= 0) {
      result = action86(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_LEVEL_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords90.match(s, p, end);
  if (p >= 0) {
    const start2 = p;
    p = keywords91.match(s, p, end);
    if (p >= 0) part0 = s.slice(start2, p);
    if (p >= 0) {
      result = action89(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_CC_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords93.match(s, p, end);
  if (p >= 0) {
    const start2 = p;
    let count3 = 0;
    for (; count3 < 2; count3++) {
      const start5 = p;
      p = chars69.match(s, p, end);
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (count3 < 2) p = -1;
    if (p >= 0) part0 = s.slice(start2, p);
    if (p >= 0) {
      result = action92(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function skip_extlang(s, p, end) {
  let count0 = 0;
  for (; count0 < 3; count0++) {
    const start2 = p;
    p = chars100.match(s, p, end);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 3) p = -1;
  if (p >= 0) {
    if (chars101.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      let count3 = 0;
      for (; count3 < 2; count3++) {
        const start8 = p;
        p = matchRange(s, p, end, 45, 45, expected102);
        if (p >= 0) {
          let count5 = 0;
          for (; count5 < 3; count5++) {
            const start7 = p;
            p = chars100.match(s, p, end);
            if (p < 0) {
              p = start7;
              break;
            }
          }
          if (count5 < 3) p = -1;
          if (p >= 0) {
            if (chars101.isAt(s, p, end)) p = -1;
          }
        }
        if (p < 0) {
          p = start8;
          break;
        }
      }
    }
  }
  return p;
}

function skip_language(s, p, end) {
  const start10 = p;
  let count0 = 0;
  for (; count0 < 3; count0++) {
    const start2 = p;
    p = chars97.match(s, p, end);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  if (p >= 0) {
    if (chars98.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      const start3 = p;
      p = matchRange(s, p, end, 45, 45, expected99);
      if (p >= 0) {
        p = skip_extlang(s, p, end);
      }
      if (p < 0) {
        p = start3;
      }
    }
  }
  if (p < 0) {
    p = start10;
    let count4 = 0;
    for (; count4 < 4; count4++) {
      const start6 = p;
      p = chars97.match(s, p, end);
      if (p < 0) {
        p = start6;
        break;
      }
    }
    if (count4 < 4) p = -1;
    if (p >= 0) {
      if (chars98.isAt(s, p, end)) p = -1;
    }
    if (p < 0) {
      p = start10;
      let count7 = 0;
      for (; count7 < 8; count7++) {
        const start9 = p;
        p = chars97.match(s, p, end);
        if (p < 0) {
          p = start9;
          break;
        }
      }
      if (count7 < 5) p = -1;
    }
  }
  return p;
}

function skip_script(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    p = chars100.match(s, p, end);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 4) p = -1;
  if (p >= 0) {
    if (chars101.isAt(s, p, end)) p = -1;
  }
  return p;
}

function skip_region(s, p, end) {
  const start6 = p;
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    p = chars100.match(s, p, end);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  if (p < 0) {
    p = start6;
    let count3 = 0;
    for (; count3 < 3; count3++) {
      const start5 = p;
      p = matchRange(s, p, end, 48, 57, expected102);
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (count3 < 3) p = -1;
  }
  if (p >= 0) {
    if (chars101.isAt(s, p, end)) p = -1;
  }
  return p;
}

function skip_variant(s, p, end) {
  const start6 = p;
  let count0 = 0;
  for (; count0 < 8; count0++) {
    const start2 = p;
    p = chars101.match(s, p, end);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 5) p = -1;
  if (p < 0) {
    p = start6;
    p = matchRange(s, p, end, 48, 57, expected102);
    if (p >= 0) {
      let count3 = 0;
      for (; count3 < 3; count3++) {
        const start5 = p;
        p = chars101.match(s, p, end);
        if (p < 0) {
          p = start5;
          break;
        }
      }
      if (count3 < 3) p = -1;
    }
  }
  return p;
}

function skip_extension(s, p, end) {
  p = chars104.match(s, p, end);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start5 = p;
      p = matchRange(s, p, end, 45, 45, expected102);
      if (p >= 0) {
        let count2 = 0;
        for (; count2 < 8; count2++) {
          const start4 = p;
          p = chars101.match(s, p, end);
          if (p < 0) {
            p = start4;
            break;
          }
        }
        if (count2 < 2) p = -1;
      }
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (count0 < 1) p = -1;
  }
  return p;
}

function skip_privateuse(s, p, end) {
  p = chars105.match(s, p, end);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start5 = p;
      p = matchRange(s, p, end, 45, 45, expected102);
      if (p >= 0) {
        let count2 = 0;
        for (; count2 < 8; count2++) {
          const start4 = p;
          p = chars101.match(s, p, end);
          if (p < 0) {
            p = start4;
            break;
          }
        }
        if (count2 < 1) p = -1;
      }
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (count0 < 1) p = -1;
  }
  return p;
}

function skip_langtag(s, p, end) {
  p = skip_language(s, p, end);
  if (p >= 0) {
    const start0 = p;
    p = matchRange(s, p, end, 45, 45, expected103);
    if (p >= 0) {
      p = skip_script(s, p, end);
    }
    if (p < 0) {
      p = start0;
    }
    if (p >= 0) {
      const start1 = p;
      p = matchRange(s, p, end, 45, 45, expected103);
      if (p >= 0) {
        p = skip_region(s, p, end);
      }
      if (p < 0) {
        p = start1;
      }
      if (p >= 0) {
        let count2 = 0;
        for (; ; count2++) {
          const start4 = p;
          p = matchRange(s, p, end, 45, 45, expected103);
          if (p >= 0) {
            p = skip_variant(s, p, end);
          }
          if (p < 0) {
            p = start4;
            break;
          }
        }
        if (p >= 0) {
          let count5 = 0;
          for (; ; count5++) {
            const start7 = p;
            p = matchRange(s, p, end, 45, 45, expected103);
            if (p >= 0) {
              p = skip_extension(s, p, end);
            }
            if (p < 0) {
              p = start7;
              break;
            }
          }
          if (p >= 0) {
            const start8 = p;
            p = matchRange(s, p, end, 45, 45, expected103);
            if (p >= 0) {
              p = skip_privateuse(s, p, end);
            }
            if (p < 0) {
              p = start8;
            }
          }
        }
      }
    }
  }
  return p;
}

function read_Language_Tag(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = keywords96.match(s, p, end);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
  }
  if (p < 0) {
    p = start1;
    p = skip_langtag(s, p, end);
    if (p < 0) {
      p = start1;
      p = skip_privateuse(s, p, end);
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_language_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords95.match(s, p, end);
  if (p >= 0) {
    part0 = read_Language_Tag(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action94(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_value_type(s, p, end) {
  let result;
  const start2 = p;
  let part0;
  const start1 = p;
  p = keywords108.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars109.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start2;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start2;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_value_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords107.match(s, p, end);
  if (p >= 0) {
    part0 = read_value_type(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action106(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_preference(s, p, end) {
  let result;
  const start0 = p;
  const start4 = p;
  p = keywords112.match(s, p, end);
  if (p < 0) {
    p = start4;
    let count1 = 0;
    for (; count1 < 2; count1++) {
      const start3 = p;
      p = matchRange(s, p, end, 48, 57, expected113);
      if (p < 0) {
        p = start3;
        break;
      }
    }
    if (count1 < 1) p = -1;
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_pref_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords111.match(s, p, end);
  if (p >= 0) {
    part0 = read_preference(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action110(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_pid_value(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars88.scan(s, p, end);
  if (p === start1) p = -1;
  if (p >= 0) {
    const start2 = p;
    p = matchRange(s, p, end, 46, 46, expected4);
    if (p >= 0) {
      const start3 = p;
      p = chars88.scan(s, p, end);
      if (p === start3) p = -1;
    }
    if (p < 0) {
      p = start2;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_pid_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords115.match(s, p, end);
  if (p >= 0) {
    const start11 = p;
    let count2 = 0,
      item3,
      list4;
    for (; ; count2++) {
      const start5 = p;
      if (count2 > 0) {
        p = matchRange(s, p, end, 44, 44, expected116);
      }
      if (p >= 0) {
        item3 = read_pid_value(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start5;
        break;
      }
      list4 = append(list4, item3);
    }
    part0 = list4 ?? [];
    if (count2 < 1) p = -1;
    if (p < 0) {
      p = start11;
      let part6;
      p = matchRange(s, p, end, 34, 34, expected14);
      if (p >= 0) {
        let count7 = 0,
          item8,
          list9;
        for (; ; count7++) {
          const start10 = p;
          if (count7 > 0) {
            p = matchRange(s, p, end, 44, 44, expected116);
          }
          if (p >= 0) {
            item8 = read_pid_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start10;
            break;
          }
          list9 = append(list9, item8);
        }
        part6 = list9 ?? [];
        if (count7 < 1) p = -1;
        if (p >= 0) {
          p = matchRange(s, p, end, 34, 34, expected14);
          if (p >= 0) {
            part0 = part6;
          }
        }
      }
    }
    if (p >= 0) {
      result = action114(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function skip_related_type_value(s, p, end) {
  p = keywords121.match(s, p, end);
  if (p >= 0) {
    if (chars120.isAt(s, p, end)) p = -1;
  }
  return p;
}

function skip_type_param_related(s, p, end) {
  let count0 = 0;
  for (; ; count0++) {
    const start2 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      p = skip_related_type_value(s, p, end);
    }
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 1) p = -1;
  return p;
}

function skip_END_OF_VALUE(s, p, end) {
  if (chars123.isAt(s, p, end)) p = -1;
  return p;
}

function read_type_param_related(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; ; count1++) {
    const start3 = p;
    if (count1 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      p = skip_related_type_value(s, p, end);
    }
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_later_tel_type(s, p, end) {
  let result;
  let part0;
  const start1 = p;
  p = keywords124.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars120.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_type_param_tel(s, p, end) {
  let result;
  const start2 = p;
  result = read_later_tel_type(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start2;
    let part0;
    const start1 = p;
    p = keywords125.match(s, p, end);
    if (p >= 0) part0 = s.slice(start1, p);
    if (p >= 0) {
      if (chars120.isAt(s, p, end)) p = -1;
      if (p >= 0) {
        result = part0;
      }
    }
    if (p < 0) {
      p = start2;
      result = read_iana_token(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start2;
        result = read_x_name(s, p, end);
        p = state.at;
      }
    }
  }
  state.at = p;
  return result;
}

function read_type_value(s, p, end) {
  let result;
  const start5 = p;
  let part0;
  const start1 = p;
  p = keywords119.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars120.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start5;
    let part2;
    const start4 = p;
    const explaining3 = state.explaining;
    state.explaining = false;
    p = skip_related_type_value(s, p, end);
    if (p >= 0) {
      p = matchRange(s, p, end, 44, 44, expected122);
      if (p >= 0) {
        p = skip_type_param_related(s, p, end);
        if (p >= 0) {
          p = skip_END_OF_VALUE(s, p, end);
        }
      }
    }
    state.explaining = explaining3;
    p = p >= 0 ? start4 : -1;
    if (p >= 0) {
      part2 = read_type_param_related(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = part2;
      }
    }
    if (p < 0) {
      p = start5;
      result = read_type_param_tel(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start5;
        result = read_iana_token(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start5;
          result = read_x_name(s, p, end);
          p = state.at;
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_type_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords118.match(s, p, end);
  if (p >= 0) {
    const start11 = p;
    let count2 = 0,
      item3,
      list4;
    for (; ; count2++) {
      const start5 = p;
      if (count2 > 0) {
        p = matchRange(s, p, end, 44, 44, expected116);
      }
      if (p >= 0) {
        item3 = read_type_value(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start5;
        break;
      }
      list4 = append(list4, item3);
    }
    part0 = list4 ?? [];
    if (count2 < 1) p = -1;
    if (p < 0) {
      p = start11;
      let part6;
      p = matchRange(s, p, end, 34, 34, expected14);
      if (p >= 0) {
        let count7 = 0,
          item8,
          list9;
        for (; ; count7++) {
          const start10 = p;
          if (count7 > 0) {
            p = matchRange(s, p, end, 44, 44, expected116);
          }
          if (p >= 0) {
            item8 = read_type_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start10;
            break;
          }
          list9 = append(list9, item8);
        }
        part6 = list9 ?? [];
        if (count7 < 1) p = -1;
        if (p >= 0) {
          p = matchRange(s, p, end, 34, 34, expected14);
          if (p >= 0) {
            part0 = part6;
          }
        }
      }
    }
    if (p >= 0) {
      result = action117(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_geo_parameter(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords127.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 34, 34, expected14);
    if (p >= 0) {
      part0 = read_URI(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 34, 34, expected14);
        if (p >= 0) {
          result = action126(s, start1, p, part0);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_tz_parameter(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords129.match(s, p, end);
  if (p >= 0) {
    const start3 = p;
    part0 = read_param_value(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      let part2;
      p = matchRange(s, p, end, 34, 34, expected14);
      if (p >= 0) {
        part2 = read_URI(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = matchRange(s, p, end, 34, 34, expected14);
          if (p >= 0) {
            part0 = part2;
          }
        }
      }
    }
    if (p >= 0) {
      result = action128(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_sort_as_value(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_param_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_sort_as_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords131.match(s, p, end);
  if (p >= 0) {
    part0 = read_sort_as_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action130(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_calscale_value(s, p, end) {
  let result;
  const start2 = p;
  let part0;
  const start1 = p;
  p = keywords134.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start2;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start2;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_calscale_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords133.match(s, p, end);
  if (p >= 0) {
    part0 = read_calscale_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action132(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_any_param(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  const start4 = p;
  const explaining3 = state.explaining;
  state.explaining = false;
  p = keywords136.match(s, p, end);
  state.explaining = explaining3;
  p = p < 0 ? start4 : -1;
  if (p >= 0) {
    const start5 = p;
    part0 = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start5;
      part0 = read_x_name(s, p, end);
      p = state.at;
    }
    if (p >= 0) {
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) {
        let count6 = 0,
          item7,
          list8;
        for (; ; count6++) {
          const start9 = p;
          if (count6 > 0) {
            p = matchRange(s, p, end, 44, 44, expected116);
          }
          if (p >= 0) {
            item7 = read_param_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start9;
            break;
          }
          list8 = append(list8, item7);
        }
        part1 = list8 ?? [];
        if (count6 < 1) p = -1;
        if (p >= 0) {
          result = action135(s, start2, p, part0, part1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param(s, p, end) {
  let result;
  const start0 = p;
  result = read_author_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_author_name_param(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_created_param(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start0;
        result = read_derived_param(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start0;
          result = read_label_param(s, p, end);
          p = state.at;
          if (p < 0) {
            p = start0;
            result = read_phonetic_param(s, p, end);
            p = state.at;
            if (p < 0) {
              p = start0;
              result = read_prop_id_param(s, p, end);
              p = state.at;
              if (p < 0) {
                p = start0;
                result = read_script_param(s, p, end);
                p = state.at;
                if (p < 0) {
                  p = start0;
                  result = read_service_type_param(s, p, end);
                  p = state.at;
                  if (p < 0) {
                    p = start0;
                    result = read_username_param(s, p, end);
                    p = state.at;
                    if (p < 0) {
                      p = start0;
                      result = read_altid_param(s, p, end);
                      p = state.at;
                      if (p < 0) {
                        p = start0;
                        result = read_mediatype_param(s, p, end);
                        p = state.at;
                        if (p < 0) {
                          p = start0;
                          result = read_INDEX_param(s, p, end);
                          p = state.at;
                          if (p < 0) {
                            p = start0;
                            result = read_LEVEL_param(s, p, end);
                            p = state.at;
                            if (p < 0) {
                              p = start0;
                              result = read_CC_param(s, p, end);
                              p = state.at;
                              if (p < 0) {
                                p = start0;
                                result = read_language_param(s, p, end);
                                p = state.at;
                                if (p < 0) {
                                  p = start0;
                                  result = read_value_param(s, p, end);
                                  p = state.at;
                                  if (p < 0) {
                                    p = start0;
                                    result = read_pref_param(s, p, end);
                                    p = state.at;
                                    if (p < 0) {
                                      p = start0;
                                      result = read_pid_param(s, p, end);
                                      p = state.at;
                                      if (p < 0) {
                                        p = start0;
                                        result = read_type_param(s, p, end);
                                        p = state.at;
                                        if (p < 0) {
                                          p = start0;
                                          result = read_geo_parameter(s, p, end);
                                          p = state.at;
                                          if (p < 0) {
                                            p = start0;
                                            result = read_tz_parameter(s, p, end);
                                            p = state.at;
                                            if (p < 0) {
                                              p = start0;
                                              result = read_sort_as_param(s, p, end);
                                              p = state.at;
                                              if (p < 0) {
                                                p = start0;
                                                result = read_calscale_param(s, p, end);
                                                p = state.at;
                                                if (p < 0) {
                                                  p = start0;
                                                  result = read_any_param(s, p, end);
                                                  p = state.at;
                                                }
                                              }
                                            }
                                          }
                                        }
                                      }
                                    }
                                  }
                                }
                              }
                            }
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line_head(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  let part5;
  part5 = read_group(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 46, 46, expected4);
    if (p >= 0) {
      part0 = part5;
    }
  }
  if (p < 0) {
    p = start4;
    part0 = null;
  }
  if (p >= 0) {
    part1 = read_name(s, p, end);
    p = state.at;
    if (p >= 0) {
      let count6 = 0,
        item7,
        list8;
      for (; ; count6++) {
        const start10 = p;
        let part9;
        p = matchRange(s, p, end, 59, 59, expected10);
        if (p >= 0) {
          part9 = read_param(s, p, end);
          p = state.at;
          if (p >= 0) {
            item7 = part9;
          }
        }
        if (p < 0) {
          p = start10;
          break;
        }
        list8 = append(list8, item7);
      }
      part2 = list8 ?? [];
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          result = action2(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line(s, p, end) {
  let result;
  let part0;
  part0 = read_line_head(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = end;
    fail(p, expected137);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_unknown_value(s, p, end) {
  let result;
  const start0 = p;
  p = chars138.scan(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_year(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 4; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected47);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 4) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_month(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected48);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_day(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected49);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_date(s, p, end) {
  let result;
  const start16 = p;
  const start2 = p;
  let part0, part1;
  part0 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 45, 45, expected103);
    if (p >= 0) {
      part1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action139(s, start2, p, part0, part1);
      }
    }
  }
  if (p < 0) {
    p = start16;
    const start5 = p;
    let part3, part4;
    part3 = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start6 = p;
      const start9 = p;
      let part7, part8;
      part7 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        part8 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          part4 = action142(s, start9, p, part7, part8);
        }
      }
      if (p < 0) {
        p = start6;
        part4 = null;
      }
      if (p >= 0) {
        result = action141(s, start5, p, part3, part4);
      }
    }
    if (p < 0) {
      p = start16;
      const start12 = p;
      let part10, part11;
      p = keywords143.match(s, p, end);
      if (p >= 0) {
        part10 = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start13 = p;
          part11 = read_day(s, p, end);
          p = state.at;
          if (p < 0) {
            p = start13;
            part11 = null;
          }
          if (p >= 0) {
            result = action142(s, start12, p, part10, part11);
          }
        }
      }
      if (p < 0) {
        p = start16;
        const start15 = p;
        let part14;
        p = keywords143.match(s, p, end);
        if (p >= 0) {
          p = matchRange(s, p, end, 45, 45, expected103);
          if (p >= 0) {
            part14 = read_day(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action144(s, start15, p, part14);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_date(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_hour(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected51);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_minute(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected52);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_second(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected53);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_minute_and_second(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_minute(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start3 = p;
    part1 = read_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      part1 = null;
    }
    if (p >= 0) {
      result = action146(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_utc_offset(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  p = chars55.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    part1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start5 = p;
      part2 = read_minute(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start5;
        part2 = null;
      }
      if (p >= 0) {
        result = action147(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time(s, p, end) {
  let result;
  const start14 = p;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start4 = p;
    part1 = read_minute_and_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start4;
      part1 = null;
    }
    if (p >= 0) {
      const start5 = p;
      const start7 = p;
      const start6 = p;
      p = matchRange(s, p, end, 90, 90, expected54);
      if (p >= 0) part2 = s.slice(start6, p);
      if (p < 0) {
        p = start7;
        part2 = read_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start5;
        part2 = null;
      }
      if (p >= 0) {
        result = action145(s, start3, p, part0, part1, part2);
      }
    }
  }
  if (p < 0) {
    p = start14;
    const start10 = p;
    let part8, part9;
    p = matchRange(s, p, end, 45, 45, expected103);
    if (p >= 0) {
      part8 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start11 = p;
        part9 = read_second(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start11;
          part9 = null;
        }
        if (p >= 0) {
          result = action146(s, start10, p, part8, part9);
        }
      }
    }
    if (p < 0) {
      p = start14;
      const start13 = p;
      let part12;
      p = matchRange(s, p, end, 45, 45, expected103);
      if (p >= 0) {
        p = matchRange(s, p, end, 45, 45, expected103);
        if (p >= 0) {
          part12 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action148(s, start13, p, part12);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_noreduc(s, p, end) {
  let result;
  const start9 = p;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    part1 = read_month(s, p, end);
    p = state.at;
    if (p >= 0) {
      part2 = read_day(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action150(s, start3, p, part0, part1, part2);
      }
    }
  }
  if (p < 0) {
    p = start9;
    const start6 = p;
    let part4, part5;
    p = keywords143.match(s, p, end);
    if (p >= 0) {
      part4 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        part5 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action142(s, start6, p, part4, part5);
        }
      }
    }
    if (p < 0) {
      p = start9;
      const start8 = p;
      let part7;
      p = keywords143.match(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 45, 45, expected103);
        if (p >= 0) {
          part7 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action144(s, start8, p, part7);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_notrunc(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start4 = p;
    part1 = read_minute_and_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start4;
      part1 = null;
    }
    if (p >= 0) {
      const start5 = p;
      const start7 = p;
      const start6 = p;
      p = matchRange(s, p, end, 90, 90, expected54);
      if (p >= 0) part2 = s.slice(start6, p);
      if (p < 0) {
        p = start7;
        part2 = read_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start5;
        part2 = null;
      }
      if (p >= 0) {
        result = action145(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_date_noreduc(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 84, 84, expected50);
    if (p >= 0) {
      part1 = read_time_notrunc(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action149(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_date_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_and_or_time(s, p, end) {
  let result;
  const start4 = p;
  result = read_date_time(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start4;
    const start1 = p;
    let part0;
    part0 = read_date(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action151(s, start1, p, part0);
    }
    if (p < 0) {
      p = start4;
      const start3 = p;
      let part2;
      p = matchRange(s, p, end, 84, 84, expected50);
      if (p >= 0) {
        part2 = read_time(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action152(s, start3, p, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_and_or_time_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_date_and_or_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_complete(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    part1 = read_month(s, p, end);
    p = state.at;
    if (p >= 0) {
      part2 = read_day(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action150(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_complete(s, p, end) {
  let result;
  const start4 = p;
  let part0, part1, part2, part3;
  part0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    part1 = read_minute(s, p, end);
    p = state.at;
    if (p >= 0) {
      part2 = read_second(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start5 = p;
        const start7 = p;
        const start6 = p;
        p = matchRange(s, p, end, 90, 90, expected54);
        if (p >= 0) part3 = s.slice(start6, p);
        if (p < 0) {
          p = start7;
          part3 = read_utc_offset(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start5;
          part3 = null;
        }
        if (p >= 0) {
          result = action153(s, start4, p, part0, part1, part2, part3);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_timestamp(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_date_complete(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 84, 84, expected50);
    if (p >= 0) {
      part1 = read_time_complete(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action149(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_timestamp_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_timestamp(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_boolean(s, p, end) {
  let result;
  const start0 = p;
  p = keywords154.match(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_integer(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars55.match(s, p, end);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars88.scan(s, p, end);
    if (p === start2) p = -1;
    if (p >= 0) {
      result = action140(s, start0, p);
    }
  }
  state.at = p;
  return result;
}

function read_integer_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_integer(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_float(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars55.match(s, p, end);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars88.scan(s, p, end);
    if (p === start2) p = -1;
    if (p >= 0) {
      const start3 = p;
      p = matchRange(s, p, end, 46, 46, expected4);
      if (p >= 0) {
        const start4 = p;
        p = chars88.scan(s, p, end);
        if (p === start4) p = -1;
      }
      if (p < 0) {
        p = start3;
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_float_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_float(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_caret_text(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start11 = p;
    const start10 = p;
    const start3 = p;
    p = keywords155.match(s, p, end);
    if (p >= 0) item1 = s.slice(start3, p);
    if (p < 0) {
      p = start10;
      const start4 = p;
      let count5 = 0;
      for (; ; count5++) {
        const start9 = p;
        const start8 = p;
        const explaining7 = state.explaining;
        state.explaining = false;
        p = keywords155.match(s, p, end);
        state.explaining = explaining7;
        p = p < 0 ? start8 : -1;
        if (p >= 0) {
          p = matchRange(s, p, end, 0, 65535, expected137);
        }
        if (p < 0) {
          p = start9;
          break;
        }
      }
      if (count5 < 1) p = -1;
      if (p >= 0) item1 = s.slice(start4, p);
    }
    if (p < 0) {
      p = start11;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  state.at = p;
  return result;
}

function skip_xml_space(s, p, end) {
  const start0 = p;
  p = chars157.scan(s, p, end);
  if (p === start0) p = -1;
  return p;
}

function read_xml_name(s, p, end) {
  let result;
  const start0 = p;
  p = chars159.match(s, p, end);
  if (p >= 0) {
    p = chars160.scan(s, p, end);
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_xml_attribute(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_xml_name(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start3 = p;
    p = skip_xml_space(s, p, end);
    if (p < 0) {
      p = start3;
    }
    if (p >= 0) {
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) {
        const start4 = p;
        p = skip_xml_space(s, p, end);
        if (p < 0) {
          p = start4;
        }
        if (p >= 0) {
          const start9 = p;
          let part5;
          p = matchRange(s, p, end, 34, 34, expected162);
          if (p >= 0) {
            const start6 = p;
            p = chars163.scan(s, p, end);
            if (p >= 0) part5 = s.slice(start6, p);
            if (p >= 0) {
              p = matchRange(s, p, end, 34, 34, expected162);
              if (p >= 0) {
                part1 = part5;
              }
            }
          }
          if (p < 0) {
            p = start9;
            let part7;
            p = matchRange(s, p, end, 39, 39, expected164);
            if (p >= 0) {
              const start8 = p;
              p = chars165.scan(s, p, end);
              if (p >= 0) part7 = s.slice(start8, p);
              if (p >= 0) {
                p = matchRange(s, p, end, 39, 39, expected164);
                if (p >= 0) {
                  part1 = part7;
                }
              }
            }
          }
          if (p >= 0) {
            result = action161(s, start2, p, part0, part1);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_xml_element(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  const start3 = p;
  p = skip_xml_space(s, p, end);
  if (p < 0) {
    p = start3;
  }
  if (p >= 0) {
    p = matchRange(s, p, end, 60, 60, expected158);
    if (p >= 0) {
      part0 = read_xml_name(s, p, end);
      p = state.at;
      if (p >= 0) {
        let count4 = 0,
          item5,
          list6;
        for (; ; count4++) {
          const start8 = p;
          let part7;
          p = skip_xml_space(s, p, end);
          if (p >= 0) {
            part7 = read_xml_attribute(s, p, end);
            p = state.at;
            if (p >= 0) {
              item5 = part7;
            }
          }
          if (p < 0) {
            p = start8;
            break;
          }
          list6 = append(list6, item5);
        }
        part1 = list6 ?? [];
        if (p >= 0) {
          const start9 = p;
          p = skip_xml_space(s, p, end);
          if (p < 0) {
            p = start9;
          }
          if (p >= 0) {
            const start10 = p;
            p = matchRange(s, p, end, 47, 47, expected35);
            if (p < 0) {
              p = start10;
            }
            if (p >= 0) {
              p = matchRange(s, p, end, 62, 62, expected166);
              if (p >= 0) {
                p = end;
                fail(p, expected137);
                if (p >= 0) {
                  result = action156(s, start2, p, part0, part1);
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_langtag_script(s, p, end) {
  let result;
  let part0;
  p = skip_language(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 45, 45, expected103);
    if (p >= 0) {
      const start1 = p;
      p = skip_script(s, p, end);
      if (p >= 0) part0 = s.slice(start1, p);
      if (p >= 0) {
        p = end;
        fail(p, expected137);
        if (p >= 0) {
          result = part0;
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_component(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars169.scan(s, p, end);
    const start1 = p;
    const start2 = p;
    p = keywords170.match(s, p, end);
    if (p < 0) {
      p = start2;
      p = keywords171.match(s, p, end);
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_list_component(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_rfc6350$ADR_value(s, p, end) {
  let result;
  const start7 = p;
  let part0, part1, part2, part3, part4, part5, part6;
  part0 = read_list_component(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 59, 59, expected10);
    if (p >= 0) {
      part1 = read_list_component(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 59, 59, expected10);
        if (p >= 0) {
          part2 = read_list_component(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = matchRange(s, p, end, 59, 59, expected10);
            if (p >= 0) {
              part3 = read_list_component(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = matchRange(s, p, end, 59, 59, expected10);
                if (p >= 0) {
                  part4 = read_list_component(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    p = matchRange(s, p, end, 59, 59, expected10);
                    if (p >= 0) {
                      part5 = read_list_component(s, p, end);
                      p = state.at;
                      if (p >= 0) {
                        p = matchRange(s, p, end, 59, 59, expected10);
                        if (p >= 0) {
                          part6 = read_list_component(s, p, end);
                          p = state.at;
                          if (p >= 0) {
                            result = action168(s, start7, p, part0, part1, part2, part3, part4, part5, part6);
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_ADR_added_components(s, p, end) {
  let result;
  const start11 = p;
  let part0, part1, part2, part3, part4, part5, part6, part7, part8, part9, part10;
  p = matchRange(s, p, end, 59, 59, expected10);
  if (p >= 0) {
    part0 = read_list_component(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
      if (p >= 0) {
        part1 = read_list_component(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = matchRange(s, p, end, 59, 59, expected10);
          if (p >= 0) {
            part2 = read_list_component(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = matchRange(s, p, end, 59, 59, expected10);
              if (p >= 0) {
                part3 = read_list_component(s, p, end);
                p = state.at;
                if (p >= 0) {
                  p = matchRange(s, p, end, 59, 59, expected10);
                  if (p >= 0) {
                    part4 = read_list_component(s, p, end);
                    p = state.at;
                    if (p >= 0) {
                      p = matchRange(s, p, end, 59, 59, expected10);
                      if (p >= 0) {
                        part5 = read_list_component(s, p, end);
                        p = state.at;
                        if (p >= 0) {
                          p = matchRange(s, p, end, 59, 59, expected10);
                          if (p >= 0) {
                            part6 = read_list_component(s, p, end);
                            p = state.at;
                            if (p >= 0) {
                              p = matchRange(s, p, end, 59, 59, expected10);
                              if (p >= 0) {
                                part7 = read_list_component(s, p, end);
                                p = state.at;
                                if (p >= 0) {
                                  p = matchRange(s, p, end, 59, 59, expected10);
                                  if (p >= 0) {
                                    part8 = read_list_component(s, p, end);
                                    p = state.at;
                                    if (p >= 0) {
                                      p = matchRange(s, p, end, 59, 59, expected10);
                                      if (p >= 0) {
                                        part9 = read_list_component(s, p, end);
                                        p = state.at;
                                        if (p >= 0) {
                                          p = matchRange(s, p, end, 59, 59, expected10);
                                          if (p >= 0) {
                                            part10 = read_list_component(s, p, end);
                                            p = state.at;
                                            if (p >= 0) {
                                              result = action172(
                                                s,
                                                start11,
                                                p,
                                                part0,
                                                part1,
                                                part2,
                                                part3,
                                                part4,
                                                part5,
                                                part6,
                                                part7,
                                                part8,
                                                part9,
                                                part10,
                                              );
                                            }
                                          }
                                        }
                                      }
                                    }
                                  }
                                }
                              }
                            }
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_ADR_value(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_rfc6350$ADR_value(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start3 = p;
    part1 = read_ADR_added_components(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      part1 = null;
    }
    if (p >= 0) {
      result = action167(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_N_value(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  let count3 = 0,
    item4,
    list5;
  for (; count3 < 5; count3++) {
    const start6 = p;
    if (count3 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      item4 = read_list_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start6;
      break;
    }
    (list5 ??= new Array(5))[count3] = item4;
  }
  part0 = list5 ?? [];
  if (count3 < 5) p = -1;
  if (p >= 0) {
    const start7 = p;
    let part8;
    p = matchRange(s, p, end, 59, 59, expected10);
    if (p >= 0) {
      let count9 = 0,
        item10,
        list11;
      for (; count9 < 2; count9++) {
        const start12 = p;
        if (count9 > 0) {
          p = matchRange(s, p, end, 59, 59, expected10);
        }
        if (p >= 0) {
          item10 = read_list_component(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start12;
          break;
        }
        (list11 ??= new Array(2))[count9] = item10;
      }
      part8 = list11 ?? [];
      if (count9 < 2) p = -1;
      if (p >= 0) {
        part1 = part8;
      }
    }
    if (p < 0) {
      p = start7;
      part1 = null;
    }
    if (p >= 0) {
      result = action167(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_gramgender_value(s, p, end) {
  let result;
  const start2 = p;
  let part0;
  const start1 = p;
  p = keywords173.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start2;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start2;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_text(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars174.scan(s, p, end);
    const start1 = p;
    const start2 = p;
    p = keywords170.match(s, p, end);
    if (p < 0) {
      p = start2;
      p = keywords171.match(s, p, end);
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_application_kind(s, p, end) {
  let result;
  let part0;
  const start1 = p;
  p = keywords175.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_device_kind(s, p, end) {
  let result;
  let part0;
  const start1 = p;
  p = keywords176.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_KIND_value(s, p, end) {
  let result;
  const start2 = p;
  result = read_application_kind(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start2;
    result = read_device_kind(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start2;
      let part0;
      const start1 = p;
      p = keywords177.match(s, p, end);
      if (p >= 0) part0 = s.slice(start1, p);
      if (p >= 0) {
        if (chars8.isAt(s, p, end)) p = -1;
        if (p >= 0) {
          result = part0;
        }
      }
      if (p < 0) {
        p = start2;
        result = read_iana_token(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start2;
          result = read_x_name(s, p, end);
          p = state.at;
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_text_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_text(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_GENDER_value(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  const start5 = p;
  const start3 = p;
  p = chars179.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p < 0) {
    p = start5;
    const start4 = p;
    if (p >= 0) part0 = s.slice(start4, p);
  }
  if (p >= 0) {
    const start6 = p;
    let part7;
    p = matchRange(s, p, end, 59, 59, expected10);
    if (p >= 0) {
      part7 = read_text(s, p, end);
      p = state.at;
      if (p >= 0) {
        part1 = part7;
      }
    }
    if (p < 0) {
      p = start6;
      part1 = null;
    }
    if (p >= 0) {
      result = action178(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_ORG_value(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      item1 = read_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_CLIENTPIDMAP_value(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  const start3 = p;
  const start4 = p;
  p = chars88.scan(s, p, end);
  if (p === start4) p = -1;
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    p = matchRange(s, p, end, 59, 59, expected10);
    if (p >= 0) {
      part1 = read_URI(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action180(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function skip_group(s, p, end) {
  const start0 = p;
  p = chars3.scan(s, p, end);
  if (p === start0) p = -1;
  return p;
}

function read_begin_line$2(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = skip_group(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 46, 46, expected4);
  }
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    p = keywords181.match(s, p, end);
    if (p >= 0) {
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p >= 0) {
        p = keywords182.match(s, p, end);
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_end_line$2(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = skip_group(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 46, 46, expected4);
  }
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    p = keywords183.match(s, p, end);
    if (p >= 0) {
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p >= 0) {
        p = keywords182.match(s, p, end);
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_x_name$2(s, p, end) {
  let result;
  const start0 = p;
  p = keywords184.match(s, p, end);
  if (p >= 0) {
    const start1 = p;
    p = chars8.scan(s, p, end);
    if (p === start1) p = -1;
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_name$2(s, p, end) {
  let result;
  const start0 = p;
  result = read_iana_token(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_x_name$2(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_encodingtype(s, p, end) {
  let result;
  const start2 = p;
  let part0;
  const start1 = p;
  p = chars187.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start2;
    result = read_iana_token(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_encodingparm(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords186.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      part0 = read_encodingtype(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action185(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_valuetype(s, p, end) {
  let result;
  const start2 = p;
  let part0;
  const start1 = p;
  p = keywords190.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars109.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start2;
    result = read_x_name$2(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start2;
      result = read_iana_token(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_valuetypeparm(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords189.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      part0 = read_valuetype(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action188(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_languageparm(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords191.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      part0 = read_Language_Tag(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action94(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_context(s, p, end) {
  let result;
  const start0 = p;
  result = read_x_name$2(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_contextparm(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = keywords193.match(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      part0 = read_context(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action192(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_predefined_param(s, p, end) {
  let result;
  const start0 = p;
  result = read_encodingparm(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_valuetypeparm(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_languageparm(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start0;
        result = read_contextparm(s, p, end);
        p = state.at;
      }
    }
  }
  state.at = p;
  return result;
}

function read_quoted_string(s, p, end) {
  let result;
  let part0;
  p = matchRange(s, p, end, 34, 34, expected14);
  if (p >= 0) {
    const start1 = p;
    p = chars43.scan(s, p, end);
    if (p >= 0) part0 = s.slice(start1, p);
    if (p >= 0) {
      p = matchRange(s, p, end, 34, 34, expected14);
      if (p >= 0) {
        result = part0;
      }
    }
  }
  state.at = p;
  return result;
}

function read_ptext(s, p, end) {
  let result;
  const start0 = p;
  p = chars44.scan(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_param_value$2(s, p, end) {
  let result;
  const start0 = p;
  result = read_quoted_string(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_ptext(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_param$2(s, p, end) {
  let result;
  const start9 = p;
  result = read_predefined_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start9;
    const start2 = p;
    let part0, part1;
    const start4 = p;
    const explaining3 = state.explaining;
    state.explaining = false;
    p = keywords194.match(s, p, end);
    state.explaining = explaining3;
    p = p < 0 ? start4 : -1;
    if (p >= 0) {
      part0 = read_name$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 61, 61, expected13);
        if (p >= 0) {
          let count5 = 0,
            item6,
            list7;
          for (; ; count5++) {
            const start8 = p;
            if (count5 > 0) {
              p = matchRange(s, p, end, 44, 44, expected116);
            }
            if (p >= 0) {
              item6 = read_param_value$2(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = start8;
              break;
            }
            list7 = append(list7, item6);
          }
          part1 = list7 ?? [];
          if (count5 < 1) p = -1;
          if (p >= 0) {
            result = action135(s, start2, p, part0, part1);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line_head$2(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  let part5;
  part5 = read_group(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 46, 46, expected4);
    if (p >= 0) {
      part0 = part5;
    }
  }
  if (p < 0) {
    p = start4;
    part0 = null;
  }
  if (p >= 0) {
    part1 = read_name$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      let count6 = 0,
        item7,
        list8;
      for (; ; count6++) {
        const start10 = p;
        let part9;
        p = matchRange(s, p, end, 59, 59, expected10);
        if (p >= 0) {
          part9 = read_param$2(s, p, end);
          p = state.at;
          if (p >= 0) {
            item7 = part9;
          }
        }
        if (p < 0) {
          p = start10;
          break;
        }
        list8 = append(list8, item7);
      }
      part2 = list8 ?? [];
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          result = action2(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line$2(s, p, end) {
  let result;
  let part0;
  part0 = read_line_head$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = end;
    fail(p, expected137);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_date$2(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 45, 45, expected103);
    if (p < 0) {
      p = start4;
    }
    if (p >= 0) {
      part1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start5 = p;
        p = matchRange(s, p, end, 45, 45, expected103);
        if (p < 0) {
          p = start5;
        }
        if (p >= 0) {
          part2 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action150(s, start3, p, part0, part1, part2);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_list$2(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_date$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function skip_date(s, p, end) {
  p = skip_year(s, p, end);
  if (p >= 0) {
    const start0 = p;
    p = matchRange(s, p, end, 45, 45, expected103);
    if (p < 0) {
      p = start0;
    }
    if (p >= 0) {
      p = skip_month(s, p, end);
      if (p >= 0) {
        const start1 = p;
        p = matchRange(s, p, end, 45, 45, expected103);
        if (p < 0) {
          p = start1;
        }
        if (p >= 0) {
          p = skip_day(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_whole_item(s, p, end) {
  const start2 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    p = chars196.match(s, p, end);
  }
  if (p < 0) {
    p = start2;
    p = skip_hour(s, p, end);
    if (p >= 0) {
      const start0 = p;
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p < 0) {
        p = start0;
      }
      if (p >= 0) {
        p = skip_minute(s, p, end);
        if (p >= 0) {
          const start1 = p;
          p = matchRange(s, p, end, 58, 58, expected17);
          if (p < 0) {
            p = start1;
          }
          if (p >= 0) {
            p = skip_second(s, p, end);
            if (p >= 0) {
              if (chars88.isAt(s, p, end)) p = -1;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_next_item(s, p, end) {
  const start4 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    p = chars196.match(s, p, end);
  }
  if (p < 0) {
    p = start4;
    p = skip_hour(s, p, end);
    if (p >= 0) {
      const start0 = p;
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p < 0) {
        p = start0;
      }
      if (p >= 0) {
        p = skip_minute(s, p, end);
        if (p >= 0) {
          p = matchRange(s, p, end, 58, 58, expected17);
          if (p >= 0) {
            p = skip_second(s, p, end);
          }
        }
      }
    }
    if (p < 0) {
      p = start4;
      p = skip_hour(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          p = skip_minute(s, p, end);
          if (p >= 0) {
            p = skip_second(s, p, end);
          }
        }
      }
      if (p < 0) {
        p = start4;
        p = skip_hour(s, p, end);
        if (p >= 0) {
          p = skip_minute(s, p, end);
          if (p >= 0) {
            p = skip_second(s, p, end);
            if (p >= 0) {
              const start3 = p;
              p = matchRange(s, p, end, 46, 46, expected4);
              if (p < 0) {
                p = start3;
                p = matchRange(s, p, end, 44, 44, expected116);
                if (p >= 0) {
                  const start2 = p;
                  const explaining1 = state.explaining;
                  state.explaining = false;
                  p = skip_whole_item(s, p, end);
                  state.explaining = explaining1;
                  p = p < 0 ? start2 : -1;
                }
              }
            }
          }
        }
      }
    }
  }
  return p;
}

function read_time_secfrac(s, p, end) {
  let result;
  let part0;
  const start3 = p;
  p = matchRange(s, p, end, 44, 44, expected116);
  if (p >= 0) {
    const start2 = p;
    const explaining1 = state.explaining;
    state.explaining = false;
    p = skip_next_item(s, p, end);
    state.explaining = explaining1;
    p = p < 0 ? start2 : -1;
  }
  if (p < 0) {
    p = start3;
    p = matchRange(s, p, end, 46, 46, expected4);
  }
  if (p >= 0) {
    const start4 = p;
    const start5 = p;
    p = chars88.scan(s, p, end);
    if (p === start5) p = -1;
    if (p >= 0) part0 = s.slice(start4, p);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_time_numzone(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  p = chars55.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    part1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start5 = p;
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p < 0) {
        p = start5;
      }
      if (p >= 0) {
        part2 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action147(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time$2(s, p, end) {
  let result;
  const start5 = p;
  let part0, part1, part2, part3, part4;
  part0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start6 = p;
    p = matchRange(s, p, end, 58, 58, expected17);
    if (p < 0) {
      p = start6;
    }
    if (p >= 0) {
      part1 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start7 = p;
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p < 0) {
          p = start7;
        }
        if (p >= 0) {
          part2 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            const start8 = p;
            part3 = read_time_secfrac(s, p, end);
            p = state.at;
            if (p < 0) {
              p = start8;
              part3 = null;
            }
            if (p >= 0) {
              const start9 = p;
              const start11 = p;
              const start10 = p;
              p = chars197.match(s, p, end);
              if (p >= 0) part4 = s.slice(start10, p);
              if (p < 0) {
                p = start11;
                part4 = read_time_numzone(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = start9;
                part4 = null;
              }
              if (p >= 0) {
                result = action195(s, start5, p, part0, part1, part2, part3, part4);
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_list$2(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_time$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_time$2(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_date$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = chars196.match(s, p, end);
    if (p >= 0) {
      part1 = read_time$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action149(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time_list$2(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_date_time$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_or_date_time(s, p, end) {
  let result;
  const start2 = p;
  result = read_date_time$2(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start2;
    const start1 = p;
    let part0;
    part0 = read_date$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action151(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_text_value(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars169.scan(s, p, end);
    const start1 = p;
    const start2 = p;
    p = keywords198.match(s, p, end);
    if (p < 0) {
      p = start2;
      p = keywords171.match(s, p, end);
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_param_for_NAME(s, p, end) {
  let result;
  const start0 = p;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_value_for_PROFILE(s, p, end) {
  let result;
  const start0 = p;
  p = keywords182.match(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function skip_userinfo$2(s, p, end) {
  for (;;) {
    p = chars19.scan(s, p, end);
    const start0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_IPvFuture$2(s, p, end) {
  p = chars30.match(s, p, end);
  if (p >= 0) {
    const start0 = p;
    p = chars25.scan(s, p, end);
    if (p === start0) p = -1;
    if (p >= 0) {
      p = matchRange(s, p, end, 46, 46, expected4);
      if (p >= 0) {
        const start1 = p;
        p = chars31.scan(s, p, end);
        if (p === start1) p = -1;
      }
    }
  }
  return p;
}

function skip_IP_literal$2(s, p, end) {
  p = matchRange(s, p, end, 91, 91, expected24);
  if (p >= 0) {
    const start0 = p;
    p = skip_IPv6address(s, p, end);
    if (p < 0) {
      p = start0;
      p = skip_IPvFuture$2(s, p, end);
    }
    if (p >= 0) {
      p = matchRange(s, p, end, 93, 93, expected32);
    }
  }
  return p;
}

function skip_reg_name$2(s, p, end) {
  for (;;) {
    p = chars33.scan(s, p, end);
    const start0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_host$2(s, p, end) {
  const start3 = p;
  p = skip_IP_literal$2(s, p, end);
  if (p < 0) {
    p = start3;
    p = skip_IPv4address(s, p, end);
    if (p >= 0) {
      const start1 = p;
      const explaining0 = state.explaining;
      state.explaining = false;
      const start2 = p;
      p = chars33.match(s, p, end);
      if (p < 0) {
        p = start2;
        p = skip_pct_encoded(s, p, end);
      }
      state.explaining = explaining0;
      p = p < 0 ? start1 : -1;
    }
    if (p < 0) {
      p = start3;
      p = skip_reg_name$2(s, p, end);
    }
  }
  return p;
}

function skip_authority$2(s, p, end) {
  const start0 = p;
  p = skip_userinfo$2(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 64, 64, expected23);
  }
  if (p < 0) {
    p = start0;
  }
  if (p >= 0) {
    p = skip_host$2(s, p, end);
    if (p >= 0) {
      const start1 = p;
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p >= 0) {
        p = skip_port(s, p, end);
      }
      if (p < 0) {
        p = start1;
      }
    }
  }
  return p;
}

function skip_path_abempty$2(s, p, end) {
  const start0 = p;
  p = matchRange(s, p, end, 47, 47, expected35);
  if (p >= 0) {
    for (;;) {
      p = chars36.scan(s, p, end);
      const start1 = p;
      p = skip_pct_encoded(s, p, end);
      if (p < 0) {
        p = start1;
        break;
      }
    }
  }
  if (p < 0) {
    p = start0;
  }
  return p;
}

function skip_segment_nz$2(s, p, end) {
  const start1 = p;
  for (;;) {
    p = chars37.scan(s, p, end);
    const start0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start1) p = -1;
  return p;
}

function skip_path_absolute$2(s, p, end) {
  p = matchRange(s, p, end, 47, 47, expected35);
  if (p >= 0) {
    const start0 = p;
    p = skip_segment_nz$2(s, p, end);
    if (p >= 0) {
      const start1 = p;
      p = matchRange(s, p, end, 47, 47, expected35);
      if (p >= 0) {
        for (;;) {
          p = chars36.scan(s, p, end);
          const start2 = p;
          p = skip_pct_encoded(s, p, end);
          if (p < 0) {
            p = start2;
            break;
          }
        }
      }
      if (p < 0) {
        p = start1;
      }
    }
    if (p < 0) {
      p = start0;
    }
  }
  return p;
}

function skip_path_rootless$2(s, p, end) {
  p = skip_segment_nz$2(s, p, end);
  if (p >= 0) {
    const start0 = p;
    p = matchRange(s, p, end, 47, 47, expected35);
    if (p >= 0) {
      for (;;) {
        p = chars36.scan(s, p, end);
        const start1 = p;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = start1;
          break;
        }
      }
    }
    if (p < 0) {
      p = start0;
    }
  }
  return p;
}

function skip_hier_part$2(s, p, end) {
  const start0 = p;
  p = keywords18.match(s, p, end);
  if (p >= 0) {
    p = skip_authority$2(s, p, end);
    if (p >= 0) {
      p = skip_path_abempty$2(s, p, end);
    }
  }
  if (p < 0) {
    p = start0;
    p = skip_path_absolute$2(s, p, end);
    if (p < 0) {
      p = start0;
      p = skip_path_rootless$2(s, p, end);
      if (p < 0) {
        p = start0;
        p = skip_path_empty(s, p, end);
      }
    }
  }
  return p;
}

function skip_query$2(s, p, end) {
  for (;;) {
    p = chars39.scan(s, p, end);
    const start0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function read_URI$2(s, p, end) {
  let result;
  const start0 = p;
  p = skip_scheme(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 58, 58, expected17);
    if (p >= 0) {
      p = skip_hier_part$2(s, p, end);
      if (p >= 0) {
        const start1 = p;
        p = matchRange(s, p, end, 63, 63, expected38);
        if (p >= 0) {
          p = skip_query$2(s, p, end);
        }
        if (p < 0) {
          p = start1;
        }
        if (p >= 0) {
          const start2 = p;
          p = matchRange(s, p, end, 35, 35, expected40);
          if (p >= 0) {
            p = skip_query$2(s, p, end);
          }
          if (p < 0) {
            p = start2;
          }
        }
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_source_param(s, p, end) {
  let result;
  const start20 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords200.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start20;
    let part6, part7, part8;
    const start9 = p;
    p = keywords201.match(s, p, end);
    if (p >= 0) part6 = s.slice(start9, p);
    if (p >= 0) {
      const start10 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part7 = s.slice(start10, p);
      if (p >= 0) {
        part8 = read_context(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start20;
      let part11, part12, part13;
      part11 = read_x_name$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start14 = p;
        p = matchRange(s, p, end, 61, 61, expected13);
        if (p >= 0) part12 = s.slice(start14, p);
        if (p >= 0) {
          let count15 = 0,
            item16,
            list17;
          for (; ; count15++) {
            const start19 = p;
            const start18 = p;
            p = chars44.match(s, p, end);
            if (p >= 0) item16 = s.slice(start18, p);
            if (p < 0) {
              p = start19;
              break;
            }
            list17 = append(list17, item16);
          }
          part13 = list17 ?? [];
          if (p >= 0) {
            result = [part11, part12, part13];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_SOURCE(s, p, end) {
  let result;
  result = read_source_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_text_param(s, p, end) {
  let result;
  const start15 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords202.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start15;
    let part6, part7, part8;
    const start9 = p;
    p = keywords203.match(s, p, end);
    if (p >= 0) part6 = s.slice(start9, p);
    if (p >= 0) {
      const start10 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part7 = s.slice(start10, p);
      if (p >= 0) {
        part8 = read_Language_Tag(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start15;
      let part11, part12, part13;
      part11 = read_x_name$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start14 = p;
        p = matchRange(s, p, end, 61, 61, expected13);
        if (p >= 0) part12 = s.slice(start14, p);
        if (p >= 0) {
          part13 = read_param_value$2(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = [part11, part12, part13];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_FN(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_n_value(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; count0 < 5; count0++) {
    const start7 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      let count3 = 0,
        item4,
        list5;
      for (; ; count3++) {
        const start6 = p;
        if (count3 > 0) {
          p = matchRange(s, p, end, 44, 44, expected116);
        }
        if (p >= 0) {
          item4 = read_text_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start6;
          break;
        }
        list5 = append(list5, item4);
      }
      item1 = list5 ?? [];
      if (count3 < 1) p = -1;
    }
    if (p < 0) {
      p = start7;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_text_value_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      item1 = read_text_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_text_values(s, p, end) {
  let result;
  result = read_text_value_list(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_base64(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars204.scan(s, p, end);
  p -= (p - start1) % 4;
  if (p >= 0) {
    const start2 = p;
    const start9 = p;
    let count3 = 0;
    for (; count3 < 3; count3++) {
      const start5 = p;
      p = chars204.match(s, p, end);
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (count3 < 3) p = -1;
    if (p >= 0) {
      p = matchRange(s, p, end, 61, 61, expected13);
    }
    if (p < 0) {
      p = start9;
      let count6 = 0;
      for (; count6 < 2; count6++) {
        const start8 = p;
        p = chars204.match(s, p, end);
        if (p < 0) {
          p = start8;
          break;
        }
      }
      if (count6 < 2) p = -1;
      if (p >= 0) {
        p = keywords205.match(s, p, end);
      }
    }
    if (p < 0) {
      p = start2;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_binary_value(s, p, end) {
  let result;
  result = read_base64(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_img_inline_param(s, p, end) {
  let result;
  const start17 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords206.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start17;
    let part6, part7, part8;
    const start9 = p;
    p = keywords207.match(s, p, end);
    if (p >= 0) part6 = s.slice(start9, p);
    if (p >= 0) {
      const start10 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part7 = s.slice(start10, p);
      if (p >= 0) {
        const start11 = p;
        p = chars187.match(s, p, end);
        if (p >= 0) part8 = s.slice(start11, p);
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start17;
      let part12, part13, part14;
      const start15 = p;
      p = keywords208.match(s, p, end);
      if (p >= 0) part12 = s.slice(start15, p);
      if (p >= 0) {
        const start16 = p;
        p = matchRange(s, p, end, 61, 61, expected13);
        if (p >= 0) part13 = s.slice(start16, p);
        if (p >= 0) {
          part14 = read_param_value$2(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = [part12, part13, part14];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_img_refer_param(s, p, end) {
  let result;
  const start11 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords200.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start11;
    let part6, part7, part8;
    const start9 = p;
    p = keywords208.match(s, p, end);
    if (p >= 0) part6 = s.slice(start9, p);
    if (p >= 0) {
      const start10 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part7 = s.slice(start10, p);
      if (p >= 0) {
        part8 = read_param_value$2(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_PHOTO(s, p, end) {
  let result;
  const start0 = p;
  result = read_img_inline_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_img_refer_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_date_value(s, p, end) {
  let result;
  result = read_date$2(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_date_time_value(s, p, end) {
  let result;
  result = read_date_time$2(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_BDAY(s, p, end) {
  let result;
  const start13 = p;
  let part0, part1, part2, part3;
  const start4 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    const start5 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start5, p);
    if (p >= 0) {
      const start6 = p;
      p = keywords209.match(s, p, end);
      if (p >= 0) part2 = s.slice(start6, p);
      if (p >= 0) {
        if (chars8.isAt(s, p, end)) p = -1;
        part3 = undefined;
        if (p >= 0) {
          result = [part0, part1, part2, part3];
        }
      }
    }
  }
  if (p < 0) {
    p = start13;
    let part7, part8, part9;
    const start10 = p;
    p = keywords199.match(s, p, end);
    if (p >= 0) part7 = s.slice(start10, p);
    if (p >= 0) {
      const start11 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part8 = s.slice(start11, p);
      if (p >= 0) {
        const start12 = p;
        p = keywords210.match(s, p, end);
        if (p >= 0) part9 = s.slice(start12, p);
        if (p >= 0) {
          result = [part7, part8, part9];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_adr_value(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; count0 < 7; count0++) {
    const start7 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      let count3 = 0,
        item4,
        list5;
      for (; ; count3++) {
        const start6 = p;
        if (count3 > 0) {
          p = matchRange(s, p, end, 44, 44, expected116);
        }
        if (p >= 0) {
          item4 = read_text_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start6;
          break;
        }
        list5 = append(list5, item4);
      }
      item1 = list5 ?? [];
      if (count3 < 1) p = -1;
    }
    if (p < 0) {
      p = start7;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_adr_type(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1;
  const start2 = p;
  p = keywords211.match(s, p, end);
  if (p >= 0) part0 = s.slice(start2, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    part1 = undefined;
    if (p >= 0) {
      result = [part0, part1];
    }
  }
  if (p < 0) {
    p = start3;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      result = read_x_name$2(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_adr_param(s, p, end) {
  let result;
  const start9 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords208.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      let count5 = 0,
        item6,
        list7;
      for (; ; count5++) {
        const start8 = p;
        if (count5 > 0) {
          p = matchRange(s, p, end, 44, 44, expected116);
        }
        if (p >= 0) {
          item6 = read_adr_type(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start8;
          break;
        }
        list7 = append(list7, item6);
      }
      part2 = list7 ?? [];
      if (count5 < 1) p = -1;
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start9;
    result = read_text_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_param_for_ADR(s, p, end) {
  let result;
  const start0 = p;
  result = read_adr_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_text_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_phone_number_value(s, p, end) {
  let result;
  result = read_text_value(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_tel_type(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1;
  const start2 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) part0 = s.slice(start2, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    part1 = undefined;
    if (p >= 0) {
      result = [part0, part1];
    }
  }
  if (p < 0) {
    p = start3;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      result = read_x_name$2(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_tel_param(s, p, end) {
  let result;
  let part0, part1, part2;
  const start3 = p;
  p = keywords208.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      let count5 = 0,
        item6,
        list7;
      for (; ; count5++) {
        const start8 = p;
        if (count5 > 0) {
          p = matchRange(s, p, end, 44, 44, expected116);
        }
        if (p >= 0) {
          item6 = read_tel_type(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start8;
          break;
        }
        list7 = append(list7, item6);
      }
      part2 = list7 ?? [];
      if (count5 < 1) p = -1;
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_TEL(s, p, end) {
  let result;
  result = read_tel_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_email_type(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1;
  const start2 = p;
  p = keywords213.match(s, p, end);
  if (p >= 0) part0 = s.slice(start2, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    part1 = undefined;
    if (p >= 0) {
      result = [part0, part1];
    }
  }
  if (p < 0) {
    p = start3;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      result = read_x_name$2(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_email_param(s, p, end) {
  let result;
  let part0, part1, part2, part3;
  const start4 = p;
  p = keywords208.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    const start5 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start5, p);
    if (p >= 0) {
      part2 = read_email_type(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start6 = p;
        let part7, part8;
        const start9 = p;
        p = matchRange(s, p, end, 44, 44, expected116);
        if (p >= 0) part7 = s.slice(start9, p);
        if (p >= 0) {
          const start10 = p;
          p = keywords214.match(s, p, end);
          if (p >= 0) part8 = s.slice(start10, p);
          if (p >= 0) {
            part3 = [part7, part8];
          }
        }
        if (p < 0) {
          p = start6;
          part3 = null;
        }
        if (p >= 0) {
          result = [part0, part1, part2, part3];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_EMAIL(s, p, end) {
  let result;
  result = read_email_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_utc_offset_value(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  p = chars215.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    part1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p >= 0) {
        part2 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action147(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_TZ(s, p, end) {
  let result;
  const start7 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords202.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start7;
    const start6 = p;
    if (p >= 0) result = s.slice(start6, p);
  }
  state.at = p;
  return result;
}

function read_value_for_GEO(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_float(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 59, 59, expected10);
    if (p >= 0) {
      part1 = read_float(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action216(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_agent_inline_value(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars169.scan(s, p, end);
    const start1 = p;
    const start2 = p;
    p = keywords198.match(s, p, end);
    if (p < 0) {
      p = start2;
      p = keywords171.match(s, p, end);
      if (p < 0) {
        p = start2;
        p = keywords217.match(s, p, end);
      }
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_agent_refer_param(s, p, end) {
  let result;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords200.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_AGENT(s, p, end) {
  let result;
  const start6 = p;
  result = read_agent_refer_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start6;
    let part0, part1, part2;
    const start3 = p;
    p = keywords199.match(s, p, end);
    if (p >= 0) part0 = s.slice(start3, p);
    if (p >= 0) {
      const start4 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part1 = s.slice(start4, p);
      if (p >= 0) {
        const start5 = p;
        p = keywords202.match(s, p, end);
        if (p >= 0) part2 = s.slice(start5, p);
        if (p >= 0) {
          result = [part0, part1, part2];
        }
      }
    }
    if (p < 0) {
      p = start6;
      result = read_param_for_NAME(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_org_value(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      item1 = read_text_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_param_for_REV(s, p, end) {
  let result;
  const start14 = p;
  let part0, part1, part2, part3;
  const start4 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    const start5 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start5, p);
    if (p >= 0) {
      const start6 = p;
      p = keywords209.match(s, p, end);
      if (p >= 0) part2 = s.slice(start6, p);
      if (p >= 0) {
        if (chars8.isAt(s, p, end)) p = -1;
        part3 = undefined;
        if (p >= 0) {
          result = [part0, part1, part2, part3];
        }
      }
    }
  }
  if (p < 0) {
    p = start14;
    const start7 = p;
    let part8, part9, part10;
    const start11 = p;
    p = keywords199.match(s, p, end);
    if (p >= 0) part8 = s.slice(start11, p);
    if (p >= 0) {
      const start12 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part9 = s.slice(start12, p);
      if (p >= 0) {
        const start13 = p;
        p = keywords210.match(s, p, end);
        if (p >= 0) part10 = s.slice(start13, p);
        if (p >= 0) {
          result = [part8, part9, part10];
        }
      }
    }
    if (p < 0) {
      p = start7;
      result = null;
    }
  }
  state.at = p;
  return result;
}

function read_snd_inline_param(s, p, end) {
  let result;
  const start22 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords206.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start22;
    let part6, part7, part8;
    const start9 = p;
    p = keywords207.match(s, p, end);
    if (p >= 0) part6 = s.slice(start9, p);
    if (p >= 0) {
      const start10 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part7 = s.slice(start10, p);
      if (p >= 0) {
        const start11 = p;
        p = chars187.match(s, p, end);
        if (p >= 0) part8 = s.slice(start11, p);
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start22;
      let part12, part13, part14;
      const start15 = p;
      p = keywords208.match(s, p, end);
      if (p >= 0) part12 = s.slice(start15, p);
      if (p >= 0) {
        const start16 = p;
        p = matchRange(s, p, end, 61, 61, expected13);
        if (p >= 0) part13 = s.slice(start16, p);
        if (p >= 0) {
          let count17 = 0,
            item18,
            list19;
          for (; ; count17++) {
            const start21 = p;
            const start20 = p;
            p = chars44.match(s, p, end);
            if (p >= 0) item18 = s.slice(start20, p);
            if (p < 0) {
              p = start21;
              break;
            }
            list19 = append(list19, item18);
          }
          part14 = list19 ?? [];
          if (p >= 0) {
            result = [part12, part13, part14];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_snd_refer_param(s, p, end) {
  let result;
  const start16 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords200.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start16;
    let part6, part7, part8;
    const start9 = p;
    p = keywords208.match(s, p, end);
    if (p >= 0) part6 = s.slice(start9, p);
    if (p >= 0) {
      const start10 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part7 = s.slice(start10, p);
      if (p >= 0) {
        let count11 = 0,
          item12,
          list13;
        for (; ; count11++) {
          const start15 = p;
          const start14 = p;
          p = chars44.match(s, p, end);
          if (p >= 0) item12 = s.slice(start14, p);
          if (p < 0) {
            p = start15;
            break;
          }
          list13 = append(list13, item12);
        }
        part8 = list13 ?? [];
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_SOUND(s, p, end) {
  let result;
  const start0 = p;
  result = read_snd_inline_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_snd_refer_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_param_for_UID(s, p, end) {
  let result;
  let part0, part1, part2;
  const start3 = p;
  p = keywords208.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      part2 = read_iana_token(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start5;
        part2 = read_x_name$2(s, p, end);
        p = state.at;
      }
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_value_for_CLASS(s, p, end) {
  let result;
  const start2 = p;
  let part0;
  const start1 = p;
  p = keywords218.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  if (p < 0) {
    p = start2;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start2;
      result = read_x_name$2(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_keytype(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1;
  const start2 = p;
  p = keywords219.match(s, p, end);
  if (p >= 0) part0 = s.slice(start2, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    part1 = undefined;
    if (p >= 0) {
      result = [part0, part1];
    }
  }
  if (p < 0) {
    p = start3;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      result = read_x_name$2(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_key_txt_param(s, p, end) {
  let result;
  let part0, part1, part2;
  const start3 = p;
  p = keywords208.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      part2 = read_keytype(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_key_bin_param(s, p, end) {
  let result;
  const start17 = p;
  let part0, part1, part2;
  const start3 = p;
  p = keywords199.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords206.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  if (p < 0) {
    p = start17;
    let part6, part7, part8;
    const start9 = p;
    p = keywords208.match(s, p, end);
    if (p >= 0) part6 = s.slice(start9, p);
    if (p >= 0) {
      const start10 = p;
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) part7 = s.slice(start10, p);
      if (p >= 0) {
        part8 = read_keytype(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start17;
      let part11, part12, part13;
      const start14 = p;
      p = keywords207.match(s, p, end);
      if (p >= 0) part11 = s.slice(start14, p);
      if (p >= 0) {
        const start15 = p;
        p = matchRange(s, p, end, 61, 61, expected13);
        if (p >= 0) part12 = s.slice(start15, p);
        if (p >= 0) {
          const start16 = p;
          p = chars187.match(s, p, end);
          if (p >= 0) part13 = s.slice(start16, p);
          if (p >= 0) {
            result = [part11, part12, part13];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_KEY(s, p, end) {
  let result;
  const start6 = p;
  result = read_key_txt_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start6;
    result = read_key_bin_param(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start6;
      let part0, part1, part2;
      const start3 = p;
      p = keywords199.match(s, p, end);
      if (p >= 0) part0 = s.slice(start3, p);
      if (p >= 0) {
        const start4 = p;
        p = matchRange(s, p, end, 61, 61, expected13);
        if (p >= 0) part1 = s.slice(start4, p);
        if (p >= 0) {
          const start5 = p;
          p = keywords202.match(s, p, end);
          if (p >= 0) part2 = s.slice(start5, p);
          if (p >= 0) {
            result = [part0, part1, part2];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_FBURL(s, p, end) {
  let result;
  let part0, part1, part2;
  const start3 = p;
  p = keywords208.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      p = keywords214.match(s, p, end);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_impp_type(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1;
  const start2 = p;
  p = keywords220.match(s, p, end);
  if (p >= 0) part0 = s.slice(start2, p);
  if (p >= 0) {
    if (chars8.isAt(s, p, end)) p = -1;
    part1 = undefined;
    if (p >= 0) {
      result = [part0, part1];
    }
  }
  if (p < 0) {
    p = start3;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      result = read_x_name$2(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_impp_param(s, p, end) {
  let result;
  let part0, part1, part2;
  const start3 = p;
  p = keywords208.match(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    const start4 = p;
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) part1 = s.slice(start4, p);
    if (p >= 0) {
      let count5 = 0,
        item6,
        list7;
      for (; ; count5++) {
        const start8 = p;
        if (count5 > 0) {
          p = matchRange(s, p, end, 44, 44, expected116);
        }
        if (p >= 0) {
          item6 = read_impp_type(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start8;
          break;
        }
        list7 = append(list7, item6);
      }
      part2 = list7 ?? [];
      if (count5 < 1) p = -1;
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_IMPP(s, p, end) {
  let result;
  result = read_impp_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function skip_ws(s, p, end) {
  const start0 = p;
  p = chars221.scan(s, p, end);
  if (p === start0) p = -1;
  return p;
}

function read_begin_line$3(s, p, end) {
  let result;
  const start0 = p;
  p = keywords181.match(s, p, end);
  if (p >= 0) {
    const start1 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = start1;
    }
    if (p >= 0) {
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p >= 0) {
        const start2 = p;
        p = skip_ws(s, p, end);
        if (p < 0) {
          p = start2;
        }
        if (p >= 0) {
          p = keywords182.match(s, p, end);
          if (p >= 0) {
            const start3 = p;
            p = skip_ws(s, p, end);
            if (p < 0) {
              p = start3;
            }
          }
        }
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_end_line$3(s, p, end) {
  let result;
  const start0 = p;
  p = keywords183.match(s, p, end);
  if (p >= 0) {
    const start1 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = start1;
    }
    if (p >= 0) {
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p >= 0) {
        const start2 = p;
        p = skip_ws(s, p, end);
        if (p < 0) {
          p = start2;
        }
        if (p >= 0) {
          p = keywords182.match(s, p, end);
          if (p >= 0) {
            const start3 = p;
            p = skip_ws(s, p, end);
            if (p < 0) {
              p = start3;
            }
          }
        }
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function skip_word(s, p, end) {
  const start2 = p;
  for (;;) {
    p = chars223.scan(s, p, end);
    const start0 = p;
    const start1 = p;
    p = keywords224.match(s, p, end);
    if (p < 0) {
      p = start1;
      p = chars225.match(s, p, end);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start2) p = -1;
  return p;
}

function read_groups(s, p, end) {
  let result;
  const start0 = p;
  p = skip_word(s, p, end);
  if (p >= 0) {
    let count1 = 0;
    for (; ; count1++) {
      const start3 = p;
      p = matchRange(s, p, end, 46, 46, expected4);
      if (p >= 0) {
        p = skip_word(s, p, end);
        if (p >= 0) {
          if (!chars226.isAt(s, p, end)) p = -1;
        }
      }
      if (p < 0) {
        p = start3;
        break;
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_word(s, p, end) {
  let result;
  const start0 = p;
  const start3 = p;
  for (;;) {
    p = chars223.scan(s, p, end);
    const start1 = p;
    const start2 = p;
    p = keywords224.match(s, p, end);
    if (p < 0) {
      p = start2;
      p = chars225.match(s, p, end);
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p === start3) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function skip_equals(s, p, end) {
  const start0 = p;
  p = skip_ws(s, p, end);
  if (p < 0) {
    p = start0;
  }
  if (p >= 0) {
    p = matchRange(s, p, end, 61, 61, expected13);
    if (p >= 0) {
      const start1 = p;
      p = skip_ws(s, p, end);
      if (p < 0) {
        p = start1;
      }
    }
  }
  return p;
}

function read_knowntype(s, p, end) {
  let result;
  let part0;
  const start1 = p;
  p = keywords228.match(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    const start3 = p;
    const explaining2 = state.explaining;
    state.explaining = false;
    p = skip_word(s, p, end);
    state.explaining = explaining2;
    p = p < 0 ? start3 : -1;
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_ptypeval(s, p, end) {
  let result;
  const start0 = p;
  result = read_knowntype(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_word(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_pvalueval(s, p, end) {
  let result;
  const start2 = p;
  const start0 = p;
  p = keywords229.match(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  if (p < 0) {
    p = start2;
    const start1 = p;
    p = keywords230.match(s, p, end);
    if (p >= 0) {
      p = skip_word(s, p, end);
    }
    if (p >= 0) result = s.slice(start1, p);
  }
  state.at = p;
  return result;
}

function read_pencodingval(s, p, end) {
  let result;
  const start2 = p;
  const start0 = p;
  p = keywords231.match(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  if (p < 0) {
    p = start2;
    const start1 = p;
    p = keywords230.match(s, p, end);
    if (p >= 0) {
      p = skip_word(s, p, end);
    }
    if (p >= 0) result = s.slice(start1, p);
  }
  state.at = p;
  return result;
}

function read_charsetval(s, p, end) {
  let result;
  const start0 = p;
  p = skip_token(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function skip_known_parameter(s, p, end) {
  p = keywords236.match(s, p, end);
  if (p >= 0) {
    p = skip_equals(s, p, end);
  }
  return p;
}

function read_param$3(s, p, end) {
  let result;
  const start20 = p;
  const start1 = p;
  let part0;
  p = keywords208.match(s, p, end);
  if (p >= 0) {
    p = skip_equals(s, p, end);
    if (p >= 0) {
      part0 = read_ptypeval(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action227(s, start1, p, part0);
      }
    }
  }
  if (p < 0) {
    p = start20;
    const start3 = p;
    let part2;
    p = keywords199.match(s, p, end);
    if (p >= 0) {
      p = skip_equals(s, p, end);
      if (p >= 0) {
        part2 = read_pvalueval(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action188(s, start3, p, part2);
        }
      }
    }
    if (p < 0) {
      p = start20;
      const start5 = p;
      let part4;
      p = keywords207.match(s, p, end);
      if (p >= 0) {
        p = skip_equals(s, p, end);
        if (p >= 0) {
          part4 = read_pencodingval(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action185(s, start5, p, part4);
          }
        }
      }
      if (p < 0) {
        p = start20;
        const start7 = p;
        let part6;
        p = keywords233.match(s, p, end);
        if (p >= 0) {
          p = skip_equals(s, p, end);
          if (p >= 0) {
            part6 = read_charsetval(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action232(s, start7, p, part6);
            }
          }
        }
        if (p < 0) {
          p = start20;
          const start9 = p;
          let part8;
          p = keywords203.match(s, p, end);
          if (p >= 0) {
            p = skip_equals(s, p, end);
            if (p >= 0) {
              part8 = read_Language_Tag(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = action234(s, start9, p, part8);
              }
            }
          }
          if (p < 0) {
            p = start20;
            const start12 = p;
            let part10, part11;
            const start14 = p;
            const explaining13 = state.explaining;
            state.explaining = false;
            p = skip_known_parameter(s, p, end);
            state.explaining = explaining13;
            p = p < 0 ? start14 : -1;
            if (p >= 0) {
              part10 = read_word(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = skip_equals(s, p, end);
                if (p >= 0) {
                  part11 = read_word(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    result = action235(s, start12, p, part10, part11);
                  }
                }
              }
            }
            if (p < 0) {
              p = start20;
              const start16 = p;
              let part15;
              const start17 = p;
              part15 = read_knowntype(s, p, end);
              p = state.at;
              if (p < 0) {
                p = start17;
                part15 = read_word(s, p, end);
                p = state.at;
              }
              if (p >= 0) {
                const start19 = p;
                const explaining18 = state.explaining;
                state.explaining = false;
                p = skip_equals(s, p, end);
                state.explaining = explaining18;
                p = p < 0 ? start19 : -1;
                if (p >= 0) {
                  result = action237(s, start16, p, part15);
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_paramlist(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start5 = p;
    if (count0 > 0) {
      const start3 = p;
      p = skip_ws(s, p, end);
      if (p < 0) {
        p = start3;
      }
      if (p >= 0) {
        p = matchRange(s, p, end, 59, 59, expected10);
        if (p >= 0) {
          const start4 = p;
          p = skip_ws(s, p, end);
          if (p < 0) {
            p = start4;
          }
        }
      }
    }
    if (p >= 0) {
      item1 = read_param$3(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start5;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_params(s, p, end) {
  let result;
  let part0;
  p = matchRange(s, p, end, 59, 59, expected10);
  if (p >= 0) {
    const start1 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = start1;
    }
    if (p >= 0) {
      part0 = read_paramlist(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = part0;
      }
    }
  }
  state.at = p;
  return result;
}

function read_line_head$3(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  let part5;
  part5 = read_groups(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 46, 46, expected4);
    if (p >= 0) {
      part0 = part5;
    }
  }
  if (p < 0) {
    p = start4;
    part0 = null;
  }
  if (p >= 0) {
    part1 = read_word(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start6 = p;
      part2 = read_params(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start6;
        part2 = null;
      }
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          result = action222(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line$3(s, p, end) {
  let result;
  let part0;
  part0 = read_line_head$3(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = end;
    fail(p, expected137);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function skip_hex_octet(s, p, end) {
  p = matchRange(s, p, end, 61, 61, expected239);
  if (p >= 0) {
    let count0 = 0;
    for (; count0 < 2; count0++) {
      const start2 = p;
      p = chars240.match(s, p, end);
      if (p < 0) {
        p = start2;
        break;
      }
    }
    if (count0 < 2) p = -1;
  }
  return p;
}

function read_quoted_printable(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars238.scan(s, p, end);
    const start1 = p;
    p = skip_hex_octet(s, p, end);
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_strnosemi(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars241.scan(s, p, end);
    const start1 = p;
    const start2 = p;
    p = keywords242.match(s, p, end);
    if (p < 0) {
      p = start2;
      p = chars243.match(s, p, end);
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_nameparts(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; count0 < 5; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      item1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_iso_offset(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  p = chars55.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    part1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start5 = p;
      let part6;
      const start7 = p;
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p < 0) {
        p = start7;
      }
      if (p >= 0) {
        part6 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          part2 = part6;
        }
      }
      if (p < 0) {
        p = start5;
        part2 = null;
      }
      if (p >= 0) {
        result = action147(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_iso_time(s, p, end) {
  let result;
  const start5 = p;
  let part0, part1, part2, part3, part4;
  part0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start6 = p;
    p = matchRange(s, p, end, 58, 58, expected17);
    if (p < 0) {
      p = start6;
    }
    if (p >= 0) {
      part1 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start7 = p;
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p < 0) {
          p = start7;
        }
        if (p >= 0) {
          part2 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            const start8 = p;
            part3 = read_time_secfrac(s, p, end);
            p = state.at;
            if (p < 0) {
              p = start8;
              part3 = null;
            }
            if (p >= 0) {
              const start9 = p;
              const start11 = p;
              const start10 = p;
              p = matchRange(s, p, end, 90, 90, expected245);
              if (p >= 0) part4 = s.slice(start10, p);
              if (p < 0) {
                p = start11;
                part4 = read_iso_offset(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = start9;
                part4 = null;
              }
              if (p >= 0) {
                result = action195(s, start5, p, part0, part1, part2, part3, part4);
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_iso_moment(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_date$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start3 = p;
    let part4;
    p = matchRange(s, p, end, 84, 84, expected244);
    if (p >= 0) {
      part4 = read_iso_time(s, p, end);
      p = state.at;
      if (p >= 0) {
        part1 = part4;
      }
    }
    if (p < 0) {
      p = start3;
      part1 = null;
    }
    if (p >= 0) {
      result = action149(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_addressparts(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; count0 < 7; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      item1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_value_for_GEO$2(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_float(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 44, 44, expected116);
    if (p >= 0) {
      part1 = read_float(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action216(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_orgparts(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      item1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function skip__(s, p, end) {
  p = chars247.scan(s, p, end);
  return p;
}

function skip_name_part(s, p, end) {
  const start0 = p;
  p = chars248.scan(s, p, end);
  if (p === start0) p = -1;
  return p;
}

function read_name_part(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars248.scan(s, p, end);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_param_name$2(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars256.scan(s, p, end);
    const start1 = p;
    const start2 = p;
    p = keywords242.match(s, p, end);
    if (p < 0) {
      p = start2;
      p = chars257.match(s, p, end);
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function skip_inner_quote(s, p, end) {
  p = matchRange(s, p, end, 34, 34, expected162);
  if (p >= 0) {
    const start1 = p;
    const explaining0 = state.explaining;
    state.explaining = false;
    p = skip__(s, p, end);
    if (p >= 0) {
      p = chars260.match(s, p, end);
    }
    state.explaining = explaining0;
    p = p < 0 ? start1 : -1;
  }
  return p;
}

function skip_opening_quote(s, p, end) {
  p = chars259.match(s, p, end);
  if (p >= 0) {
    p = skip__(s, p, end);
    if (p >= 0) {
      p = skip_inner_quote(s, p, end);
    }
  }
  return p;
}

function read_param_value$3(s, p, end) {
  let result;
  const start11 = p;
  let part0;
  p = skip__(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 34, 34, expected162);
    if (p >= 0) {
      const start1 = p;
      for (;;) {
        p = chars258.scan(s, p, end);
        const start2 = p;
        const start5 = p;
        const start4 = p;
        const explaining3 = state.explaining;
        state.explaining = false;
        p = skip_opening_quote(s, p, end);
        state.explaining = explaining3;
        p = p < 0 ? start4 : -1;
        if (p >= 0) {
          p = chars259.match(s, p, end);
        }
        if (p < 0) {
          p = start5;
          p = skip_inner_quote(s, p, end);
        }
        if (p < 0) {
          p = start2;
          break;
        }
      }
      if (p >= 0) part0 = s.slice(start1, p);
      if (p >= 0) {
        p = matchRange(s, p, end, 34, 34, expected162);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            result = part0;
          }
        }
      }
    }
  }
  if (p < 0) {
    p = start11;
    const start6 = p;
    p = keywords261.match(s, p, end);
    if (p >= 0) {
      const start7 = p;
      p = chars262.scan(s, p, end);
      if (p === start7) p = -1;
      if (p >= 0) {
        if (!chars255.isAt(s, p, end)) p = -1;
      }
    }
    if (p >= 0) result = s.slice(start6, p);
    if (p < 0) {
      p = start11;
      const start8 = p;
      for (;;) {
        p = chars263.scan(s, p, end);
        const start9 = p;
        const start10 = p;
        p = keywords242.match(s, p, end);
        if (p < 0) {
          p = start10;
          p = chars264.match(s, p, end);
        }
        if (p < 0) {
          p = start9;
          break;
        }
      }
      if (p >= 0) result = s.slice(start8, p);
    }
  }
  state.at = p;
  return result;
}

function read_param$4(s, p, end) {
  let result;
  const start20 = p;
  const start1 = p;
  let part0;
  p = keywords250.match(s, p, end);
  if (p >= 0) {
    let count2 = 0;
    for (; ; count2++) {
      const start5 = p;
      const start4 = p;
      p = chars251.scan(s, p, end);
      if (p === start4) p = -1;
      if (p >= 0) {
        p = matchRange(s, p, end, 61, 61, expected13);
        if (p >= 0) {
          p = chars252.scan(s, p, end);
          if (p >= 0) {
            p = matchRange(s, p, end, 44, 44, expected116);
          }
        }
      }
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (p >= 0) {
      const start6 = p;
      p = chars253.scan(s, p, end);
      if (p >= 0) part0 = s.slice(start6, p);
      if (p >= 0) {
        p = matchRange(s, p, end, 41, 41, expected254);
        if (p >= 0) {
          if (!chars255.isAt(s, p, end)) p = -1;
          if (p >= 0) {
            result = action249(s, start1, p, part0);
          }
        }
      }
    }
  }
  if (p < 0) {
    p = start20;
    const start9 = p;
    let part7, part8;
    part7 = read_param_name$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = matchRange(s, p, end, 61, 61, expected13);
      if (p >= 0) {
        let count10 = 0,
          item11,
          list12;
        for (; ; count10++) {
          const start13 = p;
          if (count10 > 0) {
            p = matchRange(s, p, end, 44, 44, expected116);
          }
          if (p >= 0) {
            item11 = read_param_value$3(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start13;
            break;
          }
          list12 = append(list12, item11);
        }
        part8 = list12 ?? [];
        if (count10 < 1) p = -1;
        if (p >= 0) {
          result = action135(s, start9, p, part7, part8);
        }
      }
    }
    if (p < 0) {
      p = start20;
      const start15 = p;
      let part14;
      let count16 = 0,
        item17,
        list18;
      for (; ; count16++) {
        const start19 = p;
        if (count16 > 0) {
          p = matchRange(s, p, end, 44, 44, expected116);
        }
        if (p >= 0) {
          item17 = read_param_value$3(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start19;
          break;
        }
        list18 = append(list18, item17);
      }
      part14 = list18 ?? [];
      if (count16 < 1) p = -1;
      if (p >= 0) {
        result = action265(s, start15, p, part14);
      }
    }
  }
  state.at = p;
  return result;
}

function read_rest(s, p, end) {
  let result;
  const start0 = p;
  p = end;
  fail(p, expected137);
  if (p >= 0) {
    result = action266(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_line$4(s, p, end) {
  let result;
  const start4 = p;
  let part0, part1, part2, part3;
  p = skip__(s, p, end);
  if (p >= 0) {
    const start5 = p;
    let count6 = 0;
    for (; ; count6++) {
      const start8 = p;
      p = skip_name_part(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 46, 46, expected4);
      }
      if (p < 0) {
        p = start8;
        break;
      }
    }
    if (p >= 0) part0 = s.slice(start5, p);
    if (p >= 0) {
      part1 = read_name_part(s, p, end);
      p = state.at;
      if (p >= 0) {
        let count9 = 0,
          item10,
          list11;
        for (; ; count9++) {
          const start13 = p;
          let part12;
          p = matchRange(s, p, end, 59, 59, expected10);
          if (p >= 0) {
            part12 = read_param$4(s, p, end);
            p = state.at;
            if (p >= 0) {
              item10 = part12;
            }
          }
          if (p < 0) {
            p = start13;
            break;
          }
          list11 = append(list11, item10);
        }
        part2 = list11 ?? [];
        if (p >= 0) {
          p = matchRange(s, p, end, 58, 58, expected17);
          if (p >= 0) {
            part3 = read_rest(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action246(s, start4, p, part0, part1, part2, part3);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function skip_lead(s, p, end) {
  p = chars268.scan(s, p, end);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start3 = p;
      const start2 = p;
      p = chars8.scan(s, p, end);
      if (p === start2) p = -1;
      if (p >= 0) {
        p = matchRange(s, p, end, 46, 46, expected4);
      }
      if (p < 0) {
        p = start3;
        break;
      }
    }
  }
  return p;
}

function skip_frame_params(s, p, end) {
  p = skip__(s, p, end);
  if (p >= 0) {
    const start0 = p;
    p = matchRange(s, p, end, 59, 59, expected10);
    if (p >= 0) {
      p = chars269.scan(s, p, end);
    }
    if (p < 0) {
      p = start0;
    }
  }
  return p;
}

function skip_trail(s, p, end) {
  p = chars270.scan(s, p, end);
  return p;
}

function read_begin(s, p, end) {
  let result;
  const start0 = p;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords181.match(s, p, end);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            p = keywords182.match(s, p, end);
            if (p >= 0) {
              p = skip_trail(s, p, end);
              if (p >= 0) {
                result = action267(s, start0, p);
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function skip_begin(s, p, end) {
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords181.match(s, p, end);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            p = keywords182.match(s, p, end);
            if (p >= 0) {
              p = skip_trail(s, p, end);
            }
          }
        }
      }
    }
  }
  return p;
}

function read_end(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords183.match(s, p, end);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            p = keywords182.match(s, p, end);
            if (p >= 0) {
              const start6 = p;
              const start2 = p;
              p = skip_trail(s, p, end);
              if (p >= 0) {
                if (chars273.isAt(s, p, end)) p = -1;
                if (p >= 0) {
                  part0 = action272(s, start2, p);
                }
              }
              if (p < 0) {
                p = start6;
                let part3;
                const start5 = p;
                const explaining4 = state.explaining;
                state.explaining = false;
                p = skip_begin(s, p, end);
                if (p >= 0) {
                  if (chars273.isAt(s, p, end)) p = -1;
                }
                state.explaining = explaining4;
                p = p >= 0 ? start5 : -1;
                if (p >= 0) {
                  part3 = read_rest(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    part0 = part3;
                  }
                }
              }
              if (p >= 0) {
                result = action271(s, start1, p, part0);
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_agent(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords275.match(s, p, end);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            const start2 = p;
            let part3;
            const start5 = p;
            const explaining4 = state.explaining;
            state.explaining = false;
            p = skip_begin(s, p, end);
            if (p >= 0) {
              if (chars273.isAt(s, p, end)) p = -1;
            }
            state.explaining = explaining4;
            p = p >= 0 ? start5 : -1;
            if (p >= 0) {
              part3 = read_rest(s, p, end);
              p = state.at;
              if (p >= 0) {
                part0 = part3;
              }
            }
            if (p < 0) {
              p = start2;
              part0 = null;
            }
            if (p >= 0) {
              result = action274(s, start1, p, part0);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_version(s, p, end) {
  let result;
  let part0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords276.match(s, p, end);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            const start1 = p;
            p = end;
            fail(p, expected137);
            if (p >= 0) part0 = s.slice(start1, p);
            if (p >= 0) {
              result = part0;
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_components(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start10 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      let count3 = 0,
        item4,
        list5;
      for (; ; count3++) {
        const start9 = p;
        if (count3 > 0) {
          p = matchRange(s, p, end, 44, 44, expected116);
        }
        if (p >= 0) {
          const start6 = p;
          for (;;) {
            p = chars277.scan(s, p, end);
            const start7 = p;
            const start8 = p;
            p = matchRange(s, p, end, 92, 92, expected278);
            if (p >= 0) {
              p = matchRange(s, p, end, 0, 65535, expected137);
            }
            if (p < 0) {
              p = start8;
              p = chars279.match(s, p, end);
            }
            if (p < 0) {
              p = start7;
              break;
            }
          }
          if (p >= 0) item4 = s.slice(start6, p);
        }
        if (p < 0) {
          p = start9;
          break;
        }
        list5 = append(list5, item4);
      }
      item1 = list5 ?? [];
      if (count3 < 1) p = -1;
    }
    if (p < 0) {
      p = start10;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_fields(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start6 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      const start3 = p;
      for (;;) {
        p = chars280.scan(s, p, end);
        const start4 = p;
        const start5 = p;
        p = matchRange(s, p, end, 92, 92, expected278);
        if (p >= 0) {
          p = matchRange(s, p, end, 0, 65535, expected137);
        }
        if (p < 0) {
          p = start5;
          p = chars281.match(s, p, end);
        }
        if (p < 0) {
          p = start4;
          break;
        }
      }
      if (p >= 0) item1 = s.slice(start3, p);
    }
    if (p < 0) {
      p = start6;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start6 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 44, 44, expected116);
    }
    if (p >= 0) {
      const start3 = p;
      for (;;) {
        p = chars282.scan(s, p, end);
        const start4 = p;
        const start5 = p;
        p = matchRange(s, p, end, 92, 92, expected278);
        if (p >= 0) {
          p = matchRange(s, p, end, 0, 65535, expected137);
        }
        if (p < 0) {
          p = start5;
          p = chars283.match(s, p, end);
        }
        if (p < 0) {
          p = start4;
          break;
        }
      }
      if (p >= 0) item1 = s.slice(start3, p);
    }
    if (p < 0) {
      p = start6;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_leading_name(s, p, end) {
  let result;
  let part0;
  let count1 = 0;
  for (; ; count1++) {
    const start4 = p;
    const start3 = p;
    p = chars8.scan(s, p, end);
    if (p === start3) p = -1;
    if (p >= 0) {
      p = matchRange(s, p, end, 46, 46, expected4);
    }
    if (p < 0) {
      p = start4;
      break;
    }
  }
  if (p >= 0) {
    const start5 = p;
    const start6 = p;
    p = chars8.scan(s, p, end);
    if (p === start6) p = -1;
    if (p >= 0) part0 = s.slice(start5, p);
    if (p >= 0) {
      p = matchRange(s, p, end, 58, 59, expected284);
      if (p >= 0) {
        p = end;
        fail(p, expected137);
        if (p >= 0) {
          result = part0;
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_open_quote(s, p, end) {
  let result;
  let part0, part1, part2, part3;
  let count4 = 0,
    item5,
    list6;
  for (; ; count4++) {
    const start8 = p;
    const start7 = p;
    p = chars285.match(s, p, end);
    if (p >= 0) item5 = s.slice(start7, p);
    if (p < 0) {
      p = start8;
      break;
    }
    list6 = append(list6, item5);
  }
  part0 = list6 ?? [];
  if (p >= 0) {
    let count9 = 0,
      item10,
      list11;
    for (; ; count9++) {
      const start28 = p;
      let part12, part13, part14, part15;
      const start16 = p;
      p = matchRange(s, p, end, 34, 34, expected162);
      if (p >= 0) part12 = s.slice(start16, p);
      if (p >= 0) {
        let count17 = 0,
          item18,
          list19;
        for (; ; count17++) {
          const start21 = p;
          const start20 = p;
          p = chars286.match(s, p, end);
          if (p >= 0) item18 = s.slice(start20, p);
          if (p < 0) {
            p = start21;
            break;
          }
          list19 = append(list19, item18);
        }
        part13 = list19 ?? [];
        if (p >= 0) {
          const start22 = p;
          p = matchRange(s, p, end, 34, 34, expected162);
          if (p >= 0) part14 = s.slice(start22, p);
          if (p >= 0) {
            let count23 = 0,
              item24,
              list25;
            for (; ; count23++) {
              const start27 = p;
              const start26 = p;
              p = chars285.match(s, p, end);
              if (p >= 0) item24 = s.slice(start26, p);
              if (p < 0) {
                p = start27;
                break;
              }
              list25 = append(list25, item24);
            }
            part15 = list25 ?? [];
            if (p >= 0) {
              item10 = [part12, part13, part14, part15];
            }
          }
        }
      }
      if (p < 0) {
        p = start28;
        break;
      }
      list11 = append(list11, item10);
    }
    part1 = list11 ?? [];
    if (p >= 0) {
      const start29 = p;
      p = matchRange(s, p, end, 34, 34, expected162);
      if (p >= 0) part2 = s.slice(start29, p);
      if (p >= 0) {
        let count30 = 0,
          item31,
          list32;
        for (; ; count30++) {
          const start34 = p;
          const start33 = p;
          p = chars286.match(s, p, end);
          if (p >= 0) item31 = s.slice(start33, p);
          if (p < 0) {
            p = start34;
            break;
          }
          list32 = append(list32, item31);
        }
        part3 = list32 ?? [];
        if (p >= 0) {
          result = [part0, part1, part2, part3];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_closing_quote(s, p, end) {
  let result;
  let part0, part1, part2, part3;
  let count4 = 0,
    item5,
    list6;
  for (; ; count4++) {
    const start8 = p;
    const start7 = p;
    p = chars286.match(s, p, end);
    if (p >= 0) item5 = s.slice(start7, p);
    if (p < 0) {
      p = start8;
      break;
    }
    list6 = append(list6, item5);
  }
  part0 = list6 ?? [];
  if (p >= 0) {
    const start9 = p;
    p = matchRange(s, p, end, 34, 34, expected162);
    if (p >= 0) part1 = s.slice(start9, p);
    if (p >= 0) {
      const start10 = p;
      p = chars260.match(s, p, end);
      if (p >= 0) part2 = s.slice(start10, p);
      if (p >= 0) {
        let count11 = 0,
          item12,
          list13;
        for (; ; count11++) {
          const start15 = p;
          const start14 = p;
          p = matchRange(s, p, end, 0, 65535, expected137);
          if (p >= 0) item12 = s.slice(start14, p);
          if (p < 0) {
            p = start15;
            break;
          }
          list13 = append(list13, item12);
        }
        part3 = list13 ?? [];
        if (p >= 0) {
          result = [part0, part1, part2, part3];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_legacy_fields(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start6 = p;
    if (count0 > 0) {
      p = matchRange(s, p, end, 59, 59, expected10);
    }
    if (p >= 0) {
      const start3 = p;
      for (;;) {
        p = chars280.scan(s, p, end);
        const start4 = p;
        const start5 = p;
        p = keywords242.match(s, p, end);
        if (p < 0) {
          p = start5;
          p = chars281.match(s, p, end);
        }
        if (p < 0) {
          p = start4;
          break;
        }
      }
      if (p >= 0) item1 = s.slice(start3, p);
    }
    if (p < 0) {
      p = start6;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_year$2(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 4; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected287);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 4) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_short_number(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected287);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 1) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_two_digits(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected287);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_date$4(s, p, end) {
  let result;
  const start26 = p;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_year$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 45, 47, expected284);
    if (p >= 0) {
      part1 = read_short_number(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 45, 47, expected284);
        if (p >= 0) {
          part2 = read_short_number(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action150(s, start3, p, part0, part1, part2);
          }
        }
      }
    }
  }
  if (p < 0) {
    p = start26;
    const start7 = p;
    let part4, part5, part6;
    part4 = read_year$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start8 = p;
      p = matchRange(s, p, end, 45, 45, expected103);
      if (p < 0) {
        p = start8;
      }
      if (p >= 0) {
        part5 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start9 = p;
          p = matchRange(s, p, end, 45, 45, expected103);
          if (p < 0) {
            p = start9;
          }
          if (p >= 0) {
            part6 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action150(s, start7, p, part4, part5, part6);
            }
          }
        }
      }
    }
    if (p < 0) {
      p = start26;
      const start12 = p;
      let part10, part11;
      part10 = read_year$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start13 = p;
        let part14;
        p = matchRange(s, p, end, 45, 45, expected103);
        if (p >= 0) {
          part14 = read_two_digits(s, p, end);
          p = state.at;
          if (p >= 0) {
            part11 = part14;
          }
        }
        if (p < 0) {
          p = start13;
          part11 = null;
        }
        if (p >= 0) {
          result = action139(s, start12, p, part10, part11);
        }
      }
      if (p < 0) {
        p = start26;
        const start17 = p;
        let part15, part16;
        p = keywords143.match(s, p, end);
        if (p >= 0) {
          let count18 = 0;
          for (; count18 < 3; count18++) {
            const start20 = p;
            p = matchRange(s, p, end, 45, 45, expected103);
            if (p < 0) {
              p = start20;
              break;
            }
          }
          if (p >= 0) {
            part15 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              const start21 = p;
              p = matchRange(s, p, end, 45, 45, expected103);
              if (p < 0) {
                p = start21;
              }
              if (p >= 0) {
                part16 = read_two_digits(s, p, end);
                p = state.at;
                if (p >= 0) {
                  result = action142(s, start17, p, part15, part16);
                }
              }
            }
          }
        }
        if (p < 0) {
          p = start26;
          const start23 = p;
          let part22;
          p = keywords143.match(s, p, end);
          if (p >= 0) {
            part22 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action288(s, start23, p, part22);
            }
          }
          if (p < 0) {
            p = start26;
            const start25 = p;
            let part24;
            p = keywords289.match(s, p, end);
            if (p >= 0) {
              part24 = read_two_digits(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = action144(s, start25, p, part24);
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_one_digit(s, p, end) {
  let result;
  const start0 = p;
  p = matchRange(s, p, end, 48, 57, expected287);
  if (p >= 0) {
    result = action140(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_offset(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  p = chars292.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    const start11 = p;
    let part5;
    part5 = read_one_digit(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start7 = p;
      const explaining6 = state.explaining;
      state.explaining = false;
      let count8 = 0;
      for (; count8 < 2; count8++) {
        const start10 = p;
        p = matchRange(s, p, end, 48, 57, expected287);
        if (p < 0) {
          p = start10;
          break;
        }
      }
      if (count8 < 2) p = -1;
      if (p >= 0) {
        if (chars88.isAt(s, p, end)) p = -1;
      }
      state.explaining = explaining6;
      p = p >= 0 ? start7 : -1;
      if (p >= 0) {
        part1 = part5;
      }
    }
    if (p < 0) {
      p = start11;
      part1 = read_short_number(s, p, end);
      p = state.at;
    }
    if (p >= 0) {
      const start12 = p;
      let part13;
      const start14 = p;
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p < 0) {
        p = start14;
      }
      if (p >= 0) {
        part13 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          part2 = part13;
        }
      }
      if (p < 0) {
        p = start12;
        part2 = null;
      }
      if (p >= 0) {
        result = action147(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time$3(s, p, end) {
  let result;
  const start36 = p;
  const start5 = p;
  let part0, part1, part2, part3, part4;
  part0 = read_short_number(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start6 = p;
    let part7;
    const start8 = p;
    p = matchRange(s, p, end, 58, 58, expected17);
    if (p < 0) {
      p = start8;
    }
    if (p >= 0) {
      part7 = read_two_digits(s, p, end);
      p = state.at;
      if (p >= 0) {
        part1 = part7;
      }
    }
    if (p < 0) {
      p = start6;
      part1 = null;
    }
    if (p >= 0) {
      const start9 = p;
      let part10;
      const start11 = p;
      p = matchRange(s, p, end, 58, 58, expected17);
      if (p < 0) {
        p = start11;
      }
      if (p >= 0) {
        part10 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          part2 = part10;
        }
      }
      if (p < 0) {
        p = start9;
        part2 = null;
      }
      if (p >= 0) {
        const start12 = p;
        let part13;
        p = chars291.match(s, p, end);
        if (p >= 0) {
          const start14 = p;
          const start15 = p;
          p = chars88.scan(s, p, end);
          if (p === start15) p = -1;
          if (p >= 0) part13 = s.slice(start14, p);
          if (p >= 0) {
            part3 = part13;
          }
        }
        if (p < 0) {
          p = start12;
          part3 = null;
        }
        if (p >= 0) {
          const start16 = p;
          let part17;
          p = skip__(s, p, end);
          if (p >= 0) {
            const start19 = p;
            const start18 = p;
            p = chars197.match(s, p, end);
            if (p >= 0) part17 = s.slice(start18, p);
            if (p < 0) {
              p = start19;
              part17 = read_offset(s, p, end);
              p = state.at;
            }
            if (p >= 0) {
              part4 = part17;
            }
          }
          if (p < 0) {
            p = start16;
            part4 = null;
          }
          if (p >= 0) {
            result = action195(s, start5, p, part0, part1, part2, part3, part4);
          }
        }
      }
    }
  }
  if (p < 0) {
    p = start36;
    const start22 = p;
    let part20, part21;
    p = keywords143.match(s, p, end);
    if (p >= 0) {
      part20 = read_two_digits(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start23 = p;
        const start25 = p;
        const start24 = p;
        p = chars197.match(s, p, end);
        if (p >= 0) part21 = s.slice(start24, p);
        if (p < 0) {
          p = start25;
          part21 = read_offset(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start23;
          part21 = null;
        }
        if (p >= 0) {
          result = action293(s, start22, p, part20, part21);
        }
      }
    }
    if (p < 0) {
      p = start36;
      const start29 = p;
      let part26, part27, part28;
      p = matchRange(s, p, end, 45, 45, expected103);
      if (p >= 0) {
        part26 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start30 = p;
          let part31;
          const start32 = p;
          p = matchRange(s, p, end, 58, 58, expected17);
          if (p < 0) {
            p = start32;
          }
          if (p >= 0) {
            part31 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              part27 = part31;
            }
          }
          if (p < 0) {
            p = start30;
            part27 = null;
          }
          if (p >= 0) {
            const start33 = p;
            const start35 = p;
            const start34 = p;
            p = chars197.match(s, p, end);
            if (p >= 0) part28 = s.slice(start34, p);
            if (p < 0) {
              p = start35;
              part28 = read_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = start33;
              part28 = null;
            }
            if (p >= 0) {
              result = action294(s, start29, p, part26, part27, part28);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_moment(s, p, end) {
  let result;
  const start7 = p;
  const start2 = p;
  let part0, part1;
  p = skip__(s, p, end);
  if (p >= 0) {
    part0 = read_date$4(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start3 = p;
      let part4;
      p = chars290.match(s, p, end);
      if (p >= 0) {
        part4 = read_time$3(s, p, end);
        p = state.at;
        if (p >= 0) {
          part1 = part4;
        }
      }
      if (p < 0) {
        p = start3;
        part1 = null;
      }
      if (p >= 0) {
        p = skip__(s, p, end);
        if (p >= 0) {
          result = action149(s, start2, p, part0, part1);
        }
      }
    }
  }
  if (p < 0) {
    p = start7;
    const start6 = p;
    let part5;
    p = skip__(s, p, end);
    if (p >= 0) {
      p = chars196.match(s, p, end);
      if (p >= 0) {
        part5 = read_time$3(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            result = action152(s, start6, p, part5);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_year_last_date(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  p = skip__(s, p, end);
  if (p >= 0) {
    part0 = read_short_number(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = matchRange(s, p, end, 45, 47, expected284);
      if (p >= 0) {
        part1 = read_short_number(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = matchRange(s, p, end, 45, 47, expected284);
          if (p >= 0) {
            part2 = read_year$2(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = skip__(s, p, end);
              if (p >= 0) {
                result = action295(s, start3, p, part0, part1, part2);
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_utc_offset$2(s, p, end) {
  let result;
  const start5 = p;
  let part0;
  p = skip__(s, p, end);
  if (p >= 0) {
    const start1 = p;
    p = keywords296.match(s, p, end);
    if (p < 0) {
      p = start1;
    }
    if (p >= 0) {
      part0 = read_offset(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = skip__(s, p, end);
        if (p >= 0) {
          result = part0;
        }
      }
    }
  }
  if (p < 0) {
    p = start5;
    const start4 = p;
    let part2, part3;
    p = skip__(s, p, end);
    if (p >= 0) {
      part2 = read_short_number(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected17);
        if (p >= 0) {
          part3 = read_two_digits(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              result = action297(s, start4, p, part2, part3);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_decimal(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars292.match(s, p, end);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars88.scan(s, p, end);
    if (p === start2) p = -1;
    if (p >= 0) {
      const start3 = p;
      p = matchRange(s, p, end, 46, 46, expected4);
      if (p >= 0) {
        const start4 = p;
        p = chars88.scan(s, p, end);
        if (p === start4) p = -1;
      }
      if (p < 0) {
        p = start3;
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_position(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  p = skip__(s, p, end);
  if (p >= 0) {
    part0 = read_decimal(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = skip__(s, p, end);
      if (p >= 0) {
        const start3 = p;
        p = matchRange(s, p, end, 92, 92, expected278);
        if (p < 0) {
          p = start3;
        }
        if (p >= 0) {
          p = chars298.match(s, p, end);
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              part1 = read_decimal(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = skip__(s, p, end);
                if (p >= 0) {
                  result = action216(s, start2, p, part0, part1);
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_base64$3(s, p, end) {
  let result;
  let part0;
  const start1 = p;
  p = chars299.scan(s, p, end);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    p = chars300.scan(s, p, end);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_base64_data_uri(s, p, end) {
  let result;
  const start0 = p;
  p = keywords301.match(s, p, end);
  if (p >= 0) {
    let count1 = 0;
    for (; ; count1++) {
      const start5 = p;
      const start4 = p;
      const explaining3 = state.explaining;
      state.explaining = false;
      p = keywords302.match(s, p, end);
      state.explaining = explaining3;
      p = p < 0 ? start4 : -1;
      if (p >= 0) {
        p = chars283.match(s, p, end);
      }
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (p >= 0) {
      p = keywords302.match(s, p, end);
      if (p >= 0) {
        p = end;
        fail(p, expected137);
        if (p >= 0) {
          result = action267(s, start0, p);
        }
      }
    }
  }
  state.at = p;
  return result;
}

export const vcard4: Productions<vcard4_nodes> = {
  begin_line: production("begin-line", read_begin_line),
  end_line: production("end-line", read_end_line),
  line: production("line", read_line),
  param: production("param", read_param),
  unknown_value: production("unknown-value", read_unknown_value),
  date_list: production("date-list", read_date_list),
  time_list: production("time-list", read_time_list),
  date_time_list: production("date-time-list", read_date_time_list),
  date_and_or_time_list: production("date-and-or-time-list", read_date_and_or_time_list),
  timestamp_list: production("timestamp-list", read_timestamp_list),
  boolean: production("boolean", read_boolean),
  integer_list: production("integer-list", read_integer_list),
  float_list: production("float-list", read_float_list),
  caret_text: production("caret-text", read_caret_text),
  xml_element: production("xml-element", read_xml_element),
  date: production("date", read_date),
  time: production("time", read_time),
  date_time: production("date-time", read_date_time),
  langtag_script: production("langtag-script", read_langtag_script),
  ADR_value: production("ADR-value", read_ADR_value),
  N_value: production("N-value", read_N_value),
  timestamp: production("timestamp", read_timestamp),
  gramgender_value: production("gramgender-value", read_gramgender_value),
  Language_Tag: production("Language-Tag", read_Language_Tag),
  text: production("text", read_text),
  URI: production("URI", read_URI),
  KIND_value: production("KIND-value", read_KIND_value),
  text_list: production("text-list", read_text_list),
  date_and_or_time: production("date-and-or-time", read_date_and_or_time),
  GENDER_value: production("GENDER-value", read_GENDER_value),
  utc_offset: production("utc-offset", read_utc_offset),
  ORG_value: production("ORG-value", read_ORG_value),
  CLIENTPIDMAP_value: production("CLIENTPIDMAP-value", read_CLIENTPIDMAP_value),
};

export const vcard3: Productions<vcard3_nodes> = {
  begin_line: production("begin-line", read_begin_line$2),
  end_line: production("end-line", read_end_line$2),
  line: production("line", read_line$2),
  param: production("param", read_param$2),
  value: production("value", read_unknown_value),
  date_list: production("date-list", read_date_list$2),
  time_list: production("time-list", read_time_list$2),
  date_time_list: production("date-time-list", read_date_time_list$2),
  boolean: production("boolean", read_boolean),
  integer_list: production("integer-list", read_integer_list),
  float_list: production("float-list", read_float_list),
  date_or_date_time: production("date-or-date-time", read_date_or_date_time),
  text_value: production("text-value", read_text_value),
  param_for_NAME: production("param-for-NAME", read_param_for_NAME),
  value_for_PROFILE: production("value-for-PROFILE", read_value_for_PROFILE),
  param_for_PROFILE: production("param-for-PROFILE", read_param_for_NAME),
  URI: production("URI", read_URI$2),
  param_for_SOURCE: production("param-for-SOURCE", read_param_for_SOURCE),
  param_for_FN: production("param-for-FN", read_param_for_FN),
  n_value: production("n-value", read_n_value),
  param_for_N: production("param-for-N", read_param_for_FN),
  text_values: production("text-values", read_text_values),
  param_for_NICKNAME: production("param-for-NICKNAME", read_param_for_FN),
  binary_value: production("binary-value", read_binary_value),
  param_for_PHOTO: production("param-for-PHOTO", read_param_for_PHOTO),
  date_value: production("date-value", read_date_value),
  date_time_value: production("date-time-value", read_date_time_value),
  param_for_BDAY: production("param-for-BDAY", read_param_for_BDAY),
  adr_value: production("adr-value", read_adr_value),
  param_for_ADR: production("param-for-ADR", read_param_for_ADR),
  param_for_LABEL: production("param-for-LABEL", read_param_for_ADR),
  phone_number_value: production("phone-number-value", read_phone_number_value),
  param_for_TEL: production("param-for-TEL", read_param_for_TEL),
  param_for_EMAIL: production("param-for-EMAIL", read_param_for_EMAIL),
  param_for_MAILER: production("param-for-MAILER", read_param_for_FN),
  utc_offset_value: production("utc-offset-value", read_utc_offset_value),
  param_for_TZ: production("param-for-TZ", read_param_for_TZ),
  value_for_GEO: production("value-for-GEO", read_value_for_GEO),
  param_for_GEO: production("param-for-GEO", read_param_for_NAME),
  param_for_TITLE: production("param-for-TITLE", read_param_for_FN),
  param_for_ROLE: production("param-for-ROLE", read_param_for_FN),
  param_for_LOGO: production("param-for-LOGO", read_param_for_PHOTO),
  agent_inline_value: production("agent-inline-value", read_agent_inline_value),
  param_for_AGENT: production("param-for-AGENT", read_param_for_AGENT),
  org_value: production("org-value", read_org_value),
  param_for_ORG: production("param-for-ORG", read_param_for_FN),
  param_for_CATEGORIES: production("param-for-CATEGORIES", read_param_for_FN),
  param_for_NOTE: production("param-for-NOTE", read_param_for_FN),
  param_for_PRODID: production("param-for-PRODID", read_param_for_NAME),
  param_for_REV: production("param-for-REV", read_param_for_REV),
  param_for_SORT_STRING: production("param-for-SORT-STRING", read_param_for_FN),
  param_for_SOUND: production("param-for-SOUND", read_param_for_SOUND),
  param_for_UID: production("param-for-UID", read_param_for_UID),
  param_for_URL: production("param-for-URL", read_param_for_NAME),
  value_for_CLASS: production("value-for-CLASS", read_value_for_CLASS),
  param_for_CLASS: production("param-for-CLASS", read_param_for_NAME),
  param_for_KEY: production("param-for-KEY", read_param_for_KEY),
  param_for_FBURL: production("param-for-FBURL", read_param_for_FBURL),
  param_for_CALADRURI: production("param-for-CALADRURI", read_param_for_FBURL),
  param_for_CALURI: production("param-for-CALURI", read_param_for_FBURL),
  param_for_CAPURI: production("param-for-CAPURI", read_param_for_FBURL),
  param_for_IMPP: production("param-for-IMPP", read_param_for_IMPP),
};

export const vcard21: Productions<vcard21_nodes> = {
  begin_line: production("begin-line", read_begin_line$3),
  end_line: production("end-line", read_end_line$3),
  line: production("line", read_line$3),
  param: production("param", read_param$3),
  quoted_printable: production("quoted-printable", read_quoted_printable),
  base64: production("base64", read_base64),
  word: production("word", read_word),
  value: production("value", read_unknown_value),
  nameparts: production("nameparts", read_nameparts),
  iso_moment: production("iso-moment", read_iso_moment),
  addressparts: production("addressparts", read_addressparts),
  iso_offset: production("iso-offset", read_iso_offset),
  value_for_GEO: production("value-for-GEO", read_value_for_GEO$2),
  orgparts: production("orgparts", read_orgparts),
  URI: production("URI", read_URI$2),
};

export const tolerant: Productions<tolerant_nodes> = {
  line: production("line", read_line$4),
  begin: production("begin", read_begin),
  end: production("end", read_end),
  agent: production("agent", read_agent),
  version: production("version", read_version),
  components: production("components", read_components),
  fields: production("fields", read_fields),
  list: production("list", read_list),
  leading_name: production("leading-name", read_leading_name),
  open_quote: production("open-quote", read_open_quote),
  closing_quote: production("closing-quote", read_closing_quote),
  legacy_fields: production("legacy-fields", read_legacy_fields),
  moment: production("moment", read_moment),
  year_last_date: production("year-last-date", read_year_last_date),
  utc_offset: production("utc-offset", read_utc_offset$2),
  position: production("position", read_position),
  base64: production("base64", read_base64$3),
  base64_data_uri: production("base64-data-uri", read_base64_data_uri),
};
