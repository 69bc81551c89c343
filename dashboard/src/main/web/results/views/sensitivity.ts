import { html, nothing, type TemplateResult } from "lit";
import { tornado } from "../../charts/bars";
import { columnsTable } from "../../shell/widgets";
import { Unit } from "../../text/unit";
import { brief, plain, titled } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { inputLabels } from "../rows";
import type { Control, View } from "../view";

type TornadoRow = Record<"outcome_low" | "outcome_high" | "outcome_base", number | null> &
  Record<"low" | "high", string | number | boolean> &
  Partial<Record<"verdict_low" | "verdict_high" | "verdict_base", string | null>> & { parameter: string };

interface ThresholdRow {
  parameter: string;
  value: number | null;
  target: number;
  reason: string | null;
}

const MOST_SWINGS = 20;

/** What moves the study's `outcome`. */
export const sensitivity: View = {
  name: "sensitivity",
  label: "Sensitivity",
  tables: ["tornado", "threshold"],
  controls: (lens) => ["grid", ...(lens.has("tornado") ? followed(lens) : [])],
  panels: (lens) => [lens.has("threshold") ? threshold(lens) : nothing, lens.has("tornado") ? swings(lens) : nothing],
};

/** The settings that move a tornado. Its scenario, payer and horizon are the outcome's own. */
function followed(lens: Lens): Control[] {
  const measure = lens.study.outcome?.measure ?? "";
  const { kind } = lens.measure(measure);
  if (measure === "net_social_value") return ["discount", "qaly_value"];
  return kind === "cost" || kind === "health" || kind === "formula" ? ["discount"] : [];
}

function valuation(lens: Lens): string {
  const measure = lens.study.outcome?.measure ?? "";
  const valued = measure === "net_social_value" ? `, at ${lens.money.long(lens.qalyValue)} a QALY` : "";
  return `${titled(lens.valuing(measure))}${valued}.`;
}

/** The study's `outcome`, in words. */
function studied({ study: { outcome, model } }: Lens) {
  const unit = Unit.of(outcome?.unit ?? "", model.currency);
  return { note: `${outcome?.label ?? ""}.`, unit: outcome?.kind === "delta" ? unit.ofChanges() : unit };
}

function swings(lens: Lens): unknown {
  const { unit, note } = studied(lens);
  return panel<TornadoRow>(lens, {
    id: "tornado",
    title: "What drives the result",
    notes: [
      note,
      valuation(lens),
      `One input moves at a time; at most the ${MOST_SWINGS} widest swings are shown.`,
      lens.holding(),
    ],
    table: "tornado",
    query: lens.query(),
    async show(rows, read) {
      const base = rows[0]?.outcome_base ?? null;
      const label = await inputLabels(lens, read);
      if (base === null) return withoutBase(rows.slice(0, MOST_SWINGS), label, unit);
      const bars = rows.slice(0, MOST_SWINGS).map((row) => ({
        name: label(row.parameter),
        low: { input: brief(row.low), outcome: row.outcome_low, verdict: row.verdict_low },
        high: { input: brief(row.high), outcome: row.outcome_high, verdict: row.verdict_high },
      }));
      return tornado(bars, base, "Outcome", unit);
    },
  });
}

/** Bars need a number to start from, and a scenario that dominates has no ratio. */
function withoutBase(rows: TornadoRow[], label: (name: string) => string, unit: Unit): TemplateResult {
  const result = (row: TornadoRow, at: "low" | "high" | "base"): string =>
    row[`outcome_${at}`] === null ? (row[`verdict_${at}`] ?? "undefined") : unit.short(row[`outcome_${at}`]);
  const end = (at: "low" | "high") => ({
    head: `At its ${at} value`,
    number: true,
    cell: (row: TornadoRow) => html`${result(row, at)}<small>at ${brief(row[at])}</small>`,
  });
  return html`<p>At the study's own values the result is <b>${rows[0] && result(rows[0], "base")}</b>.</p>
    ${columnsTable("The result at each input's ends", rows, [
      { head: "Input", cell: (row) => label(row.parameter) },
      end("low"),
      end("high"),
    ])}`;
}

function threshold(lens: Lens): unknown {
  const { unit, note } = studied(lens);
  return panel<ThresholdRow>(lens, {
    id: "threshold",
    title: "Threshold",
    notes: [note, "At the study's own discount rate and QALY value.", lens.point()],
    table: "threshold",
    query: lens.asSearched,
    async show(rows, read) {
      const label = await inputLabels(lens, read);
      return html`${rows.map(({ parameter, value, target, reason }) =>
        value === null
          ? html`<p class="waiting">No value of “${label(parameter)}” was found. ${reason}</p>`
          : html`<p class="headline">
              The outcome is ${unit.long(target)} when “${label(parameter)}” is <b>${plain(value)}</b>.
            </p>`,
      )}`;
    },
  });
}
