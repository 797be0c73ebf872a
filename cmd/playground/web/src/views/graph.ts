import { announce, button, columnsOf, fill, make, shape, styled } from "../dom";
import type { Arrow, GraphFigure, Stretch, Stroke, Styled } from "../protocol";
import { saveFile } from "../sharing";
import { Canvas, placed } from "./canvas";
import { refusal } from "./orders";
import { tints } from "./row";
import type { Host, Scene, View } from "./view";

const paths = ["eager", "lazy"] as const;
const files = [{ name: "svg", type: "image/svg+xml" }, { name: "dot", type: "text/vnd.graphviz" }];

/** Names the paths that take an arrow. */
const takers = (arrow: Arrow) => paths.filter((path) => arrow[path]).join(" and ");

const nameOf = (arrow: Arrow) => (takers(arrow) ? `${arrow.rule} (${takers(arrow)})` : arrow.rule);

function strokeElement({ pen, curve, point, label, x, y }: Stroke): SVGElement {
  const baseline = 14;
  return shape("g", { class: `pen-${pen}` },
    shape("path", { class: "halo", d: curve }), shape("path", { class: "curve", d: curve }), shape("path", { class: "point", d: point }),
    shape("text", { x, y: y + baseline }, label));
}

const sample = (pen: Stroke["pen"]) =>
  shape("svg", { class: `pen-${pen}`, width: 30, height: 10, "aria-hidden": "true" }, shape("path", { class: "curve", d: "M0 5h30" }));

function textForm({ terms, arrows = [] }: GraphFigure): HTMLElement {
  return make("ol", {}, ...terms.map((term, i) => {
    const steps = arrows.filter(({ from }) => from === i).map((arrow) => `${nameOf(arrow)} to term ${arrow.to + 1}`);
    if (term.hasMore) steps.push("steps that were left out");
    return make("li", {}, make("b", {}, `Term ${i + 1}: `), make("code", {}, term.whole), make("p", {}, term.isNormal ? "a normal form" : steps.join("; ")));
  }));
}

/** Every order of reduction at once, and the step of the arrow that is chosen. */
export class Graph implements View {
  private readonly canvas = new Canvas("The graph");
  private readonly legend = make("div", { id: "legend" });
  private readonly card = make("div", { id: "arrow", tabindex: "0", role: "group", "aria-label": "The chosen step" });
  private readonly downloads = make("p", { class: "downloads whole" }, "Download as",
    ...files.map((file) => button(`.${file.name}`, () => this.host.watch(this.download(file)))));
  private readonly parts = make("div", { id: "graph" }, this.legend, this.canvas.element, this.card, this.downloads);
  readonly element = make("div", { class: "view" });

  private scene: Scene | undefined;
  private arrows: (Arrow & { element: SVGElement })[] = [];
  private boxes: HTMLElement[] = [];
  private chosen = -1;

  constructor(private readonly host: Host) {
    const next = () => this.go(this.chosen + 1), previous = () => this.go(this.chosen - 1);
    this.canvas.onKeys({
      ArrowRight: next, ArrowLeft: previous,
      ArrowDown: () => this.follow((arrow, from) => arrow.from === from.to),
      ArrowUp: () => this.follow((arrow, from) => arrow.to === from.from),
    });
  }

  async show(scene: Scene): Promise<void> {
    const { why, note } = await this.host.patient.ask("obstacle", scene.subject, scene.signal);
    if (why) {
      fill(this.element, refusal(why));
      return;
    }
    if (!this.parts.isConnected) fill(this.element, this.parts);
    this.scene = scene;
    this.arrows = [];
    this.chosen = -1;
    this.canvas.clear();
    fill(this.card);
    fill(this.legend, make("p", { class: "grey" }, "Trying every order…"));
    const figure = await this.host.patient.ask("graph", { ...scene.subject, width: Math.floor(columnsOf(this.canvas.element) * 0.9) }, scene.signal);
    fill(this.legend, make("p", { id: "summary" }, figure.summary), make("ul", {},
      make("li", {}, sample("eager"), figure.eager),
      make("li", {}, sample("lazy"), figure.lazy),
      figure.strokes?.some(({ pen, curve }) => pen === "other" && curve) && make("li", {}, sample("other"), "a step that neither takes"),
      figure.terms.some(({ isNormal }) => isNormal) && make("li", {}, make("span", { class: "node normal" }), "a normal form: it has no redex")),
    make("p", { class: "grey" }, note));
    if (figure.arrows) fill(this.card, make("p", { class: "grey" }, "Click an arrow to see its step. In the drawing, ← → go from arrow to arrow, and ↓ ↑ follow a path."));
    this.draw(figure);
  }

