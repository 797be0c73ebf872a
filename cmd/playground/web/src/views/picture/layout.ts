// Gives each berth of a picture its rectangle, on a grid whose squares are as wide as a character.

import { hierarchy, tree, type HierarchyNode } from "d3-hierarchy";

import type { Berth } from "../../protocol";
import type { Frame, Point, Size } from "../canvas";

export interface Spot extends Frame { berth: Berth }

export interface Layout extends Size {
  spots: Spot[]; // one for each berth
  /** Returns the corners of the arrow from an environment to the one that it extends. */
  branch(child: Spot, parent: Spot): Point[];
}

/** These are also in picture.css. An odd height has a middle square, in which arrows start and end. */
export const rowHeight = 3;
const lineHeight = 2;
const margin = 2, gutter = 6, gap = 3, indent = 4;

/** Returns the width of each place of a vector or a box that is drawn across, or 0 if its places stand one under another. */
export function placeWidth({ kind, rows, values }: Berth): number {
  const narrowest = 10, widest = 26, width = Math.max(values + 2, 5, Math.ceil(narrowest / Math.max(rows, 1)));
  return (kind === "vector" || kind === "box") && rows * width <= widest ? width : 0;
}

function sizeOf(berth: Berth): Size {
  const { kind, rows, names, values } = berth, titleWidth = 15, across = placeWidth(berth);
  if (kind === "closure") return { width: Math.max(values + 2, titleWidth), height: rowHeight + rows * lineHeight + 1 };
  if (across > 0) return { width: Math.max(rows * across, titleWidth), height: (kind === "vector" ? 3 : 2) * rowHeight };
  return { width: Math.max(names + values + 5, titleWidth), height: (rows + 1) * rowHeight };
}

/** An environment, the closures and vectors that stand beside it, and the environments that extend it. */
interface Family { frame?: Spot; beside: Spot[]; children: Family[] }

/** What has no home in the picture goes with E0, which is the first environment if it is there at all. */
function familyTree(spots: Spot[]): HierarchyNode<Family> {
  const families = spots.map((frame): Family => ({ frame, beside: [], children: [] }));
  const root = families.find(({ frame }) => frame?.berth.kind === "environment") ?? { beside: [], children: [] };
  spots.forEach((spot, i) => {
    const home = families[spot.berth.home] ?? root, own = families[i];
    if (spot.berth.kind !== "environment") home.beside.push(spot);
    else if (own && own !== root) home.children.push(own);
  });
  return hierarchy(root);
}

const most = (numbers: number[]) => Math.max(0, ...numbers);

/** Puts spots one under another, and returns where the next would go. */
function stack(spots: Spot[], x: number, y: number): number {
  for (const spot of spots) {
    Object.assign(spot, { x, y });
    y += spot.height + gap;
  }
  return y;
}

/** Where the arrows from an environment's children meet it. */
const stemOf = ({ x, width }: Spot) => x + (width >> 1);

/** Puts each generation in a row, as on a blackboard. */
function spread(root: HierarchyNode<Family>): Layout["branch"] {
  const left = ({ frame }: Family) => (frame?.width ?? 0) >> 1;
  const right = (family: Family) => (family.frame?.width ?? 0) - left(family) + most(family.beside.map(({ width }) => gutter + width));
  // The layout gives the two neighbours in either order, so their order comes from a walk.
  const order = new Map<Family, number>();
  root.eachBefore(({ data }) => order.set(data, order.size));
  const distance = (a: Family, b: Family): number => ((order.get(a) ?? 0) > (order.get(b) ?? 0) ? distance(b, a) : right(a) + gap + 1 + left(b));
  const tops = [0];
  tree<Family>().nodeSize([1, 1]).separation((a, b) => distance(a.data, b.data))(root).each(({ data, x, depth }) => {
    const { frame, beside } = data, top = tops[depth] ?? 0, start = Math.round(x) - left(data);
    const bottom = Math.max(stack(frame ? [frame] : [], start, top), stack(beside, frame ? start + frame.width + gutter : start, top));
    tops[depth + 1] = Math.max(tops[depth + 1] ?? 0, bottom + 2);
  });
  return (child, parent) => {
    const from = stemOf(child), to = stemOf(parent), y = child.y - 2;
    return [{ x: from, y: child.y }, { x: from, y }, { x: to, y }, { x: to, y: parent.y + parent.height - 1 }];
  };
}

/** Indents each environment under its parent, with all else in a column to their right. An only child is not indented, so a chain stays narrow. */
function outline(root: HierarchyNode<Family>): Layout["branch"] {
  root.eachBefore(({ data: { frame }, parent }) => {
    if (frame && parent) frame.x = (parent.data.frame?.x ?? 0) + (parent.data.children.length > 1 ? indent : 0);
  });
  const all = root.descendants().flatMap(({ data: { frame } }) => frame ?? []);
  const lanes = all.reduce((sum, { berth }) => sum + (berth.points ? berth.rows : 0), 2);
  const column = most(all.map(({ x, width }) => x + width + Math.min(Math.max(lanes, gutter), 2 * gutter)));
  let frames = 0, others = 0;
  root.eachBefore(({ data: { frame, beside, children } }) => {
    const top = beside.length > 0 ? Math.max(frames, others) : frames;
    if (beside.length > 0) others = stack(beside, column, top);
    if (frame) frames = stack([frame], frame.x, top) - (children.length > 0 || frame.berth.points ? 0 : 1); // No arrow needs that lane.
  });
  return (child, parent) => {
    const x = parent.x + 1, end = { x, y: parent.y + parent.height - 1 };
    return child.x === parent.x ? [{ x, y: child.y }, end] : [{ x: child.x, y: child.y + 1 }, { x, y: child.y + 1 }, end];
  };
}

function arranged(berths: Berth[], arrange: typeof outline): Layout {
  const spots = berths.map((berth) => ({ berth, x: 0, y: 0, ...sizeOf(berth) }));
  const branch = arrange(familyTree(spots)), left = Math.min(...spots.map(({ x }) => x));
  for (const spot of spots) {
    spot.x += margin - left;
    spot.y += margin;
  }
  // Arrows leave a box to the right or downwards, and need lanes there.
  const width = most(spots.map(({ x, width, berth }) => x + width + (berth.points ? gap : 0))) + margin;
  return { spots, branch, width, height: most(spots.map(({ y, height, berth }) => y + height + (berth.points ? 1 : 0))) + margin };
}

/** Returns the layout that suits a room, and the pixels of one square, which lie between two bounds. */
export function layOut(berths: Berth[], room: Size, least: number, greatest: number): { layout: Layout; unit: number } {
  const wide = arranged(berths, spread), narrow = arranged(berths, outline);
  const fit = ({ width, height }: Size) => Math.min(room.width / width, Math.max(room.height / height, least), greatest);
  const layout = fit(wide) >= Math.max(least, 0.9 * fit(narrow)) ? wide : narrow;
  // To be spared scrolling sideways, the text may be a little smaller still.
  return { layout, unit: Math.max(fit(layout), 0.88 * least) };
}
