import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Annotation, EditorState, type Text } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { css, LitElement, type PropertyValues } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Fault } from "../api/http";
import { type Names, suggestions } from "./completion";
import type { FileKind } from "./schema";

const FROM_PAGE = Annotation.define<true>();

const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, color: "#14558a" },
  { tag: tags.string, color: "#0b6248" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);

const LOOKS = EditorView.theme({
  "&": { maxHeight: "var(--editor-height, 70vh)", fontSize: "0.84rem" },
  "&.cm-focused": { outline: "2px solid var(--gain)" },
  ".cm-scroller": { fontFamily: "var(--fixed-width)", lineHeight: "1.55" },
  ".cm-content": { minHeight: "160px" },
  ".cm-gutters": { color: "var(--muted)", background: "var(--desk)", border: "0" },
  ".cm-activeLine": { background: "#1f6aa50d" },
});

/** What the server last said of the text. */
export interface Remarks {
  faults: Fault[];
  warnings: Fault[];
}

/**
 * A model or study file in CodeMirror. It has a shadow root, where CodeMirror adopts its style sheet: in the document it
 * would write a style element, which the content security policy forbids.
 */
@customElement("code-editor")
export class CodeEditor extends LitElement {
  static override styles = css`
    :host {
      display: block;
      border: 1px solid #b4bec8;
    }
  `;

  @property() kind: FileKind = "model";
  @property({ attribute: false }) text = "";
  @property({ attribute: false }) remarks: Remarks | undefined;
  @property({ attribute: false }) names: Names = () => [];
  /** Without it, the text can only be read. */
  @property({ attribute: false }) change: ((text: string) => void) | undefined;
  private view: EditorView | undefined;

  protected override updated(changed: PropertyValues): void {
    const view = (this.view ??= this.open());
    const { doc } = view.state;
    if (changed.has("text") && view.state.toText(this.text).toString() !== doc.toString())
      view.dispatch({ changes: difference(doc.toString(), this.text), annotations: FROM_PAGE.of(true) });
    if (changed.has("remarks") && this.remarks)
      view.dispatch(setDiagnostics(view.state, this.marks(view.state.doc, this.remarks)));
  }

  /** Puts the cursor at a fault. */
  async visit(fault: Fault): Promise<void> {
    await this.updateComplete;
    this.scrollIntoView({ block: "nearest" });
    this.view?.dispatch({ selection: { anchor: span(this.view.state.doc, fault).from }, scrollIntoView: true });
    this.view?.focus();
  }

  private open(): EditorView {
    const complete = ({ state, pos, explicit }: CompletionContext): CompletionResult | null => {
      const found = suggestions(this.kind, state.doc.toString(), pos, this.names);
      return explicit || found.from < pos ? { ...found, validFor: /^[\p{L}\p{N}_.]+$/u } : null;
    };
    return new EditorView({
      doc: this.text,
      parent: this.renderRoot,
      extensions: [
        [yaml(), syntaxHighlighting(COLOURS), LOOKS, lineNumbers(), bracketMatching(), EditorView.lineWrapping],
        this.change
          ? [
              history(),
              indentOnInput(),
              closeBrackets(),
              highlightActiveLine(),
              lintGutter(),
              autocompletion({ override: [complete], icons: false }),
            ]
          : EditorState.readOnly.of(true),
        // Tab otherwise leaves the editor, as it does any field.
        keymap.of([
          { key: "Tab", run: acceptCompletion },
          ...closeBracketsKeymap,
          ...defaultKeymap,
          ...historyKeymap,
          ...searchKeymap,
          ...lintKeymap,
        ]),
        EditorView.contentAttributes.of({ "aria-label": `The ${this.kind} file`, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((one) => one.annotation(FROM_PAGE))) this.change?.(state.doc.toString());
        }),
      ],
    });
  }

  private marks(doc: Text, { faults, warnings }: Remarks): Diagnostic[] {
    const mark = (some: Fault[], severity: Diagnostic["severity"]): Diagnostic[] =>
      some
        .filter((fault) => isIn(this.kind, fault))
        .map((fault) => ({ ...span(doc, fault), severity, message: fault.cause }));
    return [...mark(faults, "error"), ...mark(warnings, "warning")];
  }
}

/** Whether a fault is in the YAML file itself, and not in a table or another file. */
export function isIn(kind: FileKind, { file }: Fault): boolean {
  return file === `${kind}.yaml`;
}

function span(doc: Text, { line, column }: Fault): { from: number; to: number } {
  const { from: start, to: end } = doc.line(Math.min(line ?? 1, doc.lines));
  const from = Math.min(start + (column ?? 1) - 1, end);
  return { from, to: from + (/^[^,:}\]#]*/.exec(doc.sliceString(from, end))?.[0].trimEnd().length ?? 0) };
}

/** The one stretch in which two texts differ, so that the cursor and the marks outside it stay. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}

declare global {
  interface HTMLElementTagNameMap {
    "code-editor": CodeEditor;
  }
}