  private draw(figure: GraphFigure): void {
    const { terms, arrows = [], strokes = [] } = figure;
    this.boxes = terms.map((term) =>
      placed(make("div", { class: term.isNormal ? "node normal" : "node", title: term.whole, "aria-hidden": "true" }, make("code", {}, styled(term.text))), term));
    this.arrows = arrows.map((arrow, i) => {
      const [from, to] = [arrow.from, arrow.to].map((end) => terms[end]?.whole);
      const element = shape("g", { class: "arrow", role: "button", tabindex: -1, "aria-label": `${nameOf(arrow)}, from ${from} to ${to}` });
      for (const type of ["click", "focus"]) element.addEventListener(type, () => this.choose(i));
      for (const path of paths.filter((path) => arrow[path])) {
        for (const end of [arrow.from, arrow.to]) this.boxes[end]?.classList.add(path);
      }
      return { ...arrow, element };
    });
    const leftOut = shape("g", { "aria-hidden": "true" });
    for (const stroke of strokes) (this.arrows[stroke.arrow]?.element ?? leftOut).append(strokeElement(stroke));
    // The two paths go on top, and Tab reaches the first of their arrows.
    const stacked = this.arrows.toSorted((a, b) => Number(a.eager || a.lazy) - Number(b.eager || b.lazy));
    (this.arrows.find(({ eager }) => eager) ?? this.arrows[0])?.element.setAttribute("tabindex", "0");
    this.canvas.draw(figure, [leftOut, ...stacked.map(({ element }) => element)], this.boxes);
    this.canvas.open(this.boxes[0], textForm(figure));
  }

  /** Goes to an arrow that adjoins the chosen one, on the same path if there is one. */
  private follow(adjoins: (arrow: Arrow, from: Arrow) => boolean): void {
    const from = this.arrows[this.chosen];
    const ways = this.arrows.filter((arrow) => !from || adjoins(arrow, from));
    const way = ways.find((arrow) => paths.some((path) => arrow[path] && from?.[path])) ?? ways[0];
    if (way) this.go(this.arrows.indexOf(way));
  }

  private go(index: number): void {
    const arrow = this.arrows[index];
    if (!arrow) return;
    arrow.element.focus({ preventScroll: true });
    this.choose(index);
    this.canvas.reveal(this.boxes[arrow.to] ?? arrow.element);
    this.canvas.reveal(arrow.element.querySelector("text:not(:empty)") ?? arrow.element);
  }

  private choose(index: number): void {
    const arrow = this.arrows[index];
    if (!arrow || index === this.chosen) return;
    this.chosen = index;
    for (const other of this.arrows) {
      other.element.classList.toggle("chosen", other === arrow);
      other.element.setAttribute("tabindex", other === arrow ? "0" : "-1");
    }
    this.boxes.forEach((box, i) => {
      box.classList.toggle("before", i === arrow.from);
      box.classList.toggle("after", i === arrow.to);
    });
    this.host.watch(this.explain(arrow, index));
  }

  private async explain(arrow: Arrow, index: number): Promise<void> {
    const { scene } = this;
    if (!scene) return;
    const step = await this.host.patient.ask("arrow", { ...scene.subject, width: columnsOf(this.card), from: index }, scene.signal);
    if (this.chosen !== index) return;
    const term = (text: Styled, className: string, at?: Stretch[]) => make("pre", {}, styled(text, tints(text, className, at)));
    fill(this.card,
      make("p", {}, make("code", { class: `bold ${step.hue}` }, `[${arrow.rule}]`), ` ${step.explanation}`),
      term(step.before, "redex", step.redexAt),
      make("p", { class: "grey" }, "↓ ", takers(arrow) ? `taken by ${takers(arrow)}` : "taken by neither eager nor lazy"),
      term(step.after, "result", step.resultAt),
      make("p", { class: "grey" }, step.note));
    this.card.scrollTop = 0;
    announce(`${step.explanation}. ${step.note ?? ""}`);
  }

  private async download({ name, type }: (typeof files)[number]): Promise<void> {
    if (this.scene) saveFile(`graph.${name}`, type, await this.host.patient.ask("graphFile", { ...this.scene.subject, name }));
  }
}
