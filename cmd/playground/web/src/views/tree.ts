import { stratify, tree, type HierarchyNode } from "d3-hierarchy";

import { block, columnsOf, count, fill, make, shape } from "../dom";
import type { TreeNode } from "../protocol";
import { Canvas, placed, type Frame } from "./canvas";
import type { Host, Scene, View } from "./view";

/** Sizes in pixels, for the font of a drawing. */
const character = 9, padding = 9, badgeWidth = 22, boxHeight = 29, levelHeight = 60, gap = 12;
/** How many nodes are drawn at first, and how many more when a folded one is opened. */
const helping = 60;
const hues = ["purple", "teal", "orange", "pink", "blue"];

interface Item extends TreeNode {
  index: number;
  /** The number that a binder and its uses share. */
  tie: number | undefined;
  isOpen: boolean;
}
type Branch = HierarchyNode<Item>;
interface Drawn extends Frame { branch: Branch; element: HTMLElement }

const labelOf = ({ label, datum }: TreeNode) => (datum ? `${label} ${datum}` : label);

/** Numbers the nodes that bind a name that is used, in the order of the text. */
function itemsOf(nodes: TreeNode[]): Item[] {
  const binders = [...new Set(nodes.map(({ binder }) => binder))].filter((binder) => binder >= 0).sort((a, b) => a - b);
  const ties = new Map(binders.map((binder, i) => [binder, i + 1]));
  return nodes.map((node, index) => ({ ...node, index, tie: ties.get(index) ?? ties.get(node.binder), isOpen: false }));
}

/** Opens the nodes under one, level by level, until a helping of them is in sight. */
function unfold(top: Branch): void {
  let shown = 0;
  for (const branch of top) {
    if (shown >= helping) return;
    branch.data.isOpen = true;
    shown += branch.children?.length ?? 0;
  }
}

const foldedUnder = (branch: Branch) => (branch.data.isOpen ? 0 : (branch.value ?? 1) - 1);

/** The abstract syntax of a program, drawn. */
export class Tree implements View {
  private readonly canvas = new Canvas("The syntax tree");
  private readonly card = make("div", { id: "node" });
  readonly element = make("div", { id: "tree", class: "view" }, this.card, this.canvas.element);

  private branches: Branch[] = []; // as the engine numbers the nodes
  private drawn = new Map<Branch | null | undefined, Drawn>();
  private current: Branch | undefined;
  private hidesFree = false;

  constructor(private readonly host: Host) {
    this.canvas.onKeys({
      ArrowUp: () => this.go(this.current?.parent),
      ArrowDown: () => this.descend(),
      ArrowLeft: () => this.go(this.beside(-1)),
      ArrowRight: () => this.go(this.beside(1)),
    });
  }

  async show({ subject, hide, signal }: Scene): Promise<void> {
    const { patient } = this.host, width = columnsOf(this.canvas.element) - 4;
    const [nodes, text] = await Promise.all([patient.ask("tree", subject, signal), patient.ask("view", { ...subject, name: "ast", width }, signal)]);
    const root = stratify<Item>().id(({ index }) => String(index)).parentId(({ parent }) => (parent < 0 ? null : String(parent)))(itemsOf(nodes)).sum(() => 1);
    this.branches = root.descendants().sort((a, b) => a.data.index - b.data.index);
    this.current = undefined;
    this.hidesFree = hide; // A free name foretells an error.
    unfold(root);
    fill(this.card, make("p", {}, "Point at a node to see its text."), make("p", { class: "grey" }, "A binder and its uses have the same number."));
    this.draw(root);
    this.canvas.open(this.drawn.get(root)?.element, block(text));
  }

  /** Returns the small print of a node. */
  private remarkOn(branch: Branch): string {
    if (foldedUnder(branch) > 0) return `+${foldedUnder(branch)}`;
    return branch.data.use === "free" && !this.hidesFree ? "free" : "";
  }

  private widthOf(branch: Branch): number {
    const text = `${labelOf(branch.data)} ${this.remarkOn(branch)}`.trimEnd();
    const wide = text.match(/[\u1100-\u115f\u2e80-\uffdf]/g)?.length ?? 0;
    return (text.length + wide) * character + 2 * padding + (branch.data.tie ? badgeWidth : 0);
  }

