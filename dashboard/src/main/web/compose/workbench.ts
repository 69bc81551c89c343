import type { ReactiveControllerHost } from "lit";
import type { Tables } from "../api/files";
import { type Verdict, verdict } from "../api/http";
import { describeModel, type Model } from "../api/models";
import { type Checked, checkStudy, type StudyFiles } from "../api/studies";
import { pause } from "../editor/check-bar";
import { attached } from "../editor/tables";
import { Remote } from "../shell/remote";
import { randomId, Visit } from "../shell/visit";
import { Draft, type Memory } from "./draft/draft";
import { Editing } from "./draft/editing";
import { Place } from "./draft/place";
import { inline } from "./draft/value";

/** The very model that a copied study ran on, and the name by which its file asks for it. */
interface Pin {
  reference: string;
  digest: string;
}

interface Kept {
  text: string;
  memory: Memory;
  pin?: Pin;
}

/** All that will be submitted, what the server says of it, and its copy in the browser's history. */
export class Workbench {
  readonly editing: Editing;
  readonly model: Remote<Model>;
  readonly check: Remote<Verdict<Checked>>;
  /** What the table that `set` names holds. It is read alone, so that a fault elsewhere does not hide it. */
  private readonly setTable: Remote<Verdict<Checked>>;
  private readonly visit = new Visit<Kept>();
  private pin: Pin | undefined;
  private held: Tables;
  private tablesId = "";
  private roomForTables = true;
  private roomForText = true;
  private accepted: Checked | undefined;
  /** New with each change, so that a second try at one submission queues nothing twice. */
  submissionKey = "";

  constructor(
    private readonly host: ReactiveControllerHost,
    start: StudyFiles,
  ) {
    const kept = this.visit.work;
    const draft = Draft.read(start.text, kept?.memory);
    this.editing = new Editing(draft, () => this.changed());
    this.pin = kept ? kept.pin : start.model ? { reference: this.reference, digest: start.model } : undefined;
    this.held = start.tables;
    this.model = new Remote(host, () => {
      const key = this.pinned ?? this.reference;
      return key ? { key, ask: (signal) => describeModel(key, signal) } : undefined;
    });
    this.check = new Remote(host, () => ({ key: this.keyFor(this.draft.text), ask: (signal) => this.checked(signal) }));
    this.setTable = new Remote(host, () => {
      const table = this.draft.scalar(Place.of("set"));
      const text = `model: ${inline(this.reference)}\nset: ${inline(table)}\n`;
      return table
        ? { key: this.keyFor(text), ask: (signal) => verdict(checkStudy(this.filesWith(text), signal)) }
        : undefined;
    });
    this.tables = this.held;
  }

  get draft(): Draft {
    return this.editing.draft;
  }

  get reference(): string {
    return this.draft.scalar(Place.of("model"));
  }

  /** The digest that stands in for the file's `model`, until that is changed. */
  get pinned(): string | undefined {
    return this.pin?.reference === this.reference ? this.pin.digest : undefined;
  }

  unpin(): void {
    this.pin = undefined;
    this.changed();
  }

  get tables(): Tables {
    return this.held;
  }

  set tables(tables: Tables) {
    this.held = tables;
    this.tablesId = randomId();
    this.roomForTables = this.visit.keepTables(tables);
    this.changed();
  }

  get files(): StudyFiles {
    return this.filesWith(this.draft.text);
  }

  get isKept(): boolean {
    return this.roomForTables && this.roomForText;
  }

  get tableValues(): Record<string, string> | undefined {
    return this.draft.scalar(Place.of("set")) && !this.setTable.stale
      ? this.setTable.value?.accepted?.baseline_values
      : undefined;
  }

  /** As the server last listed them. */
  get scenarios(): string[] {
    return this.accepted?.scenarios ?? [];
  }

  private changed(): void {
    this.roomForText = this.visit.keep({ text: this.draft.text, memory: this.draft.memory, pin: this.pin });
    this.submissionKey = randomId();
    this.host.requestUpdate();
  }

  private keyFor(text: string): string {
    return JSON.stringify([text, this.tablesId, this.pinned]);
  }

  private filesWith(text: string): StudyFiles {
    return { ...attached({ text, tables: this.held }), model: this.pinned };
  }

  private async checked(signal: AbortSignal): Promise<Verdict<Checked>> {
    if (this.check.value) await pause(signal);
    const answer = await verdict(checkStudy(this.files, signal));
    this.accepted = answer.accepted ?? this.accepted;
    return answer;
  }
}
