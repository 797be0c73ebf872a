import { fill, make, reveal } from "../dom";
import type { Box, Picture } from "../protocol";

/** An arrow up the left side, from a box to its parent, by their places in the list. */
interface Edge { child: number; parent: number; isSearched: boolean }

/** Gives each parent a lane for the arrows into it, so that none runs along another's. The shortest lie nearest the boxes. */
function lanesOf(edges: Edge[]): Map<number, number> {
  const lastChild = new Map(edges.map(({ parent, child }) => [parent, child])), lanes = new Map<number, number>();
  for (const [parent, end] of [...lastChild].sort(([a, aEnd], [b, bEnd]) => aEnd - a - (bEnd - b))) {
    const taken = [...lanes].filter(([other]) => other < end && parent < (lastChild.get(other) ?? 0)).map(([, lane]) => lane);
    let lane = 1;
    while (taken.includes(lane)) lane++;
    lanes.set(parent, lane);
  }
  return lanes;
}

function boxElement({ name, parent, bindings = [], current, onPath, found }: Box): HTMLElement {
  return make("li", { class: `box${current ? " current" : ""}${onPath ? " searched" : ""}` },
    make("p", {}, make("b", {}, name), parent ? ` in ${parent}` : " the definitions", current && make("span", {}, " current")),
    ...bindings.map((binding, i) => make("code", i === found ? { class: "found" } : {}, binding)));
}

/** The picture of the environments that a step can still reach. */
export class Environments {
  readonly element = make("div", { id: "environments", class: "scroller", tabindex: "0", role: "group", "aria-label": "The environments" });
  private boxes = new Map<string, HTMLElement>();

  /** Returns the name of a box, for an arrow to end on. */
  find(name: string): Element | undefined {
    return this.boxes.get(name)?.querySelector("b") ?? undefined;
  }

  show(picture: Picture | undefined): void {
    const { boxes = [], more = false, lookup } = picture ?? {};
    const all = [{ name: "E0", parent: "", current: !boxes.some(({ current }) => current), onPath: false, found: -1 }, ...boxes];
    const edges = all.map((box, child) => ({ child, parent: all.findIndex(({ name }) => name === box.parent), isSearched: box.onPath && box.found < 0 }))
      .filter(({ parent }) => parent >= 0);
    const lanes = lanesOf(edges);
    this.boxes = new Map(all.map((box) => [box.name, boxElement(box)]));

    const list = make("ol", {}, ...this.boxes.values());
    [...this.boxes.values()].forEach((box, row) => (box.style.gridRow = String(row + 1)));
    for (const { child, parent, isSearched } of edges) {
      const edge = list.appendChild(make("li", { class: isSearched ? "edge searched" : "edge", "aria-hidden": "true" }));
      edge.style.gridRow = `${parent + 1} / ${child + 1}`;
      edge.style.setProperty("--lane", String(lanes.get(parent)));
    }
    fill(this.element, make("h3", {}, "Environments"), list, more && make("p", { class: "grey" }, "There are more than these."),
      lookup && make("p", { id: "lookup" }, `Next, ${lookup}`));
    const current = list.querySelector(".current");
    if (current) reveal(current, this.element);
  }
}
