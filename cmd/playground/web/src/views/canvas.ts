import { button, enable, fill, make, scroller, shape } from "../dom";

export interface Point { x: number; y: number }
export interface Size { width: number; height: number }
export interface Frame extends Point, Size {}

const margin = 16;
/** A drawing opens no smaller than can be read. From a distance it shows only its shape. */
const scales = { least: 0.02, distant: 0.35, legible: 0.75, opening: 1.25, most: 2.5, notch: 1.3 };

/** Puts an element at its place in a drawing. */
export function placed<Kind extends HTMLElement>(element: Kind, { x, y, width, height }: Frame): Kind {
  Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  return element;
}

/** A drawing that scrolls and zooms, and gives way to its text form when that is asked for. */
export class Canvas {
  private readonly sheet = make("div", { class: "sheet" });
  private readonly extent = make("div", { class: "extent" }, this.sheet);
  private readonly box: HTMLElement;
  private readonly text: HTMLElement;
  private readonly smaller = button("−", () => this.zoom(this.scale / scales.notch), { "aria-label": "Zoom out", title: "Zoom out" });
  private readonly larger = button("+", () => this.zoom(this.scale * scales.notch), { "aria-label": "Zoom in", title: "Zoom in" });
  private readonly fit = button("Fit", () => this.zoom(this.fitting), { title: "Show all of the drawing" });
  private readonly asText = button("As text", () => this.showText(this.text.hidden), { "aria-pressed": "false" });
  readonly element: HTMLElement;

  private size: Size = { width: 0, height: 0 };
  private scale = 1;

  constructor(label: string) {
    this.box = scroller(label, { class: "viewport" }, this.extent);
    this.text = scroller(`${label}, as text`, { class: "text-form", hidden: "" });
    this.element = make("div", { class: "canvas" }, make("div", { class: "tools" }, this.smaller, this.larger, this.fit, this.asText), this.box, this.text);
    this.box.addEventListener("dblclick", (event) => this.zoom(Math.max(this.scale * scales.notch, scales.legible), event));
    this.box.addEventListener("pointermove", ({ pointerType, buttons, movementX, movementY }) => {
      if (pointerType === "mouse" && buttons === 1) this.box.scrollBy(-movementX, -movementY);
    });
  }

  clear(): void {
    fill(this.sheet);
    fill(this.text);
  }

  /** Replaces the drawing, and keeps the scale. The lines go under the boxes. */
  draw(size: Size, lines: SVGElement[], boxes: HTMLElement[]): void {
    this.size = size;
    fill(this.sheet, shape("svg", { width: size.width, height: size.height }, ...lines), ...boxes);
    this.resize();
  }

  /** Shows all of the drawing if it can then be read, and otherwise the part around its start. */
  open(start: Element | undefined, text: HTMLElement): void {
    fill(this.text, text);
    this.scale = Math.max(this.fitting, scales.legible);
    this.resize();
    this.box.scrollTo(0, 0);
    if (start) this.reveal(start);
  }

  /** Scrolls the drawing, and never the page, until a part of it is in sight. */
  reveal(part: Element): void {
    const inner = part.getBoundingClientRect(), outer = this.box.getBoundingClientRect();
    if (inner.left < outer.left || inner.right > outer.right) this.box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
    if (inner.top < outer.top || inner.bottom > outer.bottom) this.box.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }

  /** Has keys act on the drawing while the focus is in it. */
  onKeys(actions: Partial<Record<string, () => void>>): void {
    this.box.addEventListener("keydown", (event) => {
      const action = actions[event.key];
      if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
    });
  }

  private get fitting(): number {
    if (this.box.hidden) return 1;
    const { width, height } = this.size;
    return Math.min((this.box.clientWidth - 2 * margin) / width, (this.box.clientHeight - 2 * margin) / height, scales.opening);
  }

  /** What was under a point of the screen, or else in the middle of the box, stays there. */
  private zoom(scale: number, point?: Point): void {
    const before = this.extent.getBoundingClientRect(), outer = this.box.getBoundingClientRect();
    const { x, y } = point ?? { x: outer.left + outer.width / 2, y: outer.top + outer.height / 2 };
    this.scale = Math.min(Math.max(scale, scales.least), scales.most);
    this.resize();
    const after = this.extent.getBoundingClientRect(), growth = after.width / before.width;
    this.box.scrollBy(after.left + (x - before.left) * growth - x, after.top + (y - before.top) * growth - y);
  }

  private resize(): void {
    const { scale, size: { width, height } } = this;
    Object.assign(this.extent.style, { width: `${Math.floor(width * scale)}px`, height: `${Math.floor(height * scale)}px` });
    this.sheet.style.setProperty("--scale", String(scale));
    this.sheet.classList.toggle("distant", scale < scales.distant);
    enable(this.smaller, scale > scales.least);
    enable(this.larger, scale < scales.most);
  }

  private showText(isText: boolean): void {
    this.text.hidden = !isText;
    for (const part of [this.box, this.smaller, this.larger, this.fit]) part.hidden = isText;
    this.asText.setAttribute("aria-pressed", String(isText));
  }
}
