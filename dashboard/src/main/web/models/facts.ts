import type { Model } from "../api/models";
import { counted } from "../text/words";
import { afterTree } from "./drawing/tree-layout";

/** A model's size, in a few short phrases. */
export function facts(model: Model): string[] {
  const { parameters, payers, written } = model;
  const later = afterTree(model);
  return [
    ...(written.tree ? ["a decision tree"] : []),
    ...(later ? [...timeFacts(later), counted(later.states.length, "state")] : []),
    counted(parameters.length, "parameter"),
    ...(payers.length > 1 ? [counted(payers.length, "payer")] : []),
  ];
}

function timeFacts({ timeline }: Model): string[] {
  const lengths = [
    ["year", 1],
    ["month", 12],
    ["week", 52],
    ["day", 365],
  ] as const;
  const [unit, aYear] =
    lengths.find(([, times]) => Number.isInteger(Number((timeline.cycle_years * times).toFixed(6)))) ?? lengths[0];
  return [
    ...(timeline.start_year === null ? [] : [`starts in ${timeline.start_year}`]),
    counted(timeline.years, "year") + (timeline.run_in_cycles ? " after a run-in" : ""),
    `cycles of ${counted(Number((timeline.cycle_years * aYear).toFixed(6)), unit)}${timeline.even ? "" : " at first"}`,
  ];
}
