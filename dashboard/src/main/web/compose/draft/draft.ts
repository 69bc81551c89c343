import { Place } from "./place";
import { inline, isList, isMapping, mapping, type Path, spread, typedList, type Value } from "./value";
import { YamlText } from "./yaml-text";

/** The order in which a study file is written. */
const ORDER = [
  "name",
  "description",
  "model",
  "set",
  "baseline",
  "scenarios",
  "grid",
  "levers",
  "what_if",
  "uncertainty",
  "report",
  "outcome",
  "tornado",
  "threshold",
  "calibrate",
];
const SCENARIO_REFERENCES = ["baseline", "scenario", "against", "scenarios"];

/** What the form remembers beside the file. None of it is run. */
export interface Memory {
  /** By section, the inputs that keep their rows while the file has no value for them. */
  rows: Record<string, string[]>;
  /** The text of what was switched off, for when it is switched on again. */
  aside: Record<string, string>;
  /** Names that were typed, and that the file cannot take yet. */
  wanted: { path: Path; name: string }[];
}

const BLANK: Memory = { rows: {}, aside: {}, wanted: [] };

/** A study being edited. Its text is the only truth: each field reads it, each edit splices it, and it is what runs. */
export class Draft {
  private constructor(
    private readonly yaml: YamlText,
    readonly memory: Memory,
  ) {}

  static read(text: string, memory = BLANK): Draft {
    return new Draft(new YamlText(text.replace(/\r\n?/g, "\n")), memory);
  }

  static comparing(model: string): Draft {
    const scenarios = mapping({ "Current policy": mapping(), "New policy": mapping() });
    return Draft.read(`name: Two policies compared\nmodel: ${inline(model)}\nscenarios:${spread(scenarios)}\n`);
  }

  get text(): string {
    return this.yaml.text;
  }

  /** Why the text is not a study that the form can show; empty if it is. */
  get unreadable(): string {
    return (
      this.yaml.error || (this.keys(Place.TOP).length ? "" : "A study is a list of keys, such as model and scenarios.")
    );
  }

  retyped(text: string): Draft {
    return Draft.read(text, { ...this.memory, wanted: [] });
  }

  get(place: Place): Value | undefined {
    return this.yaml.get(this.spelt(place.path)) ?? undefined;
  }

  /** The scalar at a place; empty if there is none. */
  scalar(place: Place): string {
    const value = this.get(place);
    return typeof value === "string" ? value : "";
  }

  list(place: Place): string[] {
    const value = this.get(place) || [];
    return (isList(value) ? value : [value]).map((item) => (typeof item === "string" ? item : inline(item)));
  }

  /** A list as its box shows it, so that typing the same again changes nothing. */
  listText(place: Place): string {
    const items = this.list(place);
    if (items.some((item) => item.includes(","))) return items.join("; ") + (items.length > 1 ? "" : ";");
    const crowded = this.yaml.crowded(place.path);
    return items.map((item, index) => (index ? (crowded[index] ? "," : ", ") : "") + item).join("");
  }

  keys(place: Place): string[] {
    const value = this.get(place);
    return isMapping(value) ? [...value.keys()] : [];
  }

  /** The inputs that a place sets, by their dotted names, however the file nests them. */
  inputs(place: Place): string[] {
    return leaves(this.get(place)).map((keys) => keys.join("."));
  }

  /** Sets a value. Empty text removes it, and the sections that it leaves empty. */
  with(place: Place, value: Value): Draft {
    if (value === "" && !mustStay(place)) return this.without(place);
    return this.put(place, place.path.length === 1 ? spread(value) : ` ${inline(value)}`);
  }

  withList(place: Place, typed: string): Draft {
    const list = typedList(typed);
    return list === "[]" && !mustStay(place) ? this.without(place) : this.put(place, ` ${list}`);
  }

  /** Sets an input under its dotted name. Entries nested under that very name are first spelt out beside it. */
  withInput(values: Place, name: string, text: string): Draft {
    const inner = leaves(this.get(values.at(name)));
    if (!inner.length) return this.with(values.at(name), text);
    if (!text) return this;
    const spelt = inner.reduce<Draft>(
      (draft, keys) =>
        draft.over(
          draft.yaml.put(
            [...values.path, [name, ...keys].join(".")],
            ` ${inline(this.get(values.at(name, ...keys)) ?? "")}`,
          ),
        ),
      this,
    );
    return spelt.with(values.at(name), text);
  }

  without(place: Place): Draft {
    if (this.get(place) === undefined) return this;
    let path = this.spelt(place.path);
    while (path.length > place.lasting + 1 && size(this.yaml.get(path.slice(0, -1))) === 1) path = path.slice(0, -1);
    return this.over(this.yaml.unbraced().remove(path));
  }

