// Finds each arrow a way between the boxes, so that none crosses text, and few cross or run along each other.

import type { Point } from "../canvas";
import { placeWidth, type Layout, type Spot } from "./layout";

const headings = { right: 0, down: 1, left: 2, up: 3 };
const dx = [1, 0, -1, 0], dy = [0, 1, 0, -1];

/** An arrow that leaves a box from a square on its edge. Those of one bundle, a positive number, may run together. */
export interface Trip { from: Point; heading: keyof typeof headings; to: Spot; bundle: number }

const costs = { step: 2, bend: 7, nearBox: 3, bendNearBox: 24, crossing: 10, sharing: 70 };
const ground = { open: 0, nearBox: 1, box: 2 };
const branchBundle = -1, settled = -1;
const straightOn = [0], turns = [0, 1, 3];

const isIn = ({ x, y, width, height }: Spot, column: number, row: number) => column >= x && column < x + width && row >= y && row < y + height;

/** An arrow ends at a title, a top or a bottom, and never at one binding or place, which it would seem to mean. */
function mayEnter(to: Spot, x: number, y: number, heading: number): boolean {
  const isAcross = placeWidth(to.berth) > 0;
  if (heading % 2 === 1) return x > to.x + 1 && x < to.x + to.width - 2 && !(isAcross && heading === headings.up);
  const hasOpenSide = to.berth.kind === "closure" || (isAcross && heading === headings.right);
  return y === to.y + 1 || (hasOpenSide && y > to.y && y < to.y + to.height - 1);
}

/** Far from its target it is too high, which makes the search many times quicker, and a long arrow hardly worse. */
function estimate(to: Spot, x: number, y: number): number {
  const near = 16, distance = Math.max(to.x - x, x - to.x - to.width + 1, 0) + Math.max(to.y - y, y - to.y - to.height + 1, 0);
  return costs.step * (distance + Math.max(distance - near, 0));
}

export class Router {
  private readonly ground: Uint8Array;
  /** For each square, the bundle that runs across it, and the one that runs up or down it. */
  private readonly lanes: Int16Array;
  /** For each state of a search, the cost of reaching it (0 until it is reached), and the state before it. */
  private readonly spent: Int32Array;
  private readonly before: Int32Array;

  constructor(private readonly layout: Layout) {
    const { width, height, spots } = layout;
    this.ground = new Uint8Array(width * height);
    this.lanes = new Int16Array(2 * width * height);
    this.spent = new Int32Array(4 * width * height);
    this.before = new Int32Array(4 * width * height);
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
    const along = this.lanes[2 * square + (heading % 2)], across = this.lanes[2 * square + 1 - (heading % 2)];
    return (along === 0 || along === bundle ? 0 : costs.sharing) + (across === 0 || across === bundle ? 0 : costs.crossing)
      + (this.ground[square] === ground.nearBox ? costs.nearBox : 0);
  }

  /** A* over states, each of which is a square and the heading in which it was entered. */
  private search(trip: Trip): Point[] {
    const { spent, before } = this, { width, height } = this.layout, { from, to, bundle } = trip;
    const start = 4 * (from.y * width + from.x) + headings[trip.heading];
    const queues: (number[] | undefined)[] = [[start]]; // by their estimated totals
    spent.fill(0);
    spent[start] = 1;
    for (let least = 0; least < queues.length; ) {
      const state = queues[least]?.pop();
      if (state === undefined) {
        least++;
        continue;
      }
      const square = state >> 2, x = square % width, y = (square - x) / width, cost = spent[state] ?? 0;
      if (cost === settled) continue;
      spent[state] = settled;
      if (state !== start && isIn(to, x, y)) return this.wayBack(state, start);
      for (const turn of state === start ? straightOn : turns) {
        const heading = (state + turn) % 4, nextX = x + (dx[heading] ?? 0), nextY = y + (dy[heading] ?? 0), next = nextY * width + nextX;
        if (nextX < 0 || nextX >= width || nextY < 0 || nextY >= height) continue;
        if (this.ground[next] === ground.box && !(isIn(to, nextX, nextY) && mayEnter(to, nextX, nextY, heading))) continue;
        const bend = turn === 0 ? 0 : this.toll(square, heading, bundle) + (this.ground[square] === ground.nearBox ? costs.bendNearBox : costs.bend);
        const nextCost = cost + costs.step + bend + this.toll(next, heading, bundle), nextState = 4 * next + heading, known = spent[nextState] ?? 0;
        if (known !== 0 && known <= nextCost) continue;
        spent[nextState] = nextCost;
        before[nextState] = state;
        const total = nextCost + estimate(to, nextX, nextY);
        (queues[total] ??= []).push(nextState);
        least = Math.min(least, total);
      }
    }
    throw new Error("an arrow has no way to its target"); // Boxes never touch, so there always is one.
  }

  private wayBack(end: number, start: number): Point[] {
    const { width } = this.layout, states = [end];
    for (let state = end; state !== start; states.push(state)) state = this.before[state] ?? start;
    return states.reverse().map((state) => ({ x: (state >> 2) % width, y: Math.floor((state >> 2) / width) }));
  }
}
