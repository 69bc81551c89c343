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

/** The axes of the cost-effectiveness plane. To the right is always better. */
export function planeOf(lens: Lens, column: "value" | "delta"): Plane {
  const effect = lens.measure(lens.effect?.name ?? "");
  const phrase = column === "delta" ? changeIn : (label: string) => label;
  return {
    effect: {
      label: betterOf(effect) === "lower" ? effectLabel(effect) : phrase(effect.label),
      unit: lens.unit(effect.name),
    },
    cost: { label: phrase("Total cost"), unit: lens.money },
  };
}
