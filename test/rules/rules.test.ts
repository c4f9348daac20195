// Every code's own example runs elsewhere. These are the edges of the rules.

import { describe, expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { findings, v21, v3, v4 } from "../support/cards.js";

const client = "CLIENTPIDMAP:1;urn:example:phone";

describe("4.0", () => {
  test.each([
    [["N;ALTID=1:a;;;;", "N;ALTID=2:b;;;;"], ["error repeated-property 5:1"]],
    [
      ["UID:urn:x:a", "UID:urn:x:b", "UID:urn:x:c"],
      ["error repeated-property 5:1", "error repeated-property 6:1"],
    ],
    [["BDAY;ALTID=1:1985", "BDAY;ALTID=1;VALUE=text:long ago"], []],
    [["BDAY;LANGUAGE=en:1985"], ["error forbidden-parameter 4:6"]],
    [["BDAY;VALUE=text;CALSCALE=gregorian:long ago"], ["error forbidden-parameter 4:17"]],
    [["DEATHDATE;VALUE=text;CALSCALE=gregorian:long ago"], ["error forbidden-parameter 4:22"]],
    [["BDAY;CALSCALE=gregorian:--0309T10"], []],
    [["BDAY;CALSCALE=julian:1985"], ["warning unregistered-value 4:6"]],
    [["TEL;MEDIATYPE=text/plain:1"], ["error forbidden-parameter 4:5"]],
    [["RELATED;VALUE=text;LANGUAGE=en;TYPE=friend,kin:Bo"], []],
    [["TEL;TYPE=home;TYPE=friend:1"], ["error misplaced-type 4:15"]],
    [["TEL;TYPE=main-number,x-own:1", "ADR;TYPE=billing:;;;;;;", "X-A;TYPE=own:1"], []],
    [["X-A;TYPE=cell:1"], ["error misplaced-type 4:5"]],
    [["N:a;;;;", "N;ALTID=1:b;;;;", "N;ALTID=1:c;;;;"], ["error repeated-property 5:1"]],
    [["GRAMGENDER;LANGUAGE=e_n:neuter", "GRAMGENDER:common"], ["error invalid-parameter 4:22"]],
    [["EMAIL;TYPE=billing:a@example.com"], ["warning unregistered-value 4:7"]],
    [["N;TYPE=home:a;;;;"], ["error forbidden-parameter 4:3"]],
    [["BIRTHPLACE;TYPE=home:Town"], ["warning unlisted-parameter 4:12"]],
    [["EMAIL;LANGUAGE=en:a@example.com"], ["warning unlisted-parameter 4:7"]],
    [["CLIENTPIDMAP;PID=1:1;urn:x:y"], ["error forbidden-parameter 4:14"]],
    [["EMAIL;PID=1.0:a@example.com", client], ["error invalid-parameter 4:11"]],
    [["EMAIL;PID=1.01:a@example.com", client], []],
    [["EMAIL;PID=1.1:a@example.com", "CLIENTPIDMAP:1;no uri"], ["error invalid-pid-map 5:18"]],
    [["KIND:org", "MEMBER:urn:x:a", "MEMBER:urn:x:b"], ["error member-outside-group 5:1"]],
    [["KIND:device"], []],
    [["N;SORT-AS=a,b,c,d,e,f:;;;;"], ["error sort-as-too-long 4:3"]],
    [["N;SORT-AS=a,b,c,d,e,f:;;;;;;"], []],
    [["XML;X-A=b:<a xmlns='urn:x:y'/>"], ["error forbidden-parameter 4:5"]],
    [["XML:<p:a xmlns:p='urn:x:y'>b</p:a>"], []],
    [["XML:<a xmlns:p='urn:x:y'/>"], ["error invalid-xml-property 4:5"]],
    [['XML:<a xmlns="urn:ietf:params:xml:ns:vcard-4.0"/>'], ["error invalid-xml-property 4:5"]],
    [["GRAMGENDER;LANGUAGE=de:neuter", "GRAMGENDER;LANGUAGE=DE:common"], ["error ambiguous-gramgender 5:1"]],
    [["PRONOUNS;PREF=1;PREF=2:they"], ["error repeated-parameter 4:17"]],
    [["SOCIALPROFILE;SERVICE-TYPE=a;SERVICE-TYPE=b:urn:x:y"], ["error repeated-parameter 4:30"]],
    [["SOCIALPROFILE;VALUE=text;SERVICE-TYPE=a;USERNAME=b:c"], ["error forbidden-parameter 4:41"]],
    [["SOCIALPROFILE:no uri"], ["error invalid-uri 4:17"]],
    [["IMPP;SERVICE-TYPE=a;USERNAME=b:xmpp:b@example.com"], []],
    [["ADR;PHONETIC=ipa:;;a;;;;"], ["error missing-parameter 4:5"]],
    [["N;ALTID=1:a;;;;", "N;ALTID=1;PHONETIC=ipa:a;b;;;"], ["error unmatched-phonetic 5:11"]],
    [["CONTACT-URI:mailto:a@example.com", "CONTACT-URI:tel:1"], ["error missing-parameter 5:1"]],
    [["TITLE;PROP-ID=a;ALTID=1;LANGUAGE=en:Cook", "TITLE;PROP-ID=a;ALTID=1;LANGUAGE=de:Koch"], []],
    [['JSPROP;JSPTR="a/b":{"c":1,"d":2}'], []],
  ])("%j", (body, found) => {
    expect(findings(v4(...body))).toEqual(found);
  });
});

// RFC 6715 §3.2.
test.each([
  ["EXPERTISE", ["beginner", "average", "expert"]],
  ["HOBBY", ["high", "medium", "low"]],
  ["INTEREST", ["high", "medium", "low"]],
])("the LEVEL of %s is one of %j", (name, allowed) => {
  for (const level of ["beginner", "average", "expert", "high", "medium", "low"]) {
    const found = allowed.includes(level) ? [] : [`error misplaced-level 4:${name.length + 2}`];
    expect(findings(v4(`${name};LEVEL=${level.toUpperCase()}:chess`)), level).toEqual(found);
  }
});

test("older versions have no limit on instances", () => {
  expect(findings(v3("N:b", "BDAY:1984-03-09", "BDAY:1985-03-09") + v21("N:b"))).toEqual([]);
});

test("a long line is reported once for each card, counted in octets", () => {
  const fits = `NOTE:${"山".repeat(23)}x`;
  expect(findings(v4(fits, ` ${"😀".repeat(18)}xx`))).toEqual([]);
  expect(findings(v4(fits, ` ${"x".repeat(75)}`, `${fits}x`) + v4(`${fits}x`))).toEqual([
    "warning long-line 5:1",
    "warning long-line 11:1",
  ]);
});

test.each([
  ["EMIAL:a", "did you mean EMAIL?"],
  ["MAILER:a", "it belongs to vCard 2.1 or 3.0"],
  ["SKYPE:a", "if it is your own, start it with X-"],
  ["PHONE:a", "if it is your own, start it with X-"],
  ["TEL;TYPE=pref:1", "4.0 writes PREF=1"],
])("the rules' own hint for %s", (line, hint) => {
  expect(parse(v4(line), { check: true }).diagnostics.map((one) => one.hint)).toEqual([hint]);
});
