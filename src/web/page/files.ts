/** Several files as one, each from the start of a line. Outlook and CardDAV servers keep a file for each card. */
export async function asOneFile(files: File[]): Promise<File> {
  const [only, second] = files;
  if (only && !second) return only;
  for (const file of files) {
    const isOwnDocument = /^\s*[<[{]|\0/.test(await file.slice(0, 100).text());
    if (isOwnDocument) throw new Error(`${file.name} must be opened alone, since it is not plain vCard text.`);
  }
  const parts = await Promise.all(
    files.map(async (file) => (["", "\n"].includes(await file.slice(-1).text()) ? [file] : [file, "\r\n"])),
  );
  return new File(parts.flat(), `${files.length}-files.vcf`);
}
