import type { EChartsOption, LineSeriesOption, TooltipComponentOption } from "echarts";
import { html, nothing, render } from "lit";
import { swatch } from "../shell/widgets";
import { INK, MUTED, RULE } from "./palette";

export const FONT = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, Arial, sans-serif';

/** A chart lays itself out for a width. `pick` hears which item of the first series was clicked. */
export type Chart = (width: number) => { height: number; option: EChartsOption; pick?: (index: number) => void };

export interface Scale {
  name: string;
  tick: (value: number) => string;
}

export const COMMON: EChartsOption = { animation: false, textStyle: { fontFamily: FONT, color: MUTED, fontSize: 12 } };

const AXIS = {
  nameLocation: "middle",
  nameTextStyle: { color: MUTED, fontWeight: 500 },
  axisTick: { show: false },
  axisLine: { show: false, onZero: false },
} as const;

export function valueAxis(scale: Scale, ruled = true) {
  return {
    ...AXIS,
    type: "value" as const,
    name: scale.name,
    nameGap: 32,
    axisLabel: { color: MUTED, formatter: (value: number) => scale.tick(value), hideOverlap: true },
    splitLine: { show: ruled, lineStyle: { color: RULE } },
  };
}

/** An axis that ends where its data do. An end that is no round number goes unlabelled. */
export function spanningAxis(scale: Scale, values: number[]) {
  const axis = valueAxis(scale, false);
  const isRound = (value: number): boolean => Number(value.toPrecision(Number.isInteger(value) ? 4 : 2)) === value;
  const sorted = values.toSorted((one, other) => one - other);
  const ends = { showMinLabel: isRound(sorted[0] ?? 0), showMaxLabel: isRound(sorted.at(-1) ?? 0) };
  return { ...axis, min: "dataMin", max: "dataMax", axisLabel: { ...axis.axisLabel, ...ends } };
}

export function categoryAxis(labels: string[], name = "") {
  return { ...AXIS, type: "category" as const, name, nameGap: 32, data: labels, axisLabel: { color: MUTED } };
}

/** Names wrap and are never cut, so the longest decides how tall a row must be. */
export function rowLabels(names: string[], width: number, leastHeight: number) {
  const lines = names.map((name) => wrapped(name, width * 0.4));
  const axisLabel = { color: INK, interval: 0, lineHeight: 14 };
  return {
    axis: { ...categoryAxis(lines.map((name) => name.join("\n"))), inverse: true, axisLabel },
    height: names.length * Math.max(leastHeight, ...lines.map((name) => name.length * 14 + 3)),
  };
}

/** The plot's place. Axis labels and names are kept inside these margins. */
export function plot(margins: { top?: number; right?: number; bottom?: number } = {}) {
  return {
    left: 4,
    top: 16,
    right: 20,
    bottom: 4,
    ...margins,
    outerBoundsMode: "same",
    outerBoundsContain: "all",
  } as const;
}

/** A legend above the plot, and the height that it takes. */
export function legend(names: string[], width: number) {
  const length = names.reduce((sum, name) => sum + textWidth(name) + 36, 0);
  const option = { data: names, top: 0, left: 0, icon: "circle", itemWidth: 10, itemHeight: 10, itemGap: 12 };
  const height = names.length > 1 ? 22 * Math.ceil(length / (width * 0.9)) + 18 : 16;
  return { option: { ...option, show: names.length > 1, textStyle: { color: INK } }, height };
}

/** Near enough to leave room for a label. */
export function textWidth(text: string): number {
  return text.length * 6.8;
}

/** SVG text does not wrap by itself. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Wraps the names of a chart's axes to the room that they have. */
export function withNamesWrapped(option: EChartsOption, width: number, height: number): EChartsOption {
  const fit = (axes: object | undefined, room: number) =>
    axes &&
    [axes].flat().map((axis: { name?: string }) => ({
      ...axis,
      name: axis.name?.includes("\n") ? axis.name : wrapped(axis.name ?? "", room).join("\n"),
    }));
  return { ...option, xAxis: fit(option.xAxis, width * 0.6), yAxis: fit(option.yAxis, height - 60) };
}

/** A line or two of small print above a plot, and the height that it takes. */
export function remark(text: string, width: number) {
  const lines = wrapped(text, width);
  const textStyle = { fontSize: 12, fontWeight: 500, color: MUTED, lineHeight: 16 } as const;
  return { option: { text: lines.join("\n"), left: 0, top: 4, padding: 0, textStyle }, height: lines.length * 16 };
}

/** A straight line across the plot, to read the data against. */
export interface Guide {
  x?: number;
  y?: number;
  label?: string;
}

export function guides(lines: Guide[], labelAt: "start" | "end" = "end"): LineSeriesOption {
  const data = lines.map(({ x, y, label }) => ({
    ...(x === undefined ? { yAxis: y } : { xAxis: x }),
    label: { show: Boolean(label), position: labelAt, formatter: () => label ?? "", color: MUTED, fontSize: 11 },
    lineStyle: { color: label ? MUTED : INK, width: 1, type: label ? ("dashed" as const) : ("solid" as const) },
  }));
  return { type: "line", markLine: { silent: true, symbol: "none", precision: 12, z: 1, data } };
}

export interface Reading {
  label: string;
  text: string;
  colour?: string;
  aside?: string;
}

/** Tooltips are built as elements, never as markup, so that names stay text. */
export function tooltip(
  trigger: "axis" | "item",
  read: (item: {
    series: number;
    index: number;
    at: number;
    edge: boolean;
  }) => { heading: string; readings: Reading[] } | undefined,
): TooltipComponentOption {
  return {
    trigger,
    confine: true,
    borderColor: RULE,
    transitionDuration: 0,
    formatter: (items) => {
      const item = Array.isArray(items) ? items[0] : items;
      const at = Number((item as { axisValue?: number } | undefined)?.axisValue);
      const content =
        item && read({ series: item.seriesIndex ?? 0, index: item.dataIndex, at, edge: item.dataType === "edge" });
      if (!content) return "";
      const box = document.createElement("div");
      box.className = "tooltip";
      const line = ({ colour, label, text, aside }: Reading): unknown =>
        html`<span>${colour ? swatch(colour) : nothing}${label}</span><b>${text}</b><small>${aside}</small>`;
      render(html`<strong>${content.heading}</strong>${content.readings.map(line)}`, box);
      return box;
    },
  };
}
