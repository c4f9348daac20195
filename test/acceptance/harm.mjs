// No command and no call may damage or lose data while reporting success. Model-labelled; the people are invented.
import assert from "node:assert/strict";
import { bytes, card, scenario } from "./scenario.mjs";

const ada = (version, ...body) => card(version, "N:Quill;Ada;;;", "FN:Ada Quill", "UID:urn:x:1", ...body);
const bo = card("3.0", "N:Birch;Bo;;;", "FN:Bo Birch", "UID:urn:x:2");
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const xcard = (...cards) => `<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0">${cards.join("")}</vcards>`;
const element = (body) => `<vcard><fn><text>Ada Quill</text></fn>${body}</vcard>`;

const noticesShortWrite = (...args) =>
  scenario(`${args[0]} notices that its output was cut short`, ({ file, shell }) => {
    file("book.vcf", ada("3.0").repeat(300));
    file("bo.vcf", bo);
    assert.equal(shell('ulimit -f 8; "$@" > out.vcf', ...args).status, 2);
  });

/** After `fix --write` without --charset, the right character set must still give the name. */
const keepsName = (charset, written, name) =>
  scenario(`fix leaves a name in unlabelled ${charset} recoverable`, async ({ file, run, read, parse }) => {
    await run("fix", "--write", file("a.vcf", bytes(card("3.0", "N:;;;;", `FN:${written}`))));
    assert.equal(parse(read("a.vcf"), { charset }).cards[0].get("FN").value, name);
  });

const mergesDespite = (version, line, kept) =>
  scenario(`merge goes on past ${JSON.stringify(line)}`, async ({ file, run, parse }) => {
    const { stdout } = await run("merge", file("a.vcf", ada(version, line) + bo), file("b.vcf", ada(version, "TEL:2")));
    assert.equal(parse(stdout).cards.length, 2);
    assert.match(stdout, kept);
  });

const endsInSmallHeap = (name, make) =>
  scenario(`${name} ends with a diagnostic in a 256 MB heap`, ({ file, shell }) => {
    const { status, stdout } = shell(
      'ulimit -c 0 -t 10; NODE_OPTIONS=--max-old-space-size=256 exec "$@"',
      "check",
      "--format",
      "json",
      file("large", make()),
    );
    assert.equal(status, 1);
    assert.ok(JSON.parse(stdout)[0].diagnostics.length > 0);
  });

