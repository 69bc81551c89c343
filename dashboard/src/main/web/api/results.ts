import type { DiscountBand } from "../text/words";
import { bodyOf, json, type Query, request, route } from "./http";
import type { Measure, State } from "./models";

export type Cell = string | number | boolean | null;
export type Row = Record<string, Cell | undefined>;

/** A column that, with draws, comes with its interval. */
export type Estimate<Name extends string> = Record<Name, number | null> &
  Partial<Record<`${Name}_low` | `${Name}_high`, number | null>>;

export interface GridAxis {
  name: string;
  label: string;
  unit: string | null;
  size: number;
  values: (string | number | boolean)[];
  model_value: Cell;
  /** Where the results are held until the reader moves it. */
  opens_at: Cell;
  /** A lever moves every scenario but the baseline. */
  lever: boolean;
  /** Choices that are not of a kind with the rest, as the nation is among its states. */
  apart: string[];
}

export interface ReportedMeasure extends Measure {
  better?: "lower" | "higher" | null;
}

/** What a tornado or a threshold is about. For an ICER, `measure` is the cost. */
export interface Outcome {
  label: string;
  unit: string;
  kind: "value" | "delta" | "icer";
  scenario: string;
  payer: string;
  measure: string;
}

/** Moves part of a cost from one payer to another. An empty list stands for all. */
export interface Rule {
  from: string;
  to: string;
  kind: "share" | "above" | "fee";
  amount: number;
  of: string[];
  scenarios: string[];
  years: string[];
}

/** The most that a payer may spend beyond the baseline. Without a horizon it covers the report's. */
export interface Limit {
  name: string;
  payer: string;
  per_year: boolean;
  amount: number;
  horizon: number | null;
}

export interface BestPart {
  objective: string;
  for_each: string | null;
  limits: Limit[];
}

/** A payer that chooses some levers for itself. */
export interface Decider {
  payer: string;
  decides: string[];
  horizon: number | null;
  qaly_value: number;
}

/** What a study's results hold. */
export interface Description {
  id: string;
  name: string;
  description: string | null;
  runs: number;
  done: number;
  partial: boolean;
  model: {
    title: string;
    source: string;
    digest: string;
    currency: string;
    years: number;
    cycle_years: number;
    paired_cycles: boolean;
  };
  scenarios: string[];
  baseline: string;
  grid: GridAxis[];
  points: number;
  draws: number;
  /** The share of the draws that an interval spans. */
  interval: number;
  /** What a reader should know before trusting a verdict. */
  remarks: string[];
  keep: "cycles" | "totals";
  report: {
    horizons: number[];
    financing: Rule[];
    qaly_value: number | null;
    discount: Record<"costs" | "health", DiscountBand[]>;
  };
  payers: string[];
  payer_groups: { name: string; payers: string[] }[];
  by: { name: string; levels: string[] }[];
  states: State[];
  measures: ReportedMeasure[];
  /** The measure that costs are weighed against. */
  effect: string | null;
  outcome: Outcome | null;
  /** What some analyses say of themselves, under their keys in the study file. */
  analyses: { best?: BestPart; incentives?: { payers: Decider[] } };
  tables: string[];
  provenance: { study_digest: string; model_digest: string; seed: number | null };
}

export interface Table<R> {
  rows: R[];
  /** Whether some runs are left out. */
  partial: boolean;
}

export function resultsRoute(id: string, table?: string, query?: Query): string {
  return route(`results/${encodeURIComponent(id)}${table ? `/${table}` : ""}`, query);
}

export function describeResults(id: string, signal: AbortSignal): Promise<Description> {
  return json(resultsRoute(id), { signal });
}

export async function readTable<R>(id: string, table: string, query: Query, signal: AbortSignal): Promise<Table<R>> {
  const response = await request(resultsRoute(id, table, { ...query, format: "json" }), { signal });
  return { rows: await bodyOf<R[]>(response), partial: isPartial(response) };
}

export async function exportTable(id: string, table: string, query: Query, format: "csv" | "xlsx") {
  const response = await request(resultsRoute(id, table, { ...query, format }));
  return { content: await response.blob(), partial: isPartial(response) };
}

/** One HTML file that opens with no server. */
export async function exportReport(id: string, query: Query) {
  const response = await request(resultsRoute(id, "report", query));
  return { content: await response.blob(), partial: isPartial(response) };
}

function isPartial(response: Response): boolean {
  return response.headers.get("Spillover-Partial") === "true";
}

/** A grid parameter's cell. Its column is prefixed where the name is taken by another. */
export function gridCell(row: object, axis: GridAxis): string | number {
  const cells = row as Row;
  const cell = cells[`grid.${axis.name}`] ?? cells[axis.name];
  return typeof cell === "number" ? cell : String(cell);
}
