import { html, nothing } from "lit";
import { mapping } from "../draft/value";
import { type Body, keys, named, part } from "../form/groups";
import { matrixRows, rowPicker } from "../form/matrix";
import { VALUATION } from "./report";
import { typedOrTable } from "./scenarios";
import type { Section } from "./section";

const values: Body = (form, place) =>
  html`<table class="matrix single">
      ${matrixRows(form, { section: place.name, offered: [], columns: [{ label: "every scenario", place }] })}
    </table>
    ${rowPicker(form, place.name, "Change an input")}`;

export const WHAT_IF: Section = {
  key: "what_if",
  title: "What-ifs",
  note: "Repeats the comparison under other assumptions, one set at a time.",
  start: mapping({ "What-if 1": mapping() }),
  body: named(
    "what-if",
    mapping(),
    keys(
      part(
        "set",
        "Inputs",
        typedOrTable(values, () => nothing),
      ),
      part("report", "Report", keys(...VALUATION)),
    ),
  ),
};
