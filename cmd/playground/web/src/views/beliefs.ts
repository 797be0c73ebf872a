import { announce, button, capital, count, fill, make, scroller } from "../dom";
import type { BeliefCard, Subject, Survey } from "../protocol";
import type { ViewName } from "./table";
import type { Host, Scene, View } from "./view";

/** The mistaken beliefs that change a program's outcome. */
export class Beliefs implements View {
  readonly element = scroller("Mistaken beliefs", { id: "beliefs", class: "view" });

  constructor(private readonly host: Host) {}

  async show({ subject, signal }: Scene): Promise<void> {
    fill(this.element, make("p", { class: "grey" }, "Trying each belief…"));
    const survey = await this.host.patient.ask("beliefs", subject, signal), { verdict, cards = [], notes = [] } = survey;
    const found = cards.length > 0 ? ` ${count(cards.length, "mistaken belief")} would change that${cards.length > 1 ? ", the likeliest first" : ""}.` : "";
    fill(this.element, make("p", {}, make("b", {}, verdict), found), make("ol", {}, ...cards.map((card) => this.card(card, survey, subject))),
      ...notes.map((note) => make("p", { class: "grey" }, note)));
    announce(verdict + found);
  }

  private card({ name, claim, truth, mode, gives, place, believed, actual, settings }: BeliefCard, { right }: Survey, subject: Subject): HTMLElement {
    const open = (label: string, view: ViewName) =>
      button(label, () => this.host.change({ settings: { ...subject.settings, ...settings }, view, step: 0 }), { "aria-describedby": id });
    const id = `belief-${name}-${mode ?? ""}`;
    const pair = (...cells: (Node | string)[]) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell)));
    return make("li", { class: "belief" },
      make("h3", { id }, make("small", {}, `Mistaken belief ${name}`, mode && `, here as if the mode were ${mode}`), `“${capital(claim)}.”`),
      make("table", {},
        make("thead", {}, make("tr", {}, make("th", { scope: "col" }, "By this belief"), make("th", { scope: "col" }, "In truth"))),
        make("tbody", {}, pair(make("code", {}, gives), make("code", {}, right))),
        make("tbody", {}, make("tr", {}, make("th", { scope: "rowgroup", colspan: "2" }, `They part ${place}:`)), pair(believed, actual))),
      make("p", {}, make("b", {}, "The truth: "), truth),
      make("div", { class: "buttons" }, open("Run it this way", "steps"), open("Beside the truth", settings.mode ? "compare" : "versus")));
  }
}
