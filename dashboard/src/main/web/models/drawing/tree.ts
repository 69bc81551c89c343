import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from "lit";
import { GAIN, INK, LINE, LOSS, MUTED } from "../../charts/palette";
import { FONT } from "../../charts/parts";
import { type Branch, LINE_HEIGHT, type TreeLayout } from "./tree-layout";

/** How far a branch runs before it is level. */
const SLOPE = 34;

const NODES = {
  decision: svg`<rect class="decision" x="-8" y="-8" width="16" height="16" fill="#fff" stroke=${GAIN} stroke-width="2" />`,
  chance: svg`<circle class="chance" r="8" fill="#fff" stroke=${INK} stroke-width="2" />`,
  end: svg`<path class="end" d="M-8 0 6-8V8z" fill="#fff" stroke=${LOSS} stroke-width="2" stroke-linejoin="round" />`,
};

/** A decision tree in its usual signs. Looks are attributes, so that it exports. */
export function treeDiagram({ root, width, height }: TreeLayout): TemplateResult {
  return html`<svg
    class="diagram tree"
    viewBox="0 0 ${width} ${height}"
    width=${width * 1.15}
    font-family=${FONT}
    font-size="12"
    role="group"
    aria-label="The decision tree"
  >
    ${drawn(root, { x: 8 - SLOPE, y: root.y })}
  </svg>`;
}

function drawn(branch: Branch, from: { x: number; y: number }): SVGTemplateResult {
  const { kind, name, details, to, x, y, branches } = branch;
  const level = from.x + SLOPE;
  return svg`<path d="M${from.x} ${from.y}L${level} ${y}H${x}" fill="none" stroke=${LINE} stroke-width="1.4" />
    ${name.map((line, index) => svg`<text x=${level + 4} y=${y - 6 - (name.length - 1 - index) * LINE_HEIGHT} font-weight="600" fill=${INK}>${line}</text>`)}
    ${details.map((line, index) => svg`<text x=${level + 4} y=${y + (index + 1) * LINE_HEIGHT} fill=${MUTED}>${line}</text>`)}
    ${to ? svg`<text x=${x + 14} y=${y + 4} font-weight="600" fill=${GAIN}>${to}</text>` : nothing}
    ${branches.map((inner) => drawn(inner, branch))}
    <g transform="translate(${x} ${y})">${NODES[kind]}</g>`;
}
