// The worker holds the cards and does all the work on them, so that the page never waits.

import { explainRule } from "../../spec.js";
import type { Calls, Reply, Request } from "../protocol.js";
import { messageOf } from "../wording.js";
import { readBook, type Book } from "./book.js";
import { findContacts } from "./contacts.js";
import { convertBook } from "./convert.js";
import { excerptOf } from "./excerpt.js";
import { fixBook } from "./fix.js";
import { joinDuplicates } from "./join.js";

let opened: Book | undefined;

function book(): Book {
  if (!opened) throw new Error("No file is open");
  return opened;
}

type Handlers = {
  [Name in keyof Calls]: (
    argument: Parameters<Calls[Name]>[0],
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

const handlers: Handlers = {
  async open(source) {
    opened = undefined;
    opened = await readBook(source);
    return opened.verdict;
  },
  excerpt: (line) => excerptOf(book(), line),
  contacts: ({ query, from }) => findContacts(book().cards, query, from),
  fix: () => fixBook(book()),
  convert: (target) => convertBook(book(), target),
  join: (country) => joinDuplicates(book(), country),
  explain: ({ rule, spec }) => explainRule(rule, spec?.document),
};

async function answer({ id, name, argument }: Request): Promise<Reply> {
  try {
    const handler = handlers[name] as (argument: Request["argument"]) => unknown;
    return { id, result: await handler(argument) };
  } catch (error) {
    return { id, failure: messageOf(error) };
  }
}

/** Requests are answered in their order, so each sees the book that was opened before it. */
let queue = Promise.resolve();

self.onmessage = ({ data }: MessageEvent<Request>) => {
  queue = queue.then(async () => {
    self.postMessage(await answer(data));
  });
};
