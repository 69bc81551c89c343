import type { Query } from "../api/http";
import { readTable, type Row, type Table } from "../api/results";
import { adjust, type Settings } from "../shell/router";

/** Where a page's figures come from: the server, or the file of a saved report. */
export interface Source {
  read(table: string, query: Query, signal: AbortSignal): Promise<Table<Row>>;
  /** Changes what the reader has chosen to see. */
  adjust(settings: Settings): void;
  /** Changes when more runs are stored. */
  revision: number;
  /** Whether more runs are on their way. */
  running: boolean;
  /** Whether it is a saved report, which can answer only what was asked when it was made. */
  saved: boolean;
}

export function server(id: string, revision: number, running: boolean): Source {
  return {
    read: (table, query, signal) => readTable(id, table, query, signal),
    adjust,
    revision,
    running,
    saved: false,
  };
}
