import type { Model } from "../../api/models";
import { choicesOf, inputLabel, parameterOf } from "../../models/inputs";
import type { Choice } from "../../shell/widgets";
import { mapping, type Value } from "../draft/value";
import { choice, number } from "../form/fields";
import type { Form } from "../form/form";
import { byInput, keys, only, shapes } from "../form/groups";
import { asChoices } from "./choices";
import { span } from "./grid";
import { OUTCOME } from "./outcome";
import type { Section } from "./section";

/** A parameter with more entries than this is offered whole. */
const MOST_ENTRIES = 12;

const REPORT_SETTINGS = [
  { value: "discount", label: "Discount rate" },
  { value: "cost_discount", label: "Discount rate for costs" },
  { value: "health_discount", label: "Discount rate for health" },
  { value: "horizon", label: "Horizon (years)" },
  { value: "qaly_value", label: "QALY value" },
];

export const TORNADO: Section = {
  key: "tornado",
  title: "Tornado",
  note: "Moves one input at a time between a low and a high value.",
  needs: OUTCOME,
  start: mapping(),
  body: shapes("Inputs", [
    { label: "Every uncertain one", fits: (value) => value === "all", start: "all" },
    {
      label: "Those listed",
      fits: () => true,
      start: mapping(),
      body: byInput(
        {
          prompt: "Move an input",
          others: REPORT_SETTINGS,
          add: ({ model }, draft, place, input) => draft.with(place, ends(model, input)),
        },
        only(number(0, "Low"), number(1, "High")),
      ),
    },
  ]),
};

export const THRESHOLD: Section = {
  key: "threshold",
  title: "Threshold",
  note: "Finds the value of an input at which the outcome meets a target.",
  needs: OUTCOME,
  start: firstSearch,
  body: keys(
    choice("parameter", "Input", numericInputs),
    number("from", "From"),
    number("to", "Up to"),
    number("target", "Target", "0"),
  ),
};

function ends(model: Model, name: string): Value {
  if (parameterOf(model, name)) return span(model, name);
  if (name === "horizon") return [Math.ceil(model.timeline.years / 2), model.timeline.years].map(String);
  return name === "qaly_value" ? ["50000", "150000"] : ["0%", "5%"];
}

function numericInputs({ model }: Form): Choice[] {
  const names = model.parameters
    .filter((parameter) => !choicesOf(parameter).length && !parameter.range.whole)
    .toSorted((one, other) => Number(other.lever) - Number(one.lever))
    .flatMap(({ name, inputs }) => [name, ...(inputs.length > MOST_ENTRIES ? [] : inputs.map((input) => input.name))]);
  return asChoices(names, (name) => inputLabel(model, name));
}

function firstSearch(form: Form): Value {
  const parameter = numericInputs(form)[0]?.value ?? "";
  const [from, to] = span(form.model, parameter);
  return mapping({ parameter, from, to });
}
