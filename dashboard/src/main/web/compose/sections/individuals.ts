import { mapping } from "../draft/value";
import { number } from "../form/fields";
import { keys } from "../form/groups";
import type { Section } from "./section";

export const FIRST_PEOPLE = mapping({ people: "10000", seed: "1" });

export const INDIVIDUALS: Section = {
  key: "individuals",
  title: "Individuals",
  note: "Runs the model one person at a time, and gives the standard errors of doing so.",
  start: FIRST_PEOPLE,
  body: keys(
    number("people", "People"),
    number("seed", "Seed", "1"),
    number("populations", "Populations, if people interact"),
  ),
};
