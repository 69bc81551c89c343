import type { Unit } from "../text/unit";
import { band, type Line, readings, type Span, stroke, xsOf } from "./lines";
import { INK, MUTED } from "./palette";
import { type Chart, legend, spanningAxis, tooltip, valueAxis } from "./parts";

const PANEL_HEIGHT = 164;
const PANEL_WIDTH = 230;

/** A small chart for each panel, on its own scale, since a state may hold millions or a handful. */
export function smallMultiples(panels: { name: string; lines: Line[] }[], x: Span, unit: Unit): Chart {
  return (width) => {
    const rows = Math.ceil(panels.length / Math.max(1, Math.floor(width / PANEL_WIDTH)));
    const columns = Math.ceil(panels.length / rows);
    const across = width / columns;
    const key = legend(panels[0]?.lines.map((line) => line.name) ?? [], width);
    const corner = (index: number) => ({
      left: (index % columns) * across,
      top: key.height - 8 + Math.floor(index / columns) * PANEL_HEIGHT,
    });
    const series = panels.flatMap(({ lines }, index) =>
      [...lines.map(stroke), ...lines.flatMap(band)].map((one) => ({ ...one, xAxisIndex: index, yAxisIndex: index })),
    );
    const titleStyle = { fontSize: 12, fontWeight: 600, color: INK, width: across - 24, overflow: "break" } as const;
    const option = {
      legend: key.option,
      title: [
        ...panels.map(({ name }, index) => ({ ...corner(index), text: name, textStyle: titleStyle })),
        {
          text: `Across: ${x.name.toLowerCase()}. Up: ${unit.name}.`,
          bottom: 0,
          textStyle: { ...titleStyle, width, fontWeight: 500, color: MUTED },
        },
      ],
      grid: panels.map((_, index) => {
        const { left, top } = corner(index);
        return { left: left + 50, top: top + 38, width: across - 76, height: PANEL_HEIGHT - 72 };
      }),
      xAxis: panels.map(({ lines }, gridIndex) => ({
        ...spanningAxis({ ...x, name: "" }, xsOf(lines)),
        gridIndex,
        splitNumber: 3,
      })),
      yAxis: panels.map((_, gridIndex) => ({ ...valueAxis({ name: "", tick: unit.tick }), gridIndex, splitNumber: 2 })),
      tooltip: tooltip("axis", ({ series: index, at }) => {
        const panel = panels[series[index]?.xAxisIndex ?? 0];
        return panel && { heading: `${panel.name}, ${x.heading(at)}`, readings: readings(panel.lines, at, unit) };
      }),
      series,
    };
    return { height: key.height + rows * PANEL_HEIGHT + 16, option };
  };
}
