import { isMap, parseDocument } from "yaml";
import type { Position, Suggestion } from "../../editor/completion";

/** The keys whose values are prose, in which no name is expected. */
const PROSE = /^(title|description|source|note|label|unit|currency)$/;

/** The names that a model file defines and that fit at a place in it. They come from its text, valid or not. */
export function modelNames(text: string, { path, key }: Position): Suggestion[] {
  const document = parseDocument(text, { schema: "failsafe" });
  const defined = (...sections: string[]): Suggestion[] =>
    sections.flatMap((section) => {
      const entries = document.get(section);
      return isMap(entries)
        ? entries.items.map((entry) => ({ label: String(entry.key), info: `From ${section}` }))
        : [];
    });
  const last = path.findLast((step) => typeof step === "string") ?? "";
  if (key) {
    if (/^(earns|transfers)$/.test(last)) return defined("measures");
    if (last === "set") return defined("dimensions");
    return /^(start|per_year|per_cycle|people)$/.test(last) ? defined("states", "groups") : [];
  }
  if (/^(by|strata|one_of)$/.test(last)) return defined("dimensions");
  if (
    !/^(formulas|start|setup|steps|measures)$/.test(String(path[0])) ||
    PROSE.test(last) ||
    /^(kind|counting)$/.test(last)
  )
    return [];
  return /^(from|to)$/.test(last) ? defined("states", "groups") : defined("parameters", "formulas", "dimensions");
}
