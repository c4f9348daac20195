import { describe, expect, test } from "vitest";
import { convertBare, convertLines, linesOf } from "./support.js";

function expectSilently(from, to, given, wanted) {
  expect(convertLines(from, to, linesOf(given))).toEqual({ lines: linesOf(wanted), codes: [] });
}

const inBothDirections = {
  "3.0": [
    ["TEL;TYPE=cell;PREF=1:1", "TEL;TYPE=cell,pref:1"],
    [
      "EMAIL;PREF=1:a@example.com | EMAIL;PREF=2:b@example.com",
      "EMAIL;TYPE=pref:a@example.com | EMAIL;X-PREF=2:b@example.com",
    ],
    ["TEL;PREF=5:1", "TEL;TYPE=pref;X-PREF=5:1"],
    [
      'ADR;TYPE=home;LABEL="1 Elm Row^nTown, UK":;;1 Elm Row;Town;;;',
      "ADR;TYPE=home:;;1 Elm Row;Town;;; | LABEL;TYPE=home:1 Elm Row\\nTown\\, UK",
    ],
    ["N;SORT-AS=Quill:de Quill;Ada;;;", "N:de Quill;Ada;;; | SORT-STRING:Quill"],
    ["N;SORT-AS=Quill,Ada:de Quill;Ada;;;", "N;X-SORT-AS=Quill,Ada:de Quill;Ada;;; | SORT-STRING:Quill Ada"],
    ["RELATED;TYPE=agent:mailto:bo@example.com", "AGENT;VALUE=uri:mailto:bo@example.com"],
    ["RELATED;VALUE=text;TYPE=agent:Bo", "AGENT;VALUE=text:Bo"],
    ["RELATED;TYPE=friend:urn:uuid:1", "X-RELATED;TYPE=friend:urn:uuid:1"],
    ["PHOTO:data:image/jpeg;base64,/9j/AAAA", "PHOTO;TYPE=jpeg;ENCODING=b:/9j/AAAA"],
    ["LOGO:data:image/svg+xml;base64,PHN2Zy8+", "LOGO;TYPE=image/svg+xml;ENCODING=b:PHN2Zy8+"],
    ["KEY:data:application/octet-stream;base64,AAAA", "KEY;ENCODING=b:AAAA"],
    ["PHOTO;MEDIATYPE=image/png:https://example.com/a", "PHOTO;VALUE=uri;TYPE=png:https://example.com/a"],
    ["KEY;MEDIATYPE=application/pgp-keys:https://example.com/k", "KEY;TYPE=pgp:https://example.com/k"],
    ["GEO:geo:46.77,-71.28", "GEO:46.77;-71.28"],
    ["TZ;VALUE=utc-offset:-0500", "TZ:-05:00"],
    ["TZ:America/Toronto", "TZ;VALUE=text:America/Toronto"],
    ["BDAY:19850412 | REV:20240501T093000Z", "BDAY:1985-04-12 | REV:2024-05-01T09:30:00Z"],
    ["BDAY:--0229", "BDAY;X-APPLE-OMIT-YEAR=1604:1604-02-29"],
    ["UID:urn:uuid:1", "UID:urn:uuid:1"],
    ["UID;VALUE=text:4711", "UID:4711"],
    ["KIND:group | MEMBER:urn:uuid:1", "X-ADDRESSBOOKSERVER-KIND:group | X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:1"],
    ["ANNIVERSARY:20090808", "X-ANNIVERSARY:2009-08-08"],
    ["ANNIVERSARY;VALUE=text:one spring", "X-ANNIVERSARY;X-VALUE=text:one spring"],
    ["GENDER:F;she\\, mostly", "X-GENDER:Female;she\\, mostly"],
    [
      "SOCIALPROFILE;SERVICE-TYPE=Mastodon;USERNAME=ada:https://example.com/@ada",
      "X-SOCIALPROFILE;TYPE=mastodon;X-USER=ada;X-SERVICE-TYPE=Mastodon:https://example.com/@ada",
    ],
    ["TEL;PID=1.1:1 | CLIENTPIDMAP:1;urn:uuid:1", "TEL;X-PID=1.1:1 | X-CLIENTPIDMAP:1;urn:uuid:1"],
    [
      "N;ALTID=1:Quill;Ada;;; | N;ALTID=1;PHONETIC=ipa:kwil;;;;",
      "N;X-ALTID=1:Quill;Ada;;; | X-N;X-VALUE=name;X-ALTID=1;X-PHONETIC=ipa:kwil;;;;",
    ],
    ['N;SORT-AS="Quill, Ada":Quill;Ada;;; | X-SORT-STRING:Quill\\, Ada', "N:Quill;Ada;;; | SORT-STRING:Quill\\, Ada"],
    ['N;SORT-AS="Quill,Ada":Quill;Ada;;; | X-SORT-STRING:Quill\\,Ada', "N:Quill;Ada;;; | SORT-STRING:Quill\\,Ada"],
    ["X-NAME:mine | X-LABEL:mine | X-TITLE:mine", "X-NAME:mine | X-LABEL:mine | X-TITLE:mine"],
    ["item1.X-TOY;X-KIND=cat,old:a\\,b;c", "item1.X-TOY;X-KIND=cat,old:a\\,b;c"],
    ["X-TONGUE;VALUE=language-tag:en", "X-TONGUE;X-VALUE=language-tag:en"],
    ["NOTE;X-BY=^'Bo^':a", "NOTE;X-ENCODED-X-BY=%22Bo%22:a"],
  ],
  "2.1": [
    ["TEL;TYPE=cell;PREF=1:1", "TEL;CELL;PREF:1"],
    ["GEO:geo:46.77,-71.28", "GEO:46.77,-71.28"],
    ["PHOTO:data:image/gif;base64,R0lGODlh", "PHOTO;GIF;ENCODING=BASE64:R0lGODlh"],
    ["NICKNAME:Addie,Q", "X-NICKNAME:Addie,Q"],
    ["CATEGORIES:a\\,b,c", "X-CATEGORIES;X-VALUE=text:a\\,b,c"],
    ["IMPP:xmpp:ada@example.com", "X-IMPP:xmpp:ada@example.com"],
    ["NOTE;X-BY=Bo B.:a", "NOTE;X-ENCODED-X-BY=Bo%20B%2E:a"],
    ["X-PATH:C:\\\\new", "X-PATH:C:\\new"],
    ["X-COUNT;VALUE=integer:1,2", "X-COUNT;X-VALUE=integer:1,2"],
  ],
};

