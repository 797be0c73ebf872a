// The questions that the engine takes, and its answers. repl/internal/frontend/browser defines them; a list that would be empty is left out.

import type { BeliefName, Settings } from "./settings";

/** A part of a text, in UTF-16 units. */
export interface Stretch { from: number; to: number }
export interface Run extends Stretch { class: string }
export interface Styled { text: string; runs?: Run[]; prose?: Stretch[] }

export interface Name extends Stretch { about: string; binding: number; environment?: string }
interface Binding extends Stretch { scope?: Stretch[]; hidden?: Stretch[] }
export interface Scopes { names?: Name[]; bindings?: Binding[] }

export interface Remark extends Stretch { severity: "error" | "warning" | "info"; message: string; hint?: string }
export interface Bracket { open: number; close: number }
export interface Belief { name: BeliefName; claim: string; truth: string; needsState: boolean }
export interface Listing extends Stretch { written: Partial<Settings>; view?: string; isQuestion: boolean }
export interface Reading extends Scopes {
  colours?: Run[];
  brackets?: Bracket[];
  remarks?: Remark[];
  programs?: Listing[];
  isWorksheet: boolean;
  isStacked: boolean;
  needs?: Settings["lang"];
  chosen: number;
  fault?: Styled;
  belief?: Belief;
}

export interface Row { first: number; last: number; rule?: string; hue?: string; term: Styled; where?: Styled; starts?: true; prints?: string; reason?: string }
export interface Berth { kind: "environment" | "closure" | "vector" | "box"; home: number; rows: number; names: number; values: number; points: boolean }
export interface Field { name: string; value: string; longer: string; was?: string; targets?: string[]; changed?: boolean; delayed?: boolean; found?: boolean }
export interface Figure extends Partial<Record<"current" | "caller" | "onPath" | "new" | "dead", boolean>> {
  id: string;
  berth: number;
  parent?: string;
  lines?: string[];
  fields?: Field[];
  omitted?: number;
}
export interface Picture { berths?: Berth[]; figures?: Figure[]; omitted: number; atLeast: boolean; lookup?: string; text: string }
export interface Detail extends Scopes {
  isValue?: boolean;
  writtenAt?: Stretch;
  explanation?: string;
  redex?: string;
  result?: string;
  redexAt?: Stretch[];
  resultAt?: Stretch[];
}
export interface Outcome { steps: number; arithmetic: number; endless: boolean; summary: string; value?: Styled; output?: { values?: string[] }; error?: Remark }
export interface Catalog { examples: { title: string; text: string }[]; beliefs: Belief[]; topics: string[]; predictionTopics: string[] }
export interface BeliefCard extends Belief { mode?: string; gives: string; place: string; believed: string; actual: string; settings: Partial<Settings> }
export interface Survey { verdict: string; right: string; cards?: BeliefCard[]; notes?: string[] }
export interface Suggestion { text: string; program?: string; entry?: string; view?: string; topic?: string }
export interface Entry { names: string[]; paragraphs: string[]; tries?: Suggestion[] }

export interface Cell { row?: Row; explanation?: string; resultAt?: Stretch[]; failure?: string }
export interface Column { title: string; cells: Cell[]; complete: boolean }
export interface Parting { line: number; heading: string; why: string; deeds?: { who: string; what: string }[]; cells: { column: number; cell: number }[] }
/** Each line lists the cell that each column has on it, or -1. */
export interface Sides { columns: Column[]; lines: number[][]; partings?: Parting[]; agreement?: string; note?: string }

export interface Arrow { from: number; to: number; rule: string; eager: boolean; lazy: boolean }
export interface Stroke { arrow: number; pen: "eager" | "lazy" | "other"; curve: string; point: string; label: string; x: number; y: number }
interface GraphTerm { x: number; y: number; width: number; height: number; text: Styled; whole: string; isNormal: boolean; hasMore: boolean }
export interface GraphFigure { summary: string; eager: string; lazy: string; width: number; height: number; terms: GraphTerm[]; arrows?: Arrow[]; strokes?: Stroke[] }
interface Rewrite { hue: string; before: Styled; after: Styled; redexAt?: Stretch[]; resultAt?: Stretch[]; explanation: string; note?: string }
export interface TreeNode { label: string; datum?: string; text?: string; parent: number; binder: number; use?: "bound" | "defined" | "predefined" | "free" }

