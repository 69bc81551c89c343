import type { ScatterSeriesOption } from "echarts";
import { brief } from "../text/words";
import { GAIN } from "./palette";
import { type Chart, valueAxis, wrapped } from "./parts";

const PANEL = { width: 260, height: 240 };

/** A small scatter plot for each pair of inputs in a sample. */
export function pairsChart(inputs: { name: string; values: number[] }[]): Chart {
  const pairs = inputs.flatMap((x, index) => inputs.slice(index + 1).map((y) => ({ x, y })));
  return (width) => {
    const columns = Math.max(1, Math.min(Math.max(2, pairs.length), Math.floor(width / PANEL.width)));
    const across = width / columns;
    const axis = (name: string, gridIndex: number) => ({
      ...valueAxis({ name: wrapped(name, 180).join("\n"), tick: brief }),
      gridIndex,
      scale: true,
      splitNumber: 3,
    });
    const series = pairs.map(({ x, y }, index): ScatterSeriesOption => ({
      type: "scatter",
      xAxisIndex: index,
      yAxisIndex: index,
      data: x.values.map((value, sample) => [value, y.values[sample] ?? null]),
      color: GAIN,
      symbolSize: 4,
      itemStyle: { opacity: 0.35 },
      silent: true,
      progressive: 0,
    }));
    const option = {
      grid: pairs.map((_, index) => ({
        left: (index % columns) * across + 4,
        top: Math.floor(index / columns) * PANEL.height + 10,
        width: across - 24,
        height: PANEL.height - 24,
        outerBoundsMode: "same" as const,
        outerBoundsContain: "all" as const,
      })),
      xAxis: pairs.map(({ x }, index) => axis(x.name, index)),
      yAxis: pairs.map(({ y }, index) => axis(y.name, index)),
      series,
    };
    return { height: Math.ceil(pairs.length / columns) * PANEL.height, option };
  };
}
