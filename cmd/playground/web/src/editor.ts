// The editor knows nothing of the language: its colours, brackets and names come from the engine.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, Direction, EditorView, keymap, lineNumbers, placeholder, type DecorationSet, type ViewUpdate } from "@codemirror/view";

import { point, stopPointing } from "./arrows";
import { announce, fill, linesOf, make, part } from "./dom";
import type { Bracket, Name, Reading, Remark, Stretch } from "./protocol";

const setReading = StateEffect.define<Reading>();
const setRedex = StateEffect.define<Stretch[]>();
const fromPage = Annotation.define<boolean>();

const mark = (className: string, { from, to }: Stretch) => Decoration.mark({ class: className, bidiIsolate: className === "isolated" ? Direction.LTR : undefined }).range(from, to);

function decorate({ colours = [], programs = [], chosen, isWorksheet }: Reading, state: EditorState): DecorationSet {
  const marks = colours.filter((run) => run.to <= state.doc.length).map((run) => mark(run.class, run));
  const program = programs[chosen];
  if (program && programs.length > 1 && !isWorksheet) {
    const lineOf = (offset: number) => state.doc.lineAt(Math.min(offset, state.doc.length)).number;
    for (let line = lineOf(program.from); line <= lineOf(program.to); line++) {
      marks.push(Decoration.line({ class: "chosen" }).range(state.doc.line(line).from));
    }
  }
  return Decoration.set(marks, true);
}

/** What the engine last said of the text, moved along with the edits since. */
const syntax = StateField.define<{ marks: DecorationSet; brackets: Bracket[] }>({
  create: () => ({ marks: Decoration.none, brackets: [] }),
  update(value, { effects, changes, state }) {
    for (const effect of effects) {
      if (effect.is(setReading)) return { marks: decorate(effect.value, state), brackets: effect.value.brackets ?? [] };
    }
    if (changes.empty) return value;
    const isGone = (at: number) => at >= changes.length || changes.mapPos(at, 1) >= changes.mapPos(at + 1, -1);
    const move = (at: number) => (at < 0 || isGone(at) ? -1 : changes.mapPos(at, 1));
    return {
      marks: value.marks.map(changes),
      brackets: value.brackets.map(({ open, close }) => ({ open: move(open), close: move(close) })).filter(({ open }) => open >= 0),
    };
  },
  provide: (field) => [EditorView.decorations, EditorView.bidiIsolatedRanges].map((facet) => facet.from(field, (value) => value.marks)),
});

