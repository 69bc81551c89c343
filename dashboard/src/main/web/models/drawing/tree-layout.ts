import { entriesOf, type Model, type Written } from "../../api/models";
import { textWidth, wrapped } from "../../charts/parts";
import { titled } from "../../text/words";

export const LINE_HEIGHT = 15;
const WIDEST_TEXT = 210;
const NARROWEST_BRANCH = 110;
/** The room along a branch for its slope and its node. */
const MARGINS = 60;
const GAP = 14;

/** A node of a decision tree, and the branch that leads to it. */
export interface Branch {
  kind: "decision" | "chance" | "end";
  /** Lines of text above the branch. */
  name: string[];
  /** Lines below it: its probability, and what it earns. */
  details: string[];
  /** The state in which it ends, if any. */
  to: string;
  x: number;
  y: number;
  branches: Branch[];
}

export interface TreeLayout {
  root: Branch;
  width: number;
  height: number;
}

/** The model's `tree` from left to right, with a column for each depth and a row for each end. */
export function layOutTree(model: Model): TreeLayout | undefined {
  const { tree } = model.written;
  if (!tree) return undefined;
  const root = branchOf(model, "", tree);
  const width = placeAcross([root], 0);
  return { root, width, height: placeDown(root, 0) };
}

function branchOf(model: Model, name: string, written: Written): Branch {
  const { probability, earns, to, decision, people, branches } = entriesOf(written);
  const lines = (...texts: (string | false)[]): string[] =>
    texts.flatMap((text) => (text ? wrapped(text, WIDEST_TEXT) : []));
  const label = (among: { name: string; label: string }[], key: string): string =>
    titled(among.find((one) => one.name === key)?.label ?? key);
  return {
    kind: decision ? "decision" : branches ? "chance" : "end",
    name: lines(titled(name)),
    details: lines(
      people !== undefined && `People: ${inOneLine(people)}`,
      probability !== undefined && inOneLine(probability),
      ...Object.entries(entriesOf(earns)).map(([key, amount]) => `${label(model.measures, key)}: ${inOneLine(amount)}`),
      typeof decision === "string" && `Decide: ${decision}`,
    ),
    to: typeof to === "string" ? label(model.states, to) : "",
    x: 0,
    y: 0,
    branches: Object.entries(entriesOf(branches)).map(([key, inner]) => branchOf(model, key, inner)),
  };
}

/** Returns the right edge of these branches and all that follow. */
function placeAcross(column: Branch[], left: number): number {
  if (!column.length) return left;
  const texts = column.flatMap(({ name, details }) => [...name, ...details]);
  const x = left + Math.max(NARROWEST_BRANCH, ...texts.map((text) => textWidth(text) + MARGINS));
  for (const branch of column) branch.x = x;
  const next = column.flatMap(({ branches }) => branches);
  return Math.max(placeAcross(next, x), ...column.map(({ to }) => x + textWidth(to) + 2 * GAP));
}

/** Returns the bottom edge. A fork stands midway between its branches, and its own text may need more room than theirs. */
function placeDown(branch: Branch, top: number): number {
  const highest = top + branch.name.length * LINE_HEIGHT + GAP;
  const stack = (from: number): number => branch.branches.reduce((at, inner) => placeDown(inner, at), from);
  const middle = (): number => ((branch.branches[0]?.y ?? highest) + (branch.branches.at(-1)?.y ?? highest)) / 2;
  let bottom = stack(top);
  if (middle() < highest) bottom = stack(top + highest - middle());
  branch.y = middle();
  return Math.max(bottom, branch.y + branch.details.length * LINE_HEIGHT + GAP);
}

/** The model without the states and flows that stand for its tree. Undefined if it is a tree alone. */
export function afterTree(model: Model): Model | undefined {
  if (!model.written.tree) return model;
  if (!model.written.cycle) return undefined;
  const forks = new Set(
    model.flows.filter(({ setup, step }) => setup && /^fork_\d+$/.test(step)).flatMap(({ from }) => from),
  );
  const kept = (name: string | null): boolean => !name || !(forks.has(name) && /^tree(_|$)/.test(name));
  return {
    ...model,
    states: model.states.filter(({ name }) => kept(name)),
    flows: model.flows
      .filter(({ from, to }) => kept(to) && (!from.length || from.some(kept)))
      .map((flow) => ({ ...flow, from: flow.from.filter(kept) })),
  };
}

function inOneLine(part: Written): string {
  return typeof part === "string"
    ? part
    : Object.entries(part)
        .map(([key, inner]) => `${key} ${inOneLine(inner)}`)
        .join(", ");
}
