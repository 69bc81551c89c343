import type { Description, ReportedMeasure } from "../api/results";
import { GAIN, LOSS, NEUTRAL } from "../charts/palette";
import { inSentence, titled } from "../text/words";

/** What a study's measures are called, which way is better for each, and which of them are discounted. */

/** Whether the model has costs at all. If not, its `total_cost` is zero throughout and is not shown. */
export function isCostly({ measures }: Description): boolean {
  return measures.some(({ name, kind }) => kind === "cost" && name !== "total_cost");
}

export function measuresOf(study: Description, qalyValue: number | undefined): ReportedMeasure[] {
  const { measures, model, report } = study;
  // A QALY value typed for a study that has none brings net social value with it.
  const valued = report.qaly_value === null && qalyValue !== undefined && measures.some(({ name }) => name === "qalys");
  const social = {
    name: "net_social_value",
    label: "Net social value",
    unit: model.currency,
    kind: "formula",
  } as const;
  return [...measures, ...(valued ? [social] : [])]
    .filter(({ name }) => isCostly(study) || name !== "total_cost")
    .map((measure) => (measure.label === measure.name ? { ...measure, label: titled(measure.name) } : measure));
}

/** Undefined for a count or a formula that does not say: more treatments are neither good nor bad. */
export function betterOf({ name, kind, better }: ReportedMeasure): "lower" | "higher" | undefined {
  if (better) return better;
  if (kind === "cost" || name === "total_cost") return "lower";
  return kind === "health" || name === "net_social_value" ? "higher" : undefined;
}

/** Whether a change is for the better; undefined if there is none, or no way is better. */
export function isGain(measure: ReportedMeasure, change: number | null): boolean | undefined {
  const better = betterOf(measure);
  return better && change ? change > 0 === (better === "higher") : undefined;
}

export function colourOf(measure: ReportedMeasure, change: number | null): string {
  const gain = isGain(measure, change);
  return gain === undefined ? NEUTRAL : gain ? GAIN : LOSS;
}

/** "discounted at 3%" for a cost, but "not discounted" for a count. */
export function valuing({ name, kind }: ReportedMeasure, discounting: string): string {
  if (kind === "cost" || kind === "health" || name === "total_cost" || name === "net_social_value") return discounting;
  return kind === "formula" && discounting !== UNDISCOUNTED ? `any costs or health in it ${discounting}` : UNDISCOUNTED;
}

export const UNDISCOUNTED = "not discounted";

/** What a decision buys: "QALYs", or "DALYs averted". */
export function effectLabel(effect: ReportedMeasure): string {
  return betterOf(effect) === "lower" ? `${effect.label} averted` : effect.label;
}

/** "a QALY", "a DALY averted", "a unit of life-years". */
export function oneOf(effect: ReportedMeasure): string {
  const acronym = /^([QD]ALY)s$/i.exec(effect.name)?.[1]?.toUpperCase();
  const one = acronym ? `a ${acronym}` : `a unit of ${inSentence(effect.label)}`;
  return betterOf(effect) === "lower" ? `${one} averted` : one;
}
