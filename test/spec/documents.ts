// One invented specification in each of the five formats.

/** Fails where the text is not there, so that no test passes on an edit that was never made. */
export function edited(text, from, to) {
  if (!text.includes(from)) throw new Error(`${from} is not in the document`);
  return text.replace(from, () => to);
}

export function changesIn({ rules }) {
  return rules.map(({ change, name, scope }) => [change, name, scope].filter(Boolean).join(" ")).sort();
}

export const BADGE = `badge = "BADGE:" level
        [";" colour]
        *("," tag)   ; A tag MUST NOT be repeated.
level = 1*2DIGIT
colour = "red" / "green"
colour =/ %s"Gold"
tag = 1*(ALPHA / "-") / <a registered tag>`;

export const SENTENCE = "A badge SHOULD name its colour, unless the level is zero.";

const indented = (text, depth) => text.replace(/^/gm, " ".repeat(depth));

function text(abnf, sentence) {
  return `Network Working Group                                           A. Quill
Request for Comments: 99001                                      Example


                                 Badges

1.  Introduction

   Most people have none, and the count of those who do is
   total = holders - losers, more or less.

2.  Badges

2.1.  Syntax

${indented(sentence, 3)}

   ABNF:

${indented(abnf, 5)}

   Example:

     BADGE:7;
      colour=red
`;
}

export const PAGE_BREAK = `


Quill                        Informational                      [Page 1]
\f
RFC 99001                        Badges                         May 2031

`;

export const formats = {
  text,
  // A page ends after every line of ABNF, so that each rule is cut wherever it can be.
  pages: (abnf, sentence) => text(abnf, sentence).replace(/^ {5}.*[^;]$/gm, (line) => line + PAGE_BREAK),
  markdown: (abnf, sentence) => `---
title: Badges
docname: draft-quill-badges-00
---

--- middle

# Introduction

# Badges

## Syntax {#syntax}

${sentence.replace("colour", "`colour`")}

~~~ abnf
${abnf}
~~~

~~~
# Not a heading
~~~
`,
  xml: (abnf, sentence) => `<?xml version="1.0"?>
<rfc docName="draft-quill-badges-00"><front><title>Badges&nbsp;&unknown;</title></front><middle>
<section><name>Introduction</name></section>
<section><name>Badges</name><section anchor="syntax"><name>Syntax</name>
<t>${sentence.replace(/SHOULD|MUST/, "<bcp14>$&</bcp14>")}</t>
<sourcecode type="abnf"><![CDATA[
${abnf}
]]></sourcecode>
</section></section></middle></rfc>
`,
  abnf: (abnf) => `; Badges\r\n${abnf.replaceAll("\n", "\r\n")}\r\n`,
};

/** A document of some other protocol, whose first section is the given text. */
export const memo = (body, header = "Request for Comments: 99002") =>
  `${header}\n\nAbstract\n\n1.  Syntax\n\n${body.replace(/^(?=.)/gm, "   ")}\n`;

/** An update of RFC 6350 that the grammar will never adopt, unlike the one in examples/. */
export const HATS = `---
docname: draft-quill-vcard-hats-00
updates: 6350
---

# HAT

Cardinality
: \\*1

~~~ abnf
HAT-param = "VALUE=text" / brim-param / any-param
HAT-value = text
brim-param = "BRIM=" 1*2DIGIT ; 0-40
sign =/ "~"
~~~
`;