describe.each(Object.entries(inBothDirections))("4.0 and %s", (version, pairs) => {
  test.each(pairs)("%s", (modern, legacy) => {
    expectSilently("4.0", version, modern, legacy);
    expectSilently(version, "4.0", legacy, modern);
  });
});

describe("one way, with the meaning kept", () => {
  test.each([
    ["4.0", "3.0", "TEL;VALUE=uri:tel:+1-202-555-0100", "TEL:+1-202-555-0100"],
    ["3.0", "4.0", "TEL:+1-202-555-0100", "TEL:+1-202-555-0100"],
    ["3.0", "4.0", "EMAIL;TYPE=INTERNET,WORK:a@example.com", "EMAIL;TYPE=work:a@example.com"],
    ["3.0", "4.0", "X-GENDER:male", "GENDER:M"],
    ["3.0", "4.0", "X-ANNIVERSARY:one spring", "X-ANNIVERSARY:one spring"],
    [
      "3.0",
      "4.0",
      "X-ANNIVERSARY;VALUE=date:2009-08-08 | X-MS-ANNIVERSARY:20100101",
      "ANNIVERSARY:20090808 | X-MS-ANNIVERSARY:20100101",
    ],
    ["2.1", "4.0", "X-MS-ANNIVERSARY:20110113", "ANNIVERSARY:20110113"],
    ["3.0", "4.0", "X-SOCIALPROFILE;TYPE=chirp:ada", "SOCIALPROFILE;VALUE=text;SERVICE-TYPE=chirp:ada"],
    ["3.0", "4.0", "LABEL;TYPE=work:Box 7", "ADR;TYPE=work;LABEL=Box 7:;;;;;;"],
    [
      "3.0",
      "4.0",
      "LABEL;TYPE=work:W | LABEL;TYPE=home:H | ADR;TYPE=home:;;h;;;; | ADR;TYPE=work:;;w;;;;",
      "ADR;TYPE=home;LABEL=H:;;h;;;; | ADR;TYPE=work;LABEL=W:;;w;;;;",
    ],
    ["3.0", "4.0", "ADR:;;a;;;; | ADR:;;b;;;; | LABEL:B", "ADR:;;a;;;; | ADR;LABEL=B:;;b;;;;"],
    ["2.1", "3.0", "X-POEM;QUOTED-PRINTABLE:a=0D=0Ab;c", "X-POEM:a\\nb;c"],
    ["2.1", "2.1", "CATEGORIES:Red,Blue | NICKNAME:Addie,Q", "CATEGORIES:Red,Blue | NICKNAME:Addie,Q"],
    ["2.1", "3.0", "X-NICKNAME:Addie | X-ANNIVERSARY:20110113", "NICKNAME:Addie | X-ANNIVERSARY:20110113"],
  ])("%s to %s: %s", expectSilently);
});

