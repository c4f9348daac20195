// Inputs of a given size that are shaped to exhaust a reader.

const NS = "urn:ietf:params:xml:ns:vcard-4.0";

const head = (version) => `BEGIN:VCARD\r\nVERSION:${version}\r\nFN:A\r\nN:A;;;;\r\n`;
const END = "END:VCARD\r\n";
const card = (version, body) => head(version) + body + END;
const xcard = (body) => `<vcards xmlns="${NS}">${body}</vcards>`;
const FN = "<fn><text>A</text></fn>";
const JSON_HEAD = '["vcard",[["version",{},"text","4.0"],["fn",{},"text","A"]';

/** Each is a text in which the part between ⟦ and ⟧ repeats. A character stands for one byte. */
const inOneCard = {
  semicolons: "ADR:⟦;⟧a\r\n",
  commas: "CATEGORIES:⟦,⟧\r\n",
  "bare commas": "NOTE:⟦,⟧\r\n",
  escapes: "NOTE:⟦\\n⟧\r\n",
  "false escapes": "NOTE:⟦\\x⟧\r\n",
  "escaped semicolons": "ORG:⟦\\;⟧\r\n",
  parameters: "TEL⟦;A=b⟧:1\r\n",
  "empty parameters": "TEL⟦;⟧:1\r\n",
  "a quoted list": 'TEL;TYPE="⟦a,⟧":1\r\n',
  "a quoted PID": 'TEL;PID="⟦1.1,⟧":1\r\n',
  carets: "ADR;LABEL=⟦^n⟧:;;;;;;\r\n",
  "escapes in a label": "ADR;LABEL=⟦\\n⟧:;;;;;;\r\n",
  quotes: 'TEL;A=⟦"⟧:1\r\n',
  "open quotes": '⟦A;B="\r\n⟧',
  groups: "⟦a.⟧TEL:1\r\n",
  "a long name": "⟦A⟧:1\r\n",
  folds: "NOTE:a⟦\r\n a⟧\r\n",
  "empty folds": "NOTE:a⟦\n ⟧\r\n",
  "empty lines": "⟦\n⟧",
  "carriage returns": "⟦\r⟧",
  "lines of a note": `NOTE:a\r\n⟦${"b".repeat(24)}\r\n⟧`,
  properties: "⟦A:\r\n⟧",
  "soft breaks": "NOTE;ENCODING=QUOTED-PRINTABLE:⟦=C3=A9=C3=A9=C3=A9=C3=A9=\r\n⟧a\r\n",
  "encoded line breaks": "NOTE;ENCODING=QUOTED-PRINTABLE:⟦=0D=0A⟧\r\n",
  "raw bytes in quoted-printable": "NOTE;ENCODING=QUOTED-PRINTABLE:⟦\xC3\xA9a⟧\r\n",
  "trail bytes": "ORG;CHARSET=SHIFT_JIS;ENCODING=QUOTED-PRINTABLE:⟦=95\\⟧\r\n",
  "stray bytes": "NOTE:⟦\xE9⟧\r\n",
  "words with stray bytes": "NOTE:⟦ab\xE9 ⟧\r\n",
  "spaced base64": "PHOTO;ENCODING=b:⟦A ⟧\r\n",
  "a spaced data URI": "PHOTO:data:;base64,⟦A ⟧\r\n",
  "percent escapes": "URL:a:⟦%20⟧\r\n",
  "a content ID": "PHOTO;VALUE=CID:⟦#⟧\r\n",
  subtags: "LANG:en⟦_abcde⟧\r\n",
  integers: "X-A;VALUE=integer:⟦1,⟧1\r\n",
  digits: "X-A;VALUE=integer:⟦1⟧\r\n",
  dates: "X-A;VALUE=date:⟦20200101,⟧x\r\n",
  "words of a name": "N:⟦a ⟧;;;;;b;\r\n",
  "XML attributes": 'XML:<a⟦ b=""⟧/>\r\n',
  agents: "⟦AGENT:\r\nBEGIN:VCARD\r\n⟧",
  "indented properties": "TEL:1⟦\r\n X-A:aaaaaaaaaaaaaaaaaaaaaaaa⟧\r\n",
  "bare line feeds": "TITLE:⟦aaaaaaaaaaaaaaaaaaaaaaaa\n⟧a\r\n",
  "members of a list": "X-DL:a\r\n⟦BEGIN:VCARD\r\nEND:VCARD\r\n⟧",
  "UTF-7": "NOTE;CHARSET=UTF-7:⟦+APY-⟧\r\n",
  "faulty characters": "NOTE;CHARSET=GBK:⟦\xCD\xF5\xFF⟧\r\n",
  "text in two ways": "NOTE;CHARSET=GBK:⟦\xD0\xA4\xD0\xBB ⟧\r\n",
  "split characters": "NOTE;CHARSET=GBK;QUOTED-PRINTABLE:⟦=CD=\r\n =F5aaaaaaaaaaaaaaaaaaaaaaaa⟧\r\n",
  "lines of an escaped card": "AGENT:BEGIN:VCARD⟦\\n⟧END:VCARD\\n\r\n",
};

