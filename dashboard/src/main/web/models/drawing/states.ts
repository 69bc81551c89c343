import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from "lit";
import type { Flow, Model } from "../../api/models";
import { GAIN, INK, LINE, MUTED } from "../../charts/palette";
import { FONT, wrapped } from "../../charts/parts";
import { titled } from "../../text/words";
import { BOX, layOut, type Link, type Stop } from "./layers";

const HALF = BOX.width / 2;
const PAD = 22;

/** The flows between two states, in either direction. */
interface Arrow extends Link {
  forward: boolean;
  backward: boolean;
  onlyAtStart: boolean;
}

/** Whether a flow applies to everybody alive, as background death and ageing do. */
export function isUniversal({ states }: Model, { from }: Flow): boolean {
  const living = states.filter((state) => !state.absorbing);
  return living.length > 1 && living.every(({ name }) => from.includes(name));
}

function arrowsOf(model: Model, order: string[]): Arrow[] {
  const absorbing = (name: string | null): boolean =>
    model.states.some((state) => state.absorbing && state.name === name);
  const moves = model.flows
    .filter((flow) => !(isUniversal(model, flow) && absorbing(flow.to)))
    .flatMap(({ from, to, setup }) => from.map((source) => ({ source, to, setup })));
  return order.flatMap((from, index) =>
    order.slice(index + 1).flatMap((to) => {
      const there = moves.filter((move) => move.source === from && move.to === to);
      const back = moves.filter((move) => move.source === to && move.to === from);
      const [forward, backward] = [there.length > 0, back.length > 0];
      const onlyAtStart = [...there, ...back].every((move) => move.setup);
      const bundle = JSON.stringify([backward && from, forward && to, onlyAtStart]);
      return forward || backward ? [{ from, to, forward, backward, onlyAtStart, bundle }] : [];
    }),
  );
}

/** A box for each state and an arrow for each pair that people move between. Looks are attributes, so that it exports. */
export function statesDiagram(model: Model, chosen: string, choose: (state: string) => void): TemplateResult {
  const names = (absorbing: boolean): string[] =>
    model.states.filter((state) => state.absorbing === absorbing).map(({ name }) => name);
  const arrows = arrowsOf(model, [...names(false), ...names(true)]);
  const { boxes, routes, stops } = layOut(names(false), names(true), arrows);
  const right = Math.max(...names(false).map((name) => boxes.get(name)?.x ?? 0)) + HALF + PAD;
  const left = -HALF - PAD;
  const top = Math.min(...stops.map(({ y, height }) => y - height / 2)) - 2 * PAD;
  const height = Math.max(...stops.map(({ y, height }) => y + height / 2)) + PAD - top;
  const width = Math.max(right, ...stops.map(({ x }) => x + HALF)) - left;
  const touches = (arrow: Arrow): boolean => arrow.from === chosen || arrow.to === chosen;
  const exits = names(true).filter((name) => model.flows.some((flow) => flow.to === name && isUniversal(model, flow)));
  const marker = (id: string, colour: string): SVGTemplateResult =>
    svg`<marker id=${id} viewBox="0 0 10 10" refX="9" refY="5" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto-start-reverse"><path d="M0 1 10 5 0 9z" fill=${colour} /></marker>`;
  return html`<svg
    class="diagram states"
    viewBox="0 0 ${width + 4} ${height + 4}"
    width=${(width + 4) * 1.15}
    font-family=${FONT}
    role="group"
    aria-label="States and flows"
  >
    <defs>${marker("tip", LINE)}${marker("lit-tip", GAIN)}</defs>
    <g transform="translate(${2 - left} ${2 - top})">
      <rect x=${left} y=${top} width=${right - left} height=${height} rx="14" fill="#f4f7fa" stroke="#d5dde5" />
      <text x=${left + 14} y=${top + 20} font-size="11" font-weight="600" fill=${MUTED}>IN THE MODEL</text>
      ${exits.map((name) => {
        const { x = 0, y = 0, neighbours = [] } = boxes.get(name) ?? {};
        const at = neighbours.length ? y - BOX.height / 2 + 8 : y;
        return svg`<circle cx=${right} cy=${at} r="4" fill=${LINE} /><path d="M${right} ${at}H${x - HALF}" stroke=${LINE} stroke-width="2.5" marker-end="url(#tip)" />`;
      })}
      ${arrows.toSorted((one, other) => Number(touches(one)) - Number(touches(other))).map((arrow) => curve(arrow, routes.get(arrow) ?? [], touches(arrow)))}
      ${model.states.map((state) => box(model, state, boxes.get(state.name), state.name === chosen, choose))}
    </g>
  </svg>`;
}