  private draw(root: Branch): void {
    const inSight = root.copy().each((copy) => {
      if (!copy.data.isOpen) delete copy.children;
    });
    const original = (copy: Branch) => this.branches[copy.data.index] ?? copy, width = (copy: Branch) => this.widthOf(original(copy));
    const laidOut = tree<Item>().nodeSize([1, levelHeight]).separation((a, b) => (width(a) + width(b)) / 2 + (a.parent === b.parent ? gap : 2 * gap))(inSight);
    const all = laidOut.descendants(), left = Math.min(...all.map((node) => node.x - width(node) / 2));
    this.drawn = new Map(all.map((node) => {
      const branch = original(node), frame = { x: node.x - left - width(node) / 2, y: node.y, width: width(node), height: boxHeight };
      return [branch, { ...frame, branch, element: placed(this.nodeElement(branch), frame) }];
    }));
    const lines = laidOut.links().map(({ source, target }) => `M${source.x - left} ${source.y + boxHeight}L${target.x - left} ${target.y}`);
    const boxes = [...this.drawn.values()];
    const size = { width: Math.max(...boxes.map(({ x, width }) => x + width)), height: Math.max(...boxes.map(({ y }) => y)) + boxHeight };
    this.canvas.draw(size, [shape("path", { class: "branches", d: lines.join("") })], boxes.map(({ element }) => element));
  }

  private nodeElement(branch: Branch): HTMLElement {
    const { label, datum, tie, text } = branch.data, folded = foldedUnder(branch);
    const element = make("button", { type: "button", class: "node", tabindex: branch.parent ? "-1" : "0" },
      make("code", {}, make("b", {}, label), datum && ` ${datum}`, this.remarkOn(branch) && make("i", {}, ` ${this.remarkOn(branch)}`)),
      tie !== undefined && make("span", { class: "tie" }, ` ${tie}`));
    element.setAttribute("aria-label", [element.textContent, `level ${branch.depth + 1}`, text, this.about(branch)].filter(Boolean).join(", "));
    if (tie !== undefined) element.style.setProperty("--tie", `var(--${hues[(tie - 1) % hues.length]})`);
    element.classList.toggle("folded", folded > 0);
    element.classList.toggle("free", this.remarkOn(branch) === "free");
    element.classList.toggle("group", !text && !datum);
    for (const type of ["mouseenter", "focus"]) element.addEventListener(type, () => this.pointAt(branch));
    element.addEventListener("click", () => this.open(branch));
    return element;
  }

  private about(branch: Branch): string {
    const { use, binder, tie } = branch.data, bound = this.branches[binder]?.data;
    const sentences = {
      bound: bound && `This name is bound by ${labelOf(bound)}, number ${bound.tie}.`,
      defined: "This name means its definition.",
      predefined: "This name is predefined.",
      free: this.hidesFree ? "" : "This name is free: nothing binds it here.",
    };
    const folded = foldedUnder(branch), uses = this.branches.filter(({ data }) => data.binder === branch.data.index);
    return [
      use ? sentences[use] : tie !== undefined && `Binder number ${tie} has ${count(uses.length, "use")}.`,
      folded > 0 && `Click to unfold ${count(folded, "more node")}.`,
    ].filter(Boolean).join(" ");
  }

  private pointAt(branch: Branch): void {
    const { data } = branch, inside = new Set(branch);
    this.current = branch;
    for (const { branch: other, element } of this.drawn.values()) {
      element.classList.toggle("inside", inside.has(other));
      element.classList.toggle("tied", data.tie !== undefined && other.data.tie === data.tie);
      element.tabIndex = other === branch ? 0 : -1;
    }
    fill(this.card, make("p", {}, data.text ? make("mark", { class: "result" }, make("code", {}, data.text)) : make("code", {}, labelOf(data))),
      make("p", { class: "grey" }, this.about(branch)));
  }

  private open(branch: Branch): void {
    const [root] = this.branches;
    if (root && foldedUnder(branch) > 0) {
      unfold(branch);
      this.draw(root);
    }
    this.go(branch);
  }

  private descend(): void {
    const { current } = this;
    if (current) this.open(current);
    this.go(current ? current.children?.[0] : this.branches[0]);
  }

  private beside(offset: number): Branch | undefined {
    const level = [...this.drawn.values()].map(({ branch }) => branch).filter(({ depth }) => depth === this.current?.depth);
    return this.current && level[level.indexOf(this.current) + offset];
  }

  private go(branch: Branch | null | undefined): void {
    const drawn = this.drawn.get(branch);
    if (!drawn) return;
    drawn.element.focus({ preventScroll: true });
    this.pointAt(drawn.branch);
    this.canvas.reveal(drawn.element);
  }
}