/** Where the redex of the current step was written. An edit makes it another program's. */
const redex = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(value, { effects, docChanged }) {
    for (const effect of effects) {
      if (effect.is(setRedex)) return Decoration.set(effect.value.map((line) => mark("written", line)));
    }
    return docChanged ? Decoration.none : value;
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

const matchingBrackets = EditorView.decorations.compute([syntax, "selection"], (state) => {
  const cursor = state.selection.main.head, pairs = state.field(syntax).brackets.filter(({ close }) => close >= 0);
  const pair = pairs.find(({ close }) => close === cursor - 1) ?? pairs.find(({ open, close }) => open === cursor || close === cursor)
    ?? pairs.find(({ open }) => open === cursor - 1);
  return Decoration.set(pair ? [pair.open, pair.close].map((from) => mark("matching", { from, to: from + 1 })) : []);
});

/** Starts a line two columns in from the innermost open bracket. */
function newLine(view: EditorView): boolean {
  const { state } = view, cursor = state.selection.main.from;
  const around = state.field(syntax).brackets.findLast(({ open, close }) => open < cursor && (close < 0 || close >= cursor));
  const indent = around ? Math.min(around.open - state.doc.lineAt(around.open).from + 2, 40) : 0;
  view.dispatch(state.replaceSelection("\n" + " ".repeat(indent)), { scrollIntoView: true, userEvent: "input" });
  return true;
}

const wording = ({ message, hint }: Remark) => (hint ? `${message}\nHint: ${hint}` : message);

export class Editor {
  private readonly view: EditorView;
  private reading: Reading | undefined; // of the very text that is there

  constructor(private readonly onEdit: (text: string) => void, private readonly onMove: () => void) {
    this.view = new EditorView({ parent: part("editor") });
  }

  /** Starts afresh on a text. */
  open(text: string): void {
    this.forget();
    this.view.setState(EditorState.create({
      doc: text,
      extensions: [
        history(), lineNumbers(), EditorView.lineWrapping, syntax, redex, matchingBrackets,
        placeholder("Type a program, such as {+ 1 2}"),
        keymap.of([{ key: "Enter", run: newLine }, ...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": "Program", "aria-describedby": "remarks", tabindex: "0" }),
        EditorView.updateListener.of((update) => this.follow(update)),
        EditorView.domEventHandlers({
          mousemove: (event) => this.pointAt(this.nameUnder(event)),
          mouseleave: () => this.pointAt(undefined),
          blur: () => this.pointAt(undefined),
        }),
      ],
    }));
  }

  /** Replaces the text in a way that can be undone. */
  replace(text: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: [fromPage.of(true), isolateHistory.of("full")],
    });
  }

  goTo(offset: number): void {
    const anchor = Math.min(offset, this.view.state.doc.length), { scrollDOM } = this.view;
    this.view.dispatch({ selection: { anchor }, annotations: fromPage.of(true) });
    scrollDOM.scrollTop = this.view.lineBlockAt(anchor).top - scrollDOM.clientHeight / 3;
  }

  /** Returns the index of the program that the cursor is in, or -1. */
  programAtCursor(reading = this.reading): number {
    const cursor = this.view.state.selection.main.head;
    return reading?.programs?.findLastIndex(({ from, to }) => from <= cursor && cursor <= to) ?? -1;
  }

  show(reading: Reading): void {
    this.reading = reading;
    this.view.dispatch({ effects: setReading.of(reading) });
  }

  /** Tints a redex, or none. While the editor has the focus, only a step that was asked for scrolls it. */
  showRedex(at: Stretch | undefined, isAskedFor = false): void {
    const { view } = this, { state, scrollDOM } = view;
    if (!at && state.field(redex).size === 0) return;
    view.dispatch({ effects: setRedex.of(at ? linesOf(state.doc.toString(), at) : []) });
    if (!at || at.to > state.doc.length || (view.hasFocus && !isAskedFor)) return;
    // The editor's own way to scroll would move the page too.
    view.requestMeasure({
      key: redex,
      read: () => ({ line: view.lineBlockAt(Math.min(at.from, view.state.doc.length)), top: scrollDOM.scrollTop - view.documentPadding.top, height: scrollDOM.clientHeight }),
      write: ({ line, top, height }) => {
        if (line.top < top || line.bottom > top + height) scrollDOM.scrollTop = line.top - height / 3;
      },
    });
  }

  underline(remarks: Remark[]): void {
    const { state } = this.view, within = (offset: number) => Math.min(offset, state.doc.length);
    this.view.dispatch(setDiagnostics(state, remarks.map((r) => ({ from: within(r.from), to: within(r.to), severity: r.severity, message: wording(r) }))));
    fill(part("remarks"), ...remarks.slice(0, 4).map((r) =>
      make("li", { class: r.severity }, make("b", {}, `Line ${state.doc.lineAt(within(r.from)).number}: `), r.message)));
  }

  private forget(): void {
    this.reading = undefined;
    this.pointAt(undefined);
  }

  private follow(update: ViewUpdate): void {
    if (update.docChanged) this.forget();
    if (update.transactions.some((transaction) => transaction.annotation(fromPage))) return;
    if (update.docChanged) {
      this.onEdit(update.state.doc.toString());
    } else if (update.selectionSet) {
      const { head, empty } = update.state.selection.main;
      const name = empty ? this.reading?.names?.find(({ from, to }) => from <= head && head <= to) : undefined;
      this.pointAt(name);
      if (name) announce(name.about);
      this.onMove();
    }
  }

  private nameUnder({ clientX: x, clientY: y }: MouseEvent): Name | undefined {
    const offset = this.view.posAtCoords({ x, y }) ?? -1;
    const name = this.reading?.names?.find(({ from, to }) => from <= offset && offset <= to);
    const start = name && this.view.coordsAtPos(name.from), end = name && this.view.coordsAtPos(name.to, -1);
    return start && end && start.left <= x && x <= end.right && start.top <= y && y <= end.bottom ? name : undefined;
  }

  private pointAt(name: Name | undefined): void {
    part("about").textContent = name?.about ?? "";
    if (!name || !this.reading) {
      stopPointing(this);
      return;
    }
    const { view } = this;
    point(this, { text: view.state.doc.toString(), locate: (offset) => view.domAtPos(offset), box: view.scrollDOM }, this.reading, name);
  }
}
