// Which character set bytes are read in. The expected characters are those of the Encoding Standard's indexes.

import { describe, expect, test } from "vitest";
import { check, fix, parse } from "../../src/index.js";
import { parseXCard } from "../../src/xcard.js";
import { bytes, findings, last, v21, v3, v4 } from "../support/cards.js";

const QP = "ENCODING=QUOTED-PRINTABLE";
const utf8 = (text) => Buffer.from(text).toString("latin1");
const encoded = (text) =>
  text.replace(/[^ -~]/g, (byte) => `=${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
const codes = (input, options = {}) => parse(bytes(input), options).diagnostics.map(({ code }) => code);

test.each([
  [["ISO8859_2", "8859_2", "iso_8859_2", "cp28592", "Cp1250", "win-1250", "1250"], "\xA3", "Ł"],
  [["MS932", "cp932", "windows-932", "SJIS", "Shift-JIS"], "\x8E\x52", "山"],
  [["MS949", "x-windows-949", "KSC5601", "EUC_KR", "UHC"], "\x8C\x63", "똠"],
  [["MS936", "CP936", "EUC_CN", "GB-2312", "54936"], "\xCD\xF5", "王"],
  [["MS950", "Big5_HKSCS", "x-MS950-HKSCS", "big-5"], "\xA4\x73", "山"],
  [["EUC_JP", "cp51932"], "\xBB\xB3", "山"],
  [["KOI8_R", "cp20866"], "\xF1", "Я"],
  [["MacRoman", "cp10000"], "\x8E", "é"],
  [["MS874", "TIS620"], "\xA1", "ก"],
  [["UTF_8", "CP65001"], "\xC3\xA9", "é"],
  [["UnicodeBigUnmarked", "UTF_16BE"], "\x5C\x71\x00\xE9", "山é"],
])("%j name one character set", (labels, written, text) => {
  for (const label of labels) {
    const input = v21(`NOTE;CHARSET=${label};${QP}:${encoded(written)}`);
    expect([label, last(input).value, findings(input)]).toEqual([label, text, []]);
  }
});

test("xCard has the characters that CP949 adds", () => {
  const xml = '<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0"><vcard><fn><text>\x8C\x63</text></fn></vcard></vcards>';
  expect(parseXCard(bytes(`<?xml version="1.0" encoding="MS949"?>${xml}`)).cards[0].get("FN")?.value).toBe("똠");
});

describe("UTF-7", () => {
  test.each([
    ["A+ImIDkQ.", "A≢Α."],
    ["-+Jjo--!", "-☺-!"],
    ["+ZeVnLIqe-", "日本語"],
    ["1 +- 1", "1 + 1"],
    ["+2DzfNQ-", "🌵"],
    ["a+AA0ACg-b", "a\nb"],
    ["+12025550100", "+12025550100"],
    ["ada+news@example.com", "ada+news@example.com"],
  ])("%s", (written, text) => {
    for (const input of [v21(`NOTE;CHARSET=UTF-7:${written}`), v21(`NOTE;CHARSET=UTF7;${QP}:${written}`)])
      expect([last(input).value, findings(input)]).toEqual([text, []]);
  });

  test("an encoded semicolon is data", () => {
    expect(last(v21("ORG;CHARSET=UTF-7:A+ADs-B;C")).value).toEqual(["A;B", "C"]);
  });

  test("a cut sequence costs one character", () => {
    const input = v21("NOTE;CHARSET=UTF-7:+ZeVnLIq");
    expect([last(input).value, codes(input)]).toEqual(["日本\uFFFD", ["not-utf8"]]);
  });
});

describe("a character set that the line does not name itself", () => {
  const jis = "\x1B$B;3ED\x1B(B";
  test.each([
    ["shift_jis", "ORG:\x95\x5C;b", ["表", "b"]],
    ["shift_jis", `ORG;${QP}:=95\\;b`, ["表", "b"]],
    ["big5", `ORG;${QP}:=B3\\;b`, ["許", "b"]],
    ["iso-2022-jp", `ORG:${jis};b`, ["山田", "b"]],
    ["iso-2022-jp", `ORG;${QP}:${encoded(jis)};b`, ["山田", "b"]],
    ["gb2312", "ORG:\xD6\xA3\xCE\xB0", ["郑伟"]],
  ])("%s: %j", (charset, line, value) => {
    expect(last(bytes(v21(line)), { charset }).value).toEqual(value);
    const { cards, diagnostics } = parse(bytes(v21(`FN;CHARSET=${charset}:Ada`, line)));
    expect([cards[0].get("ORG")?.value, diagnostics]).toMatchObject([value, [{ guess: "doubtful" }]]);
  });
});

describe("a bad byte", () => {
  test.each([
    ["Shift_JIS", "\x8E\x52\xFF\x93\x63", "山\uFFFD田"],
    ["GBK", "\xCD\xF5\xB7", "王\uFFFD"],
    ["EUC-KR", "\xB1\xE8\xB1 a", "김\uFFFD a"],
    ["UTF-8", `${utf8("山")}\xE7\x94`, "山\uFFFD"],
    ["UTF-8", `${utf8("Ада")}\xFF${utf8("б")}`, "Ада\uFFFDб"],
    ["windows-1253", "\xE1\xFF", "α\uFFFD"],
  ])("costs one character of %s, and fix leaves it", (label, written, text) => {
    for (const line of [`N;CHARSET=${label}:${written}`, `N;CHARSET=${label};${QP}:${encoded(written)}`]) {
      const input = bytes(`BEGIN:VCARD\r\nVERSION:3.0\r\n${line}\r\nEND:VCARD\r\n`);
      const { cards, diagnostics } = parse(input);
      expect(cards[0].get("N")?.value.family).toEqual([text]);
      expect(diagnostics.filter(({ code }) => code === "not-utf8")).toMatchObject([
        { severity: "warning", skipped: true },
      ]);
      expect(fix(input).output).toEqual(input);
    }
  });

  test("costs one character of UTF-8 that has no label", () => {
    expect(last(bytes(v3(`NOTE:${utf8("Анна")}\xD0`))).value).toBe("Анна\uFFFD");
  });

  test.each([
    ["GB2312", `${utf8("王小")}\xE6\x98`, "王小\uFFFD"],
    ["ISO-8859-1", `${utf8("Ад")}\xD0`, "Ад\uFFFD"],
    ["Shift_JIS", `${utf8("田")}\xE4\xB8 ${utf8("田")}`, "田\uFFFD 田"],
  ])("costs one character of UTF-8 under a stale %s", (label, written, text) => {
    const input = v21(`NOTE;CHARSET=${label};${QP}:${encoded(written)}`);
    expect([last(input).value, codes(input)]).toEqual([text, ["not-utf8"]]);
  });

  test("is none where the option fits better than a false label", () => {
    expect(last(bytes(v21("NOTE;CHARSET=UTF-8:\xD6\xA3\xCE\xB0\xC3\xF7")), { charset: "gbk" }).value).toBe("郑伟明");
  });

  test.each([
    [["FN;CHARSET=Shift_JIS:\x8E\x52", "NOTE:Caf\xE9 Ren\xE9e"], "Café Renée"],
    [["TITLE;CHARSET=ISO-8859-1:a", "FN;CHARSET=GBK:\xCD\xF5", "NOTE:\xCD\xF5\xC3\xF7"], "王明"],
  ])("tells against a label on another line: %j", (body, text) => {
    expect(last(bytes(v21(...body))).value).toBe(text);
  });

  test.each(["UTF-8", "EUC-JP"])("leaves the guess for a value that has no character of %s", (label) => {
    expect(last(bytes(v21(`NOTE;CHARSET=${label}:Jos\xE9`))).value).toBe("José");
  });
});

describe("bytes that are text in two ways", () => {
  const forms = (label, written) => [
    v21(`NOTE;CHARSET=${label}:${written}`),
    v21(`NOTE;CHARSET=${label};${QP}:${encoded(written)}`),
    v3(`NOTE;CHARSET=${label}:${written}`),
  ];

  test.each([
    ["GB2312", "\xD0\xBB\xCE\xB0", "谢伟"],
    ["GB2312", "\xC2\xBD", "陆"],
    ["EUC-KR", "\xC3\xA4\xC3\xB6", "채철"],
    ["Shift_JIS", "\xD4\xBD", "ﾔｽ"],
    ["Shift_JIS", "\xD0\xB3\xD7\x89\xD4\x8E\x71", "ﾐｳﾗ花子"],
    ["GBK", utf8("Å"), "Å"],
    ["windows-1251", "\xC5\xB8", "Её"],
    ...["GB2312", "Big5", "Shift_JIS", "EUC-KR", "windows-1251", "windows-1250", "ISO-8859-1"].flatMap((label) =>
      ["田中", "José Müller", "Иван", "김민준"].map((text) => [label, utf8(text), text]),
    ),
    ["ISO-8859-1", "\xC3\xA9", "é"],
  ])("under %s, %j is %s", (label, written, text) => {
    for (const input of forms(label, written)) {
      expect(last(bytes(input)).value).toBe(text);
      expect(codes(input)).not.toContain("ambiguous-charset");
    }
  });

  const both = "NOTE;CHARSET=GB2312:\xD0\xA4\xD0\xBB";

  test.each([
    ["another line in GB2312", v21("FN;CHARSET=GB2312:\xCD\xF5", both), "肖谢"],
    ["the same in 3.0", v3("TITLE;CHARSET=GB2312:\xCD\xF5", both), "肖谢"],
    ["another line in UTF-8", v21(`FN;CHARSET=GB2312:${utf8("王")}`, both), "Фл"],
    ["one without a label", v3(`TITLE:${utf8("王")}`, both), "Фл"],
    ["no mark, under an ENCODING,", `\xEF\xBB\xBF${v21(`NOTE;CHARSET=GB2312;${QP}:=D6=A3=CE=B0`)}`, "郑伟"],
    ["a byte order mark", `\xEF\xBB\xBF${v21(both)}`, "Фл"],
  ])("%s settles it", (_, input, text) => {
    expect(last(bytes(input)).value).toBe(text);
    expect(codes(input)).not.toContain("ambiguous-charset");
  });

  test.each([
    ["gbk", "肖谢"],
    ["utf-8", "Фл"],
  ])("the charset option %s settles it", (charset, text) => {
    expect([last(bytes(v21(both)), { charset }).value, codes(v21(both), { charset })]).toEqual([text, []]);
  });

  test.each([
    [v21, "肖谢"],
    [v3, "Фл"],
    [v4, "Фл"],
  ])("otherwise the version does, with a warning, and fix leaves the line %#", (inCard, text) => {
    const input = bytes(inCard(`${both},`));
    expect(last(input).value).toBe(`${text},`);
    expect(check(input).diagnostics).toContainEqual(
      expect.objectContaining({ code: "ambiguous-charset", guess: "doubtful" }),
    );
    expect(fix(input).output).toEqual(input);
  });
});

describe("an indent inside a character", () => {
  test.each([
    [["NOTE;CHARSET=UTF-8:a\xD0", " \x90b", " c"], "aАbc"],
    [["NOTE;CHARSET=ISO-2022-JP:\x1B$B;3", " ED\x1B(B"], "山田"],
    [["NOTE;CHARSET=GBK:\xCD", "\t\xF5", "\t\xCD\xF5"], "王王"],
    [[`NOTE;CHARSET=UTF-8;${QP}:=D0=90=`, "  =D0=", "  =90=", "   a"], "АА a"],
    [[`NOTE;CHARSET=Shift_JIS;${QP}:=8E=`, " R"], "山"],
  ])("shows that no indent is data: %j", (lines, text) => {
    expect([last(bytes(v21(...lines))).value, codes(v21(...lines))]).toEqual([text, ["split-character"]]);
  });

  test.each([
    [["NOTE;CHARSET=GBK:\xCD\xF5", " \xCD\xF5"], "王 王"],
    [["NOTE;CHARSET=windows-1251:\xC0\xE4\xC0", " \xAB\xE0"], "АдА «а"],
    [[`NOTE;CHARSET=UTF-8;${QP}:=D0=90=`, " =D0=90"], "А А"],
  ])("one between characters is data: %j", (lines, text) => {
    expect([last(bytes(v21(...lines))).value, codes(v21(...lines))]).toEqual([text, []]);
  });
});
