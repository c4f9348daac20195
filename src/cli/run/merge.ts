import { isError } from "../../diagnostics/diagnostic.js";
import { VCardError } from "../../diagnostics/error.js";
import { mergeBooks } from "../../merge/merge-books.js";
import type { MergeDiagnostic } from "../../merge/merge.js";
import type { Property } from "../../model/property.js";
import type { VCard } from "../../model/vcard.js";
import { encodeWithStrays } from "../../source/utf8.js";
import { stringify } from "../../write/stringify.js";
import type { MergeFlags } from "../commands/merge.js";
import { Exit, exitWith, Failure } from "../exit.js";
import { writeTo } from "../io/destination.js";
import { forEachInput } from "../io/input.js";
import { tell } from "../io/output.js";
import { STANDARD_STREAM } from "../io/paths.js";
import { readCards } from "../io/read-cards.js";
import { paintFor } from "../io/terminal.js";
import { inMemory, readWhole } from "../io/whole-input.js";
import { readOptionsOf } from "../options.js";
import { Frames } from "../report/frames.js";
import { counted, grouped } from "../report/tally.js";
import { remarksOnReading } from "./reading-faults.js";

interface Book {
  path: string;
  files: { cards: VCard[]; frames: Frames }[];
  isWhole: boolean;
  isMissing: boolean;
}

export async function runMerge(a: string, b: string, flags: MergeFlags): Promise<void> {
  if (a === STANDARD_STREAM && b === STANDARD_STREAM) throw new Failure("only one book can be standard input");
  await writeTo(flags.output, async (output) => {
    const books = [await readBook(a, flags), await readBook(b, flags)] as const;
    if (books.some(({ isMissing }) => isMissing)) return "a book could not be read";
    const { cards, diagnostics, matched, added, conflicting } = mergeBooks(cardsOf(books[0]), cardsOf(books[1]));
    await output.write(asRead(cards));
    await output.flush();

    for (const [index, book] of books.entries()) {
      const own = diagnostics.filter(({ input }) => input === index);
      for (const frames of framesOf(book, own)) await tell(await frames.render(paintFor(process.stderr)));
    }
    const counts = `${grouped(matched)} matched, ${grouped(added)} added, ${grouped(conflicting)} conflicting`;
    await tell(`Merged into ${counted(cards.length, "card")}: ${counts}.\n`);

    if (books.every(({ isWhole }) => isWhole)) return undefined;
    exitWith(Exit.faulty);
    return "part of the input could not be read";
  });
}

async function readBook(path: string, flags: MergeFlags): Promise<Book> {
  const files: Book["files"] = [];
  let isWhole = true;
  const failures = await forEachInput([path], { isQuoted: false }, async (input) => {
    const whole = await readWhole(input);
    const file = { cards: [] as VCard[], frames: new Frames(whole) };
    for await (const { card, diagnostics } of readCards(whole.again(), readOptionsOf(flags))) {
      const remarks = remarksOnReading(diagnostics);
      isWhole &&= !remarks.some(isError);
      file.frames.add(remarks);
      if (card) file.cards.push(card);
    }
    files.push(file);
  });
  return { path, files, isWhole, isMissing: failures.length > 0 };
}

function cardsOf({ files }: Book): VCard[] {
  return files.flatMap(({ cards }) => cards);
}

/** Cards that were not merged keep their text. */
function asRead(cards: VCard[]): Uint8Array {
  try {
    return encodeWithStrays(stringify(cards, { preserve: true }));
  } catch (error) {
    throw error instanceof VCardError ? new Failure(`nothing was written: ${error.message}`, Exit.faulty) : error;
  }
}

/** Hands each diagnostic to the file that its property is from, or else to the book as a whole. */
function framesOf({ path, files }: Book, diagnostics: MergeDiagnostic[]): Frames[] {
  const sources = new Map<Property, Frames>();
  for (const { cards, frames } of files.length > 1 ? files : []) {
    for (const property of cards.flatMap(({ properties }) => properties)) sources.set(property, frames);
  }
  const ofBook = new Frames(inMemory(path, new Uint8Array()));
  for (const diagnostic of diagnostics) {
    const source = files.length > 1 ? sources.get(diagnostic.property) : files[0]?.frames;
    if (source) source.add([diagnostic]);
    else ofBook.add([{ ...diagnostic, start: undefined, end: undefined }]);
  }
  return [...files.map(({ frames }) => frames), ofBook];
}
