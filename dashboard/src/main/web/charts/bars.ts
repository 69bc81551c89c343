import type { BarSeriesOption, CustomSeriesOption, SeriesOption } from "echarts";
import type { Unit } from "../text/unit";
import { type Line, readings, type Span } from "./lines";
import { INK, MUTED, seriesColour } from "./palette";
import {
  categoryAxis,
  type Chart,
  FONT,
  guides,
  legend,
  plot,
  remark,
  rowLabels,
  textWidth,
  tooltip,
  valueAxis,
} from "./parts";

/** A column for each year, stacked by series: rises above the axis, falls below. */
export function stackedColumns(stacks: Line[], x: Span, label: string, unit: Unit): Chart {
  const xs = stacks[0]?.points.map((point) => point.x) ?? [];
  return (width) => {
    const key = legend(
      stacks.map((stack) => stack.name),
      width,
    );
    const columns = stacks.map(({ name, colour, points }): BarSeriesOption => ({
      type: "bar",
      name,
      color: colour,
      stack: "all",
      barCategoryGap: "25%",
      barMaxWidth: 48,
      data: points.map((point) => point.y),
    }));
    const option = {
      legend: key.option,
      grid: plot({ top: key.height }),
      xAxis: categoryAxis(xs.map(x.tick), x.name),
      yAxis: valueAxis({ name: unit.heading(label), tick: unit.tick }),
      tooltip: tooltip("axis", ({ index }) => {
        const at = xs[index] ?? 0;
        return { heading: x.heading(at), readings: readings(stacks, at, unit) };
      }),
      series: [...columns, guides([{ y: 0 }])],
    };
    return { height: 290 + key.height, option };
  };
}

export interface Bar {
  name: string;
  value: number | null;
  colour: string;
  low?: number | null;
  high?: number | null;
}

interface Extras {
  pick?: (index: number) => void;
  /** A sentence above the bars. */
  aside?: string;
}

/** Bars in the order given, with their values in a column at the right. */
export function rankedBars(bars: Bar[], label: string, unit: Unit, { pick, aside = "" }: Extras = {}): Chart {
  // One bar that dwarfs many others is cut short.
  const [longest = 0, next = 0] = bars.map(({ value }) => Math.abs(value ?? 0)).sort((one, other) => other - one);
  const reach = bars.length > 10 && next > 0 && longest > 4 * next ? Number((1.25 * next).toPrecision(2)) : Infinity;
  return (width) => {
    const values = {
      ...categoryAxis(bars.map((bar) => unit.short(bar.value))),
      inverse: true,
      position: "right" as const,
    };
    const data = bars.map(({ value, colour }) => ({
      value,
      itemStyle: { color: colour, borderRadius: 2 },
      label: { show: Math.abs(value ?? 0) > reach, formatter: "Runs off the scale", color: "#fff", fontSize: 10 },
    }));
    const max = bars.some(({ value }) => (value ?? 0) > reach) ? reach : undefined;
    const min = bars.some(({ value }) => (value ?? 0) < -reach) ? -reach : undefined;
    const series: SeriesOption[] = [
      { type: "bar", data, barCategoryGap: "28%", cursor: pick ? "pointer" : "default" },
      whiskers(bars),
      guides([{ x: 0 }]),
    ];
    const names = rowLabels(
      bars.map((bar) => bar.name),
      width,
      bars.length > 15 ? 17 : 32,
    );
    const above = remark(aside, width);
    const option = {
      title: above.option,
      grid: plot({ top: above.height + 8, right: 4 }),
      xAxis: { ...valueAxis({ name: unit.heading(label), tick: unit.tick }), min, max },
      yAxis: [names.axis, { ...values, axisLabel: { color: INK, interval: 0, margin: 14 } }],
      tooltip: tooltip("item", ({ index }) => {
        const bar = bars[index];
        const range = unit.interval(bar?.low, bar?.high);
        return bar && { heading: bar.name, readings: [{ label, text: unit.short(bar.value), aside: range }] };
      }),
      series,
    };
    return { height: 68 + above.height + names.height, option, pick };
  };
}

