// Runs ez-vcard, as Debian's libez-vcard-java and libvinnie-java install it. It needs a JDK, 17 or later.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const classPath =
  process.env.EZ_VCARD_CLASSPATH ?? ["/usr/share/java/ez-vcard.jar", "/usr/share/java/vinnie.jar"].join(delimiter);
const reader = fileURLToPath(new URL("ReadCards.java", import.meta.url));

/** ez-vcard keeps the CRLF by which 2.1 encodes a line break. */
const withLineFeeds = (_key, value) => (typeof value === "string" ? value.replaceAll("\r\n", "\n") : value);

/**
 * For each document, its cards as `{ formattedNames, names, phones, emails, addresses, notes, photos }`.
 * A name has five strings and an address seven, with commas between the items of a component. A photo
 * is a link or base64. Java takes seconds to start, so pass all documents in one call.
 */
export function readWithEzVcard(documents: string[], format: "vcard" | "xcard" = "vcard") {
  const folder = mkdtempSync(join(tmpdir(), "pegcard-interop-"));
  try {
    const paths = documents.map((text, index) => {
      const path = join(folder, `${index}.${format === "xcard" ? "xml" : "vcf"}`);
      writeFileSync(path, text);
      return path;
    });
    const output = execFileSync("java", ["-cp", classPath, reader, ...paths], { encoding: "utf8", maxBuffer: 2 ** 28 });
    return output
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line, withLineFeeds));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
