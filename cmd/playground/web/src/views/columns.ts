import { block, columnsOf, fill, make, number } from "../dom";
import type { Row, Subject } from "../protocol";
import { choices, type Settings } from "../settings";
import { stepCount } from "./counts";
import { labelColumns, rowElement } from "./row";
import type { Host, Scene, View } from "./view";

const mostRows = 200;
/** In a column narrower than this, each label goes above its term. */
const roomyColumns = 48;

interface Trace { rows: Row[]; more: boolean }

/** One program under each mode, or each model, side by side. */
export class Columns implements View {
  private readonly conclusion = make("p", { id: "conclusion" });
  private readonly columns = make("div", { id: "columns" });
  readonly element = make("div", { class: "view scroller", tabindex: "0", role: "group", "aria-label": "Side by side" }, this.conclusion, this.columns);

  constructor(private readonly host: Host) {}

  async show({ name, subject, signal, shown }: Scene): Promise<void> {
    const setting = name === "models" ? "model" : "mode";
    const all = Object.entries(choices[setting]).map(([value, title]) => {
      const summary = make("div", { class: "summary grey" }, "…"), list = make("ol");
      const settings: Partial<Settings> = { ...subject.settings, [setting]: value };
      return { summary, list, settings, element: make("section", {}, make("h3", {}, title), summary, list) };
    });
    fill(this.conclusion);
    fill(this.columns, ...all.map(({ element }) => element));
    shown();
    const traces = new Map<HTMLElement, Trace>();
    for (const { list, settings } of all) {
      const columns = columnsOf(list), isStacked = list.classList.toggle("stacked", columns < roomyColumns);
      traces.set(list, await this.showRows(list, { ...subject, settings, width: columns - (isStacked ? 1 : labelColumns) }, signal));
    }
    for (const { summary, list, settings } of all) {
      const outcome = await this.host.patient.ask("outcome", { ...subject, settings }, signal);
      const { rows = [], more = true } = traces.get(list) ?? {};
      const work = stepCount(rows, !more, outcome.steps) + (outcome.endless ? "" : `, ${number(outcome.arithmetic)} of arithmetic`);
      fill(summary, block({ text: outcome.summary }, outcome.error ? "red" : "bold"), work);
      if (outcome.error && !list.querySelector(".cut")) list.append(make("li", { class: "red" }, outcome.summary));
    }
    fill(this.conclusion, await this.host.patient.ask("contrast", { ...subject, name }, signal));
  }

  private async showRows(list: HTMLElement, subject: Subject, signal: AbortSignal): Promise<Trace> {
    const { rows = [], more } = await this.host.quick.ask("rows", { ...subject, from: 0, count: mostRows }, signal);
    fill(list, ...rows.map((row) => rowElement(row).item), more && make("li", { class: "cut grey" }, "… and more steps"));
    return { rows, more };
  }
}