function whiskers(bars: Bar[]): CustomSeriesOption {
  return {
    type: "custom",
    silent: true,
    clip: true,
    z: 4,
    encode: { x: [0, 1], y: 2 },
    data: bars.flatMap(({ low, high }, row) => (typeof low === "number" ? [[low, high ?? low, row]] : [])),
    renderItem: (_, api) => {
      const points = [0, 1].map((end) => api.coord([api.value(end), api.value(2)]));
      return { type: "polyline", shape: { points }, style: { stroke: INK, lineWidth: 1.25 } };
    },
  };
}

/** An end whose outcome is no number has no bar, and its label says why. */
interface End {
  input: string;
  outcome: number | null;
  verdict?: string | null;
}

export interface Swing {
  name: string;
  low: End;
  high: End;
}

function endLabel({ input, outcome, verdict }: End): string {
  return outcome === null ? `${input}: ${verdict ?? "undefined"}` : input;
}

/** For each input, bars from the base outcome to the outcomes at its low and high values. */
export function tornado(swings: Swing[], base: number, label: string, unit: Unit): Chart {
  const ends = [
    { end: "low", name: "Input at its low value", colour: seriesColour(1) },
    { end: "high", name: "Input at its high value", colour: seriesColour(0) },
  ] as const;
  return (width) => {
    const key = legend(
      ends.map(({ name }) => name),
      width,
    );
    const bars = ends.map(({ end, name, colour }): CustomSeriesOption => ({
      type: "custom",
      name,
      color: colour,
      encode: { x: [0, 1], y: 2 },
      data: swings.map((swing, row) => [base, swing[end].outcome ?? base, row]),
      renderItem: ({ dataIndex }, api) => {
        const [from = 0, y = 0] = api.coord([base, dataIndex]);
        const [to = 0] = api.coord([api.value(1), dataIndex]);
        const swing = swings[dataIndex];
        // When both ends fall on one side, they share the row, so that neither hides the other.
        const shared = swing && (swing.low.outcome ?? base) < base === (swing.high.outcome ?? base) < base;
        const text = swing && endLabel(swing[end]);
        const height = shared ? 10 : 20;
        return {
          type: "rect",
          shape: {
            x: Math.min(from, to),
            y: shared && end === "high" ? y : y - 10,
            width: Math.abs(to - from),
            height,
          },
          style: { fill: colour },
          textContent: {
            type: "text",
            style: { text, fill: MUTED, fontSize: 11, fontFamily: FONT },
          },
          textConfig: { position: to < from ? "left" : "right" },
        };
      },
    }));
    const names = rowLabels(
      swings.map((swing) => swing.name),
      width,
      30,
    );
    const xAxis = valueAxis({ name: unit.heading(label), tick: unit.tick });
    // Each bar's label stands beyond its end, and the plot has at least half of the width.
    const room = Math.max(...swings.flatMap((swing) => ends.map(({ end }) => textWidth(endLabel(swing[end])))));
    const margin = room / Math.max(40, width / 2 - 2 * room);
    const option = {
      legend: key.option,
      grid: plot({ top: key.height + 8 }),
      xAxis: { ...xAxis, scale: true, boundaryGap: [margin, margin] as [number, number] },
      yAxis: names.axis,
      tooltip: tooltip("item", ({ index }) => {
        const swing = swings[index];
        const reading = ({ end, colour }: (typeof ends)[number]) => ({
          label: `At ${swing?.[end].input ?? ""}`,
          colour,
          text: unit.short(swing?.[end].outcome),
        });
        return swing && { heading: swing.name, readings: ends.map(reading) };
      }),
      series: [...bars, guides([{ x: base, label: unit.short(base) }], "start")],
    };
    return { height: 80 + key.height + names.height, option };
  };
}
