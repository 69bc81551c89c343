import { mapping, type Value } from "../draft/value";
import { choice, type Field, list, number, several, word, when } from "../form/fields";
import type { Form } from "../form/form";
import { alone, keys, listed, named, part } from "../form/groups";
import { costs, scenarios, singlePayers } from "./choices";

const hasPayers = ({ model }: Form): boolean => model.payers.length > 0;

/** The report's keys that move costs between payers, and add payers up. */
export const FINANCING: Field[] = [
  when(
    hasPayers,
    part(
      "financing",
      "Financing: rules that move costs between payers, in order",
      listed(
        "rule",
        firstRule,
        keys(
          choice("from", "From", singlePayers),
          word("to", "To (any name)"),
          number("share", "This share"),
          number("above", "Or all above, a year"),
          number("fee", "Or all but a yearly fee"),
          list("years", "In years, such as 1-5", "all"),
          several("of", "Of these costs (all, if none is ticked)", costs),
          several("scenarios", "In these scenarios (all, if none is ticked)", scenarios),
        ),
      ),
    ),
  ),
  when(
    hasPayers,
    part("payer_groups", "Groups of payers", named("group", [], alone(several("", "Payers", singlePayers)))),
  ),
];

function firstRule({ model }: Form): Value {
  return mapping({ from: model.payers[0], to: "federal" });
}
