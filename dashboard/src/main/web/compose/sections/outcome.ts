import { titled } from "../../text/words";
import { Place } from "../draft/place";
import { mapping, type Value } from "../draft/value";
import { choice, type Field, number, when } from "../form/fields";
import type { Form } from "../form/form";
import { keys, only } from "../form/groups";
import { asChoices, baselineName, measures, payers, scenarioNames, scenarios } from "./choices";
import type { Section } from "./section";

const isIcer = ({ draft }: Form, figure: Place): boolean => draft.scalar(figure.at("measure")) === "icer";
const compares = (form: Form): boolean => scenarioNames(form).length > 1;

/** The keys that pick one figure from the results, for an outcome or a target. */
export const FIGURE: Field[] = [
  choice("measure", "Measure", (form) => [...measures(form), { value: "icer", label: "ICER" }]),
  when(isIcer, choice("cost", "Cost", measures, "Total cost, as usual")),
  when(isIcer, choice("effect", "Effect", measures, "QALYs, as usual")),
  when(isIcer, choice("better", "The effect is better", asChoices(["lower", "higher"], titled), "As the model says")),
  when(compares, choice("scenario", "Scenario", scenarios, "The only one it can be")),
  when(compares, choice("against", "Against", scenarios, "The baseline")),
  when((form) => payers(form).length > 1, choice("payer", "Payer", payers, "All payers")),
  { key: "where", show: levels },
  number("horizon", "Over (years)", "the longest"),
  number("year", "Or in year"),
];

export const OUTCOME: Section = {
  key: "outcome",
  title: "Outcome",
  note: "The one figure that the results open on, and that a tornado or a threshold studies.",
  start,
  body: keys(...FIGURE, choice("of", "Its", [{ value: "value", label: "Own value" }], "Change from the comparator")),
};

function start(form: Form): Value {
  const scenario = scenarioNames(form).findLast((name) => name !== baselineName(form));
  return mapping({ scenario, measure: measures(form)[0]?.value, of: scenario ? undefined : "value" });
}

/** A list for each dimension that the report is broken down by. */
function levels(form: Form, place: Place): unknown {
  const by = form.draft.list(Place.of("report", "by"));
  const names = new Set([...(by.length ? by : form.model.report.by), ...form.draft.keys(place)]);
  const of = (name: string): string[] => form.model.dimensions.find((one) => one.name === name)?.levels ?? [];
  return only(...[...names].map((name) => choice(name, titled(name), asChoices(of(name), titled), "All")))(form, place);
}
