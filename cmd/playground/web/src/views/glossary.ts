import { button, fill, make, scroller } from "../dom";
import type { Entry, Suggestion } from "../protocol";
import { viewNamed } from "./table";
import type { Host, Scene, View } from "./view";

/** The topics of :help. */
export class Glossary implements View {
  readonly standsAlone = true;
  private readonly index = make("select", { id: "glossary-index" });
  private readonly entries = scroller("The glossary", { id: "glossary", class: "log" });
  readonly element = make("div", { class: "view" },
    make("div", { class: "task" }, make("p", {}, "Click an example to open it."), make("label", { class: "check" }, "Look up", this.index)), this.entries);
  private readonly headings = new Map<string, HTMLElement>();

  constructor(private readonly host: Host) {
    this.index.addEventListener("change", () => this.scrollTo(this.index.value));
  }

  async show({ signal }: Scene): Promise<void> {
    if (this.headings.size > 0) return;
    const all = await this.host.quick.ask("glossary", {}, signal);
    fill(this.entries, ...all.map((entry) => this.section(entry)));
    fill(this.index, make("option", { value: "" }, "a word…"), ...[...this.headings.keys()].sort().map((name) => make("option", {}, name)));
  }

  private section({ names: [name = "", ...aliases], paragraphs, tries = [] }: Entry): HTMLElement {
    const heading = make("h3", { tabindex: "-1" }, name, aliases.length > 0 && make("span", { class: "grey" }, ` also ${aliases.join(", ")}`));
    this.headings.set(name, heading);
    return make("section", {}, heading, ...paragraphs.map((paragraph) => make("p", {}, paragraph)),
      ...tries.map((suggestion) => button(suggestion.text, () => this.follow(suggestion), { class: "code" })));
  }

  private follow({ text, program = text, entry, view, topic }: Suggestion): void {
    if (entry) {
      this.scrollTo(entry);
      this.headings.get(entry)?.focus({ preventScroll: true });
    } else if (view) {
      this.host.change({ view: viewNamed(view), topic });
    } else {
      this.host.load(program);
    }
  }

  private scrollTo(name: string): void {
    const heading = this.headings.get(name);
    if (heading) this.entries.scrollTop += heading.getBoundingClientRect().top - this.entries.getBoundingClientRect().top - 8;
  }
}
