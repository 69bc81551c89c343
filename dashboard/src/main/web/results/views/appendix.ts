import { html, nothing, type TemplateResult } from "lit";
import type { Cell } from "../../api/results";
import { badge, columnsTable } from "../../shell/widgets";
import { count, inputKeys, plain, titled } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { inputLabels, type SettingRow } from "../rows";

interface InputRow extends Record<"unit" | "basis" | "source" | "uncertainty" | "note", string | null> {
  parameter: string;
  label: string;
  value: Cell;
}

/** A longer table of values, such as a life table, is folded away. */
const MOST_LISTED = 12;

/** The end of a report: what each scenario changes, every input with its source, and what made the numbers. */
export function appendix(lens: Lens): TemplateResult[] {
  return [settings(lens), inputs(lens), provenance(lens)];
}

function named(label: string, name: string): TemplateResult {
  return html`${label}<small><code>${name}</code></small>`;
}

function settings(lens: Lens): TemplateResult {
  const title = "What each scenario changes";
  return panel<SettingRow>(lens, {
    id: "settings",
    title,
    notes: [lens.point(), "Every other input has the model's own value."],
    table: "settings",
    query: lens.query(),
    none: `No scenario changes an input${lens.study.grid.length ? " beyond those above" : ""}.`,
    async show(rows, read) {
      const label = await inputLabels(lens, read);
      return columnsTable(title, rows, [
        { head: "Scenario", cell: (row) => row.scenario },
        { head: "Input", cell: (row) => named(label(row.parameter), row.parameter) },
        { head: "Value", number: true, cell: (row) => plain(row.value) },
        { head: "The model's", number: true, cell: (row) => plain(row.model_value) },
      ]);
    },
  });
}

function inputs(lens: Lens): TemplateResult {
  const { source } = lens.study.model;
  const title = "The model's inputs and their sources";
  return panel<InputRow>(lens, {
    id: "inputs",
    title,
    notes: ["The model's own values, before the study changes any.", source && `Its source: ${source}`],
    table: "inputs",
    query: lens.query(),
    none: "The model has no inputs.",
    show: (rows) =>
      columnsTable(title, byParameter(rows), [
        { head: "Input", cell: ({ first, name }) => named(titled(first.label), name) },
        { head: "Value", cell: ({ first, entries }) => html`${values(entries)}<small>${first.unit}</small>` },
        { head: "Basis", cell: ({ first }) => (first.basis ? badge(titled(first.basis), "plain") : nothing) },
        { head: "Source", cell: ({ first }) => html`${first.source || "None given"}<small>${first.note}</small>` },
      ]),
  });
}

function byParameter(rows: InputRow[]) {
  const groups = new Map<string, { name: string; first: InputRow; entries: InputRow[] }>();
  for (const row of rows) {
    const [name = row.parameter] = row.parameter.split(".");
    const group = groups.get(name) ?? { name, first: row, entries: [] };
    group.entries.push(row);
    groups.set(name, group);
  }
  return [...groups.values()];
}

function values(entries: InputRow[]): TemplateResult {
  const shared = new Set(entries.map((entry) => entry.uncertainty)).size === 1;
  const drawn = (entry?: InputRow): unknown =>
    entry?.uncertainty ? html`<small><code>${entry.uncertainty}</code></small>` : nothing;
  const list = entries.map((entry) => {
    const keys = inputKeys(entry.parameter);
    return html`<div>${keys && `${keys}: `}${plain(entry.value)}${shared ? nothing : drawn(entry)}</div>`;
  });
  const folded = html`<details>
    <summary>${count(entries.length)} values${range(entries)}</summary>
    ${list}
  </details>`;
  return html`${entries.length > MOST_LISTED ? folded : list}${shared ? drawn(entries[0]) : nothing}`;
}

function range(entries: InputRow[]): string {
  const numbers = entries
    .flatMap(({ value }) => (typeof value === "number" ? [value] : []))
    .sort((one, other) => one - other);
  return numbers.length ? `, from ${plain(numbers[0])} to ${plain(numbers.at(-1))}` : "";
}

function provenance(lens: Lens): TemplateResult {
  const title = "What made these numbers";
  return panel<{ name: string; value: Cell }>(lens, {
    id: "provenance",
    title,
    notes: ["The digests name the exact model and study."],
    table: "provenance",
    query: lens.query({ horizon: lens.horizon }),
    show: (rows) =>
      columnsTable(title, rows, [
        { head: "Name", cell: (row) => titled(row.name).replace("Qaly", "QALY") },
        // As it stands, since a seed is typed again without separators.
        { head: "Value", cell: (row) => String(row.value ?? "") },
      ]),
  });
}
