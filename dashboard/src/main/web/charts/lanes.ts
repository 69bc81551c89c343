import type { CustomSeriesOption } from "echarts";
import { brief, plain } from "../text/words";
import { type Chart, legend, plot, rowLabels, tooltip, valueAxis } from "./parts";

export interface Stay {
  state: string;
  from: number;
  to: number;
}

interface State {
  name: string;
  label: string;
  colour: string;
  /** For a state that nobody leaves, which would otherwise outweigh the life before it. */
  faint: boolean;
}

/** A lane for each life, coloured by the state at each time. */
export function lanes(lives: { name: string; stays: Stay[] }[], states: State[]): Chart {
  const visited = states
    .map((state) => ({
      ...state,
      stays: lives.flatMap(({ stays }, lane) =>
        stays.filter((stay) => stay.state === state.name).map((stay) => ({ ...stay, lane })),
      ),
    }))
    .filter(({ stays }) => stays.length);
  const series = visited.map(({ label, colour, faint, stays }): CustomSeriesOption => ({
    type: "custom",
    name: label,
    color: colour,
    encode: { x: [0, 1], y: 2 },
    data: stays.map(({ from, to, lane }) => [from, to, lane]),
    renderItem(_, api) {
      const [x = 0, y = 0] = api.coord([api.value(0), api.value(2)]);
      const [end = 0] = api.coord([api.value(1), api.value(2)]);
      const height = faint ? 3 : 16;
      return { type: "rect", shape: { x, y: y - height / 2, width: end - x, height }, style: { fill: colour } };
    },
  }));
  return (width) => {
    const key = legend(
      visited.map((state) => state.label),
      width,
    );
    const names = rowLabels(
      lives.map((life) => life.name),
      width,
      26,
    );
    const option = {
      legend: key.option,
      grid: plot({ top: key.height }),
      xAxis: { ...valueAxis({ name: "Years into the report", tick: plain }), min: "dataMin", max: "dataMax" },
      yAxis: names.axis,
      tooltip: tooltip("item", ({ series: state, index }) => {
        const { label = "", stays = [] } = visited[state] ?? {};
        const stay = stays[index];
        return (
          stay && { heading: label, readings: [{ label: "Years", text: `${brief(stay.from)} to ${brief(stay.to)}` }] }
        );
      }),
      series,
    };
    return { height: 64 + key.height + names.height, option };
  };
}
