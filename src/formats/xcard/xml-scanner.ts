// Runs the XML parser, gives its events their offsets, and stops it at the first fault.

import { SaxesParser, type SaxesTagNS } from "saxes";
import { excerpt, type Finding } from "../../diagnostics/index.js";
import { DEEPEST_NESTING, tooDeep, type Extent, type Passage } from "../structured/index.js";

export interface XmlListener {
  open(tag: SaxesTagNS, where: Extent): void;
  text(text: string): void;
  /** `where` is the end tag, and is empty after an empty-element tag. */
  close(where: Extent): void;
}

/** Unwinds the parser. XML allows no recovery from a document that is not well formed. */
export class FatalFault extends Error {
  constructor(
    readonly finding: Finding,
    readonly where: Extent,
  ) {
    super(finding.message);
  }
}

const doctypeRefused: Finding = {
  code: "doctype-refused",
  message: "a DOCTYPE is not accepted, since its entities could name other files or grow without bound",
  hint: "remove it: xCard has no DTD",
};

/**
 * The first ampersand that starts none of XML's own references, in a text or the tag after it.
 * saxes faults it only at the next semicolon, however far away that is.
 */
const FAULTY_REFERENCE = /^([^<]*?|[^<]*<[^!?][^<]*?)(&(?!(?:amp|lt|gt|quot|apos|#\w+);)(?:[\w.-]+;)?)/;

/** The parser holds all attributes of a tag. xCard itself needs one. */
const MOST_ATTRIBUTES = 1000;

const tooManyAttributes: Finding = {
  code: "limit-exceeded",
  message: `this tag has more than ${MOST_ATTRIBUTES} attributes, and the input was read no further`,
};

/** How many characters of one long text are read between two calls that flatten it. */
const JOINING_INTERVAL = 2 ** 20;

/**
 * Overrides `fail` to save an error handler: with a seventh handler, V8 keeps the parser's fields in a dictionary, at a
 * quarter of the speed.
 */
class Parser extends SaxesParser<{ xmlns: true; position: false; defaultXMLVersion: "1.0"; forceXMLVersion: true }> {
  constructor(private readonly faultFor: (reason: string) => FatalFault) {
    super({ xmlns: true, position: false, defaultXMLVersion: "1.0", forceXMLVersion: true });
  }

  override fail(message: string): never {
    throw this.faultFor(message.replace(/\.$/, ""));
  }
}

export class XmlScanner {
  /** Where the last tag, comment or CDATA section ended. */
  settled = 0;
  readonly #parser = new Parser((reason) => this.#doctype() ?? this.#malformed(reason));
  #depth = 0;
  #joinedAt = 0;
  #chunk = "";
  /** The last `<` of the chunks before this one. */
  #earlierTagStart = 0;
  /**
   * The last end tag. It is held back until the next event, since saxes checks that the names match after `closetag`.
   */
  #closing: Extent | undefined;

  /** `passage` gets all that is written. Its owner may cut off what is settled. */
  constructor(
    private readonly passage: Passage,
    private readonly listener: XmlListener,
  ) {
    const parser = this.#parser;
    parser.on("opentag", (tag) => {
      const where = this.#settleTag();
      if (++this.#depth > DEEPEST_NESTING) throw new FatalFault(tooDeep, where);
      const mayHaveTooMany = where.end - where.start > MOST_ATTRIBUTES;
      if (mayHaveTooMany && Object.keys(tag.attributes).length > MOST_ATTRIBUTES)
        throw new FatalFault(tooManyAttributes, where);
      listener.open(tag, where);
    });
    parser.on("closetag", ({ isSelfClosing }) => {
      const where = this.#settleTag();
      this.#depth--;
      this.#closing = isSelfClosing ? { start: where.end, end: where.end } : where;
    });
    parser.on("text", (text) => {
      this.#flush();
      listener.text(text);
    });
    parser.on("cdata", (text) => {
      this.#settle();
      listener.text(text);
    });
    parser.on("comment", () => this.#settle());
    parser.on("doctype", () => {
      throw this.#doctype() ?? new FatalFault(doctypeRefused, { start: this.settled, end: this.settled });
    });
  }

  write(chunk: string): void {
    this.passage.append(chunk);
    this.#chunk = chunk;
    this.#parser.write(chunk);
    this.#flush();
    this.#joinPieces();
    this.#limitAttributes();
    const last = chunk.lastIndexOf("<");
    if (last >= 0) this.#earlierTagStart = this.passage.end - chunk.length + last;
  }

  end(): void {
    this.#parser.close();
  }

  /** Stops at a tag with too many attributes before its end, by looking at saxes's private list. */
  #limitAttributes(): void {
    const { length } = Reflect.get(this.#parser, "attribList") as unknown[];
    if (length > MOST_ATTRIBUTES) throw new FatalFault(tooManyAttributes, { start: this.settled, end: this.settled });
  }

  /**
   * Flattens saxes's text buffer. It appends a piece for each reference or CR, and V8 keeps every piece until a
   * character of the string is read.
   */
  #joinPieces(): void {
    if (this.passage.end - Math.max(this.settled, this.#joinedAt) < JOINING_INTERVAL) return;
    this.#joinedAt = this.passage.end;
    String(Reflect.get(this.#parser, "text")).charCodeAt(0);
  }

  #flush(): void {
    const closing = this.#closing;
    this.#closing = undefined;
    if (closing) this.listener.close(closing);
  }

  #settle(): number {
    this.#flush();
    return (this.settled = this.#parser.position);
  }

  /** No `<` can stand inside a tag, so the last one started it. */
  #settleTag(): Extent {
    const end = this.#settle();
    const chunkStart = this.passage.end - this.#chunk.length;
    const index = this.#chunk.lastIndexOf("<", end - chunkStart - 1);
    return { start: index < 0 ? this.#earlierTagStart : chunkStart + index, end };
  }

  /** saxes has no event for a DOCTYPE that is unfinished or out of place, only an error. */
  #doctype(): FatalFault | undefined {
    const unsettled = this.passage.slice(this.settled, Math.min(this.#parser.position, this.passage.end));
    const index = unsettled.indexOf("<!");
    if (index < 0 || !unsettled.startsWith("<!DOCTYPE", index)) return undefined;
    const start = this.settled + index;
    return new FatalFault(doctypeRefused, { start, end: start + "<!DOCTYPE".length });
  }

  #malformed(reason: string): FatalFault {
    const fault = (message: string, where: Extent, hint?: string) =>
      new FatalFault({ code: "malformed-xml", message: `the XML is not well formed: ${message}`, hint }, where);
    if (this.#closing && reason === "unexpected close tag")
      return fault("this end tag is not that of the open element", this.#closing);
    this.#flush();
    const end = Math.min(this.#parser.position, this.passage.end);
    const [before, reference] = FAULTY_REFERENCE.exec(this.passage.slice(this.settled, end))?.slice(1) ?? [];
    if (before !== undefined && reference !== undefined) {
      const start = this.settled + before.length;
      const where = { start, end: start + reference.length };
      if (reference === "&") return fault("this ampersand starts no reference", where, "write &amp;");
      return fault(`XML has no entity ${excerpt(reference)}`, where, "write the character itself");
    }
    const isAtEnd = /^(?:unclosed tag|unexpected end|document must)/.test(reason);
    return fault(excerpt(reason), { start: isAtEnd ? end : Math.max(end - 1, this.passage.start), end });
  }
}
