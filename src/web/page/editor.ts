import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, Text } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic, Position } from "../../index.js";
import type { Excerpt } from "../protocol.js";

/** The text of the cards, with their faults underlined. */
export class Editor {
  readonly #view: EditorView;
  #firstLine = 1;
  #shown = Text.empty;

  constructor(
    parent: HTMLElement,
    private readonly onEdit: () => void,
  ) {
    this.#view = new EditorView({ parent });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Also once its edits have been undone. */
  get isAsShown(): boolean {
    return this.#view.state.doc.eq(this.#shown);
  }

  show({ text, firstLine, obstacle }: Excerpt): void {
    this.#firstLine = firstLine;
    const extensions = [
      lineNumbers({ formatNumber: (line) => String(line + firstLine - 1) }),
      lintGutter(),
      highlightSpecialChars(),
      highlightActiveLine(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorState.readOnly.of(obstacle !== undefined),
      EditorView.contentAttributes.of({ "aria-label": "The text of the cards", tabindex: "0" }),
      // A file that is dropped is opened by the page, as bytes.
      EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged) this.onEdit();
      }),
    ];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
    this.#shown = this.#view.state.doc;
    this.#view.dispatch({ effects: EditorView.scrollIntoView(0) });
  }

  focus(): void {
    this.#view.focus();
  }

  has({ line }: Position): boolean {
    return line >= this.#firstLine && line < this.#firstLine + this.#view.state.doc.lines;
  }

  underline(diagnostics: Diagnostic[]): void {
    const marks = diagnostics
      .filter(({ start }) => this.has(start))
      .map((one) => ({ ...this.#rangeOf(one), severity: one.severity, message: one.message }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  select(span: Diagnostic): void {
    const { from, to } = this.#rangeOf(span);
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.#view.focus();
  }

  #rangeOf({ start, end }: Diagnostic): { from: number; to: number } {
    return { from: this.#offsetOf(start), to: this.#offsetOf(end) };
  }

  #offsetOf({ line, column }: Position): number {
    const { doc } = this.#view.state;
    const number = line - this.#firstLine + 1;
    if (number > doc.lines) return doc.length;
    const { from, to } = doc.line(Math.max(number, 1));
    return Math.min(from + column - 1, to);
  }
}
