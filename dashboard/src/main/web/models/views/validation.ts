import { html, nothing, type TemplateResult } from "lit";
import type { Model, ValidationRow } from "../../api/models";
import { empty } from "../../shell/notices";
import { badge, type Column, columnsTable } from "../../shell/widgets";
import { Unit } from "../../text/unit";
import { percentChange, plain, titled } from "../../text/words";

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
  const tally = (role: string): TemplateResult => {
    const own = rows.filter((row) => row.role === role);
    const firsts = own.filter((row) => row === own.find(({ verdict }) => verdict === row.verdict));
    return html`<dt>${titled(role)}</dt>
      <dd>
        ${firsts.map((row) => html`${verdictBadge(row, `: ${own.filter(({ verdict }) => verdict === row.verdict).length}`)} `)}
      </dd>`;
  };
  const roles = [...new Set(rows.flatMap(({ role }) => (role ? [role] : [])))];
  return html`<section class="card">
    <header>
      <div>
        <h2>Beside the published figures</h2>
        <p class="note">
          Recorded values, which <code>./spillover validate</code> checks. Only a test is evidence. A figure that an
          input was fitted to, or that a choice of structure was selected on, shows consistency.
        </p>
      </div>
      <dl class="entries tally">${roles.map(tally)}</dl>
    </header>
    ${columnsTable("Validation", rows, columns(currency))}
  </section>`;
}

function verdictBadge({ verdict, role }: ValidationRow, suffix = ""): TemplateResult {
  const consistent = verdict === "agrees" && role !== "test";
  return badge(titled(verdict) + suffix, consistent ? "busy" : (TONES.get(verdict) ?? "plain"));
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
    { head: "Tolerance", number: true, cell: (row) => row.tolerance },
    { head: "Role", cell: (row) => titled(row.role ?? "") },
    { head: "Verdict", cell: (row) => verdictBadge(row) },
  ];
}
