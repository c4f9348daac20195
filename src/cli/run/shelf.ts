import type { CardPlace, MergedBooks } from "../../books/index.js";
import type { VCard } from "../../model/index.js";
import type { Remark } from "../../report/index.js";
import { forEachInput } from "../io/input.js";
import { readCards } from "../io/read-cards.js";
import { readWhole } from "../io/whole-input.js";
import { readOptionsOf, type ReadFlags } from "../options.js";
import { Frames } from "../report/frames.js";
import { inCard, isWorthARemark, remarksOnReading, type ReadingFaults } from "./reading-faults.js";

type Place = Pick<CardPlace, "book" | "index">;

interface File {
  name: string;
  frames: Frames;
}

/** The books of a merge, one for each path, and the file that each card is from. */
export class Shelf {
  readonly books: VCard[][] = [];
  readonly #files: File[] = [];
  readonly #fileOfCard: File[][] = [];

  /** Nothing if a path could not be read. */
  static async read(paths: string[], flags: ReadFlags, faults: ReadingFaults): Promise<Shelf | undefined> {
    const shelf = new Shelf();
    let isWhole = true;
    for (const path of paths) if (!(await shelf.#readBook(path, flags, faults))) isWhole = false;
    return isWhole ? shelf : undefined;
  }

  async #readBook(path: string, flags: ReadFlags, faults: ReadingFaults): Promise<boolean> {
    const cards: VCard[] = [];
    const fileOfCard: File[] = [];
    const failures = await forEachInput([path], { isQuoted: false, output: faults.output }, async (input) => {
      faults.addInput(input.path);
      const whole = await readWhole(input);
      const file = { name: whole.name, frames: new Frames(whole) };
      this.#files.push(file);
      for await (const item of readCards(whole.again(), readOptionsOf(flags), isWorthARemark)) {
        const remarks = remarksOnReading(item);
        faults.add(remarks);
        file.frames.add(remarks);
        if (!item.card) continue;
        cards.push(item.card);
        fileOfCard.push(file);
      }
    });
    this.books.push(cards);
    this.#fileOfCard.push(fileOfCard);
    return failures.length === 0;
  }

  fileOf({ book, index }: Place): string {
    return this.#fileOfCard[book]?.[index]?.name ?? "";
  }

  /** Adds remarks about a card to the frames of its file. */
  remark({ book, index }: Place, remarks: Remark[]): void {
    const card = this.books[book]?.[index];
    if (card) this.#fileOfCard[book]?.[index]?.frames.add(remarks, (remark) => inCard(remark, card));
  }

  frames(): Frames[] {
    return this.#files.map(({ frames }) => frames);
  }

  /** For each card of the result, the given card that it is, or else the first that it was made of. */
  placesOf({ cards, joined }: MergedBooks): Place[] {
    const keyOf = ({ book, index }: Place) => `${book} ${index}`;
    const absorbed = new Set(joined.flatMap((join) => join.cards.slice(1).map(keyOf)));
    const places = this.books
      .flatMap((given, book) => given.map((_, index) => ({ book, index })))
      .filter((place) => !absorbed.has(keyOf(place)));
    for (const { into, cards: copies } of joined) {
      const unchanged = copies.find(({ book, index }) => this.books[book]?.[index] === cards[into]);
      if (unchanged) places[into] = unchanged;
    }
    return places;
  }
}
