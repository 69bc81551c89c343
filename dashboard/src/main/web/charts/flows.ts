import type { SankeySeriesOption } from "echarts";
import type { Unit } from "../text/unit";
import { INK } from "./palette";
import { type Chart, tooltip } from "./parts";

interface Party {
  name: string;
  colour: string;
}

export interface Flow {
  from: Party;
  to: Party;
  /** Above 0. */
  amount: number;
  label: string;
}

/** Givers on the left and takers on the right. One who is both stands on each side, so money never runs in a ring. */
export function flows(all: Flow[], unit: Unit): Chart {
  const side = (end: "from" | "to") =>
    [...new Map(all.map((flow) => [flow[end].name, flow[end]])).values()].map(({ name, colour }) => {
      const sum = all.filter((flow) => flow[end].name === name).reduce((total, flow) => total + flow.amount, 0);
      const label = {
        position: end === "from" ? "right" : "left",
        formatter: () => `${name}\n${unit.short(sum)}`,
      } as const;
      return { name: `${end} ${name}`, itemStyle: { color: colour }, label };
    });
  const [givers, takers] = [side("from"), side("to")];
  const series: SankeySeriesOption = {
    type: "sankey",
    left: 0,
    right: 0,
    top: 16,
    bottom: 16,
    nodeGap: 34,
    nodeWidth: 12,
    draggable: false,
    layoutIterations: 0,
    emphasis: { disabled: true },
    data: [...givers, ...takers],
    links: all.map(({ from, to, amount }) => ({ source: `from ${from.name}`, target: `to ${to.name}`, value: amount })),
    lineStyle: { color: "source", opacity: 0.25 },
    label: { color: INK, fontWeight: 600, lineHeight: 15 },
  };
  const option = {
    tooltip: tooltip("item", ({ index, edge }) => {
      const flow = edge ? all[index] : undefined;
      return (
        flow && {
          heading: flow.label,
          readings: [{ label: `${flow.from.name} to ${flow.to.name}`, text: unit.short(flow.amount) }],
        }
      );
    }),
    series,
  };
  return () => ({ height: 150 + 50 * Math.max(givers.length, takers.length), option });
}
