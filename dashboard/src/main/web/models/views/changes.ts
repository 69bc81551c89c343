import { structuredPatch } from "diff";
import type { Files } from "../../api/files";
import { decoded } from "../../editor/tables";

const LINES_AROUND = 2;
/** Comparing takes time in the square of the lines that differ. Past this many, a file is only said to differ. */
const MOST_CHANGED = 2000;

export interface ChangedLine {
  kind: "same" | "removed" | "added";
  /** In the newer file, or in the older for a line that was removed. */
  number: number;
  text: string;
}

export interface ChangedFile {
  name: string;
  fate: "Added" | "Removed" | "Changed";
  /** Each stretch of changes, with a few lines around it. Empty for a file that is not compared by line. */
  stretches: ChangedLine[][];
}

/** What differs between two versions of a model, file by file. */
export function changes(older: Files, newer: Files): ChangedFile[] {
  const main: ChangedFile[] =
    older.text === newer.text
      ? []
      : [{ name: "model.yaml", fate: "Changed", stretches: stretches(older.text, newer.text) }];
  const tables = [...new Set([...older.tables.keys(), ...newer.tables.keys()])]
    .sort()
    .flatMap((name): ChangedFile[] => {
      const [was, is] = [older.tables.get(name), newer.tables.get(name)];
      if (!was || !is) return [{ name, fate: was ? "Removed" : "Added", stretches: [] }];
      if (was.length === is.length && was.every((byte, index) => byte === is[index])) return [];
      return [{ name, fate: "Changed", stretches: /\.xlsx$/i.test(name) ? [] : stretches(decoded(was), decoded(is)) }];
    });
  return [...main, ...tables];
}

function stretches(older: string, newer: string): ChangedLine[][] {
  const [was = [], is = []] = [older, newer].map((text) => text.trimEnd().split(/\r\n?|\n/));
  const known = new Set(was);
  if (is.filter((line) => !known.has(line)).length + Math.abs(was.length - is.length) > MOST_CHANGED) return [];
  const { hunks } = structuredPatch("", "", `${was.join("\n")}\n`, `${is.join("\n")}\n`, "", "", {
    context: LINES_AROUND,
  });
  return hunks.map(({ oldStart, newStart, lines }) =>
    lines.map((line) => {
      const kind = line.startsWith("-") ? "removed" : line.startsWith("+") ? "added" : "same";
      const number = kind === "removed" ? oldStart : newStart;
      if (kind !== "added") oldStart++;
      if (kind !== "removed") newStart++;
      return { kind, number, text: line.slice(1) };
    }),
  );
}
