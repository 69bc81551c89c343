import { ratesInWords } from "../../text/words";
import { percent, titled } from "../../text/words";
import { isList, isMapping, mapping, type Value } from "../draft/value";
import { Place } from "../draft/place";
import { choice, type Field, flag, list, number, several } from "../form/fields";
import type { Form } from "../form/form";
import { alone, keys, listed, only, part, type Shape, shapes } from "../form/groups";
import { asChoices } from "./choices";
import { FINANCING } from "./financing";
import type { Section } from "./section";

export const VALUATION: Field[] = [
  list("horizons", "Horizons (years)", (form, place) => inForce(form, place, form.model.report.horizons.join(", "))),
  number(
    "qaly_value",
    ({ model }) => `QALY value (${model.currency})`,
    (form, place) => inForce(form, place, String(form.model.report.qaly_value ?? "")),
  ),
  part("discount", "Discounting", shapes("Rates", discountShapes)),
];

const PER_PERSON = flag("per_person", "Also give figures for each person", false);

export const REPORT: Section = {
  key: "report",
  title: "Report",
  note: "The model's own settings apply where these are empty.",
  body: (form, place) => [
    keys(
      ...VALUATION,
      several("by", "Also break results down by", () => asChoices(breakdowns(form), titled)),
      ...FINANCING,
    )(form, place),
    PER_PERSON.show(form, Place.of(PER_PERSON.key)),
  ],
};

export const KEEP: Section = {
  key: "keep",
  title: "Storage",
  note: "Totals alone take less room, but give no results by year, and no other horizon or discount rate.",
  body: alone(choice("", "Keep of each run", [{ value: "totals", label: "Only its totals" }], "Every cycle")),
};

function breakdowns({ model }: Form): string[] {
  return model.dimensions
    .filter(
      ({ name, numeric }) =>
        name !== "payer" && !numeric && model.states.some((state) => state.dimensions.includes(name)),
    )
    .map(({ name }) => name);
}

/** Where the model has two rates the form starts with two, so that typing one does not replace the other. */
function discountShapes(form: Form, place: Place): Shape[] {
  const usual = (key: "costs" | "health"): string =>
    inForce(form, place, ratesInWords(form.model.report.discount[key]), key);
  const side = (key: "costs" | "health"): Field =>
    part(key, titled(key), shapes("Rates", rateShapes(form, usual(key))));
  const two = usual("costs") !== usual("health");
  const apart = {
    label: "Costs and health apart",
    fits: (value?: Value) => isMapping(value) || (two && value === undefined),
    body: only(side("costs"), side("health")),
  };
  return [{ ...apart, start: two ? undefined : mapping() }, ...rateShapes(form, two ? undefined : usual("costs"))];
}

/** Without a `usual` rate to fall back on, one rate starts from a value. */
function rateShapes({ model }: Form, usual?: string): Shape[] {
  const rate = percent(model.report.discount.costs[0]?.rate ?? 0);
  const next = ({ draft }: Form, place: Place): Value =>
    mapping({ from_year: String(draft.list(place).length * 10 + 1), rate });
  return [
    {
      label: "Changing over the years",
      fits: isList,
      start: [mapping({ from_year: "1", rate })],
      body: listed("rate", next, only(number("from_year", "From year"), number("rate", "Rate"))),
    },
    {
      label: "One rate",
      fits: () => true,
      start: usual ? undefined : rate,
      body: alone(number("", "Discount rate", usual)),
    },
  ];
}

/** What applies while a setting is empty: the model's own, or for a what-if the study's. */
function inForce({ draft }: Form, { path }: Place, inModel: string, side?: string): string {
  const inStudy = Place.of("report", path.at(-1) ?? "");
  const setting = side && isMapping(draft.get(inStudy)) ? inStudy.at(side) : inStudy;
  if (path[0] === "report" || draft.get(setting) === undefined) return inModel;
  return side && isList(draft.get(setting)) ? "the study's" : draft.listText(setting);
}
