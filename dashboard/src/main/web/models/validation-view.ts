import { html, nothing, type TemplateResult } from "lit";
import type { Model, ValidationRow } from "../api/models";
import { empty } from "../shell/notices";
import { badge, type Column, columnsTable } from "../shell/widgets";
import { Unit } from "../text/unit";
import { percentChange, plain, titled } from "../text/words";

const TONES = new Map<string, "good" | "busy" | "bad">([
  ["agrees", "good"],
  ["calibration target", "busy"],
  ["does not reproduce", "bad"],
]);

/** The model's results beside the published ones, those that do not reproduce included. */
export function validationView({ validation, currency }: Model): TemplateResult {
  const rows = validation?.rows ?? [];
  if (!rows.length)
    return empty(
      "No published figures",
      "This model has none to be set beside. Check its inputs and flows against your own sources.",
    );
  const verdicts = [...new Set(rows.map((row) => row.verdict))];
  return html`<section class="card">
    <header>
      <div>
        <h2>Beside the published figures</h2>
        <p class="note">
          Recorded values, which <code>./spillover validate</code> checks. A calibration target was fitted, so its match
          proves nothing.
        </p>
      </div>
      <div class="fields">
        ${verdicts.map((verdict) => verdictBadge(verdict, `: ${rows.filter((row) => row.verdict === verdict).length}`))}
      </div>
    </header>
    ${columnsTable("Validation", rows, columns(currency))}
  </section>`;
}

function verdictBadge(verdict: string, suffix = ""): TemplateResult {
  return badge(titled(verdict) + suffix, TONES.get(verdict) ?? "plain");
}

/** A range comes as text in full precision, such as "at most 0.2", and its ends are written as other amounts are. */
function written(value: string | number | null, { unit }: ValidationRow, currency: string): string {
  const amount = (number: number | null): string =>
    unit === "year" ? plain(number ?? "–") : Unit.of(unit, currency).short(number);
  if (typeof value !== "string") return amount(value);
  const range = /^(at least|at most|-?\d\S* to) -?\d\S*$/.test(value);
  return range ? value.replace(/-?\d\S*/g, (end) => amount(Number(end))) : value;
}

function columns(currency: string): Column<ValidationRow>[] {
  const difference = (row: ValidationRow): string => Unit.of(row.unit, currency).ofChanges().change(row.difference);
  const about = (row: ValidationRow): string =>
    [row.unit === currency || row.unit === "share" ? "" : row.unit, row.source, row.note].filter(Boolean).join(" · ");
  // A share of a calendar year means nothing.
  const relative = (row: ValidationRow): unknown =>
    row.relative_difference && row.unit !== "year"
      ? html`<small>${percentChange(row.relative_difference)}</small>`
      : nothing;
  return [
    { head: "Figure", cell: (row) => html`${row.figure}<small>${about(row)}</small>` },
    { head: "Published", number: true, cell: (row) => written(row.published, row, currency) },
    { head: "Ours", number: true, cell: (row) => written(row.ours, row, currency) },
    {
      head: "Difference",
      number: true,
      cell: (row) => html`${difference(row)}${relative(row)}`,
    },
    { head: "Verdict", cell: (row) => verdictBadge(row.verdict) },
  ];
}