export default [
  // Writing files
  noticesShortWrite("fix", "book.vcf"),
  scenario("fix leaves a binary file alone", async ({ file, run, read }) => {
    const archive = bytes(`PK\x03\x04\x14\0\0\0\0\0a.vcf${ada("3.0").replaceAll("\r", "")}PK\x01\x02\x14\n\0\xC3\0`);
    await run("fix", "--write", file("a.zip", archive));
    assert.ok(read("a.zip").equals(archive), "its bytes changed");
  }),
  scenario("fix starts each file on a new line", async ({ file, run }) => {
    assert.doesNotMatch(
      (await run("fix", file("a.vcf", `${ada("3.0")}Sent from my phone`), file("b.vcf", bo))).stdout,
      /phoneBEGIN/,
    );
  }),
  scenario("convert does not read its own output from the folder", async ({ file, run, read, parse }) => {
    file("exports/a.vcf", bo);
    for (let round = 0; round < 2; round++) await run("convert", "--to", "4.0", "-o", "exports/all.vcf", "exports");
    assert.equal(parse(read("exports/all.vcf")).cards.length, 1);
  }),
  scenario("filler after the last card is no loss", async ({ file, run }) => {
    for (const end of ["   \r\n", "\x1A", "\0"])
      assert.equal((await run("convert", "--to", "4.0", file("a.vcf", ada("3.0") + end))).status, 0);
  }),
  scenario("the ._ files of macOS are no part of a folder", async ({ file, run }) => {
    file("usb/a.vcf", bo);
    file("usb/._a.vcf", "\0\x05\x16\x07\0\x02\0\0Mac OS X        ");
    assert.equal((await run("check", "usb")).status, 0);
  }),

  // Guesses
  keepsName("windows-1254", "Ada Y\xFDlmaz", "Ada Yılmaz"),
  keepsName("shift_jis", "\x8E\x52\x93\x63", "山田"),
  scenario("fix still mends plain accents, and says that it guessed", async ({ file, run, read }) => {
    const { stderr } = await run("fix", "--write", file("a.vcf", bytes(card("3.0", "N:;;;;", "FN:Ren\xE9 M\xFCller"))));
    assert.match(read("a.vcf").toString(), /René Müller/);
    assert.match(stderr, /windows-1252/);
  }),
  scenario("fix makes no FN of bytes in doubt", ({ fix, parse }) => {
    const { output } = fix(bytes(card("3.0", "N:\xC8\xE2\xE0\xED;;;;")));
    assert.equal(parse(output, { charset: "windows-1251" }).cards[0].get("FN")?.value ?? "Иван", "Иван");
  }),
  scenario("merge does not put a guess over its input", async ({ file, run, read, parse }) => {
    await run(
      "merge",
      "-o",
      file("a.vcf", bytes(card("3.0", "N:;;;;", "FN:\xC8\xE2\xE0\xED"))),
      "a.vcf",
      file("b.vcf", bo),
    );
    assert.equal(parse(read("a.vcf"), { charset: "windows-1251" }).cards[0].get("FN").value, "Иван");
  }),
  scenario("fix respells CHARSET when it leaves UTF-16", ({ fix, parse }) => {
    assert.equal(
      parse(fix(utf16(card("2.1", "N:;", "FN;CHARSET=shift_jis:田中"))).output).cards[0].get("FN").value,
      "田中",
    );
  }),
  scenario("fix says that a file was cut off", async ({ file, run }) => {
    assert.match(
      (await run("fix", "--write", file("a.vcf", ada("3.0", "TEL:+1 202 555 0100").slice(0, -20)))).stderr,
      /missing-end|END/,
    );
  }),
  scenario("fix does not take TYPE for a type", ({ fix }) => {
    assert.doesNotMatch(fix(ada("3.0", "TEL;TYPE:CELL:+1 555 0100")).output, /TYPE=TYPE/i);
  }),
  scenario("fix does not make a whole address the post office box", ({ fix }) => {
    assert.doesNotMatch(fix(ada("4.0", "ADR:12 Elm Road Northby 40021")).output, /ADR:12 Elm Road Northby 40021;/);
  }),
  scenario("a note that starts with data: is text", ({ parse }) => {
    assert.equal(
      parse(ada("2.1", "NOTE:data: 5 GB each", " month")).cards[0].get("NOTE").value,
      "data: 5 GB each month",
    );
  }),

  // Merging, converting and editing
  mergesDespite("3.0", "X-GOOGLE TALK:ada", /TALK:ada/),
  scenario("one unwritable name does not cost the card", async ({ file, run }) => {
    assert.match(
      (await run("convert", "--to", "xcard", file("a.vcf", ada("3.0", "TEL:1", "3D:printer")))).stdout,
      /Ada Quill[^]*printer/,
    );
  }),
  scenario("an apartment with the number of its house survives 3.0", ({ parse, convert }) => {
    const [one] = parse(ada("4.0", "ADR:;;2 Mill Lane;Ely;;;;;2;;2;Mill Lane;;;;;;")).cards;
    const { extended, street } = convert(one, "3.0").card.get("ADR").value;
    assert.equal([...extended, ...street].join(" ").match(/2/g).length, 2);
  }),
  scenario("X-GENDER comes back as it was", ({ parse, convert }) => {
    const [one] = parse(ada("3.0", "X-GENDER:Non-binary")).cards;
    assert.equal(convert(convert(one, "4.0").card, "3.0").card.get("X-GENDER").value, "Non-binary");
  }),
  scenario("preserve does not fold a new line into the last", ({ parse, stringify }) => {
    const [one] = parse(ada("3.0", "TEL:1").replace("\r\n", "\r\n \r\n")).cards;
    assert.equal(
      parse(stringify(one.add("EMAIL", "ada@example.com"), { preserve: true })).cards[0].get("TEL").value,
      "1",
    );
  }),
  scenario("xCard components inside <text> are an error, and are read", ({ load }) => {
    const { cards, diagnostics } = load("xcard").parseXCard(
      xcard(element("<n><surname><text>Quill</text></surname><given>Ada</given><additional/><prefix/><suffix/></n>")),
      { check: true },
    );
    assert.deepEqual(cards[0].get("N").value.family, ["Quill"]);
    assert.ok(
      diagnostics.some(({ severity }) => severity === "error"),
      "no error",
    );
  }),
  scenario("a second xCard without its namespace is read", ({ load }) => {
    assert.equal(
      load("xcard").parseXCard(xcard(element(""), '<vcard xmlns=""><fn><text>Bo</text></fn></vcard>')).cards.length,
      2,
    );
  }),
  scenario("a jCard address that is not in an array keeps its places", ({ load }) => {
    const { cards } = load("jcard").parseJCard([
      "vcard",
      [
        ["version", {}, "text", "4.0"],
        ["adr", {}, "text", "", "", "1 Mill Lane", "Ely", "", "CB7", "UK"],
      ],
    ]);
    assert.deepEqual(cards[0].get("ADR").value.locality, ["Ely"]);
  }),

  // The model, as a JavaScript program meets it
  scenario("add takes a string for a component", ({ VCard, stringify }) => {
    assert.match(stringify(new VCard("4.0").add("N", { family: "Quill", given: "Ada" })), /N:Quill;Ada;;;/);
  }),
  scenario("add refuses a component that does not exist", ({ VCard }) => {
    assert.throws(() => new VCard("4.0").add("ADR", { city: ["Oakby"] }), /city/);
  }),
  scenario("add takes an ISO timestamp", ({ VCard, stringify }) => {
    assert.match(stringify(new VCard("4.0").add("REV", "2024-03-05T10:20:30Z")), /REV:20240305T102030Z/);
  }),
  scenario("an edit in place is written under preserve", ({ parse, stringify }) => {
    const [one] = parse(ada("4.0", "CATEGORIES:choir,work")).cards;
    one.get("CATEGORIES").value.push("vip");
    assert.match(stringify(one, { preserve: true }), /vip/);
  }),
  scenario("a cloned card is still a card", ({ parse, load }) => {
    const [one] = parse(ada("4.0")).cards;
    assert.deepEqual(load("jcard").toJCard(structuredClone(one)), load("jcard").toJCard(one));
  }),
  scenario("a card works behind a Proxy", ({ parse }) => {
    assert.equal(new Proxy(parse(ada("4.0")).cards[0], {}).get("FN").value, "Ada Quill");
  }),

  // Limits
  endsInSmallHeap(
    "a jCard of 500,000 properties",
    () => `["vcard",[["version",{},"text","4.0"]${',["tel",{},"text","1"]'.repeat(5e5)}]]`,
  ),
  endsInSmallHeap("an ADR of three million semicolons", () => ada("4.0", `ADR:${";".repeat(3e6)}a`)),
];
