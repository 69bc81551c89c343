import type { Model, Parameter } from "../../api/models";
import { covers, inputLabel, isShare, parameterOf, written } from "../../models/inputs";

/** A name in quotes, unless it is a suggestion to type; or one that no word of a sentence could be mistaken for. */
const NAME = /'([\w.]+)'(?!\?)|^\w+(?= must be )|(?<![\w.'])[a-z]\w*(?:[_.]\w+)+/gi;
const OUT_OF_RANGE = /^([\w.]+) must be (.*), but is (-?[\d.]+)\.$/;

/**
 * One of the server's messages, with the labels and the units that the form shows in place of the file's names.
 * `typed` is the value that it is about, as the file has it.
 */
export function inFormWords(cause: string, model: Model, typed = ""): string {
  const [, name = "", bounds = "", given = ""] = OUT_OF_RANGE.exec(cause) ?? [];
  const parameter = parameterOf(model, name);
  if (parameter) return `“${inputLabel(model, name)}” ${outOfRange(parameter, bounds, typed || given)}`;
  return cause.replace(NAME, (whole, quoted: string | undefined) => {
    const input = quoted ?? whole;
    const known = parameterOf(model, input)?.inputs.some((entry) => covers(input, entry.name));
    return known ? `“${inputLabel(model, input)}”` : whole;
  });
}

function outOfRange(parameter: Parameter, bounds: string, given: string): string {
  const { max } = parameter.range;
  const inUnits = isShare(parameter) ? bounds.replace(/-?\d[\d.]*/g, (end) => written(parameter, Number(end))) : bounds;
  const percentMeant = max !== null && max <= 1 && Number(given) > 1 && Number(given) / 100 <= max;
  return `must be ${inUnits}, but is ${given}.${percentMeant ? ` Did you mean ${given}%?` : ""}`;
}
