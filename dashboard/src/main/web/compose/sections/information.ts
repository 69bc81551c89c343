import { inputLabel } from "../../models/inputs";
import type { Choice } from "../../shell/widgets";
import { Place } from "../draft/place";
import { mapping } from "../draft/value";
import { choice, list, number, several, word } from "../form/fields";
import type { Form } from "../form/form";
import { alone, keys, listed, named, part } from "../form/groups";
import { asChoices, scenarios } from "./choices";
import type { Section } from "./section";
import { UNCERTAINTY } from "./uncertainty";

const OBSERVATION = keys(
  word("normal", "Values of (input or formula)"),
  number("sd", "With standard deviation"),
  word("binomial", "Or events with the probability"),
  choice("scenario", "In scenario", scenarios, "Any"),
);

const TRIAL = keys(
  list("sizes", "Sizes"),
  number("arms", "Arms", "1"),
  number("delay", "Years until its result", "0"),
  part("observes", "What it observes", listed("observation", mapping(), OBSERVATION)),
  part("cost", "What it costs", keys(number("fixed", "Fixed"), number("per_participant", "For each participant"))),
);

const POPULATION = keys(
  number("per_year", "People a year"),
  number("years", "For (years)"),
  number("in_model", "People in the model"),
  number("discount", "Discount rate"),
);

export const INFORMATION: Section = {
  key: "information",
  title: "Value of information",
  note: "What it would be worth to know some inputs, or to run a trial.",
  needs: UNCERTAINTY,
  start: mapping(),
  body: keys(
    part(
      "groups",
      "Groups of inputs, learnt together",
      named("group", [], alone(several("", "Inputs", uncertainInputs))),
    ),
    part("population", "Who would benefit, for a trial's net gain", POPULATION),
    part(
      "trials",
      "Trials",
      named(
        "trial",
        (form) => mapping({ sizes: ["50", "200"], observes: [mapping({ normal: uncertainInputs(form)[0]?.value })] }),
        TRIAL,
      ),
    ),
  ),
};

function uncertainInputs({ model, draft }: Form): Choice[] {
  const stated = model.parameters.filter(
    ({ uncertainty, inputs }) => uncertainty ?? inputs.some((input) => input.uncertainty),
  );
  return asChoices(
    [...stated.map(({ name }) => name), ...draft.keys(Place.of("uncertainty", "distributions"))],
    (name) => inputLabel(model, name),
  );
}
