export const INK = "#17293a";
export const MUTED = "#596877";
export const RULE = "#e4e7ea";
/** Arrows and branches. */
export const LINE = "#8795a3";
export const GAIN = "#1f6aa5";
export const LOSS = "#c2570c";
/** For an amount that is neither good nor bad. */
export const NEUTRAL = "#6b5b95";

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
const PAYERS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a6f00", "#777777"];
/** The payers that most models have keep their colour from one model to the next. */
const FAMILIAR = new Map([
  ["private", 0],
  ["commercial", 0],
  ["medicare", 1],
  ["medicaid", 2],
  ["uninsured", 3],
]);

/** Paul Tol's muted scheme, for scenarios, so that none is taken for a payer. */
const OTHERS = ["#332288", "#44aa99", "#cc6677", "#882255", "#999933", "#117733", "#aa4499", "#88ccee", "#ddcc77"];

/** From loss through no change to gain. Orange against blue needs no red-green vision. */
export const DIVERGING = ["#a84300", "#e08a3c", "#f8d9b4", "#f7f7f5", "#c3dbec", "#5c9fce", "#14558a"];

/** From a fall through no change to a rise, where neither is the better. */
export const UNJUDGED = ["#1b5e5a", "#5aa39d", "#c5e3e0", "#f7f7f5", "#d9d2e9", "#9a8cc2", "#4d3d7a"];

export function payerColour(payer: string, payers: string[]): string {
  if (payer === "all") return INK;
  const taken = new Map<number, string>();
  for (const name of payers) {
    const index = FAMILIAR.get(name);
    if (index !== undefined && !taken.has(index)) taken.set(index, name);
  }
  const familiar = [...taken].find(([, name]) => name === payer);
  if (familiar) return pick(PAYERS, familiar[0]);
  const others = payers.filter((name) => ![...taken.values()].includes(name));
  const free = PAYERS.filter((_, index) => !taken.has(index));
  return pick(free, others.indexOf(payer));
}

export function seriesColour(index: number): string {
  return pick(OTHERS, index);
}

/** Once the colours repeat, the dashes differ. */
export function seriesDash(index: number): "solid" | "dashed" | "dotted" {
  return index < OTHERS.length ? "solid" : index < 2 * OTHERS.length ? "dashed" : "dotted";
}

function pick(colours: string[], index: number): string {
  return colours[index % colours.length] ?? MUTED;
}
