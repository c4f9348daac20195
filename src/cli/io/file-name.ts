// Makes a file name of any text, so that Windows, macOS and Linux all take it as one plain name.

/** Leaves room for a number and an extension in 255 bytes, and for the folder in the 260 characters of Windows. */
const LONGEST = 100;

/** Separators, what Windows forbids, controls, and the marks that are invisible or reorder a line. */
const UNSAFE = /[\s<>:"/\\|?*\p{C}\p{Default_Ignorable_Code_Point}]+/gu;

/** Windows takes these for devices, whatever follows a dot. */
const DEVICE = /^(?:CON|PRN|AUX|NUL|CON(?:IN|OUT)\$|(?:COM|LPT)[\d¹²³])(?= *(?:\.|$))/i;

export function fileStemOf(text: string): string {
  // A dot at the start hides a file, a hyphen makes it an option, and a tilde a home folder.
  const words = text
    .slice(0, 10 * LONGEST)
    .replace(UNSAFE, " ")
    .normalize()
    .replace(/^[ .~-]+/, "");
  const { read } = new TextEncoder().encodeInto(words, new Uint8Array(LONGEST));
  return (
    words
      .slice(0, read)
      .replace(/[ .]+$/, "")
      .replace(DEVICE, "$&_") || "contact"
  );
}

/** The same for two names that some file system takes for one. */
export function fileKeyOf(name: string): string {
  return name.normalize("NFKD").toLowerCase().toUpperCase().normalize("NFKD");
}
