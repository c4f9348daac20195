import { counted, messageOf } from "../wording.js";
import type { Hunk, Match, Outcome, Remark, Target } from "../protocol.js";
import { byId, element, fill } from "./dom.js";
import type { WorkerClient } from "./worker-client.js";

/** Fix, convert and join. Each shows what it would do, and nothing changes until its result is taken. */
export class ActionsView {
  readonly #outcome = byId("outcome", HTMLElement);
  #stem = "contacts";
  #address = "";
  /** Counts the requests and the changes of the source, so that an outcome that is out of date is not shown. */
  #requests = 0;

  constructor(
    worker: WorkerClient,
    private readonly open: (file: File) => void,
    /** Gives the worker the latest edit. */
    catchUp: () => void,
  ) {
    const target = byId("target", HTMLSelectElement);
    const country = byId("country", HTMLInputElement);
    target.onchange = country.oninput = () => {
      this.reset();
    };
    const onClick = (id: string, act: () => Promise<void>) => {
      byId(id, HTMLButtonElement).onclick = () => {
        catchUp();
        void act();
      };
    };
    onClick("fix", () => this.#run("fixed", worker.call("fix")));
    onClick("convert", () => this.#run(target.value, worker.call("convert", target.value as Target)));
    onClick("join", () => this.#run("joined", worker.call("join", country.value.trim().toUpperCase())));
  }

  /** The source or a choice has changed. */
  reset(fileName?: string): void {
    this.#stem = fileName?.replace(/\.[^.]*$/, "") ?? this.#stem;
    this.#requests++;
    URL.revokeObjectURL(this.#address);
    fill(this.#outcome);
  }

  async #run(suffix: string, work: Promise<Outcome>): Promise<void> {
    this.reset();
    const request = this.#requests;
    const outcome = await work.catch((error: unknown): Outcome => ({
      summary: `That could not be done: ${messageOf(error)}`,
    }));
    if (request === this.#requests) this.#show(outcome, `${this.#stem}-${suffix}.${outcome.extension ?? "vcf"}`);
  }

  #show(
    { file, summary, remarks = [], mended = [], hunks = [], joined = [], doubts = [] }: Outcome,
    fileName: string,
  ): void {
    this.#address = file ? URL.createObjectURL(file) : "";
    fill(
      this.#outcome,
      element("p", { className: "summary" }, summary),
      file &&
        element(
          "p",
          { className: "row" },
          element("a", { className: "button main", href: this.#address, download: fileName }, `Download ${fileName}`),
          element(
            "button",
            {
              onclick: () => {
                this.open(new File([file], fileName));
              },
            },
            "Go on with the result",
          ),
        ),
      ...section(
        "Mended",
        mended.map((remark) => remarkOf(remark, "")),
      ),
      ...section("Changes", hunks.map(hunkOf)),
      ...section("Joined", joined.map(matchOf)),
      ...section("Perhaps the same, and left apart", doubts.map(matchOf)),
      ...section(
        "Remarks",
        remarks.map((remark) => remarkOf(remark, remark.severity)),
      ),
    );
    this.#outcome.focus({ preventScroll: true });
    this.#outcome.firstElementChild?.scrollIntoView({ block: "nearest" });
  }
}

function section(title: string, items: HTMLElement[]): HTMLElement[] {
  return items.length === 0 ? [] : [element("h2", {}, title), element("ul", {}, ...items)];
}

function hunkOf({ line, lines }: Hunk): HTMLElement {
  const rows = lines.map((text) =>
    element(text.startsWith("+") ? "ins" : text.startsWith("-") ? "del" : "span", {}, text),
  );
  return element(
    "li",
    {},
    element("span", { className: "quiet" }, `From line ${line}`),
    element("pre", { className: "diff", tabIndex: 0 }, ...rows),
  );
}

function matchOf({ cards, evidence }: Match): HTMLElement {
  return element("li", {}, cards.join("; "), element("p", { className: "quiet" }, evidence));
}

function remarkOf({ messages: [first, ...others], count }: Remark, className: string): HTMLElement {
  const unlisted = count - 1 - others.length;
  const items = [...others, ...(unlisted > 0 ? [`${counted(unlisted, "other")} not listed`] : [])];
  const details = element(
    "details",
    { className: "quiet" },
    element("summary", {}, `${(count - 1).toLocaleString("en")} more like this`),
    ...items.map((text) => element("p", {}, text)),
  );
  return element("li", { className }, first, count > 1 && details);
}
