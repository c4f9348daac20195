import { counted } from "../wording.js";
import type { Contact } from "../protocol.js";
import { byId, debounced, element, fill } from "./dom.js";
import type { WorkerClient } from "./worker-client.js";

/** The contacts, a page at a time. They are fetched only while they can be seen. */
export class ContactsView {
  readonly #panel = byId("contacts", HTMLElement);
  readonly #search = byId("search", HTMLInputElement);
  readonly #count = byId("contact-count", HTMLElement);
  readonly #list = byId("contact-list", HTMLElement);
  readonly #more = byId("more", HTMLButtonElement);
  /** Counts the requests, so that the answer to an earlier one is not shown. */
  #requests = 0;

  constructor(private readonly worker: WorkerClient) {
    this.#search.oninput = debounced(150, () => {
      this.refresh();
    });
    this.#more.onclick = () => void this.#load(this.#list.childElementCount);
  }

  refresh(): void {
    if (!this.#panel.hidden) void this.#load(0);
  }

  async #load(from: number): Promise<void> {
    const request = ++this.#requests;
    const { total, contacts } = await this.worker.call("contacts", { query: this.#search.value.trim(), from });
    if (request !== this.#requests) return;
    if (from === 0) fill(this.#list);
    this.#list.append(...contacts.map(itemOf));
    fill(this.#count, counted(total, "contact"));
    this.#more.hidden = this.#list.childElementCount >= total;
  }
}

function itemOf(contact: Contact): HTMLElement {
  const { name, occupation, details, hasLinkedPhoto } = contact;
  const rows = hasLinkedPhoto ? [...details, { label: "photo", text: "A link, which is not fetched" }] : details;
  return element(
    "li",
    {},
    portraitOf(contact),
    element(
      "div",
      {},
      element("h2", { dir: "auto" }, name),
      occupation !== "" && element("p", { className: "quiet", dir: "auto" }, occupation),
      element(
        "dl",
        {},
        ...rows.flatMap(({ label, text }) => [element("dt", {}, label), element("dd", { dir: "auto" }, text)]),
      ),
    ),
  );
}

/** The photo, or the name's first letter if there is none that the browser can draw. */
function portraitOf({ name, photo }: Contact): HTMLElement {
  const initial = element("span", { className: "portrait", ariaHidden: "true" }, /\p{L}/u.exec(name)?.[0] ?? "");
  if (!photo) return initial;
  const src = URL.createObjectURL(photo);
  const image = element("img", { className: "portrait", alt: `Photo of ${name}`, src });
  image.onload = image.onerror = () => {
    URL.revokeObjectURL(src);
    if (image.naturalWidth === 0) image.replaceWith(initial);
  };
  return image;
}
