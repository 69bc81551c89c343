import type { View } from "../view";
import { acrossBreakdown, acrossGrid } from "./across";
import { answer } from "./answer";
import { byYear, netBenefit, people, socialValue } from "./over-time";
import { perPerson } from "./per-person";
import { scenarios, totals } from "./totals";

const PARTS = [
  answer,
  acrossGrid,
  netBenefit,
  socialValue,
  byYear,
  acrossBreakdown,
  people,
  totals,
  perPerson,
  scenarios,
];

export const overview: View = {
  name: "",
  label: "Overview",
  tables: ["summary"],
  controls: (lens) => [
    "scenario",
    "horizon",
    "discount",
    "interval",
    "financing",
    "grid",
    ...(lens.effect?.name === "qalys" ? (["qaly_value"] as const) : []),
  ],
  panels: (lens) => PARTS.map((part) => part(lens)),
};
