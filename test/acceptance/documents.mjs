// What spec-diff must find, and must not invent. Model-labelled.
import assert from "node:assert/strict";
import { scenario } from "./scenario.mjs";

const page = (abnf) =>
  `Network Working Group\nRequest for Comments: 99002\n\n1.  Syntax\n\n${abnf.replace(/^(?=.)/gm, "     ")}\n`;

const findsEdit = (name, number, from, to, shown) =>
  scenario(name, ({ file, rfc, run }) => {
    assert.match(rfc(number), from);
    const { status, stdout } = run(
      "spec-diff",
      file("old.txt", rfc(number)),
      file("new.txt", rfc(number).replace(from, to)),
    );
    assert.equal(status, 1);
    assert.match(stdout, shown);
  });

export default [
  scenario("a rule goes on after an empty line", ({ load }) => {
    const box = (last) => page(`box = "BEGIN" CRLF\n\n      1*item\n\n      "${last}" CRLF\n\nitem = 1*DIGIT`);
    assert.deepEqual(
      load("spec")
        .diffSpecs(box("END"), box("STOP"))
        .rules.map(({ name }) => name),
      ["box"],
    );
  }),
  findsEdit("a range in a comment", 6350, /; 00-23/, "; 00-24", /00-24/),
  findsEdit("a cardinality", 6350, /Cardinality: +1\*/, "Cardinality:  *1", /Cardinality/i),
  scenario("an empty or binary file is refused", ({ file, run, spec }) => {
    for (const path of [file("empty.txt", ""), spec("vcard-21.pdf")]) assert.equal(run("spec-diff", path).status, 2);
  }),
  scenario("a document of which most rules could not be read says so", ({ file, rfc, run }) => {
    let count = 0;
    const damaged = rfc(9554).replace(/^(\s+[\w-]+\s+)=/gm, (all, name) => (count++ % 10 ? `${name}-` : all));
    assert.match(run("spec-diff", file("scan.txt", damaged)).stdout, /damaged|incomplete/);
  }),
  scenario("RELAX NG is not ABNF", ({ load, rfc }) => {
    assert.ok(load("spec").diffSpecs(rfc(6351)).rules.length < 5);
  }),
  scenario("another protocol's rule is not sent to our grammar", ({ load }) => {
    const [rule] = load("spec").diffSpecs(page('component = "a"'), page('component = "b"')).rules;
    assert.equal(rule.edit, undefined);
  }),
  scenario("RFC 2396's | is an alternative", ({ load }) => {
    const { rules } = load("spec").diffSpecs(
      page('mark = "-" | "_"\n\nword = 1*mark'),
      page('mark = "-" / "_"\n\nword = 1*mark'),
    );
    assert.deepEqual(rules, []);
  }),
  scenario("a name that nothing defines is pointed out", ({ run, spec }) => {
    assert.match(
      run("spec-diff", spec("rfc9555.txt")).stdout,
      /(undefined|not defined|defines).*other-param|other-param.*(undefined|not defined|defines)/i,
    );
  }),
];
