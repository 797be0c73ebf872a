import type { Stretch, Styled } from "./protocol";

type Child = Node | string | false | undefined;

/** Makes an element. Strings become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Record<string, string> = {}, ...children: Child[]): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  fill(element, ...children);
  return element;
}

/** Makes an element of a drawing. */
export function shape(tag: keyof SVGElementTagNameMap, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined).map((child) => (typeof child === "string" ? isolated(child) : child)));
}

const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Sets each word that runs from right to left apart, or it would change places with the operand after it. */
function isolated(text: string): Node | string {
  if (!rightToLeft.test(text)) return text;
  const all = document.createDocumentFragment();
  for (const word of text.split(/([\s{}()[\]/,]+)/)) {
    const holder = rightToLeft.test(word) ? all.appendChild(document.createElement("bdi")) : all;
    holder.append(word);
  }
  return all;
}

/** Makes a box that scrolls, and so must take the focus and have a name. */
export function scroller(label: string, attributes: Record<string, string>, ...children: Child[]): HTMLElement {
  const element = make("div", { tabindex: "0", role: "group", "aria-label": label, ...attributes }, ...children);
  element.classList.add("scroller");
  return element;
}

/** Makes a field for terms, which a phone must not correct. */
export const codeField = (attributes: Record<string, string>): HTMLTextAreaElement =>
  make("textarea", { class: "code", rows: "2", spellcheck: "false", autocapitalize: "off", autocomplete: "off", autocorrect: "off", ...attributes });

export function button(label: string, press: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const element = make("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", () => {
    if (element.getAttribute("aria-disabled") !== "true") press();
  });
  return element;
}

/** Unlike the attribute disabled, this lets a button keep the focus. */
export function enable(element: Element, enabled: boolean): void {
  element.setAttribute("aria-disabled", String(!enabled));
}

export function find<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${id}`);
  return element;
}

export const part = (id: string): HTMLElement => find(id, HTMLElement);

/** Returns the part of a stretch that is on each line, without the indentation. */
export function linesOf(text: string, { from, to }: Stretch): Stretch[] {
  return [...text.slice(from, to).matchAll(/\S(.*\S)?/g)].map((line) => ({ from: from + line.index, to: from + line.index + line[0].length }));
}

/** A stretch of text to put in an element of its own. Wrappers may nest, but not cross. */
export interface Wrapper extends Stretch { element: HTMLElement }

/** Returns the nodes that show a styled text. */
export function styled({ text, runs = [] }: Styled, wrappers: Wrapper[] = []): DocumentFragment {
  const all = document.createDocumentFragment();
  const open: Wrapper[] = [];
  let at = 0, next = 0;
  const writeUpTo = (end: number) => {
    const parent = open.at(-1)?.element ?? all;
    while (at < end) {
      const run = runs[next], inRun = run !== undefined && run.from <= at;
      const stop = Math.min(end, inRun ? run.to : (run?.from ?? end));
      parent.append(inRun ? make("span", { class: run.class }, text.slice(at, stop)) : isolated(text.slice(at, stop)));
      if (inRun && stop === run.to) next++;
      at = stop;
    }
  };
  const closeUpTo = (end: number) => {
    for (let last = open.at(-1); last && last.to <= end; last = open.at(-1)) {
      writeUpTo(last.to);
      open.pop();
    }
    writeUpTo(end);
  };
  for (const wrapper of wrappers.toSorted((a, b) => a.from - b.from || b.to - a.to)) {
    closeUpTo(wrapper.from);
    (open.at(-1)?.element ?? all).append(wrapper.element);
    open.push(wrapper);
  }
  closeUpTo(text.length);
  return all;
}

export const block = (text: Styled, className = ""): HTMLElement => make("pre", { class: className }, styled(text));

/** Returns how many characters of code fit across an element, within its padding. */
export function columnsOf(element: HTMLElement): number {
  const sample = make("code", { class: "sample" }, "0".repeat(100));
  element.append(sample);
  const character = sample.getBoundingClientRect().width / 100;
  sample.remove();
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  return character > 0 ? Math.floor((element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)) / character) : 80;
}

/** Scrolls one box, and never the page around it, which may be a course's. */
export function reveal(element: Element, box: HTMLElement): void {
  const inner = element.getBoundingClientRect(), outer = box.getBoundingClientRect();
  const margin = Math.max(0, Math.min(72, (outer.height - inner.height) / 2));
  if (inner.top < outer.top + margin || inner.height > outer.height) box.scrollTop += inner.top - outer.top - margin;
  else if (inner.bottom > outer.bottom - margin) box.scrollTop += inner.bottom - outer.bottom + margin;
}

/** Whether a key is for the view, and not for a field or the browser. A presenter's clicker sends the Page keys, wherever the focus was left. */
export function isForPage({ key, target, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  const fields = ".cm-editor, textarea, input:not([type=checkbox], [type=range])" + (key.startsWith("Page") ? "" : ", select");
  return !(altKey || ctrlKey || metaKey || shiftKey || (target instanceof Element && target.closest(fields)));
}

/** Has a screen reader say something. */
export function announce(text: string): void {
  part("announcer").textContent = text.replace(/\s+/g, " ").slice(0, 1000);
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const number = (n: number): string => n.toLocaleString("en");

export const count = (n: number, noun: string): string => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
