import type { Input, Model, Parameter } from "../api/models";
import { plain, titled } from "../text/words";

/** A lever with more entries than this is a table, and waits to be asked for. */
const MOST_ENTRIES = 8;
/** A lever with more choices than this picks the setting, such as the state, and is shared by all scenarios. */
const MOST_POLICY_CHOICES = 12;

/** The parameter that a name such as `treat_from.private` belongs to. */
export function parameterOf(model: Model, name: string): Parameter | undefined {
  return model.parameters.find((parameter) => covers(parameter.name, name));
}

/** Whether setting `broad` sets `name` too. */
export function covers(broad: string, name: string): boolean {
  return name === broad || name.startsWith(`${broad}.`);
}

/** "Medicaid" for `treat_from.medicaid`. */
export function entryLabel(parameter: Parameter, name: string): string {
  if (name === parameter.name) return "All entries";
  const input = parameter.inputs.find((candidate) => candidate.name === name);
  return (input?.labels ?? name.slice(parameter.name.length + 1).split(".")).map(titled).join(", ");
}

/** The model's own value; empty if the entries under the name differ. */
export function modelValue(parameter: Parameter, name: string): string {
  const values = new Set(
    parameter.inputs.filter((input) => covers(name, input.name)).map((input) => inputText(parameter, input)),
  );
  return values.size === 1 ? ([...values][0] ?? "") : "";
}

export function isShare({ unit }: Parameter): boolean {
  return unit?.startsWith("share") ?? false;
}

/** A value as the form writes it: a share as a percentage, which a study file reads too. */
export function written(parameter: Parameter, value: number): string {
  return isShare(parameter) ? `${Number((value * 100).toPrecision(12))}%` : String(value);
}

export function inputText(parameter: Parameter, { text }: Input): string {
  return parameter.range.kind === "number" && isFinite(Number(text)) ? written(parameter, Number(text)) : text;
}

export function choicesOf({ range }: Parameter): string[] {
  return range.kind === "switch" ? ["false", "true"] : range.choices;
}

/** "share a year, 0% to 100%". */
export function rangeNote(parameter: Parameter): string {
  const { kind, min, max, whole } = parameter.range;
  const show = (value: number): string => (isShare(parameter) ? written(parameter, value) : plain(value));
  const bounds =
    min === null
      ? max === null
        ? ""
        : `at most ${show(max)}`
      : max === null
        ? `${show(min)} or more`
        : `${show(min)} to ${show(max)}`;
  return kind === "number" ? [parameter.unit, bounds, whole ? "whole numbers" : ""].filter(Boolean).join(", ") : "";
}

/** The inputs that a fresh form offers: the model's levers, or the first few parameters if it names none. */
export function leadingInputs(model: Model): { shared: string[]; policy: string[] } {
  const small = model.parameters.filter((parameter) => parameter.inputs.length <= MOST_ENTRIES);
  const levers = small.filter((parameter) => parameter.lever);
  const offered = levers.length ? levers : small.slice(0, 6);
  const isSetting = (parameter: Parameter): boolean => parameter.range.choices.length > MOST_POLICY_CHOICES;
  const names = (parameters: Parameter[]): string[] =>
    parameters.flatMap(({ inputs }) => inputs.map(({ name }) => name));
  return {
    shared: names(offered.filter(isSetting)),
    policy: names(offered.filter((parameter) => !isSetting(parameter))),
  };
}

/** "First stage treated, Medicaid" for `treat_from.medicaid`. */
export function inputLabel(model: Model, name: string): string {
  const parameter = parameterOf(model, name);
  if (!parameter) return name;
  return name === parameter.name ? parameter.label : `${parameter.label}, ${entryLabel(parameter, name)}`;
}
