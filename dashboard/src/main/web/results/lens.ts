import type { Query } from "../api/http";
import type { Measure } from "../api/models";
import type { Description, GridAxis } from "../api/results";

import { MUTED, payerColour, seriesColour } from "../charts/palette";
import { adjust } from "../shell/router";
import { type Choice, picker } from "../shell/widgets";
import { Unit } from "../text/unit";
import { counted, numberIn, payerLabel, percent, plain, titled } from "../text/words";

/** A view reads this many draws unless asked for all, so that a huge study opens as fast as a small one. */
export const QUICK_DRAWS = 1000;
/** A study of up to so many runs is done within moments. */
const QUICK_RUNS = 1000;

/** A long list of choices, such as states, has a label written for a form; its name reads better beside a value. */
export function axisLabel({ name, label, size, values }: GridAxis): string {
  return label === name || (size > 12 && typeof values[0] === "string") ? titled(name) : label;
}

/** A study as the reader has chosen to see it: one scenario, grid point, horizon and way of valuing. */
export class Lens {
  constructor(
    readonly study: Description,
    private readonly settings: URLSearchParams,
    /** Changes when more runs are stored. */
    readonly revision: number,
  ) {}

  setting(name: string): string | undefined {
    return this.settings.get(name) ?? undefined;
  }

  /** A setting that must be one of `choices`. */
  chosen(name: string, choices: string[], ...fallbacks: (string | undefined)[]): string {
    return [this.setting(name), ...fallbacks, choices[0]].find((value) => value && choices.includes(value)) ?? "";
  }

  /** A list that changes a setting, and its current value. */
  choice(name: string, label: string, choices: Choice[], ...fallbacks: (string | undefined)[]) {
    const value = this.chosen(
      name,
      choices.map((choice) => choice.value),
      ...fallbacks,
    );
    return { value, control: picker(label, choices, value, (picked) => adjust({ [name]: picked })) };
  }

  /** Chooses between a scenario's own values and its change from the baseline. */
  valueOrChange(setting: string, fallback: "delta" | "value" = "delta") {
    const choices = [
      { value: "delta", label: "Change from baseline" },
      { value: "value", label: "Own value" },
    ];
    const { value, control } = this.choice(setting, "Show", this.compares ? choices : choices.slice(1), fallback);
    return { column: value as "delta" | "value", control };
  }

  has(table: string): boolean {
    return this.study.tables.includes(table);
  }

  get compares(): boolean {
    return this.study.scenarios.length > 1;
  }

  /** The scenarios that can be set against the baseline; the baseline itself if it is alone. */
  get alternatives(): string[] {
    const { scenarios, baseline } = this.study;
    return this.compares ? scenarios.filter((name) => name !== baseline) : scenarios;
  }

  get scenario(): string {
    return this.chosen("scenario", this.alternatives, this.study.outcome?.scenario, this.alternatives.at(-1));
  }

  get horizon(): number {
    return Number(this.setting("horizon")) || Math.max(...this.study.report.horizons);
  }

  get qalyValue(): number | undefined {
    const typed = this.setting("qaly_value");
    return typed ? Number(typed) : (this.study.report.qaly_value ?? undefined);
  }

  /** The one rate in force, or undefined if costs and health differ or the rate steps down. */
  get discount(): number | undefined {
    const typed = this.setting("discount");
    if (typed) return numberIn(typed);
    const { costs, health } = this.study.report.discount;
    const rates = new Set([...costs, ...health].map((band) => band.rate));
    return rates.size > 1 ? undefined : ([...rates][0] ?? 0);
  }

  get payers(): string[] {
    return this.study.payers.filter((payer) => payer !== "all");
  }

  /** A model without payers has the one series, of everybody. */
  get payersOrAll(): string[] {
    return this.payers.length ? this.payers : ["all"];
  }

  /** Whether the payer `society` of the tables over time is net social value, and not one of the model's own. */
  get hasSocialValueByYear(): boolean {
    const valued = this.measures.some(({ name }) => name === "net_social_value");
    return valued && this.has("net-benefit") && !this.payers.includes("society");
  }

  get payerChoices(): Choice[] {
    return ["all", ...this.payers].map((value) => ({ value, label: payerLabel(value) }));
  }

  get measureChoices(): Choice[] {
    return this.measures.map(({ name, label }) => ({ value: name, label }));
  }

  /** Whether the model has costs at all. If not, its `total_cost` is zero throughout and is not shown. */
  get costly(): boolean {
    return this.study.measures.some(({ name, kind }) => kind === "cost" && name !== "total_cost");
  }

