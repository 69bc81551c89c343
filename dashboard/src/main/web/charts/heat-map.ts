import type { CustomSeriesOption, HeatmapSeriesOption } from "echarts";
import type { Unit } from "../text/unit";
import { DIVERGING, INK, MUTED, UNJUDGED } from "./palette";
import { categoryAxis, type Chart, plot, remark, textWidth, tooltip } from "./parts";

interface Side {
  name: string;
  labels: string[];
}

export interface HeatMap {
  x: Side;
  y: Side;
  cells: { column: number; row: number; value: number; interval: string }[];
  /** Pieces of the break-even line, in fractional columns and rows. */
  segments: [from: number[], to: number[]][];
  label: string;
  unit: Unit;
  /** Blue marks the better side and orange the worse. Where neither is better, other colours are used. */
  better: "lower" | "higher" | undefined;
  /** The level of the cells' intervals, such as "95%". */
  level: string;
  /** The cell to frame, or -1. */
  chosen: number;
  pick?: (index: number) => void;
}

/** White on a deep cell. On a pale one, where the break-even line runs, a halo keeps the figure legible. */
function lettering(depth: number) {
  return depth > 0.72
    ? { color: "#fff" }
    : { color: INK, textBorderColor: "#f7f7f5", textBorderWidth: depth < 0.12 ? 4 : 0 };
}

/** White under black, to show on a cell of any depth. */
function frame(cell: { column: number; row: number } | undefined): CustomSeriesOption {
  return {
    type: "custom",
    xAxisIndex: 1,
    yAxisIndex: 1,
    silent: true,
    z: 6,
    data: cell ? [[cell.column, cell.row]] : [],
    renderItem: (_, api) => {
      const corner = (by: number) => api.coord([Number(api.value(0)) + by, Number(api.value(1)) - by]);
      const [[x = 0, y = 0], [right = 0, bottom = 0]] = [corner(-0.5), corner(0.5)];
      const shape = { x, y, width: right - x, height: bottom - y };
      const outline = (stroke: string, lineWidth: number) =>
        ({ type: "rect", shape, style: { fill: "none", stroke, lineWidth } }) as const;
      return { type: "group", children: [outline("#fff", 5), outline(INK, 2)] };
    },
  };
}

export function heatMap({ x, y, cells, segments, label, unit, better, level, chosen, pick }: HeatMap): Chart {
  const values = cells.map((cell) => cell.value);
  const reach = Math.max(...values.map(Math.abs)) || 1;
  const scale = { lower: DIVERGING.toReversed(), higher: DIVERGING, neither: UNJUDGED }[better ?? "neither"];
  // White is always zero. Where all values share a sign, only that half of the scale is shown.
  const min = values.some((value) => value < 0) ? -reach : 0;
  const max = values.some((value) => value > 0) || min === 0 ? reach : 0;
  const colours = scale.slice(min < 0 ? 0 : 3, max > 0 ? 7 : 4);
  const positions = ({ labels }: Side) => ({
    type: "value" as const,
    show: false,
    min: -0.5,
    max: labels.length - 0.5,
  });
  return (width) => {
    const labelled = (width - 100) / x.labels.length > 68 && y.labels.length <= 16;
    const data = cells.map(({ column, row, value }) => ({
      value: [column, row, value],
      label: { ...lettering(Math.abs(value) / reach), formatter: () => unit.short(value) },
    }));
    const series: [HeatmapSeriesOption, ...CustomSeriesOption[]] = [
      {
        type: "heatmap",
        data,
        progressive: 0,
        cursor: pick ? "pointer" : "default",
        label: { show: labelled, fontSize: 11 },
        itemStyle: { borderColor: "#fff", borderWidth: x.labels.length > 25 ? 0 : 1 },
        emphasis: { itemStyle: { borderColor: INK, borderWidth: 1.5 } },
      },
      {
        type: "custom",
        xAxisIndex: 1,
        yAxisIndex: 1,
        silent: true,
        data: segments.map(([from]) => from),
        renderItem: ({ dataIndex }, api) => ({
          type: "polyline",
          z2: 1,
          shape: { points: segments[dataIndex]?.map((end) => api.coord(end)) },
          style: { stroke: INK, lineWidth: 2.5, lineCap: "round" },
        }),
      },
      frame(cells[chosen]),
    ];
    const heading = remark(unit.heading(label), width);
    // The scale stands beside the heading where there is room, and else below it.
    const scaleTop = textWidth(unit.heading(label)) + 320 < width ? 0 : heading.height + 6;
    const option = {
      grid: plot({ top: scaleTop + 40, right: 4 }),
      xAxis: [categoryAxis(x.labels, x.name), positions(x)],
      yAxis: [categoryAxis(y.labels, y.name), positions(y)],
      title: heading.option,
      visualMap: {
        type: "continuous" as const,
        seriesIndex: 0,
        min,
        max,
        inRange: { color: colours },
        text: [unit.short(max), unit.short(min)],
        textStyle: { color: MUTED },
        orient: "horizontal" as const,
        hoverLink: false,
        right: 0,
        top: scaleTop,
        itemWidth: 10,
        itemHeight: 150,
      },
      tooltip: tooltip("item", ({ index }) => {
        const cell = cells[index];
        if (!cell) return undefined;
        const at = (side: Side, position: number) => ({ label: side.name, text: side.labels[position] ?? "" });
        return {
          heading: `${label}: ${unit.short(cell.value)}`,
          readings: [
            at(x, cell.column),
            at(y, cell.row),
            ...(cell.interval ? [{ label: `${level} interval`, text: cell.interval }] : []),
          ],
        };
      }),
      series,
    };
    return { height: scaleTop + Math.min(480, 130 + Math.max(5, y.labels.length) * 44), option, pick };
  };
}