const inManyCards = {
  nothing: "",
  "a fault": "NOTE:a,b\r\n",
  junk: "a\n".repeat(900),
  "much junk": "a\n".repeat(90_000),
  "unknown names": Array.from({ length: 900 }, (_, index) => `A${index}:\n`).join(""),
  "faulty dates": "BDAY:\n".repeat(900),
  "faulty parameters": `TEL${";".repeat(900)}:\n`,
  "bare parameters": `TEL${";A".repeat(900)}:\n`,
  "empty lines": "\n".repeat(900_000),
  components: `ADR:${";".repeat(400_000)}\n`,
  "stray bytes": "NOTE:\xE9\n".repeat(900),
  "short properties": "X-A:\r\n".repeat(90_000),
};

const inAnXCard = {
  properties: "⟦<tel><text>1</text></tel>⟧",
  values: "<categories>⟦<text/>⟧</categories>",
  strangers: "<note><text/>⟦<a/>⟧</note>",
  "foreign elements": '<a xmlns="urn:a">⟦<b c=""/>⟧</a>',
  attributes: '<note⟦ a=""⟧/>',
  references: "<note><text>⟦&lt;⟧</text></note>",
  "carriage returns": "<note><text>⟦\r⟧</text></note><a/>",
  "line feeds": "<note><text>⟦\n⟧</text></note><a/>",
  comments: "<note><text>⟦a<!---->⟧</text></note>",
  "a list of types": "<tel><parameters><type><text>⟦a,⟧</text></type></parameters><text/></tel>",
  "an unknown value": "<adr><unknown>⟦;⟧</unknown></adr>",
  "semicolons in a faulty value": "<bday><date>⟦;⟧</date></bday>",
  groups: "⟦<group/>⟧",
};

const inAJCard = {
  properties: '⟦,["tel",{},"text","1"]⟧',
  values: ',["categories",{},"text"⟦,""⟧]',
  numbers: "⟦,1⟧",
  arrays: ',["x-a",{},"text"⟦,[[[]]]⟧]',
  members: ',["tel",{"a":""⟦,"a":""⟧},"text",""]',
  escapes: ',["note",{},"text","⟦\\n⟧"]',
  "stray bytes": ',["note",{},"text","⟦\xE9⟧"]',
  "line feeds": "⟦\n⟧,1",
};

const each = (table, label, wrap) => Object.entries(table).map(([name, body]) => [`${label}: ${name}`, wrap(body)]);

export const shapes = [
  ...["2.1", "3.0", "4.0"].flatMap((version) => [
    ...each(inOneCard, `one ${version} card`, (body) => card(version, body)),
    ...each(inManyCards, `many ${version} cards`, (body) => `⟦${card(version, body)}⟧`),
  ]),
  ["no card: line feeds", "⟦\n⟧"],
  ["no card: words", "⟦a\n⟧"],
  ["no card: one line", "⟦\0⟧"],
  ["no card: folds", "a⟦\n ⟧"],
  ["BEGIN alone", "⟦BEGIN:VCARD\n⟧"],
  ["cards on one line", `${head("4.0")}⟦END:VCARDBEGIN:VCARD⟧`],
  ...each(inAnXCard, "one xCard", (body) => xcard(`<vcard>${FN}${body}</vcard>`)),
  ["many xCards: empty", xcard("⟦<vcard/>⟧")],
  ["many xCards: strangers", xcard("⟦<a/>⟧")],
  ["many xCards: faults", xcard(`⟦<vcard>${"<a/>".repeat(900)}</vcard>⟧`)],
  ["many xCards: values", xcard(`⟦<vcard>${FN}<categories>${"<text/>".repeat(490_000)}</categories></vcard>⟧`)],
  ...each(inAJCard, "one jCard", (body) => `${JSON_HEAD}${body}]]`),
  ["many jCards: numbers", "[⟦1,⟧1]"],
  ["many jCards: empty", '[⟦["vcard",[]],⟧1]'],
  ["many jCards: faults", `[⟦${JSON_HEAD}${",1".repeat(900)}]],⟧1]`],
  ["many jCards: values", `[⟦${JSON_HEAD},["categories",{},"text"${',""'.repeat(490_000)}]]],⟧1]`],
  ["brackets", "⟦[⟧"],
];

export function expand(shape, size) {
  const [before, unit, after] = shape.split(/[⟦⟧]/);
  const count = Math.floor((size - before.length - after.length) / unit.length);
  return Buffer.from(before + unit.repeat(count) + after, "latin1");
}
