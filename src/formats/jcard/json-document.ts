import type { DocumentWriter } from "../index.js";

/** One card stands alone and several are an array, so each waits until it is known whether another follows. */
export function oneOrAnArray(): Pick<DocumentWriter, "add" | "end"> {
  let waiting = "";
  let count = 0;
  return {
    add(card) {
      const ready = waiting;
      waiting = card;
      count++;
      return count === 1 ? "" : `${count === 2 ? "[\n" : ""}${ready},\n`;
    },
    end: () => (count === 0 ? "" : count === 1 ? `${waiting}\n` : `${waiting}\n]\n`),
  };
}
