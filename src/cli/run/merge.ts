import { mergeBooks, type MergeDiagnostic } from "../../merge/index.js";
import type { Property, VCard } from "../../model/index.js";
import { copyAsRead } from "../../write/index.js";
import type { MergeFlags } from "../commands/merge.js";
import { Exit, exitWith, Failure } from "../exit.js";
import { writeTo } from "../io/destination.js";
import { forEachInput } from "../io/input.js";
import { tell } from "../io/output.js";
import { OwnOutput } from "../io/own-output.js";
import { STANDARD_STREAM } from "../io/paths.js";
import { readCards } from "../io/read-cards.js";
import { paintFor } from "../io/terminal.js";
import { inMemory, readWhole } from "../io/whole-input.js";
import { readOptionsOf } from "../options.js";
import { Frames } from "../report/frames.js";
import { counted, grouped } from "../report/tally.js";
import { inCard, isWorthARemark, ReadingFaults, remarksOnReading } from "./reading-faults.js";

interface Book {
  path: string;
  files: { cards: VCard[]; frames: Frames }[];
  isMissing: boolean;
}

export async function runMerge(a: string, b: string, flags: MergeFlags): Promise<void> {
  if (a === STANDARD_STREAM && b === STANDARD_STREAM) throw new Failure("only one book can be standard input");
  const faults = new ReadingFaults(new OwnOutput(flags.output));
  await writeTo(flags.output, async (output) => {
    const books = [await readBook(a, flags, faults), await readBook(b, flags, faults)] as const;
    if (books.some(({ isMissing }) => isMissing)) return "a book could not be read";
    const { cards, diagnostics, matched, added, conflicting } = mergeBooks(cardsOf(books[0]), cardsOf(books[1]));
    await output.write(copyAsRead(cards, flags.charset));
    await output.flush();

    for (const [index, book] of books.entries()) {
      const own = diagnostics.filter(({ input }) => input === index);
      for (const frames of framesOf(book, own)) await tell(await frames.render(paintFor(process.stderr)));
    }
    const counts = `${grouped(matched)} matched, ${grouped(added)} added, ${grouped(conflicting)} conflicting`;
    if (!output.isClosed) await tell(`Merged into ${counted(cards.length, "card")}: ${counts}.\n`);

    const reason = faults.incompleteReason();
    if (reason !== undefined) exitWith(Exit.faulty);
    return reason;
  });
}

async function readBook(path: string, flags: MergeFlags, faults: ReadingFaults): Promise<Book> {
  const files: Book["files"] = [];
  const failures = await forEachInput([path], { isQuoted: false, output: faults.output }, async (input) => {
    faults.addInput(input.path);
    const whole = await readWhole(input);
    const file = { cards: [] as VCard[], frames: new Frames(whole) };
    for await (const item of readCards(whole.again(), readOptionsOf(flags), isWorthARemark)) {
      const remarks = remarksOnReading(item);
      faults.add(remarks);
      file.frames.add(remarks);
      if (item.card) file.cards.push(item.card);
    }
    files.push(file);
  });
  return { path, files, isMissing: failures.length > 0 };
}

function cardsOf({ files }: Book): VCard[] {
  return files.flatMap(({ cards }) => cards);
}

/** Hands each diagnostic to the file that its property is from, or else to the book as a whole. */
function framesOf({ path, files }: Book, diagnostics: MergeDiagnostic[]): Frames[] {
  const sources = new Map<Property, { card: VCard; frames: Frames }>();
  for (const { cards, frames } of diagnostics.length > 0 ? files : []) {
    for (const card of cards) for (const property of card.properties) sources.set(property, { card, frames });
  }
  const ofBook = new Frames(inMemory(path, new Uint8Array()));
  for (const diagnostic of diagnostics) {
    const source = sources.get(diagnostic.property);
    if (source) source.frames.add([inCard(diagnostic, source.card)]);
    else ofBook.add([diagnostic]);
  }
  return [...files.map(({ frames }) => frames), ofBook];
}
