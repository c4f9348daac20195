// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck

import {
  append,
  charClass,
  initialAt,
  isAt,
  Keywords,
  match,
  miss,
  productions,
  repeat,
  scan,
  state,
  textOf,
  type Productions,
} from "./runtime.js";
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

// The digits are read where they stand, since a slice costs more than the rest of a date.
function digits(input: string, { start, end }: Extent) {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + input.charCodeAt(at) - 0x30;
  return { value, start, end };
}

const action0 = (input, start, end, group, name, params) => {
  return { group, name, params, valueStart: { start, end }.end };
};
const chars1 = charClass([45, 45, 48, 57, 65, 90, 97, 122], "a name");
const chars2 = charClass([46, 46], '"."');
const keywords3 = new Keywords("SOURCE KIND FN NICKNAME NOTE", true, "a name");
const chars4 = charClass([78, 78, 110, 110], "a name");
const keywords5 = new Keywords(
  "PHOTO BDAY ANNIVERSARY GENDER ADR TEL EMAIL IMPP LANG TZ GEO TITLE ROLE LOGO ORG MEMBER RELATED CATEGORIES PRODID REV SOUND UID CLIENTPIDMAP URL KEY FBURL CALADRURI CALURI XML",
  true,
  "a name",
);
const chars6 = charClass([45, 45, 48, 57, 65, 90, 97, 122]);
const chars7 = charClass([45, 45, 48, 57, 65, 90, 97, 122], "a letter, digit or hyphen");
const keywords8 = new Keywords("x-", true, "a letter, digit or hyphen");
const chars9 = charClass([59, 59], '";"');
const action10 = (input, start, end, uri) => {
  return parameter("author", [uri], { start, end });
};
const keywords11 = new Keywords("AUTHOR", true);
const chars12 = charClass([61, 61], '"="');
const chars13 = charClass([34, 34], "a double quote");
const chars14 = charClass([65, 90, 97, 122], "a scheme, such as https");
const chars15 = charClass([43, 43, 45, 46, 48, 57, 65, 90, 97, 122], "a scheme, such as https");
const chars16 = charClass([58, 58], '":"');
const keywords17 = new Keywords("//", false);
const chars18 = charClass(
  [33, 33, 36, 36, 38, 46, 48, 59, 61, 61, 65, 90, 95, 95, 97, 122, 126, 126],
  "a character allowed in a URI",
);
const chars19 = charClass([37, 37], "a percent escape, such as %20");
const chars20 = charClass([48, 57, 65, 70, 97, 102], "a percent escape, such as %20");
const keywords21 = new Keywords("\\, \\;", false, "a character allowed in a URI");
const chars22 = charClass([37, 37, 92, 92]);
const chars23 = charClass([64, 64], '"@"');
const chars24 = charClass([91, 91], '"["');
const chars25 = charClass([48, 57, 65, 70, 97, 102], "a hexadecimal digit");
const keywords26 = new Keywords("25", false, "a number from 0 to 255");
const chars27 = charClass([48, 53], "a number from 0 to 255");
const chars28 = charClass([50, 50], "a number from 0 to 255");
const chars29 = charClass([48, 52], "a number from 0 to 255");
const chars30 = charClass([48, 57], "a number from 0 to 255");
const chars31 = charClass([49, 49], "a number from 0 to 255");
const chars32 = charClass([49, 57], "a number from 0 to 255");
const keywords33 = new Keywords("::", false);
const chars34 = charClass([86, 86, 118, 118], '"v"');
const chars35 = charClass(
  [33, 33, 36, 36, 38, 46, 48, 59, 61, 61, 65, 90, 95, 95, 97, 122, 126, 126],
  "a character allowed in a URI",
  '":"',
);
const chars36 = charClass([93, 93], '"]"');
const chars37 = charClass(
  [33, 33, 36, 36, 38, 46, 48, 57, 59, 59, 61, 61, 65, 90, 95, 95, 97, 122, 126, 126],
  "a character allowed in a URI",
);
const chars38 = charClass([48, 57], "a port number");
const chars39 = charClass([47, 47], '"/"');
const chars40 = charClass(
  [33, 33, 36, 36, 38, 59, 61, 61, 64, 90, 95, 95, 97, 122, 126, 126],
  "a character allowed in a URI",
  '"/"',
);
const chars41 = charClass(
  [33, 33, 36, 36, 38, 46, 48, 59, 61, 61, 64, 90, 95, 95, 97, 122, 126, 126],
  "a character allowed in a URI",
);
const chars42 = charClass([63, 63], '"?"');
const chars43 = charClass(
  [33, 33, 36, 36, 38, 59, 61, 61, 63, 90, 95, 95, 97, 122, 126, 126],
  "a character allowed in a URI",
);
const chars44 = charClass([35, 35], '"#"');
const action45 = (input, start, end, value) => {
  return parameter("author-name", [value], { start, end });
};
const keywords46 = new Keywords("AUTHOR-NAME", true);
const chars47 = charClass([9, 9, 32, 33, 35, 126, 128, 65535], "a character of the quoted value");
const chars48 = charClass([9, 9, 32, 33, 35, 43, 45, 57, 60, 126, 128, 65535], "a character of the parameter value");
const action49 = (input, start, end, value) => {
  return parameter("created", [value], { start, end });
};
const keywords50 = new Keywords("CREATED", true);
const chars51 = charClass([48, 57], "a four-digit year");
const chars52 = charClass([48, 57], "a two-digit month");
const chars53 = charClass([48, 57], "a two-digit day");
const chars54 = charClass([84, 84], "an upper-case T");
const chars55 = charClass([48, 57], "a two-digit hour");
const chars56 = charClass([48, 57], "a two-digit minute");
const chars57 = charClass([48, 57], "a two-digit second");
const chars58 = charClass([90, 90], "an upper-case Z");
const chars59 = charClass([43, 43, 45, 45], "a sign");
const action60 = (input, start, end, value) => {
  return parameter("derived", [value], { start, end });
};
const keywords61 = new Keywords("DERIVED", true);
const keywords62 = new Keywords("true false", true);
const action63 = (input, start, end, value) => {
  return parameter("label", [value], { start, end });
};
const keywords64 = new Keywords("LABEL", true);
const action65 = (input, start, end, value) => {
  return parameter("phonetic", [value], { start, end });
};
const keywords66 = new Keywords("PHONETIC=", true);
const keywords67 = new Keywords("ipa piny jyut script", true);
const action68 = (input, start, end, value) => {
  return parameter("prop-id", [value], { start, end });
};
const keywords69 = new Keywords("PROP-ID", true);
const chars70 = charClass([45, 45, 48, 57, 65, 90, 95, 95, 97, 122], "a letter", "a digit", '"-"', '"_"');
const action71 = (input, start, end, value) => {
  return parameter("script", [value], { start, end });
};
const keywords72 = new Keywords("SCRIPT=", true);
const chars73 = charClass([65, 90, 97, 122], "a letter");
const action74 = (input, start, end, value) => {
  return parameter("service-type", [value], { start, end });
};
const keywords75 = new Keywords("SERVICE-TYPE", true);
const action76 = (input, start, end, value) => {
  return parameter("username", [value], { start, end });
};
const keywords77 = new Keywords("USERNAME", true);
const action78 = (input, start, end, value) => {
  return parameter("altid", [value], { start, end });
};
const keywords79 = new Keywords("ALTID=", true);
const action80 = (input, start, end, value) => {
  return parameter("mediatype", [value], { start, end });
};
const keywords81 = new Keywords("MEDIATYPE=", true);
const chars82 = charClass(
  [33, 33, 35, 36, 38, 38, 43, 43, 45, 46, 48, 57, 65, 90, 94, 95, 97, 122],
  "a media type, such as image/png",
);
const chars83 = charClass([33, 33, 35, 39, 42, 43, 45, 46, 48, 57, 65, 90, 95, 126], "an attribute of the media type");
const chars84 = charClass([94, 94], "an attribute of the media type");
const chars85 = charClass([33, 33, 35, 38, 42, 43, 45, 46, 48, 57, 65, 90, 94, 126], "an attribute of the media type");
const keywords86 = new Keywords("^'", false);
const chars87 = charClass([9, 9, 32, 33, 35, 93, 95, 126], "another character");
const chars88 = charClass([94, 94], '"^"');
const chars89 = charClass([9, 9, 32, 33, 35, 38, 40, 126], "another character");
const action90 = (input, start, end, value) => {
  return parameter("index", [value], { start, end });
};
const keywords91 = new Keywords("INDEX=", true);
const chars92 = charClass([48, 57], "a digit");
const action93 = (input, start, end, value) => {
  return parameter("level", [value], { start, end });
};
const keywords94 = new Keywords("LEVEL=", true);
const keywords95 = new Keywords("beginner average expert high medium low", true);
const action96 = (input, start, end, value) => {
  return parameter("cc", [value], { start, end });
};
const keywords97 = new Keywords("CC=", true);
const action98 = (input, start, end, tag) => {
  return parameter("language", [tag], { start, end });
};
const keywords99 = new Keywords("LANGUAGE=", true);
const keywords100 = new Keywords(
  "en-GB-oed i-ami i-bnn i-default i-enochian i-hak i-klingon i-lux i-mingo i-navajo i-pwn i-tao i-tay i-tsu sgn-BE-FR sgn-BE-NL sgn-CH-DE art-lojban cel-gaulish no-bok no-nyn zh-guoyu zh-hakka zh-min-nan zh-min zh-xiang",
  true,
  "a language of two to eight letters",
);
const chars101 = charClass([65, 90, 97, 122], "a language of two to eight letters");
const chars102 = charClass([48, 57, 65, 90, 97, 122]);
const chars103 = charClass([45, 45], "a language of two to eight letters");
const chars104 = charClass([65, 90, 97, 122], "a subtag");
const chars105 = charClass([45, 45], "a subtag");
const chars106 = charClass([45, 45], '"-"');
const chars107 = charClass([48, 57], "a subtag");
const chars108 = charClass([48, 57, 65, 90, 97, 122], "a subtag");
const chars109 = charClass([48, 57, 65, 87, 89, 90, 97, 119, 121, 122], "a subtag");
const chars110 = charClass([88, 88, 120, 120], "a subtag");
const action111 = (input, start, end, type) => {
  return parameter("value", [type], { start, end });
};
const keywords112 = new Keywords("VALUE=", true);
const keywords113 = new Keywords(
  "text uri date-time date-and-or-time date timestamp time boolean integer float utc-offset language-tag",
  true,
  "a value type",
);
const action114 = (input, start, end, value) => {
  return parameter("pref", [value], { start, end });
};
const keywords115 = new Keywords("PREF=", true);
const keywords116 = new Keywords("100", false, "a number from 1 to 100");
const chars117 = charClass([48, 57], "a number from 1 to 100");
const action118 = (input, start, end, values) => {
  return parameter("pid", values, { start, end });
};
const keywords119 = new Keywords("PID=", true);
const chars120 = charClass([44, 44], '","');
const action121 = (input, start, end, values) => {
  return parameter("type", values, { start, end });
};
const keywords122 = new Keywords("TYPE=", true);
const keywords123 = new Keywords("work home", true, "a type");
const keywords124 = new Keywords(
  "contact acquaintance friend met co-worker colleague co-resident neighbor child parent sibling spouse kin muse crush date sweetheart me agent emergency",
  true,
  "a type",
);
const chars125 = charClass([44, 44], "a type");
const chars126 = charClass([0, 12, 14, 65535]);
const keywords127 = new Keywords("main-number", true, "a type");
const keywords128 = new Keywords("textphone text voice fax cell video pager", true, "a type");
const action129 = (input, start, end, uri) => {
  return parameter("geo", [uri], { start, end });
};
const keywords130 = new Keywords("GEO=", true);
const action131 = (input, start, end, value) => {
  return parameter("tz", [value], { start, end });
};
const keywords132 = new Keywords("TZ=", true);
const action133 = (input, start, end, values) => {
  return parameter("sort-as", values, { start, end });
};
const keywords134 = new Keywords("SORT-AS=", true);
const action135 = (input, start, end, value) => {
  return parameter("calscale", [value], { start, end });
};
const keywords136 = new Keywords("CALSCALE=", true);
const keywords137 = new Keywords("gregorian", true);
const action138 = (input, start, end, name, values) => {
  return parameter(name, values, { start, end });
};
const keywords139 = new Keywords(
  "AUTHOR= AUTHOR-NAME= CREATED= DERIVED= LABEL= PHONETIC= PROP-ID= SCRIPT= SERVICE-TYPE= USERNAME= ALTID= MEDIATYPE= INDEX= LEVEL= CC= LANGUAGE= VALUE= PREF= PID= TYPE= GEO= TZ= SORT-AS= CALSCALE=",
  true,
);
const chars140 = charClass([0, 65535], "any character");
const chars141 = charClass([9, 9, 32, 126, 128, 65535], "any character but a control");
const action142 = (year, month) => {
  return { year, month };
};
const action143 = (input, start, end) => {
  return digits(input, { start, end });
};
const action144 = (year, rest) => {
  return { year, rest };
};
const action145 = (month, day) => {
  return { month, day };
};
const keywords146 = new Keywords("--", false);
const action147 = (day) => {
  return { day };
};
const action148 = (hour, rest, zone) => {
  return { hour, rest, zone };
};
const action149 = (minute, second) => {
  return { minute, second };
};
const action150 = (sign, hour, minute) => {
  return { sign, hour, minute };
};
const action151 = (second) => {
  return { second };
};
const action152 = (date, time) => {
  return { date, time };
};
const action153 = (year, month, day) => {
  return { year, month, day };
};
const action154 = (date) => {
  return { date };
};
const action155 = (time) => {
  return { time };
};
const action156 = (hour, minute, second, zone) => {
  return { hour, minute, second, zone };
};
const keywords157 = new Keywords("TRUE FALSE", true);
const action158 = (input, start, end) => {
  return { text: input.slice(start, end), start: { start, end }.start };
};
const keywords159 = new Keywords("^n ^^ ^'", false);
const action160 = (name, attributes) => {
  return { name, attributes };
};
const chars161 = charClass([9, 10, 13, 13, 32, 32], "another character");
const chars162 = charClass([60, 60], '"<"');
const chars163 = charClass([65, 90, 95, 95, 97, 122, 192, 65535], "another character");
const chars164 = charClass([45, 46, 48, 58, 65, 90, 95, 95, 97, 122, 183, 65535], "another character");
const action165 = (name, value) => {
  return { name, value };
};
const chars166 = charClass([34, 34], '"""');
const chars167 = charClass([0, 33, 35, 59, 61, 65535], "another character");
const chars168 = charClass([39, 39], '"\'"');
const chars169 = charClass([0, 38, 40, 59, 61, 65535], "another character");
const chars170 = charClass([62, 62], '">"');
const action171 = (old, added) => {
  return { old, added };
};
const action172 = (pobox, ext, street, locality, region, code, country) => {
  return [pobox, ext, street, locality, region, code, country];
};
const chars173 = charClass([9, 9, 32, 43, 45, 58, 60, 91, 93, 126, 128, 65535], "text");
const keywords174 = new Keywords("\\\\ \\, \\;", false, "text");
const keywords175 = new Keywords("\\n", true, "text");
const action176 = (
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
const keywords177 = new Keywords("animate common feminine inanimate masculine neuter", true);
const chars178 = charClass([9, 9, 32, 43, 45, 91, 93, 126, 128, 65535], "text");
const keywords179 = new Keywords("application", true);
const keywords180 = new Keywords("device", true);
const keywords181 = new Keywords("individual group org location", true);
const action182 = (sex, identity) => {
  return { sex, identity };
};
const chars183 = charClass([70, 70, 77, 79, 85, 85, 102, 102, 109, 111, 117, 117], "one of M, F, O, N and U");
const action184 = (sourceId, uri) => {
  return { sourceId, uri };
};
const keywords185 = new Keywords("BEGIN:VCARD", true);
const keywords186 = new Keywords("END:VCARD", true);
const keywords187 = new Keywords("X-", true, "a letter, digit or hyphen");
const action188 = (input, start, end, value) => {
  return parameter("encoding", [value], { start, end });
};
const keywords189 = new Keywords("encoding", true);
const chars190 = charClass([66, 66, 98, 98], '"b"');
const action191 = (input, start, end, value) => {
  return parameter("value", [value], { start, end });
};
const keywords192 = new Keywords("value", true);
const keywords193 = new Keywords("uri text date-time date time integer boolean float", true, "a value type");
const keywords194 = new Keywords("language", true);
const action195 = (input, start, end, value) => {
  return parameter("context", [value], { start, end });
};
const keywords196 = new Keywords("context", true);
const keywords197 = new Keywords("encoding= value= language= context=", true);
const action198 = (hour, minute, second, fraction, zone) => {
  return { hour, minute, second, fraction, zone };
};
const chars199 = charClass([84, 84, 116, 116], '"T"');
const chars200 = charClass([48, 57]);
const chars201 = charClass([90, 90, 122, 122], '"Z"');
const keywords202 = new Keywords("\\\\ \\; \\,", false, "text");
const keywords203 = new Keywords("VCARD", true);
const chars204 = charClass([43, 43, 47, 57, 65, 90, 97, 122], "a base64 character");
const keywords205 = new Keywords("==", false);
const chars206 = charClass([43, 43, 45, 45], '"+"', '"-"');
const action207 = (latitude, longitude) => {
  return { latitude, longitude };
};
const keywords208 = new Keywords("\\:", false);
const keywords209 = new Keywords("PUBLIC PRIVATE CONFIDENTIAL", true);
const keywords210 = new Keywords("BEGIN", true);
const keywords211 = new Keywords("END", true);
const keywords212 = new Keywords("VALUE", true);
const keywords213 = new Keywords("uri", true);
const keywords214 = new Keywords("CONTEXT", true);
const keywords215 = new Keywords("text", true);
const keywords216 = new Keywords("LANGUAGE", true);
const keywords217 = new Keywords("binary", true);
const keywords218 = new Keywords("ENCODING", true);
const keywords219 = new Keywords("TYPE", true);
const keywords220 = new Keywords("date", true);
const keywords221 = new Keywords("date-time", true);
const keywords222 = new Keywords("dom intl postal parcel home work pref", true);
const keywords223 = new Keywords("HOME WORK PREF VOICE FAX MSG CELL PAGER BBS MODEM CAR ISDN VIDEO PCS", true);
const keywords224 = new Keywords("INTERNET X400", true);
const keywords225 = new Keywords("PREF", true);
const keywords226 = new Keywords("X509 PGP", true);
const keywords227 = new Keywords("PERSONAL BUSINESS HOME WORK MOBILE PREF", true);
const action228 = (input, start, end, group, name, params) => {
  return { group, name, params: params ?? [], valueStart: { start, end }.end };
};
const chars229 = charClass(
  [33, 43, 45, 45, 47, 57, 60, 60, 62, 90, 94, 126],
  "a printable ASCII character other than []=:.,",
);
const keywords230 = new Keywords("\\;", false, "a printable ASCII character other than []=:.,");
const chars231 = charClass(
  [33, 43, 45, 45, 47, 57, 60, 60, 62, 90, 92, 92, 94, 126],
  "a printable ASCII character other than []=:.,",
);
const chars232 = charClass([33, 43, 45, 45, 47, 57, 60, 60, 62, 90, 92, 92, 94, 126]);
const chars233 = charClass([9, 9, 32, 32], "a space", "a tab");
const action234 = (input, start, end, value) => {
  return parameter("type", [value], { start, end });
};
const keywords235 = new Keywords(
  "DOM INTL POSTAL PARCEL HOME WORK PREF VOICE FAX MSG CELL PAGER BBS MODEM CAR ISDN VIDEO AOL APPLELINK ATTMAIL CIS EWORLD INTERNET IBMMAIL MCIMAIL POWERSHARE PRODIGY TLX X400 GIF CGM WMF BMP MET PMB DIB PICT TIFF PDF PS JPEG QTIME MPEG2 MPEG AVI WAVE AIFF PCM X509 PGP",
  true,
  "a type",
);
const keywords236 = new Keywords("INLINE URL CONTENT-ID CID", true);
const keywords237 = new Keywords("X-", true);
const keywords238 = new Keywords("7BIT 8BIT QUOTED-PRINTABLE BASE64", true);
const action239 = (input, start, end, value) => {
  return parameter("charset", [value], { start, end });
};
const keywords240 = new Keywords("CHARSET", true);
const action241 = (input, start, end, value) => {
  return parameter("language", [value], { start, end });
};
const action242 = (input, start, end, name, value) => {
  return parameter(name, [value], { start, end });
};
const keywords243 = new Keywords("TYPE VALUE ENCODING CHARSET LANGUAGE", true);
const action244 = (input, start, end, value) => {
  return parameter("", [value], { start, end });
};
const chars245 = charClass([9, 9, 32, 60, 62, 126], "a printable ASCII character", "a space", "a tab");
const chars246 = charClass([61, 61], "two upper-case hexadecimal digits after =");
const chars247 = charClass([48, 57, 65, 70], "two upper-case hexadecimal digits after =");
const chars248 = charClass([9, 9, 32, 58, 60, 91, 93, 126, 128, 65535], "any character but a control");
const keywords249 = new Keywords("\\;", false);
const chars250 = charClass([9, 9, 32, 58, 60, 126, 128, 65535], "any character but a control");
const chars251 = charClass([9, 9, 32, 58, 60, 126, 128, 65535]);
const chars252 = charClass([84, 84], '"T"');
const chars253 = charClass([90, 90], '"Z"');
const action254 = (group, name, params, valueStart) => {
  return { group: group.slice(0, -1) || null, name, params, valueStart };
};
const chars255 = charClass([9, 9, 32, 32], "another character");
const chars256 = charClass([0, 45, 47, 57, 60, 65535], "another character");
const action257 = (input, start, end, label) => {
  return parameter("x-custom(", [label], { start, end });
};
const keywords258 = new Keywords("X-CUSTOM(", true);
const chars259 = charClass([0, 40, 42, 43, 45, 60, 62, 65535], "another character");
const chars260 = charClass([0, 40, 42, 43, 45, 65535], "another character");
const chars261 = charClass([0, 40, 42, 65535], "another character");
const chars262 = charClass([41, 41], '")"');
const chars263 = charClass([58, 59]);
const chars264 = charClass([0, 33, 35, 57, 60, 60, 62, 91, 93, 65535], "another character");
const chars265 = charClass([0, 33, 35, 57, 60, 60, 62, 65535], "another character");
const chars266 = charClass([0, 33, 35, 57, 60, 60, 62, 65535]);
const chars267 = charClass([0, 33, 35, 43, 45, 58, 60, 60, 62, 65535], "another character");
const chars268 = charClass([44, 44, 59, 59, 61, 61], "another character");
const chars269 = charClass([44, 44, 58, 59], "another character");
const chars270 = charClass([34, 34, 44, 44, 59, 59, 61, 61]);
const keywords271 = new Keywords("geo:", true);
const chars272 = charClass([43, 46, 48, 57], "another character");
const chars273 = charClass([0, 43, 45, 57, 60, 91, 93, 65535], "another character");
const chars274 = charClass([0, 43, 45, 57, 60, 65535], "another character");
const chars275 = charClass([0, 43, 45, 57, 60, 65535]);
const action276 = (input, start, end, values) => {
  return parameter("", values, { start, end });
};
const action277 = (input, start, end) => {
  return { start, end }.start;
};
const action278 = (nextCard) => {
  return { nextCard };
};
const chars279 = charClass([0, 0, 9, 9, 32, 32, 65279, 65279], "another character");
const chars280 = charClass([0, 57, 59, 65535], "another character");
const action281 = () => {
  return null;
};
const chars282 = charClass([0, 0, 9, 9, 26, 26, 32, 32], "another character");
const chars283 = charClass([0, 65535]);
const action284 = (cardStart) => {
  return { cardStart };
};
const keywords285 = new Keywords("AGENT", true);
const keywords286 = new Keywords("VERSION", true);
const keywords287 = new Keywords("VERSION:", false);
const action288 = () => {
  return "2.1" as const;
};
const keywords289 = new Keywords("2.1", false);
const action290 = () => {
  return "3.0" as const;
};
const keywords291 = new Keywords("3.0", false);
const action292 = () => {
  return "4.0" as const;
};
const keywords293 = new Keywords("4.0", false);
const chars294 = charClass([0, 43, 45, 58, 60, 91, 93, 65535], "another character");
const chars295 = charClass([92, 92], '"\\"');
const chars296 = charClass([0, 43, 45, 58, 60, 65535], "another character");
const chars297 = charClass([0, 43, 45, 58, 60, 65535]);
const chars298 = charClass([0, 58, 60, 91, 93, 65535], "another character");
const chars299 = charClass([0, 58, 60, 65535], "another character");
const chars300 = charClass([0, 58, 60, 65535]);
const chars301 = charClass([0, 43, 45, 91, 93, 65535], "another character");
const chars302 = charClass([0, 43, 45, 65535], "another character");
const chars303 = charClass([0, 43, 45, 65535]);
const chars304 = charClass([58, 59], "another character");
const keywords305 = new Keywords("\\,", false);
const chars306 = charClass([45, 45, 48, 57, 65, 90, 97, 122], "another character");
const chars307 = charClass([43, 43, 45, 45, 48, 57, 65, 90, 97, 122], "another character");
const chars308 = charClass([9, 9, 32, 32, 61, 61]);
const chars309 = charClass([9, 9, 32, 32, 43, 43, 45, 45, 47, 57, 65, 90, 95, 95, 97, 122], "another character");
const chars310 = charClass([9, 9, 32, 32, 61, 61], "another character");
const chars311 = charClass([45, 47], "another character");
const action312 = (month) => {
  return { month };
};
const keywords313 = new Keywords("---", false);
const chars314 = charClass([32, 32, 84, 84, 116, 116], '"T"', '" "');
const chars315 = charClass([44, 44, 46, 46], "another character");
const chars316 = charClass([43, 43, 45, 45], "another character");
const action317 = (second, zone) => {
  return { second, zone };
};
const action318 = (minute, second, zone) => {
  return { minute, second, zone };
};
const action319 = (first, second, year) => {
  return { first, second, year };
};
const keywords320 = new Keywords("UTC GMT", true);
const action321 = (hour, minute) => {
  return { sign: "+", hour, minute };
};
const chars322 = charClass([44, 44, 59, 59], "another character");
const chars323 = charClass([0, 33, 35, 57, 59, 65535], "another character");
const chars324 = charClass([0, 33, 35, 65535], "another character");
const chars325 = charClass([0, 39, 41, 57, 59, 65535], "another character");
const chars326 = charClass([40, 40], '"("');
const chars327 = charClass([48, 57, 65, 70], "another character");
const keywords328 = new Keywords("X-DL", true);
const keywords329 = new Keywords("data:", false);
const keywords330 = new Keywords(";base64,", true);

function read_group(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = scan(chars1, s, p, end);
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_iana_token(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = scan(chars7, s, p, end);
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_x_name(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = keywords8.match(s, p, end);
  if (p >= 0) {
    v1 = p;
    p = scan(chars7, s, p, end);
    if (p === v1) p = -1;
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_name(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  v2 = p;
  p = keywords3.match(s, p, end);
  result = textOf(s, v2, p);
  if (p < 0) {
    p = v1;
    v2 = p;
    p = match(chars4, s, p, end);
    result = textOf(s, v2, p);
    if (p < 0) {
      p = v1;
      v2 = p;
      p = keywords5.match(s, p, end);
      result = textOf(s, v2, p);
    }
  }
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function skip_scheme(s, p, end) {
  p = match(chars14, s, p, end);
  if (p >= 0) {
    p = scan(chars15, s, p, end);
  }
  return p;
}

function skip_pct_encoded(s, p, end) {
  p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars19, p);
  if (p >= 0) {
    p = match(chars20, s, p, end);
    if (p >= 0) {
      p = match(chars20, s, p, end);
    }
  }
  return p;
}

function skip_userinfo(s, p, end) {
  let v0, v1;
  for (;;) {
    p = scan(chars18, s, p, end);
    if (state.quiet > 0 && !isAt(chars22, s, p, end)) break;
    v0 = p;
    v1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v1;
      p = keywords21.match(s, p, end);
    }
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_h16(s, p, end) {
  p = repeat(chars25, s, p, end, 1, 4);
  return p;
}

function skip_dec_octet(s, p, end) {
  let v0;
  v0 = p;
  p = keywords26.match(s, p, end);
  if (p >= 0) {
    p = match(chars27, s, p, end);
  }
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 50 ? p + 1 : miss(chars28, p);
    if (p >= 0) {
      p = match(chars29, s, p, end);
      if (p >= 0) {
        p = match(chars30, s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 49 ? p + 1 : miss(chars31, p);
      if (p >= 0) {
        p = repeat(chars30, s, p, end, 2, 2);
      }
      if (p < 0) {
        p = v0;
        p = match(chars32, s, p, end);
        if (p >= 0) {
          p = match(chars30, s, p, end);
        }
        if (p < 0) {
          p = v0;
          p = match(chars30, s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_IPv4address(s, p, end) {
  p = skip_dec_octet(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
    if (p >= 0) {
      p = skip_dec_octet(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
        if (p >= 0) {
          p = skip_dec_octet(s, p, end);
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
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
  let v0;
  v0 = p;
  p = skip_h16(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
    if (p >= 0) {
      p = skip_h16(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = skip_IPv4address(s, p, end);
  }
  return p;
}

function skip_IPv6address(s, p, end) {
  let v0, v1, v2, v3, v4;
  v0 = p;
  v1 = initialAt(s, p);
  if (v1 & 67043454) {
    for (v2 = 0; v2 < 6; v2++) {
      v3 = p;
      p = skip_h16(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      }
      if (p < 0) {
        p = v3;
        break;
      }
    }
    if (v2 < 6) p = -1;
    if (p >= 0) {
      p = skip_ls32(s, p, end);
    }
  } else p = -1;
  if (p < 0) {
    p = v0;
    if (v1 & 67108864) {
      p = keywords33.match(s, p, end);
      if (p >= 0) {
        for (v2 = 0; v2 < 5; v2++) {
          v3 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
          }
          if (p < 0) {
            p = v3;
            break;
          }
        }
        if (v2 < 5) p = -1;
        if (p >= 0) {
          p = skip_ls32(s, p, end);
        }
      }
    } else p = -1;
    if (p < 0) {
      p = v0;
      if (v1 & 134152318) {
        v2 = p;
        p = skip_h16(s, p, end);
        if (p < 0) {
          p = v2;
        }
        if (p >= 0) {
          p = keywords33.match(s, p, end);
          if (p >= 0) {
            for (v2 = 0; v2 < 4; v2++) {
              v3 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
              }
              if (p < 0) {
                p = v3;
                break;
              }
            }
            if (v2 < 4) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
      } else p = -1;
      if (p < 0) {
        p = v0;
        if (v1 & 134152318) {
          v2 = p;
          for (v3 = 0; v3 < 1; v3++) {
            v4 = p;
            p = skip_h16(s, p, end);
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) p = -1;
              }
            }
            if (p < 0) {
              p = v4;
              break;
            }
          }
          if (p >= 0) {
            p = skip_h16(s, p, end);
          }
          if (p < 0) {
            p = v2;
          }
          if (p >= 0) {
            p = keywords33.match(s, p, end);
            if (p >= 0) {
              for (v2 = 0; v2 < 3; v2++) {
                v3 = p;
                p = skip_h16(s, p, end);
                if (p >= 0) {
                  p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
                }
                if (p < 0) {
                  p = v3;
                  break;
                }
              }
              if (v2 < 3) p = -1;
              if (p >= 0) {
                p = skip_ls32(s, p, end);
              }
            }
          }
        } else p = -1;
        if (p < 0) {
          p = v0;
          if (v1 & 134152318) {
            v2 = p;
            for (v3 = 0; v3 < 2; v3++) {
              v4 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
                if (p >= 0) {
                  if (p < end && s.charCodeAt(p) === 58) p = -1;
                }
              }
              if (p < 0) {
                p = v4;
                break;
              }
            }
            if (p >= 0) {
              p = skip_h16(s, p, end);
            }
            if (p < 0) {
              p = v2;
            }
            if (p >= 0) {
              p = keywords33.match(s, p, end);
              if (p >= 0) {
                for (v2 = 0; v2 < 2; v2++) {
                  v3 = p;
                  p = skip_h16(s, p, end);
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
                  }
                  if (p < 0) {
                    p = v3;
                    break;
                  }
                }
                if (v2 < 2) p = -1;
                if (p >= 0) {
                  p = skip_ls32(s, p, end);
                }
              }
            }
          } else p = -1;
          if (p < 0) {
            p = v0;
            if (v1 & 134152318) {
              v2 = p;
              for (v3 = 0; v3 < 3; v3++) {
                v4 = p;
                p = skip_h16(s, p, end);
                if (p >= 0) {
                  p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
                  if (p >= 0) {
                    if (p < end && s.charCodeAt(p) === 58) p = -1;
                  }
                }
                if (p < 0) {
                  p = v4;
                  break;
                }
              }
              if (p >= 0) {
                p = skip_h16(s, p, end);
              }
              if (p < 0) {
                p = v2;
              }
              if (p >= 0) {
                p = keywords33.match(s, p, end);
                if (p >= 0) {
                  p = skip_h16(s, p, end);
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
                    if (p >= 0) {
                      p = skip_ls32(s, p, end);
                    }
                  }
                }
              }
            } else p = -1;
            if (p < 0) {
              p = v0;
              if (v1 & 134152318) {
                v2 = p;
                for (v3 = 0; v3 < 4; v3++) {
                  v4 = p;
                  p = skip_h16(s, p, end);
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
                    if (p >= 0) {
                      if (p < end && s.charCodeAt(p) === 58) p = -1;
                    }
                  }
                  if (p < 0) {
                    p = v4;
                    break;
                  }
                }
                if (p >= 0) {
                  p = skip_h16(s, p, end);
                }
                if (p < 0) {
                  p = v2;
                }
                if (p >= 0) {
                  p = keywords33.match(s, p, end);
                  if (p >= 0) {
                    p = skip_ls32(s, p, end);
                  }
                }
              } else p = -1;
              if (p < 0) {
                p = v0;
                if (v1 & 134152318) {
                  v2 = p;
                  for (v3 = 0; v3 < 5; v3++) {
                    v4 = p;
                    p = skip_h16(s, p, end);
                    if (p >= 0) {
                      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
                      if (p >= 0) {
                        if (p < end && s.charCodeAt(p) === 58) p = -1;
                      }
                    }
                    if (p < 0) {
                      p = v4;
                      break;
                    }
                  }
                  if (p >= 0) {
                    p = skip_h16(s, p, end);
                  }
                  if (p < 0) {
                    p = v2;
                  }
                  if (p >= 0) {
                    p = keywords33.match(s, p, end);
                    if (p >= 0) {
                      p = skip_h16(s, p, end);
                    }
                  }
                } else p = -1;
                if (p < 0) {
                  p = v0;
                  if (v1 & 134152318) {
                    v2 = p;
                    for (v3 = 0; v3 < 6; v3++) {
                      v4 = p;
                      p = skip_h16(s, p, end);
                      if (p >= 0) {
                        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
                        if (p >= 0) {
                          if (p < end && s.charCodeAt(p) === 58) p = -1;
                        }
                      }
                      if (p < 0) {
                        p = v4;
                        break;
                      }
                    }
                    if (p >= 0) {
                      p = skip_h16(s, p, end);
                    }
                    if (p < 0) {
                      p = v2;
                    }
                    if (p >= 0) {
                      p = keywords33.match(s, p, end);
                    }
                  } else p = -1;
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
  let v0, v1;
  p = match(chars34, s, p, end);
  if (p >= 0) {
    v0 = p;
    p = scan(chars25, s, p, end);
    if (p === v0) p = -1;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
      if (p >= 0) {
        v0 = p;
        for (;;) {
          p = scan(chars35, s, p, end);
          if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
          v1 = p;
          p = keywords21.match(s, p, end);
          if (p < 0) {
            p = v1;
            break;
          }
        }
        if (p === v0) p = -1;
      }
    }
  }
  return p;
}

function skip_IP_literal(s, p, end) {
  let v0;
  p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars24, p);
  if (p >= 0) {
    v0 = p;
    p = skip_IPv6address(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_IPvFuture(s, p, end);
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars36, p);
    }
  }
  return p;
}

function skip_reg_name(s, p, end) {
  let v0, v1;
  for (;;) {
    p = scan(chars37, s, p, end);
    if (state.quiet > 0 && !isAt(chars22, s, p, end)) break;
    v0 = p;
    v1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v1;
      p = keywords21.match(s, p, end);
    }
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_host(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = skip_IP_literal(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_IPv4address(s, p, end);
    if (p >= 0) {
      v1 = p;
      state.quiet++;
      v2 = p;
      p = match(chars37, s, p, end);
      if (p < 0) {
        p = v2;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = v2;
          p = keywords21.match(s, p, end);
        }
      }
      state.quiet--;
      p = p < 0 ? v1 : -1;
    }
    if (p < 0) {
      p = v0;
      p = skip_reg_name(s, p, end);
    }
  }
  return p;
}

function skip_port(s, p, end) {
  p = scan(chars38, s, p, end);
  return p;
}

function skip_authority(s, p, end) {
  let v0;
  v0 = p;
  p = skip_userinfo(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 64 ? p + 1 : miss(chars23, p);
  }
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = skip_host(s, p, end);
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        p = skip_port(s, p, end);
      }
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function skip_path_abempty(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
  if (p >= 0) {
    for (;;) {
      p = scan(chars40, s, p, end);
      if (state.quiet > 0 && !isAt(chars22, s, p, end)) break;
      v1 = p;
      v2 = p;
      p = skip_pct_encoded(s, p, end);
      if (p < 0) {
        p = v2;
        p = keywords21.match(s, p, end);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
  }
  if (p < 0) {
    p = v0;
  }
  return p;
}

function skip_segment_nz(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars41, s, p, end);
    if (state.quiet > 0 && !isAt(chars22, s, p, end)) break;
    v1 = p;
    v2 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords21.match(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p === v0) p = -1;
  return p;
}

function skip_path_absolute(s, p, end) {
  let v0, v1, v2, v3;
  p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
  if (p >= 0) {
    v0 = p;
    p = skip_segment_nz(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
      if (p >= 0) {
        for (;;) {
          p = scan(chars40, s, p, end);
          if (state.quiet > 0 && !isAt(chars22, s, p, end)) break;
          v2 = p;
          v3 = p;
          p = skip_pct_encoded(s, p, end);
          if (p < 0) {
            p = v3;
            p = keywords21.match(s, p, end);
          }
          if (p < 0) {
            p = v2;
            break;
          }
        }
      }
      if (p < 0) {
        p = v1;
      }
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_path_rootless(s, p, end) {
  let v0, v1, v2;
  p = skip_segment_nz(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
    if (p >= 0) {
      for (;;) {
        p = scan(chars40, s, p, end);
        if (state.quiet > 0 && !isAt(chars22, s, p, end)) break;
        v1 = p;
        v2 = p;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = v2;
          p = keywords21.match(s, p, end);
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_path_empty(s, p, end) {
  return p;
}

function skip_hier_part(s, p, end) {
  let v0;
  v0 = p;
  p = keywords17.match(s, p, end);
  if (p >= 0) {
    p = skip_authority(s, p, end);
    if (p >= 0) {
      p = skip_path_abempty(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = skip_path_absolute(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_path_rootless(s, p, end);
      if (p < 0) {
        p = v0;
        p = skip_path_empty(s, p, end);
      }
    }
  }
  return p;
}

function skip_query(s, p, end) {
  let v0, v1;
  for (;;) {
    p = scan(chars43, s, p, end);
    if (state.quiet > 0 && !isAt(chars22, s, p, end)) break;
    v0 = p;
    v1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v1;
      p = keywords21.match(s, p, end);
    }
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function read_URI(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = skip_scheme(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
    if (p >= 0) {
      p = skip_hier_part(s, p, end);
      if (p >= 0) {
        v1 = p;
        p = p < end && s.charCodeAt(p) === 63 ? p + 1 : miss(chars42, p);
        if (p >= 0) {
          p = skip_query(s, p, end);
        }
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 35 ? p + 1 : miss(chars44, p);
          if (p >= 0) {
            p = skip_query(s, p, end);
          }
          if (p < 0) {
            p = v1;
          }
        }
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_author_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords11.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
      if (p >= 0) {
        v0 = read_URI(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
          if (p >= 0) {
            result = action10(s, v1, p, v0);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
  if (p >= 0) {
    v1 = p;
    p = scan(chars47, s, p, end);
    result = textOf(s, v1, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
    }
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    p = scan(chars48, s, p, end);
    result = textOf(s, v1, p);
  }
  state.at = p;
  return result;
}

function read_author_name_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords46.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action45(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function skip_year(s, p, end) {
  p = repeat(chars51, s, p, end, 4, 4);
  return p;
}

function skip_month(s, p, end) {
  p = repeat(chars52, s, p, end, 2, 2);
  return p;
}

function skip_day(s, p, end) {
  p = repeat(chars53, s, p, end, 2, 2);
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
  p = repeat(chars55, s, p, end, 2, 2);
  return p;
}

function skip_minute(s, p, end) {
  p = repeat(chars56, s, p, end, 2, 2);
  return p;
}

function skip_second(s, p, end) {
  p = repeat(chars57, s, p, end, 2, 2);
  return p;
}

function skip_utc_offset(s, p, end) {
  let v0;
  p = match(chars59, s, p, end);
  if (p >= 0) {
    p = skip_hour(s, p, end);
    if (p >= 0) {
      v0 = p;
      p = skip_minute(s, p, end);
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function skip_time_complete(s, p, end) {
  let v0, v1;
  p = skip_hour(s, p, end);
  if (p >= 0) {
    p = skip_minute(s, p, end);
    if (p >= 0) {
      p = skip_second(s, p, end);
      if (p >= 0) {
        v0 = p;
        v1 = p;
        p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars58, p);
        if (p < 0) {
          p = v1;
          p = skip_utc_offset(s, p, end);
        }
        if (p < 0) {
          p = v0;
        }
      }
    }
  }
  return p;
}

function skip_timestamp(s, p, end) {
  p = skip_date_complete(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars54, p);
    if (p >= 0) {
      p = skip_time_complete(s, p, end);
    }
  }
  return p;
}

function read_created_param(s, p, end) {
  let result, v0, v1, v2, v3;
  v1 = p;
  p = keywords50.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v2 = p;
      v3 = p;
      p = skip_timestamp(s, p, end);
      v0 = textOf(s, v3, p);
      if (p < 0) {
        p = v2;
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
        if (p >= 0) {
          v3 = p;
          p = skip_timestamp(s, p, end);
          v0 = textOf(s, v3, p);
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
          }
        }
      }
      if (p >= 0) {
        result = action49(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_derived_param(s, p, end) {
  let result, v0, v1, v2;
  v1 = p;
  p = keywords61.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v2 = p;
      p = keywords62.match(s, p, end);
      v0 = textOf(s, v2, p);
      if (p >= 0) {
        result = action60(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_label_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords64.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action63(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_phonetic_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords67.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_phonetic_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords66.match(s, p, end);
  if (p >= 0) {
    v0 = read_phonetic_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action65(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_prop_id_param(s, p, end) {
  let result, v0, v1, v2;
  v1 = p;
  p = keywords69.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v2 = p;
      p = repeat(chars70, s, p, end, 1, 255);
      v0 = textOf(s, v2, p);
      if (p >= 0) {
        result = action68(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_script_param(s, p, end) {
  let result, v0, v1, v2;
  v1 = p;
  p = keywords72.match(s, p, end);
  if (p >= 0) {
    v2 = p;
    p = repeat(chars73, s, p, end, 4, 4);
    v0 = textOf(s, v2, p);
    if (p >= 0) {
      result = action71(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_service_type_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords75.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action74(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_username_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords77.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action76(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_altid_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords79.match(s, p, end);
  if (p >= 0) {
    v0 = read_param_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action78(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function skip_rfc4288$reg_name(s, p, end) {
  p = repeat(chars82, s, p, end, 1, 127);
  return p;
}

function skip_token(s, p, end) {
  let v0, v1;
  v0 = p;
  for (;;) {
    p = scan(chars83, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 94)) break;
    v1 = p;
    p = p < end && s.charCodeAt(p) === 94 ? p + 1 : miss(chars84, p);
    if (p >= 0) {
      p = match(chars85, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p === v0) p = -1;
  return p;
}

function skip_quoted_string(s, p, end) {
  let v0;
  p = keywords86.match(s, p, end);
  if (p >= 0) {
    for (;;) {
      p = scan(chars87, s, p, end);
      if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 94)) break;
      v0 = p;
      p = p < end && s.charCodeAt(p) === 94 ? p + 1 : miss(chars88, p);
      if (p >= 0) {
        p = match(chars89, s, p, end);
      }
      if (p < 0) {
        p = v0;
        break;
      }
    }
    if (p >= 0) {
      p = keywords86.match(s, p, end);
    }
  }
  return p;
}

function skip_rfc2045$value(s, p, end) {
  let v0;
  v0 = p;
  p = skip_token(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_quoted_string(s, p, end);
  }
  return p;
}

function read_mediatype(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  p = skip_rfc4288$reg_name(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
    if (p >= 0) {
      p = skip_rfc4288$reg_name(s, p, end);
      if (p >= 0) {
        for (v1 = 0; ; v1++) {
          v2 = p;
          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
          if (p >= 0) {
            p = skip_token(s, p, end);
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
              if (p >= 0) {
                p = skip_rfc2045$value(s, p, end);
              }
            }
          }
          if (p < 0) {
            p = v2;
            break;
          }
        }
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_mediatype_param(s, p, end) {
  let result, v0, v1, v2, v3;
  v1 = p;
  p = keywords81.match(s, p, end);
  if (p >= 0) {
    v2 = p;
    v3 = p;
    p = skip_rfc4288$reg_name(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
      if (p >= 0) {
        p = skip_rfc4288$reg_name(s, p, end);
      }
    }
    v0 = textOf(s, v3, p);
    if (p < 0) {
      p = v2;
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
      if (p >= 0) {
        v0 = read_mediatype(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
        }
      }
    }
    if (p >= 0) {
      result = action80(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function skip_integer(s, p, end) {
  let v0;
  v0 = p;
  p = match(chars59, s, p, end);
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    v0 = p;
    p = scan(chars92, s, p, end);
    if (p === v0) p = -1;
  }
  return p;
}

function read_INDEX_param(s, p, end) {
  let result, v0, v1, v2;
  v1 = p;
  p = keywords91.match(s, p, end);
  if (p >= 0) {
    v2 = p;
    p = skip_integer(s, p, end);
    v0 = textOf(s, v2, p);
    if (p >= 0) {
      result = action90(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_LEVEL_param(s, p, end) {
  let result, v0, v1, v2;
  v1 = p;
  p = keywords94.match(s, p, end);
  if (p >= 0) {
    v2 = p;
    p = keywords95.match(s, p, end);
    v0 = textOf(s, v2, p);
    if (p >= 0) {
      result = action93(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_CC_param(s, p, end) {
  let result, v0, v1, v2;
  v1 = p;
  p = keywords97.match(s, p, end);
  if (p >= 0) {
    v2 = p;
    p = repeat(chars73, s, p, end, 2, 2);
    v0 = textOf(s, v2, p);
    if (p >= 0) {
      result = action96(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function skip_extlang(s, p, end) {
  let v0, v1;
  p = repeat(chars104, s, p, end, 3, 3);
  if (p >= 0) {
    if (isAt(chars102, s, p, end)) p = -1;
    if (p >= 0) {
      for (v0 = 0; v0 < 2; v0++) {
        v1 = p;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars105, p);
        if (p >= 0) {
          p = repeat(chars104, s, p, end, 3, 3);
          if (p >= 0) {
            if (isAt(chars102, s, p, end)) p = -1;
          }
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
    }
  }
  return p;
}

function skip_language(s, p, end) {
  let v0, v1;
  v0 = p;
  p = repeat(chars101, s, p, end, 2, 3);
  if (p >= 0) {
    if (isAt(chars102, s, p, end)) p = -1;
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars103, p);
      if (p >= 0) {
        p = skip_extlang(s, p, end);
      }
      if (p < 0) {
        p = v1;
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = repeat(chars101, s, p, end, 4, 4);
    if (p >= 0) {
      if (isAt(chars102, s, p, end)) p = -1;
    }
    if (p < 0) {
      p = v0;
      p = repeat(chars101, s, p, end, 5, 8);
    }
  }
  return p;
}

function skip_script(s, p, end) {
  p = repeat(chars104, s, p, end, 4, 4);
  if (p >= 0) {
    if (isAt(chars102, s, p, end)) p = -1;
  }
  return p;
}

function skip_region(s, p, end) {
  let v0;
  v0 = p;
  p = repeat(chars104, s, p, end, 2, 2);
  if (p < 0) {
    p = v0;
    p = repeat(chars107, s, p, end, 3, 3);
  }
  if (p >= 0) {
    if (isAt(chars102, s, p, end)) p = -1;
  }
  return p;
}

function skip_variant(s, p, end) {
  let v0;
  v0 = p;
  p = repeat(chars108, s, p, end, 5, 8);
  if (p < 0) {
    p = v0;
    p = match(chars107, s, p, end);
    if (p >= 0) {
      p = repeat(chars108, s, p, end, 3, 3);
    }
  }
  return p;
}

function skip_extension(s, p, end) {
  let v0, v1;
  p = match(chars109, s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars105, p);
      if (p >= 0) {
        p = repeat(chars108, s, p, end, 2, 8);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (v0 < 1) p = -1;
  }
  return p;
}

function skip_privateuse(s, p, end) {
  let v0, v1;
  p = match(chars110, s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars105, p);
      if (p >= 0) {
        p = repeat(chars108, s, p, end, 1, 8);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (v0 < 1) p = -1;
  }
  return p;
}

function skip_langtag(s, p, end) {
  let v0, v1;
  p = skip_language(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
    if (p >= 0) {
      p = skip_script(s, p, end);
    }
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
      if (p >= 0) {
        p = skip_region(s, p, end);
      }
      if (p < 0) {
        p = v0;
      }
      if (p >= 0) {
        for (v0 = 0; ; v0++) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
          if (p >= 0) {
            p = skip_variant(s, p, end);
          }
          if (p < 0) {
            p = v1;
            break;
          }
        }
        if (p >= 0) {
          for (v0 = 0; ; v0++) {
            v1 = p;
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
            if (p >= 0) {
              p = skip_extension(s, p, end);
            }
            if (p < 0) {
              p = v1;
              break;
            }
          }
          if (p >= 0) {
            v0 = p;
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
            if (p >= 0) {
              p = skip_privateuse(s, p, end);
            }
            if (p < 0) {
              p = v0;
            }
          }
        }
      }
    }
  }
  return p;
}

function read_Language_Tag(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords100.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v1;
    p = skip_langtag(s, p, end);
    if (p < 0) {
      p = v1;
      p = skip_privateuse(s, p, end);
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_language_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords99.match(s, p, end);
  if (p >= 0) {
    v0 = read_Language_Tag(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action98(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_value_type(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords113.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_value_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords112.match(s, p, end);
  if (p >= 0) {
    v0 = read_value_type(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action111(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_preference(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords116.match(s, p, end);
  if (p < 0) {
    p = v1;
    p = repeat(chars117, s, p, end, 1, 2);
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_pref_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords115.match(s, p, end);
  if (p >= 0) {
    v0 = read_preference(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action114(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_pid_value(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = scan(chars92, s, p, end);
  if (p === v1) p = -1;
  if (p >= 0) {
    v1 = p;
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
    if (p >= 0) {
      v2 = p;
      p = scan(chars92, s, p, end);
      if (p === v2) p = -1;
    }
    if (p < 0) {
      p = v1;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_pid_param(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v1 = p;
  p = keywords119.match(s, p, end);
  if (p >= 0) {
    v2 = p;
    v5 = undefined;
    for (v3 = 0; ; v3++) {
      v6 = p;
      if (v3 > 0) {
        p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
      }
      if (p >= 0) {
        v4 = read_pid_value(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v6;
        break;
      }
      v5 = append(v5, v4);
    }
    v0 = v5;
    if (v3 < 1) p = -1;
    if (p < 0) {
      p = v2;
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
      if (p >= 0) {
        v5 = undefined;
        for (v3 = 0; ; v3++) {
          v6 = p;
          if (v3 > 0) {
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
          }
          if (p >= 0) {
            v4 = read_pid_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v6;
            break;
          }
          v5 = append(v5, v4);
        }
        v0 = v5;
        if (v3 < 1) p = -1;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
        }
      }
    }
    if (p >= 0) {
      result = action118(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function skip_related_type_value(s, p, end) {
  p = keywords124.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  return p;
}

function skip_type_param_related(s, p, end) {
  let v0, v1;

  for (v0 = 0; ; v0++) {
    v1 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      p = skip_related_type_value(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (v0 < 1) p = -1;
  return p;
}

function skip_END_OF_VALUE(s, p, end) {
  if (isAt(chars126, s, p, end)) p = -1;
  return p;
}

function read_type_param_related(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (v1 = 0; ; v1++) {
    v2 = p;
    if (v1 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      p = skip_related_type_value(s, p, end);
    }
    if (p < 0) {
      p = v2;
      break;
    }
  }
  if (v1 < 1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_later_tel_type(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords127.match(s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  state.at = p;
  return result;
}

function read_type_param_tel(s, p, end) {
  let result, v0, v1;
  v0 = p;
  result = read_later_tel_type(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords128.match(s, p, end);
    result = textOf(s, v1, p);
    if (p >= 0) {
      if (isAt(chars6, s, p, end)) p = -1;
    }
    if (p < 0) {
      p = v0;
      result = read_iana_token(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        result = read_x_name(s, p, end);
        p = state.at;
      }
    }
  }
  state.at = p;
  return result;
}

function read_type_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords123.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    state.quiet++;
    p = skip_related_type_value(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars125, p);
      if (p >= 0) {
        p = skip_type_param_related(s, p, end);
        if (p >= 0) {
          p = skip_END_OF_VALUE(s, p, end);
        }
      }
    }
    state.quiet--;
    p = p >= 0 ? v1 : -1;
    if (p >= 0) {
      result = read_type_param_related(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v0;
      result = read_type_param_tel(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        result = read_iana_token(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v0;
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
  let result, v0, v1, v2, v3, v4, v5, v6;
  v1 = p;
  p = keywords122.match(s, p, end);
  if (p >= 0) {
    v2 = p;
    v5 = undefined;
    for (v3 = 0; ; v3++) {
      v6 = p;
      if (v3 > 0) {
        p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
      }
      if (p >= 0) {
        v4 = read_type_value(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v6;
        break;
      }
      v5 = append(v5, v4);
    }
    v0 = v5;
    if (v3 < 1) p = -1;
    if (p < 0) {
      p = v2;
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
      if (p >= 0) {
        v5 = undefined;
        for (v3 = 0; ; v3++) {
          v6 = p;
          if (v3 > 0) {
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
          }
          if (p >= 0) {
            v4 = read_type_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v6;
            break;
          }
          v5 = append(v5, v4);
        }
        v0 = v5;
        if (v3 < 1) p = -1;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
        }
      }
    }
    if (p >= 0) {
      result = action121(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_geo_parameter(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords130.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
    if (p >= 0) {
      v0 = read_URI(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
        if (p >= 0) {
          result = action129(s, v1, p, v0);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_tz_parameter(s, p, end) {
  let result, v0, v1, v2;
  v1 = p;
  p = keywords132.match(s, p, end);
  if (p >= 0) {
    v2 = p;
    v0 = read_param_value(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v2;
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
      if (p >= 0) {
        v0 = read_URI(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
        }
      }
    }
    if (p >= 0) {
      result = action131(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_sort_as_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_param_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_sort_as_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords134.match(s, p, end);
  if (p >= 0) {
    v0 = read_sort_as_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action133(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_calscale_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords137.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_calscale_param(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords136.match(s, p, end);
  if (p >= 0) {
    v0 = read_calscale_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action135(s, v1, p, v0);
    }
  }
  state.at = p;
  return result;
}

function read_any_param(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = p;
  v3 = p;
  state.quiet++;
  p = keywords139.match(s, p, end);
  state.quiet--;
  p = p < 0 ? v3 : -1;
  if (p >= 0) {
    v3 = p;
    v0 = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v3;
      v0 = read_x_name(s, p, end);
      p = state.at;
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        v5 = undefined;
        for (v3 = 0; ; v3++) {
          v6 = p;
          if (v3 > 0) {
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
          }
          if (p >= 0) {
            v4 = read_param_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v6;
            break;
          }
          v5 = append(v5, v4);
        }
        v1 = v5;
        if (v3 < 1) p = -1;
        if (p >= 0) {
          result = action138(s, v2, p, v0, v1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = initialAt(s, p);
  if (v1 & 2) {
    result = read_author_param(s, p, end);
    p = state.at;
  } else p = -1;
  if (p < 0) {
    p = v0;
    if (v1 & 2) {
      result = read_author_name_param(s, p, end);
      p = state.at;
    } else p = -1;
    if (p < 0) {
      p = v0;
      if (v1 & 8) {
        result = read_created_param(s, p, end);
        p = state.at;
      } else p = -1;
      if (p < 0) {
        p = v0;
        if (v1 & 16) {
          result = read_derived_param(s, p, end);
          p = state.at;
        } else p = -1;
        if (p < 0) {
          p = v0;
          if (v1 & 4096) {
            result = read_label_param(s, p, end);
            p = state.at;
          } else p = -1;
          if (p < 0) {
            p = v0;
            if (v1 & 65536) {
              result = read_phonetic_param(s, p, end);
              p = state.at;
            } else p = -1;
            if (p < 0) {
              p = v0;
              if (v1 & 65536) {
                result = read_prop_id_param(s, p, end);
                p = state.at;
              } else p = -1;
              if (p < 0) {
                p = v0;
                if (v1 & 524288) {
                  result = read_script_param(s, p, end);
                  p = state.at;
                } else p = -1;
                if (p < 0) {
                  p = v0;
                  if (v1 & 524288) {
                    result = read_service_type_param(s, p, end);
                    p = state.at;
                  } else p = -1;
                  if (p < 0) {
                    p = v0;
                    if (v1 & 2097152) {
                      result = read_username_param(s, p, end);
                      p = state.at;
                    } else p = -1;
                    if (p < 0) {
                      p = v0;
                      if (v1 & 2) {
                        result = read_altid_param(s, p, end);
                        p = state.at;
                      } else p = -1;
                      if (p < 0) {
                        p = v0;
                        if (v1 & 8192) {
                          result = read_mediatype_param(s, p, end);
                          p = state.at;
                        } else p = -1;
                        if (p < 0) {
                          p = v0;
                          if (v1 & 512) {
                            result = read_INDEX_param(s, p, end);
                            p = state.at;
                          } else p = -1;
                          if (p < 0) {
                            p = v0;
                            if (v1 & 4096) {
                              result = read_LEVEL_param(s, p, end);
                              p = state.at;
                            } else p = -1;
                            if (p < 0) {
                              p = v0;
                              if (v1 & 8) {
                                result = read_CC_param(s, p, end);
                                p = state.at;
                              } else p = -1;
                              if (p < 0) {
                                p = v0;
                                if (v1 & 4096) {
                                  result = read_language_param(s, p, end);
                                  p = state.at;
                                } else p = -1;
                                if (p < 0) {
                                  p = v0;
                                  if (v1 & 4194304) {
                                    result = read_value_param(s, p, end);
                                    p = state.at;
                                  } else p = -1;
                                  if (p < 0) {
                                    p = v0;
                                    if (v1 & 65536) {
                                      result = read_pref_param(s, p, end);
                                      p = state.at;
                                    } else p = -1;
                                    if (p < 0) {
                                      p = v0;
                                      if (v1 & 65536) {
                                        result = read_pid_param(s, p, end);
                                        p = state.at;
                                      } else p = -1;
                                      if (p < 0) {
                                        p = v0;
                                        if (v1 & 1048576) {
                                          result = read_type_param(s, p, end);
                                          p = state.at;
                                        } else p = -1;
                                        if (p < 0) {
                                          p = v0;
                                          if (v1 & 128) {
                                            result = read_geo_parameter(s, p, end);
                                            p = state.at;
                                          } else p = -1;
                                          if (p < 0) {
                                            p = v0;
                                            if (v1 & 1048576) {
                                              result = read_tz_parameter(s, p, end);
                                              p = state.at;
                                            } else p = -1;
                                            if (p < 0) {
                                              p = v0;
                                              if (v1 & 524288) {
                                                result = read_sort_as_param(s, p, end);
                                                p = state.at;
                                              } else p = -1;
                                              if (p < 0) {
                                                p = v0;
                                                if (v1 & 8) {
                                                  result = read_calscale_param(s, p, end);
                                                  p = state.at;
                                                } else p = -1;
                                                if (p < 0) {
                                                  p = v0;
                                                  if (v1 & 134217726) {
                                                    result = read_any_param(s, p, end);
                                                    p = state.at;
                                                  } else p = -1;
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
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v3 = p;
  v4 = p;
  v0 = read_group(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
  }
  if (p < 0) {
    p = v4;
    v0 = null;
  }
  if (p >= 0) {
    v1 = read_name(s, p, end);
    p = state.at;
    if (p >= 0) {
      v6 = undefined;
      for (v4 = 0; ; v4++) {
        v7 = p;
        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
        if (p >= 0) {
          v5 = read_param(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v7;
          break;
        }
        v6 = append(v6, v5);
      }
      v2 = v6 ?? [];
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          result = action0(s, v3, p, v0, v1, v2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line(s, p, end) {
  let result;
  result = read_line_head(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = scan(chars140, s, end, end);
  }
  state.at = p;
  return result;
}

function read_unknown_value(s, p, end) {
  let result, v0;
  v0 = p;
  p = scan(chars141, s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_year(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars51, s, p, end, 4, 4);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_month(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars52, s, p, end, 2, 2);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_day(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars53, s, p, end, 2, 2);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_date(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v0 = p;
  v1 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
    if (p >= 0) {
      v2 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action142(v1, v2);
      }
    }
  }
  if (p < 0) {
    p = v0;
    v1 = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      v3 = p;
      v4 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        v5 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          v2 = action145(v4, v5);
        }
      }
      if (p < 0) {
        p = v3;
        v2 = null;
      }
      if (p >= 0) {
        result = action144(v1, v2);
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords146.match(s, p, end);
      if (p >= 0) {
        v1 = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          v3 = p;
          v2 = read_day(s, p, end);
          p = state.at;
          if (p < 0) {
            p = v3;
            v2 = null;
          }
          if (p >= 0) {
            result = action145(v1, v2);
          }
        }
      }
      if (p < 0) {
        p = v0;
        p = keywords146.match(s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
          if (p >= 0) {
            v1 = read_day(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action147(v1);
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
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_date(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_hour(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars55, s, p, end, 2, 2);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_minute(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars56, s, p, end, 2, 2);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_second(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars57, s, p, end, 2, 2);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_minute_and_second(s, p, end) {
  let result, v0, v1, v2;
  v0 = read_minute(s, p, end);
  p = state.at;
  if (p >= 0) {
    v2 = p;
    v1 = read_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v2;
      v1 = null;
    }
    if (p >= 0) {
      result = action149(v0, v1);
    }
  }
  state.at = p;
  return result;
}

function read_utc_offset(s, p, end) {
  let result, v0, v1, v2, v3;
  v3 = p;
  p = match(chars59, s, p, end);
  v0 = textOf(s, v3, p);
  if (p >= 0) {
    v1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      v3 = p;
      v2 = read_minute(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v3;
        v2 = null;
      }
      if (p >= 0) {
        result = action150(v0, v1, v2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v0 = p;
  v1 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    v4 = p;
    v2 = read_minute_and_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v4;
      v2 = null;
    }
    if (p >= 0) {
      v4 = p;
      v5 = p;
      v6 = p;
      p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars58, p);
      v3 = textOf(s, v6, p);
      if (p < 0) {
        p = v5;
        v3 = read_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v4;
        v3 = null;
      }
      if (p >= 0) {
        result = action148(v1, v2, v3);
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
    if (p >= 0) {
      v1 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        v3 = p;
        v2 = read_second(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v3;
          v2 = null;
        }
        if (p >= 0) {
          result = action149(v1, v2);
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
        if (p >= 0) {
          v1 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action151(v1);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_noreduc(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = p;
  v1 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    v2 = read_month(s, p, end);
    p = state.at;
    if (p >= 0) {
      v3 = read_day(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action153(v1, v2, v3);
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords146.match(s, p, end);
    if (p >= 0) {
      v1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        v2 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action145(v1, v2);
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords146.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
        if (p >= 0) {
          v1 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action147(v1);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_notrunc(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    v3 = p;
    v1 = read_minute_and_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v3;
      v1 = null;
    }
    if (p >= 0) {
      v3 = p;
      v4 = p;
      v5 = p;
      p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars58, p);
      v2 = textOf(s, v5, p);
      if (p < 0) {
        p = v4;
        v2 = read_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v3;
        v2 = null;
      }
      if (p >= 0) {
        result = action148(v0, v1, v2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time(s, p, end) {
  let result, v0, v1;
  v0 = read_date_noreduc(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars54, p);
    if (p >= 0) {
      v1 = read_time_notrunc(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action152(v0, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_date_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_and_or_time(s, p, end) {
  let result, v0, v1;
  v0 = p;
  result = read_date_time(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    v1 = read_date(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action154(v1);
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars54, p);
      if (p >= 0) {
        v1 = read_time(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action155(v1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_and_or_time_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_date_and_or_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_complete(s, p, end) {
  let result, v0, v1, v2;
  v0 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    v1 = read_month(s, p, end);
    p = state.at;
    if (p >= 0) {
      v2 = read_day(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action153(v0, v1, v2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_complete(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    v1 = read_minute(s, p, end);
    p = state.at;
    if (p >= 0) {
      v2 = read_second(s, p, end);
      p = state.at;
      if (p >= 0) {
        v4 = p;
        v5 = p;
        v6 = p;
        p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars58, p);
        v3 = textOf(s, v6, p);
        if (p < 0) {
          p = v5;
          v3 = read_utc_offset(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v4;
          v3 = null;
        }
        if (p >= 0) {
          result = action156(v0, v1, v2, v3);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_timestamp(s, p, end) {
  let result, v0, v1;
  v0 = read_date_complete(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars54, p);
    if (p >= 0) {
      v1 = read_time_complete(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action152(v0, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_timestamp_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_timestamp(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_boolean(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords157.match(s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_integer(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = match(chars59, s, p, end);
  if (p < 0) {
    p = v1;
  }
  if (p >= 0) {
    v1 = p;
    p = scan(chars92, s, p, end);
    if (p === v1) p = -1;
    if (p >= 0) {
      result = action158(s, v0, p);
    }
  }
  state.at = p;
  return result;
}

function read_integer_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_integer(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_float(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = match(chars59, s, p, end);
  if (p < 0) {
    p = v1;
  }
  if (p >= 0) {
    v1 = p;
    p = scan(chars92, s, p, end);
    if (p === v1) p = -1;
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
      if (p >= 0) {
        v2 = p;
        p = scan(chars92, s, p, end);
        if (p === v2) p = -1;
      }
      if (p < 0) {
        p = v1;
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_float_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_float(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_caret_text(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7, v8;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    v4 = p;
    v5 = p;
    p = keywords159.match(s, p, end);
    v1 = textOf(s, v5, p);
    if (p < 0) {
      p = v4;
      v5 = p;
      for (v6 = 0; ; v6++) {
        v7 = p;
        v8 = p;
        state.quiet++;
        p = keywords159.match(s, p, end);
        state.quiet--;
        p = p < 0 ? v8 : -1;
        if (p >= 0) {
          p = match(chars140, s, p, end);
        }
        if (p < 0) {
          p = v7;
          break;
        }
      }
      if (v6 < 1) p = -1;
      v1 = textOf(s, v5, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2 ?? [];
  state.at = p;
  return result;
}

function skip_xml_space(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars161, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function read_xml_name(s, p, end) {
  let result, v0;
  v0 = p;
  p = match(chars163, s, p, end);
  if (p >= 0) {
    p = scan(chars164, s, p, end);
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_xml_attribute(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = read_xml_name(s, p, end);
  p = state.at;
  if (p >= 0) {
    v2 = p;
    p = skip_xml_space(s, p, end);
    if (p < 0) {
      p = v2;
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        v2 = p;
        p = skip_xml_space(s, p, end);
        if (p < 0) {
          p = v2;
        }
        if (p >= 0) {
          v2 = p;
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
          if (p >= 0) {
            v3 = p;
            p = scan(chars167, s, p, end);
            v1 = textOf(s, v3, p);
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
            }
          }
          if (p < 0) {
            p = v2;
            p = p < end && s.charCodeAt(p) === 39 ? p + 1 : miss(chars168, p);
            if (p >= 0) {
              v3 = p;
              p = scan(chars169, s, p, end);
              v1 = textOf(s, v3, p);
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 39 ? p + 1 : miss(chars168, p);
              }
            }
          }
          if (p >= 0) {
            result = action165(v0, v1);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_xml_element(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v2 = p;
  p = skip_xml_space(s, p, end);
  if (p < 0) {
    p = v2;
  }
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 60 ? p + 1 : miss(chars162, p);
    if (p >= 0) {
      v0 = read_xml_name(s, p, end);
      p = state.at;
      if (p >= 0) {
        v4 = undefined;
        for (v2 = 0; ; v2++) {
          v5 = p;
          p = skip_xml_space(s, p, end);
          if (p >= 0) {
            v3 = read_xml_attribute(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v5;
            break;
          }
          v4 = append(v4, v3);
        }
        v1 = v4 ?? [];
        if (p >= 0) {
          v2 = p;
          p = skip_xml_space(s, p, end);
          if (p < 0) {
            p = v2;
          }
          if (p >= 0) {
            v2 = p;
            p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
            if (p < 0) {
              p = v2;
            }
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 62 ? p + 1 : miss(chars170, p);
              if (p >= 0) {
                p = scan(chars140, s, end, end);
                if (p >= 0) {
                  result = action160(v0, v1);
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
  let result, v0;
  p = skip_language(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
    if (p >= 0) {
      v0 = p;
      p = skip_script(s, p, end);
      result = textOf(s, v0, p);
      if (p >= 0) {
        p = scan(chars140, s, end, end);
      }
    }
  }
  state.at = p;
  return result;
}

function read_component(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars173, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    v2 = p;
    p = keywords174.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords175.match(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_list_component(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_rfc6350$ADR_value(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v0 = read_list_component(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    if (p >= 0) {
      v1 = read_list_component(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
        if (p >= 0) {
          v2 = read_list_component(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
            if (p >= 0) {
              v3 = read_list_component(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                if (p >= 0) {
                  v4 = read_list_component(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                    if (p >= 0) {
                      v5 = read_list_component(s, p, end);
                      p = state.at;
                      if (p >= 0) {
                        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                        if (p >= 0) {
                          v6 = read_list_component(s, p, end);
                          p = state.at;
                          if (p >= 0) {
                            result = action172(v0, v1, v2, v3, v4, v5, v6);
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
  let result, v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10;
  p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
  if (p >= 0) {
    v0 = read_list_component(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
      if (p >= 0) {
        v1 = read_list_component(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
          if (p >= 0) {
            v2 = read_list_component(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
              if (p >= 0) {
                v3 = read_list_component(s, p, end);
                p = state.at;
                if (p >= 0) {
                  p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                  if (p >= 0) {
                    v4 = read_list_component(s, p, end);
                    p = state.at;
                    if (p >= 0) {
                      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                      if (p >= 0) {
                        v5 = read_list_component(s, p, end);
                        p = state.at;
                        if (p >= 0) {
                          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                          if (p >= 0) {
                            v6 = read_list_component(s, p, end);
                            p = state.at;
                            if (p >= 0) {
                              p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                              if (p >= 0) {
                                v7 = read_list_component(s, p, end);
                                p = state.at;
                                if (p >= 0) {
                                  p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                                  if (p >= 0) {
                                    v8 = read_list_component(s, p, end);
                                    p = state.at;
                                    if (p >= 0) {
                                      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                                      if (p >= 0) {
                                        v9 = read_list_component(s, p, end);
                                        p = state.at;
                                        if (p >= 0) {
                                          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
                                          if (p >= 0) {
                                            v10 = read_list_component(s, p, end);
                                            p = state.at;
                                            if (p >= 0) {
                                              result = action176(v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10);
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
  let result, v0, v1, v2;
  v0 = read_rfc6350$ADR_value(s, p, end);
  p = state.at;
  if (p >= 0) {
    v2 = p;
    v1 = read_ADR_added_components(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v2;
      v1 = null;
    }
    if (p >= 0) {
      result = action171(v0, v1);
    }
  }
  state.at = p;
  return result;
}

function read_N_value(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v4 = new Array(5);
  for (v2 = 0; v2 < 5; v2++) {
    v5 = p;
    if (v2 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v3 = read_list_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v5;
      break;
    }
    v4[v2] = v3;
  }
  v0 = v4;
  if (v2 < 5) p = -1;
  if (p >= 0) {
    v2 = p;
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    if (p >= 0) {
      v5 = new Array(2);
      for (v3 = 0; v3 < 2; v3++) {
        v6 = p;
        if (v3 > 0) {
          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
        }
        if (p >= 0) {
          v4 = read_list_component(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v6;
          break;
        }
        v5[v3] = v4;
      }
      v1 = v5;
      if (v3 < 2) p = -1;
    }
    if (p < 0) {
      p = v2;
      v1 = null;
    }
    if (p >= 0) {
      result = action171(v0, v1);
    }
  }
  state.at = p;
  return result;
}

function read_gramgender_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords177.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_text(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars178, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    v2 = p;
    p = keywords174.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords175.match(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_application_kind(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords179.match(s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  state.at = p;
  return result;
}

function read_device_kind(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords180.match(s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  state.at = p;
  return result;
}

function read_KIND_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  result = read_application_kind(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_device_kind(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      v1 = p;
      p = keywords181.match(s, p, end);
      result = textOf(s, v1, p);
      if (p >= 0) {
        if (isAt(chars6, s, p, end)) p = -1;
      }
      if (p < 0) {
        p = v0;
        result = read_iana_token(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v0;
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
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_text(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_GENDER_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = p;
  v3 = p;
  p = match(chars183, s, p, end);
  v0 = textOf(s, v3, p);
  if (p < 0) {
    p = v2;
    v3 = p;
    v0 = textOf(s, v3, p);
  }
  if (p >= 0) {
    v2 = p;
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    if (p >= 0) {
      v1 = read_text(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v2;
      v1 = null;
    }
    if (p >= 0) {
      result = action182(v0, v1);
    }
  }
  state.at = p;
  return result;
}

function read_ORG_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v1 = read_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_CLIENTPIDMAP_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = p;
  v3 = p;
  p = scan(chars92, s, p, end);
  if (p === v3) p = -1;
  v0 = textOf(s, v2, p);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    if (p >= 0) {
      v1 = read_URI(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action184(v0, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function skip_begin_line(s, p, end) {
  p = keywords185.match(s, p, end);
  return p;
}

function skip_end_line(s, p, end) {
  p = keywords186.match(s, p, end);
  return p;
}

function read_x_name$2(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = keywords187.match(s, p, end);
  if (p >= 0) {
    v1 = p;
    p = scan(chars7, s, p, end);
    if (p === v1) p = -1;
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_name$2(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_iana_token(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_x_name$2(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_encodingtype(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = match(chars190, s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_encodingparm(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords189.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = read_encodingtype(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action188(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_valuetype(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords193.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_x_name$2(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_iana_token(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_valuetypeparm(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords192.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = read_valuetype(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action191(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_languageparm(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords194.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = read_Language_Tag(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action98(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_context(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_x_name$2(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_contextparm(s, p, end) {
  let result, v0, v1;
  v1 = p;
  p = keywords196.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = read_context(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action195(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_predefined_param(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_encodingparm(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_valuetypeparm(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_languageparm(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        result = read_contextparm(s, p, end);
        p = state.at;
      }
    }
  }
  state.at = p;
  return result;
}

function read_quoted_string(s, p, end) {
  let result, v0;
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
  if (p >= 0) {
    v0 = p;
    p = scan(chars47, s, p, end);
    result = textOf(s, v0, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
    }
  }
  state.at = p;
  return result;
}

function read_ptext(s, p, end) {
  let result, v0;
  v0 = p;
  p = scan(chars48, s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_param_value$2(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_quoted_string(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_ptext(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_param$2(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v0 = p;
  result = read_predefined_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    v3 = p;
    v4 = p;
    state.quiet++;
    p = keywords197.match(s, p, end);
    state.quiet--;
    p = p < 0 ? v4 : -1;
    if (p >= 0) {
      v1 = read_name$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          v6 = undefined;
          for (v4 = 0; ; v4++) {
            v7 = p;
            if (v4 > 0) {
              p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
            }
            if (p >= 0) {
              v5 = read_param_value$2(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v7;
              break;
            }
            v6 = append(v6, v5);
          }
          v2 = v6;
          if (v4 < 1) p = -1;
          if (p >= 0) {
            result = action138(s, v3, p, v1, v2);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line_head$2(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v3 = p;
  v4 = p;
  v0 = read_group(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
  }
  if (p < 0) {
    p = v4;
    v0 = null;
  }
  if (p >= 0) {
    v1 = read_name$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      v6 = undefined;
      for (v4 = 0; ; v4++) {
        v7 = p;
        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
        if (p >= 0) {
          v5 = read_param$2(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v7;
          break;
        }
        v6 = append(v6, v5);
      }
      v2 = v6 ?? [];
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          result = action0(s, v3, p, v0, v1, v2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line$2(s, p, end) {
  let result;
  result = read_line_head$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = scan(chars140, s, end, end);
  }
  state.at = p;
  return result;
}

function read_date$2(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    v3 = p;
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
    if (p < 0) {
      p = v3;
    }
    if (p >= 0) {
      v1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        v3 = p;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
        if (p < 0) {
          p = v3;
        }
        if (p >= 0) {
          v2 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action153(v0, v1, v2);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_list$2(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_date$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function skip_date(s, p, end) {
  let v0;
  p = skip_year(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      p = skip_month(s, p, end);
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
        if (p < 0) {
          p = v0;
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
  let v0, v1;
  v0 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    p = match(chars199, s, p, end);
  }
  if (p < 0) {
    p = v0;
    p = skip_hour(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p < 0) {
        p = v1;
      }
      if (p >= 0) {
        p = skip_minute(s, p, end);
        if (p >= 0) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
          if (p < 0) {
            p = v1;
          }
          if (p >= 0) {
            p = skip_second(s, p, end);
            if (p >= 0) {
              if (isAt(chars200, s, p, end)) p = -1;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_next_item(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    p = match(chars199, s, p, end);
  }
  if (p < 0) {
    p = v0;
    p = skip_hour(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p < 0) {
        p = v1;
      }
      if (p >= 0) {
        p = skip_minute(s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
          if (p >= 0) {
            p = skip_second(s, p, end);
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = skip_hour(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          p = skip_minute(s, p, end);
          if (p >= 0) {
            p = skip_second(s, p, end);
          }
        }
      }
      if (p < 0) {
        p = v0;
        p = skip_hour(s, p, end);
        if (p >= 0) {
          p = skip_minute(s, p, end);
          if (p >= 0) {
            p = skip_second(s, p, end);
            if (p >= 0) {
              v1 = p;
              p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
              if (p < 0) {
                p = v1;
                p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
                if (p >= 0) {
                  v2 = p;
                  state.quiet++;
                  p = skip_whole_item(s, p, end);
                  state.quiet--;
                  p = p < 0 ? v2 : -1;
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
  let result, v0, v1;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
  if (p >= 0) {
    v1 = p;
    state.quiet++;
    p = skip_next_item(s, p, end);
    state.quiet--;
    p = p < 0 ? v1 : -1;
  }
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
  }
  if (p >= 0) {
    v0 = p;
    v1 = p;
    p = scan(chars92, s, p, end);
    if (p === v1) p = -1;
    result = textOf(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_time_numzone(s, p, end) {
  let result, v0, v1, v2, v3;
  v3 = p;
  p = match(chars59, s, p, end);
  v0 = textOf(s, v3, p);
  if (p >= 0) {
    v1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      v3 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p < 0) {
        p = v3;
      }
      if (p >= 0) {
        v2 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action150(v0, v1, v2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time$2(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    v5 = p;
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
    if (p < 0) {
      p = v5;
    }
    if (p >= 0) {
      v1 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        v5 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p < 0) {
          p = v5;
        }
        if (p >= 0) {
          v2 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            v5 = p;
            v3 = read_time_secfrac(s, p, end);
            p = state.at;
            if (p < 0) {
              p = v5;
              v3 = null;
            }
            if (p >= 0) {
              v5 = p;
              v6 = p;
              v7 = p;
              p = match(chars201, s, p, end);
              v4 = textOf(s, v7, p);
              if (p < 0) {
                p = v6;
                v4 = read_time_numzone(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = v5;
                v4 = null;
              }
              if (p >= 0) {
                result = action198(v0, v1, v2, v3, v4);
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
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_time$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_time$2(s, p, end) {
  let result, v0, v1;
  v0 = read_date$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = match(chars199, s, p, end);
    if (p >= 0) {
      v1 = read_time$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action152(v0, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time_list$2(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_date_time$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_or_date_time(s, p, end) {
  let result, v0, v1;
  v0 = p;
  result = read_date_time$2(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    v1 = read_date$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action154(v1);
    }
  }
  state.at = p;
  return result;
}

function read_text_value(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars173, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    v2 = p;
    p = keywords202.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords175.match(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_value_for_PROFILE(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords203.match(s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_userinfo$2(s, p, end) {
  let v0;
  for (;;) {
    p = scan(chars18, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
    v0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_IPvFuture$2(s, p, end) {
  let v0;
  p = match(chars34, s, p, end);
  if (p >= 0) {
    v0 = p;
    p = scan(chars25, s, p, end);
    if (p === v0) p = -1;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
      if (p >= 0) {
        v0 = p;
        p = scan(chars35, s, p, end);
        if (p === v0) p = -1;
      }
    }
  }
  return p;
}

function skip_IP_literal$2(s, p, end) {
  let v0;
  p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars24, p);
  if (p >= 0) {
    v0 = p;
    p = skip_IPv6address(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_IPvFuture$2(s, p, end);
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars36, p);
    }
  }
  return p;
}

function skip_reg_name$2(s, p, end) {
  let v0;
  for (;;) {
    p = scan(chars37, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
    v0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_host$2(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = skip_IP_literal$2(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_IPv4address(s, p, end);
    if (p >= 0) {
      v1 = p;
      state.quiet++;
      v2 = p;
      p = match(chars37, s, p, end);
      if (p < 0) {
        p = v2;
        p = skip_pct_encoded(s, p, end);
      }
      state.quiet--;
      p = p < 0 ? v1 : -1;
    }
    if (p < 0) {
      p = v0;
      p = skip_reg_name$2(s, p, end);
    }
  }
  return p;
}

function skip_authority$2(s, p, end) {
  let v0;
  v0 = p;
  p = skip_userinfo$2(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 64 ? p + 1 : miss(chars23, p);
  }
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = skip_host$2(s, p, end);
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        p = skip_port(s, p, end);
      }
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function skip_path_abempty$2(s, p, end) {
  let v0, v1;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
  if (p >= 0) {
    for (;;) {
      p = scan(chars40, s, p, end);
      if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
      v1 = p;
      p = skip_pct_encoded(s, p, end);
      if (p < 0) {
        p = v1;
        break;
      }
    }
  }
  if (p < 0) {
    p = v0;
  }
  return p;
}

function skip_segment_nz$2(s, p, end) {
  let v0, v1;
  v0 = p;
  for (;;) {
    p = scan(chars41, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
    v1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p === v0) p = -1;
  return p;
}

function skip_path_absolute$2(s, p, end) {
  let v0, v1, v2;
  p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
  if (p >= 0) {
    v0 = p;
    p = skip_segment_nz$2(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
      if (p >= 0) {
        for (;;) {
          p = scan(chars40, s, p, end);
          if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
          v2 = p;
          p = skip_pct_encoded(s, p, end);
          if (p < 0) {
            p = v2;
            break;
          }
        }
      }
      if (p < 0) {
        p = v1;
      }
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_path_rootless$2(s, p, end) {
  let v0, v1;
  p = skip_segment_nz$2(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
    if (p >= 0) {
      for (;;) {
        p = scan(chars40, s, p, end);
        if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
        v1 = p;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = v1;
          break;
        }
      }
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_hier_part$2(s, p, end) {
  let v0;
  v0 = p;
  p = keywords17.match(s, p, end);
  if (p >= 0) {
    p = skip_authority$2(s, p, end);
    if (p >= 0) {
      p = skip_path_abempty$2(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = skip_path_absolute$2(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_path_rootless$2(s, p, end);
      if (p < 0) {
        p = v0;
        p = skip_path_empty(s, p, end);
      }
    }
  }
  return p;
}

function skip_query$2(s, p, end) {
  let v0;
  for (;;) {
    p = scan(chars43, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
    v0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function read_URI$2(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = skip_scheme(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
    if (p >= 0) {
      p = skip_hier_part$2(s, p, end);
      if (p >= 0) {
        v1 = p;
        p = p < end && s.charCodeAt(p) === 63 ? p + 1 : miss(chars42, p);
        if (p >= 0) {
          p = skip_query$2(s, p, end);
        }
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 35 ? p + 1 : miss(chars44, p);
          if (p >= 0) {
            p = skip_query$2(s, p, end);
          }
          if (p < 0) {
            p = v1;
          }
        }
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_n_value(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v2 = undefined;
  for (v0 = 0; v0 < 5; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v6 = undefined;
      for (v4 = 0; ; v4++) {
        v7 = p;
        if (v4 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
        }
        if (p >= 0) {
          v5 = read_text_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v7;
          break;
        }
        v6 = append(v6, v5);
      }
      v1 = v6;
      if (v4 < 1) p = -1;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_text_value_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v1 = read_text_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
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
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = scan(chars204, s, p, end);
  p -= (p - v1) % 4;
  if (p >= 0) {
    v1 = p;
    v2 = p;
    p = repeat(chars204, s, p, end, 3, 3);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    }
    if (p < 0) {
      p = v2;
      p = repeat(chars204, s, p, end, 2, 2);
      if (p >= 0) {
        p = keywords205.match(s, p, end);
      }
    }
    if (p < 0) {
      p = v1;
    }
  }
  result = textOf(s, v0, p);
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

function read_adr_value(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v2 = undefined;
  for (v0 = 0; v0 < 7; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v6 = undefined;
      for (v4 = 0; ; v4++) {
        v7 = p;
        if (v4 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
        }
        if (p >= 0) {
          v5 = read_text_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v7;
          break;
        }
        v6 = append(v6, v5);
      }
      v1 = v6;
      if (v4 < 1) p = -1;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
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

function read_utc_offset_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v3 = p;
  p = match(chars206, s, p, end);
  v0 = textOf(s, v3, p);
  if (p >= 0) {
    v1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        v2 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action150(v0, v1, v2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_value_for_GEO(s, p, end) {
  let result, v0, v1;
  v0 = read_float(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    if (p >= 0) {
      v1 = read_float(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action207(v0, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_agent_inline_value(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars173, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    v2 = p;
    p = keywords202.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords175.match(s, p, end);
      if (p < 0) {
        p = v2;
        p = keywords208.match(s, p, end);
      }
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_org_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v1 = read_text_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_value_for_CLASS(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords209.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name$2(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function skip_group(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars1, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function skip_begin_line$2(s, p, end) {
  let v0;
  v0 = p;
  p = skip_group(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
  }
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = keywords210.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        p = keywords203.match(s, p, end);
      }
    }
  }
  return p;
}

function skip_end_line$2(s, p, end) {
  let v0;
  v0 = p;
  p = skip_group(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
  }
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = keywords211.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        p = keywords203.match(s, p, end);
      }
    }
  }
  return p;
}

function skip_x_name(s, p, end) {
  let v0;
  p = keywords187.match(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = scan(chars7, s, p, end);
    if (p === v0) p = -1;
  }
  return p;
}

function skip_iana_token(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars7, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function skip_context(s, p, end) {
  let v0;
  v0 = p;
  p = skip_x_name(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
  }
  return p;
}

function skip_source_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords213.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords214.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = skip_context(s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          p = scan(chars48, s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_param_for_SOURCE(s, p, end) {
  p = skip_source_param(s, p, end);
  return p;
}

function skip_Language_Tag(s, p, end) {
  let v0;
  v0 = p;
  p = keywords100.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_langtag(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_privateuse(s, p, end);
    }
  }
  return p;
}

function skip_quoted_string$2(s, p, end) {
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
  if (p >= 0) {
    p = scan(chars47, s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars13, p);
    }
  }
  return p;
}

function skip_ptext(s, p, end) {
  p = scan(chars48, s, p, end);
  return p;
}

function skip_param_value(s, p, end) {
  let v0;
  v0 = p;
  p = skip_quoted_string$2(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_ptext(s, p, end);
  }
  return p;
}

function skip_text_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords215.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords216.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = skip_Language_Tag(s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          p = skip_param_value(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_param_for_FN(s, p, end) {
  p = skip_text_param(s, p, end);
  return p;
}

function skip_img_inline_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords217.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords218.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = match(chars190, s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords219.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          p = skip_param_value(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_img_refer_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords213.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords219.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = skip_param_value(s, p, end);
      }
    }
  }
  return p;
}

function skip_param_for_PHOTO(s, p, end) {
  let v0;
  v0 = p;
  p = skip_img_inline_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_img_refer_param(s, p, end);
  }
  return p;
}

function skip_param_for_BDAY(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords220.match(s, p, end);
      if (p >= 0) {
        if (isAt(chars6, s, p, end)) p = -1;
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords212.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = keywords221.match(s, p, end);
      }
    }
  }
  return p;
}

function skip_adr_type(s, p, end) {
  let v0;
  v0 = p;
  p = keywords222.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_adr_param(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = keywords219.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      for (v1 = 0; ; v1++) {
        v2 = p;
        if (v1 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
        }
        if (p >= 0) {
          p = skip_adr_type(s, p, end);
        }
        if (p < 0) {
          p = v2;
          break;
        }
      }
      if (v1 < 1) p = -1;
    }
  }
  if (p < 0) {
    p = v0;
    p = skip_text_param(s, p, end);
  }
  return p;
}

function skip_param_for_ADR(s, p, end) {
  let v0;
  v0 = p;
  p = skip_adr_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_text_param(s, p, end);
  }
  return p;
}

function skip_tel_type(s, p, end) {
  let v0;
  v0 = p;
  p = keywords223.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_tel_param(s, p, end) {
  let v0, v1;
  p = keywords219.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      for (v0 = 0; ; v0++) {
        v1 = p;
        if (v0 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
        }
        if (p >= 0) {
          p = skip_tel_type(s, p, end);
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
      if (v0 < 1) p = -1;
    }
  }
  return p;
}

function skip_param_for_TEL(s, p, end) {
  p = skip_tel_param(s, p, end);
  return p;
}

function skip_email_type(s, p, end) {
  let v0;
  v0 = p;
  p = keywords224.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_email_param(s, p, end) {
  let v0;
  p = keywords219.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = skip_email_type(s, p, end);
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
        if (p >= 0) {
          p = keywords225.match(s, p, end);
        }
        if (p < 0) {
          p = v0;
        }
      }
    }
  }
  return p;
}

function skip_param_for_EMAIL(s, p, end) {
  p = skip_email_param(s, p, end);
  return p;
}

function skip_param_for_TZ(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords215.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
  }
  return p;
}

function skip_agent_refer_param(s, p, end) {
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords213.match(s, p, end);
    }
  }
  return p;
}

function skip_param_for_AGENT(s, p, end) {
  let v0;
  v0 = p;
  p = skip_agent_refer_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = keywords212.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = keywords215.match(s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = skip_path_empty(s, p, end);
    }
  }
  return p;
}

function skip_param_for_REV(s, p, end) {
  let v0, v1;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords220.match(s, p, end);
      if (p >= 0) {
        if (isAt(chars6, s, p, end)) p = -1;
      }
    }
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords212.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = keywords221.match(s, p, end);
      }
    }
    if (p < 0) {
      p = v1;
    }
  }
  return p;
}

function skip_snd_inline_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords217.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords218.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = match(chars190, s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords219.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          p = scan(chars48, s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_snd_refer_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords213.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords219.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = scan(chars48, s, p, end);
      }
    }
  }
  return p;
}

function skip_param_for_SOUND(s, p, end) {
  let v0;
  v0 = p;
  p = skip_snd_inline_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_snd_refer_param(s, p, end);
  }
  return p;
}

function skip_param_for_UID(s, p, end) {
  let v0;
  p = keywords219.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = p;
      p = skip_iana_token(s, p, end);
      if (p < 0) {
        p = v0;
        p = skip_x_name(s, p, end);
      }
    }
  }
  return p;
}

function skip_keytype(s, p, end) {
  let v0;
  v0 = p;
  p = keywords226.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_key_txt_param(s, p, end) {
  p = keywords219.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = skip_keytype(s, p, end);
    }
  }
  return p;
}

function skip_key_bin_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords212.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords217.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords219.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        p = skip_keytype(s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords218.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          p = match(chars190, s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_param_for_KEY(s, p, end) {
  let v0;
  v0 = p;
  p = skip_key_txt_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_key_bin_param(s, p, end);
    if (p < 0) {
      p = v0;
      p = keywords212.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          p = keywords215.match(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_param_for_FBURL(s, p, end) {
  p = keywords219.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = keywords225.match(s, p, end);
    }
  }
  return p;
}

function skip_impp_type(s, p, end) {
  let v0;
  v0 = p;
  p = keywords227.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars6, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_impp_param(s, p, end) {
  let v0, v1;
  p = keywords219.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      for (v0 = 0; ; v0++) {
        v1 = p;
        if (v0 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
        }
        if (p >= 0) {
          p = skip_impp_type(s, p, end);
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
      if (v0 < 1) p = -1;
    }
  }
  return p;
}

function skip_param_for_IMPP(s, p, end) {
  p = skip_impp_param(s, p, end);
  return p;
}

function skip_word(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars229, s, p, end);
    if (state.quiet > 0 && !isAt(chars232, s, p, end)) break;
    v1 = p;
    v2 = p;
    p = keywords230.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = match(chars231, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p === v0) p = -1;
  return p;
}

function read_groups(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  p = skip_word(s, p, end);
  if (p >= 0) {
    for (v1 = 0; ; v1++) {
      v2 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
      if (p >= 0) {
        p = skip_word(s, p, end);
        if (p >= 0) {
          if (!(p < end && s.charCodeAt(p) === 46)) p = -1;
        }
      }
      if (p < 0) {
        p = v2;
        break;
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_word(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = p;
  v1 = p;
  for (;;) {
    p = scan(chars229, s, p, end);
    if (state.quiet > 0 && !isAt(chars232, s, p, end)) break;
    v2 = p;
    v3 = p;
    p = keywords230.match(s, p, end);
    if (p < 0) {
      p = v3;
      p = match(chars231, s, p, end);
    }
    if (p < 0) {
      p = v2;
      break;
    }
  }
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_ws(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars233, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function skip_equals(s, p, end) {
  let v0;
  v0 = p;
  p = skip_ws(s, p, end);
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v0 = p;
      p = skip_ws(s, p, end);
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function read_knowntype(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords235.match(s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    v0 = p;
    state.quiet++;
    p = skip_word(s, p, end);
    state.quiet--;
    p = p < 0 ? v0 : -1;
  }
  state.at = p;
  return result;
}

function read_ptypeval(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_knowntype(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_word(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_pvalueval(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords236.match(s, p, end);
  result = textOf(s, v1, p);
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords237.match(s, p, end);
    if (p >= 0) {
      p = skip_word(s, p, end);
    }
    result = textOf(s, v1, p);
  }
  state.at = p;
  return result;
}

function read_pencodingval(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords238.match(s, p, end);
  result = textOf(s, v1, p);
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords237.match(s, p, end);
    if (p >= 0) {
      p = skip_word(s, p, end);
    }
    result = textOf(s, v1, p);
  }
  state.at = p;
  return result;
}

function read_charsetval(s, p, end) {
  let result, v0;
  v0 = p;
  p = skip_token(s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_known_parameter(s, p, end) {
  p = keywords243.match(s, p, end);
  if (p >= 0) {
    p = skip_equals(s, p, end);
  }
  return p;
}

function read_param$3(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  v2 = p;
  p = keywords219.match(s, p, end);
  if (p >= 0) {
    p = skip_equals(s, p, end);
    if (p >= 0) {
      v1 = read_ptypeval(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action234(s, v2, p, v1);
      }
    }
  }
  if (p < 0) {
    p = v0;
    v2 = p;
    p = keywords212.match(s, p, end);
    if (p >= 0) {
      p = skip_equals(s, p, end);
      if (p >= 0) {
        v1 = read_pvalueval(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action191(s, v2, p, v1);
        }
      }
    }
    if (p < 0) {
      p = v0;
      v2 = p;
      p = keywords218.match(s, p, end);
      if (p >= 0) {
        p = skip_equals(s, p, end);
        if (p >= 0) {
          v1 = read_pencodingval(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action188(s, v2, p, v1);
          }
        }
      }
      if (p < 0) {
        p = v0;
        v2 = p;
        p = keywords240.match(s, p, end);
        if (p >= 0) {
          p = skip_equals(s, p, end);
          if (p >= 0) {
            v1 = read_charsetval(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action239(s, v2, p, v1);
            }
          }
        }
        if (p < 0) {
          p = v0;
          v2 = p;
          p = keywords216.match(s, p, end);
          if (p >= 0) {
            p = skip_equals(s, p, end);
            if (p >= 0) {
              v1 = read_Language_Tag(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = action241(s, v2, p, v1);
              }
            }
          }
          if (p < 0) {
            p = v0;
            v3 = p;
            v4 = p;
            state.quiet++;
            p = skip_known_parameter(s, p, end);
            state.quiet--;
            p = p < 0 ? v4 : -1;
            if (p >= 0) {
              v1 = read_word(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = skip_equals(s, p, end);
                if (p >= 0) {
                  v2 = read_word(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    result = action242(s, v3, p, v1, v2);
                  }
                }
              }
            }
            if (p < 0) {
              p = v0;
              v2 = p;
              v3 = p;
              v1 = read_knowntype(s, p, end);
              p = state.at;
              if (p < 0) {
                p = v3;
                v1 = read_word(s, p, end);
                p = state.at;
              }
              if (p >= 0) {
                v3 = p;
                state.quiet++;
                p = skip_equals(s, p, end);
                state.quiet--;
                p = p < 0 ? v3 : -1;
                if (p >= 0) {
                  result = action244(s, v2, p, v1);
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
  let result, v0, v1, v2, v3, v4;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      v4 = p;
      p = skip_ws(s, p, end);
      if (p < 0) {
        p = v4;
      }
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
        if (p >= 0) {
          v4 = p;
          p = skip_ws(s, p, end);
          if (p < 0) {
            p = v4;
          }
        }
      }
    }
    if (p >= 0) {
      v1 = read_param$3(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_params(s, p, end) {
  let result, v0;
  p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
  if (p >= 0) {
    v0 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      result = read_paramlist(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_line_head$3(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v3 = p;
  v4 = p;
  v0 = read_groups(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
  }
  if (p < 0) {
    p = v4;
    v0 = null;
  }
  if (p >= 0) {
    v1 = read_word(s, p, end);
    p = state.at;
    if (p >= 0) {
      v4 = p;
      v2 = read_params(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v4;
        v2 = null;
      }
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          result = action228(s, v3, p, v0, v1, v2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line$3(s, p, end) {
  let result;
  result = read_line_head$3(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = scan(chars140, s, end, end);
  }
  state.at = p;
  return result;
}

function skip_hex_octet(s, p, end) {
  p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars246, p);
  if (p >= 0) {
    p = repeat(chars247, s, p, end, 2, 2);
  }
  return p;
}

function read_quoted_printable(s, p, end) {
  let result, v0, v1;
  v0 = p;
  for (;;) {
    p = scan(chars245, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 61)) break;
    v1 = p;
    p = skip_hex_octet(s, p, end);
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_strnosemi(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars248, s, p, end);
    if (state.quiet > 0 && !isAt(chars251, s, p, end)) break;
    v1 = p;
    v2 = p;
    p = keywords249.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = match(chars250, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_nameparts(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; v0 < 5; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_iso_offset(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v3 = p;
  p = match(chars59, s, p, end);
  v0 = textOf(s, v3, p);
  if (p >= 0) {
    v1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      v3 = p;
      v4 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p < 0) {
        p = v4;
      }
      if (p >= 0) {
        v2 = read_minute(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v3;
        v2 = null;
      }
      if (p >= 0) {
        result = action150(v0, v1, v2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_iso_time(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    v5 = p;
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
    if (p < 0) {
      p = v5;
    }
    if (p >= 0) {
      v1 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        v5 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p < 0) {
          p = v5;
        }
        if (p >= 0) {
          v2 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            v5 = p;
            v3 = read_time_secfrac(s, p, end);
            p = state.at;
            if (p < 0) {
              p = v5;
              v3 = null;
            }
            if (p >= 0) {
              v5 = p;
              v6 = p;
              v7 = p;
              p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars253, p);
              v4 = textOf(s, v7, p);
              if (p < 0) {
                p = v6;
                v4 = read_iso_offset(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = v5;
                v4 = null;
              }
              if (p >= 0) {
                result = action198(v0, v1, v2, v3, v4);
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
  let result, v0, v1, v2;
  v0 = read_date$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    v2 = p;
    p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars252, p);
    if (p >= 0) {
      v1 = read_iso_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v2;
      v1 = null;
    }
    if (p >= 0) {
      result = action152(v0, v1);
    }
  }
  state.at = p;
  return result;
}

function read_addressparts(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; v0 < 7; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_value_for_GEO$2(s, p, end) {
  let result, v0, v1;
  v0 = read_float(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    if (p >= 0) {
      v1 = read_float(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action207(v0, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_orgparts(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function skip_begin_line$3(s, p, end) {
  let v0;
  p = keywords210.match(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        v0 = p;
        p = skip_ws(s, p, end);
        if (p < 0) {
          p = v0;
        }
        if (p >= 0) {
          p = keywords203.match(s, p, end);
          if (p >= 0) {
            v0 = p;
            p = skip_ws(s, p, end);
            if (p < 0) {
              p = v0;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_end_line$3(s, p, end) {
  let v0;
  p = keywords211.match(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        v0 = p;
        p = skip_ws(s, p, end);
        if (p < 0) {
          p = v0;
        }
        if (p >= 0) {
          p = keywords203.match(s, p, end);
          if (p >= 0) {
            v0 = p;
            p = skip_ws(s, p, end);
            if (p < 0) {
              p = v0;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip__(s, p, end) {
  p = scan(chars255, s, p, end);
  return p;
}

function skip_name_part(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars256, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function read_name_part(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = scan(chars256, s, p, end);
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_param_name$2(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars264, s, p, end);
    if (state.quiet > 0 && !isAt(chars266, s, p, end)) break;
    v1 = p;
    v2 = p;
    p = keywords249.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = match(chars265, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_inner_quote(s, p, end) {
  let v0;
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
  if (p >= 0) {
    v0 = p;
    state.quiet++;
    p = skip__(s, p, end);
    if (p >= 0) {
      p = match(chars269, s, p, end);
    }
    state.quiet--;
    p = p < 0 ? v0 : -1;
  }
  return p;
}

function skip_opening_quote(s, p, end) {
  p = match(chars268, s, p, end);
  if (p >= 0) {
    p = skip__(s, p, end);
    if (p >= 0) {
      p = skip_inner_quote(s, p, end);
    }
  }
  return p;
}

function read_param_value$3(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  p = skip__(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
    if (p >= 0) {
      v1 = p;
      for (;;) {
        p = scan(chars267, s, p, end);
        if (state.quiet > 0 && !isAt(chars270, s, p, end)) break;
        v2 = p;
        v3 = p;
        v4 = p;
        state.quiet++;
        p = skip_opening_quote(s, p, end);
        state.quiet--;
        p = p < 0 ? v4 : -1;
        if (p >= 0) {
          p = match(chars268, s, p, end);
        }
        if (p < 0) {
          p = v3;
          p = skip_inner_quote(s, p, end);
        }
        if (p < 0) {
          p = v2;
          break;
        }
      }
      result = textOf(s, v1, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
        if (p >= 0) {
          p = skip__(s, p, end);
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords271.match(s, p, end);
    if (p >= 0) {
      v2 = p;
      p = scan(chars272, s, p, end);
      if (p === v2) p = -1;
      if (p >= 0) {
        if (!isAt(chars263, s, p, end)) p = -1;
      }
    }
    result = textOf(s, v1, p);
    if (p < 0) {
      p = v0;
      v1 = p;
      for (;;) {
        p = scan(chars273, s, p, end);
        if (state.quiet > 0 && !isAt(chars275, s, p, end)) break;
        v2 = p;
        v3 = p;
        p = keywords249.match(s, p, end);
        if (p < 0) {
          p = v3;
          p = match(chars274, s, p, end);
        }
        if (p < 0) {
          p = v2;
          break;
        }
      }
      result = textOf(s, v1, p);
    }
  }
  state.at = p;
  return result;
}

function read_param$4(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v0 = p;
  v2 = p;
  p = keywords258.match(s, p, end);
  if (p >= 0) {
    for (v3 = 0; ; v3++) {
      v4 = p;
      v5 = p;
      p = scan(chars259, s, p, end);
      if (p === v5) p = -1;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          p = scan(chars260, s, p, end);
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
          }
        }
      }
      if (p < 0) {
        p = v4;
        break;
      }
    }
    if (p >= 0) {
      v3 = p;
      p = scan(chars261, s, p, end);
      v1 = textOf(s, v3, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 41 ? p + 1 : miss(chars262, p);
        if (p >= 0) {
          if (!isAt(chars263, s, p, end)) p = -1;
          if (p >= 0) {
            result = action257(s, v2, p, v1);
          }
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    v3 = p;
    v1 = read_param_name$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
      if (p >= 0) {
        v6 = undefined;
        for (v4 = 0; ; v4++) {
          v7 = p;
          if (v4 > 0) {
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
          }
          if (p >= 0) {
            v5 = read_param_value$3(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v7;
            break;
          }
          v6 = append(v6, v5);
        }
        v2 = v6;
        if (v4 < 1) p = -1;
        if (p >= 0) {
          result = action138(s, v3, p, v1, v2);
        }
      }
    }
    if (p < 0) {
      p = v0;
      v2 = p;
      v5 = undefined;
      for (v3 = 0; ; v3++) {
        v6 = p;
        if (v3 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
        }
        if (p >= 0) {
          v4 = read_param_value$3(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v6;
          break;
        }
        v5 = append(v5, v4);
      }
      v1 = v5;
      if (v3 < 1) p = -1;
      if (p >= 0) {
        result = action276(s, v2, p, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_rest(s, p, end) {
  let result, v0;
  v0 = p;
  p = scan(chars140, s, end, end);
  if (p >= 0) {
    result = action277(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_line$4(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  p = skip__(s, p, end);
  if (p >= 0) {
    v4 = p;
    for (v5 = 0; ; v5++) {
      v6 = p;
      p = skip_name_part(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
      }
      if (p < 0) {
        p = v6;
        break;
      }
    }
    v0 = textOf(s, v4, p);
    if (p >= 0) {
      v1 = read_name_part(s, p, end);
      p = state.at;
      if (p >= 0) {
        v6 = undefined;
        for (v4 = 0; ; v4++) {
          v7 = p;
          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
          if (p >= 0) {
            v5 = read_param$4(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v7;
            break;
          }
          v6 = append(v6, v5);
        }
        v2 = v6 ?? [];
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
          if (p >= 0) {
            v3 = read_rest(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action254(v0, v1, v2, v3);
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
  let v0, v1, v2;
  p = scan(chars279, s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      v2 = p;
      p = scan(chars7, s, p, end);
      if (p === v2) p = -1;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
  }
  return p;
}

function skip_delimiter_params(s, p, end) {
  let v0;
  p = skip__(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    if (p >= 0) {
      p = scan(chars280, s, p, end);
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_trail(s, p, end) {
  p = scan(chars282, s, p, end);
  return p;
}

function skip_begin(s, p, end) {
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords210.match(s, p, end);
    if (p >= 0) {
      p = skip_delimiter_params(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            p = keywords203.match(s, p, end);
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
  let result, v0, v1, v2;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords211.match(s, p, end);
    if (p >= 0) {
      p = skip_delimiter_params(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            p = keywords203.match(s, p, end);
            if (p >= 0) {
              v1 = p;
              p = skip_trail(s, p, end);
              if (p >= 0) {
                if (isAt(chars283, s, p, end)) p = -1;
                if (p >= 0) {
                  v0 = action281();
                }
              }
              if (p < 0) {
                p = v1;
                v2 = p;
                state.quiet++;
                p = skip_begin(s, p, end);
                if (p >= 0) {
                  if (isAt(chars283, s, p, end)) p = -1;
                }
                state.quiet--;
                p = p >= 0 ? v2 : -1;
                if (p >= 0) {
                  v0 = read_rest(s, p, end);
                  p = state.at;
                }
              }
              if (p >= 0) {
                result = action278(v0);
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
  let result, v0, v1, v2;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords285.match(s, p, end);
    if (p >= 0) {
      p = skip_delimiter_params(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            v1 = p;
            v2 = p;
            state.quiet++;
            p = skip_begin(s, p, end);
            if (p >= 0) {
              if (isAt(chars283, s, p, end)) p = -1;
            }
            state.quiet--;
            p = p >= 0 ? v2 : -1;
            if (p >= 0) {
              v0 = read_rest(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v1;
              v0 = null;
            }
            if (p >= 0) {
              result = action284(v0);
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
  let result, v0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords286.match(s, p, end);
    if (p >= 0) {
      p = skip_delimiter_params(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            v0 = p;
            p = scan(chars140, s, end, end);
            result = textOf(s, v0, p);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_plain_version(s, p, end) {
  let result, v0;
  p = keywords287.match(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = keywords289.match(s, p, end);
    if (p >= 0) {
      result = action288();
    }
    if (p < 0) {
      p = v0;
      p = keywords291.match(s, p, end);
      if (p >= 0) {
        result = action290();
      }
      if (p < 0) {
        p = v0;
        p = keywords293.match(s, p, end);
        if (p >= 0) {
          result = action292();
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_components(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v6 = undefined;
      for (v4 = 0; ; v4++) {
        v7 = p;
        if (v4 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
        }
        if (p >= 0) {
          v8 = p;
          for (;;) {
            p = scan(chars294, s, p, end);
            if (state.quiet > 0 && !isAt(chars297, s, p, end)) break;
            v9 = p;
            v10 = p;
            p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars295, p);
            if (p >= 0) {
              p = match(chars140, s, p, end);
            }
            if (p < 0) {
              p = v10;
              p = match(chars296, s, p, end);
            }
            if (p < 0) {
              p = v9;
              break;
            }
          }
          v5 = textOf(s, v8, p);
        }
        if (p < 0) {
          p = v7;
          break;
        }
        v6 = append(v6, v5);
      }
      v1 = v6;
      if (v4 < 1) p = -1;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_fields(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v4 = p;
      for (;;) {
        p = scan(chars298, s, p, end);
        if (state.quiet > 0 && !isAt(chars300, s, p, end)) break;
        v5 = p;
        v6 = p;
        p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars295, p);
        if (p >= 0) {
          p = match(chars140, s, p, end);
        }
        if (p < 0) {
          p = v6;
          p = match(chars299, s, p, end);
        }
        if (p < 0) {
          p = v5;
          break;
        }
      }
      v1 = textOf(s, v4, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_list(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v4 = p;
      for (;;) {
        p = scan(chars301, s, p, end);
        if (state.quiet > 0 && !isAt(chars303, s, p, end)) break;
        v5 = p;
        v6 = p;
        p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars295, p);
        if (p >= 0) {
          p = match(chars140, s, p, end);
        }
        if (p < 0) {
          p = v6;
          p = match(chars302, s, p, end);
        }
        if (p < 0) {
          p = v5;
          break;
        }
      }
      v1 = textOf(s, v4, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_leading_name(s, p, end) {
  let result, v0, v1, v2;

  for (v0 = 0; ; v0++) {
    v1 = p;
    v2 = p;
    p = scan(chars7, s, p, end);
    if (p === v2) p = -1;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p >= 0) {
    v0 = p;
    v1 = p;
    p = scan(chars7, s, p, end);
    if (p === v1) p = -1;
    result = textOf(s, v0, p);
    if (p >= 0) {
      p = match(chars304, s, p, end);
      if (p >= 0) {
        p = scan(chars140, s, end, end);
      }
    }
  }
  state.at = p;
  return result;
}

function read_legacy_fields(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars9, p);
    }
    if (p >= 0) {
      v4 = p;
      for (;;) {
        p = scan(chars298, s, p, end);
        if (state.quiet > 0 && !isAt(chars300, s, p, end)) break;
        v5 = p;
        v6 = p;
        p = keywords249.match(s, p, end);
        if (p < 0) {
          p = v6;
          p = match(chars299, s, p, end);
        }
        if (p < 0) {
          p = v5;
          break;
        }
      }
      v1 = textOf(s, v4, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_legacy_list(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars120, p);
    }
    if (p >= 0) {
      v4 = p;
      for (;;) {
        p = scan(chars301, s, p, end);
        if (state.quiet > 0 && !isAt(chars303, s, p, end)) break;
        v5 = p;
        v6 = p;
        p = keywords305.match(s, p, end);
        if (p < 0) {
          p = v6;
          p = match(chars302, s, p, end);
        }
        if (p < 0) {
          p = v5;
          break;
        }
      }
      v1 = textOf(s, v4, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_base64$3(s, p, end) {
  let result, v0;
  v0 = p;
  p = scan(chars309, s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    p = scan(chars310, s, p, end);
  }
  state.at = p;
  return result;
}

function read_data_after_head(s, p, end) {
  let result, v0, v1, v2;

  for (v0 = 0; v0 < 12; v0++) {
    v1 = p;
    p = repeat(chars306, s, p, end, 1, 16);
    if (p >= 0) {
      v2 = p;
      p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars39, p);
      if (p >= 0) {
        p = repeat(chars307, s, p, end, 1, 16);
      }
      if (p < 0) {
        p = v2;
      }
      if (p >= 0) {
        v2 = p;
        p = match(chars269, s, p, end);
        if (p < 0) {
          p = v2;
          p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
          if (p >= 0) {
            if (isAt(chars308, s, p, end)) p = -1;
          }
        }
      }
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (v0 < 1) p = -1;
  if (p >= 0) {
    result = read_base64$3(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_year$2(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars92, s, p, end, 4, 4);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_short_number(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars92, s, p, end, 1, 2);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_two_digits(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars92, s, p, end, 2, 2);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_date$4(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  v1 = read_year$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = match(chars311, s, p, end);
    if (p >= 0) {
      v2 = read_short_number(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = match(chars311, s, p, end);
        if (p >= 0) {
          v3 = read_short_number(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action153(v1, v2, v3);
          }
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    v1 = read_year$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      v4 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
      if (p < 0) {
        p = v4;
      }
      if (p >= 0) {
        v2 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          v4 = p;
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
          if (p < 0) {
            p = v4;
          }
          if (p >= 0) {
            v3 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action153(v1, v2, v3);
            }
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      v1 = read_year$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        v3 = p;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
        if (p >= 0) {
          v2 = read_two_digits(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v3;
          v2 = null;
        }
        if (p >= 0) {
          result = action142(v1, v2);
        }
      }
      if (p < 0) {
        p = v0;
        p = keywords146.match(s, p, end);
        if (p >= 0) {
          p = repeat(chars106, s, p, end, 0, 3);
          if (p >= 0) {
            v1 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              v3 = p;
              p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
              if (p < 0) {
                p = v3;
              }
              if (p >= 0) {
                v2 = read_two_digits(s, p, end);
                p = state.at;
                if (p >= 0) {
                  result = action145(v1, v2);
                }
              }
            }
          }
        }
        if (p < 0) {
          p = v0;
          p = keywords146.match(s, p, end);
          if (p >= 0) {
            v1 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action312(v1);
            }
          }
          if (p < 0) {
            p = v0;
            p = keywords313.match(s, p, end);
            if (p >= 0) {
              v1 = read_two_digits(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = action147(v1);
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
  let result, v0;
  v0 = p;
  p = match(chars92, s, p, end);
  if (p >= 0) {
    result = action143(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_offset(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v3 = p;
  p = match(chars316, s, p, end);
  v0 = textOf(s, v3, p);
  if (p >= 0) {
    v3 = p;
    v1 = read_one_digit(s, p, end);
    p = state.at;
    if (p >= 0) {
      v4 = p;
      state.quiet++;
      p = repeat(chars92, s, p, end, 2, 2);
      if (p >= 0) {
        if (isAt(chars200, s, p, end)) p = -1;
      }
      state.quiet--;
      p = p >= 0 ? v4 : -1;
    }
    if (p < 0) {
      p = v3;
      v1 = read_short_number(s, p, end);
      p = state.at;
    }
    if (p >= 0) {
      v3 = p;
      v4 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p < 0) {
        p = v4;
      }
      if (p >= 0) {
        v2 = read_two_digits(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v3;
        v2 = null;
      }
      if (p >= 0) {
        result = action150(v0, v1, v2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time$3(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7, v8;
  v0 = p;
  v1 = read_short_number(s, p, end);
  p = state.at;
  if (p >= 0) {
    v6 = p;
    v7 = p;
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
    if (p < 0) {
      p = v7;
    }
    if (p >= 0) {
      v2 = read_two_digits(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v6;
      v2 = null;
    }
    if (p >= 0) {
      v6 = p;
      v7 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
      if (p < 0) {
        p = v7;
      }
      if (p >= 0) {
        v3 = read_two_digits(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v6;
        v3 = null;
      }
      if (p >= 0) {
        v6 = p;
        p = match(chars315, s, p, end);
        if (p >= 0) {
          v7 = p;
          v8 = p;
          p = scan(chars92, s, p, end);
          if (p === v8) p = -1;
          v4 = textOf(s, v7, p);
        }
        if (p < 0) {
          p = v6;
          v4 = null;
        }
        if (p >= 0) {
          v6 = p;
          p = skip__(s, p, end);
          if (p >= 0) {
            v7 = p;
            v8 = p;
            p = match(chars201, s, p, end);
            v5 = textOf(s, v8, p);
            if (p < 0) {
              p = v7;
              v5 = read_offset(s, p, end);
              p = state.at;
            }
          }
          if (p < 0) {
            p = v6;
            v5 = null;
          }
          if (p >= 0) {
            result = action198(v1, v2, v3, v4, v5);
          }
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords146.match(s, p, end);
    if (p >= 0) {
      v1 = read_two_digits(s, p, end);
      p = state.at;
      if (p >= 0) {
        v3 = p;
        v4 = p;
        v5 = p;
        p = match(chars201, s, p, end);
        v2 = textOf(s, v5, p);
        if (p < 0) {
          p = v4;
          v2 = read_offset(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v3;
          v2 = null;
        }
        if (p >= 0) {
          result = action317(v1, v2);
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars106, p);
      if (p >= 0) {
        v1 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          v4 = p;
          v5 = p;
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
          if (p < 0) {
            p = v5;
          }
          if (p >= 0) {
            v2 = read_two_digits(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v4;
            v2 = null;
          }
          if (p >= 0) {
            v4 = p;
            v5 = p;
            v6 = p;
            p = match(chars201, s, p, end);
            v3 = textOf(s, v6, p);
            if (p < 0) {
              p = v5;
              v3 = read_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v4;
              v3 = null;
            }
            if (p >= 0) {
              result = action318(v1, v2, v3);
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
  let result, v0, v1, v2, v3;
  v0 = p;
  p = skip__(s, p, end);
  if (p >= 0) {
    v1 = read_date$4(s, p, end);
    p = state.at;
    if (p >= 0) {
      v3 = p;
      p = match(chars314, s, p, end);
      if (p >= 0) {
        v2 = read_time$3(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v3;
        v2 = null;
      }
      if (p >= 0) {
        p = skip__(s, p, end);
        if (p >= 0) {
          result = action152(v1, v2);
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = skip__(s, p, end);
    if (p >= 0) {
      p = match(chars199, s, p, end);
      if (p >= 0) {
        v1 = read_time$3(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            result = action155(v1);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_year_last_date(s, p, end) {
  let result, v0, v1, v2;
  p = skip__(s, p, end);
  if (p >= 0) {
    v0 = read_short_number(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = match(chars311, s, p, end);
      if (p >= 0) {
        v1 = read_short_number(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = match(chars311, s, p, end);
          if (p >= 0) {
            v2 = read_year$2(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = skip__(s, p, end);
              if (p >= 0) {
                result = action319(v0, v1, v2);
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
  let result, v0, v1, v2;
  v0 = p;
  p = skip__(s, p, end);
  if (p >= 0) {
    v1 = p;
    p = keywords320.match(s, p, end);
    if (p < 0) {
      p = v1;
    }
    if (p >= 0) {
      result = read_offset(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = skip__(s, p, end);
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = skip__(s, p, end);
    if (p >= 0) {
      v1 = read_short_number(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          v2 = read_two_digits(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              result = action321(v1, v2);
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
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = match(chars316, s, p, end);
  if (p < 0) {
    p = v1;
  }
  if (p >= 0) {
    v1 = p;
    p = scan(chars92, s, p, end);
    if (p === v1) p = -1;
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars2, p);
      if (p >= 0) {
        v2 = p;
        p = scan(chars92, s, p, end);
        if (p === v2) p = -1;
      }
      if (p < 0) {
        p = v1;
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_position(s, p, end) {
  let result, v0, v1, v2;
  p = skip__(s, p, end);
  if (p >= 0) {
    v0 = read_decimal(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = skip__(s, p, end);
      if (p >= 0) {
        v2 = p;
        p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars295, p);
        if (p < 0) {
          p = v2;
        }
        if (p >= 0) {
          p = match(chars322, s, p, end);
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              v1 = read_decimal(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = skip__(s, p, end);
                if (p >= 0) {
                  result = action207(v0, v1);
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

function skip_open_quote(s, p, end) {
  let v0, v1;
  p = scan(chars323, s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
      if (p >= 0) {
        p = scan(chars324, s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
          if (p >= 0) {
            p = scan(chars323, s, p, end);
          }
        }
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
      if (p >= 0) {
        p = scan(chars324, s, p, end);
      }
    }
  }
  return p;
}

function skip_closing_quote(s, p, end) {
  p = scan(chars324, s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars166, p);
    if (p >= 0) {
      p = match(chars269, s, p, end);
      if (p >= 0) {
        p = scan(chars140, s, end, end);
      }
    }
  }
  return p;
}

function skip_open_label(s, p, end) {
  p = scan(chars325, s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 40 ? p + 1 : miss(chars326, p);
    if (p >= 0) {
      p = scan(chars261, s, p, end);
    }
  }
  return p;
}

function skip_encoded_start(s, p, end) {
  p = scan(chars9, s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      p = repeat(chars327, s, p, end, 2, 2);
      if (p >= 0) {
        p = scan(chars140, s, end, end);
      }
    }
  }
  return p;
}

function skip_distribution_list(s, p, end) {
  let v0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords328.match(s, p, end);
    if (p >= 0) {
      p = skip_delimiter_params(s, p, end);
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          p = scan(chars140, s, end, end);
        }
        if (p < 0) {
          p = v0;
        }
      }
    }
  }
  return p;
}

function skip_base64_data_uri(s, p, end) {
  let v0, v1, v2;
  p = keywords329.match(s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      v2 = p;
      state.quiet++;
      p = keywords330.match(s, p, end);
      state.quiet--;
      p = p < 0 ? v2 : -1;
      if (p >= 0) {
        p = match(chars302, s, p, end);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (p >= 0) {
      p = keywords330.match(s, p, end);
      if (p >= 0) {
        p = scan(chars140, s, end, end);
      }
    }
  }
  return p;
}

export const vcard4: Productions<vcard4_nodes> = productions(
  {
    line_head: read_line_head,
    line: read_line,
    param: read_param,
    unknown_value: read_unknown_value,
    date_list: read_date_list,
    time_list: read_time_list,
    date_time_list: read_date_time_list,
    date_and_or_time_list: read_date_and_or_time_list,
    timestamp_list: read_timestamp_list,
    boolean: read_boolean,
    integer_list: read_integer_list,
    float_list: read_float_list,
    caret_text: read_caret_text,
    xml_element: read_xml_element,
    date: read_date,
    time: read_time,
    date_time: read_date_time,
    langtag_script: read_langtag_script,
    ADR_value: read_ADR_value,
    N_value: read_N_value,
    timestamp: read_timestamp,
    gramgender_value: read_gramgender_value,
    Language_Tag: read_Language_Tag,
    text: read_text,
    URI: read_URI,
    KIND_value: read_KIND_value,
    text_list: read_text_list,
    date_and_or_time: read_date_and_or_time,
    GENDER_value: read_GENDER_value,
    utc_offset: read_utc_offset,
    ORG_value: read_ORG_value,
    CLIENTPIDMAP_value: read_CLIENTPIDMAP_value,
  },
  {
    begin_line: skip_begin_line,
    end_line: skip_end_line,
  },
);

export const vcard3: Productions<vcard3_nodes> = productions(
  {
    line_head: read_line_head$2,
    line: read_line$2,
    param: read_param$2,
    value: read_unknown_value,
    date_list: read_date_list$2,
    time_list: read_time_list$2,
    date_time_list: read_date_time_list$2,
    boolean: read_boolean,
    integer_list: read_integer_list,
    float_list: read_float_list,
    date_or_date_time: read_date_or_date_time,
    text_value: read_text_value,
    value_for_PROFILE: read_value_for_PROFILE,
    URI: read_URI$2,
    n_value: read_n_value,
    text_values: read_text_values,
    binary_value: read_binary_value,
    date_value: read_date_value,
    date_time_value: read_date_time_value,
    adr_value: read_adr_value,
    phone_number_value: read_phone_number_value,
    utc_offset_value: read_utc_offset_value,
    value_for_GEO: read_value_for_GEO,
    agent_inline_value: read_agent_inline_value,
    org_value: read_org_value,
    value_for_CLASS: read_value_for_CLASS,
  },
  {
    begin_line: skip_begin_line$2,
    end_line: skip_end_line$2,
    param_for_NAME: skip_path_empty,
    param_for_PROFILE: skip_path_empty,
    param_for_SOURCE: skip_param_for_SOURCE,
    param_for_FN: skip_param_for_FN,
    param_for_N: skip_param_for_FN,
    param_for_NICKNAME: skip_param_for_FN,
    param_for_PHOTO: skip_param_for_PHOTO,
    param_for_BDAY: skip_param_for_BDAY,
    param_for_ADR: skip_param_for_ADR,
    param_for_LABEL: skip_param_for_ADR,
    param_for_TEL: skip_param_for_TEL,
    param_for_EMAIL: skip_param_for_EMAIL,
    param_for_MAILER: skip_param_for_FN,
    param_for_TZ: skip_param_for_TZ,
    param_for_GEO: skip_path_empty,
    param_for_TITLE: skip_param_for_FN,
    param_for_ROLE: skip_param_for_FN,
    param_for_LOGO: skip_param_for_PHOTO,
    param_for_AGENT: skip_param_for_AGENT,
    param_for_ORG: skip_param_for_FN,
    param_for_CATEGORIES: skip_param_for_FN,
    param_for_NOTE: skip_param_for_FN,
    param_for_PRODID: skip_path_empty,
    param_for_REV: skip_param_for_REV,
    param_for_SORT_STRING: skip_param_for_FN,
    param_for_SOUND: skip_param_for_SOUND,
    param_for_UID: skip_param_for_UID,
    param_for_URL: skip_path_empty,
    param_for_CLASS: skip_path_empty,
    param_for_KEY: skip_param_for_KEY,
    param_for_FBURL: skip_param_for_FBURL,
    param_for_CALADRURI: skip_param_for_FBURL,
    param_for_CALURI: skip_param_for_FBURL,
    param_for_CAPURI: skip_param_for_FBURL,
    param_for_IMPP: skip_param_for_IMPP,
  },
);

export const vcard21: Productions<vcard21_nodes> = productions(
  {
    line_head: read_line_head$3,
    line: read_line$3,
    param: read_param$3,
    quoted_printable: read_quoted_printable,
    base64: read_base64,
    word: read_word,
    value: read_unknown_value,
    nameparts: read_nameparts,
    iso_moment: read_iso_moment,
    addressparts: read_addressparts,
    iso_offset: read_iso_offset,
    value_for_GEO: read_value_for_GEO$2,
    orgparts: read_orgparts,
    URI: read_URI$2,
  },
  {
    begin_line: skip_begin_line$3,
    end_line: skip_end_line$3,
  },
);

export const tolerant: Productions<tolerant_nodes> = productions(
  {
    line: read_line$4,
    end: read_end,
    agent: read_agent,
    version: read_version,
    plain_version: read_plain_version,
    components: read_components,
    fields: read_fields,
    list: read_list,
    leading_name: read_leading_name,
    legacy_fields: read_legacy_fields,
    legacy_list: read_legacy_list,
    data_after_head: read_data_after_head,
    moment: read_moment,
    year_last_date: read_year_last_date,
    utc_offset: read_utc_offset$2,
    position: read_position,
    base64: read_base64$3,
  },
  {
    begin: skip_begin,
    open_quote: skip_open_quote,
    closing_quote: skip_closing_quote,
    open_label: skip_open_label,
    encoded_start: skip_encoded_start,
    distribution_list: skip_distribution_list,
    base64_data_uri: skip_base64_data_uri,
  },
);
