import { nothing } from "lit";
import type { Query } from "../api/http";
import type { Description, GridAxis, ReportedMeasure } from "../api/results";
import { MUTED, payerColour, seriesColour } from "../charts/palette";
import { type Choice, picker } from "../shell/widgets";
import { Unit } from "../text/unit";
import { counted, numberIn, payerLabel, percent, plain, ratesInWords } from "../text/words";
import { axisLabel, type AxisValue, nearest } from "./axes";
import { isCostly, measuresOf, oneOf, UNDISCOUNTED, valuing } from "./measures";
import { type Term, termsOf } from "./deal";
import type { Source } from "./source";

/** A view reads this many draws unless asked for all, so that a huge study opens as fast as a small one. */
export const QUICK_DRAWS = 1000;
/** A study of up to so many runs is done within moments. */
const QUICK_RUNS = 1000;

/** More lines than this cannot be told apart, and a saved report of more scenarios holds only the chosen one. */
const FEW_SCENARIOS = 6;

/** A study as the reader has chosen to see it: one scenario, grid point, horizon and way of valuing. */
export class Lens {
  constructor(
    readonly study: Description,
    private readonly settings: URLSearchParams,
    readonly source: Source,
    /** A report shows at once what a page offers to choose between. */
    readonly layout: "page" | "report" = "page",
  ) {}

  setting(name: string): string | undefined {
    return this.settings.get(name) ?? undefined;
  }

  /** A setting that must be one of `choices`. */
  chosen(name: string, choices: string[], ...fallbacks: (string | undefined)[]): string {
    return [this.setting(name), ...fallbacks, choices[0]].find((value) => value && choices.includes(value)) ?? "";
  }

  /** A list that picks among rows which a saved report holds too, and its current value. */
  filter(name: string, label: string, choices: Choice[], ...fallbacks: (string | undefined)[]) {
    const value = this.chosen(
      name,
      choices.map((choice) => choice.value),
      ...fallbacks,
    );
    return { value, control: picker(label, choices, value, (picked) => this.source.adjust({ [name]: picked })) };
  }

  /** A list whose other choices only the server can answer. */
  choice(name: string, label: string, choices: Choice[], ...fallbacks: (string | undefined)[]) {
    const { value, control } = this.filter(name, label, choices, ...fallbacks);
    return { value, control: this.source.saved ? nothing : control };
  }

