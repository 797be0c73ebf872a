// Finds each arrow a way between the boxes, so that none crosses text, and few cross or run along each other.

import { placeWidth, type Layout, type Point, type Spot } from "./layout";

const headings = { right: 0, down: 1, left: 2, up: 3 };
const dx = [1, 0, -1, 0], dy = [0, 1, 0, -1];

/** An arrow that leaves a box from a square on its edge. Those of one bundle, a positive number, may run together. */
export interface Trip { from: Point; heading: keyof typeof headings; to: Spot; bundle: number }

const costs = { step: 2, bend: 7, nearBox: 3, bendNearBox: 24, crossing: 10, sharing: 70 };
const ground = { open: 0, nearBox: 1, box: 2 };
const branchBundle = -1;

const isIn = ({ x, y, width, height }: Spot, column: number, row: number) => column >= x && column < x + width && row >= y && row < y + height;

/** An arrow ends at a title, a top or a bottom, and never at one binding or place, which it would seem to mean. */
function mayEnter(to: Spot, x: number, y: number, heading: number): boolean {
  const isAcross = placeWidth(to.berth) > 0;
  if (heading % 2 === 1) return x > to.x + 1 && x < to.x + to.width - 2 && !(isAcross && heading === headings.up);
  const hasOpenSide = to.berth.kind === "closure" || (isAcross && heading === headings.right);
  return y === to.y + 1 || (hasOpenSide && y > to.y && y < to.y + to.height - 1);
}

export class Router {
  private readonly ground: Uint8Array;
  /** For each square, the bundle that runs across it, and the one that runs up or down it. */
  private readonly lanes: Int16Array;

  constructor(private readonly layout: Layout) {
    const { width, height, spots } = layout;
    this.ground = new Uint8Array(width * height);
    this.lanes = new Int16Array(2 * width * height);
    for (const [grow, kind] of [[1, ground.nearBox], [0, ground.box]] as const) {
      for (const spot of spots) {
        for (let y = spot.y - grow; y < spot.y + spot.height + grow; y++) this.ground.fill(kind, y * width + spot.x - grow, y * width + spot.x + spot.width + grow);
      }
    }
    // Even those that are not drawn yet, so that no arrow must give way to one later.
    for (const spot of spots) {
      const parent = spots[spot.berth.home];
      if (parent && spot.berth.kind === "environment") this.occupy(layout.branch(spot, parent), branchBundle);
    }
  }

  /** Returns the squares along each trip, from the edge of one box to that of the other. */
  route(trips: Trip[]): Point[][] {
    for (const { from, heading, bundle } of trips) {
      const way = headings[heading];
      this.occupy([from, { x: from.x + (dx[way] ?? 0), y: from.y + (dy[way] ?? 0) }], bundle);
    }
    return trips.map((trip) => {
      const path = this.search(trip);
      this.occupy(path, trip.bundle);
      return path;
    });
  }

  private occupy(corners: Point[], bundle: number): void {
    corners.forEach((to, i) => {
      const from = corners[i - 1] ?? to, axis = from.x === to.x ? 1 : 0;
      if (from.x === to.x && from.y === to.y) return;
      for (let y = Math.min(from.y, to.y); y <= Math.max(from.y, to.y); y++) {
        for (let x = Math.min(from.x, to.x); x <= Math.max(from.x, to.x); x++) this.lanes[2 * (y * this.layout.width + x) + axis] = bundle;
      }
    });
  }

  private toll(square: number, heading: number, bundle: number): number {
    const isTaken = (axis: number) => this.lanes[2 * square + axis] !== 0 && this.lanes[2 * square + axis] !== bundle;
    return (isTaken(heading % 2) ? costs.sharing : 0) + (isTaken(1 - (heading % 2)) ? costs.crossing : 0) + (this.ground[square] === ground.nearBox ? costs.nearBox : 0);
  }

  /** A* over states, each of which is a square and the heading in which it was entered. */
  private search({ from, heading: firstHeading, to, bundle }: Trip): Point[] {
    const { width, height } = this.layout;
    const pointOf = (state: number) => ({ x: (state >> 2) % width, y: Math.floor((state >> 2) / width) });
    const estimate = (x: number, y: number) => costs.step * (Math.max(to.x - x, x - to.x - to.width + 1, 0) + Math.max(to.y - y, y - to.y - to.height + 1, 0));
    const start = 4 * (from.y * width + from.x) + headings[firstHeading];
    const best = new Map([[start, { cost: 0, before: start }]]), done = new Set<number>();
    const queues: (number[] | undefined)[] = [[start]]; // by their estimated totals

    for (let total = 0; total < queues.length; total++) {
      for (const state of queues[total] ?? []) {
        if (done.has(state)) continue;
        done.add(state);
        const { x, y } = pointOf(state), square = state >> 2;
        if (state !== start && isIn(to, x, y)) {
          const path = [{ x, y }];
          for (let at = state; at !== start; path.push(pointOf(at))) at = best.get(at)?.before ?? start;
          return path.reverse();
        }
        for (const turn of state === start ? [0] : [0, 1, 3]) {
          const heading = (state + turn) % 4, nextX = x + (dx[heading] ?? 0), nextY = y + (dy[heading] ?? 0), next = nextY * width + nextX;
          if (nextX < 0 || nextX >= width || nextY < 0 || nextY >= height) continue;
          if (this.ground[next] === ground.box && !(isIn(to, nextX, nextY) && mayEnter(to, nextX, nextY, heading))) continue;
          const bend = turn === 0 ? 0 : this.toll(square, heading, bundle) + (this.ground[square] === ground.nearBox ? costs.bendNearBox : costs.bend);
          const cost = (best.get(state)?.cost ?? 0) + costs.step + bend + this.toll(next, heading, bundle);
          if (cost >= (best.get(4 * next + heading)?.cost ?? Infinity)) continue;
          best.set(4 * next + heading, { cost, before: state });
          (queues[cost + estimate(nextX, nextY)] ??= []).push(4 * next + heading);
        }
      }
    }
    throw new Error("an arrow has no way to its target"); // Boxes never touch, so there always is one.
  }
}
