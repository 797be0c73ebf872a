import type { Engine } from "../engine";
import type { Place } from "../link";
import type { Catalog, Remark, Stretch, Subject } from "../protocol";
import type { Setting, Settings } from "../settings";
import type { ViewName } from "./table";

/** What a view is to show, until the signal says that something has changed. */
export interface Scene extends Pick<Place, "step" | "hide" | "topic" | "seed" | "own"> {
  name: ViewName;
  subject: Subject;
  settings: Settings; // those in force
  isWorksheet: boolean;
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
  /** Goes to another place, and shows it. */
  change(change: Partial<Place>): void;
  /** Has the link follow what the view already shows. */
  record(change: Partial<Place>): void;
  /** Marks where the run failed in the editor, or takes that mark away. */
  failed(error: Remark | undefined): void;
  /** Shows in the editor where the current redex was written. */
  reduced(at: Stretch | undefined, isAskedFor: boolean): void;
  /** Underlines these in the editor, and nothing else. */
  marked(remarks: Remark[]): void;
  /** Puts another text in the editor. */
  load(text: string, rest?: Partial<Place>): void;
}

export interface View {
  element: HTMLElement;
  /** It shows no program of the editor's, and so needs none. */
  standsAlone?: boolean;
  /** While it asks about programs of its own, the editor is put away, and only these settings count. */
  withoutEditor?(place: Place): Setting[] | undefined;
  show(scene: Scene): Promise<void>;
}
