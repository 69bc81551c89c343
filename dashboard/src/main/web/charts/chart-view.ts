import { BarChart, CustomChart, HeatmapChart, LineChart, ScatterChart } from "echarts/charts";
import {
  GridComponent,
  LegendComponent,
  type LegendComponentOption,
  MarkLineComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
} from "echarts/components";
import { type EChartsType, init, use } from "echarts/core";
import { LabelLayout } from "echarts/features";
import { SVGRenderer } from "echarts/renderers";
import { customElement } from "lit/decorators.js";
import { type Chart, COMMON, withNamesWrapped } from "./parts";

use([BarChart, CustomChart, HeatmapChart, LineChart, ScatterChart, LabelLayout, SVGRenderer]);
use([
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
]);

/** Draws a chart as SVG, at the width that it is given. */
@customElement("chart-view")
export class ChartView extends HTMLElement {
  private shown: Chart | undefined;
  private drawing: EChartsType | undefined;
  private drawnWidth = 0;
  /** Which series the reader has turned on or off in the legend. It outlasts each drawing. */
  private selected: Record<string, boolean> = {};
  private readonly resized = new ResizeObserver(() => {
    // On paper the drawing is scaled by its viewBox, since there is no time to draw again.
    if (this.clientWidth !== this.drawnWidth && !matchMedia("print").matches) requestAnimationFrame(() => this.draw());
  });

  set chart(chart: Chart) {
    if (chart === this.shown) return;
    this.shown = chart;
    this.draw();
  }

  connectedCallback(): void {
    this.resized.observe(this);
  }

  disconnectedCallback(): void {
    this.resized.disconnect();
    this.erase();
  }

  /** The drawing made afresh, free of what the pointer has left on it. */
  still(): SVGSVGElement | null {
    this.erase();
    this.draw();
    return this.querySelector("svg");
  }

  private erase(): void {
    this.drawing?.dispose();
    this.drawing = undefined;
    this.drawnWidth = 0;
  }

  private begin(width: number, height: number): EChartsType {
    const drawing = init(this, null, { renderer: "svg", width, height });
    drawing.on("legendselectchanged", (event) => {
      this.selected = { ...(event as { selected: Record<string, boolean> }).selected };
    });
    return drawing;
  }

  private draw(): void {
    const width = this.clientWidth;
    if (!this.shown || !width) return;
    const { height, option, pick } = this.shown(width);
    this.drawing ??= this.begin(width, height);
    // Without a legend there would be no way to bring a series back.
    const key = option.legend as LegendComponentOption | undefined;
    const legend = key?.show ? { legend: { ...key, selected: this.selected } } : {};
    this.drawing.resize({ width, height });
    this.drawing.setOption({ ...COMMON, ...withNamesWrapped(option, width, height), ...legend }, { notMerge: true });
    this.drawing.off("click");
    if (pick) this.drawing.on("click", { seriesIndex: 0 }, ({ dataIndex }) => pick(dataIndex));
    this.querySelector("svg")?.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.drawnWidth = width;
  }
}
