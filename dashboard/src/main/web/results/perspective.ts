import type { Plane } from "../charts/scatter";
import { payerLabel } from "../text/words";
import type { Lens } from "./lens";

/** Whose costs and health a decision analysis counts. One setting serves them all. */
export function perspective(lens: Lens) {
  const { value, control } = lens.choice("perspective", "Perspective", lens.payerChoices);
  const whose = lens.payers.length ? `${payerLabel(value)}, ` : "";
  return {
    control,
    query: { payer: value, horizon: lens.horizon },
    note: `${whose}${lens.span}, ${lens.discounting}. ${lens.holding()}`,
  };
}

/** The axes of the cost-effectiveness plane. */
export function planeOf(lens: Lens, phrase = (label: string) => label): Plane {
  const effect = lens.measure(lens.effect?.name ?? "");
  return {
    effect: { label: phrase(effect.label), unit: lens.unit(effect.name) },
    cost: { label: phrase("Total cost"), unit: lens.money },
  };
}