/** An answer, "hint", "skip" or a call of :help. */
export type Move = string;
export interface Problem { text: string; settings: Partial<Settings> }
interface Reply { tone: "question" | "right" | "wrong" | "help"; text: Styled; settled?: Problem }
export interface Transcript { replies: Reply[]; accepted: boolean; lastLine?: string; score?: string; kind?: string; task?: string; awaited?: string; isRefused: boolean }
export interface Doubt { line: number; text: string; reason: string }
export interface MarkedReduction {
  line: number;
  right: boolean;
  program: string;
  settings?: string;
  lines?: { mark: "ok" | "skipped" | "wrong" | "unread"; text: string; line: number }[];
  report: Styled;
  doubts?: Doubt[];
}
export interface Marks { summary: string; doubts?: Doubt[]; reductions?: MarkedReduction[]; unread?: Styled[]; remarks?: Remark[] }

export interface Passage { text: string; isCode: boolean }
export interface SheetProblem { number: string; kind: string; words?: Passage[]; settings?: string[]; definitions?: string[]; subject: Styled; draft?: string }
export interface BlankSheet { title?: string; opening?: Passage[]; problems?: SheetProblem[]; faults?: Styled[] }
export interface BoxReading { lines: number; notes?: { line: number; row: Styled; message: string; hint?: string }[] }
export interface HandIn { text: string; inDoubt?: number[]; isNameInDoubt: boolean }

/** One program of a text, under the settings that were chosen over the text's own. */
export interface Subject { text: string; program: number; settings: Partial<Settings>; compact: boolean; normal?: boolean; width?: number }

export interface Questions {
  catalog: [object, Catalog];
  problem: [{ name?: string; seed?: string; settings: Partial<Settings> }, Problem];
  read: [Subject, Reading];
  rows: [Subject & { from: number; count: number }, { rows?: Row[]; more: boolean }];
  detail: [Subject & { from: number }, Detail];
  picture: [Subject & { from: number }, Picture];
  leap: [Subject & { name: "over" | "call"; from: number; count: number }, number];
  outcome: [Subject, Outcome];
  sides: [Subject & { name: string; count: number; stacked: boolean }, Sides];
  ending: [Subject & { name: string; choice: number }, Outcome];
  obstacle: [Subject, { why?: string; note?: string }];
  recognise: [Subject, string];
  graph: [Subject, GraphFigure];
  arrow: [Subject & { from: number }, Rewrite];
  graphFile: [Subject & { name: string }, string];
  tree: [Subject, TreeNode[]];
  contrast: [Subject & { name: string }, string];
  beliefs: [Subject, Survey];
  view: [Subject & { name: string }, Styled];
  choices: [Subject & { from: number }, { row: Row; choices?: Stretch[]; isValue: boolean; goesOn: boolean }];
  pick: [Subject & { from: number; choice: number }, { right: boolean; sentence: string; fails: boolean }];
  quiz: [Subject & { moves: Move[] }, Transcript];
  predict: [Pick<Subject, "settings" | "width"> & { name: string; seed: string; moves: Move[] }, Transcript];
  predictOwn: [Subject & { moves: Move[] }, Transcript];
  check: [Subject & { strict: boolean }, Marks];
  sheet: [Subject, BlankSheet];
  box: [Subject & { from: number; boxes: [string] }, BoxReading];
  handIn: [Subject & { name: string; boxes: string[] }, HandIn];
  glossary: [object, Entry[]];
  export: [Subject & { name: string }, string];
}

export type ToWorker = { module: WebAssembly.Module } | { question: string };
export type FromWorker = { ready: true } | { reply: string; memory: number } | { crash: string };
