import type { Engine } from "../engine";
import type { ViewName } from "../link";
import type { Catalog, Remark, Subject } from "../protocol";
import type { Settings } from "../settings";

/** What a view is to show, until the signal says that something has changed. */
export interface Scene {
  name: ViewName;
  subject: Subject;
  settings: Settings; // those in force
  isWorksheet: boolean;
  step: number;
  signal: AbortSignal;
  /** Says that the view is worth keeping, even if the rest of its work fails. */
  shown: () => void;
}

/** What the page does for its views. */
export interface Host {
  /** For questions that take a moment, so that they never wait behind a long run. */
  quick: Engine;
  patient: Engine;
  catalog: Promise<Catalog>;
  /** Tells the student if work fails or is stopped. */
  watch(work: Promise<unknown>): void;
  stepped(step: number): void;
  failed(error: Remark): void;
  /** Underlines these in the editor, and nothing else. */
  marked(remarks: Remark[]): void;
  /** Puts another text in the editor, and keeps the view. */
  practise(text: string, settings: Partial<Settings>): void;
}

export interface View {
  element: HTMLElement;
  /** It shows no program of the editor's, and so needs none. */
  standsAlone?: boolean;
  show(scene: Scene): Promise<void>;
}
