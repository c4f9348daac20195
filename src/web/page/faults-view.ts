import type { Diagnostic } from "../../index.js";
import { counted } from "../wording.js";
import type { Verdict } from "../protocol.js";
import { citationOf } from "./citation.js";
import { byId, element, fill } from "./dom.js";
import { showRule } from "./rule-view.js";
import type { WorkerClient } from "./worker-client.js";

/** The list of faults. The one that is selected shows its rule. */
export class FaultsView {
  readonly #panel = byId("faults", HTMLElement);
  readonly #rule = element("div", { className: "rule", tabIndex: -1 });

  constructor(
    private readonly worker: WorkerClient,
    private readonly goTo: (diagnostic: Diagnostic) => void,
  ) {}

  clear(): void {
    fill(this.#panel);
  }

  show({ diagnostics, errors, warnings }: Verdict): void {
    const items = diagnostics.map((diagnostic) => this.#itemOf(diagnostic));
    const unlisted = errors + warnings - diagnostics.length;
    fill(
      this.#panel,
      items.length === 0 ? element("p", { className: "empty" }, "No faults.") : element("ol", {}, ...items),
      unlisted > 0 && element("p", { className: "empty" }, `${counted(unlisted, "more fault")} not listed.`),
    );
    if (items[0] && diagnostics[0]) this.#select(items[0], diagnostics[0]);
  }

  #itemOf(diagnostic: Diagnostic): HTMLElement {
    const { severity, code, message, hint, spec, start } = diagnostic;
    const onclick = () => {
      this.#select(item, diagnostic);
      this.goTo(diagnostic);
    };
    const heading = element(
      "span",
      { className: "quiet" },
      element("b", {}, severity),
      ` line ${start.line}, column ${start.column}`,
    );
    const item = element(
      "li",
      { className: severity },
      element("button", { onclick }, heading, element("span", {}, message)),
      hint !== undefined && element("p", { className: "hint" }, "Hint: ", ...withCode(hint)),
      element("p", { className: "quiet" }, element("code", {}, code), spec && " · ", spec && citationOf(spec)),
    );
    return item;
  }

  #select(item: HTMLElement, { rule, spec }: Diagnostic): void {
    this.#panel.querySelector("[aria-current]")?.removeAttribute("aria-current");
    item.setAttribute("aria-current", "true");
    fill(this.#rule);
    item.append(this.#rule);
    if (rule !== undefined) void showRule(this.#rule, this.worker, [{ rule, spec }]);
  }
}

/** A hint has the line that it proposes in backticks. */
function withCode(hint: string): (HTMLElement | string)[] {
  return hint.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));
}
