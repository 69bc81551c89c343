import type { LineSeriesOption, ScatterSeriesOption, SeriesOption } from "echarts";
import type { Unit } from "../text/unit";
import { INK, MUTED } from "./palette";
import { type Chart, guides, legend, plot, type Reading, tooltip, valueAxis } from "./parts";

type Spot = [x: number, y: number];

/** Two axes, such as effect and cost. */
export interface Plane {
  x: { label: string; unit: Unit };
  y: { label: string; unit: Unit };
}

const SYMBOLS = ["circle", "triangle", "rect", "diamond"];

function axes({ x, y }: Plane, fromZero: boolean) {
  const axis = ({ label, unit }: Plane["x"]) => ({
    ...valueAxis({ name: unit.heading(label), tick: unit.tick }),
    scale: !fromZero,
  });
  return { xAxis: axis(x), yAxis: axis(y) };
}

function spotReadings({ x, y }: Plane, [across, up]: Spot): Reading[] {
  return [
    { label: x.label, text: x.unit.short(across) },
    { label: y.label, text: y.unit.short(up) },
  ];
}

/** Clouds of draws. A `slope` draws a line through the origin: that on which a QALY costs just what it is worth. */
export function cloudChart(
  clouds: { name: string; colour: string; spots: Spot[] }[],
  plane: Plane,
  slope?: number,
): Chart {
  return (width) => {
    const key = legend(
      clouds.map((cloud) => cloud.name),
      width,
    );
    const series = clouds.map(({ name, colour, spots }, index): ScatterSeriesOption => ({
      type: "scatter",
      name,
      color: colour,
      data: spots,
      symbol: SYMBOLS[index % SYMBOLS.length],
      symbolSize: 5,
      itemStyle: { opacity: 0.45 },
      progressive: 0,
    }));
    const worth: SeriesOption = {
      type: "custom",
      silent: true,
      clip: true,
      data: [[0, 0]],
      renderItem: (_, api) => {
        const far = 10 * Math.max(...clouds.flatMap(({ spots }) => spots.map(([effect]) => Math.abs(effect))));
        const points = [-far, far].map((effect) => api.coord([effect, effect * (slope ?? 0)]));
        return { type: "polyline", shape: { points }, style: { stroke: MUTED, lineWidth: 1.25, lineDash: [5, 4] } };
      },
    };
    const option = {
      ...axes(plane, true),
      legend: { ...key.option, itemStyle: { opacity: 1 } },
      grid: plot({ top: key.height }),
      tooltip: tooltip("item", ({ series: cloud, index }) => {
        const spot = clouds[cloud]?.spots[index];
        return spot && { heading: clouds[cloud]?.name ?? "", readings: spotReadings(plane, spot) };
      }),
      series: [...series, ...(slope ? [worth] : []), guides([{ x: 0 }, { y: 0 }])],
    };
    return { height: 340 + key.height, option };
  };
}

export interface Strategy {
  name: string;
  colour: string;
  spot: Spot;
  efficient: boolean;
  verdict: Reading;
}

/** Strategies on the frontier are filled and joined; the others are hollow. */
export function frontierChart(strategies: Strategy[], plane: Plane): Chart {
  return () => {
    const data = strategies.map(({ name, colour, spot, efficient }) => ({
      value: spot,
      itemStyle: { color: efficient ? colour : "#fff", borderColor: colour, borderWidth: 2, opacity: 1 },
      label: { formatter: () => name, position: efficient ? ("bottom" as const) : ("top" as const) },
    }));
    const frontier: LineSeriesOption = {
      type: "line",
      silent: true,
      symbol: "none",
      lineStyle: { color: INK, width: 1.5 },
      data: strategies.filter((strategy) => strategy.efficient).map((strategy) => strategy.spot),
    };
    const label = { show: true, color: INK, fontWeight: 600, distance: 6, textBorderColor: "#fff", textBorderWidth: 3 };
    const { xAxis, yAxis } = axes(plane, false);
    const boundaryGap: [string, string] = ["8%", "8%"];
    const series: [ScatterSeriesOption, LineSeriesOption] = [
      { type: "scatter", data, symbolSize: 13, z: 4, label, labelLayout: { hideOverlap: true } },
      frontier,
    ];
    const option = {
      xAxis: { ...xAxis, boundaryGap },
      yAxis: { ...yAxis, boundaryGap },
      grid: plot({ right: 32 }),
      tooltip: tooltip("item", ({ index }) => {
        const strategy = strategies[index];
        return (
          strategy && { heading: strategy.name, readings: [...spotReadings(plane, strategy.spot), strategy.verdict] }
        );
      }),
      series,
    };
    return { height: 360, option };
  };
}
