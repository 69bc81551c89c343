import {
  type Alias,
  type Document,
  isAlias,
  isCollection,
  isMap,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  type Pair,
  type ParsedNode,
  parseDocument,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { inline, isList, isMapping, type Path, type Value } from "./value";

type Entry = Pair<ParsedNode, ParsedNode | null>;
type Item = Entry | ParsedNode;
type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** One step of a path that the text has. */
interface Step {
  parent: Collection;
  index: number;
  item: Item;
}

/**
 * A YAML mapping that is edited by splicing its text, so that whatever an edit does not name stays as it was written:
 * comments, layout, and mistakes. A "tail" is the text that follows a key's colon, indented as if the key began its line.
 */
export class YamlText {
  private readonly document: Document.Parsed;
  private readonly tree: Value | undefined;
  /** Why the text is not YAML; empty if it is. */
  readonly error: string = "";

  constructor(readonly text: string) {
    this.document = parseDocument(text, { schema: "failsafe", keepSourceTokens: true });
    try {
      const [error] = this.document.errors;
      if (error) throw error;
      this.tree = this.document.toJS({ mapAsMap: true }) as Value;
    } catch (error) {
      this.error = (error as Error).message.split("\n")[0]?.replace(/:$/, ".") ?? "";
    }
  }

  get(path: Path): Value | undefined {
    return path.reduce<Value | undefined>(
      (value, key) => (isMapping(value) ? value.get(String(key)) : isList(value) ? value[Number(key)] : undefined),
      this.tree,
    );
  }

  /** For each item of a list, whether a bare comma joins it to the one before. */
  crowded(path: Path): boolean[] {
    const list = nodeOf(this.unshared(path).walk(path)[path.length - 1]?.item);
    return isSeq(list)
      ? list.items.map((item, index, all) => item.range[0] - (all[index - 1]?.range[1] ?? NaN) === 1)
      : [];
  }

  /** Gives a path a tail, and makes what is missing on the way. A new top key goes where `order` has it. */
  put(path: Path, tail: string, order: readonly string[] = []): YamlText {
    const own = this.unshared(path);
    const steps = own.walk(path);
    const last = steps.at(-1);
    const [key, ...rest] = path.slice(steps.length);
    if (key === undefined) return last ? own.replace(last, tail) : own;
    const parent = last ? nodeOf(last.item) : own.document.contents;
    const fits = typeof key === "number" ? isSeq(parent) : isMap(parent);
    if (fits && isCollection(parent) && parent.items.length)
      return own.append(parent, key, nested(rest, tail, steps.length + 1), last ? [] : order);
    if (!last) throw new Error("The file has no keys to add to.");
    return own.replace(last, nested([key, ...rest], tail, steps.length));
  }

  /** Removes an entry or a list's item. Its comments stay. */
  remove(path: Path): YamlText {
    const own = this.unshared(path);
    const step = own.walk(path)[path.length - 1];
    if (!step) return this;
    const { parent, index, item } = step;
    if (parent.items.length === 1) return own.put(path.slice(0, -1), isMap(parent) ? " {}" : " []");
    const start = startOf(parent, index);
    const margin = own.margin(start);
    if (parent.flow) {
      const before = parent.items[index - 1];
      const [from, to] =
        before && index === parent.items.length - 1
          ? [own.end(before), own.end(item)]
          : [start, startOf(parent, index + 1)];
      return own.overwrite(from, to, "", margin);
    }
    const end = own.lineEnd(own.end(item));
    const kept = comments(own.text.slice(start, end));
    return kept.length || own.text.slice(start - margin.length, start).trim()
      ? own.splice(start, end, kept.join(`\n${margin}`))
      : own.splice(start - margin.length, end + 1, "");
  }

  /** Lifts a tail out, comments and all, for `put` to bring back. An empty mapping is left in its place. */
  take(path: Path): { tail: string; rest: YamlText } | undefined {
    const own = this.unshared(path);
    const step = own.walk(path)[path.length - 1];
    if (!step || !isPair(step.item)) return undefined;
    const from = step.item.key.range[1];
    const to = step.parent.flow ? own.end(step.item) : own.lineEnd(own.end(step.item));
    const margin = new RegExp(`\n {0,${step.parent.flow ? 0 : own.margin(step.item.key.range[0]).length}}`, "g");
    return {
      tail: own.text.slice(from, to).replace(/^\s*:/, "").replace(margin, "\n"),
      rest: own.splice(from, to, ": {}"),
    };
  }

  rename(path: Path, name: string): YamlText {
    const own = this.unshared(path.slice(0, -1));
    const item = own.walk(path)[path.length - 1]?.item;
    return isPair(item) ? own.splice(item.key.range[0], item.key.range[1], inline(name)) : this;
  }

  /** JSON, or any file in one pair of braces, with a line for each top key. The server reads braces less strictly. */
  unbraced(): YamlText {
    if (this.error || !isMap(this.document.contents) || !this.document.contents.flow) return this;
    const copy = this.document.clone();
    visit(copy, {
      Map: (_, map, parents) => void (map.flow = parents.length > 3),
      Scalar: (_, scalar) => {
        if (scalar.type === "PLAIN" && scalar.value === "null") scalar.value = "";
        if (inline(String(scalar.value)) === scalar.value) scalar.type = "PLAIN";
      },
    });
    return new YamlText(copy.toString({ lineWidth: 0, flowCollectionPadding: false }));
  }

  /** The steps of a path, as far as the text has them. */
  private walk(path: Path): Step[] {
    const steps: Step[] = [];
    let parent = this.document.contents;
    for (const key of path) {
      if (!isCollection(parent)) break;
      const index = isMap(parent)
        ? parent.items.findIndex((entry) => isScalar(entry.key) && entry.key.value === key)
        : Number(key);
      const item: Item | undefined = parent.items[index];
      if (!item) break;
      steps.push({ parent, index, item });
      parent = nodeOf(item);
    }
    return steps;
  }

  /** Spells out each alias through which an edit at this path would reach another place too. */
  private unshared(path: Path): YamlText {
    const steps = this.walk(path);
    const onTheWay = steps.map(({ item }) => nodeOf(item));
    const [from, to] = onTheWay[path.length - 1]?.range ?? [0, 0];
    const inside = (node: ParsedNode): boolean => node.range[0] >= from && node.range[0] < to;
    let shared: [Alias.Parsed, ParsedNode] | undefined;
    visit(this.document, {
      Alias: (_, node) => {
        const pair = [node, node.resolve(this.document)] as [Alias.Parsed, ParsedNode];
        if (pair.some((end) => onTheWay.includes(end) || inside(end))) shared ??= pair;
      },
    });
    if (!shared) return this;
    const [alias, target] = shared;
    const value = target.toJS(this.document, { mapAsMap: true }) as Value;
    return this.splice(alias.range[0], alias.range[1], inline(value)).unshared(path);
  }

  private replace({ parent, item }: Step, tail: string): YamlText {
    const old = nodeOf(item);
    if (!isPair(item)) return this.overwrite(item.range[0], this.end(item), oneLine(tail));
    const from = item.key.range[1];
    if (parent.flow) return this.overwrite(from, this.end(item), `: ${oneLine(tail)}`);
    if (old && !isEmpty(old) && !this.text.slice(from, old.range[1]).includes("\n") && !/[\n#]/.test(tail))
      return this.splice(old.range[0], old.range[1], tail.trim());
    const to = this.lineEnd(this.end(item));
    const margin = `\n${this.margin(item.key.range[0])}`;
    const kept = comments(this.text.slice(item.key.range[0], to));
    const beside = kept.length && !tail.includes("\n") ? ` ${kept.shift() ?? ""}` : "";
    return this.splice(
      from,
      to,
      `:${tail.replaceAll("\n", margin)}${beside}${kept.map((comment) => margin + comment).join("")}`,
    );
  }

  private append(parent: Collection, key: string | number, tail: string, order: readonly string[]): YamlText {
    const items: Item[] = parent.items;
    const later = order.includes(String(key)) ? order.slice(order.indexOf(String(key))) : [];
    const next = items.findIndex((item) => isPair(item) && later.includes(String(item.key)));
    const after = items[next - 1] ?? items.at(-1);
    const end = after ? this.end(after) : 0;
    const head = typeof key === "number" ? "" : `${inline(key)}: `;
    if (parent.flow) return this.splice(end, end, `, ${head}${oneLine(tail)}`);
    const margin = `\n${this.margin(startOf(parent, 0))}`;
    const line = head ? head.trimEnd() + tail.replaceAll("\n", margin) : `- ${oneLine(tail)}`;
    return this.splice(this.lineEnd(end), this.lineEnd(end), margin + line);
  }

  /** Where an item's last value ends, before any comment or line break. */
  private end(item: Item): number {
    if (isPair(item)) {
      if (item.value && !isEmpty(item.value)) return this.end(item.value);
      const from = item.key.range[1];
      return from + (/^ *:/.exec(this.text.slice(from))?.[0].length ?? 0);
    }
    const last = isCollection(item) && !item.flow ? item.items.at(-1) : undefined;
    return last ? this.end(last) : this.text.slice(0, item.range[1]).trimEnd().length;
  }

  private lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  /** Spaces up to the column of an offset. */
  private margin(offset: number): string {
    return " ".repeat(offset - this.text.slice(0, offset).lastIndexOf("\n") - 1);
  }

  /** A splice within a line, after which the comments that it would have lost follow. */
  private overwrite(from: number, to: number, text: string, margin = this.margin(from)): YamlText {
    const kept = comments(this.text.slice(from, to)).map((comment) => ` ${comment}\n${margin}`);
    return this.splice(from, to, text + kept.join(""));
  }

  private splice(from: number, to: number, text: string): YamlText {
    return new YamlText(this.text.slice(0, from) + text + this.text.slice(to));
  }
}

function nodeOf(item: Item | undefined): ParsedNode | null {
  return (isPair(item) ? item.value : item) ?? null;
}

function isEmpty(node: ParsedNode): boolean {
  return !isAlias(node) && node.range[0] === node.range[1];
}

/** Where an item begins, with its dash if it has one. */
function startOf(parent: Collection, index: number): number {
  const item: Item | undefined = parent.items[index];
  const dashes = parent.srcToken?.type === "block-seq" ? parent.srcToken.items[index]?.start : undefined;
  return dashes?.find(({ type }) => type === "seq-item-ind")?.offset ?? (isPair(item) ? item.key : item)?.range[0] ?? 0;
}

function comments(text: string): string[] {
  return [...new Lexer().lex(text)].filter((token) => token.startsWith("#"));
}

/** A tail as it can stand in braces. */
function oneLine(tail: string): string {
  const text = new YamlText(`key:${tail}`);
  const value = text.get(["key"]) ?? "";
  return typeof value === "string" || /[\n#]/.test(tail) ? inline(value) : tail.trim();
}

/** The tail that holds another under a path. Sections, and lists of rules in them, get a line for each entry. */
function nested([key, ...rest]: Path, tail: string, depth: number): string {
  if (key === undefined) return tail;
  const inner = nested(rest, tail, depth + 1);
  if (typeof key === "number")
    return depth <= 2 && inner.startsWith(" {") ? `\n  - ${oneLine(inner)}` : ` [${oneLine(inner)}]`;
  return depth <= 1 || inner.includes("\n")
    ? `\n  ${inline(key)}:${inner.replaceAll("\n", "\n  ")}`
    : ` {${inline(key)}: ${oneLine(inner)}}`;
}
