import type { Plane } from "../charts/scatter";
import { changeIn, payerLabel } from "../text/words";
import type { Lens } from "./lens";
import { betterOf, effectLabel } from "./measures";

/** Whose costs and health a decision analysis counts. One setting serves them all. */
export function perspective(lens: Lens) {
  const { value } = lens.perspective;
  const whose = lens.payers.length ? `${payerLabel(value)}, ` : "";
  return {
    query: { payer: value, horizon: lens.horizon },
    note: `${whose}${lens.span}, ${lens.discounting}. ${lens.holding()}`,
  };
}

/** The scale of a chart over what health is worth, with a guide at the value in force. */
export function qalyValues({ money, oneEffect, qalyValue }: Lens) {
  const heading = (value: number): string => `At ${money.long(value)} ${oneEffect}`;
  return {
    x: { name: money.heading(`Value of ${oneEffect}`), tick: money.tick, heading },
    guides: qalyValue ? [{ x: qalyValue, label: money.tick(qalyValue) }] : [],
    // Without steps, a value that the reader has typed would be the only one.
    steps: { qaly_steps: 40 },
  };
}

/** The axes of the cost-effectiveness plane. To the right is always better. */
export function planeOf(lens: Lens, column: "value" | "delta"): Plane {
  const effect = lens.measure(lens.effect?.name ?? "");
  const phrase = column === "delta" ? changeIn : (label: string) => label;
  return {
    x: {
      label: betterOf(effect) === "lower" ? effectLabel(effect) : phrase(effect.label),
      unit: lens.unit(effect.name),
    },
    y: { label: phrase("Total cost"), unit: lens.money },
  };
}
