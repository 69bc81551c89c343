import type { Model } from "../../api/models";
import { choicesOf, modelValue, parameterOf, written } from "../../models/inputs";
import { numberIn } from "../../text/words";
import type { Draft } from "../draft/draft";
import { Place } from "../draft/place";
import { isMapping, mapping, type Value } from "../draft/value";
import { list, number } from "../form/fields";
import type { Form } from "../form/form";
import { alone, byInput, only, type Shape, shapes } from "../form/groups";
import type { Section } from "./section";

const STEPS = 5;

export const GRID: Section = {
  key: "grid",
  title: "Grid",
  note: "Optional. Runs every scenario at every combination of these values. Two inputs give a heat map.",
  body: byInput(
    {
      prompt: "Sweep an input",
      add: (form, draft, place, input) => swept(draft, input, startingAxis(form, place)),
      remove: (draft, place, input) => {
        const rest = draft.without(place);
        return rest.get(shared(input)) === undefined && !rest.scalar(Place.of("set"))
          ? rest.switching(shared(input), "swept", "set")
          : rest;
      },
    },
    shapes("Try", axisShapes),
  ),
};

export const LEVERS: Section = {
  key: "levers",
  title: "Levers",
  note: "As a grid, but the baseline keeps its own values, so each result is the change from today's policy.",
  start: mapping(),
  body: byInput(
    { prompt: "Try a lever", add: (form, draft, place) => draft.with(place, startingAxis(form, place)) },
    shapes("Try", axisShapes),
  ),
};

function shared(input: string): Place {
  return Place.of("set", input);
}

/** An input in the grid may stand nowhere else, so its shared value waits until it leaves the grid. */
export function swept(draft: Draft, input: string, axis: Value): Draft {
  const rows = { ...draft.memory.rows, set: draft.memory.rows.set?.filter((name) => name !== input) ?? [] };
  return draft.remembering({ rows }).switching(shared(input), "set", "swept").with(Place.of("grid", input), axis);
}

export function startingAxis(form: Form, place: Place): Value {
  return axisShapes(form, place)[0]?.start ?? [];
}

export function axisShapes({ model }: Form, place: Place): Shape[] {
  const input = String(place.path.at(-1));
  const parameter = parameterOf(model, input);
  const values = { label: "A list", fits: () => true, body: alone(list("", "Its values")) };
  if (parameter && parameter.range.kind !== "number")
    return [
      { label: "Every choice", fits: (value) => value === "each", start: "each" },
      { ...values, start: choicesOf(parameter).slice(0, 2) },
    ];
  const [from, to] = span(model, input);
  const steps = parameter?.range.whole ? undefined : String(STEPS);
  const range = only(number("from", "From"), number("to", "Up to"), number("steps", "Steps", steps ? "" : "each one"));
  return [
    { label: "A range", fits: isMapping, start: mapping({ from, to, steps }), body: range },
    { ...values, start: [from, to] },
  ];
}

/** Something to edit: from half to one and a half times the model's value, within the input's bounds. */
export function span(model: Model, input: string): [string, string] {
  const parameter = parameterOf(model, input);
  if (!parameter) return ["", ""];
  if (parameter.range.kind !== "number") return [choicesOf(parameter)[0] ?? "", choicesOf(parameter).at(-1) ?? ""];
  const value = numberIn(modelValue(parameter, input));
  const { min, max, whole } = parameter.range;
  const reach = whole ? 2 : Math.abs(value) / 2;
  const end = (wish: number): string =>
    written(parameter, Number(Math.min(max ?? wish, Math.max(min ?? wish, wish)).toPrecision(10)));
  return value ? [end(value - reach), end(value + reach)] : [end(min ?? 0), end(max ?? 1)];
}
