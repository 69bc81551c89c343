import type { Draft } from "./draft";

export type Write = (draft: Draft, text: string) => Draft;

const MOST_UNDONE = 100;
const FILE = Symbol("The editor of the whole file");

/**
 * A draft over time. Every keystroke counts at once, and is applied to the draft as it was when the typing began. So
 * what a field passes through on the way, such as being empty or having another's name, leaves no trace.
 */
export class Editing {
  private past: Draft[] = [];
  private typing: { field: unknown; base: Draft; write: Write } | undefined;

  constructor(
    private current: Draft,
    private readonly changed: () => void,
  ) {}

  get draft(): Draft {
    return this.current;
  }

  /** What was on screen when the typing began must stay there, or the next keys would land elsewhere. */
  get beforeTyping(): Draft {
    return this.typing && this.typing.field !== FILE ? this.typing.base : this.current;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  change(edit: (draft: Draft) => Draft): void {
    this.type(undefined, "", edit);
    this.leave();
  }

  type(field: unknown, text: string, write: Write): void {
    if (!this.typing || this.typing.field !== field) {
      this.typing = { field, base: this.current, write };
      this.past = [...this.past, this.current].slice(-MOST_UNDONE);
    }
    this.current = this.typing.write(this.typing.base, text);
    this.changed();
  }

  retype(file: string): void {
    this.type(FILE, file, (draft, text) => draft.retyped(text));
  }

  isTypingIn(field: unknown): boolean {
    return this.typing !== undefined && this.typing.field === field;
  }

  leave(): void {
    this.typing = undefined;
  }

  undo(): void {
    this.leave();
    this.current = this.past.pop() ?? this.current;
    this.changed();
  }
}
