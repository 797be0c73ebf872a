// The arrows of a picture.

import { shape } from "../../dom";
import type { Figure } from "../../protocol";
import type { Point } from "../canvas";
import { placeWidth, rowHeight, type Layout, type Spot } from "./layout";
import { Router, type Trip } from "./routes";

/** A figure in its place. */
export interface Placed extends Figure { spot: Spot }

const towards = (from: Point, to: Point, distance: number): Point => ({ x: from.x + distance * Math.sign(to.x - from.x), y: from.y + distance * Math.sign(to.y - from.y) });
const pair = ({ x, y }: Point) => `${x},${y}`;

/** Draws an arrow through the middles of some squares, the first and last of which lie inside its boxes. It starts so far in. */
function arrow(squares: Point[], className: string, inset: number): SVGElement {
  const corners = squares.filter((square, i) => {
    const before = squares[i - 1], after = squares[i + 1];
    return !before || !after || (before.x !== after.x && before.y !== after.y && pair(before) !== pair(square) && pair(after) !== pair(square));
  });
  const [first = { x: 0, y: 0 }, second = first] = corners, last = corners.at(-1) ?? first, beforeLast = corners.at(-2) ?? first;
  const start = towards(first, second, 0.5 - inset), tip = towards(last, beforeLast, 0.5), base = towards(tip, beforeLast, 0.95);
  const radius = 0.5, bends = corners.slice(1, -1).map((corner, i) =>
    `L${pair(towards(corner, corners[i] ?? corner, radius))}Q${pair(corner)} ${pair(towards(corner, corners[i + 2] ?? corner, radius))}`);
  const wing = (side: number) => pair({ x: base.x + side * (base.y - tip.y), y: base.y + side * (base.x - tip.x) });
  return shape("g", { class: `link ${className}` },
    shape("path", { d: `M${pair(start)}${bends.join("")}L${pair(towards(tip, beforeLast, 0.5))}` }),
    shape("polygon", { points: `${pair(tip)} ${wing(0.5)} ${wing(-0.5)}` }),
    ...(inset > 0 ? [shape("circle", { cx: start.x, cy: start.y, r: 0.42 })] : []));
}

/** Returns where the arrows of a field leave its box. */
function exitOf(spot: Spot, index: number): Pick<Trip, "from" | "heading"> {
  const { x, y, width, height, berth } = spot;
  if (placeWidth(berth) === 0) return { from: { x: x + width - 1, y: y + (index + 1) * rowHeight + 1 }, heading: "right" };
  return { from: { x: x + Math.floor(((index + 1) * width) / berth.rows) - 2, y: y + height - 1 }, heading: "down" };
}

interface Link extends Trip { className: string; inset: number }

function linksOf(figures: Map<string, Placed>, { spots }: Layout): Link[] {
  const keeps: Link[] = [], pointers: Link[] = [];
  for (const { spot, parent = "", fields = [], dead } of figures.values()) {
    const kept = figures.get(parent), life = dead ? " dead" : "";
    if (kept && spot.berth.kind === "closure") {
      keeps.push({ from: { x: spot.x, y: spot.y + 1 }, heading: "left", to: kept.spot, bundle: kept.berth + 1, className: `keeps${life}`, inset: 0 });
    }
    fields.forEach(({ targets = [], delayed, changed }, index) => {
      // Each field has a line of its own, so that two names for one thing show as two arrows.
      const exit = exitOf(spot, index), bundle = spots.length + pointers.length + 1;
      for (const target of targets.flatMap((id) => figures.get(id) ?? [])) {
        const className = (delayed ? "delayed" : "refers") + (changed ? " changed" : life);
        pointers.push({ ...exit, to: target.spot, bundle, className, inset: 1.5 });
      }
    });
  }
  return [...keeps, ...pointers];
}

/** Draws the arrows of one layout. Most steps change none, and then no way is looked for again. */
export class Links {
  private latest = { key: "", paths: [] as Point[][] };

  constructor(private readonly layout: Layout) {}

  draw(figures: Map<string, Placed>): SVGElement {
    const { layout } = this, links = linksOf(figures, layout), key = links.map(({ from, to }) => `${pair(from)}>${pair(to)}`).join();
    if (key !== this.latest.key) this.latest = { key, paths: new Router(layout).route(links) };
    const rank = ({ onPath, dead }: Placed) => (onPath ? 2 : dead ? 0 : 1); // Where branches join, the higher is drawn on top.
    const branches = [...figures.values()].toSorted((a, b) => rank(a) - rank(b)).flatMap(({ spot, parent: name = "", onPath, dead }) => {
      const parent = figures.get(name);
      if (parent?.berth !== spot.berth.home || spot.berth.kind !== "environment") return [];
      return arrow(layout.branch(spot, parent.spot), onPath && parent.onPath ? "extends searched" : dead ? "extends dead" : "extends", 0);
    });
    return shape("svg", { viewBox: `-0.5 -0.5 ${layout.width} ${layout.height}` },
      ...branches, ...links.map(({ className, inset }, i) => arrow(this.latest.paths[i] ?? [], className, inset)));
  }
}
