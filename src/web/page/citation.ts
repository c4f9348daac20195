import type { Citation } from "../../index.js";
import { element } from "./dom.js";

/** A link to the section of an RFC. Other documents have no address that lasts. */
export function citationOf({ document, section }: Citation): HTMLElement {
  const text = `${document} §${section}`;
  const [, number] = /^RFC (\d+)$/.exec(document) ?? [];
  if (number === undefined) return element("span", {}, text);
  const href = `https://www.rfc-editor.org/rfc/rfc${number}#${/^\d/.test(section) ? "section" : "appendix"}-${section}`;
  return element("a", { href, target: "_blank", rel: "noopener noreferrer" }, text);
}
