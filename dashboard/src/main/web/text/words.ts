const LOCALE = "en-US";

/** `private_insurer` as "Private insurer". Names of two letters, such as `va`, are taken for initials. */
export function titled(name: string): string {
  if (/^[a-z]{2}$/.test(name)) return name.toUpperCase();
  if (name === "qalys") return "QALYs";
  if (name.startsWith("us_")) return `US ${name.slice(3).replaceAll("_", " ")}`;
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
}

/** The keys in an input's name: `cost.F0..F3.male` has "F0 to F3, male". A dot between digits may be a decimal point. */
export function inputKeys(name: string): string {
  const keys = name.split(".").slice(1).join(".");
  return keys.replaceAll("..", " to ").replace(/(?<!\d)\.|\.(?!\d)/g, ", ");
}

/** `price.SS` under its parameter's label is "Price of a course (SS)". */
export function inputLabel(name: string, label: string): string {
  const keys = inputKeys(name);
  const [parameter = name] = name.split(".");
  return titled(label === name ? parameter : label) + (keys && ` (${keys})`);
}

export function payerLabel(payer: string): string {
  return payer === "all" ? "All payers" : titled(payer);
}

/** A label within a sentence: "total cost", but "QALYs". */
export function inSentence(label: string): string {
  return label.replace(/^\p{Lu}(?!\p{Lu}|\d)/u, (first) => first.toLowerCase());
}

export function changeIn(label: string): string {
  return `Change in ${inSentence(label)}`;
}

export function count(number: number): string {
  return number.toLocaleString(LOCALE, { maximumFractionDigits: 2 });
}

/** "1 run", "1,000 runs". */
export function counted(number: number, noun: string, plural = `${noun}s`): string {
  return `${count(number)} ${number === 1 ? noun : plural}`;
}

export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return `${count(Math.round(seconds / 360) / 10)} h`;
}

export function moment(iso: string): string {
  return new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** A share as a percentage: 0.035 is "3.5%". */
export function percent(share: number, digits = 2): string {
  return share.toLocaleString(LOCALE, { style: "percent", maximumFractionDigits: digits });
}

/** A discount rate, from a year on. */
export interface DiscountBand {
  from_year: number;
  rate: number;
}

/** "3.5% (3% from year 31)". */
export function ratesInWords([first, ...later]: DiscountBand[]): string {
  const steps = later.map((band) => `${percent(band.rate, 4)} from year ${band.from_year}`).join(", ");
  return percent(first?.rate ?? 0, 4) + (steps && ` (${steps})`);
}

/** "+3.5%"; empty if there is no such figure. */
export function percentChange(share: number | null): string {
  const format = { style: "percent", signDisplay: "exceptZero", minimumFractionDigits: 1 } as const;
  return share?.toLocaleString(LOCALE, format).replace("-", "−") ?? "";
}

/** A setting or a table's cell, to six digits. What may be a calendar year has no separator. */
export function plain(value: string | number | boolean | null | undefined): string {
  if (typeof value !== "number") return String(value ?? "");
  const digits = Math.abs(value) >= 1e5 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 6 };
  return value.toLocaleString(LOCALE, { ...digits, useGrouping: value < 1900 || value > 2200 });
}

/** The same to four digits, for a label. */
export function brief(value: string | number | boolean | null): string {
  return plain(typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value);
}

/** A number as a study file may write it: `0.03` or `3%`. */
export function numberIn(text: string): number {
  return parseFloat(text) / (text.trim().endsWith("%") ? 100 : 1);
}
