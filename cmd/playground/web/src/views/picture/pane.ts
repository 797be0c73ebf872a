import { fill, make, number, scroller } from "../../dom";
import type { Engine } from "../../engine";
import type { Picture } from "../../protocol";
import type { Scene } from "../view";
import { figureElement } from "./figures";
import { layOut, type Layout } from "./layout";
import { Links, type Placed } from "./links";

/** The least and the greatest width of a character, in rem. */
const smallest = 0.5, largest = 0.72;
const fewestPixels = 7.4;

const nothingToDraw = "There is no vector or box at this step.";

interface Plan { key: string; layout: Layout; unit: number; links: Links }

/** What each kind of arrow says, by its class. */
const meanings = { extends: "extends", refers: "refers to", keeps: "keeps", delayed: "delayed, to run in" };

/** The picture of the environments, closures, vectors and boxes at a step. */
export class PicturePane {
  private readonly canvas = make("div", { id: "canvas", role: "img" });
  private readonly window = scroller("The picture", {}, this.canvas);
  private readonly caption = make("p", { id: "caption", "aria-hidden": "true" });
  readonly element = make("div", { id: "picture", hidden: "" }, this.window, this.caption);

  private room = { width: 0, height: 0 }; // kept, since measuring it at each step would lay the page out again
  private plan: Plan | undefined;
  private picture: Picture | undefined;
  private boxes = new Map<string, HTMLElement>();
  private wanted: { scene: Scene; row: number } | undefined;
  private isAsking = false;

  constructor() {
    // Not at once, since drawing may change the size that is being observed.
    new ResizeObserver(() => requestAnimationFrame(() => this.resize())).observe(this.window);
  }

  /** Makes room for the picture if the program has one. Under substitution only vectors and boxes are drawn. */
  async prepare(engine: Engine, { settings, subject, signal }: Scene): Promise<void> {
    const mayHaveOne = settings.lang === "smol" || settings.belief !== "off";
    const hasPicture = async () => (await engine.ask("picture", { ...subject, from: 0 }, signal)).berths !== undefined;
    this.element.hidden = settings.model === "subst" && !(mayHaveOne && (await hasPicture()));
  }

  /** Returns the name of a box, for an arrow to end on. */
  find(name: string): Element | undefined {
    return this.boxes.get(name)?.querySelector("b") ?? undefined;
  }

  /** Shows a row. Those that are passed while the engine is at work are never asked about. */
  async show(engine: Engine, scene: Scene, row: number): Promise<void> {
    this.wanted = { scene, row };
    if (this.isAsking) return;
    this.isAsking = true;
    this.element.classList.add("stale");
    try {
      for (let asked; asked !== this.wanted; ) {
        const { scene: { subject, signal }, row: from } = (asked = this.wanted);
        const picture = await engine.ask("picture", { ...subject, from }, signal).catch((error: unknown) => {
          if (signal === this.wanted?.scene.signal) throw error; // Otherwise another program is waiting its turn.
        });
        if (picture?.berths) this.element.hidden = false; // The first vector may come late in a run.
        if (picture) this.draw(picture);
      }
    } finally {
      this.isAsking = false;
    }
    this.element.classList.remove("stale");
  }

  /** Lays the berths out, unless neither they nor the room has changed. */
  private planFor({ berths = [] }: Picture): Plan {
    const { room } = this, key = JSON.stringify([room, berths]);
    if (this.plan?.key === key) return this.plan;
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const { layout, unit } = layOut(berths, room, Math.max(smallest * rem, fewestPixels), largest * rem);
    return { key, layout, unit, links: new Links(layout) };
  }

  private resize(): void {
    // The height is a share of the view's and not what is left over, since the card grows and shrinks from step to step.
    const share = parseFloat(getComputedStyle(this.element).getPropertyValue("--share"));
    this.room = { width: this.window.clientWidth, height: share * (this.element.closest(".view")?.clientHeight ?? 0) };
    if (this.room.width === 0) return;
    if (this.picture && this.planFor(this.picture) !== this.plan) this.draw(this.picture);
    else this.revealStep();
  }

  private draw(picture: Picture): void {
    this.picture = picture;
    if (this.room.width === 0) return;
    const { figures = [], text } = picture, { layout, unit, links } = (this.plan = this.planFor(picture));
    const sizes = { unit: `${Math.floor(unit * 20) / 20}px`, width: layout.width, height: layout.height };
    for (const [name, value] of Object.entries(sizes)) this.canvas.style.setProperty(`--${name}`, String(value));
    const placed = new Map<string, Placed>();
    for (const figure of figures) {
      const spot = layout.spots[figure.berth];
      if (spot) placed.set(figure.id, { ...figure, spot });
    }
    this.showBoxes(placed);
    this.canvas.querySelector("svg")?.remove();
    this.canvas.append(links.draw(placed));
    this.canvas.setAttribute("aria-label", text || nothingToDraw);
    this.showCaption(picture);
    requestAnimationFrame(() => this.revealStep());
  }

  /** A step changes few boxes. The others stay in the page, which spares the browser most of its work. */
  private showBoxes(placed: Map<string, Placed>): void {
    const earlier = this.boxes;
    this.boxes = new Map([...placed].map(([id, figure]) => {
      const box = figureElement(figure, placed), old = earlier.get(id);
      return [id, old?.isEqualNode(box) ? old : box];
    }));
    for (const [id, box] of earlier) if (this.boxes.get(id) !== box) box.remove();
    this.canvas.prepend(...[...this.boxes.values()].filter((box) => !box.parentNode));
  }

  /** If they do not all fit, the later win. */
  private revealStep(): void {
    for (const selector of [".found", ".current", ".new", ".field.changed"]) this.reveal(this.canvas.querySelector(selector)?.closest(".figure"));
  }

  private showCaption({ figures, lookup, omitted, atLeast }: Picture): void {
    const keys = Object.entries(meanings).filter(([kind]) => this.canvas.querySelector(`.link.${kind}`));
    if (figures?.some(({ fields }) => fields?.some(({ value }) => value === "?"))) keys.push(["unset", "no value yet"]);
    fill(this.caption,
      lookup ? make("b", { id: "lookup" }, lookup) : make("span", {}, ...keys.map(([kind, meaning]) => make("span", { class: `key ${kind}` }, meaning))),
      !figures && nothingToDraw,
      (omitted > 0 || atLeast) && make("span", {}, `${atLeast ? "at least " : ""}${number(omitted)} not drawn`));
  }

  /** Scrolls no further than it must, and never the page. */
  private reveal(box: Element | null | undefined): void {
    if (!box) return;
    const inner = box.getBoundingClientRect(), outer = this.window.getBoundingClientRect(), margin = 12;
    const shift = (before: number, after: number) => Math.min(before - margin, Math.max(after + margin, 0));
    this.window.scrollBy(shift(inner.left - outer.left, inner.right - outer.right), shift(inner.top - outer.top, inner.bottom - outer.bottom));
  }
}
