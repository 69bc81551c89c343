import { covers, inputText, parameterOf } from "../../models/inputs";
import type { Draft } from "../draft/draft";
import { Place } from "../draft/place";
import type { Surroundings } from "./form";

const SET = Place.of("set");

/**
 * The value that runs if a column says nothing of an input: the column's own broader entry, then `set`, then the model.
 * It is "varies" where the entries under the name differ, and names the table while that has not been read.
 */
export function inherited(
  draft: Draft,
  known: Pick<Surroundings, "model" | "tableValues">,
  column: Place,
  name: string,
): string {
  const parameter = parameterOf(known.model, name);
  const table = draft.scalar(SET);
  const narrowest = (place: Place, entry: string): string | undefined => {
    const [key] = draft
      .inputs(place)
      .filter((broad) => covers(broad, entry) && !(place.name === column.name && covers(name, broad)))
      .sort((one, other) => other.length - one.length);
    return key && draft.scalar(place.at(key));
  };
  if (!parameter) return "";
  const values = parameter.inputs
    .filter((input) => covers(name, input.name))
    .map((input) => {
      const beneath =
        table && !known.tableValues
          ? `as in ${table}`
          : inputText(parameter, { ...input, text: known.tableValues?.[input.name] ?? input.text });
      return narrowest(column, input.name) ?? narrowest(SET, input.name) ?? beneath;
    });
  return new Set(values).size > 1 ? "varies" : (values[0] ?? "");
}
