import { announce, block, columnsOf, fill, make, scroller } from "../dom";
import type { Doubt, MarkedReduction } from "../protocol";
import { feedback } from "./feedback";
import type { Host, Scene, View } from "./view";

const sample = `{with {x {+ 4 2}} {* x x}}
= {with {x 6} {* x x}}
= {* 6 6}
= 36`;

const marks = {
  ok: { word: "right", hue: "blue" },
  skipped: { word: "skips", hue: "orange" },
  wrong: { word: "wrong", hue: "red" },
  unread: { word: "not read", hue: "red" },
};

function doubt({ line, text, reason }: Doubt): HTMLElement {
  return make("p", {}, make("b", { class: "orange" }, `Doubt, line ${line}: `), text !== "" && make("code", {}, text), text !== "" && " — ", reason);
}

/** Names the line of the first mistake, or else all the lines. */
function heading({ line, right, lines = [] }: MarkedReduction): string {
  const mistake = right ? undefined : lines.find(({ mark }) => mark === "wrong" || mark === "unread"), last = lines.at(-1)?.line ?? line;
  if (mistake) return `Line ${mistake.line}: ${marks[mistake.mark].word}`;
  return `${last > line ? `Lines ${line} to ${last}` : `Line ${line}`}: ${right ? "right" : "not right"}`;
}

function card(reduction: MarkedReduction): HTMLElement {
  const { right, program, settings, lines = [], report, doubts = [] } = reduction;
  const row = (word: string, hue: string, text: string) => make("li", {}, make("b", { class: hue }, word), make("code", {}, text));
  return make("section", { class: `reply ${right ? "right" : "wrong"}` },
    make("h3", {}, heading(reduction), doubts.length > 0 && ", with a doubt", settings && make("span", { class: "grey" }, `, under ${settings}`)),
    make("ol", {}, row("", "", program), ...lines.map(({ mark, text }) => row(marks[mark].word, marks[mark].hue, text))),
    report.text !== "" && feedback(report),
    ...doubts.map(doubt));
}

/** Marks the reductions in the editor, as wae check marks a file. */
export class Check implements View {
  readonly standsAlone = true;
  private readonly summary = make("p", { id: "summary" });
  private readonly strict = make("input", { type: "checkbox" });
  private readonly log = scroller("The marks", { id: "marks", class: "log" });
  readonly element = make("div", { class: "view" },
    make("div", { class: "task" }, this.summary, make("label", { class: "check" }, this.strict, "Require every step")), this.log);
  private scene: Scene | undefined;

  constructor(private readonly host: Host) {
    this.strict.addEventListener("change", () => this.scene && host.watch(this.show(this.scene)));
  }

  async show(scene: Scene): Promise<void> {
    this.scene = scene;
    if (!scene.isWorksheet) {
      fill(this.summary, "Write or paste a reduction in the editor, and each line is marked.");
      fill(this.log, make("p", {}, "Start with the program, and put = before each step. Headings, numbering and prose may stay. For example:"), block({ text: sample }, "reply"));
      return;
    }
    const question = { ...scene.subject, width: columnsOf(this.log) - 3, strict: this.strict.checked };
    const { summary, reductions = [], unread = [], doubts = [], remarks = [] } = await this.host.patient.ask("check", question, scene.signal);
    fill(this.summary, make("b", {}, summary));
    fill(this.log, ...unread.map((fault) => feedback(fault, "reply wrong")), ...doubts.map((one) => make("section", { class: "reply" }, doubt(one))), ...reductions.map(card));
    this.host.marked(remarks);
    announce(summary);
  }
}
