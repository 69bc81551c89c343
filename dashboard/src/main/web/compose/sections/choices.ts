import type { Choice } from "../../shell/widgets";
import { payerLabel, titled } from "../../text/words";
import { Place } from "../draft/place";
import type { Form } from "../form/form";

/** What the lists of the form offer, from the model and from the rest of the study. */

export function asChoices(names: string[], label = (name: string): string => name): Choice[] {
  return [...new Set(names)].map((value) => ({ value, label: label(value) }));
}

export function scenarioNames({ draft, known }: Form): string[] {
  const place = Place.of("scenarios");
  // Levers with no scenario to apply to get one from the server.
  const implied = draft.keys(Place.of("levers")).length > 0 && draft.keys(place).length < 2;
  return draft.scalar(place) || implied ? known.scenarios : draft.keys(place);
}

export function baselineName(form: Form): string {
  return form.draft.scalar(Place.of("baseline")) || (scenarioNames(form)[0] ?? "");
}

export function scenarios(form: Form): Choice[] {
  return asChoices(scenarioNames(form));
}

/** The model's payers, and those that the financing rules bring in. */
export function singlePayers({ model, draft }: Form): Choice[] {
  const rules = Place.of("report", "financing");
  const brought = draft.list(rules).map((_, index) => draft.scalar(rules.at(index, "to")));
  return asChoices([...model.payers, ...brought.filter(Boolean)], payerLabel);
}

export function payers(form: Form): Choice[] {
  return [...singlePayers(form), ...asChoices(form.draft.keys(Place.of("report", "payer_groups")), payerLabel)];
}

export function costs({ model }: Form): Choice[] {
  return model.measures.filter(({ kind }) => kind === "cost").map(({ name, label }) => ({ value: name, label }));
}

export function measures({ model, draft }: Form): Choice[] {
  const costed = model.measures.some(({ kind }) => kind === "cost");
  const priced = model.report.qaly_value !== null || draft.scalar(Place.of("report", "qaly_value")) !== "";
  const social = priced && model.measures.some(({ name }) => name === "qalys");
  return [
    ...asChoices([...(costed ? ["total_cost"] : []), ...(social ? ["net_social_value"] : [])], titled),
    ...model.measures.map(({ name, label }) => ({ value: name, label })),
  ];
}

export function tables({ known }: Form): Choice[] {
  return asChoices(known.tables);
}
