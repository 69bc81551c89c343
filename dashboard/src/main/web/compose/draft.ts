import { Document, isScalar, parseDocument, visit } from "yaml";

/** Every scalar is text, as typed: the server alone decides what `3%` or a scenario named `no` means. */
export type Value = string | Value[] | Mapping;
export type Mapping = ReadonlyMap<string, Value>;
export type Path = readonly string[];

/** The order in which a study file is written. */
const KEYS = ["name", "description", "model", "set", "baseline", "scenarios", "grid", "uncertainty", "report"];

/** A study file being edited. Keys that the form does not know pass through untouched. */
export class Draft {
  private constructor(
    private readonly tree: Mapping,
    readonly text: string,
    /** Why the text is not a study that the form can show; empty if it is. */
    readonly unreadable = "",
  ) {}

  static read(text: string): Draft {
    try {
      const document = parseDocument(text, { schema: "failsafe" });
      const [error] = document.errors;
      if (error) return new Draft(new Map(), text, error.message.split("\n")[0]?.replace(/:$/, "."));
      const tree = document.toJS({ mapAsMap: true }) as unknown;
      return tree instanceof Map
        ? new Draft(withDottedNames(tree as Mapping), text)
        : new Draft(new Map(), text, "A study is a list of keys, such as name, model and scenarios.");
    } catch (error) {
      return new Draft(new Map(), text, String(error));
    }
  }

  static comparing(model: string, name: string): Draft {
    const scenarios = new Map([
      ["Current policy", new Map()],
      ["New policy", new Map()],
    ]);
    return Draft.of(
      new Map<string, Value>([
        ["name", name],
        ["model", model],
        ["scenarios", scenarios],
      ]),
    );
  }

  private static of(tree: Mapping): Draft {
    const rank = (key: string): number => (KEYS.includes(key) ? KEYS.indexOf(key) : KEYS.length);
    const document = new Document(new Map([...tree].sort(([one], [other]) => rank(one) - rank(other))), {
      schema: "failsafe",
      aliasDuplicateObjects: false,
    });
    visit(document, {
      Seq: (_, list) => void (list.flow = list.items.every(isScalar)),
      Map: (_, map, parents) =>
        void (map.flow =
          parents.length > 3 && map.items.length <= 3 && map.items.every(({ value }) => isScalar(value))),
      Scalar: (_, scalar) => void (scalar.type = /^(null|~)$/i.test(String(scalar.value)) ? "QUOTE_DOUBLE" : undefined),
    });
    return new Draft(tree, document.toString({ lineWidth: 110, flowCollectionPadding: false }));
  }

  get(...path: Path): Value | undefined {
    return path.reduce<Value | undefined>((value, key) => (isMapping(value) ? value.get(key) : undefined), this.tree);
  }

  /** The scalar at a path; empty if there is none. */
  scalar(...path: Path): string {
    const value = this.get(...path);
    return typeof value === "string" ? value : "";
  }

  list(...path: Path): string[] {
    return [this.get(...path) ?? []].flat().filter((item) => typeof item === "string");
  }

  keys(...path: Path): string[] {
    const value = this.get(...path);
    return isMapping(value) ? [...value.keys()] : [];
  }

  /** Sets a value. An undefined or empty one removes its key, and a section that is left empty. */
  with(path: Path, value: Value | undefined): Draft {
    const wanted = value === "" ? undefined : value;
    // Removing what is not there must leave alone whatever stands on the way to it, such as `set: fitted.csv`.
    const tree = wanted === undefined && this.get(...path) === undefined ? this.tree : changed(this.tree, path, wanted);
    return Draft.of(new Map([...tree].filter(([, section]) => !isMapping(section) || section.size > 0)));
  }

  /** Renames a scenario in place, and wherever the study refers to it. */
  renamingScenario(from: string, to: string): Draft {
    const scenarios = this.keys("scenarios").map(
      (name) => [name === from ? to : name, this.get("scenarios", name) ?? new Map()] as const,
    );
    const targets = this.keys("calibrate", "targets").map((name) => ["calibrate", "targets", name]);
    const references = [
      ["baseline"],
      ...[["outcome"], ...targets].flatMap((at) => [
        [...at, "scenario"],
        [...at, "against"],
      ]),
    ];
    return references
      .filter((path) => this.scalar(...path) === from)
      .reduce((draft, path) => draft.with(path, to), this.with(["scenarios"], new Map(scenarios)));
  }
}

export function isMapping(value: unknown): value is Mapping {
  return value instanceof Map;
}

function changed(tree: Mapping, [key = "", ...rest]: Path, value: Value | undefined): Mapping {
  const copy = new Map(tree);
  const inner = tree.get(key);
  if (rest.length) copy.set(key, changed(isMapping(inner) ? inner : new Map(), rest, value));
  else if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}

/** `treat_from: {private: F2}` becomes `treat_from.private: F2`, so that an input has one name in the form. */
function withDottedNames(study: Mapping): Mapping {
  const entries = (values: Mapping): [string, Value][] =>
    [...values].flatMap(([name, value]): [string, Value][] =>
      isMapping(value) ? entries(value).map(([rest, inner]) => [`${name}.${rest}`, inner]) : [[name, value]],
    );
  const flat = (values: Value | null): Value => (isMapping(values) ? new Map(entries(values)) : values || new Map());
  const copy = new Map(study);
  const [set, scenarios] = [study.get("set"), study.get("scenarios")];
  if (set) copy.set("set", flat(set));
  if (isMapping(scenarios))
    copy.set("scenarios", new Map([...scenarios].map(([name, values]) => [name, flat(values)])));
  return copy;
}