describe("what RFC 6350 appendix A.2 removes", () => {
  test.each([
    ["CLASS:PUBLIC", "X-CLASS:PUBLIC", "shelved-property"],
    ["MAILER:Pigeon", "X-MAILER:Pigeon", "shelved-property"],
    ["NAME:Ada's card", "X-NAME;X-VALUE=text:Ada's card", "shelved-property"],
    ["ADR;TYPE=home,postal,dom:;;a;;;;", "ADR;TYPE=home;X-TYPE=postal,dom:;;a;;;;", "shelved-parameter"],
    ["ADR;TYPE=intl,parcel:;;a;;;;", "ADR;X-TYPE=intl,parcel:;;a;;;;", "shelved-parameter"],
    ["SOURCE;CONTEXT=word:ldap://example.com", "SOURCE;X-CONTEXT=word:ldap://example.com", "shelved-parameter"],
  ])("is reported, and comes back: %s", (legacy, modern, code) => {
    expect(convertLines("3.0", "4.0", [legacy])).toEqual({ lines: [modern], codes: [code] });
    expectSilently("4.0", "3.0", modern, legacy);
  });
});

describe("a name that is made", () => {
  test.each([
    ["N:山田;花子", "FN:山田花子"],
    ["N:王;小明;;;先生", "FN:王小明 先生"],
    ["N:김;민준", "FN:김민준"],
    ["N:佐々木;さくら", "FN:佐々木 さくら"],
    ["N:ヤマダ;ユーコ", "FN:ヤマダ ユーコ"],
    ["N:Yamada;Hanako", "FN:Hanako Yamada"],
    ["N:山田;Mary", "FN:Mary 山田"],
    ["FN:山田 花子", "N:山田;花子;;;"],
  ])("of %s is %s", (given, made) => {
    expect(convertBare("3.0", "3.0", [given]).lines[0]).toBe(made);
  });
});

describe("a card in AGENT", () => {
  const legacy = "AGENT: | BEGIN:VCARD | VERSION:2.1 | N:Birch;Bo;;; | FN:Bo Birch | TEL;PREF:2 | END:VCARD";
  const escaped = (version, tel) =>
    `BEGIN:VCARD\\nVERSION:${version}\\nN:Birch\\;Bo\\;\\;\\;\\nFN:Bo Birch\\nTEL\\;${tel}:2\\nEND:VCARD\\n`;
  const modern = `RELATED;VALUE=text;TYPE=agent:Bo Birch | X-AGENT;X-VALUE=vcard:${escaped("4.0", "PREF=1")}`;

  test("is converted with the card round it", () => {
    expectSilently("2.1", "3.0", legacy, `AGENT:${escaped("3.0", "TYPE=pref")}`);
  });

  test("is named in RELATED, and comes back whole", () => {
    expect(convertLines("2.1", "4.0", linesOf(legacy))).toEqual({
      lines: linesOf(modern),
      codes: ["shelved-property"],
    });
    expectSilently("4.0", "2.1", modern, legacy);
  });
});