  /**
   * Changes the form that a value takes, such as a range to a list. The old one is remembered under `from`. The new one is
   * what was remembered under `to`, or else `start`; with neither, the key is removed.
   */
  switching(place: Place, from: string, to: string, start?: Value): Draft {
    const taken = this.yaml.unbraced().take(this.spelt(place.path));
    const { [`${to} ${place.name}`]: back, ...aside } = this.memory.aside;
    if (taken) aside[`${from} ${place.name}`] = taken.tail;
    const rest = new Draft(taken?.rest ?? this.yaml, { ...this.memory, aside });
    if (back !== undefined) return rest.put(place, back);
    return start === undefined ? rest.without(place) : rest.with(place, start);
  }

  showing(section: string, input: string): Draft {
    const rows = { ...this.memory.rows, [section]: [...new Set([...(this.memory.rows[section] ?? []), input])] };
    return this.remembering({ rows });
  }

  remembering(part: Partial<Memory>): Draft {
    return new Draft(this.yaml, { ...this.memory, ...part });
  }

  /** Renames an entry. A name that is empty or taken waits, and is written by the edit that frees it. */
  renaming({ path }: Place, name: string): Draft {
    const others = this.memory.wanted.filter((wish) => !same(wish.path, path));
    return this.remembering({ wanted: [...others, { path, name }] }).settled();
  }

  /** The name that an entry is waiting for. */
  wanted({ path }: Place): string | undefined {
    return this.memory.wanted.find((wish) => same(wish.path, path))?.name;
  }

  private put(place: Place, tail: string): Draft {
    return this.over(this.yaml.unbraced().put(this.spelt(place.path), tail, ORDER));
  }

  private over(yaml: YamlText): Draft {
    return new Draft(yaml, this.memory).settled();
  }

  private settled(): Draft {
    const wanted = this.memory.wanted.filter(
      ({ path, name }) => this.yaml.get(path) !== undefined && path.at(-1) !== name,
    );
    const free = wanted.find(({ path, name }) => name && this.yaml.get([...path.slice(0, -1), name]) === undefined);
    if (free) {
      const rest = { ...this.memory, wanted: wanted.filter((wish) => wish !== free) };
      return new Draft(renamed(this.yaml.unbraced(), free.path, free.name), rest).settled();
    }
    // Two entries that want each other's names trade them, by way of a name that nobody can type.
    const [one, other] = wanted.filter(({ path, name }) =>
      wanted.some((wish) => same(wish.path, [...path.slice(0, -1), name]) && wish.name === path.at(-1)),
    );
    if (!one || !other) return this.remembering({ wanted });
    const parked = { path: [...one.path.slice(0, -1), "\n"], name: one.name };
    const rest = { ...this.memory, wanted: wanted.map((wish) => (wish === one ? parked : wish)) };
    return new Draft(renamed(this.yaml.unbraced(), one.path, "\n"), rest).settled();
  }

  /** A path whose last key is a dotted name, as the file spells it: `treat_from.private` may be nested. */
  private spelt(path: Path): Path {
    const [parent, name] = [path.slice(0, -1), path.at(-1)];
    if (typeof name !== "string" || !name.includes(".") || this.yaml.get(path) !== undefined) return path;
    return [...parent, ...(leaves(this.yaml.get(parent)).find((keys) => keys.join(".") === name) ?? [name])];
  }
}

/** A list's item, or an entry with its own Remove button, is left empty for the server to ask for. */
function mustStay({ path, lasting }: Place): boolean {
  return path.length === lasting || typeof path.at(-1) === "number";
}

function same(one: Path, other: Path): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

function size(value: Value | undefined): number {
  return isMapping(value) ? value.size : isList(value) ? value.length : 0;
}

function leaves(value: Value | undefined): string[][] {
  return isMapping(value)
    ? [...value].flatMap(([key, inner]) => (isMapping(inner) ? leaves(inner) : [[]]).map((keys) => [key, ...keys]))
    : [];
}

/** A scenario is renamed wherever the study refers to it too. */
function renamed(yaml: YamlText, path: Path, name: string): YamlText {
  const references = (value: Value | undefined, at: Path): Path[] => {
    if (isList(value)) return value.flatMap((item, index) => references(item, [...at, index]));
    if (isMapping(value))
      return [...value].flatMap(([key, inner]) =>
        /^(set|grid|levers|where)$/.test(key) || same([...at, key], ["scenarios"])
          ? []
          : references(inner, [...at, key]),
      );
    const key = at.findLast((step) => typeof step === "string") ?? "";
    return value === path[1] && SCENARIO_REFERENCES.includes(key) ? [at] : [];
  };
  const referring = path[0] === "scenarios" ? references(yaml.get([]), []) : [];
  return referring.reduce((text, at) => text.put(at, ` ${inline(name)}`), yaml.rename(path, name));
}