  get measures(): Measure[] {
    const { measures, model, report } = this.study;
    // A QALY value typed for a study that has none brings net social value with it.
    const valued =
      report.qaly_value === null && this.qalyValue !== undefined && measures.some(({ name }) => name === "qalys");
    const social: Measure = {
      name: "net_social_value",
      label: "Net social value",
      unit: model.currency,
      kind: "formula",
    };
    return [...measures, ...(valued ? [social] : [])]
      .filter(({ name }) => this.costly || name !== "total_cost")
      .map((measure) => (measure.label === measure.name ? { ...measure, label: titled(measure.name) } : measure));
  }

  /** The measures other than costs, most telling first. In a model without costs, its formulas are what it is for. */
  get results(): Measure[] {
    const first = [this.study.outcome?.measure, "net_social_value", this.effect?.name];
    const rank = ({ name, kind }: Measure): number =>
      first.includes(name) ? first.indexOf(name) : !this.costly && kind.startsWith("formula") ? 3 : 4;
    return this.measures
      .filter(({ name, kind }) => (name === "net_social_value" ? this.compares : kind !== "cost"))
      .sort((one, other) => rank(one) - rank(other));
  }

  get quickLook(): boolean {
    return this.study.draws > QUICK_DRAWS && this.setting("draws") !== "all";
  }

  /** Where a grid parameter is held: nearest the model's own value, unless that may be the last to finish. */
  at(axis: GridAxis): string | number {
    const values = axis.values.map((value) => (typeof value === "number" ? value : String(value)));
    const slow = this.study.partial && this.study.runs > QUICK_RUNS;
    const wanted = this.setting(`at.${axis.name}`) ?? String(slow ? values[0] : axis.model_value);
    const distance = (value: string | number): number =>
      typeof value === "number" ? Math.abs(value - Number(wanted)) : Number(value !== wanted);
    return values.reduce((nearest, value) => (distance(value) < distance(nearest) ? value : nearest));
  }

  /** What every table is asked with. The grid is held at one point, but for the parameters left `free`. */
  query(more: Query = {}, ...free: GridAxis[]): Query {
    const held = this.study.grid.filter((axis) => !free.includes(axis));
    return {
      discount: this.setting("discount"),
      qaly_value: this.setting("qaly_value"),
      max_draws: this.quickLook ? QUICK_DRAWS : undefined,
      ...Object.fromEntries(held.map((axis) => [`grid.${axis.name}`, this.at(axis)])),
      ...more,
    };
  }

  /** The query for a threshold or a calibration, whose search was made under the study's own report. */
  get asSearched(): Query {
    return this.query({ discount: undefined, qaly_value: undefined });
  }

  /** Filters that keep the rows that sum over every breakdown. */
  get wholeRows(): Query {
    return Object.fromEntries(this.study.by.map(({ name }) => [`by.${name}`, "all"]));
  }

  measure(name: string): Measure {
    return this.measures.find((measure) => measure.name === name) ?? { name, label: name, unit: "", kind: "count" };
  }

  unit(measure: string, column: "value" | "delta" = "value"): Unit {
    const unit = Unit.of(this.measure(measure).unit, this.study.model.currency);
    return column === "delta" ? unit.ofChanges() : unit;
  }

  get money(): Unit {
    return Unit.of(this.study.model.currency, this.study.model.currency);
  }

  /** The measure that cost-effectiveness is judged by, as the server picks it. */
  get effect(): Measure | undefined {
    const health = this.measures.filter((measure) => measure.kind === "health");
    return health.find((measure) => measure.name === "qalys") ?? health[0];
  }

  payerColour(payer: string): string {
    return payerColour(payer, this.payers);
  }

  scenarioColour(scenario: string): string {
    return this.compares && scenario === this.study.baseline
      ? MUTED
      : seriesColour(this.alternatives.indexOf(scenario));
  }

  /** "F0-F4 against F3-F4". */
  get comparison(): string {
    return this.compares ? `${this.scenario} against ${this.study.baseline}` : this.scenario;
  }

  get span(): string {
    return counted(this.horizon, "year");
  }

  get discounting(): string {
    const rate = this.discount;
    return rate === undefined
      ? "discounted at the study's rates"
      : rate
        ? `discounted at ${percent(rate)}`
        : "not discounted";
  }

  /** A sentence that says where the grid is held; empty without one. */
  holding(...free: GridAxis[]): string {
    const held = this.study.grid.filter((axis) => !free.includes(axis));

    return held.map((axis) => `${axisLabel(axis)}: ${plain(this.at(axis))}.`).join(" ");
  }

  get bands(): string {
    return this.study.draws ? "Means, with 95% intervals." : "";
  }
}
