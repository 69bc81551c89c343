import assert from "node:assert/strict";
import { test } from "node:test";
import { Draft } from "../../../main/web/compose/draft/draft";
import { Editing, type Write } from "../../../main/web/compose/draft/editing";
import { Place } from "../../../main/web/compose/draft/place";

const FILE = "model: m\nset:\n  price: 0.8 # list price\n  spread: 2\nbaseline: A\nscenarios: {A: {}, AB: {}}\n";

function typing(write: Write, ...states: string[]): Editing {
  const editing = new Editing(Draft.read(FILE), () => undefined);
  for (const text of states) editing.type("field", text, write);
  return editing;
}

test("backspacing over a value and typing another changes that value alone", () => {
  const price: Write = (draft, text) => draft.with(Place.of("set", "price"), text);
  assert.equal(typing(price, "0.", "0", "", "0", "0.", "0.6").draft.text, FILE.replace("0.8", "0.6"));
});

test("a name may pass through another's, and through none", () => {
  const { draft } = typing((old, name) => old.renaming(Place.of("scenarios", "A"), name), "", "A", "AB", "ABC");
  assert.equal(draft.text, FILE.replace("baseline: A", "baseline: ABC").replace("{A:", "{ABC:"));
  assert.deepEqual(draft.memory.wanted, []);
});

test("what was typed into one field is undone in one step", () => {
  const editing = typing((draft, text) => draft.with(Place.of("name"), text), "a", "ab");
  editing.change((draft) => draft.without(Place.of("set")));
  editing.undo();
  assert.equal(editing.draft.scalar(Place.of("name")), "ab");
  editing.undo();
  assert.deepEqual([editing.draft.text, editing.canUndo], [FILE, false]);
});
