// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck
import { append, CharClass, Dispatch, fail, matchKeyword, production, state, type Production } from "./runtime.js";
import type { Nodes } from "./vcard4-cst.js";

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

const expected0 = ['"BEGIN:VCARD"'];
const expected1 = ['"END:VCARD"'];
const expected2 = ["any character"];
const dispatch3 = new Dispatch([
  "Aa",
  "Aa",
  "Cc",
  "Dd",
  "Ll",
  "Pp",
  "Pp",
  "Ss",
  "Ss",
  "Uu",
  "Aa",
  "Mm",
  "Ii",
  "Ll",
  "Cc",
  "Ll",
  "Vv",
  "Pp",
  "Pp",
  "Tt",
  "Gg",
  "Tt",
  "Ss",
  "Cc",
  "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
]);
const chars4 = new CharClass([
  [9, 9],
  [32, 126],
  [128, 65535],
]);
const expected5 = ["any character but a control"];
const expected6 = ['","'];
const expected7 = ['"TRUE"'];
const expected8 = ['"FALSE"'];
const expected9 = ['"^n"'];
const expected10 = ['"^^"'];
const expected11 = ['"^\'"'];
const action12 = (peg$input, peg$start, peg$end, name, attributes) => {
  return { name, attributes };
};
const expected13 = ['"<"'];
const expected14 = ['"/"'];
const expected15 = ['">"'];
const action16 = (peg$input, peg$start, peg$end, year, month) => {
  return { year, month };
};
const expected17 = ['"-"'];
const action18 = (peg$input, peg$start, peg$end, year, rest) => {
  return { year, rest };
};
const action19 = (peg$input, peg$start, peg$end, month, day) => {
  return { month, day };
};
const expected20 = ['"--"'];
const action21 = (peg$input, peg$start, peg$end, day) => {
  return { day };
};
const action22 = (peg$input, peg$start, peg$end, hour, rest, zone) => {
  return { hour, rest, zone };
};
const expected23 = ["an upper-case Z"];
const action24 = (peg$input, peg$start, peg$end, minute, second) => {
  return { minute, second };
};
const action25 = (peg$input, peg$start, peg$end, second) => {
  return { second };
};
const action26 = (peg$input, peg$start, peg$end, date, time) => {
  return { date, time };
};
const expected27 = ["an upper-case T"];
const action28 = (peg$input, peg$start, peg$end, old, added) => {
  return { old, added };
};
const expected29 = ['";"'];
const expected30 = ['"animate"'];
const expected31 = ['"common"'];
const expected32 = ['"feminine"'];
const expected33 = ['"inanimate"'];
const expected34 = ['"masculine"'];
const expected35 = ['"neuter"'];
const dispatch36 = new Dispatch(["Aa", "Cc", "Ff", "Ii", "Mm", "Nn"]);
const chars37 = new CharClass([
  [45, 45],
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected38 = ["a language of two to eight letters"];
const dispatch39 = new Dispatch([
  "Ee",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ss",
  "Ss",
  "Ss",
  "Aa",
  "Cc",
  "Nn",
  "Nn",
  "Zz",
  "Zz",
  "Zz",
  "Zz",
  "Zz",
]);
const chars40 = new CharClass([
  [9, 9],
  [32, 43],
  [45, 91],
  [93, 126],
  [128, 65535],
]);
const expected41 = ["text"];
const expected42 = ['":"'];
const expected43 = ['"?"'];
const expected44 = ['"#"'];
const expected45 = ['"VCARD"'];
const expected46 = ['"individual"'];
const expected47 = ['"group"'];
const expected48 = ['"org"'];
const expected49 = ['"location"'];
const dispatch50 = new Dispatch([
  "Aa",
  "Dd",
  "GILOgilo",
  "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
  "Xx",
]);
const action51 = (peg$input, peg$start, peg$end, date) => {
  return { date };
};
const action52 = (peg$input, peg$start, peg$end, time) => {
  return { time };
};
const action53 = (peg$input, peg$start, peg$end, sex, identity) => {
  return { sex, identity };
};
const chars54 = new CharClass([
  [70, 70],
  [77, 79],
  [85, 85],
  [102, 102],
  [109, 111],
  [117, 117],
]);
const expected55 = ["one of M, F, O, N and U"];
const action56 = (peg$input, peg$start, peg$end, sign, hour, minute) => {
  return { sign, hour, minute };
};
const chars57 = new CharClass([
  [43, 43],
  [45, 45],
]);
const expected58 = ["a sign"];
const action59 = (peg$input, peg$start, peg$end, sourceId, uri) => {
  return { sourceId, uri };
};
const chars60 = new CharClass([[48, 57]]);
const expected61 = ["a digit"];
const expected62 = ['"4.0"'];
const action63 = (peg$input, peg$start, peg$end, group, name, params) => {
  return { group, name, params, valueStart: { start: peg$start, end: peg$end }.end };
};
const expected64 = ['"."'];
const action65 = (peg$input, peg$start, peg$end, uri) => {
  return parameter("author", [uri], { start: peg$start, end: peg$end });
};
const expected66 = ['"AUTHOR"'];
const expected67 = ['"="'];
const expected68 = ["a double quote"];
const action69 = (peg$input, peg$start, peg$end, value) => {
  return parameter("author-name", [value], { start: peg$start, end: peg$end });
};
const expected70 = ['"AUTHOR-NAME"'];
const action71 = (peg$input, peg$start, peg$end, value) => {
  return parameter("created", [value], { start: peg$start, end: peg$end });
};
const expected72 = ['"CREATED"'];
const action73 = (peg$input, peg$start, peg$end, value) => {
  return parameter("derived", [value], { start: peg$start, end: peg$end });
};
const expected74 = ['"DERIVED"'];
const expected75 = ['"true"'];
const expected76 = ['"false"'];
const action77 = (peg$input, peg$start, peg$end, value) => {
  return parameter("label", [value], { start: peg$start, end: peg$end });
};
const expected78 = ['"LABEL"'];
const action79 = (peg$input, peg$start, peg$end, value) => {
  return parameter("phonetic", [value], { start: peg$start, end: peg$end });
};
const expected80 = ['"PHONETIC="'];
const action81 = (peg$input, peg$start, peg$end, value) => {
  return parameter("prop-id", [value], { start: peg$start, end: peg$end });
};
const expected82 = ['"PROP-ID"'];
const chars83 = new CharClass([
  [45, 45],
  [48, 57],
  [65, 90],
  [95, 95],
  [97, 122],
]);
const expected84 = ["a letter", "a digit", '"-"', '"_"'];
const action85 = (peg$input, peg$start, peg$end, value) => {
  return parameter("script", [value], { start: peg$start, end: peg$end });
};
const expected86 = ['"SCRIPT="'];
const chars87 = new CharClass([
  [65, 90],
  [97, 122],
]);
const expected88 = ["a letter"];
const action89 = (peg$input, peg$start, peg$end, value) => {
  return parameter("service-type", [value], { start: peg$start, end: peg$end });
};
const expected90 = ['"SERVICE-TYPE"'];
const action91 = (peg$input, peg$start, peg$end, value) => {
  return parameter("username", [value], { start: peg$start, end: peg$end });
};
const expected92 = ['"USERNAME"'];
const action93 = (peg$input, peg$start, peg$end, value) => {
  return parameter("altid", [value], { start: peg$start, end: peg$end });
};
const expected94 = ['"ALTID="'];
const action95 = (peg$input, peg$start, peg$end, value) => {
  return parameter("mediatype", [value], { start: peg$start, end: peg$end });
};
const expected96 = ['"MEDIATYPE="'];
const action97 = (peg$input, peg$start, peg$end, value) => {
  return parameter("index", [value], { start: peg$start, end: peg$end });
};
const expected98 = ['"INDEX="'];
const action99 = (peg$input, peg$start, peg$end, value) => {
  return parameter("level", [value], { start: peg$start, end: peg$end });
};
const expected100 = ['"LEVEL="'];
const expected101 = ['"beginner"'];
const expected102 = ['"average"'];
const expected103 = ['"expert"'];
const expected104 = ['"high"'];
const expected105 = ['"medium"'];
const expected106 = ['"low"'];
const dispatch107 = new Dispatch(["Bb", "Aa", "Ee", "Hh", "Mm", "Ll"]);
const action108 = (peg$input, peg$start, peg$end, value) => {
  return parameter("cc", [value], { start: peg$start, end: peg$end });
};
const expected109 = ['"CC="'];
const action110 = (peg$input, peg$start, peg$end, tag) => {
  return parameter("language", [tag], { start: peg$start, end: peg$end });
};
const expected111 = ['"LANGUAGE="'];
const action112 = (peg$input, peg$start, peg$end, type) => {
  return parameter("value", [type], { start: peg$start, end: peg$end });
};
const expected113 = ['"VALUE="'];
const action114 = (peg$input, peg$start, peg$end, value) => {
  return parameter("pref", [value], { start: peg$start, end: peg$end });
};
const expected115 = ['"PREF="'];
const action116 = (peg$input, peg$start, peg$end, values) => {
  return parameter("pid", values, { start: peg$start, end: peg$end });
};
const expected117 = ['"PID="'];
const action118 = (peg$input, peg$start, peg$end, values) => {
  return parameter("type", values, { start: peg$start, end: peg$end });
};
const expected119 = ['"TYPE="'];
const action120 = (peg$input, peg$start, peg$end, uri) => {
  return parameter("geo", [uri], { start: peg$start, end: peg$end });
};
const expected121 = ['"GEO="'];
const action122 = (peg$input, peg$start, peg$end, value) => {
  return parameter("tz", [value], { start: peg$start, end: peg$end });
};
const expected123 = ['"TZ="'];
const action124 = (peg$input, peg$start, peg$end, values) => {
  return parameter("sort-as", values, { start: peg$start, end: peg$end });
};
const expected125 = ['"SORT-AS="'];
const action126 = (peg$input, peg$start, peg$end, value) => {
  return parameter("calscale", [value], { start: peg$start, end: peg$end });
};
const expected127 = ['"CALSCALE="'];
const action128 = (peg$input, peg$start, peg$end, name, values) => {
  return parameter(name, values, { start: peg$start, end: peg$end });
};
const expected129 = ['"AUTHOR="'];
const expected130 = ['"AUTHOR-NAME="'];
const expected131 = ['"CREATED="'];
const expected132 = ['"DERIVED="'];
const expected133 = ['"LABEL="'];
const expected134 = ['"PROP-ID="'];
const expected135 = ['"SERVICE-TYPE="'];
const expected136 = ['"USERNAME="'];
const dispatch137 = new Dispatch([
  "Aa",
  "Aa",
  "Cc",
  "Dd",
  "Ll",
  "Pp",
  "Pp",
  "Ss",
  "Ss",
  "Uu",
  "Aa",
  "Mm",
  "Ii",
  "Ll",
  "Cc",
  "Ll",
  "Vv",
  "Pp",
  "Pp",
  "Tt",
  "Gg",
  "Tt",
  "Ss",
  "Cc",
]);
const action138 = (peg$input, peg$start, peg$end) => {
  return digits(peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const chars139 = new CharClass([
  [9, 10],
  [13, 13],
  [32, 32],
]);
const expected140 = ["another character"];
const chars141 = new CharClass([
  [65, 90],
  [95, 95],
  [97, 122],
  [192, 65535],
]);
const chars142 = new CharClass([
  [45, 46],
  [48, 58],
  [65, 90],
  [95, 95],
  [97, 122],
  [183, 65535],
]);
const action143 = (peg$input, peg$start, peg$end, name, value) => {
  return { name, value };
};
const expected144 = ['"""'];
const chars145 = new CharClass([
  [0, 33],
  [35, 59],
  [61, 65535],
]);
const expected146 = ['"\'"'];
const chars147 = new CharClass([
  [0, 38],
  [40, 59],
  [61, 65535],
]);
const expected148 = ["a four-digit year"];
const expected149 = ["a two-digit month"];
const expected150 = ["a two-digit day"];
const expected151 = ["a two-digit hour"];
const expected152 = ["a two-digit minute"];
const expected153 = ["a two-digit second"];
const action154 = (peg$input, peg$start, peg$end, year, month, day) => {
  return { year, month, day };
};
const chars155 = new CharClass([
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected156 = ["a subtag"];
const action157 = (peg$input, peg$start, peg$end, pobox, ext, street, locality, region, code, country) => {
  return [pobox, ext, street, locality, region, code, country];
};
const action158 = (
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
const action159 = (peg$input, peg$start, peg$end, hour, minute, second, zone) => {
  return { hour, minute, second, zone };
};
const expected160 = ["a letter, digit or hyphen"];
const chars161 = new CharClass([
  [88, 88],
  [120, 120],
]);
const expected162 = ["a scheme, such as https"];
const chars163 = new CharClass([
  [43, 43],
  [45, 46],
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected164 = ['"//"'];
const chars165 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 59],
  [61, 61],
  [63, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const expected166 = ["a character allowed in a URI"];
const expected167 = ['"application"'];
const expected168 = ['"device"'];
const chars169 = new CharClass([
  [9, 9],
  [32, 43],
  [45, 58],
  [60, 91],
  [93, 126],
  [128, 65535],
]);
const expected170 = ["a name"];
const chars171 = new CharClass([
  [78, 78],
  [110, 110],
]);
const dispatch172 = new Dispatch([
  "Ss",
  "Kk",
  "Ff",
  "Nn",
  "Nn",
  "Nn",
  "Pp",
  "Bb",
  "Aa",
  "Gg",
  "Aa",
  "Tt",
  "Ee",
  "Ii",
  "Ll",
  "Tt",
  "Gg",
  "Tt",
  "Rr",
  "Ll",
  "Oo",
  "Mm",
  "Rr",
  "Cc",
  "Pp",
  "Rr",
  "Ss",
  "Uu",
  "Cc",
  "Uu",
  "Kk",
  "Ff",
  "Cc",
  "Cc",
  "Xx",
]);
const chars173 = new CharClass([
  [9, 9],
  [32, 33],
  [35, 126],
  [128, 65535],
]);
const expected174 = ["a character of the quoted value"];
const chars175 = new CharClass([
  [9, 9],
  [32, 33],
  [35, 43],
  [45, 57],
  [60, 126],
  [128, 65535],
]);
const expected176 = ["a character of the parameter value"];
const expected177 = ['"ipa"'];
const expected178 = ['"piny"'];
const expected179 = ['"jyut"'];
const expected180 = ['"script"'];
const expected181 = ["a value type"];
const dispatch182 = new Dispatch(["Tt", "Uu", "Dd", "Dd", "Dd", "Tt", "Tt", "Bb", "Ii", "Ff", "Uu", "Ll"]);
const expected183 = ["a number from 1 to 100"];
const expected184 = ["a type"];
const dispatch185 = new Dispatch([
  "HWhw",
  "ACDEFKMNPSacdefkmnps",
  "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
  "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
  "Xx",
]);
const expected186 = ['"gregorian"'];
const chars187 = new CharClass([
  [48, 57],
  [65, 87],
  [89, 90],
  [97, 119],
  [121, 122],
]);
const expected188 = ['"@"'];
const chars189 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 59],
  [61, 61],
  [64, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const expected190 = ["a character allowed in a URI", '"/"'];
const expected191 = ["a percent escape, such as %20"];
const chars192 = new CharClass([
  [48, 57],
  [65, 70],
  [97, 102],
]);
const chars193 = new CharClass([
  [33, 33],
  [35, 36],
  [38, 38],
  [43, 43],
  [45, 46],
  [48, 57],
  [65, 90],
  [94, 95],
  [97, 122],
]);
const expected194 = ["a media type, such as image/png"];
const dispatch195 = new Dispatch([
  "Cc",
  "Aa",
  "Ff",
  "Mm",
  "Cc",
  "Cc",
  "Cc",
  "Nn",
  "Cc",
  "Pp",
  "Ss",
  "Ss",
  "Kk",
  "Mm",
  "Cc",
  "Dd",
  "Ss",
  "Mm",
  "Aa",
  "Ee",
]);
const chars196 = new CharClass([
  [0, 12],
  [14, 65535],
]);
const dispatch197 = new Dispatch(["Tt", "Tt", "Vv", "Ff", "Cc", "Vv", "Pp"]);
const chars198 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 46],
  [48, 59],
  [61, 61],
  [65, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const chars199 = new CharClass([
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
]);
const expected200 = ["a port number"];
const chars201 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 46],
  [48, 59],
  [61, 61],
  [64, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const chars202 = new CharClass([
  [33, 33],
  [35, 39],
  [42, 43],
  [45, 46],
  [48, 57],
  [65, 90],
  [95, 126],
]);
const expected203 = ["an attribute of the media type"];
const chars204 = new CharClass([
  [33, 33],
  [35, 38],
  [42, 43],
  [45, 46],
  [48, 57],
  [65, 90],
  [94, 126],
]);
const chars205 = new CharClass([
  [9, 9],
  [32, 33],
  [35, 93],
  [95, 126],
]);
const expected206 = ['"^"'];
const chars207 = new CharClass([
  [9, 9],
  [32, 33],
  [35, 38],
  [40, 126],
]);
const expected208 = ['"["'];
const expected209 = ['"]"'];
const expected210 = ['"::"'];
const dispatch211 = new Dispatch([
  "0123456789ABCDEFabcdef",
  ":",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
]);
const chars212 = new CharClass([
  [86, 86],
  [118, 118],
]);
const expected213 = ['"v"'];
const expected214 = ["a hexadecimal digit"];
const expected215 = ["a character allowed in a URI", '":"'];
const expected216 = ["a number from 0 to 255"];
const dispatch217 = new Dispatch(["2", "2", "1", "123456789", "0123456789"]);

function read_begin_line(s, p, end) {
  let result;
  const match0 = matchKeyword(s, p, end, "BEGIN:VCARD");
  if (match0) {
    result = match0 === 1 ? "BEGIN:VCARD" : s.slice(p, p + 11);
    p += 11;
  } else p = fail(p, expected0);
  state.at = p;
  return result;
}

function read_end_line(s, p, end) {
  let result;
  const match0 = matchKeyword(s, p, end, "END:VCARD");
  if (match0) {
    result = match0 === 1 ? "END:VCARD" : s.slice(p, p + 9);
    p += 9;
  } else p = fail(p, expected1);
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
    fail(p, expected2);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_param(s, p, end) {
  let result;
  const start0 = p;
  const candidates1 = dispatch3.candidates(s, p, end);
  p = -1;
  for (let index2 = 0; p < 0 && index2 < candidates1.length; index2++) {
    p = start0;
    switch (candidates1[index2]) {
      case 0: {
        result = read_author_param(s, p, end);
        p = state.at;
        break;
      }
      case 1: {
        result = read_author_name_param(s, p, end);
        p = state.at;
        break;
      }
      case 2: {
        result = read_created_param(s, p, end);
        p = state.at;
        break;
      }
      case 3: {
        result = read_derived_param(s, p, end);
        p = state.at;
        break;
      }
      case 4: {
        result = read_label_param(s, p, end);
        p = state.at;
        break;
      }
      case 5: {
        result = read_phonetic_param(s, p, end);
        p = state.at;
        break;
      }
      case 6: {
        result = read_prop_id_param(s, p, end);
        p = state.at;
        break;
      }
      case 7: {
        result = read_script_param(s, p, end);
        p = state.at;
        break;
      }
      case 8: {
        result = read_service_type_param(s, p, end);
        p = state.at;
        break;
      }
      case 9: {
        result = read_username_param(s, p, end);
        p = state.at;
        break;
      }
      case 10: {
        result = read_altid_param(s, p, end);
        p = state.at;
        break;
      }
      case 11: {
        result = read_mediatype_param(s, p, end);
        p = state.at;
        break;
      }
      case 12: {
        result = read_INDEX_param(s, p, end);
        p = state.at;
        break;
      }
      case 13: {
        result = read_LEVEL_param(s, p, end);
        p = state.at;
        break;
      }
      case 14: {
        result = read_CC_param(s, p, end);
        p = state.at;
        break;
      }
      case 15: {
        result = read_language_param(s, p, end);
        p = state.at;
        break;
      }
      case 16: {
        result = read_value_param(s, p, end);
        p = state.at;
        break;
      }
      case 17: {
        result = read_pref_param(s, p, end);
        p = state.at;
        break;
      }
      case 18: {
        result = read_pid_param(s, p, end);
        p = state.at;
        break;
      }
      case 19: {
        result = read_type_param(s, p, end);
        p = state.at;
        break;
      }
      case 20: {
        result = read_geo_parameter(s, p, end);
        p = state.at;
        break;
      }
      case 21: {
        result = read_tz_parameter(s, p, end);
        p = state.at;
        break;
      }
      case 22: {
        result = read_sort_as_param(s, p, end);
        p = state.at;
        break;
      }
      case 23: {
        result = read_calscale_param(s, p, end);
        p = state.at;
        break;
      }
      case 24: {
        result = read_any_param(s, p, end);
        p = state.at;
        break;
      }
    }
  }
  state.at = p;
  return result;
}

function read_unknown_value(s, p, end) {
  let result;
  const start0 = p;
  p = chars4.scan(s, p, end);
  fail(p, expected5);
  if (p >= 0) result = s.slice(start0, p);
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
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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

function read_time_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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

function read_date_time_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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

function read_date_and_or_time_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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

function read_timestamp_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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
  const match1 = matchKeyword(s, p, end, "TRUE");
  if (match1) {
    result = match1 === 1 ? "TRUE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected7);
  if (p < 0) {
    p = start0;
    const match2 = matchKeyword(s, p, end, "FALSE");
    if (match2) {
      result = match2 === 1 ? "FALSE" : s.slice(p, p + 5);
      p += 5;
    } else p = fail(p, expected8);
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
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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

function read_float_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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
    const start3 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 94 && s.charCodeAt(p + 1) === 110) {
      item1 = "^n";
      p += 2;
    } else p = fail(p, expected9);
    if (p < 0) {
      p = start3;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 94 && s.charCodeAt(p + 1) === 94) {
        item1 = "^^";
        p += 2;
      } else p = fail(p, expected10);
      if (p < 0) {
        p = start3;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 94 && s.charCodeAt(p + 1) === 39) {
          item1 = "^'";
          p += 2;
        } else p = fail(p, expected11);
        if (p < 0) {
          p = start3;
          const start4 = p;
          let count5 = 0;
          for (; ; count5++) {
            const start10 = p;
            const start8 = p;
            const explaining7 = state.explaining;
            state.explaining = false;
            const start9 = p;
            if (p + 2 <= end && s.charCodeAt(p + 0) === 94 && s.charCodeAt(p + 1) === 110) {
              p += 2;
            } else p = fail(p, expected9);
            if (p < 0) {
              p = start9;
              if (p + 2 <= end && s.charCodeAt(p + 0) === 94 && s.charCodeAt(p + 1) === 94) {
                p += 2;
              } else p = fail(p, expected10);
              if (p < 0) {
                p = start9;
                if (p + 2 <= end && s.charCodeAt(p + 0) === 94 && s.charCodeAt(p + 1) === 39) {
                  p += 2;
                } else p = fail(p, expected11);
              }
            }
            state.explaining = explaining7;
            p = p < 0 ? start8 : -1;
            if (p >= 0) {
              if (p < end && (s.charCodeAt(p) - 0) >>> 0 <= 65535) {
                p++;
              } else p = fail(p, expected2);
            }
            if (p < 0) {
              p = start10;
              break;
            }
          }
          if (count5 < 1) p = -1;
          if (p >= 0) item1 = s.slice(start4, p);
        }
      }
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
    if (p < end && s.charCodeAt(p) === 60) {
      p++;
    } else p = fail(p, expected13);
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
            if (p < end && s.charCodeAt(p) === 47) {
              p++;
            } else p = fail(p, expected14);
            if (p < 0) {
              p = start10;
            }
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 62) {
                p++;
              } else p = fail(p, expected15);
              if (p >= 0) {
                p = end;
                fail(p, expected2);
                if (p >= 0) {
                  result = action12(s, start2, p, part0, part1);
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

function read_date(s, p, end) {
  let result;
  const start0 = p;
  const start3 = p;
  let part1, part2;
  part1 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected17);
    if (p >= 0) {
      part2 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action16(s, start3, p, part1, part2);
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start6 = p;
    let part4, part5;
    part4 = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start7 = p;
      const start10 = p;
      let part8, part9;
      part8 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        part9 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          part5 = action19(s, start10, p, part8, part9);
        }
      }
      if (p < 0) {
        p = start7;
        part5 = null;
      }
      if (p >= 0) {
        result = action18(s, start6, p, part4, part5);
      }
    }
    if (p < 0) {
      p = start0;
      const start13 = p;
      let part11, part12;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
        p += 2;
      } else p = fail(p, expected20);
      if (p >= 0) {
        part11 = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start14 = p;
          part12 = read_day(s, p, end);
          p = state.at;
          if (p < 0) {
            p = start14;
            part12 = null;
          }
          if (p >= 0) {
            result = action19(s, start13, p, part11, part12);
          }
        }
      }
      if (p < 0) {
        p = start0;
        const start16 = p;
        let part15;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
          p += 2;
        } else p = fail(p, expected20);
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 45) {
            p++;
          } else p = fail(p, expected17);
          if (p >= 0) {
            part15 = read_day(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action21(s, start16, p, part15);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time(s, p, end) {
  let result;
  const start0 = p;
  const start4 = p;
  let part1, part2, part3;
  part1 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start5 = p;
    part2 = read_minute_and_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start5;
      part2 = null;
    }
    if (p >= 0) {
      const start6 = p;
      const start7 = p;
      if (p < end && s.charCodeAt(p) === 90) {
        part3 = s[p];
        p++;
      } else p = fail(p, expected23);
      if (p < 0) {
        p = start7;
        part3 = read_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start6;
        part3 = null;
      }
      if (p >= 0) {
        result = action22(s, start4, p, part1, part2, part3);
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start10 = p;
    let part8, part9;
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected17);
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
          result = action24(s, start10, p, part8, part9);
        }
      }
    }
    if (p < 0) {
      p = start0;
      const start13 = p;
      let part12;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected17);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected17);
        if (p >= 0) {
          part12 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action25(s, start13, p, part12);
          }
        }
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
    if (p < end && s.charCodeAt(p) === 84) {
      p++;
    } else p = fail(p, expected27);
    if (p >= 0) {
      part1 = read_time_notrunc(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action26(s, start2, p, part0, part1);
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
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected17);
    if (p >= 0) {
      const start1 = p;
      p = skip_script(s, p, end);
      if (p >= 0) part0 = s.slice(start1, p);
      if (p >= 0) {
        p = end;
        fail(p, expected2);
        if (p >= 0) {
          result = part0;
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
      result = action28(s, start2, p, part0, part1);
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
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected29);
    }
    if (p >= 0) {
      item4 = read_list_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start6;
      break;
    }
    list5 = append(list5, item4);
  }
  part0 = list5 ?? [];
  if (count3 < 5) p = -1;
  if (p >= 0) {
    const start7 = p;
    let part8;
    if (p < end && s.charCodeAt(p) === 59) {
      p++;
    } else p = fail(p, expected29);
    if (p >= 0) {
      let count9 = 0,
        item10,
        list11;
      for (; count9 < 2; count9++) {
        const start12 = p;
        if (count9 > 0) {
          if (p < end && s.charCodeAt(p) === 59) {
            p++;
          } else p = fail(p, expected29);
        }
        if (p >= 0) {
          item10 = read_list_component(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start12;
          break;
        }
        list11 = append(list11, item10);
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
      result = action28(s, start2, p, part0, part1);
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
    if (p < end && s.charCodeAt(p) === 84) {
      p++;
    } else p = fail(p, expected27);
    if (p >= 0) {
      part1 = read_time_complete(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action26(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_gramgender_value(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  const start2 = p;
  const candidates9 = dispatch36.candidates(s, p, end);
  p = -1;
  for (let index10 = 0; p < 0 && index10 < candidates9.length; index10++) {
    p = start2;
    switch (candidates9[index10]) {
      case 0: {
        const match3 = matchKeyword(s, p, end, "animate");
        if (match3) {
          part1 = match3 === 1 ? "animate" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected30);
        break;
      }
      case 1: {
        const match4 = matchKeyword(s, p, end, "common");
        if (match4) {
          part1 = match4 === 1 ? "common" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected31);
        break;
      }
      case 2: {
        const match5 = matchKeyword(s, p, end, "feminine");
        if (match5) {
          part1 = match5 === 1 ? "feminine" : s.slice(p, p + 8);
          p += 8;
        } else p = fail(p, expected32);
        break;
      }
      case 3: {
        const match6 = matchKeyword(s, p, end, "inanimate");
        if (match6) {
          part1 = match6 === 1 ? "inanimate" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected33);
        break;
      }
      case 4: {
        const match7 = matchKeyword(s, p, end, "masculine");
        if (match7) {
          part1 = match7 === 1 ? "masculine" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected34);
        break;
      }
      case 5: {
        const match8 = matchKeyword(s, p, end, "neuter");
        if (match8) {
          part1 = match8 === 1 ? "neuter" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected35);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part1;
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_Language_Tag(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  const start2 = p;
  const candidates29 = dispatch39.candidates(s, p, end);
  p = -1;
  for (let index30 = 0; p < 0 && index30 < candidates29.length; index30++) {
    p = start2;
    switch (candidates29[index30]) {
      case 0: {
        const match3 = matchKeyword(s, p, end, "en-GB-oed");
        if (match3) {
          p += 9;
        } else p = fail(p, expected38);
        break;
      }
      case 1: {
        const match4 = matchKeyword(s, p, end, "i-ami");
        if (match4) {
          p += 5;
        } else p = fail(p, expected38);
        break;
      }
      case 2: {
        const match5 = matchKeyword(s, p, end, "i-bnn");
        if (match5) {
          p += 5;
        } else p = fail(p, expected38);
        break;
      }
      case 3: {
        const match6 = matchKeyword(s, p, end, "i-default");
        if (match6) {
          p += 9;
        } else p = fail(p, expected38);
        break;
      }
      case 4: {
        const match7 = matchKeyword(s, p, end, "i-enochian");
        if (match7) {
          p += 10;
        } else p = fail(p, expected38);
        break;
      }
      case 5: {
        const match8 = matchKeyword(s, p, end, "i-hak");
        if (match8) {
          p += 5;
        } else p = fail(p, expected38);
        break;
      }
      case 6: {
        const match9 = matchKeyword(s, p, end, "i-klingon");
        if (match9) {
          p += 9;
        } else p = fail(p, expected38);
        break;
      }
      case 7: {
        const match10 = matchKeyword(s, p, end, "i-lux");
        if (match10) {
          p += 5;
        } else p = fail(p, expected38);
        break;
      }
      case 8: {
        const match11 = matchKeyword(s, p, end, "i-mingo");
        if (match11) {
          p += 7;
        } else p = fail(p, expected38);
        break;
      }
      case 9: {
        const match12 = matchKeyword(s, p, end, "i-navajo");
        if (match12) {
          p += 8;
        } else p = fail(p, expected38);
        break;
      }
      case 10: {
        const match13 = matchKeyword(s, p, end, "i-pwn");
        if (match13) {
          p += 5;
        } else p = fail(p, expected38);
        break;
      }
      case 11: {
        const match14 = matchKeyword(s, p, end, "i-tao");
        if (match14) {
          p += 5;
        } else p = fail(p, expected38);
        break;
      }
      case 12: {
        const match15 = matchKeyword(s, p, end, "i-tay");
        if (match15) {
          p += 5;
        } else p = fail(p, expected38);
        break;
      }
      case 13: {
        const match16 = matchKeyword(s, p, end, "i-tsu");
        if (match16) {
          p += 5;
        } else p = fail(p, expected38);
        break;
      }
      case 14: {
        const match17 = matchKeyword(s, p, end, "sgn-BE-FR");
        if (match17) {
          p += 9;
        } else p = fail(p, expected38);
        break;
      }
      case 15: {
        const match18 = matchKeyword(s, p, end, "sgn-BE-NL");
        if (match18) {
          p += 9;
        } else p = fail(p, expected38);
        break;
      }
      case 16: {
        const match19 = matchKeyword(s, p, end, "sgn-CH-DE");
        if (match19) {
          p += 9;
        } else p = fail(p, expected38);
        break;
      }
      case 17: {
        const match20 = matchKeyword(s, p, end, "art-lojban");
        if (match20) {
          p += 10;
        } else p = fail(p, expected38);
        break;
      }
      case 18: {
        const match21 = matchKeyword(s, p, end, "cel-gaulish");
        if (match21) {
          p += 11;
        } else p = fail(p, expected38);
        break;
      }
      case 19: {
        const match22 = matchKeyword(s, p, end, "no-bok");
        if (match22) {
          p += 6;
        } else p = fail(p, expected38);
        break;
      }
      case 20: {
        const match23 = matchKeyword(s, p, end, "no-nyn");
        if (match23) {
          p += 6;
        } else p = fail(p, expected38);
        break;
      }
      case 21: {
        const match24 = matchKeyword(s, p, end, "zh-guoyu");
        if (match24) {
          p += 8;
        } else p = fail(p, expected38);
        break;
      }
      case 22: {
        const match25 = matchKeyword(s, p, end, "zh-hakka");
        if (match25) {
          p += 8;
        } else p = fail(p, expected38);
        break;
      }
      case 23: {
        const match26 = matchKeyword(s, p, end, "zh-min-nan");
        if (match26) {
          p += 10;
        } else p = fail(p, expected38);
        break;
      }
      case 24: {
        const match27 = matchKeyword(s, p, end, "zh-min");
        if (match27) {
          p += 6;
        } else p = fail(p, expected38);
        break;
      }
      case 25: {
        const match28 = matchKeyword(s, p, end, "zh-xiang");
        if (match28) {
          p += 8;
        } else p = fail(p, expected38);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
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

function read_text(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars40.scan(s, p, end);
    fail(p, expected41);
    const start1 = p;
    const start2 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 92) {
      p += 2;
    } else p = fail(p, expected41);
    if (p < 0) {
      p = start2;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
        p += 2;
      } else p = fail(p, expected41);
      if (p < 0) {
        p = start2;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected41);
        if (p < 0) {
          p = start2;
          const match3 = matchKeyword(s, p, end, "\\n");
          if (match3) {
            p += 2;
          } else p = fail(p, expected41);
        }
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

function read_URI(s, p, end) {
  let result;
  const start0 = p;
  p = skip_scheme(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 58) {
      p++;
    } else p = fail(p, expected42);
    if (p >= 0) {
      p = skip_hier_part(s, p, end);
      if (p >= 0) {
        const start1 = p;
        if (p < end && s.charCodeAt(p) === 63) {
          p++;
        } else p = fail(p, expected43);
        if (p >= 0) {
          p = skip_query(s, p, end);
        }
        if (p < 0) {
          p = start1;
        }
        if (p >= 0) {
          const start2 = p;
          if (p < end && s.charCodeAt(p) === 35) {
            p++;
          } else p = fail(p, expected44);
          if (p >= 0) {
            p = skip_fragment(s, p, end);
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

function read_BEGIN_value(s, p, end) {
  let result;
  const match0 = matchKeyword(s, p, end, "VCARD");
  if (match0) {
    result = match0 === 1 ? "VCARD" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected45);
  state.at = p;
  return result;
}

function read_END_value(s, p, end) {
  let result;
  const match0 = matchKeyword(s, p, end, "VCARD");
  if (match0) {
    result = match0 === 1 ? "VCARD" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected45);
  state.at = p;
  return result;
}

function read_KIND_value(s, p, end) {
  let result;
  const start0 = p;
  const candidates7 = dispatch50.candidates(s, p, end);
  p = -1;
  for (let index8 = 0; p < 0 && index8 < candidates7.length; index8++) {
    p = start0;
    switch (candidates7[index8]) {
      case 0: {
        result = read_application_kind(s, p, end);
        p = state.at;
        break;
      }
      case 1: {
        result = read_device_kind(s, p, end);
        p = state.at;
        break;
      }
      case 2: {
        let part1;
        const start2 = p;
        const match3 = matchKeyword(s, p, end, "individual");
        if (match3) {
          part1 = match3 === 1 ? "individual" : s.slice(p, p + 10);
          p += 10;
        } else p = fail(p, expected46);
        if (p < 0) {
          p = start2;
          const match4 = matchKeyword(s, p, end, "group");
          if (match4) {
            part1 = match4 === 1 ? "group" : s.slice(p, p + 5);
            p += 5;
          } else p = fail(p, expected47);
          if (p < 0) {
            p = start2;
            const match5 = matchKeyword(s, p, end, "org");
            if (match5) {
              part1 = match5 === 1 ? "org" : s.slice(p, p + 3);
              p += 3;
            } else p = fail(p, expected48);
            if (p < 0) {
              p = start2;
              const match6 = matchKeyword(s, p, end, "location");
              if (match6) {
                part1 = match6 === 1 ? "location" : s.slice(p, p + 8);
                p += 8;
              } else p = fail(p, expected49);
            }
          }
        }
        if (p >= 0) {
          if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
          if (p >= 0) {
            result = part1;
          }
        }
        break;
      }
      case 3: {
        result = read_iana_token(s, p, end);
        p = state.at;
        break;
      }
      case 4: {
        result = read_x_name(s, p, end);
        p = state.at;
        break;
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
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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

function read_date_and_or_time(s, p, end) {
  let result;
  const start0 = p;
  result = read_date_time(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    const start2 = p;
    let part1;
    part1 = read_date(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action51(s, start2, p, part1);
    }
    if (p < 0) {
      p = start0;
      const start4 = p;
      let part3;
      if (p < end && s.charCodeAt(p) === 84) {
        p++;
      } else p = fail(p, expected27);
      if (p >= 0) {
        part3 = read_time(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action52(s, start4, p, part3);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_GENDER_value(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  const start3 = p;
  if (p < end && chars54.has(s.charCodeAt(p))) {
    part0 = s[p];
    p++;
  } else p = fail(p, expected55);
  if (p < 0) {
    p = start3;
    part0 = "";
  }
  if (p >= 0) {
    const start4 = p;
    let part5;
    if (p < end && s.charCodeAt(p) === 59) {
      p++;
    } else p = fail(p, expected29);
    if (p >= 0) {
      part5 = read_text(s, p, end);
      p = state.at;
      if (p >= 0) {
        part1 = part5;
      }
    }
    if (p < 0) {
      p = start4;
      part1 = null;
    }
    if (p >= 0) {
      result = action53(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_utc_offset(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  if (p < end && chars57.has(s.charCodeAt(p))) {
    part0 = s[p];
    p++;
  } else p = fail(p, expected58);
  if (p >= 0) {
    part1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start4 = p;
      part2 = read_minute(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start4;
        part2 = null;
      }
      if (p >= 0) {
        result = action56(s, start3, p, part0, part1, part2);
      }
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
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected29);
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
  p = chars60.scan(s, p, end);
  fail(p, expected61);
  if (p === start4) p = -1;
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 59) {
      p++;
    } else p = fail(p, expected29);
    if (p >= 0) {
      part1 = read_URI(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action59(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_VERSION_value(s, p, end) {
  let result;
  if (p + 3 <= end && s.charCodeAt(p + 0) === 52 && s.charCodeAt(p + 1) === 46 && s.charCodeAt(p + 2) === 48) {
    result = "4.0";
    p += 3;
  } else p = fail(p, expected62);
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
    if (p < end && s.charCodeAt(p) === 46) {
      p++;
    } else p = fail(p, expected64);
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
        if (p < end && s.charCodeAt(p) === 59) {
          p++;
        } else p = fail(p, expected29);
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
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected42);
        if (p >= 0) {
          result = action63(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_author_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "AUTHOR");
  if (match2) {
    p += 6;
  } else p = fail(p, expected66);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected67);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 34) {
        p++;
      } else p = fail(p, expected68);
      if (p >= 0) {
        part0 = read_URI(s, p, end);
        p = state.at;
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 34) {
            p++;
          } else p = fail(p, expected68);
          if (p >= 0) {
            result = action65(s, start1, p, part0);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_author_name_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "AUTHOR-NAME");
  if (match2) {
    p += 11;
  } else p = fail(p, expected70);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected67);
    if (p >= 0) {
      part0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action69(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_created_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "CREATED");
  if (match2) {
    p += 7;
  } else p = fail(p, expected72);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected67);
    if (p >= 0) {
      const start3 = p;
      const start4 = p;
      p = skip_timestamp(s, p, end);
      if (p >= 0) part0 = s.slice(start4, p);
      if (p < 0) {
        p = start3;
        let part5;
        if (p < end && s.charCodeAt(p) === 34) {
          p++;
        } else p = fail(p, expected68);
        if (p >= 0) {
          const start6 = p;
          p = skip_timestamp(s, p, end);
          if (p >= 0) part5 = s.slice(start6, p);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 34) {
              p++;
            } else p = fail(p, expected68);
            if (p >= 0) {
              part0 = part5;
            }
          }
        }
      }
      if (p >= 0) {
        result = action71(s, start1, p, part0);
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
  const match2 = matchKeyword(s, p, end, "DERIVED");
  if (match2) {
    p += 7;
  } else p = fail(p, expected74);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected67);
    if (p >= 0) {
      const start3 = p;
      const match4 = matchKeyword(s, p, end, "true");
      if (match4) {
        part0 = match4 === 1 ? "true" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected75);
      if (p < 0) {
        p = start3;
        const match5 = matchKeyword(s, p, end, "false");
        if (match5) {
          part0 = match5 === 1 ? "false" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected76);
      }
      if (p >= 0) {
        result = action73(s, start1, p, part0);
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
  const match2 = matchKeyword(s, p, end, "LABEL");
  if (match2) {
    p += 5;
  } else p = fail(p, expected78);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected67);
    if (p >= 0) {
      part0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action77(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_phonetic_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "PHONETIC=");
  if (match2) {
    p += 9;
  } else p = fail(p, expected80);
  if (p >= 0) {
    part0 = read_phonetic_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action79(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_prop_id_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "PROP-ID");
  if (match2) {
    p += 7;
  } else p = fail(p, expected82);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected67);
    if (p >= 0) {
      const start3 = p;
      let count4 = 0;
      for (; count4 < 255; count4++) {
        const start6 = p;
        if (p < end && chars83.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected84);
        if (p < 0) {
          p = start6;
          break;
        }
      }
      if (count4 < 1) p = -1;
      if (p >= 0) part0 = s.slice(start3, p);
      if (p >= 0) {
        result = action81(s, start1, p, part0);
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
  const match2 = matchKeyword(s, p, end, "SCRIPT=");
  if (match2) {
    p += 7;
  } else p = fail(p, expected86);
  if (p >= 0) {
    const start3 = p;
    let count4 = 0;
    for (; count4 < 4; count4++) {
      const start6 = p;
      if (p < end && chars87.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected88);
      if (p < 0) {
        p = start6;
        break;
      }
    }
    if (count4 < 4) p = -1;
    if (p >= 0) part0 = s.slice(start3, p);
    if (p >= 0) {
      result = action85(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_service_type_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "SERVICE-TYPE");
  if (match2) {
    p += 12;
  } else p = fail(p, expected90);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected67);
    if (p >= 0) {
      part0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action89(s, start1, p, part0);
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
  const match2 = matchKeyword(s, p, end, "USERNAME");
  if (match2) {
    p += 8;
  } else p = fail(p, expected92);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected67);
    if (p >= 0) {
      part0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action91(s, start1, p, part0);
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
  const match2 = matchKeyword(s, p, end, "ALTID=");
  if (match2) {
    p += 6;
  } else p = fail(p, expected94);
  if (p >= 0) {
    part0 = read_param_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action93(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_mediatype_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "MEDIATYPE=");
  if (match2) {
    p += 10;
  } else p = fail(p, expected96);
  if (p >= 0) {
    const start3 = p;
    const start4 = p;
    p = skip_type_name(s, p, end);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 47) {
        p++;
      } else p = fail(p, expected14);
      if (p >= 0) {
        p = skip_subtype_name(s, p, end);
      }
    }
    if (p >= 0) part0 = s.slice(start4, p);
    if (p < 0) {
      p = start3;
      let part5;
      if (p < end && s.charCodeAt(p) === 34) {
        p++;
      } else p = fail(p, expected68);
      if (p >= 0) {
        part5 = read_mediatype(s, p, end);
        p = state.at;
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 34) {
            p++;
          } else p = fail(p, expected68);
          if (p >= 0) {
            part0 = part5;
          }
        }
      }
    }
    if (p >= 0) {
      result = action95(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_INDEX_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "INDEX=");
  if (match2) {
    p += 6;
  } else p = fail(p, expected98);
  if (p >= 0) {
    const start3 = p;
    p = skip_INDEX_value(s, p, end);
    if (p >= 0) part0 = s.slice(start3, p);
    if (p >= 0) {
      result = action97(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_LEVEL_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "LEVEL=");
  if (match2) {
    p += 6;
  } else p = fail(p, expected100);
  if (p >= 0) {
    const start3 = p;
    const candidates10 = dispatch107.candidates(s, p, end);
    p = -1;
    for (let index11 = 0; p < 0 && index11 < candidates10.length; index11++) {
      p = start3;
      switch (candidates10[index11]) {
        case 0: {
          const match4 = matchKeyword(s, p, end, "beginner");
          if (match4) {
            part0 = match4 === 1 ? "beginner" : s.slice(p, p + 8);
            p += 8;
          } else p = fail(p, expected101);
          break;
        }
        case 1: {
          const match5 = matchKeyword(s, p, end, "average");
          if (match5) {
            part0 = match5 === 1 ? "average" : s.slice(p, p + 7);
            p += 7;
          } else p = fail(p, expected102);
          break;
        }
        case 2: {
          const match6 = matchKeyword(s, p, end, "expert");
          if (match6) {
            part0 = match6 === 1 ? "expert" : s.slice(p, p + 6);
            p += 6;
          } else p = fail(p, expected103);
          break;
        }
        case 3: {
          const match7 = matchKeyword(s, p, end, "high");
          if (match7) {
            part0 = match7 === 1 ? "high" : s.slice(p, p + 4);
            p += 4;
          } else p = fail(p, expected104);
          break;
        }
        case 4: {
          const match8 = matchKeyword(s, p, end, "medium");
          if (match8) {
            part0 = match8 === 1 ? "medium" : s.slice(p, p + 6);
            p += 6;
          } else p = fail(p, expected105);
          break;
        }
        case 5: {
          const match9 = matchKeyword(s, p, end, "low");
          if (match9) {
            part0 = match9 === 1 ? "low" : s.slice(p, p + 3);
            p += 3;
          } else p = fail(p, expected106);
          break;
        }
      }
    }
    if (p >= 0) {
      result = action99(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_CC_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "CC=");
  if (match2) {
    p += 3;
  } else p = fail(p, expected109);
  if (p >= 0) {
    const start3 = p;
    let count4 = 0;
    for (; count4 < 2; count4++) {
      const start6 = p;
      if (p < end && chars87.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected88);
      if (p < 0) {
        p = start6;
        break;
      }
    }
    if (count4 < 2) p = -1;
    if (p >= 0) part0 = s.slice(start3, p);
    if (p >= 0) {
      result = action108(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_language_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "LANGUAGE=");
  if (match2) {
    p += 9;
  } else p = fail(p, expected111);
  if (p >= 0) {
    part0 = read_Language_Tag(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action110(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_value_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "VALUE=");
  if (match2) {
    p += 6;
  } else p = fail(p, expected113);
  if (p >= 0) {
    part0 = read_value_type(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action112(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_pref_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "PREF=");
  if (match2) {
    p += 5;
  } else p = fail(p, expected115);
  if (p >= 0) {
    part0 = read_preference(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action114(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_pid_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "PID=");
  if (match2) {
    p += 4;
  } else p = fail(p, expected117);
  if (p >= 0) {
    const start3 = p;
    let count4 = 0,
      item5,
      list6;
    for (; ; count4++) {
      const start7 = p;
      if (count4 > 0) {
        if (p < end && s.charCodeAt(p) === 44) {
          p++;
        } else p = fail(p, expected6);
      }
      if (p >= 0) {
        item5 = read_pid_value(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start7;
        break;
      }
      list6 = append(list6, item5);
    }
    part0 = list6 ?? [];
    if (count4 < 1) p = -1;
    if (p < 0) {
      p = start3;
      let part8;
      if (p < end && s.charCodeAt(p) === 34) {
        p++;
      } else p = fail(p, expected68);
      if (p >= 0) {
        let count9 = 0,
          item10,
          list11;
        for (; ; count9++) {
          const start12 = p;
          if (count9 > 0) {
            if (p < end && s.charCodeAt(p) === 44) {
              p++;
            } else p = fail(p, expected6);
          }
          if (p >= 0) {
            item10 = read_pid_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start12;
            break;
          }
          list11 = append(list11, item10);
        }
        part8 = list11 ?? [];
        if (count9 < 1) p = -1;
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 34) {
            p++;
          } else p = fail(p, expected68);
          if (p >= 0) {
            part0 = part8;
          }
        }
      }
    }
    if (p >= 0) {
      result = action116(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_type_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "TYPE=");
  if (match2) {
    p += 5;
  } else p = fail(p, expected119);
  if (p >= 0) {
    const start3 = p;
    let count4 = 0,
      item5,
      list6;
    for (; ; count4++) {
      const start7 = p;
      if (count4 > 0) {
        if (p < end && s.charCodeAt(p) === 44) {
          p++;
        } else p = fail(p, expected6);
      }
      if (p >= 0) {
        item5 = read_type_value(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start7;
        break;
      }
      list6 = append(list6, item5);
    }
    part0 = list6 ?? [];
    if (count4 < 1) p = -1;
    if (p < 0) {
      p = start3;
      let part8;
      if (p < end && s.charCodeAt(p) === 34) {
        p++;
      } else p = fail(p, expected68);
      if (p >= 0) {
        let count9 = 0,
          item10,
          list11;
        for (; ; count9++) {
          const start12 = p;
          if (count9 > 0) {
            if (p < end && s.charCodeAt(p) === 44) {
              p++;
            } else p = fail(p, expected6);
          }
          if (p >= 0) {
            item10 = read_type_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start12;
            break;
          }
          list11 = append(list11, item10);
        }
        part8 = list11 ?? [];
        if (count9 < 1) p = -1;
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 34) {
            p++;
          } else p = fail(p, expected68);
          if (p >= 0) {
            part0 = part8;
          }
        }
      }
    }
    if (p >= 0) {
      result = action118(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_geo_parameter(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "GEO=");
  if (match2) {
    p += 4;
  } else p = fail(p, expected121);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 34) {
      p++;
    } else p = fail(p, expected68);
    if (p >= 0) {
      part0 = read_URI(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 34) {
          p++;
        } else p = fail(p, expected68);
        if (p >= 0) {
          result = action120(s, start1, p, part0);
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
  const match2 = matchKeyword(s, p, end, "TZ=");
  if (match2) {
    p += 3;
  } else p = fail(p, expected123);
  if (p >= 0) {
    const start3 = p;
    part0 = read_param_value(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start3;
      let part4;
      if (p < end && s.charCodeAt(p) === 34) {
        p++;
      } else p = fail(p, expected68);
      if (p >= 0) {
        part4 = read_URI(s, p, end);
        p = state.at;
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 34) {
            p++;
          } else p = fail(p, expected68);
          if (p >= 0) {
            part0 = part4;
          }
        }
      }
    }
    if (p >= 0) {
      result = action122(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_sort_as_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "SORT-AS=");
  if (match2) {
    p += 8;
  } else p = fail(p, expected125);
  if (p >= 0) {
    part0 = read_sort_as_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action124(s, start1, p, part0);
    }
  }
  state.at = p;
  return result;
}

function read_calscale_param(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "CALSCALE=");
  if (match2) {
    p += 9;
  } else p = fail(p, expected127);
  if (p >= 0) {
    part0 = read_calscale_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action126(s, start1, p, part0);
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
  const start5 = p;
  const candidates30 = dispatch137.candidates(s, p, end);
  p = -1;
  for (let index31 = 0; p < 0 && index31 < candidates30.length; index31++) {
    p = start5;
    switch (candidates30[index31]) {
      case 0: {
        const match6 = matchKeyword(s, p, end, "AUTHOR=");
        if (match6) {
          p += 7;
        } else p = fail(p, expected129);
        break;
      }
      case 1: {
        const match7 = matchKeyword(s, p, end, "AUTHOR-NAME=");
        if (match7) {
          p += 12;
        } else p = fail(p, expected130);
        break;
      }
      case 2: {
        const match8 = matchKeyword(s, p, end, "CREATED=");
        if (match8) {
          p += 8;
        } else p = fail(p, expected131);
        break;
      }
      case 3: {
        const match9 = matchKeyword(s, p, end, "DERIVED=");
        if (match9) {
          p += 8;
        } else p = fail(p, expected132);
        break;
      }
      case 4: {
        const match10 = matchKeyword(s, p, end, "LABEL=");
        if (match10) {
          p += 6;
        } else p = fail(p, expected133);
        break;
      }
      case 5: {
        const match11 = matchKeyword(s, p, end, "PHONETIC=");
        if (match11) {
          p += 9;
        } else p = fail(p, expected80);
        break;
      }
      case 6: {
        const match12 = matchKeyword(s, p, end, "PROP-ID=");
        if (match12) {
          p += 8;
        } else p = fail(p, expected134);
        break;
      }
      case 7: {
        const match13 = matchKeyword(s, p, end, "SCRIPT=");
        if (match13) {
          p += 7;
        } else p = fail(p, expected86);
        break;
      }
      case 8: {
        const match14 = matchKeyword(s, p, end, "SERVICE-TYPE=");
        if (match14) {
          p += 13;
        } else p = fail(p, expected135);
        break;
      }
      case 9: {
        const match15 = matchKeyword(s, p, end, "USERNAME=");
        if (match15) {
          p += 9;
        } else p = fail(p, expected136);
        break;
      }
      case 10: {
        const match16 = matchKeyword(s, p, end, "ALTID=");
        if (match16) {
          p += 6;
        } else p = fail(p, expected94);
        break;
      }
      case 11: {
        const match17 = matchKeyword(s, p, end, "MEDIATYPE=");
        if (match17) {
          p += 10;
        } else p = fail(p, expected96);
        break;
      }
      case 12: {
        const match18 = matchKeyword(s, p, end, "INDEX=");
        if (match18) {
          p += 6;
        } else p = fail(p, expected98);
        break;
      }
      case 13: {
        const match19 = matchKeyword(s, p, end, "LEVEL=");
        if (match19) {
          p += 6;
        } else p = fail(p, expected100);
        break;
      }
      case 14: {
        const match20 = matchKeyword(s, p, end, "CC=");
        if (match20) {
          p += 3;
        } else p = fail(p, expected109);
        break;
      }
      case 15: {
        const match21 = matchKeyword(s, p, end, "LANGUAGE=");
        if (match21) {
          p += 9;
        } else p = fail(p, expected111);
        break;
      }
      case 16: {
        const match22 = matchKeyword(s, p, end, "VALUE=");
        if (match22) {
          p += 6;
        } else p = fail(p, expected113);
        break;
      }
      case 17: {
        const match23 = matchKeyword(s, p, end, "PREF=");
        if (match23) {
          p += 5;
        } else p = fail(p, expected115);
        break;
      }
      case 18: {
        const match24 = matchKeyword(s, p, end, "PID=");
        if (match24) {
          p += 4;
        } else p = fail(p, expected117);
        break;
      }
      case 19: {
        const match25 = matchKeyword(s, p, end, "TYPE=");
        if (match25) {
          p += 5;
        } else p = fail(p, expected119);
        break;
      }
      case 20: {
        const match26 = matchKeyword(s, p, end, "GEO=");
        if (match26) {
          p += 4;
        } else p = fail(p, expected121);
        break;
      }
      case 21: {
        const match27 = matchKeyword(s, p, end, "TZ=");
        if (match27) {
          p += 3;
        } else p = fail(p, expected123);
        break;
      }
      case 22: {
        const match28 = matchKeyword(s, p, end, "SORT-AS=");
        if (match28) {
          p += 8;
        } else p = fail(p, expected125);
        break;
      }
      case 23: {
        const match29 = matchKeyword(s, p, end, "CALSCALE=");
        if (match29) {
          p += 9;
        } else p = fail(p, expected127);
        break;
      }
    }
  }
  state.explaining = explaining3;
  p = p < 0 ? start4 : -1;
  if (p >= 0) {
    const start32 = p;
    part0 = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start32;
      part0 = read_x_name(s, p, end);
      p = state.at;
    }
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        p++;
      } else p = fail(p, expected67);
      if (p >= 0) {
        let count33 = 0,
          item34,
          list35;
        for (; ; count33++) {
          const start36 = p;
          if (count33 > 0) {
            if (p < end && s.charCodeAt(p) === 44) {
              p++;
            } else p = fail(p, expected6);
          }
          if (p >= 0) {
            item34 = read_param_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start36;
            break;
          }
          list35 = append(list35, item34);
        }
        part1 = list35 ?? [];
        if (count33 < 1) p = -1;
        if (p >= 0) {
          result = action128(s, start2, p, part0, part1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_integer(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  if (p < end && chars57.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected58);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars60.scan(s, p, end);
    fail(p, expected61);
    if (p === start2) p = -1;
    if (p >= 0) {
      result = action138(s, start0, p);
    }
  }
  state.at = p;
  return result;
}

function read_float(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  if (p < end && chars57.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected58);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars60.scan(s, p, end);
    fail(p, expected61);
    if (p === start2) p = -1;
    if (p >= 0) {
      const start3 = p;
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected64);
      if (p >= 0) {
        const start4 = p;
        p = chars60.scan(s, p, end);
        fail(p, expected61);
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

function skip_xml_space(s, p, end) {
  const start0 = p;
  p = chars139.scan(s, p, end);
  fail(p, expected140);
  if (p === start0) p = -1;
  return p;
}

function read_xml_name(s, p, end) {
  let result;
  const start0 = p;
  if (p < end && chars141.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected140);
  if (p >= 0) {
    p = chars142.scan(s, p, end);
    fail(p, expected140);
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
      if (p < end && s.charCodeAt(p) === 61) {
        p++;
      } else p = fail(p, expected67);
      if (p >= 0) {
        const start4 = p;
        p = skip_xml_space(s, p, end);
        if (p < 0) {
          p = start4;
        }
        if (p >= 0) {
          const start5 = p;
          let part6;
          if (p < end && s.charCodeAt(p) === 34) {
            p++;
          } else p = fail(p, expected144);
          if (p >= 0) {
            const start7 = p;
            p = chars145.scan(s, p, end);
            fail(p, expected140);
            if (p >= 0) part6 = s.slice(start7, p);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 34) {
                p++;
              } else p = fail(p, expected144);
              if (p >= 0) {
                part1 = part6;
              }
            }
          }
          if (p < 0) {
            p = start5;
            let part8;
            if (p < end && s.charCodeAt(p) === 39) {
              p++;
            } else p = fail(p, expected146);
            if (p >= 0) {
              const start9 = p;
              p = chars147.scan(s, p, end);
              fail(p, expected140);
              if (p >= 0) part8 = s.slice(start9, p);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 39) {
                  p++;
                } else p = fail(p, expected146);
                if (p >= 0) {
                  part1 = part8;
                }
              }
            }
          }
          if (p >= 0) {
            result = action143(s, start2, p, part0, part1);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_year(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 4; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected148);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 4) p = -1;
  if (p >= 0) {
    result = action138(s, start0, p);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected149);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action138(s, start0, p);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected150);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action138(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_hour(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected151);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action138(s, start0, p);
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
      result = action24(s, start2, p, part0, part1);
    }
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected152);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action138(s, start0, p);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected153);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action138(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_date_noreduc(s, p, end) {
  let result;
  const start0 = p;
  const start4 = p;
  let part1, part2, part3;
  part1 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    part2 = read_month(s, p, end);
    p = state.at;
    if (p >= 0) {
      part3 = read_day(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action154(s, start4, p, part1, part2, part3);
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start7 = p;
    let part5, part6;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
      p += 2;
    } else p = fail(p, expected20);
    if (p >= 0) {
      part5 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        part6 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action19(s, start7, p, part5, part6);
        }
      }
    }
    if (p < 0) {
      p = start0;
      const start9 = p;
      let part8;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
        p += 2;
      } else p = fail(p, expected20);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected17);
        if (p >= 0) {
          part8 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action21(s, start9, p, part8);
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
      const start6 = p;
      if (p < end && s.charCodeAt(p) === 90) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected23);
      if (p < 0) {
        p = start6;
        part2 = read_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start5;
        part2 = null;
      }
      if (p >= 0) {
        result = action22(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function skip_language(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 3; count1++) {
    const start3 = p;
    if (p < end && chars87.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected38);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    if (p < end && chars155.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      const start4 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected38);
      if (p >= 0) {
        p = skip_extlang(s, p, end);
      }
      if (p < 0) {
        p = start4;
      }
    }
  }
  if (p < 0) {
    p = start0;
    let count5 = 0;
    for (; count5 < 4; count5++) {
      const start7 = p;
      if (p < end && chars87.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected38);
      if (p < 0) {
        p = start7;
        break;
      }
    }
    if (count5 < 4) p = -1;
    if (p >= 0) {
      if (p < end && chars155.has(s.charCodeAt(p))) p = -1;
    }
    if (p < 0) {
      p = start0;
      let count8 = 0;
      for (; count8 < 8; count8++) {
        const start10 = p;
        if (p < end && chars87.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected38);
        if (p < 0) {
          p = start10;
          break;
        }
      }
      if (count8 < 5) p = -1;
    }
  }
  return p;
}

function skip_script(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    if (p < end && chars87.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected156);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 4) p = -1;
  if (p >= 0) {
    if (p < end && chars155.has(s.charCodeAt(p))) p = -1;
  }
  return p;
}

function read_rfc6350$ADR_value(s, p, end) {
  let result;
  const start7 = p;
  let part0, part1, part2, part3, part4, part5, part6;
  part0 = read_ADR_component_pobox(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 59) {
      p++;
    } else p = fail(p, expected29);
    if (p >= 0) {
      part1 = read_ADR_component_ext(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 59) {
          p++;
        } else p = fail(p, expected29);
        if (p >= 0) {
          part2 = read_ADR_component_street(s, p, end);
          p = state.at;
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 59) {
              p++;
            } else p = fail(p, expected29);
            if (p >= 0) {
              part3 = read_ADR_component_locality(s, p, end);
              p = state.at;
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 59) {
                  p++;
                } else p = fail(p, expected29);
                if (p >= 0) {
                  part4 = read_ADR_component_region(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    if (p < end && s.charCodeAt(p) === 59) {
                      p++;
                    } else p = fail(p, expected29);
                    if (p >= 0) {
                      part5 = read_ADR_component_code(s, p, end);
                      p = state.at;
                      if (p >= 0) {
                        if (p < end && s.charCodeAt(p) === 59) {
                          p++;
                        } else p = fail(p, expected29);
                        if (p >= 0) {
                          part6 = read_ADR_component_country(s, p, end);
                          p = state.at;
                          if (p >= 0) {
                            result = action157(s, start7, p, part0, part1, part2, part3, part4, part5, part6);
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
  if (p < end && s.charCodeAt(p) === 59) {
    p++;
  } else p = fail(p, expected29);
  if (p >= 0) {
    part0 = read_ADR_component_room(s, p, end);
    p = state.at;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected29);
      if (p >= 0) {
        part1 = read_ADR_component_apartment(s, p, end);
        p = state.at;
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 59) {
            p++;
          } else p = fail(p, expected29);
          if (p >= 0) {
            part2 = read_ADR_component_floor(s, p, end);
            p = state.at;
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 59) {
                p++;
              } else p = fail(p, expected29);
              if (p >= 0) {
                part3 = read_ADR_component_streetnumber(s, p, end);
                p = state.at;
                if (p >= 0) {
                  if (p < end && s.charCodeAt(p) === 59) {
                    p++;
                  } else p = fail(p, expected29);
                  if (p >= 0) {
                    part4 = read_ADR_component_streetname(s, p, end);
                    p = state.at;
                    if (p >= 0) {
                      if (p < end && s.charCodeAt(p) === 59) {
                        p++;
                      } else p = fail(p, expected29);
                      if (p >= 0) {
                        part5 = read_ADR_component_building(s, p, end);
                        p = state.at;
                        if (p >= 0) {
                          if (p < end && s.charCodeAt(p) === 59) {
                            p++;
                          } else p = fail(p, expected29);
                          if (p >= 0) {
                            part6 = read_ADR_component_block(s, p, end);
                            p = state.at;
                            if (p >= 0) {
                              if (p < end && s.charCodeAt(p) === 59) {
                                p++;
                              } else p = fail(p, expected29);
                              if (p >= 0) {
                                part7 = read_ADR_component_subdistrict(s, p, end);
                                p = state.at;
                                if (p >= 0) {
                                  if (p < end && s.charCodeAt(p) === 59) {
                                    p++;
                                  } else p = fail(p, expected29);
                                  if (p >= 0) {
                                    part8 = read_ADR_component_district(s, p, end);
                                    p = state.at;
                                    if (p >= 0) {
                                      if (p < end && s.charCodeAt(p) === 59) {
                                        p++;
                                      } else p = fail(p, expected29);
                                      if (p >= 0) {
                                        part9 = read_ADR_component_landmark(s, p, end);
                                        p = state.at;
                                        if (p >= 0) {
                                          if (p < end && s.charCodeAt(p) === 59) {
                                            p++;
                                          } else p = fail(p, expected29);
                                          if (p >= 0) {
                                            part10 = read_ADR_component_direction(s, p, end);
                                            p = state.at;
                                            if (p >= 0) {
                                              result = action158(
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

function read_list_component(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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
        result = action154(s, start3, p, part0, part1, part2);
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
        const start6 = p;
        if (p < end && s.charCodeAt(p) === 90) {
          part3 = s[p];
          p++;
        } else p = fail(p, expected23);
        if (p < 0) {
          p = start6;
          part3 = read_utc_offset(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start5;
          part3 = null;
        }
        if (p >= 0) {
          result = action159(s, start4, p, part0, part1, part2, part3);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_iana_token(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars37.scan(s, p, end);
  fail(p, expected160);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_x_name(s, p, end) {
  let result;
  const start0 = p;
  const match1 = matchKeyword(s, p, end, "x-");
  if (match1) {
    p += 2;
  } else p = fail(p, expected160);
  if (p >= 0) {
    const start2 = p;
    p = chars37.scan(s, p, end);
    fail(p, expected160);
    if (p === start2) p = -1;
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function skip_langtag(s, p, end) {
  p = skip_language(s, p, end);
  if (p >= 0) {
    const start0 = p;
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected17);
    if (p >= 0) {
      p = skip_script(s, p, end);
    }
    if (p < 0) {
      p = start0;
    }
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected17);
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
          if (p < end && s.charCodeAt(p) === 45) {
            p++;
          } else p = fail(p, expected17);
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
            if (p < end && s.charCodeAt(p) === 45) {
              p++;
            } else p = fail(p, expected17);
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
            if (p < end && s.charCodeAt(p) === 45) {
              p++;
            } else p = fail(p, expected17);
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

function skip_privateuse(s, p, end) {
  if (p < end && chars161.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected156);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start5 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected156);
      if (p >= 0) {
        let count2 = 0;
        for (; count2 < 8; count2++) {
          const start4 = p;
          if (p < end && chars155.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected156);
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

function skip_scheme(s, p, end) {
  if (p < end && chars87.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected162);
  if (p >= 0) {
    p = chars163.scan(s, p, end);
    fail(p, expected162);
  }
  return p;
}

function skip_hier_part(s, p, end) {
  const start0 = p;
  if (p + 2 <= end && s.charCodeAt(p + 0) === 47 && s.charCodeAt(p + 1) === 47) {
    p += 2;
  } else p = fail(p, expected164);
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
    p = chars165.scan(s, p, end);
    fail(p, expected166);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
        p += 2;
      } else p = fail(p, expected166);
      if (p < 0) {
        p = start1;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected166);
      }
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_fragment(s, p, end) {
  for (;;) {
    p = chars165.scan(s, p, end);
    fail(p, expected166);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
        p += 2;
      } else p = fail(p, expected166);
      if (p < 0) {
        p = start1;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected166);
      }
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function read_application_kind(s, p, end) {
  let result;
  let part0;
  const match1 = matchKeyword(s, p, end, "application");
  if (match1) {
    part0 = match1 === 1 ? "application" : s.slice(p, p + 11);
    p += 11;
  } else p = fail(p, expected167);
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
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
  const match1 = matchKeyword(s, p, end, "device");
  if (match1) {
    part0 = match1 === 1 ? "device" : s.slice(p, p + 6);
    p += 6;
  } else p = fail(p, expected168);
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part0;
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
    fail(p, expected41);
    const start1 = p;
    const start2 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 92) {
      p += 2;
    } else p = fail(p, expected41);
    if (p < 0) {
      p = start2;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
        p += 2;
      } else p = fail(p, expected41);
      if (p < 0) {
        p = start2;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected41);
        if (p < 0) {
          p = start2;
          const match3 = matchKeyword(s, p, end, "\\n");
          if (match3) {
            p += 2;
          } else p = fail(p, expected41);
        }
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

function read_group(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars37.scan(s, p, end);
  fail(p, expected170);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_name(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  const start2 = p;
  const candidates37 = dispatch172.candidates(s, p, end);
  p = -1;
  for (let index38 = 0; p < 0 && index38 < candidates37.length; index38++) {
    p = start2;
    switch (candidates37[index38]) {
      case 0: {
        const match3 = matchKeyword(s, p, end, "SOURCE");
        if (match3) {
          part1 = match3 === 1 ? "SOURCE" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected170);
        break;
      }
      case 1: {
        const match4 = matchKeyword(s, p, end, "KIND");
        if (match4) {
          part1 = match4 === 1 ? "KIND" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected170);
        break;
      }
      case 2: {
        const match5 = matchKeyword(s, p, end, "FN");
        if (match5) {
          part1 = match5 === 1 ? "FN" : s.slice(p, p + 2);
          p += 2;
        } else p = fail(p, expected170);
        break;
      }
      case 3: {
        const match6 = matchKeyword(s, p, end, "NICKNAME");
        if (match6) {
          part1 = match6 === 1 ? "NICKNAME" : s.slice(p, p + 8);
          p += 8;
        } else p = fail(p, expected170);
        break;
      }
      case 4: {
        const match7 = matchKeyword(s, p, end, "NOTE");
        if (match7) {
          part1 = match7 === 1 ? "NOTE" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected170);
        break;
      }
      case 5: {
        if (p < end && chars171.has(s.charCodeAt(p))) {
          part1 = s[p];
          p++;
        } else p = fail(p, expected170);
        break;
      }
      case 6: {
        const match8 = matchKeyword(s, p, end, "PHOTO");
        if (match8) {
          part1 = match8 === 1 ? "PHOTO" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected170);
        break;
      }
      case 7: {
        const match9 = matchKeyword(s, p, end, "BDAY");
        if (match9) {
          part1 = match9 === 1 ? "BDAY" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected170);
        break;
      }
      case 8: {
        const match10 = matchKeyword(s, p, end, "ANNIVERSARY");
        if (match10) {
          part1 = match10 === 1 ? "ANNIVERSARY" : s.slice(p, p + 11);
          p += 11;
        } else p = fail(p, expected170);
        break;
      }
      case 9: {
        const match11 = matchKeyword(s, p, end, "GENDER");
        if (match11) {
          part1 = match11 === 1 ? "GENDER" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected170);
        break;
      }
      case 10: {
        const match12 = matchKeyword(s, p, end, "ADR");
        if (match12) {
          part1 = match12 === 1 ? "ADR" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
      case 11: {
        const match13 = matchKeyword(s, p, end, "TEL");
        if (match13) {
          part1 = match13 === 1 ? "TEL" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
      case 12: {
        const match14 = matchKeyword(s, p, end, "EMAIL");
        if (match14) {
          part1 = match14 === 1 ? "EMAIL" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected170);
        break;
      }
      case 13: {
        const match15 = matchKeyword(s, p, end, "IMPP");
        if (match15) {
          part1 = match15 === 1 ? "IMPP" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected170);
        break;
      }
      case 14: {
        const match16 = matchKeyword(s, p, end, "LANG");
        if (match16) {
          part1 = match16 === 1 ? "LANG" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected170);
        break;
      }
      case 15: {
        const match17 = matchKeyword(s, p, end, "TZ");
        if (match17) {
          part1 = match17 === 1 ? "TZ" : s.slice(p, p + 2);
          p += 2;
        } else p = fail(p, expected170);
        break;
      }
      case 16: {
        const match18 = matchKeyword(s, p, end, "GEO");
        if (match18) {
          part1 = match18 === 1 ? "GEO" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
      case 17: {
        const match19 = matchKeyword(s, p, end, "TITLE");
        if (match19) {
          part1 = match19 === 1 ? "TITLE" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected170);
        break;
      }
      case 18: {
        const match20 = matchKeyword(s, p, end, "ROLE");
        if (match20) {
          part1 = match20 === 1 ? "ROLE" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected170);
        break;
      }
      case 19: {
        const match21 = matchKeyword(s, p, end, "LOGO");
        if (match21) {
          part1 = match21 === 1 ? "LOGO" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected170);
        break;
      }
      case 20: {
        const match22 = matchKeyword(s, p, end, "ORG");
        if (match22) {
          part1 = match22 === 1 ? "ORG" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
      case 21: {
        const match23 = matchKeyword(s, p, end, "MEMBER");
        if (match23) {
          part1 = match23 === 1 ? "MEMBER" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected170);
        break;
      }
      case 22: {
        const match24 = matchKeyword(s, p, end, "RELATED");
        if (match24) {
          part1 = match24 === 1 ? "RELATED" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected170);
        break;
      }
      case 23: {
        const match25 = matchKeyword(s, p, end, "CATEGORIES");
        if (match25) {
          part1 = match25 === 1 ? "CATEGORIES" : s.slice(p, p + 10);
          p += 10;
        } else p = fail(p, expected170);
        break;
      }
      case 24: {
        const match26 = matchKeyword(s, p, end, "PRODID");
        if (match26) {
          part1 = match26 === 1 ? "PRODID" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected170);
        break;
      }
      case 25: {
        const match27 = matchKeyword(s, p, end, "REV");
        if (match27) {
          part1 = match27 === 1 ? "REV" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
      case 26: {
        const match28 = matchKeyword(s, p, end, "SOUND");
        if (match28) {
          part1 = match28 === 1 ? "SOUND" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected170);
        break;
      }
      case 27: {
        const match29 = matchKeyword(s, p, end, "UID");
        if (match29) {
          part1 = match29 === 1 ? "UID" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
      case 28: {
        const match30 = matchKeyword(s, p, end, "CLIENTPIDMAP");
        if (match30) {
          part1 = match30 === 1 ? "CLIENTPIDMAP" : s.slice(p, p + 12);
          p += 12;
        } else p = fail(p, expected170);
        break;
      }
      case 29: {
        const match31 = matchKeyword(s, p, end, "URL");
        if (match31) {
          part1 = match31 === 1 ? "URL" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
      case 30: {
        const match32 = matchKeyword(s, p, end, "KEY");
        if (match32) {
          part1 = match32 === 1 ? "KEY" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
      case 31: {
        const match33 = matchKeyword(s, p, end, "FBURL");
        if (match33) {
          part1 = match33 === 1 ? "FBURL" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected170);
        break;
      }
      case 32: {
        const match34 = matchKeyword(s, p, end, "CALADRURI");
        if (match34) {
          part1 = match34 === 1 ? "CALADRURI" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected170);
        break;
      }
      case 33: {
        const match35 = matchKeyword(s, p, end, "CALURI");
        if (match35) {
          part1 = match35 === 1 ? "CALURI" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected170);
        break;
      }
      case 34: {
        const match36 = matchKeyword(s, p, end, "XML");
        if (match36) {
          part1 = match36 === 1 ? "XML" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected170);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part1;
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_param_value(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  if (p < end && s.charCodeAt(p) === 34) {
    p++;
  } else p = fail(p, expected68);
  if (p >= 0) {
    const start2 = p;
    p = chars173.scan(s, p, end);
    fail(p, expected174);
    if (p >= 0) part1 = s.slice(start2, p);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 34) {
        p++;
      } else p = fail(p, expected68);
      if (p >= 0) {
        result = part1;
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start3 = p;
    p = chars175.scan(s, p, end);
    fail(p, expected176);
    if (p >= 0) result = s.slice(start3, p);
  }
  state.at = p;
  return result;
}

function skip_timestamp(s, p, end) {
  p = skip_date_complete(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 84) {
      p++;
    } else p = fail(p, expected27);
    if (p >= 0) {
      p = skip_time_complete(s, p, end);
    }
  }
  return p;
}

function read_phonetic_value(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  const start2 = p;
  const match3 = matchKeyword(s, p, end, "ipa");
  if (match3) {
    part1 = match3 === 1 ? "ipa" : s.slice(p, p + 3);
    p += 3;
  } else p = fail(p, expected177);
  if (p < 0) {
    p = start2;
    const match4 = matchKeyword(s, p, end, "piny");
    if (match4) {
      part1 = match4 === 1 ? "piny" : s.slice(p, p + 4);
      p += 4;
    } else p = fail(p, expected178);
    if (p < 0) {
      p = start2;
      const match5 = matchKeyword(s, p, end, "jyut");
      if (match5) {
        part1 = match5 === 1 ? "jyut" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected179);
      if (p < 0) {
        p = start2;
        const match6 = matchKeyword(s, p, end, "script");
        if (match6) {
          part1 = match6 === 1 ? "script" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected180);
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part1;
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function skip_type_name(s, p, end) {
  p = skip_rfc4288$reg_name(s, p, end);
  return p;
}

function skip_subtype_name(s, p, end) {
  p = skip_rfc4288$reg_name(s, p, end);
  return p;
}

function read_mediatype(s, p, end) {
  let result;
  const start0 = p;
  p = skip_type_name(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 47) {
      p++;
    } else p = fail(p, expected14);
    if (p >= 0) {
      p = skip_subtype_name(s, p, end);
      if (p >= 0) {
        let count1 = 0;
        for (; ; count1++) {
          const start3 = p;
          if (p < end && s.charCodeAt(p) === 59) {
            p++;
          } else p = fail(p, expected29);
          if (p >= 0) {
            p = skip_attribute(s, p, end);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 61) {
                p++;
              } else p = fail(p, expected67);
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

function skip_INDEX_value(s, p, end) {
  p = skip_integer(s, p, end);
  return p;
}

function read_value_type(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  const start2 = p;
  const candidates15 = dispatch182.candidates(s, p, end);
  p = -1;
  for (let index16 = 0; p < 0 && index16 < candidates15.length; index16++) {
    p = start2;
    switch (candidates15[index16]) {
      case 0: {
        const match3 = matchKeyword(s, p, end, "text");
        if (match3) {
          part1 = match3 === 1 ? "text" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected181);
        break;
      }
      case 1: {
        const match4 = matchKeyword(s, p, end, "uri");
        if (match4) {
          part1 = match4 === 1 ? "uri" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected181);
        break;
      }
      case 2: {
        const match5 = matchKeyword(s, p, end, "date-time");
        if (match5) {
          part1 = match5 === 1 ? "date-time" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected181);
        break;
      }
      case 3: {
        const match6 = matchKeyword(s, p, end, "date-and-or-time");
        if (match6) {
          part1 = match6 === 1 ? "date-and-or-time" : s.slice(p, p + 16);
          p += 16;
        } else p = fail(p, expected181);
        break;
      }
      case 4: {
        const match7 = matchKeyword(s, p, end, "date");
        if (match7) {
          part1 = match7 === 1 ? "date" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected181);
        break;
      }
      case 5: {
        const match8 = matchKeyword(s, p, end, "timestamp");
        if (match8) {
          part1 = match8 === 1 ? "timestamp" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected181);
        break;
      }
      case 6: {
        const match9 = matchKeyword(s, p, end, "time");
        if (match9) {
          part1 = match9 === 1 ? "time" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected181);
        break;
      }
      case 7: {
        const match10 = matchKeyword(s, p, end, "boolean");
        if (match10) {
          part1 = match10 === 1 ? "boolean" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected181);
        break;
      }
      case 8: {
        const match11 = matchKeyword(s, p, end, "integer");
        if (match11) {
          part1 = match11 === 1 ? "integer" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected181);
        break;
      }
      case 9: {
        const match12 = matchKeyword(s, p, end, "float");
        if (match12) {
          part1 = match12 === 1 ? "float" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected181);
        break;
      }
      case 10: {
        const match13 = matchKeyword(s, p, end, "utc-offset");
        if (match13) {
          part1 = match13 === 1 ? "utc-offset" : s.slice(p, p + 10);
          p += 10;
        } else p = fail(p, expected181);
        break;
      }
      case 11: {
        const match14 = matchKeyword(s, p, end, "language-tag");
        if (match14) {
          part1 = match14 === 1 ? "language-tag" : s.slice(p, p + 12);
          p += 12;
        } else p = fail(p, expected181);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part1;
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_preference(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  if (p + 3 <= end && s.charCodeAt(p + 0) === 49 && s.charCodeAt(p + 1) === 48 && s.charCodeAt(p + 2) === 48) {
    p += 3;
  } else p = fail(p, expected183);
  if (p < 0) {
    p = start1;
    let count2 = 0;
    for (; count2 < 2; count2++) {
      const start4 = p;
      if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
        p++;
      } else p = fail(p, expected183);
      if (p < 0) {
        p = start4;
        break;
      }
    }
    if (count2 < 1) p = -1;
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_pid_value(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars60.scan(s, p, end);
  fail(p, expected61);
  if (p === start1) p = -1;
  if (p >= 0) {
    const start2 = p;
    if (p < end && s.charCodeAt(p) === 46) {
      p++;
    } else p = fail(p, expected64);
    if (p >= 0) {
      const start3 = p;
      p = chars60.scan(s, p, end);
      fail(p, expected61);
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

function read_type_value(s, p, end) {
  let result;
  const start0 = p;
  const candidates8 = dispatch185.candidates(s, p, end);
  p = -1;
  for (let index9 = 0; p < 0 && index9 < candidates8.length; index9++) {
    p = start0;
    switch (candidates8[index9]) {
      case 0: {
        let part1;
        const start2 = p;
        const match3 = matchKeyword(s, p, end, "work");
        if (match3) {
          part1 = match3 === 1 ? "work" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected184);
        if (p < 0) {
          p = start2;
          const match4 = matchKeyword(s, p, end, "home");
          if (match4) {
            part1 = match4 === 1 ? "home" : s.slice(p, p + 4);
            p += 4;
          } else p = fail(p, expected184);
        }
        if (p >= 0) {
          if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
          if (p >= 0) {
            result = part1;
          }
        }
        break;
      }
      case 1: {
        let part5;
        const start7 = p;
        const explaining6 = state.explaining;
        state.explaining = false;
        p = skip_related_type_value(s, p, end);
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected184);
          if (p >= 0) {
            p = skip_type_param_related(s, p, end);
            if (p >= 0) {
              p = skip_END_OF_VALUE(s, p, end);
            }
          }
        }
        state.explaining = explaining6;
        p = p >= 0 ? start7 : -1;
        if (p >= 0) {
          part5 = read_type_param_related(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = part5;
          }
        }
        break;
      }
      case 2: {
        result = read_type_param_tel(s, p, end);
        p = state.at;
        break;
      }
      case 3: {
        result = read_iana_token(s, p, end);
        p = state.at;
        break;
      }
      case 4: {
        result = read_x_name(s, p, end);
        p = state.at;
        break;
      }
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
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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

function read_calscale_value(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  const match2 = matchKeyword(s, p, end, "gregorian");
  if (match2) {
    part1 = match2 === 1 ? "gregorian" : s.slice(p, p + 9);
    p += 9;
  } else p = fail(p, expected186);
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part1;
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function skip_extlang(s, p, end) {
  let count0 = 0;
  for (; count0 < 3; count0++) {
    const start2 = p;
    if (p < end && chars87.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected156);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 3) p = -1;
  if (p >= 0) {
    if (p < end && chars155.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      let count3 = 0;
      for (; count3 < 2; count3++) {
        const start8 = p;
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected156);
        if (p >= 0) {
          let count5 = 0;
          for (; count5 < 3; count5++) {
            const start7 = p;
            if (p < end && chars87.has(s.charCodeAt(p))) {
              p++;
            } else p = fail(p, expected156);
            if (p < 0) {
              p = start7;
              break;
            }
          }
          if (count5 < 3) p = -1;
          if (p >= 0) {
            if (p < end && chars155.has(s.charCodeAt(p))) p = -1;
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

function read_ADR_component_pobox(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_ext(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_street(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_locality(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_region(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_code(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_country(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_room(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_apartment(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_floor(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_streetnumber(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_streetname(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_building(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_block(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_subdistrict(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_district(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_landmark(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_ADR_component_direction(s, p, end) {
  let result;
  result = read_list_component(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function skip_region(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && chars87.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected156);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p < 0) {
    p = start0;
    let count4 = 0;
    for (; count4 < 3; count4++) {
      const start6 = p;
      if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
        p++;
      } else p = fail(p, expected156);
      if (p < 0) {
        p = start6;
        break;
      }
    }
    if (count4 < 3) p = -1;
  }
  if (p >= 0) {
    if (p < end && chars155.has(s.charCodeAt(p))) p = -1;
  }
  return p;
}

function skip_variant(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 8; count1++) {
    const start3 = p;
    if (p < end && chars155.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected156);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 5) p = -1;
  if (p < 0) {
    p = start0;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected156);
    if (p >= 0) {
      let count4 = 0;
      for (; count4 < 3; count4++) {
        const start6 = p;
        if (p < end && chars155.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected156);
        if (p < 0) {
          p = start6;
          break;
        }
      }
      if (count4 < 3) p = -1;
    }
  }
  return p;
}

function skip_extension(s, p, end) {
  if (p < end && chars187.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected156);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start5 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected156);
      if (p >= 0) {
        let count2 = 0;
        for (; count2 < 8; count2++) {
          const start4 = p;
          if (p < end && chars155.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected156);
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

function skip_authority(s, p, end) {
  const start0 = p;
  p = skip_userinfo(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 64) {
      p++;
    } else p = fail(p, expected188);
  }
  if (p < 0) {
    p = start0;
  }
  if (p >= 0) {
    p = skip_host(s, p, end);
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected42);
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
  if (p < end && s.charCodeAt(p) === 47) {
    p++;
  } else p = fail(p, expected14);
  if (p >= 0) {
    for (;;) {
      p = chars189.scan(s, p, end);
      fail(p, expected190);
      const start1 = p;
      const start2 = p;
      p = skip_pct_encoded(s, p, end);
      if (p < 0) {
        p = start2;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
          p += 2;
        } else p = fail(p, expected166);
        if (p < 0) {
          p = start2;
          if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
            p += 2;
          } else p = fail(p, expected166);
        }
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

function skip_path_absolute(s, p, end) {
  if (p < end && s.charCodeAt(p) === 47) {
    p++;
  } else p = fail(p, expected14);
  if (p >= 0) {
    const start0 = p;
    p = skip_segment_nz(s, p, end);
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 47) {
        p++;
      } else p = fail(p, expected14);
      if (p >= 0) {
        for (;;) {
          p = chars189.scan(s, p, end);
          fail(p, expected190);
          const start2 = p;
          const start3 = p;
          p = skip_pct_encoded(s, p, end);
          if (p < 0) {
            p = start3;
            if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
              p += 2;
            } else p = fail(p, expected166);
            if (p < 0) {
              p = start3;
              if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
                p += 2;
              } else p = fail(p, expected166);
            }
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
    if (p < end && s.charCodeAt(p) === 47) {
      p++;
    } else p = fail(p, expected14);
    if (p >= 0) {
      for (;;) {
        p = chars189.scan(s, p, end);
        fail(p, expected190);
        const start1 = p;
        const start2 = p;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = start2;
          if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
            p += 2;
          } else p = fail(p, expected166);
          if (p < 0) {
            p = start2;
            if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
              p += 2;
            } else p = fail(p, expected166);
          }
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

function skip_pct_encoded(s, p, end) {
  if (p < end && s.charCodeAt(p) === 37) {
    p++;
  } else p = fail(p, expected191);
  if (p >= 0) {
    if (p < end && chars192.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected191);
    if (p >= 0) {
      if (p < end && chars192.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected191);
    }
  }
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

function skip_time_complete(s, p, end) {
  p = skip_hour(s, p, end);
  if (p >= 0) {
    p = skip_minute(s, p, end);
    if (p >= 0) {
      p = skip_second(s, p, end);
      if (p >= 0) {
        const start0 = p;
        const start1 = p;
        if (p < end && s.charCodeAt(p) === 90) {
          p++;
        } else p = fail(p, expected23);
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

function skip_rfc4288$reg_name(s, p, end) {
  let count0 = 0;
  for (; count0 < 127; count0++) {
    const start2 = p;
    if (p < end && chars193.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected194);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 1) p = -1;
  return p;
}

function skip_attribute(s, p, end) {
  p = skip_token(s, p, end);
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

function skip_integer(s, p, end) {
  const start0 = p;
  if (p < end && chars57.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected58);
  if (p < 0) {
    p = start0;
  }
  if (p >= 0) {
    const start1 = p;
    p = chars60.scan(s, p, end);
    fail(p, expected61);
    if (p === start1) p = -1;
  }
  return p;
}

function skip_related_type_value(s, p, end) {
  const start0 = p;
  const candidates21 = dispatch195.candidates(s, p, end);
  p = -1;
  for (let index22 = 0; p < 0 && index22 < candidates21.length; index22++) {
    p = start0;
    switch (candidates21[index22]) {
      case 0: {
        const match1 = matchKeyword(s, p, end, "contact");
        if (match1) {
          p += 7;
        } else p = fail(p, expected184);
        break;
      }
      case 1: {
        const match2 = matchKeyword(s, p, end, "acquaintance");
        if (match2) {
          p += 12;
        } else p = fail(p, expected184);
        break;
      }
      case 2: {
        const match3 = matchKeyword(s, p, end, "friend");
        if (match3) {
          p += 6;
        } else p = fail(p, expected184);
        break;
      }
      case 3: {
        const match4 = matchKeyword(s, p, end, "met");
        if (match4) {
          p += 3;
        } else p = fail(p, expected184);
        break;
      }
      case 4: {
        const match5 = matchKeyword(s, p, end, "co-worker");
        if (match5) {
          p += 9;
        } else p = fail(p, expected184);
        break;
      }
      case 5: {
        const match6 = matchKeyword(s, p, end, "colleague");
        if (match6) {
          p += 9;
        } else p = fail(p, expected184);
        break;
      }
      case 6: {
        const match7 = matchKeyword(s, p, end, "co-resident");
        if (match7) {
          p += 11;
        } else p = fail(p, expected184);
        break;
      }
      case 7: {
        const match8 = matchKeyword(s, p, end, "neighbor");
        if (match8) {
          p += 8;
        } else p = fail(p, expected184);
        break;
      }
      case 8: {
        const match9 = matchKeyword(s, p, end, "child");
        if (match9) {
          p += 5;
        } else p = fail(p, expected184);
        break;
      }
      case 9: {
        const match10 = matchKeyword(s, p, end, "parent");
        if (match10) {
          p += 6;
        } else p = fail(p, expected184);
        break;
      }
      case 10: {
        const match11 = matchKeyword(s, p, end, "sibling");
        if (match11) {
          p += 7;
        } else p = fail(p, expected184);
        break;
      }
      case 11: {
        const match12 = matchKeyword(s, p, end, "spouse");
        if (match12) {
          p += 6;
        } else p = fail(p, expected184);
        break;
      }
      case 12: {
        const match13 = matchKeyword(s, p, end, "kin");
        if (match13) {
          p += 3;
        } else p = fail(p, expected184);
        break;
      }
      case 13: {
        const match14 = matchKeyword(s, p, end, "muse");
        if (match14) {
          p += 4;
        } else p = fail(p, expected184);
        break;
      }
      case 14: {
        const match15 = matchKeyword(s, p, end, "crush");
        if (match15) {
          p += 5;
        } else p = fail(p, expected184);
        break;
      }
      case 15: {
        const match16 = matchKeyword(s, p, end, "date");
        if (match16) {
          p += 4;
        } else p = fail(p, expected184);
        break;
      }
      case 16: {
        const match17 = matchKeyword(s, p, end, "sweetheart");
        if (match17) {
          p += 10;
        } else p = fail(p, expected184);
        break;
      }
      case 17: {
        const match18 = matchKeyword(s, p, end, "me");
        if (match18) {
          p += 2;
        } else p = fail(p, expected184);
        break;
      }
      case 18: {
        const match19 = matchKeyword(s, p, end, "agent");
        if (match19) {
          p += 5;
        } else p = fail(p, expected184);
        break;
      }
      case 19: {
        const match20 = matchKeyword(s, p, end, "emergency");
        if (match20) {
          p += 9;
        } else p = fail(p, expected184);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
  }
  return p;
}

function skip_type_param_related(s, p, end) {
  let count0 = 0;
  for (; ; count0++) {
    const start2 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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
  if (p < end && chars196.has(s.charCodeAt(p))) p = -1;
  return p;
}

function read_type_param_related(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; ; count1++) {
    const start3 = p;
    if (count1 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected6);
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

function read_type_param_tel(s, p, end) {
  let result;
  const start0 = p;
  result = read_later_tel_type(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    let part1;
    const start2 = p;
    const candidates10 = dispatch197.candidates(s, p, end);
    p = -1;
    for (let index11 = 0; p < 0 && index11 < candidates10.length; index11++) {
      p = start2;
      switch (candidates10[index11]) {
        case 0: {
          const match3 = matchKeyword(s, p, end, "textphone");
          if (match3) {
            part1 = match3 === 1 ? "textphone" : s.slice(p, p + 9);
            p += 9;
          } else p = fail(p, expected184);
          break;
        }
        case 1: {
          const match4 = matchKeyword(s, p, end, "text");
          if (match4) {
            part1 = match4 === 1 ? "text" : s.slice(p, p + 4);
            p += 4;
          } else p = fail(p, expected184);
          break;
        }
        case 2: {
          const match5 = matchKeyword(s, p, end, "voice");
          if (match5) {
            part1 = match5 === 1 ? "voice" : s.slice(p, p + 5);
            p += 5;
          } else p = fail(p, expected184);
          break;
        }
        case 3: {
          const match6 = matchKeyword(s, p, end, "fax");
          if (match6) {
            part1 = match6 === 1 ? "fax" : s.slice(p, p + 3);
            p += 3;
          } else p = fail(p, expected184);
          break;
        }
        case 4: {
          const match7 = matchKeyword(s, p, end, "cell");
          if (match7) {
            part1 = match7 === 1 ? "cell" : s.slice(p, p + 4);
            p += 4;
          } else p = fail(p, expected184);
          break;
        }
        case 5: {
          const match8 = matchKeyword(s, p, end, "video");
          if (match8) {
            part1 = match8 === 1 ? "video" : s.slice(p, p + 5);
            p += 5;
          } else p = fail(p, expected184);
          break;
        }
        case 6: {
          const match9 = matchKeyword(s, p, end, "pager");
          if (match9) {
            part1 = match9 === 1 ? "pager" : s.slice(p, p + 5);
            p += 5;
          } else p = fail(p, expected184);
          break;
        }
      }
    }
    if (p >= 0) {
      if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
      if (p >= 0) {
        result = part1;
      }
    }
    if (p < 0) {
      p = start0;
      result = read_iana_token(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start0;
        result = read_x_name(s, p, end);
        p = state.at;
      }
    }
  }
  state.at = p;
  return result;
}

function skip_userinfo(s, p, end) {
  for (;;) {
    p = chars198.scan(s, p, end);
    fail(p, expected166);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
        p += 2;
      } else p = fail(p, expected166);
      if (p < 0) {
        p = start1;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected166);
      }
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_host(s, p, end) {
  const start0 = p;
  p = skip_IP_literal(s, p, end);
  if (p < 0) {
    p = start0;
    p = skip_IPv4address(s, p, end);
    if (p >= 0) {
      const start2 = p;
      const explaining1 = state.explaining;
      state.explaining = false;
      const start3 = p;
      if (p < end && chars199.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected166);
      if (p < 0) {
        p = start3;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = start3;
          if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
            p += 2;
          } else p = fail(p, expected166);
          if (p < 0) {
            p = start3;
            if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
              p += 2;
            } else p = fail(p, expected166);
          }
        }
      }
      state.explaining = explaining1;
      p = p < 0 ? start2 : -1;
    }
    if (p < 0) {
      p = start0;
      p = skip_reg_name(s, p, end);
    }
  }
  return p;
}

function skip_port(s, p, end) {
  p = chars60.scan(s, p, end);
  fail(p, expected200);
  return p;
}

function skip_segment_nz(s, p, end) {
  const start2 = p;
  for (;;) {
    p = chars201.scan(s, p, end);
    fail(p, expected166);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
        p += 2;
      } else p = fail(p, expected166);
      if (p < 0) {
        p = start1;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected166);
      }
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start2) p = -1;
  return p;
}

function skip_year(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected148);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected149);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected150);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_hour(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected151);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected152);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected153);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_utc_offset(s, p, end) {
  if (p < end && chars57.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected58);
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

function skip_token(s, p, end) {
  const start2 = p;
  for (;;) {
    p = chars202.scan(s, p, end);
    fail(p, expected203);
    const start0 = p;
    const start1 = p;
    if (p < end && s.charCodeAt(p) === 94) {
      p++;
    } else p = fail(p, expected203);
    if (p >= 0) {
      if (p < end && chars204.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected203);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start2) p = -1;
  return p;
}

function skip_quoted_string(s, p, end) {
  if (p + 2 <= end && s.charCodeAt(p + 0) === 94 && s.charCodeAt(p + 1) === 39) {
    p += 2;
  } else p = fail(p, expected11);
  if (p >= 0) {
    for (;;) {
      p = chars205.scan(s, p, end);
      fail(p, expected140);
      const start0 = p;
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 94) {
        p++;
      } else p = fail(p, expected206);
      if (p >= 0) {
        if (p < end && chars207.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected140);
      }
      if (p < 0) {
        p = start0;
        break;
      }
    }
    if (p >= 0) {
      if (p + 2 <= end && s.charCodeAt(p + 0) === 94 && s.charCodeAt(p + 1) === 39) {
        p += 2;
      } else p = fail(p, expected11);
    }
  }
  return p;
}

function read_later_tel_type(s, p, end) {
  let result;
  let part0;
  const match1 = matchKeyword(s, p, end, "main-number");
  if (match1) {
    part0 = match1 === 1 ? "main-number" : s.slice(p, p + 11);
    p += 11;
  } else p = fail(p, expected184);
  if (p >= 0) {
    if (p < end && chars37.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function skip_IP_literal(s, p, end) {
  if (p < end && s.charCodeAt(p) === 91) {
    p++;
  } else p = fail(p, expected208);
  if (p >= 0) {
    const start0 = p;
    p = skip_IPv6address(s, p, end);
    if (p < 0) {
      p = start0;
      p = skip_IPvFuture(s, p, end);
    }
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 93) {
        p++;
      } else p = fail(p, expected209);
    }
  }
  return p;
}

function skip_IPv4address(s, p, end) {
  p = skip_dec_octet(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 46) {
      p++;
    } else p = fail(p, expected64);
    if (p >= 0) {
      p = skip_dec_octet(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 46) {
          p++;
        } else p = fail(p, expected64);
        if (p >= 0) {
          p = skip_dec_octet(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 46) {
              p++;
            } else p = fail(p, expected64);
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

function skip_reg_name(s, p, end) {
  for (;;) {
    p = chars199.scan(s, p, end);
    fail(p, expected166);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start1;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
        p += 2;
      } else p = fail(p, expected166);
      if (p < 0) {
        p = start1;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected166);
      }
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_IPv6address(s, p, end) {
  const start0 = p;
  const candidates41 = dispatch211.candidates(s, p, end);
  p = -1;
  for (let index42 = 0; p < 0 && index42 < candidates41.length; index42++) {
    p = start0;
    switch (candidates41[index42]) {
      case 0: {
        let count1 = 0;
        for (; count1 < 6; count1++) {
          const start3 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected42);
          }
          if (p < 0) {
            p = start3;
            break;
          }
        }
        if (count1 < 6) p = -1;
        if (p >= 0) {
          p = skip_ls32(s, p, end);
        }
        break;
      }
      case 1: {
        if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
          p += 2;
        } else p = fail(p, expected210);
        if (p >= 0) {
          let count4 = 0;
          for (; count4 < 5; count4++) {
            const start6 = p;
            p = skip_h16(s, p, end);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) {
                p++;
              } else p = fail(p, expected42);
            }
            if (p < 0) {
              p = start6;
              break;
            }
          }
          if (count4 < 5) p = -1;
          if (p >= 0) {
            p = skip_ls32(s, p, end);
          }
        }
        break;
      }
      case 2: {
        const start7 = p;
        p = skip_h16(s, p, end);
        if (p < 0) {
          p = start7;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected210);
          if (p >= 0) {
            let count8 = 0;
            for (; count8 < 4; count8++) {
              const start10 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected42);
              }
              if (p < 0) {
                p = start10;
                break;
              }
            }
            if (count8 < 4) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
        break;
      }
      case 3: {
        const start11 = p;
        let count12 = 0;
        for (; count12 < 1; count12++) {
          const start14 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected42);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start14;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start11;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected210);
          if (p >= 0) {
            let count15 = 0;
            for (; count15 < 3; count15++) {
              const start17 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected42);
              }
              if (p < 0) {
                p = start17;
                break;
              }
            }
            if (count15 < 3) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
        break;
      }
      case 4: {
        const start18 = p;
        let count19 = 0;
        for (; count19 < 2; count19++) {
          const start21 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected42);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start21;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start18;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected210);
          if (p >= 0) {
            let count22 = 0;
            for (; count22 < 2; count22++) {
              const start24 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected42);
              }
              if (p < 0) {
                p = start24;
                break;
              }
            }
            if (count22 < 2) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
        break;
      }
      case 5: {
        const start25 = p;
        let count26 = 0;
        for (; count26 < 3; count26++) {
          const start28 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected42);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start28;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start25;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected210);
          if (p >= 0) {
            p = skip_h16(s, p, end);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) {
                p++;
              } else p = fail(p, expected42);
              if (p >= 0) {
                p = skip_ls32(s, p, end);
              }
            }
          }
        }
        break;
      }
      case 6: {
        const start29 = p;
        let count30 = 0;
        for (; count30 < 4; count30++) {
          const start32 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected42);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start32;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start29;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected210);
          if (p >= 0) {
            p = skip_ls32(s, p, end);
          }
        }
        break;
      }
      case 7: {
        const start33 = p;
        let count34 = 0;
        for (; count34 < 5; count34++) {
          const start36 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected42);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start36;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start33;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected210);
          if (p >= 0) {
            p = skip_h16(s, p, end);
          }
        }
        break;
      }
      case 8: {
        const start37 = p;
        let count38 = 0;
        for (; count38 < 6; count38++) {
          const start40 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected42);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start40;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start37;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected210);
        }
        break;
      }
    }
  }
  return p;
}

function skip_IPvFuture(s, p, end) {
  if (p < end && chars212.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected213);
  if (p >= 0) {
    const start0 = p;
    p = chars192.scan(s, p, end);
    fail(p, expected214);
    if (p === start0) p = -1;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected64);
      if (p >= 0) {
        const start3 = p;
        for (;;) {
          p = chars198.scan(s, p, end);
          fail(p, expected215);
          const start1 = p;
          const start2 = p;
          if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
            p += 2;
          } else p = fail(p, expected166);
          if (p < 0) {
            p = start2;
            if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
              p += 2;
            } else p = fail(p, expected166);
          }
          if (p < 0) {
            p = start1;
            break;
          }
        }
        if (p === start3) p = -1;
      }
    }
  }
  return p;
}

function skip_dec_octet(s, p, end) {
  const start0 = p;
  const candidates4 = dispatch217.candidates(s, p, end);
  p = -1;
  for (let index5 = 0; p < 0 && index5 < candidates4.length; index5++) {
    p = start0;
    switch (candidates4[index5]) {
      case 0: {
        if (p + 2 <= end && s.charCodeAt(p + 0) === 50 && s.charCodeAt(p + 1) === 53) {
          p += 2;
        } else p = fail(p, expected216);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 5) {
            p++;
          } else p = fail(p, expected216);
        }
        break;
      }
      case 1: {
        if (p < end && s.charCodeAt(p) === 50) {
          p++;
        } else p = fail(p, expected216);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 4) {
            p++;
          } else p = fail(p, expected216);
          if (p >= 0) {
            if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
              p++;
            } else p = fail(p, expected216);
          }
        }
        break;
      }
      case 2: {
        if (p < end && s.charCodeAt(p) === 49) {
          p++;
        } else p = fail(p, expected216);
        if (p >= 0) {
          let count1 = 0;
          for (; count1 < 2; count1++) {
            const start3 = p;
            if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
              p++;
            } else p = fail(p, expected216);
            if (p < 0) {
              p = start3;
              break;
            }
          }
          if (count1 < 2) p = -1;
        }
        break;
      }
      case 3: {
        if (p < end && (s.charCodeAt(p) - 49) >>> 0 <= 8) {
          p++;
        } else p = fail(p, expected216);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
            p++;
          } else p = fail(p, expected216);
        }
        break;
      }
      case 4: {
        if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
          p++;
        } else p = fail(p, expected216);
        break;
      }
    }
  }
  return p;
}

function skip_h16(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    if (p < end && chars192.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected214);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 1) p = -1;
  return p;
}

function skip_ls32(s, p, end) {
  const start0 = p;
  p = skip_h16(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 58) {
      p++;
    } else p = fail(p, expected42);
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

const productions = {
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
  BEGIN_value: production("BEGIN-value", read_BEGIN_value),
  END_value: production("END-value", read_END_value),
  KIND_value: production("KIND-value", read_KIND_value),
  text_list: production("text-list", read_text_list),
  date_and_or_time: production("date-and-or-time", read_date_and_or_time),
  GENDER_value: production("GENDER-value", read_GENDER_value),
  utc_offset: production("utc-offset", read_utc_offset),
  ORG_value: production("ORG-value", read_ORG_value),
  CLIENTPIDMAP_value: production("CLIENTPIDMAP-value", read_CLIENTPIDMAP_value),
  VERSION_value: production("VERSION-value", read_VERSION_value),
};

export const vcard4: { [Rule in keyof Nodes]: Production<Nodes[Rule]> } = productions;
