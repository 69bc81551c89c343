import { html, nothing, type TemplateResult } from "lit";
import type { Model, ValidationRow } from "../api/models";
import { empty } from "../shell/notices";
import { badge, scrolling } from "../shell/widgets";
import { Unit } from "../text/unit";
import { percent, plain, titled } from "../text/words";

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
  const table = html`<table>
    <thead>
      <tr>
        <th scope="col">Figure</th>
        ${["Published", "Ours", "Difference"].map((head) => html`<th scope="col" class="number">${head}</th>`)}
        <th scope="col">Verdict</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map((row) => line(row, currency))}
    </tbody>
  </table>`;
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
    ${scrolling("Validation", table)}
  </section>`;
}

function verdictBadge(verdict: string, suffix = ""): TemplateResult {
  return badge(titled(verdict) + suffix, TONES.get(verdict) ?? "plain");
}

function line(row: ValidationRow, currency: string): TemplateResult {
  const unit = Unit.of(row.unit, currency);
  const show = (value: string | number | null): string =>
    typeof value === "string" ? value : row.unit === "year" ? plain(value ?? "–") : unit.short(value);
  const relative = row.relative_difference;
  const measured = unit.name === currency || row.unit === "share" ? "" : row.unit;
  return html`<tr>
    <th scope="row">${row.figure}<small>${[measured, row.source, row.note].filter(Boolean).join(" · ")}</small></th>
    <td class="number">${show(row.published)}</td>
    <td class="number">${show(row.ours)}</td>
    <td class="number">
      ${unit.change(row.difference)}${relative ? html`<small>${relative > 0 ? "+" : "−"}${percent(Math.abs(relative), 1)}</small>` : nothing}
    </td>
    <td>${verdictBadge(row.verdict)}</td>
  </tr>`;
}
