import { announce, button, codeField, columnsOf, fill, make, scroller } from "../dom";
import type { Move, Problem, Transcript } from "../protocol";
import { recall, remember } from "../storage";
import { feedback } from "./feedback";
import type { Host } from "./view";

/** Gives the transcript after some moves, laid out to a width. */
type Tutor = (moves: Move[], width: number) => Promise<Transcript>;

/** What a view does for its dialogue. */
interface Owner {
  /** Words the task and the label of the field. */
  shown(transcript: Transcript): void;
  startAgain(): void;
  /** Opens a program whose outcome has been told. */
  showSteps?(program: Problem, isFirst: boolean): void;
}

/** A quiz in which the student types the answers. The engine gets all the moves each time, so they are all that is kept. */
export class Dialogue {
  readonly log = scroller("The quiz so far", { class: "log" });
  readonly form = make("form", { class: "answering" });
  readonly label: HTMLElement;
  readonly field: HTMLTextAreaElement;
  readonly skip = button("Skip", () => this.move("skip"));
  transcript: Transcript | undefined;

  private readonly again = button("Start again", () => this.owner.startAgain());
  private tutor: Tutor | undefined;
  private subject = "";
  private moves: Move[] = [];
  private wantsFocus = false;

  constructor(private readonly host: Host, private readonly id: string, private readonly owner: Owner, ...buttons: HTMLElement[]) {
    this.label = make("label", { for: id });
    this.field = codeField({ id, enterkeyhint: "go" });
    fill(this.form, this.label, this.field, make("div", {}, make("button", { class: "primary" }, "Check"), ...buttons, button("Hint", () => this.move("hint")), this.skip));
    this.field.addEventListener("input", () => this.save());
    this.field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      this.form.requestSubmit();
    });
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.field.value.trim()) this.move(this.field.value);
    });
  }

  /** Goes on with the quiz on a subject, if that was the last one of this tab, or else starts it. */
  async open(subject: string, tutor: Tutor): Promise<void> {
    if (subject !== this.subject) {
      const saved = JSON.parse(recall("visit", this.id) ?? "{}") as { subject?: string; moves?: Move[]; draft?: string };
      this.moves = saved.subject === subject ? (saved.moves ?? []) : [];
      this.field.value = saved.subject === subject ? (saved.draft ?? "") : "";
    }
    this.subject = subject;
    this.tutor = tutor;
    this.show(await tutor(this.moves, this.width));
    if (this.wantsFocus) this.field.focus();
    this.wantsFocus = false;
  }

  focusWhenOpen(): void {
    this.wantsFocus = true;
  }

  hasMoves(): boolean {
    return this.moves.length > 0;
  }

  move(move: Move): void {
    this.play([...this.moves, move]);
  }

  restart(): void {
    this.play([]);
  }

  private get width(): number {
    return columnsOf(this.log) - 3;
  }

  private save(): void {
    remember("visit", this.id, JSON.stringify({ subject: this.subject, moves: this.moves, draft: this.field.value }));
  }

  /** The moves count only once they are answered, so one that is stopped is not played again. */
  private play(moves: Move[]): void {
    const heard = moves.length > 0 ? (this.transcript?.replies.length ?? 0) : 0;
    this.host.watch((async () => {
      const transcript = await this.tutor?.(moves, this.width);
      if (!transcript) return;
      this.moves = moves;
      if (transcript.accepted && this.field.value === moves.at(-1)) this.field.value = "";
      this.save();
      this.show(transcript, heard);
      (transcript.score ? this.again : this.field).focus();
      announce([...transcript.replies.slice(heard).map(({ text }) => text.text), transcript.score].join(" "));
    })());
  }

  /** Scrolls to the end, but not past the first reply that is new. */
  private show(transcript: Transcript, firstNew = Infinity): void {
    this.transcript = transcript;
    this.owner.shown(transcript);
    const first = transcript.replies.find(({ settled }) => settled)?.settled;
    const replies = transcript.replies.map(({ tone, text, settled }) => {
      const reply = feedback(text, `reply ${tone}`);
      if (settled) reply.append(button("See its steps", () => this.owner.showSteps?.(settled, settled === first)));
      return reply;
    });
    fill(this.log, ...replies,
      transcript.score !== undefined && make("p", { class: "score" }, transcript.score, " ", this.again));
    this.form.hidden = transcript.score !== undefined || transcript.isRefused;
    this.log.scrollTop = this.log.scrollHeight;
    const hidden = this.log.getBoundingClientRect().top + 8 - (this.log.children[firstNew]?.getBoundingClientRect().top ?? Infinity);
    if (hidden > 0) this.log.scrollTop -= hidden;
  }
}
