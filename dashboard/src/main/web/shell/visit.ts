import type { Files, Tables } from "../api/files";

interface Entry {
  id?: string;
  tables?: Tables;
  /** What the page that led here handed over. */
  text?: string;
}

function entry(): Entry {
  return (history.state as Entry | null) ?? {};
}

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/**
 * One entry of the browser's history, and the unsaved work that belongs to it. Both stores are written at once, with no
 * wait, so a reload or a step back finds the last keystroke. They end with the tab.
 */
export class Visit<T extends { text: string }> {
  readonly id = Visit.currentId();

  static currentId(): string {
    const id = entry().id ?? randomId();
    if (id !== entry().id) history.replaceState({ ...entry(), id }, "");
    return id;
  }

  /** The files as this entry last had them, or as they were handed to it. Undefined on a first visit by a link. */
  get files(): Files | undefined {
    const text = this.work?.text ?? entry().text;
    return text === undefined ? undefined : { text, tables: entry().tables ?? new Map() };
  }

  get work(): T | undefined {
    return (JSON.parse(sessionStorage.getItem(this.id) ?? "null") as T | null) ?? undefined;
  }

  /** Whether there was room. If not, nothing older is left to pass for the work. */
  keep(work: T): boolean {
    try {
      sessionStorage.setItem(this.id, JSON.stringify(work));
      return true;
    } catch {
      sessionStorage.removeItem(this.id);
      return false;
    }
  }

  keepTables(tables: Tables): boolean {
    if (entry().id !== this.id) return false;
    try {
      history.replaceState({ ...entry(), tables }, "");
      return true;
    } catch {
      history.replaceState({ ...entry(), tables: new Map() }, "");
      return false;
    }
  }
}
