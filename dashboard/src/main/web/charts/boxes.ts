import type { CustomSeriesOption } from "echarts";
import type { Unit } from "../text/unit";
import { INK } from "./palette";
import { type Chart, plot, rowLabels, tooltip, valueAxis } from "./parts";

export interface Box extends Record<"mean" | "p5" | "p25" | "median" | "p75" | "p95", number> {
  name: string;
  colour: string;
}

/** A box plot for each row, lying down. */
export function boxes(rows: Box[], label: string, unit: Unit): Chart {
  const series: CustomSeriesOption = {
    type: "custom",
    encode: { x: [0, 1, 2], y: 3 },
    data: rows.map(({ p5, p95, mean }, row) => [p5, p95, mean, row]),
    renderItem({ dataIndex }, api) {
      const box = rows[dataIndex];
      if (!box) return undefined;
      const [, y = 0] = api.coord([box.mean, dataIndex]);
      const x = (value: number): number => api.coord([value, dataIndex])[0] ?? 0;
      const line = (x1: number, y1: number, x2: number, y2: number) =>
        ({ type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: INK, lineWidth: 1.5 } }) as const;
      const shape = { x: x(box.p25), y: y - 12, width: x(box.p75) - x(box.p25), height: 24 };
      const children = [
        line(x(box.p5), y, x(box.p95), y),
        { type: "rect", shape, style: { fill: box.colour, opacity: 0.5 } } as const,
        line(x(box.median), y - 12, x(box.median), y + 12),
        { type: "circle", shape: { cx: x(box.mean), cy: y, r: 4 }, style: { fill: "#fff", stroke: INK } } as const,
      ];
      return { type: "group", children };
    },
  };
  return (width) => {
    const names = rowLabels(
      rows.map((box) => box.name),
      width,
      48,
    );
    const option = {
      grid: plot({ top: 4 }),
      xAxis: valueAxis({ name: unit.heading(label), tick: unit.tick }),
      yAxis: names.axis,
      tooltip: tooltip("item", ({ index }) => {
        const box = rows[index];
        if (!box) return undefined;
        const readings = [
          { label: "Mean", text: unit.short(box.mean) },
          { label: "Median", text: unit.short(box.median) },
          { label: "The middle half", text: unit.interval(box.p25, box.p75) },
          { label: "The middle 90%", text: unit.interval(box.p5, box.p95) },
        ];
        return { heading: box.name, readings };
      }),
      series,
    };
    return { height: 72 + names.height, option };
  };
}
