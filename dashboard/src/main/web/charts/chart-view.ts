import { BarChart, CustomChart, HeatmapChart, LineChart, SankeyChart, ScatterChart } from "echarts/charts";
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
import { ReactiveElement } from "lit";
import { customElement } from "lit/decorators.js";
import { type Chart, COMMON, withNamesWrapped } from "./parts";

use([BarChart, CustomChart, HeatmapChart, LineChart, SankeyChart, ScatterChart, LabelLayout, SVGRenderer]);
use([
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
]);

/** A sheet of A4 or Letter within its margins. The style sheet scales the drawing to the exact width. */
const PAPER_WIDTH = 760;

/** Draws a chart as SVG, at the width that it is given. */
@customElement("chart-view")
export class ChartView extends ReactiveElement {
  private shown: Chart | undefined;
  private drawing: EChartsType | undefined;
  private drawnWidth = 0;
  /** Which series the reader has turned on or off in the legend. It outlasts each drawing. */
  private selected: Record<string, boolean> = {};
  private readonly resized = new ResizeObserver(() => {
    if (this.clientWidth !== this.drawnWidth && !matchMedia("print").matches) requestAnimationFrame(() => this.draw());
  });

  private readonly drawForPaper = (): void => this.draw(PAPER_WIDTH);
  private readonly drawForScreen = (): void => void requestAnimationFrame(() => this.draw());

  set chart(chart: Chart) {
    if (chart === this.shown) return;
    this.shown = chart;
    this.draw();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resized.observe(this);
    addEventListener("beforeprint", this.drawForPaper);
    addEventListener("afterprint", this.drawForScreen);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resized.disconnect();
    removeEventListener("beforeprint", this.drawForPaper);
    removeEventListener("afterprint", this.drawForScreen);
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

  private draw(width = this.clientWidth): void {
    if (!this.shown || !width) return;
    const { height, option, pick } = this.shown(width);
    this.drawing ??= this.begin(width, height);
    // Without a legend there would be no way to bring a series back.
    const key = option.legend as LegendComponentOption | undefined;
    const legend = key?.show ? { legend: { ...key, selected: this.selected } } : {};
    // ECharts would show an open tooltip again a moment later, in the element that the new option has replaced.
    this.drawing.dispatchAction({ type: "hideTip" });
    this.drawing.resize({ width, height });
    this.drawing.setOption({ ...COMMON, ...withNamesWrapped(option, width, height), ...legend }, { notMerge: true });
    this.drawing.off("click");
    if (pick) this.drawing.on("click", { seriesIndex: 0 }, ({ dataIndex }) => pick(dataIndex));
    this.querySelector("svg")?.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.drawnWidth = width;
  }
}
