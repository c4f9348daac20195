import type { Diagnostic, VCard } from "../../index.js";
import type { Remark } from "../protocol.js";
import type { Book } from "./book.js";
import { nameOf } from "./contacts.js";

const MOST_KINDS = 100;
const MOST_OF_A_KIND = 200;

/** What an action has to say. Remarks that differ only in what they quote are kept together. */
export class Remarks {
  readonly #byKind = new Map<string, Remark>();

  /** Starts with what reading lost or guessed, since writing the cards anew makes that final. */
  static onRewriting({ diagnostics }: Book): Remarks {
    const remarks = new Remarks();
    for (const { code, message, start, skipped, guess } of diagnostics) {
      if (skipped)
        remarks.add({ code, severity: "error", message: `Line ${start.line} could not be read: ${message}` });
      else if (guess ?? code === "not-utf8")
        remarks.add({ code, severity: "warning", message: `Line ${start.line}: ${message}` });
    }
    return remarks;
  }

  add({ code, severity, message }: Pick<Diagnostic, "code" | "severity" | "message">, card?: VCard): void {
    const detailed = code + message.replace(/".*"|\d+/g, "");
    const kind = this.#byKind.has(detailed) || this.#byKind.size < MOST_KINDS ? detailed : code;
    const remark = this.#byKind.get(kind) ?? { severity, messages: [], count: 0 };
    this.#byKind.set(kind, remark);
    remark.count++;
    if (remark.messages.length < MOST_OF_A_KIND) remark.messages.push(card ? `${nameOf(card)}: ${message}` : message);
  }

  list(): Remark[] {
    return [...this.#byKind.values()];
  }
}
