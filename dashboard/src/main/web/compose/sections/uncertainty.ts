import { Allowed } from "../../editor/schema";
import { mapping, type Value } from "../draft/value";
import { choice, flag, number, text } from "../form/fields";
import type { Form } from "../form/form";
import { alone, byInput, keys, part } from "../form/groups";
import { tables } from "./choices";
import type { Section } from "./section";

export const UNCERTAINTY: Section = {
  key: "uncertainty",
  title: "Uncertainty",
  note: "Repeats every run with random draws, for intervals.",
  start,
  body: keys(
    number("draws", "Draws"),
    number("seed", "Seed", "1"),
    number("interval", "Intervals span", "95%"),
    choice("from", "Draw whole rows of a table", tables, ({ known }) =>
      known.tables.length ? "No" : "Upload one first",
    ),
    flag("parameters", "Draw the uncertain inputs", true),
    flag("chance", "Move whole people by chance", false),
    part(
      "distributions",
      "Distributions that add to the model's, or replace them",
      byInput(
        {
          prompt: "Give an input a distribution",
          add: (_, draft, place) => draft.with(place, "triangular(within: 20%)"),
        },
        alone(text("", "Distribution", Allowed.at("model", ["parameters", "any", "uncertainty"]).examples[0])),
      ),
    ),
  ),
};

/** A model with no uncertain input can only vary by chance. */
function start({ model }: Form): Value {
  const uncertain = model.parameters.some(
    ({ uncertainty, inputs }) => uncertainty ?? inputs.some((input) => input.uncertainty),
  );
  return mapping({ draws: "200", seed: "1", ...(uncertain ? {} : { parameters: "false", chance: "true" }) });
}
