import type { Citation } from "../../index.js";
import { citationOf } from "./citation.js";
import { element, fill } from "./dom.js";
import { drawRailroad } from "./railroad.js";
import type { WorkerClient } from "./worker-client.js";

interface Step {
  rule: string;
  spec: Citation | undefined;
}

/** Shows the last rule of a trail as ABNF and as a diagram, in which the rules that it uses can be opened. */
export async function showRule(parent: HTMLElement, worker: WorkerClient, trail: Step[]): Promise<void> {
  const step = trail.at(-1);
  const rule = step && (await worker.call("explain", step));
  if (!step || !rule) return;
  const goTo = (next: Step[]) =>
    void showRule(parent, worker, next).then(() => {
      parent.focus();
    });
  const follow = (name: string) => {
    goTo([...trail, { rule: name, spec: rule.spec ?? step.spec }]);
  };
  const back = trail.at(-2);
  fill(
    parent,
    element(
      "p",
      { className: "quiet" },
      "Rule ",
      element("code", {}, rule.name),
      ", ",
      rule.spec ? citationOf(rule.spec) : "pegcard's own",
      back &&
        element(
          "button",
          {
            className: "link",
            onclick: () => {
              goTo(trail.slice(0, -1));
            },
          },
          `Back to ${back.rule}`,
        ),
    ),
    element("pre", {}, ...tokensOf(rule.abnf)),
    element("div", { className: "diagram", tabIndex: 0 }, drawRailroad(rule.tree, `Diagram of ${rule.name}`, follow)),
    ...rule.notes.map((note) => element("p", { className: "quiet" }, `Note: ${note}`)),
  );
}

/** A line may break between them, but not at a hyphen or inside a string. */
function tokensOf(abnf: string): (HTMLElement | string)[] {
  return Array.from(abnf.matchAll(/(?:"[^"]*"|\S)+/g)).flatMap(([token]) => [element("span", {}, token), " "]);
}
