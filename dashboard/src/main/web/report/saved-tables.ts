import { Problem, type Query } from "../api/http";
import type { Description, Row } from "../api/results";

/** What `HtmlReport` in the module `core` puts in a report's file. */
export interface Saved {
  study: Description;
  /** What the report is about, as a page's address would say it. */
  settings: Record<string, string>;
  tables: SavedTable[];
}

/** The API's answer to one query. */
export interface SavedTable {
  name: string;
  query: Record<string, string[]>;
  rows?: Row[];
  /** Why the study has no such table at these settings. */
  refusal?: string;
}

/** The parameters that only keep some rows, in a table that has a column of their name. */
const FILTERS = ["scenario", "payer", "measure"];

/** The file holds it as JSON, gzipped and in Base64, so that no name in it can be taken for markup. */
export async function unpack(text: string): Promise<Saved> {
  const bytes = Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return (await new Response(json).json()) as Saved;
}

/** The rows that the server would give. A query that no saved table answers is refused, never guessed at. */
export function savedRows(tables: SavedTable[], name: string, query: Query): Row[] {
  const asked = Object.entries(query).flatMap(([key, value]) =>
    value === undefined ? [] : [{ key, values: [value].flat().map(String) }],
  );
  const table = tables.find((saved) => saved.name === name && answers(saved, asked));
  if (!table?.rows) {
    throw new Problem(400, "Not in this report", table?.refusal ?? `It has no table “${name}” for these choices.`);
  }
  const filters = asked.filter(({ key }) => FILTERS.includes(key));
  return table.rows.filter((row) =>
    filters.every(({ key, values }) => !(key in row) || values.includes(String(row[key]))),
  );
}

function answers({ query, rows = [] }: SavedTable, asked: { key: string; values: string[] }[]): boolean {
  const held = Object.keys(query).filter((key) => key.startsWith("grid.") && query[key]?.length === 1);
  return (
    held.every((axis) => asked.some(({ key }) => key === axis)) &&
    asked.every(({ key, values }) => {
      const saved = query[key];
      if (saved) return values.every((value) => saved.some((own) => own === value || Number(own) === Number(value)));
      return FILTERS.includes(key) && rows.slice(0, 1).every((row) => key in row);
    })
  );
}
