// Valid cards, and fast-check arbitraries that spoil them as programs and transfers do.

import fc from "fast-check";
import { v21, v3, v4 } from "./cards.js";

const r = String.raw;

export const validCards = [
  v4(
    'N;ALTID=1;SORT-AS="Quill,Ada":Quill;Ada;Mae,Jo;;Jr.;;Jr.',
    "N;ALTID=1;PHONETIC=ipa:kwɪl;;;;",
    'item1.TEL;VALUE=uri;TYPE="cell,text";PREF=1;PID=1.1:tel:+1-202-555-0100',
    r`ADR;LABEL="1 Elm Row^nTown";GEO="geo:1,2":;;1 Elm Row\, Rear;Town;;12345;`,
    "BDAY:--0309T1022-0500",
    r`NOTE;LANGUAGE=ja:山田😀\n`,
    " folded",
    "GENDER:F;she",
    "URL:http://[::1]:80/a%20b?c#d",
    "X-N;VALUE=integer:1,9007199254740993",
    "CLIENTPIDMAP:1;urn:example:phone",
  ),
  v3(
    "PHOTO;ENCODING=b;TYPE=JPEG:/9j/4AAQ",
    " SkZJRg==",
    r`AGENT:BEGIN:VCARD\nVERSION:3.0\nN:Fenn\;Bo\nFN:Bo\nEND:VCARD\n`,
    "REV:1997-11-15T08:30:00.5Z",
    "GEO:37.3;-122.0",
    "TZ:-05:00",
    r`ORG:Example\, Inc.;Café`,
    "item1.X-ABLabel:_$!<Other>!$_",
  ),
  v21(
    "FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=D0=90=D0=",
    "=B4=D0=B0",
    "NOTE;CHARSET=Shift_JIS:one",
    " two",
    "PHOTO;JPEG;BASE64:",
    " /9j/4AAQ",
    "",
    "AGENT:",
    "BEGIN:VCARD",
    "VERSION:2.1",
    "N:Fenn;Bo",
    "END:VCARD",
    "SOUND;VALUE=CID:<a@example.com>",
    "TEL;CELL;PREF:1",
  ),
];

/** Shapes that the reader takes by a heuristic. */
const oddCards = [
  v21(
    "NOTE;ENCODING=QUOTED-PRINTABLE:Desk=0D=0A=",
    "TEL: 555 0100=0D=0A=",
    "Bo",
    "FN;CHARSET=GB2312;QUOTED-PRINTABLE:=D6=A3=",
    " =CE=B0",
    "TITLE;CHARSET=UTF-7:J+APY-rg",
    "TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94=",
    "=D0=B0):1",
    "X-DL:Altos",
    v21().trimEnd(),
    "CATEGORIES:a,b",
  ),
  v3(
    "ORG:Quill\n\nSons",
    "NOTE:Menu\nhttps://example.com",
    "TITLE:Cook",
    "  TEL;B=:1",
    "  ROLE:a",
    "   b",
    "PHOTO;B:AAAA",
  ),
];

const tokens = [
  ...["\r", "\n", "\r\n", "\r\n ", "=\r\n", " ", "\t", ";", ":", ",", ".", '"', "\\", "=", "^", "\0", "\x1B"],
  ...["\xC3", "\xA9", "\xFF", "\x95\x5C", "\xEF\xBB\xBF", "\xF0\x9F", "BEGIN:VCARD\r\n", "END:VCARD", "END:VCARD\r\n"],
  ...[
    "AGENT:\r\n",
    "VERSION:2.1\r\n",
    ";QUOTED-PRINTABLE",
    ";ENCODING=b",
    ";CHARSET=gbk",
    ";CHARSET=UTF-8",
    "\r\n  TEL:1",
    ";VALUE=text",
    ";VALUE=date",
    "__proto__",
  ],
];

const edit = fc.record({
  at: fc.nat(),
  remove: fc.oneof(fc.constant(0), fc.nat(3), fc.nat(40)),
  insert: fc.constantFrom("", ...tokens),
});

export const mutatedCards = fc
  .record({
    cards: fc.array(fc.constantFrom(...validCards, ...oddCards), { minLength: 1, maxLength: 3 }),
    lineEnd: fc.constantFrom("\r\n", "\r\n", "\r\n", "\n", "\r", "\r\r\n"),
    edits: fc.array(edit, { maxLength: 8 }),
  })
  .map(({ cards, lineEnd, edits }) => {
    let text = Buffer.from(cards.join("").replaceAll("\r\n", lineEnd)).toString("latin1");
    for (const { at, remove, insert } of edits) {
      const index = at % (text.length + 1);
      text = text.slice(0, index) + insert + text.slice(index + remove);
    }
    return new Uint8Array(Buffer.from(text, "latin1"));
  });

/** Cards made of the lines of `samples`, so that every kind of line comes to stand next to every other. */
export function shuffledCards(samples) {
  const linesOf = (input) => Buffer.from(input).toString("latin1").split(/\r*\n/);
  const any = [...new Set<string>(samples.flatMap(linesOf))].filter((line) => line.length < 200);
  const usual = ["TEL:1", "NOTE:a", "X-A:b", "ADR:;;;;;;", "FN:A", "N:A;B;;;", "", " a", "a", "END:VCARD"];
  const card = fc.tuple(
    fc.constantFrom("2.1", "3.0", "4.0"),
    fc.array(fc.oneof(fc.constantFrom(...any), fc.constantFrom(...usual)), { maxLength: 8 }),
  );
  return fc
    .tuple(fc.array(card, { minLength: 1, maxLength: 2 }), fc.constantFrom("\r\n", "\r\n", "\n"))
    .map(([cards, end]) => {
      const lines = cards.flatMap(([version, body]) => ["BEGIN:VCARD", `VERSION:${version}`, ...body, "END:VCARD"]);
      return new Uint8Array(Buffer.from(lines.join(end) + end, "latin1"));
    });
}
