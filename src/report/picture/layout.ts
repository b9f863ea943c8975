import { Graph, layout } from '@dagrejs/dagre';

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The part of dagre's graph API that is used here. Its own typings do not resolve as an ES module. */
interface Dagre {
  setGraph(settings: object): void;
  setNode(id: string, size: Omit<Frame, keyof Point>): void;
  setEdge(from: string, to: string, label: object, name: string): void;
  node(id: string): Frame;
  edge(from: string, to: string, name: string): { readonly points: readonly Point[] };
  graph(): Omit<Frame, keyof Point>;
}

export interface Box {
  readonly id: number;
  readonly width: number;
  readonly height: number;
  readonly inputs: readonly number[];
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** The top left corner of each box. */
  readonly corners: ReadonlyMap<number, Point>;
  /** `path` is SVG path data. */
  readonly edges: readonly { readonly from: number; readonly to: number; readonly path: string }[];
}

const MARGIN = 14;
const ARROW_LENGTH = 7;

/** Lays boxes out from top to bottom, with the inputs of each above it. */
export function draw(boxes: readonly Box[]): Drawing {
  const graph: Dagre = new Graph({ multigraph: true });
  // Laying out from the sink upwards keeps the left input of a join on the left.
  graph.setGraph({ rankdir: 'BT', nodesep: 20, ranksep: 46, edgesep: 18, marginx: MARGIN, marginy: MARGIN });
  for (const { id, width, height } of boxes) graph.setNode(String(id), { width, height });
  for (const { id, inputs } of boxes)
    inputs.forEach((input, side) => graph.setEdge(String(id), String(input), {}, String(side)));
  // In a tree that order has no crossings, and looking for a better one would only shuffle it.
  const read = boxes.flatMap(({ inputs }) => inputs);
  layout(graph, { disableOptimalOrderHeuristic: new Set(read).size === read.length });

  const { width, height } = graph.graph();
  const frameOf = (id: number): Frame => graph.node(String(id));
  const corners = new Map(boxes.map(({ id }) => [id, cornerOf(frameOf(id))]));
  const edges = boxes.flatMap(({ id, inputs }) => {
    const routes = inputs.map((from, side) => ({
      from,
      bends: graph.edge(String(id), String(from), String(side)).points.slice(1, -1).reverse(),
    }));
    // Edges arrive side by side, in an order in which they do not cross.
    routes.sort((one, other) => (one.bends.at(-1)?.x ?? 0) - (other.bends.at(-1)?.x ?? 0));
    return routes.map(({ from, bends }, slot) => ({
      from,
      to: id,
      path: pathOf(frameOf(from), bends, frameOf(id), (slot + 1) / (routes.length + 1)),
    }));
  });
  return { width: Math.ceil(width), height: Math.ceil(height), corners, edges };
}

/** A rectangle whose `x` and `y` are its centre. */
interface Frame extends Point {
  readonly width: number;
  readonly height: number;
}

function cornerOf({ x, y, width, height }: Frame): Point {
  return { x: Math.round(x - width / 2), y: Math.round(y - height / 2) };
}

/** The path from the bottom of one box to the top of the next, which it meets at the fraction `across` of its width. */
function pathOf(from: Frame, bends: readonly Point[], to: Frame, across: number): string {
  const start = { x: from.x, y: from.y + from.height / 2 };
  const end = { x: cornerOf(to).x + to.width * across, y: cornerOf(to).y - ARROW_LENGTH };
  // An edge between adjacent ranks has one bend, and looks better without it.
  const points = [...(bends.length > 1 ? bends : []), end];
  const curves = points.map((point, index) => {
    const before = points[index - 1] ?? start;
    const middle = (before.y + point.y) / 2;
    return `C${[before.x, middle, point.x, middle, point.x, point.y].map(Math.round).join(' ')}`;
  });
  return `M${Math.round(start.x)} ${Math.round(start.y)}${curves.join('')}`;
}
