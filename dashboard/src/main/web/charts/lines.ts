import type { CustomSeriesOption, LineSeriesOption, ScatterSeriesOption, SeriesOption } from "echarts";
import type { Unit } from "../text/unit";
import { INK } from "./palette";
import {
  type Chart,
  type Guide,
  guides,
  legend,
  plot,
  type Scale,
  spanningAxis,
  textWidth,
  tooltip,
  valueAxis,
} from "./parts";

export interface Point {
  x: number;
  y: number | null;
  low?: number | null;
  high?: number | null;
}

export interface Line {
  name: string;
  colour: string;
  dash?: "solid" | "dashed" | "dotted";
  points: Point[];
  /** Whether each value holds until the next point. */
  steps?: boolean;
  /** A point to ring and name, such as the break-even year. */
  mark?: { x: number; label: string };
}

/** A horizontal scale, whose values also head the tooltip. */
export interface Span extends Scale {
  heading: (value: number) => string;
  whole?: boolean;
}

export interface Lines {
  lines: Line[];
  x: Span;
  y: { label: string; unit: Unit; max?: number; fromZero?: boolean };
  guides?: Guide[];
  height?: number;
}

/** Lines named at their ends, with a band wherever points have an interval. */
export function lineChart({ lines, x, y, guides: marked = [], height = 340 }: Lines): Chart {
  return (width) => {
    const room = Math.max(...lines.map((line) => textWidth(line.name))) + 16;
    const shifts = labelShifts(lines, height);
    const endLabels = lines.length <= 10 && room < width / 4 && width > 480 && Math.max(...shifts) < 2 * LABEL_HEIGHT;
    const key = legend(endLabels ? [] : lines.map((line) => line.name), width);
    const series: SeriesOption[] = [
      ...lines.map((line, index) => ({ ...stroke(line), ...(endLabels ? endLabel(line, shifts[index] ?? 0) : {}) })),
      ...lines.flatMap(band),
      ...lines.flatMap(ring),
      guides([{ y: 0 }, ...marked]),
    ];
    const option = {
      legend: key.option,
      grid: plot({ top: key.height + 8, right: endLabels ? room : 20 }),
      xAxis: { ...spanningAxis(x, xsOf(lines)), minInterval: x.whole ? 1 : 0 },
      yAxis: {
        ...valueAxis({ name: y.unit.heading(y.label), tick: y.unit.tick }),
        max: y.max,
        scale: y.fromZero === false,
      },
      tooltip: tooltip("axis", ({ at }) => ({ heading: x.heading(at), readings: readings(lines, at, y.unit) })),
      series,
    };
    return { height: height + key.height, option };
  };
}

export function xsOf(lines: Line[]): number[] {
  return lines.flatMap(({ points }) => points.map(({ x }) => x));
}

/** Lines that stay at zero would only hide each other. */
export function moving<T>(all: T[], points: (item: T) => Point[]): T[] {
  const some = all.filter((item) => points(item).some(({ y }) => y));
  return some.length ? some : all;
}

export function readings(lines: Line[], x: number, unit: Unit) {
  return lines.flatMap(({ name, colour, points }) => {
    const point = points.find((candidate) => candidate.x === x);
    return point
      ? [{ label: name, colour, text: unit.short(point.y), aside: unit.interval(point.low, point.high) }]
      : [];
  });
}

export function stroke({ name, colour, dash, points, steps }: Line): LineSeriesOption {
  return {
    type: "line",
    name,
    color: colour,
    data: points.map(({ x, y }) => [x, y]),
    step: steps ? "end" : false,
    symbol: "circle",
    symbolSize: 7,
    showSymbol: points.length === 1,
    lineStyle: { width: 2.25, type: dash ?? "solid" },
    emphasis: { disabled: true },
  };
}

function endLabel({ name, colour }: Line, shift: number): LineSeriesOption {
  return {
    endLabel: { show: true, formatter: () => name, color: colour, fontWeight: 600, distance: 8, offset: [0, -shift] },
  };
}

const LABEL_HEIGHT = 13;

/** How many pixels each line's name must rise to clear the one below it. ECharts leaves them overlapping. */
function labelShifts(lines: Line[], height: number): number[] {
  const ys = lines.flatMap(({ points }) => points.flatMap(({ y, low, high }) => [y ?? 0, low ?? 0, high ?? 0]));
  const span = ys.reduce((most, y) => Math.max(most, y), 0) - ys.reduce((least, y) => Math.min(least, y), 0);
  // The data fill at least this much of the chart, once the axes and their round ends have had their room.
  const scale = (0.6 * height) / (span || 1);
  const ends = lines.map(({ points }, index) => ({ index, at: (points.at(-1)?.y ?? 0) * scale }));
  const shifts = lines.map(() => 0);
  let free = -Infinity;
  for (const { index, at } of ends.sort((one, other) => one.at - other.at)) {
    shifts[index] = Math.max(0, free - at);
    free = Math.max(free, at) + LABEL_HEIGHT;
  }
  return shifts;
}

export function band({ name, colour, points }: Line): CustomSeriesOption[] {
  const edges = points.flatMap(({ x, low, high }) =>
    typeof low === "number" && typeof high === "number" ? [[x, low, high] as const] : [],
  );
  if (edges.length < 2) return [];
  const outline = [...edges.map(([x, low]) => [x, low]), ...edges.map(([x, , high]) => [x, high]).reverse()];
  const series: CustomSeriesOption = {
    type: "custom",
    name,
    silent: true,
    z: 1,
    data: edges.map((edge) => [...edge]),
    encode: { x: 0, y: [1, 2] },
    renderItem: ({ dataIndex }, api) =>
      dataIndex > 0
        ? undefined
        : {
            type: "polygon",
            shape: { points: outline.map((at) => api.coord(at)) },
            style: { fill: colour, opacity: 0.13 },
          },
  };
  return [series];
}

function ring({ name, colour, points, mark }: Line): SeriesOption[] {
  const point = points.find(({ x }) => x === mark?.x);
  if (!mark || !point) return [];
  const label = {
    formatter: () => mark.label,
    color: INK,
    fontWeight: 600,
    textBorderColor: "#fff",
    textBorderWidth: 3,
  };
  const series: ScatterSeriesOption = {
    type: "scatter",
    name,
    silent: true,
    z: 5,
    data: [[point.x, point.y]],
    symbolSize: 11,
    itemStyle: { color: "#fff", borderColor: colour, borderWidth: 2.5, opacity: 1 },
    label: { ...label, show: true, position: "bottom", distance: 8 },
    labelLayout: { hideOverlap: true },
  };
  return [series];
}
