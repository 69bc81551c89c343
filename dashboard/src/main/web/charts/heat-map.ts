import type { CustomSeriesOption, HeatmapSeriesOption } from "echarts";
import type { Unit } from "../text/unit";
import { DIVERGING, INK, MUTED } from "./palette";
import { categoryAxis, type Chart, plot, tooltip } from "./parts";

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
  /** Blue always marks the better side: lower for a cost, higher for the rest. */
  lowerIsBetter: boolean;
  pick: (index: number) => void;
}

/** White on a deep cell. On a pale one, where the break-even line runs, a halo keeps the figure legible. */
function lettering(depth: number) {
  return depth > 0.72
    ? { color: "#fff" }
    : { color: INK, textBorderColor: "#f7f7f5", textBorderWidth: depth < 0.12 ? 4 : 0 };
}

export function heatMap({ x, y, cells, segments, label, unit, lowerIsBetter, pick }: HeatMap): Chart {
  const values = cells.map((cell) => cell.value);
  const reach = Math.max(...values.map(Math.abs)) || 1;
  const scale = lowerIsBetter ? DIVERGING.toReversed() : DIVERGING;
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
    const series: [HeatmapSeriesOption, CustomSeriesOption] = [
      {
        type: "heatmap",
        data,
        progressive: 0,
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
    ];
    const option = {
      grid: plot({ top: 44, right: 4 }),
      xAxis: [categoryAxis(x.labels, x.name), positions(x)],
      yAxis: [categoryAxis(y.labels, y.name), positions(y)],
      title: { text: unit.heading(label), left: 0, top: 6, textStyle: { fontSize: 12, fontWeight: 500, color: MUTED } },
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
        top: 0,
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
            ...(cell.interval ? [{ label: "95% interval", text: cell.interval }] : []),
          ],
        };
      }),
      series,
    };
    return { height: Math.min(480, 130 + Math.max(5, y.labels.length) * 44), option, pick };
  };
}
