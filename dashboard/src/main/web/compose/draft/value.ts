/** Every scalar is text, as typed: the server alone decides what `3%` or a scenario named `no` means. */
export type Value = string | readonly Value[] | Mapping;
export type Mapping = ReadonlyMap<string, Value>;
/** Keys, and positions in lists. */
export type Path = readonly (string | number)[];

export function isMapping(value: unknown): value is Mapping {
  return value instanceof Map;
}

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

export function mapping(entries: Record<string, Value | undefined> = {}): Mapping {
  return new Map(Object.entries(entries).filter((entry): entry is [string, Value] => entry[1] !== undefined));
}

/** Text that means itself without quotes, in braces and brackets too. */
const PLAIN = /^(?!null$|-\s|-$|---|\.\.\.)[\p{L}\p{N}_.(+$£€-][^\p{C}\p{Zl}\p{Zp},[\]{}#:"]*(?<!\s)$/iu;

/** A value as one line of YAML. */
export function inline(value: Value): string {
  if (typeof value === "string") return PLAIN.test(value) ? value : JSON.stringify(value);
  if (isList(value)) return `[${value.map(inline).join(", ")}]`;
  return `{${[...value].map(([key, inner]) => `${inline(key)}: ${inline(inner)}`).join(", ")}}`;
}

/** What follows a key's colon: a line for each entry of a section, and one line for anything else. */
export function spread(value: Value): string {
  return isMapping(value) && value.size
    ? [...value].map(([key, inner]) => `\n  ${inline(key)}: ${inline(inner)}`).join("")
    : ` ${inline(value)}`;
}

/**
 * What was typed into a box for a list, as YAML. Semicolons separate if there are any, and commas otherwise. A comma
 * with no space after it stays so, which lets the server refuse `10,000` as it would in a file.
 */
export function typedList(text: string): string {
  const separator = text.includes(";") ? ";" : ",";
  const items = text.split(separator).filter((item) => item.trim());
  const gap = (item: string): string => (separator === "," && !/^\s/.test(item) ? "," : ", ");
  return `[${items.map((item, index) => (index ? gap(item) : "") + inline(item.trim())).join("")}]`;
}
