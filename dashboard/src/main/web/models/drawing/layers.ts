/** Lays a small graph out in columns, left to right, with long links led between the boxes. */

export const BOX = { width: 124, height: 62 };
const COLUMN = BOX.width + 48;
const LANE = 4;
const GAP = 26;
const SWEEPS = 24;

/** `from` lies left of `to`, whichever way people move. Links with the same `bundle` share their lanes. */
export interface Link {
  from: string;
  to: string;
  bundle: string;
}

/** The middle of a box, or of a lane that takes links through a column. */
export interface Stop {
  x: number;
  y: number;
  height: number;
  neighbours: Stop[];
}

export interface Layout {
  boxes: Map<string, Stop>;
  routes: Map<Link, Stop[]>;
  stops: Stop[];
}

/** `inner` boxes come in an order that every link follows. `last` boxes have a column of their own. */
export function layOut(inner: string[], last: string[], links: Link[]): Layout {
  const columnOf = new Map<string, number>();
  for (const name of inner) {
    columnOf.set(
      name,
      Math.max(-1, ...links.filter(({ to }) => to === name).map(({ from }) => columnOf.get(from) ?? 0)) + 1,
    );
  }
  // A box that nothing leads to stands just before the first that it leads to.
  for (const name of inner.filter((one) => !links.some(({ to }) => to === one))) {
    const next = links
      .filter(({ from, to }) => from === name && columnOf.has(to))
      .map(({ to }) => columnOf.get(to) ?? 1);
    if (next.length) columnOf.set(name, Math.min(...next) - 1);
  }
  const end = Math.max(...columnOf.values()) + 1;
  for (const name of last) columnOf.set(name, end);

  const columns: Stop[][] = Array.from({ length: end + 1 }, () => []);
  const place = (column: number, height: number): Stop => {
    const stop = { x: column * COLUMN + (column === end ? GAP : 0), y: 0, height, neighbours: [] };
    columns[column]?.push(stop);
    return stop;
  };
  const boxes = new Map([...columnOf].map(([name, column]) => [name, place(column, BOX.height)]));
  const lanes = new Map<string, Stop>();
  const routes = new Map<Link, Stop[]>();
  for (const link of links) {
    const between: Stop[] = [];
    for (let column = (columnOf.get(link.from) ?? 0) + 1; column < (columnOf.get(link.to) ?? 0); column++) {
      const lane = lanes.get(`${column} ${link.bundle}`) ?? place(column, LANE);
      lanes.set(`${column} ${link.bundle}`, lane);
      between.push(lane);
    }
    const route = [boxes.get(link.from), ...between, boxes.get(link.to)].filter((stop) => stop !== undefined);
    route.forEach((stop, index) => stop.neighbours.push(...route.filter((_, other) => Math.abs(other - index) === 1)));
    routes.set(link, route);
  }
  settle(columns);
  return { boxes, routes, stops: columns.flat() };
}

/** Moves each stop toward its neighbours: first one side at a time, which untangles, then both, which straightens. */
function settle(columns: Stop[][]): void {
  for (const column of columns) spread(column, () => 0);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const rightward = sweep % 2 === 0;
    const untangling = sweep < SWEEPS / 3;
    for (const column of rightward ? columns : columns.toReversed()) {
      const wanted = new Map(
        column.map((stop) => {
          const pulling = stop.neighbours.filter(({ x }) => !untangling || x < stop.x === rightward);
          return [stop, pulling.length ? mean(pulling.map(({ y }) => y)) : stop.y];
        }),
      );
      const wish = (stop: Stop): number => wanted.get(stop) ?? 0;
      if (untangling) column.sort((one, other) => wish(one) - wish(other));
      spread(column, wish);
    }
  }
}

/** Puts stops as near their wishes as they can be without touching: those that would overlap move as one block. */
function spread(column: Stop[], wish: (stop: Stop) => number): void {
  const blocks: { stop: Stop; offset: number }[][] = [];
  const top = (block: { stop: Stop; offset: number }[]): number =>
    mean(block.map(({ stop, offset }) => wish(stop) - offset));
  let depth = 0;
  for (const stop of column) {
    let block = [{ stop, offset: depth + stop.height / 2 }];
    depth += stop.height + GAP;
    for (let above = blocks.at(-1); above && top(above) > top(block); above = blocks.at(-1)) {
      block = [...above, ...block];
      blocks.pop();
    }
    blocks.push(block);
  }
  for (const block of blocks) {
    const start = top(block);
    for (const { stop, offset } of block) stop.y = start + offset;
  }
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
