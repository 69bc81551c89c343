import type { TemplateResult } from "lit";
import type { Description, GridAxis } from "../../../main/web/api/results";
import { Lens } from "../../../main/web/results/lens";

/** A small study to look at, and ways to read what a view makes of it. */

const AT_3 = [{ from_year: 1, rate: 0.03 }];

export const STUDY: Description = {
  id: "s",
  name: "Wider coverage",
  description: null,
  runs: 2,
  done: 2,
  partial: false,
  model: { title: "Model", source: "", digest: "m", currency: "$", years: 25, cycle_years: 1, paired_cycles: false },
  scenarios: ["Now", "Wider"],
  baseline: "Now",
  grid: [],
  points: 1,
  draws: 0,
  interval: 0.95,
  remarks: [],
  keep: "cycles",
  report: { horizons: [10, 20], financing: [], qaly_value: null, discount: { costs: AT_3, health: AT_3 } },
  payers: ["private", "medicare"],
  payer_groups: [],
  by: [],
  states: [],
  measures: [
    { name: "care", label: "Care", unit: "$", kind: "cost" },
    { name: "qalys", label: "QALYs", unit: "QALYs", kind: "health" },
    { name: "dalys", label: "DALYs", unit: "DALYs", kind: "health", better: "lower" },
    { name: "deaths", label: "Deaths", unit: "people", kind: "count", better: "lower" },
    { name: "treated", label: "Treated", unit: "people", kind: "count" },
    { name: "total_cost", label: "Total cost", unit: "$", kind: "cost" },
  ],
  effect: "qalys",
  outcome: null,
  analyses: {},
  tables: ["summary", "totals", "frontier", "provenance"],
  provenance: { study_digest: "s", model_digest: "m", seed: null },
};

export function lensOn(changes: Partial<Description> = {}, address = "", saved = false): Lens {
  const unused = (): never => {
    throw new Error("Nothing is read or changed here");
  };
  const source = { read: unused, adjust: unused, revision: 0, running: false, saved };
  return new Lens({ ...STUDY, ...changes }, new URLSearchParams(address), source);
}

export function axis(name: string, label: string, values: (string | number)[]): GridAxis {
  const first = values[0] ?? null;
  return {
    name,
    label,
    unit: null,
    size: values.length,
    values,
    model_value: first,
    opens_at: first,
    lever: false,
    apart: [],
  };
}

/** The words of a template, without its tags. */
export function words(content: unknown): string {
  const flat = (part: unknown): string => {
    if (Array.isArray(part)) return part.map(flat).join("");
    if (typeof part === "string" || typeof part === "number") return String(part);
    if (typeof part !== "object" || !part) return "";
    const { strings, values } = part as TemplateResult;
    return strings.map((text, index) => text + flat(values[index])).join("");
  };
  return flat(content)
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();
}
