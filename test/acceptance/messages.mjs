// The slips of people who write vCards by hand or by template, and what they must be told. Model-labelled.
import assert from "node:assert/strict";
import { v21, v3, v4 } from "./notation.mjs";
import { scenario } from "./scenario.mjs";

/** The messages and hints of an input must match `wanted`, and must not match `unwanted`. */
export const says = (name, input, wanted, unwanted = /$^/) =>
  scenario(name, ({ check }) => {
    const text = check(input)
      .diagnostics.map(({ message, hint = "" }) => `${message} ${hint}`)
      .join(" | ");
    assert.ok(wanted.test(text) && !unwanted.test(text), `it says: ${text || "nothing"}`);
  });

export default [
  says("a colon for =", v3("TEL;TYPE:CELL:+1 555 0100"), /TYPE=CELL/, /TYPE=TYPE/),
  says("a space after the colon", v4("URL: https://example.com"), /remove the space/, /%20/),
  says("spaces in a tel: URI", v4("TEL;VALUE=uri:tel:+1 555 0100"), /tel:\+1-555-0100/, /%20/),
  says("a link with no scheme", v4("URL:www.example.com"), /https?:\/\/www\.example\.com/, /UID/),
  says("3.0's GEO in 4.0", v4("GEO:45.42;-75.69"), /geo:45\.42,-75\.69/, /UID/),
  says("3.0's photo in 4.0", v4("PHOTO;ENCODING=b;TYPE=JPEG:/9j/4AAQSkZJRg=="), /data:image\/jpeg;base64/, /UID|X-/),
  says("an address as one string", v4("ADR:12 Elm Road Northby 40021"), /street/, /should be empty/),
  says("a colon in an unquoted LABEL", v4("ADR;LABEL=Attn: Mira:;;12 Elm Road;Northby;;40021;"), /double quotes/),
  says("an everyday word for a property", v4("PHONE:+1 555 0100"), /\bTEL\b/, /PHOTO/),
  says("an everyday word for a type", v4("TEL;TYPE=mobile:1"), /cell/, /voice/),
  says("an empty value", v4("BDAY:"), /leave out|remove/),
  says("a space in a list of types", v4("TEL;TYPE=work, voice:1"), /remove the space/),
  says("line breaks written as characters", v3().replaceAll("\r\n", String.raw`\r\n`), /\\r\\n/, /has no BEGIN/),
  says("an unknown VALUE in 2.1", v21("BDAY;VALUE=DATE:19880423"), /VALUE/, /a space, a tab/),
  scenario("a CardDAV reply is named as one", async ({ file, run }) => {
    const reply = `<multistatus xmlns="DAV:"><response><propstat><prop><address-data xmlns="urn:ietf:params:xml:ns:carddav">${v3()}</address-data></prop></propstat></response></multistatus>`;
    const { stdout, stderr } = await run("check", file("reply.xml", reply));
    assert.match(stdout + stderr, /CardDAV/);
  }),
  scenario("explain knows a property by its name", async ({ run }) =>
    assert.match((await run("explain", "TEL")).stdout, /TEL-value/),
  ),
  scenario("--quiet shows errors alone", async ({ file, run }) => {
    const { stdout } = await run("check", "--quiet", file("a.vcf", v4("BDAY:x", "PHONE:1")));
    assert.match(stdout, /^error\[/m);
    assert.doesNotMatch(stdout, /^warning\[/m);
  }),
  scenario("SARIF has what code scanning requires", async ({ file, run }) => {
    const [{ tool, results }] = JSON.parse(
      (await run("check", "--format", "sarif", file("a.vcf", v4("BDAY:x")))).stdout,
    ).runs;
    assert.ok(
      tool.driver.rules.every((rule) => rule.fullDescription?.text && rule.help?.text),
      "a rule lacks fullDescription or help",
    );
    assert.ok(results[0].partialFingerprints, "no partialFingerprints");
  }),
];
