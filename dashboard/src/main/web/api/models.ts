import { json, route } from "./http";

export interface ModelListing {
  name: string;
  digest: string;
  title: string;
  description: string | null;
  source: string | null;
  bundled: boolean;
}

export interface State {
  name: string;
  label: string;
  absorbing: boolean;
}

export interface Flow {
  step: string;
  setup: boolean;
  label: string;
  from: string[];
  to: string | null;
  written: Record<string, string>;
}

export interface ValueRange {
  kind: "number" | "choice" | "switch";
  min: number | null;
  max: number | null;
  whole: boolean;
  choices: string[];
}

/** One entry of a parameter, under the name by which a study sets it. */
export interface Input {
  name: string;
  labels: string[];
  text: string;
  uncertainty: string | null;
}

export type Basis = "printed" | "corrected" | "assumed" | "calibrated";

export interface Parameter {
  name: string;
  label: string;
  unit: string | null;
  source: string | null;
  note: string | null;
  basis: Basis | null;
  lever: boolean;
  keys: string[];
  range: ValueRange;
  uncertainty: string | null;
  inputs: Input[];
}

export interface Measure {
  name: string;
  label: string;
  unit: string | null;
  kind: "cost" | "health" | "count" | "stock" | "formula" | "formula_by_year";
}

export interface Example {
  name: string;
  title: string;
  file: string;
}

/** `published` and `ours` are text where the source prints no number, as in "dominated". */
export interface ValidationRow {
  figure: string;
  unit: string | null;
  published: string | number | null;
  ours: string | number | null;
  difference: number | null;
  relative_difference: number | null;
  verdict: string;
  source: string | null;
  note: string | null;
}

export interface Model extends ModelListing {
  currency: string;
  timeline: { run_in_cycles: number; cycle_years: number; start_year: number | null; years: number };
  dimensions: { name: string; levels: string[]; numeric: boolean }[];
  payers: string[];
  states: (State & { dimensions: string[] })[];
  flows: Flow[];
  parameters: Parameter[];
  measures: Measure[];
  report: { horizons: number[]; discount: Record<"costs" | "health", { rate: number }[]>; qaly_value: number | null };
  examples: Example[];
  validation: { rows: ValidationRow[] } | null;
}

export function listModels(signal: AbortSignal): Promise<ModelListing[]> {
  return json(route("models"), { signal });
}

export function describeModel(nameOrDigest: string, signal?: AbortSignal): Promise<Model> {
  return json(route(`models/${encodeURIComponent(nameOrDigest)}`), { signal });
}
