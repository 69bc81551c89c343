import assert from "node:assert/strict";
import { test } from "node:test";
import type { Status } from "../../../main/web/api/studies";
import { holdUp, pace } from "../../../main/web/studies/progress";

const RUNNING = {
  state: "running",
  runs_per_second: 419.6,
  seconds_left: 120,
  stalled: false,
  waiting: null,
} as Status;

test("a study that is held up says why, and promises no time", () => {
  assert.deepEqual([pace(RUNNING), holdUp(RUNNING)], ["420 runs a second, about 2 min left", ""]);
  assert.equal(pace({ ...RUNNING, stalled: true }), "");
  assert.match(holdUp({ ...RUNNING, stalled: true }), /^Stalled/);
  assert.equal(holdUp({ ...RUNNING, stalled: true, waiting: "The disk is full." }), "The disk is full.");
  assert.equal(holdUp({ ...RUNNING, state: "cancelled", stalled: true }), "");
});
