import type { Model } from "../api/models";
import type { Position, Suggestion } from "../editor/completion";
import { choicesOf, inputLabel, parameterOf } from "../models/inputs";
import type { Draft } from "./draft/draft";
import { Place } from "./draft/place";

/** The mappings of a study file whose keys are inputs. */
const BY_INPUT =
  /^(set|grid|levers|tornado|scenarios\/[^/]+|what_if\/[^/]+\/set|calibrate\/parameters|uncertainty\/distributions)$/;
const MOST_ENTRIES = 60;

/** The model's and the study's own names that fit at a place in a study file. */
export function studyNames(model: Model, draft: Draft, { path, key }: Position): Suggestion[] {
  const words = (labels: string[]): Suggestion[] => labels.map((label) => ({ label }));
  const inputs = (): Suggestion[] =>
    model.parameters
      .flatMap(({ name, keys, inputs: entries }) => [
        name,
        ...(keys.length ? entries.slice(0, MOST_ENTRIES) : []).map((entry) => entry.name),
      ])
      .map((label) => ({ label, info: inputLabel(model, label) }));
  if (key) return BY_INPUT.test(path.join("/")) ? inputs() : [];
  const last = path.findLast((step) => typeof step === "string") ?? "";
  const parameter = parameterOf(model, last);
  if (parameter) return words(choicesOf(parameter));
  if (last === "parameter") return inputs();
  if (last === "payer") return words(model.payers);
  if (["baseline", "scenario", "against"].includes(last)) return words(draft.keys(Place.of("scenarios")));
  return ["measure", "cost", "effect"].includes(last)
    ? model.measures.map(({ name, label }) => ({ label: name, info: label }))
    : [];
}
