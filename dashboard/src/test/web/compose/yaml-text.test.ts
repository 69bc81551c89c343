import assert from "node:assert/strict";
import { test } from "node:test";
import { inline, isList, isMapping, mapping, type Path, type Value } from "../../../main/web/compose/draft/value";
import { YamlText } from "../../../main/web/compose/draft/yaml-text";

const FILE = `# c1
name: A study   # c2
description: >
  Two lines,
  folded. # text
set:
  # c3
  price: 0.8    # c4
  treat_from:
    private: F2 # c5

scenarios:   # c6
  Now: &now {a: 1, b: [1,2]}
  Same: *now
  Empty:  # c7
  Long: {a: 1,  # c8
         b: 2}
report:
  discount:
  - from_year: 1 # c9
    rate: 3%
  - {from_year: 31, rate: 2%}
keep: totals # c10`;

const AWKWARD = [
  "a, b",
  "x: y",
  "#1",
  " padded ",
  "null",
  "- a",
  "[",
  "it's",
  '"q"',
  "two\nlines",
  "*a",
  "&a",
  "!a",
  "%",
  "3%",
  "-1",
  "",
];

test("awkward text reads back as typed, as a value and as a key, in braces too", () => {
  for (const text of AWKWARD)
    for (const parent of [["set"], ["scenarios", "Long"]]) {
      const edited = new YamlText(FILE).put([...parent, text], ` ${inline(text)}`);
      assert.equal(edited.get([...parent, text]), text, edited.text);
    }
});

test("a new value changes its own characters and no others", () => {
  assert.equal(new YamlText(FILE).put(["set", "price"], " 0.6").text, FILE.replace("0.8", "0.6"));
});

test("an edit to one of two scenarios that share an anchor leaves the other alone", () => {
  for (const [edited, other] of [
    ["Now", "Same"],
    ["Same", "Now"],
  ] as const) {
    const text = new YamlText(FILE).put(["scenarios", edited, "a"], " 5");
    assert.deepEqual([text.get(["scenarios", edited, "a"]), text.get(["scenarios", other, "a"])], ["5", "1"]);
  }
});

test("what is taken out and put back is as it was", () => {
  for (const path of [["set"], ["report"], ["set", "treat_from"], ["keep"], ["description"]]) {
    const taken = new YamlText(FILE).take(path);
    assert.equal(taken?.rest.put(path, taken.tail).text, FILE);
  }
});

test("JSON becomes YAML with the same values", () => {
  const text = new YamlText(
    '{"model": "m", "scenarios": {"a, b": null, "c": {"x": 1.10}}, "grid": {"y": [1,20]}}',
  ).unbraced();
  assert.deepEqual(text.get(["scenarios"]), mapping({ "a, b": "", c: mapping({ x: "1.10" }) }));
  assert.match(text.text, /^model: m\n[^]*y: \[1, 20\]/);
});

test("any run of edits gives what the same edits give on a plain tree, and loses no comment", () => {
  let seed = 1;
  const pick = <T>(items: readonly T[]): T => items[(seed = (seed * 48271) % 2147483647) % items.length] as T;
  const values: Value[] = ["1", "a, b", ["1", "2"], mapping(), mapping({ k: "v" })];
  for (let round = 0; round < 60; round++) {
    let text = new YamlText(FILE);
    for (let edit = 0; edit < 5; edit++) {
      const tree = text.get([]) ?? "";
      const at = pick(paths(tree, []));
      const old = text.get(at);
      const value = pick([undefined, ...values]);
      const deeper = isList(old) ? [old.length] : pick([[], [`new${edit}`], [`new${edit}`, 0, "z"]]);
      const path = value === undefined ? at : [...at, ...deeper];
      const before = text.text;
      text = value === undefined ? text.remove(path) : text.put(path, ` ${inline(value)}`);
      const story = `${before}\n-- ${path.join("/")} = ${value === undefined ? "removed" : inline(value)}\n${text.text}`;
      assert.deepEqual(text.get([]), changed(tree, path, value), story);
      assert.equal(text.text.match(/# c\d/g)?.length, 10, story);
    }
  }
});

function paths(value: Value, at: Path): Path[] {
  const inner: [string | number, Value][] = typeof value === "string" ? [] : [...value.entries()];
  return inner.flatMap(([key, item]) => [[...at, key], ...paths(item, [...at, key])]);
}

function changed(tree: Value | undefined, [key, ...rest]: Path, value: Value | undefined): Value | undefined {
  if (key === undefined) return value;
  if (typeof key === "number") {
    const list = isList(tree) ? tree : [];
    const item = changed(list[key], rest, value);
    return item === undefined ? list.toSpliced(key, 1) : list.toSpliced(key, 1, item);
  }
  const copy = new Map(isMapping(tree) ? tree : []);
  const item = changed(copy.get(key), rest, value);
  if (item === undefined) copy.delete(key);
  else copy.set(key, item);
  return copy;
}
