import { inputLabel } from "../../models/inputs";
import type { Choice } from "../../shell/widgets";
import { Place } from "../draft/place";
import { mapping, type Value } from "../draft/value";
import { choice, number, several } from "../form/fields";
import type { Form } from "../form/form";
import { keys, listed, named, part } from "../form/groups";
import { asChoices, measures, payers } from "./choices";
import { LEVERS } from "./grid";
import type { Section } from "./section";
import { UNCERTAINTY } from "./uncertainty";

export const BEST: Section = {
  key: "best",
  title: "Best policy",
  note: "Ranks the policies by one measure, within the payers' budgets.",
  start: objective,
  body: keys(
    choice("maximise", "Maximise", measures, "Nothing"),
    choice("minimise", "Or minimise", measures, "Nothing"),
    choice("for_each", "One policy for each", axes("grid"), "No: one in all"),
    part(
      "within",
      "Budgets for the extra cost",
      listed(
        "budget",
        (form) => mapping({ payer: payers(form)[0]?.value }),
        keys(
          choice("payer", "Payer", payers, "All payers"),
          number("per_year", "In any one year"),
          number("total", "Or in all, discounted"),
          number("horizon", "Over (years)", "the longest"),
        ),
      ),
    ),
  ),
};

export const INCENTIVES: Section = {
  key: "incentives",
  title: "Incentives",
  note: "Lets each payer set its own levers, and finds where none would move.",
  needs: LEVERS,
  start: mapping(),
  body: named(
    "payer",
    mapping(),
    keys(
      number("horizon", "Its horizon (years)"),
      number("qaly_value", "Its QALY value", "0"),
      several("decides", "The levers that it sets", axes("levers")),
    ),
    ({ model }) => model.payers,
  ),
};

export const BUDGET_RISK: Section = {
  key: "budget_risk",
  title: "Budget risk",
  note: "How often, across the draws, a year's cost passes a limit.",
  needs: UNCERTAINTY,
  start: [mapping()],
  body: listed(
    "limit",
    mapping(),
    keys(
      choice("payer", "Payer", payers, "All payers"),
      number("above", "Cost above"),
      number("extra_above", "Or extra cost above"),
    ),
  ),
};

function axes(key: string): (form: Form) => Choice[] {
  return ({ draft, model }) => asChoices(draft.keys(Place.of(key)), (name) => inputLabel(model, name));
}

function objective({ model }: Form): Value {
  return mapping({ maximise: model.measures.find(({ kind }) => kind === "health")?.name });
}
