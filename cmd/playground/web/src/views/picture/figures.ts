// The boxes of a picture.

import { make } from "../../dom";
import type { Field } from "../../protocol";
import { placeWidth } from "./layout";
import type { Placed } from "./links";

const classes = (flags: Record<string, boolean | undefined>) => Object.keys(flags).filter((name) => flags[name]).join(" ");

function fieldElement({ name, value, longer, was, targets = [], changed, delayed, found }: Field, figures: Map<string, Placed>): HTMLElement {
  const points = targets.some((id) => figures.has(id));
  return make("div", { class: classes({ field: true, found, delayed, points, changed }), title: longer },
    name !== "" && make("var", {}, name),
    make("span", {}, was !== undefined && make("del", {}, was), make("span", { class: "value" }, value || (points ? "" : "…"))));
}

function title({ id, parent, spot: { berth: { kind } } }: Placed, figures: Map<string, Placed>): (HTMLElement | string | false)[] {
  if (kind === "closure") return ["closure, keeps ", make("b", {}, parent)];
  // An arrow shows the parent, unless that has been left out.
  return [make("b", {}, id), kind !== "environment" ? ` ${kind}` : parent === undefined ? " global" : !figures.has(parent) && ` in ${parent}`];
}

/** Says in a word what colour also shows. */
function badge({ current, caller, dead, new: isNew, spot }: Placed): string {
  if (spot.berth.kind !== "environment") return isNew && spot.berth.kind !== "closure" ? "new" : ""; // Their titles leave no more room.
  if (current) return isNew ? "new, current" : "current";
  return caller ? "the caller" : isNew ? "new" : dead ? "out of reach" : "";
}

export function figureElement(figure: Placed, figures: Map<string, Placed>): HTMLElement {
  const { spot: { x, y, width, height, berth }, lines = [], fields = [], omitted, current, caller, onPath, dead } = figure, remark = badge(figure);
  const marks = classes({ across: placeWidth(berth) > 0, current, caller, searched: onPath, new: figure.new, dead: dead && !onPath });
  const element = make("div", { class: `figure ${berth.kind} ${marks}` },
    make("p", {}, make("span", {}, ...title(figure, figures)), remark !== "" && make("small", {}, remark)),
    make("div", { class: "fields" },
      ...lines.map((line) => make("div", { class: "line" }, line)),
      ...fields.map((field) => fieldElement(field, figures)),
      omitted !== undefined && make("div", { class: "field rest" }, `… ${omitted} more`)));
  for (const [name, value] of Object.entries({ x, y, width, height, names: berth.names, rows: berth.rows })) element.style.setProperty(`--${name}`, String(value));
  return element;
}
