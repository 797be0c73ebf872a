// Draws, over the page, the arrow from a name to its binder and the shade of its scope.

import { linesOf, shape } from "./dom";
import type { Name, Scopes, Stretch } from "./protocol";

/** A text on the screen. */
interface Surface {
  text: string;
  /** Finds a place of the text in the document. */
  locate(offset: number): { node: Node; offset: number };
  /** What the text scrolls in. */
  box: Element;
}

const overlay = shape("svg", { id: "arrows", "aria-hidden": "true" });
document.body.append(overlay);

let showing: { owner: object; draw: () => Element[] } | undefined;

const redraw = () => overlay.replaceChildren(...(showing?.draw() ?? []));
addEventListener("scroll", () => showing && redraw(), { capture: true, passive: true });
addEventListener("resize", redraw);

/** Returns the surface of an element whose whole text is on the screen. */
export function surfaceOf(element: Element, box: Element): Surface {
  const locate = (offset: number) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode as Text;
      if (offset < node.length) return { node, offset };
      offset -= node.length;
    }
    return { node: element, offset: element.childNodes.length };
  };
  return { text: element.textContent, locate, box };
}

function boxesOf(surface: Surface, stretch: Stretch): DOMRect[] {
  const mostLines = 200;
  return linesOf(surface.text, stretch).slice(0, mostLines).flatMap(({ from, to }) => {
    const start = surface.locate(from), end = surface.locate(to);
    const range = new Range();
    range.setStart(start.node, start.offset);
    range.setEnd(end.node, end.offset);
    return [...range.getClientRects()].filter((box) => box.width > 0);
  });
}

function subtract(stretches: Stretch[], holes: Stretch[]): Stretch[] {
  return holes.reduce(
    (rest, hole) => rest.flatMap(({ from, to }) => [{ from, to: Math.min(to, hole.from) }, { from: Math.max(from, hole.to), to }].filter((s) => s.from < s.to)),
    stretches,
  );
}

const rectangle = (box: DOMRect, className: string, grow = 0) =>
  shape("rect", { class: className, x: box.x - grow, y: box.y, width: box.width + 2 * grow, height: box.height, rx: grow });

function arrow(from: DOMRect, to: DOMRect, ceiling = 0): Element {
  const x1 = from.x + from.width / 2, x2 = to.x + to.width / 2;
  // On one line it arches over the text; otherwise it runs between the nearer edges.
  const isAbove = to.bottom <= from.top + 2, isBelow = to.top >= from.bottom - 2;
  const y1 = isBelow ? from.bottom : from.top, y2 = isAbove ? to.bottom : to.top;
  // An arch rises by three quarters of its bend, and by its head and its stroke.
  const room = isAbove || isBelow ? Infinity : Math.max((y1 - ceiling - 5) / 0.75, 4);
  const bend = Math.min(10 + Math.abs(x1 - x2) / 14, 22, room);
  const leave = isBelow ? bend : -bend, arrive = isAbove ? bend : -bend, tip = Math.sign(arrive) * 6;
  return shape("g", { class: "arrow" },
    shape("path", { d: `M${x1},${y1} C${x1},${y1 + leave} ${x2},${y2 + arrive + tip} ${x2},${y2 + tip}` }),
    shape("polygon", { points: `${x2},${y2} ${x2 - 4},${y2 + tip * 1.2} ${x2 + 4},${y2 + tip * 1.2}` }));
}

function drawing(surface: Surface, scopes: Scopes, name: Name, holder?: Element): Element[] {
  const mostArrows = 30;
  const binding = scopes.bindings?.[name.binding], [at] = boxesOf(surface, name);
  if (!at) return [];
  if (!binding) return [rectangle(at, "ring", 2), ...(holder ? [arrow(at, holder.getBoundingClientRect())] : [])];

  const [binder = at] = boxesOf(surface, binding);
  const uses = name.from !== binding.from ? [name] : (scopes.names ?? []).filter((use) => use.binding === name.binding && use.from !== binding.from);
  const useBoxes = uses.slice(0, mostArrows).flatMap((use) => boxesOf(surface, use).slice(0, 1));
  const shade = subtract(binding.scope ?? [], binding.hidden ?? []).flatMap((stretch) => boxesOf(surface, stretch));
  const { x, y, width, height } = surface.box.getBoundingClientRect();
  return [shape("svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` },
    shape("g", { class: "scope" }, ...shade.map((box) => rectangle(box, ""))),
    rectangle(binder, "ring binder", 2),
    ...useBoxes.flatMap((use) => [rectangle(use, "ring use", 2), arrow(use, binder, y)]))];
}

/** Shows what binds a name. If the text has no binder for it, the arrow goes to holder. */
export function point(owner: object, surface: Surface, scopes: Scopes, name: Name, holder?: Element): void {
  showing = { owner, draw: () => drawing(surface, scopes, name, holder) };
  redraw();
}

export function stopPointing(owner: object): void {
  if (showing?.owner !== owner) return;
  showing = undefined;
  redraw();
}
