// The line that gives the verdict, and the one that says what it is a verdict on.

import { counted, tally } from "../wording.js";
import type { Excerpt, Progress, Verdict } from "../protocol.js";
import { byId, element, fill } from "./dom.js";

export function showVerdict({ format, versions, cards, errors, warnings }: Verdict): void {
  const what = cards === 0 ? "no cards" : `${counted(cards, "card")} of ${format} ${versions.join(" and ")}`.trim();
  showStatus(
    errors > 0 ? "error" : "valid",
    errors > 0 ? "Does not conform" : "Conforms",
    [what, ...tally(errors, warnings)].join(", "),
  );
}

export function showStatus(kind: "error" | "valid" | "pending", word: string, detail: string): void {
  fill(byId("verdict", HTMLElement), element("b", { className: kind }, word), ` ${detail}`);
}

const obstacles = {
  large: "It is too large to edit here, so the editor shows the part round the selected fault.",
  undecoded: "Some of its bytes are not UTF-8. Choose their character set to edit it.",
  encoded: "Editing would spoil its bytes, which are not UTF-8. Convert it, and go on with the result.",
};

/** `fileName` is missing for text that was typed or edited. */
export function showSubject(fileName: string | undefined, obstacle?: Excerpt["obstacle"]): void {
  const text =
    fileName === undefined
      ? "The verdict is on the text in the editor, taken as UTF-8 with CRLF line ends."
      : `The verdict is on the bytes of ${fileName}${obstacle ? `. ${obstacles[obstacle]}` : ", until you edit it."}`;
  fill(byId("subject", HTMLElement), text);
}

/** Work that ends sooner is not worth a flicker. */
const PATIENCE = 200;
let timer: number | undefined;

export function showProgress(progress: Progress | undefined): void {
  const [box, bar] = [byId("working", HTMLElement), byId("progress", HTMLProgressElement)];
  if (progress && timer === undefined) timer = window.setTimeout(() => (box.hidden = false), PATIENCE);
  if (!progress) {
    clearTimeout(timer);
    timer = undefined;
    box.hidden = true;
    return;
  }
  fill(byId("doing", HTMLElement), `${progress.doing}…`);
  if (progress.share === undefined) bar.removeAttribute("value");
  else bar.value = progress.share;
}
