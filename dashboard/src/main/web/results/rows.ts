import type { Query } from "../api/http";
import type { Cell, Estimate, Row } from "../api/results";
import type { Point } from "../charts/lines";
import { inputLabel } from "../text/words";
import type { Lens } from "./lens";

/** The rows of the tables that several views read. docs/reference/tables.md describes them. */

export type SummaryRow = Estimate<"cost" | "cost_delta" | "effect" | "effect_delta" | "net_social_value_delta"> & {
  scenario: string;
  payer: string;
  icer: number | null;
  verdict: "pays" | "saves" | "unchanged" | null;
};

export type TotalsRow = Estimate<"value" | "delta"> & { scenario: string; payer: string; measure: string };

export interface Dated {
  year: number;
  calendar_year?: number | null;
}

export type BenefitRow = Estimate<"net_benefit"> & Dated & { scenario: string; payer: string };

export interface BreakEvenRow {
  payer: string;
  year: number | null;
  probability?: number | null;
}

export interface SettingRow {
  scenario: string;
  parameter: string;
  value: Cell;
  model_value: Cell;
}

export interface Figure {
  value: number | null;
  low: number | null | undefined;
  high: number | null | undefined;
  /** The standard error from sampling people, in a study of individuals. */
  error?: number | null;
}

export function figure<Name extends string>(row: Estimate<NoInfer<Name>>, column: Name): Figure {
  const cells = row as Record<string, number | null | undefined>;
  return {
    value: cells[column] ?? null,
    low: cells[`${column}_low`],
    high: cells[`${column}_high`],
    error: cells[`${column}_se`],
  };
}

/** Each column of changes, and the total that it is a change in. */
const TOTALS = {
  delta: ["value", "people", "cost"],
  cumulative_delta: ["cumulative"],
  cost_delta: ["cost"],
  effect_delta: ["effect"],
};

/** Two sums of the same people in another order differ in their last digits. As in the server's verdicts, that is 0. */
export function withoutNoise(row: Row): Row {
  const noise = Object.entries(TOTALS).flatMap(([change, totals]) => {
    const total = Math.abs(Number(totals.map((name) => row[name]).find((cell) => typeof cell === "number")));
    return [change, `${change}_low`, `${change}_high`].filter(
      (name) => row[name] && Math.abs(Number(row[name])) <= 1e-13 * total,
    );
  });
  return noise.length ? { ...row, ...Object.fromEntries(noise.map((name) => [name, 0])) } : row;
}

/** Reads a further table of the same study. */
export type Read = <R>(table: string, query: Query) => Promise<R[]>;

/** What a tornado may move besides the model's inputs. */
const REPORT_SETTINGS = new Map([
  ["discount", "Discount rate"],
  ["cost_discount", "Discount rate for costs"],
  ["health_discount", "Discount rate for health"],
  ["horizon", "Horizon in years"],
  ["qaly_value", "Value of a QALY"],
]);

/** Looks up what the model calls an input: `price.SS` is "Price of a course (SS)". */
export async function inputLabels(lens: Lens, read: Read): Promise<(name: string) => string> {
  const inputs = await read<{ parameter: string; label: string }>("inputs", lens.query());
  const labels = new Map(inputs.map(({ parameter, label }) => [parameter.split(".")[0], label]));
  return (name) => {
    const [parameter = name] = name.split(".");
    return inputLabel(name, labels.get(parameter) ?? REPORT_SETTINGS.get(name) ?? name);
  };
}

export function point(x: number, { value, low, high }: Figure): Point {
  return { x, y: value, low, high };
}
