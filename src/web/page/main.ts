// Connects the page's parts. The source is a file's bytes until the editor's text is changed, and then that text.

import type { Diagnostic } from "../../index.js";
import type { Verdict } from "../protocol.js";
import { messageOf } from "../wording.js";
import { ActionsView } from "./actions-view.js";
import { ContactsView } from "./contacts-view.js";
import { byId, debounced } from "./dom.js";
import { Editor } from "./editor.js";
import { FaultsView } from "./faults-view.js";
import { asOneFile } from "./files.js";
import { showProgress, showStatus, showSubject, showVerdict } from "./status.js";
import { connectTabs } from "./tabs.js";
import { WorkerClient } from "./worker-client.js";

/** The card that the page opens with, which the build puts here. */
declare const EXAMPLE: string;

const TYPING_PAUSE = 250;

const fileInput = byId("file", HTMLInputElement);
const charsetInput = byId("charset", HTMLSelectElement);

/** The file that the editor shows, and the same while it is the source. */
let shownFile: File | undefined;
let file: File | undefined;
let hasUncheckedEdit = false;
let verdict: Verdict | undefined;
/** Counts the changes of the source, so that the verdict on an earlier one is not shown. */
let changes = 0;

const worker = new WorkerClient(showProgress);
const faults = new FaultsView(worker, (diagnostic) => void goTo(diagnostic));
const contacts = new ContactsView(worker);
const actions = new ActionsView(worker, open, checkEdit);
const editor = new Editor(byId("editor", HTMLElement), () => {
  file = editor.isAsShown ? shownFile : undefined;
  hasUncheckedEdit = true;
  changes++;
  actions.reset();
  checkSoon();
});

const checkSoon = debounced(TYPING_PAUSE, checkEdit);

function checkEdit(): void {
  if (hasUncheckedEdit) void check(false);
}

function openAll(files: FileList): void {
  asOneFile([...files]).then(open, (error: unknown) => {
    showStatus("error", "Not opened", messageOf(error));
  });
}

function showText(text: string): void {
  file = shownFile = undefined;
  actions.reset("contacts");
  editor.show({ text, firstLine: 1 });
  void check(false);
}

function open(chosen: File): void {
  file = chosen;
  // So that the same file can be chosen again once it has been changed on disk.
  fileInput.value = "";
  actions.reset(chosen.name);
  faults.clear();
  showStatus("pending", "Opening", chosen.name);
  void check(true);
}

async function check(isNewFile: boolean): Promise<void> {
  hasUncheckedEdit = false;
  const change = ++changes;
  try {
    const found = await worker.call("open", { content: file ?? editor.text, charset: charsetInput.value || undefined });
    const excerpt =
      isNewFile && change === changes ? await worker.call("excerpt", found.diagnostics[0]?.start.line ?? 1) : undefined;
    if (change !== changes) return;
    verdict = found;
    if (excerpt) {
      shownFile = file;
      editor.show(excerpt);
    }
    editor.underline(found.diagnostics);
    showVerdict(found);
    showSubject(file?.name, excerpt?.obstacle);
    faults.show(found);
    contacts.refresh();
  } catch (error) {
    if (change === changes) showStatus("error", "Not checked", messageOf(error));
  }
}

async function goTo(diagnostic: Diagnostic): Promise<void> {
  if (file && !editor.has(diagnostic.start)) {
    editor.show(await worker.call("excerpt", diagnostic.start.line));
    editor.underline(verdict?.diagnostics ?? []);
  }
  editor.select(diagnostic);
}

/** A file that is dropped or pasted anywhere is opened. */
function takeFile(event: Event, data: DataTransfer | null): void {
  if (!data?.files.length) return;
  event.preventDefault();
  openAll(data.files);
}

fileInput.onchange = () => {
  if (fileInput.files?.length) openAll(fileInput.files);
};
byId("clear", HTMLButtonElement).onclick = () => {
  showText("");
  editor.focus();
};
charsetInput.onchange = () => {
  if (file) open(file);
};
document.ondragover = (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
};
document.addEventListener(
  "drop",
  (event) => {
    takeFile(event, event.dataTransfer);
  },
  true,
);
document.addEventListener(
  "paste",
  (event) => {
    takeFile(event, event.clipboardData);
  },
  true,
);
connectTabs(() => {
  contacts.refresh();
});

showText(EXAMPLE);