  /** Chooses between a scenario's own values and its change from the baseline. */
  valueOrChange(setting: string, fallback: "delta" | "value" = "delta") {
    const choices = [
      { value: "delta", label: "Change from baseline" },
      { value: "value", label: "Own value" },
    ];
    const { value, control } = this.filter(setting, "Show", this.compares ? choices : choices.slice(1), fallback);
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

  get fewScenarios(): boolean {
    return this.alternatives.length <= FEW_SCENARIOS;
  }

  get canSwitchScenario(): boolean {
    return this.fewScenarios || !this.source.saved;
  }

  get scenarioPicker(): unknown {
    const choices = this.alternatives.map((name) => ({ value: name, label: name }));
    return this.canSwitchScenario ? this.filter("scenario", "Scenario", choices, this.scenario).control : nothing;
  }

  /** Whose costs and health a decision counts. */
  get perspective() {
    return this.choice("perspective", "Perspective", this.payerChoices);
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

  /** Sums of payers, which may overlap, and so are never stacked or added up. */
  get groups(): string[] {
    return this.study.payer_groups.map(({ name }) => name);
  }

  get terms(): Term[] {
    return termsOf(this.study, (name) => this.setting(name));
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
    return ["all", ...this.payers, ...this.groups].map((value) => ({ value, label: payerLabel(value) }));
  }

  get measureChoices(): Choice[] {
    return this.measures.map(({ name, label }) => ({ value: name, label }));
  }

  get costly(): boolean {
    return isCostly(this.study);
  }

  /** Whether a discount rate has anything to act on. */
  get discounts(): boolean {
    return this.costly || this.effect !== undefined;
  }

  get measures(): ReportedMeasure[] {
    return measuresOf(this.study, this.qalyValue);
  }

  /** The measures other than costs, most telling first. In a model without costs, its formulas are what it is for. */
  get results(): ReportedMeasure[] {
    const first = [this.study.outcome?.measure, "net_social_value", this.effect?.name];
    const rank = ({ name, kind }: ReportedMeasure): number =>
      first.includes(name) ? first.indexOf(name) : !this.costly && kind.startsWith("formula") ? 3 : 4;
    return this.measures
      .filter(({ name, kind }) => (name === "net_social_value" ? this.compares : kind !== "cost"))
      .sort((one, other) => rank(one) - rank(other));
  }

  get quickLook(): boolean {
    return this.study.draws > QUICK_DRAWS && this.setting("draws") !== "all";
  }

  /** The grid's parameters and levers that have more than one value. */
  get axes(): GridAxis[] {
    return this.study.grid.filter((axis) => axis.size > 1);
  }

  /** Where a grid parameter is held. A large study that is still running opens at the first point to finish. */
  at(axis: GridAxis): AxisValue {
    const slow = this.study.partial && this.study.runs > QUICK_RUNS;
    const opening = slow ? axis.values[0] : axis.opens_at;
    return nearest(axis, this.setting(`at.${axis.name}`) ?? String(opening));
  }

  /** What every table is asked with. The grid is held at one point, but for the parameters left `free`. */
  query(more: Query = {}, ...free: GridAxis[]): Query {
    const held = this.study.grid.filter((axis) => !free.includes(axis));
    return {
      discount: this.setting("discount"),
      qaly_value: this.setting("qaly_value"),
      interval: this.setting("interval"),
      ...Object.fromEntries(this.terms.map(({ setting }) => [setting, this.setting(setting)])),
      max_draws: this.quickLook ? QUICK_DRAWS : undefined,
      ...Object.fromEntries(held.map((axis) => [`grid.${axis.name}`, this.at(axis)])),
      ...more,
    };
  }

  /** The query for a threshold or a calibration, whose search was made under the study's own report. */
  get asSearched(): Query {
    return this.query({ discount: undefined, qaly_value: undefined, ...this.ownDeal });
  }

  /** Puts every financing rule back at the study's amount. */
  get ownDeal(): Query {
    return Object.fromEntries(this.terms.map(({ setting }) => [setting, undefined]));
  }

  /** Filters that keep the rows that sum over every breakdown. */
  get wholeRows(): Query {
    return Object.fromEntries(this.study.by.map(({ name }) => [`by.${name}`, "all"]));
  }

  measure(name: string): ReportedMeasure {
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
  get effect(): ReportedMeasure | undefined {
    return this.measures.find(({ name }) => name === this.study.effect);
  }

  /** "a QALY". */
  get oneEffect(): string {
    return this.effect ? oneOf(this.effect) : "a QALY";
  }

  payerColour(payer: string): string {
    return payerColour(payer, [...this.payers, ...this.groups]);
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
    if (rate !== undefined) return rate ? `discounted at ${percent(rate)}` : UNDISCOUNTED;
    const { discount } = this.study.report;
    const [costs, health] = [ratesInWords(discount.costs), ratesInWords(discount.health)];
    return `discounted at ${costs === health ? costs : `${costs} for costs and ${health} for health`}`;
  }

  /** For figures of several kinds, among which counts are never discounted. */
  get discountNote(): string {
    return this.discounts ? `Costs and health are ${this.discounting}.` : "";
  }

  /** The same for one measure, which may be a count. */
  valuing(measure: string): string {
    return this.discounts ? valuing(this.measure(measure), this.discounting) : UNDISCOUNTED;
  }

  /** Sentences that say where the grid is held, and any financing rule that the reader has moved. */
  holding(...free: GridAxis[]): string {
    const moved = this.terms
      .filter((term) => term.moved)
      .map(({ label, write, amount }) => `${label} ${write(amount)}.`);
    return [this.point(...free), ...moved].filter(Boolean).join(" ");
  }

  /** The first of those alone, for what no other deal changes. */
  point(...free: GridAxis[]): string {
    const held = this.study.grid.filter((axis) => !free.includes(axis));
    return held.map((axis) => `${axisLabel(axis)}: ${plain(this.at(axis))}.`).join(" ");
  }

  get interval(): number {
    const typed = this.setting("interval");
    return typed ? numberIn(typed) : this.study.interval;
  }

  /** "95%". */
  get level(): string {
    return percent(this.interval);
  }

  get bands(): string {
    return this.study.draws ? `Means, with ${this.level} intervals.` : "";
  }
}