/** Arrows meet a box at separate points, in the order of where they come from. */
function port(box: Stop, toward: Stop): number {
  const side = [...new Set(box.neighbours)].filter(({ x }) => x === toward.x).sort((one, other) => one.y - other.y);
  return box.y + (side.indexOf(toward) - (side.length - 1) / 2) * Math.min(12, 40 / side.length);
}

function curve(arrow: Arrow, route: Stop[], lit: boolean): SVGTemplateResult {
  const pieces = route.flatMap((stop, index) => {
    const next = route[index + 1];
    if (!next) return [];
    const [x1, x2] = [stop.x + HALF, next.x - HALF];
    const y1 = index === 0 ? port(stop, next) : stop.y;
    const y2 = index === route.length - 2 ? port(next, stop) : next.y;
    const middle = (x1 + x2) / 2;
    return [`${index ? "L" : "M"}${x1} ${y1}h6C${middle} ${y1} ${middle} ${y2} ${x2 - 6} ${y2}h6`];
  });
  const tip = `url(#${lit ? "lit-tip" : "tip"})`;
  return svg`<path d=${pieces.join("")} fill="none" stroke=${lit ? GAIN : LINE} stroke-width=${lit ? 2.25 : 1.4}
    stroke-dasharray=${arrow.onlyAtStart ? "4 4" : nothing}
    marker-start=${arrow.backward ? tip : nothing} marker-end=${arrow.forward ? tip : nothing} />`;
}

function box(
  model: Model,
  state: Model["states"][number],
  stop: Stop | undefined,
  lit: boolean,
  choose: (state: string) => void,
): unknown {
  if (!stop) return nothing;
  const label = titled(state.label);
  const lines = wrapped(label, BOX.width - 6);
  const shown = lines.length > 3 ? [...lines.slice(0, 2), `${lines[2] ?? ""}…`] : lines;
  const loops = model.flows.some(
    (flow) =>
      !flow.setup &&
      !isUniversal(model, flow) &&
      flow.from.includes(state.name) &&
      (flow.to ?? state.name) === state.name,
  );
  const entrants = model.flows.some((flow) => !flow.setup && !flow.from.length && flow.to === state.name);
  const top = -BOX.height / 2;
  const pick = (): void => choose(lit ? "" : state.name);
  const press = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    pick();
  };
  return svg`<g class="state" transform="translate(${stop.x} ${stop.y})" role="button" tabindex="0" aria-label=${label} aria-pressed=${lit} @click=${pick} @keydown=${press}>
    ${loops ? svg`<path d="M14 ${top}v-5a13 11 0 0 1 26 0v5" fill="none" stroke=${LINE} stroke-width="1.4" marker-end="url(#tip)" />` : nothing}
    ${entrants ? svg`<circle cx="-30" cy=${top - 17} r="3" fill=${LINE} /><path d="M-30 ${top - 17}V${top}" stroke=${LINE} stroke-width="1.4" marker-end="url(#tip)" />` : nothing}
    <rect x=${-HALF} y=${top} width=${BOX.width} height=${BOX.height} rx="10" fill=${lit ? GAIN : state.absorbing ? "#e9ebed" : "#fff"} stroke=${state.absorbing && !lit ? LINE : GAIN} stroke-width="1.5" />
    ${shown.map((line, index) => svg`<text y=${4 + (index - (shown.length - 1) / 2) * 15} text-anchor="middle" font-size="12" font-weight="600" fill=${lit ? "#fff" : INK}>${line}</text>`)}
  </g>`;
}
