// The names that Java and Windows give to character sets, where the Encoding Standard does not list them.

/** Windows's numbers, apart from those that are in the standard name. */
const codePages: Record<string, string> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  1200: "utf-16le",
  1201: "utf-16be",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
  20866: "koi8-r",
  20932: "euc-jp",
  21866: "koi8-u",
  50220: "iso-2022-jp",
  50221: "iso-2022-jp",
  51932: "euc-jp",
  51949: "euc-kr",
  54936: "gb18030",
  65000: "utf-7",
  65001: "utf-8",
};

/** Each pattern is for a label in lower case, without hyphens, underscores and spaces. */
const spellings: [RegExp, (part: string) => string][] = [
  [/^(?:iso)?8859(\d+)(?:fdis)?$/, (number) => `iso-8859-${number}`],
  [/^(?:cp|windows)?(28[56]\d\d)$/, (number) => `iso-8859-${Number(number) - 28590}`],
  [/^x?(?:cp|ms|ibm|win|mswin|windows)?(\d+)(?:hkscs)?$/, (number) => codePages[number] ?? `windows-${number}`],
  [/^(?:unicode11)?utf(7|8|16|16[bl]e)$/, (form) => `utf-${form}`],
  [/^unicode(big|little)(?:unmarked)?$/, (order) => (order === "big" ? "utf-16be" : "utf-16le")],
  [/^x?euc(jp|kr|cn)$/, (country) => (country === "cn" ? "gbk" : `euc-${country}`)],
  [/^koi8([ru])$/, (letter) => `koi8-${letter}`],
  [/^x?mac(roman|cyrillic)$/, (script) => (script === "roman" ? "macintosh" : "x-mac-cyrillic")],
  [/^(big5|gb2312|gb18030)(?:hkscs|80)?$/, String],
  [/^(?:shiftjis|windows31j)$/, () => "shift_jis"],
  [/^(?:ksc5601(?:1987)?|uhc)$/, () => "euc-kr"],
  [/^iso2022jp$/, () => "iso-2022-jp"],
  [/^tis620$/, () => "windows-874"],
  [/^ansi$/, () => "windows-1252"],
];

/** The label as the Encoding Standard would spell it, or "utf-7". */
export function respellLabel(label: string): string {
  const bare = label.toLowerCase().replace(/[-_\s]/g, "");
  for (const [pattern, nameOf] of spellings) {
    const match = pattern.exec(bare);
    if (match) return nameOf(match[1] ?? "");
  }
  return label;
}

/** Whether a label names no character set for bytes past ASCII. "US-ASCII" has none, and "ANSI" is any of a dozen. */
export function isVagueLabel(label: string): boolean {
  return /^\s*(?:(?:us[-_]?)?ascii|ansi(?:_x3.4-1968)?)\s*$/i.test(label);
}
