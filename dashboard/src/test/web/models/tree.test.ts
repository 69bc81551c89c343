import assert from "node:assert/strict";
import { test } from "node:test";
import type { Flow, Model, Written } from "../../../main/web/api/models";
import { afterTree, type Branch, layOutTree, LINE_HEIGHT } from "../../../main/web/models/drawing/tree-layout";

function modelOf(written: Record<string, Written>, states: string[] = [], flows: Partial<Flow>[] = []): Model {
  const named = states.map((name) => ({ name, label: name }));
  return { written, states: named, flows, measures: [] } as unknown as Model;
}

function columns(branches: Branch[]): Branch[][] {
  return branches.length ? [branches, ...columns(branches.flatMap((branch) => branch.branches))] : [];
}

test("no branch's text touches another's, even where a fork says more than its branches", () => {
  const wordy = { probability: "a + ".repeat(60), branches: { only: { probability: "rest" } } };
  const tree = { decision: "policy", branches: { ["long ".repeat(30)]: wordy, second: wordy, third: { to: "well" } } };
  const layout = layOutTree(modelOf({ tree }, ["well"]));
  assert.ok(layout);
  const all = columns([layout.root]);
  assert.deepEqual(
    all.map((column) => column.map(({ kind }) => kind)),
    [["decision"], ["chance", "chance", "end"], ["end", "end"]],
  );
  for (const column of all) {
    let bottom = 0;
    for (const { y, name, details } of column) {
      assert.ok(y - name.length * LINE_HEIGHT > bottom);
      bottom = y + details.length * LINE_HEIGHT;
    }
    assert.ok(bottom < layout.height);
  }
});

test("the states after a tree are drawn without its forks, and a tree alone has none", () => {
  const flows = [
    { step: "start", setup: true, from: [], to: "tree" },
    { step: "fork_1", setup: true, from: ["tree"], to: "tree_pollen" },
    { step: "year", setup: false, from: ["tree", "tree_pollen"], to: "dead" },
  ];
  const later = afterTree(modelOf({ tree: {}, cycle: "1 year" }, ["tree", "tree_pollen", "dead"], flows));
  assert.deepEqual(
    later?.states.map(({ name }) => name),
    ["tree_pollen", "dead"],
  );
  assert.deepEqual(later.flows, [{ step: "year", setup: false, from: ["tree_pollen"], to: "dead" }]);
  assert.equal(afterTree(modelOf({ tree: {} }, ["tree"], flows)), undefined);
});
