import { ruleCodes } from "../../diagnostics/index.js";
import { in21, in3, in4, type Explanation } from "./explanation.js";

export const ruleExplanations: Record<keyof typeof ruleCodes, Explanation> = {
  "long-line": {
    meaning: "A line is longer than 75 octets. Only the first such line of a card is reported.",
    faulty: in4(`NOTE:${"la ".repeat(24)}la`),
    mended: in4(`NOTE:${"la ".repeat(20)}`, " la la la la la"),
  },
  "missing-property": {
    meaning: "A card lacks FN (3.0 and 4.0) or N (3.0; a warning in 2.1).",
    faulty: in4().replace("FN", "NOTE"),
    mended: in4(),
  },
  "repeated-property": {
    meaning: "A property that a card may have once stands again, and not as an alternative with the same ALTID.",
    faulty: in4("BDAY:1985", "BDAY:1986"),
    mended: in4("BDAY:1985"),
  },
  "unknown-property": {
    meaning: "A property name is not registered for the version, and does not start with X- or VND-.",
    faulty: in4("EMIAL:ada@example.com"),
    mended: in4("EMAIL:ada@example.com"),
  },
  "unknown-parameter": {
    meaning: "A parameter name is not registered for the version, and does not start with X- or VND-.",
    faulty: in4("NOTE;LANG=en:x"),
    mended: in4("NOTE;LANGUAGE=en:x"),
  },
  "unregistered-value": {
    meaning: "A keyword, such as a TYPE or a KIND, is not registered, and does not start with X- or VND-.",
    faulty: in4("TEL;TYPE=mobile:+1 202 555 0100"),
    mended: in4("TEL;TYPE=cell:+1 202 555 0100"),
  },
  "forbidden-parameter": {
    meaning: "A parameter stands on a property, or with a type of value, where it must not.",
    faulty: in4("BDAY;TYPE=home:1985"),
    mended: in4("BDAY:1985"),
  },
  "misplaced-type": {
    meaning: "A TYPE value that belongs to TEL or RELATED stands on another property.",
    faulty: in4("EMAIL;TYPE=cell:ada@example.com"),
    mended: in4("EMAIL;TYPE=home:ada@example.com"),
  },
  "unmapped-pid": {
    meaning: "A PID names a source that no CLIENTPIDMAP defines.",
    faulty: in4("EMAIL;PID=1.1:ada@example.com"),
    mended: in4("EMAIL;PID=1.1:ada@example.com", "CLIENTPIDMAP:1;urn:example:phone"),
  },
  "repeated-source-id": {
    meaning: "Two CLIENTPIDMAP properties define the same source number.",
    faulty: in4("CLIENTPIDMAP:1;urn:example:a", "CLIENTPIDMAP:1;urn:example:b"),
    mended: in4("CLIENTPIDMAP:1;urn:example:a", "CLIENTPIDMAP:2;urn:example:b"),
  },
  "member-outside-group": {
    meaning: "A card has a MEMBER, but its KIND is not group.",
    faulty: in4("MEMBER:mailto:bo@example.com"),
    mended: in4("KIND:group", "MEMBER:mailto:bo@example.com"),
  },
  "sort-as-too-long": {
    meaning: "SORT-AS has more parts than the value has components.",
    faulty: in4("ORG;SORT-AS=Example,Sales:The Example"),
    mended: in4("ORG;SORT-AS=Example:The Example"),
  },
  "invalid-xml-property": {
    meaning: "The value of XML is not an element that declares a namespace of its own.",
    faulty: in4("XML:<pet>Bix</pet>"),
    mended: in4('XML:<pet xmlns="urn:example:pets">Bix</pet>'),
  },
  "discouraged-address-component": {
    meaning:
      "The post office box or the extended address of a 4.0 ADR is set. In the older versions, a street stands in the box.",
    faulty: in4("ADR:;Flat 2;1 Elm Row;Town;;;"),
    mended: in4("ADR:;;Flat 2,1 Elm Row;Town;;;"),
  },
  "discouraged-utc-offset": {
    meaning: "TZ in 4.0 is an offset, which changes with the seasons.",
    faulty: in4("TZ;VALUE=utc-offset:-0500"),
    mended: in4("TZ:America/Toronto"),
  },
  "missing-classic-component": {
    meaning: "A component of RFC 9554 is set, but not the older one in which other readers look for it.",
    faulty: in4("N:Quill;Ada;;;;;Jr."),
    mended: in4("N:Quill;Ada;;;Jr.;;Jr."),
  },
  "ambiguous-gramgender": {
    meaning: "Two GRAMGENDER properties are not told apart by LANGUAGE.",
    faulty: in4("GRAMGENDER:feminine", "GRAMGENDER:common"),
    mended: in4("GRAMGENDER;LANGUAGE=de:feminine", "GRAMGENDER;LANGUAGE=sv:common"),
  },
  "unranked-pronouns": {
    meaning: "Several PRONOUNS in one language and context have no PREF.",
    faulty: in4("PRONOUNS:she/her", "PRONOUNS:they/them"),
    mended: in4("PRONOUNS;PREF=1:she/her", "PRONOUNS;PREF=2:they/them"),
  },
  "missing-parameter": {
    meaning:
      "A parameter that must be there is not: SERVICE-TYPE on a SOCIALPROFILE that is text, SCRIPT with PHONETIC=script, ALTID with PHONETIC, or PREF among several CONTACT-URI.",
    faulty: in4("SOCIALPROFILE;VALUE=text:ada94"),
    mended: in4("SOCIALPROFILE;VALUE=text;SERVICE-TYPE=Site:ada94"),
  },
  "unmatched-phonetic": {
    meaning: "A property with PHONETIC has no related property, or spells out a component that the related one lacks.",
    faulty: in4("N;ALTID=1;PHONETIC=ipa:kwɪl;;;;"),
    mended: in4("N;ALTID=1:Quill;Ada;;;", "N;ALTID=1;PHONETIC=ipa:kwɪl;;;;"),
  },
  "ambiguous-phonetic": {
    meaning: "Two phonetic forms of one property are not told apart by LANGUAGE.",
    faulty: in4("N;ALTID=1:孫;;;;", "N;ALTID=1;PHONETIC=jyut:syun1;;;;", "N;ALTID=1;PHONETIC=piny:sūn;;;;"),
    mended: in4(
      "N;ALTID=1:孫;;;;",
      "N;ALTID=1;PHONETIC=jyut;LANGUAGE=yue:syun1;;;;",
      "N;ALTID=1;PHONETIC=piny:sūn;;;;",
    ),
  },
  "script-in-language": {
    meaning: "The LANGUAGE of a phonetic property has a script subtag, which belongs in SCRIPT.",
    faulty: in4("N;ALTID=1:孫;;;;", "N;ALTID=1;PHONETIC=piny;LANGUAGE=zh-Latn:sūn;;;;"),
    mended: in4("N;ALTID=1:孫;;;;", "N;ALTID=1;PHONETIC=piny;LANGUAGE=zh;SCRIPT=Latn:sūn;;;;"),
  },
  "repeated-prop-id": {
    meaning: "Two properties of one name have the same PROP-ID.",
    faulty: in4("NOTE;PROP-ID=a:x", "NOTE;PROP-ID=a:y"),
    mended: in4("NOTE;PROP-ID=a:x", "NOTE;PROP-ID=b:y"),
  },
  "misplaced-level": {
    meaning: "LEVEL has a value that belongs to another property.",
    faulty: in4("HOBBY;LEVEL=expert:maps"),
    mended: in4("HOBBY;LEVEL=high:maps"),
  },
  "unreachable-contact-uri": {
    meaning: "None of a card's CONTACT-URI properties is a mailto, http or https URI.",
    faulty: in4("CONTACT-URI:tel:+1-202-555-0100"),
    mended: in4("CONTACT-URI:mailto:ada@example.com"),
  },
  "placeholder-year": {
    meaning:
      "A birthday or anniversary is in 1604 or 0000, which some programs write for an unknown year. The year is kept.",
    faulty: in4("BDAY:16040702"),
    mended: in4("BDAY:--0702"),
  },
  "uri-as-text": {
    meaning:
      "A TEL that is text starts with tel:, or an EMAIL with mailto:, so a program would take those letters for part of it.",
    faulty: in4("TEL:tel:+1-202-555-0100"),
    mended: in4("TEL;VALUE=uri:tel:+1-202-555-0100"),
  },
  "parameter-in-value": {
    meaning: "A value starts with what looks like a parameter. A colon probably stands where a semicolon should.",
    faulty: in3("TEL:TYPE=cell:+1 202 555 0100"),
    mended: in3("TEL;TYPE=cell:+1 202 555 0100"),
  },
  "undeclared-encoding": {
    meaning: "Text looks like quoted-printable, but no ENCODING says so. It is not decoded.",
    faulty: in21("NOTE;CHARSET=UTF-8:caf=C3=A9"),
    mended: in21("NOTE;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:caf=C3=A9"),
  },
  "foreign-escape": {
    meaning: "Text in a 2.1 card has an escape of the later versions. 2.1 has none, so the backslash is kept.",
    faulty: in21("NOTE:Gate 4\\nring twice"),
    mended: in21("NOTE;ENCODING=QUOTED-PRINTABLE:Gate 4=0D=0Aring twice"),
  },
};
