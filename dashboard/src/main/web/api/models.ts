import type { DiscountBand } from "../text/words";
import { asForm, type Files, storedFiles } from "./files";
import { type Fault, json, route } from "./http";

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
  /** Such as "test" or "calibration target"; null if nothing is published. */
  role: string | null;
  tolerance: string | null;
  source: string | null;
  note: string | null;
}

/** A part of a model's file, with every scalar as text. */
export type Written = string | Written[] | { [key: string]: Written };

export function entriesOf(part: Written | undefined): Record<string, Written> {
  return typeof part === "object" && !Array.isArray(part) ? part : {};
}

/** When it was saved, and by whom, is not known of an upload from before versions were recorded. */
export interface Version {
  name: string;
  number: number;
  digest: string;
  title: string;
  saved_at: string | null;
  saved_by: string | null;
}

export interface Model extends ModelListing {
  currency: string;
  /** Whether it can only be run one person at a time. */
  needs_individuals: boolean;
  timeline: { run_in_cycles: number; cycle_years: number; even: boolean; start_year: number | null; years: number };
  dimensions: { name: string; levels: string[]; numeric: boolean }[];
  payers: string[];
  states: (State & { dimensions: string[] })[];
  flows: Flow[];
  parameters: Parameter[];
  measures: Measure[];
  report: {
    horizons: number[];
    discount: Record<"costs" | "health", DiscountBand[]>;
    qaly_value: number | null;
    by: string[];
  };
  /** The keys of its file that no other field gives in full, with what it inherits. */
  written: Record<string, Written>;
  warnings: Fault[];
  examples: Example[];
  validation: { rows: ValidationRow[] } | null;
}

export function listModels(signal: AbortSignal): Promise<ModelListing[]> {
  return json(route("models"), { signal });
}

export function describeModel(nameOrDigest: string, signal?: AbortSignal): Promise<Model> {
  return json(modelRoute(nameOrDigest), { signal });
}

export function listVersions(nameOrDigest: string, signal: AbortSignal): Promise<Version[]> {
  return json(`${modelRoute(nameOrDigest)}/versions`, { signal });
}

export function modelFiles(nameOrDigest: string, signal: AbortSignal): Promise<Files> {
  return storedFiles(modelRoute(nameOrDigest), signal);
}

export function checkModel(files: Files, signal: AbortSignal): Promise<Model> {
  return json(route("models/check"), { method: "POST", body: asForm("model", files), signal });
}

/** Stores a model as the newest version of a name. */
export function saveModel(name: string, files: Files): Promise<ModelListing> {
  return json(route("models", { name }), { method: "POST", body: asForm("model", files) });
}

export function isDigest(reference: string): boolean {
  return /^[0-9a-f]{64}$/.test(reference);
}

function modelRoute(nameOrDigest: string): string {
  return route(`models/${encodeURIComponent(nameOrDigest)}`);
}
