import { parameterOf } from "../../models/inputs";
import { Place } from "../draft/place";
import { mapping, type Value } from "../draft/value";
import { choice, flag, number, when, word } from "../form/fields";
import type { Form } from "../form/form";
import { type Body, byInput, keys, named, only, part, shapes } from "../form/groups";
import { baselineName, measures } from "./choices";
import { axisShapes, span, startingAxis } from "./grid";
import { FIGURE } from "./outcome";
import type { Section } from "./section";

const isBayesian = ({ draft }: Form): boolean => draft.scalar(Place.of("calibrate", "method")) === "bayesian";

const RANGE = only(number("from", "From"), number("to", "Up to"), when(isBayesian, word("prior", "Prior", "uniform")));

const bounds: Body = (form, place) => (isContinuous(form, place) ? RANGE : shapes("Try", axisShapes))(form, place);

const TARGET = keys(
  ...FIGURE,
  number("value", "Value"),
  number("delta", "Or change"),
  number("sd", "Standard deviation", (form) => (isBayesian(form) ? "" : "its size")),
  when(isBayesian, number("events", "Or events seen")),
  when(isBayesian, number("of", "Among (people)")),
  when(isBayesian, number("exposure", "Or in (person-years)")),
  flag("fit", "Fit to it (or hold it out, as a test)", true),
);

export const CALIBRATE: Section = {
  key: "calibrate",
  title: "Calibration",
  note: "Fits inputs so that the model comes near known figures.",
  start: (form) => mapping({ parameters: mapping(), targets: mapping({ "Target 1": firstTarget(form) }) }),
  body: keys(
    choice(
      "method",
      "Method",
      [{ value: "bayesian", label: "Bayesian: a posterior sample" }],
      "Least squares: one best fit",
    ),
    when((form) => !isBayesian(form), number("starts", "Starting points", "5")),
    when(isBayesian, number("samples", "Samples", "2000")),
    when(isBayesian, number("seed", "Seed", "1")),
    part(
      "parameters",
      "Inputs to fit",
      byInput(
        { prompt: "Fit an input", add: (form, draft, place) => draft.with(place, firstBounds(form, place)) },
        bounds,
      ),
    ),
    part("targets", "Targets", named("target", firstTarget, TARGET)),
  ),
};

function isContinuous({ model }: Form, { path }: Place): boolean {
  const range = parameterOf(model, String(path.at(-1)))?.range;
  return range?.kind === "number" && !range.whole;
}

function firstBounds(form: Form, place: Place): Value {
  const [from, to] = span(form.model, String(place.path.at(-1)));
  return isContinuous(form, place) ? mapping({ from, to }) : startingAxis(form, place);
}

function firstTarget(form: Form): Value {
  return mapping({ scenario: baselineName(form) || undefined, measure: measures(form)[0]?.value });
}
