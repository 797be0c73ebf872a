export const tabNames = ["Steps", "Side by side", "Practice", "More"] as const;

/** What links, tabs and cautions need to know of a view. */
interface ViewRow {
  tab: (typeof tabNames)[number];
  label: string;
  /** It gives no outcome away unasked. Any other view is covered while the outcome is hidden. */
  discreet?: true;
  /** The chosen definition of substitution makes no difference to it. */
  ignoresSubst?: true;
  /** It runs the program under the chosen belief. Any other view goes by the right rules. */
  followsBelief?: true;
  /** It shows a command of the text, and is not offered without one. */
  unlisted?: true;
}

/** The views, by their names in links. One that Page has no class for shows what the engine prints for it. */
const table = {
  steps: { tab: "Steps", label: "Steps", discreet: true, followsBelief: true },
  compare: { tab: "Side by side", label: "The modes", discreet: true },
  models: { tab: "Side by side", label: "The models", discreet: true },
  versus: { tab: "Side by side", label: "A belief and the truth", discreet: true, ignoresSubst: true },
  graph: { tab: "Side by side", label: "Every order", ignoresSubst: true },
  redex: { tab: "Practice", label: "Pick the redex", discreet: true, followsBelief: true },
  quiz: { tab: "Practice", label: "Type the answer", discreet: true },
  predict: { tab: "Practice", label: "Predict the outcome", discreet: true, ignoresSubst: true },
  check: { tab: "Practice", label: "Mark a reduction", discreet: true },
  scope: { tab: "More", label: "Scopes", ignoresSubst: true },
  beliefs: { tab: "More", label: "Mistaken beliefs", ignoresSubst: true },
  takes: { tab: "More", label: "Wrong substitutions", ignoresSubst: true },
  calls: { tab: "More", label: "Calls", followsBelief: true },
  normal: { tab: "More", label: "Normal order", discreet: true, ignoresSubst: true },
  derive: { tab: "More", label: "Derivation" },
  debruijn: { tab: "More", label: "De Bruijn", discreet: true, ignoresSubst: true },
  desugar: { tab: "More", label: "Without with", discreet: true, ignoresSubst: true },
  ast: { tab: "More", label: "Syntax tree", discreet: true, ignoresSubst: true },
  rules: { tab: "More", label: "Rules", discreet: true },
  apply: { tab: "More", label: "One substitution", unlisted: true },
  alpha: { tab: "More", label: "Alpha-equality", unlisted: true, ignoresSubst: true },
  sheet: { tab: "More", label: "As a sheet", discreet: true, ignoresSubst: true },
  help: { tab: "More", label: "Glossary", discreet: true, ignoresSubst: true },
} satisfies Record<string, ViewRow>;

export type ViewName = keyof typeof table;
export const viewRows: Record<ViewName, ViewRow> = table;
export const viewNames = Object.keys(table) as ViewName[];

export function viewNamed(name: string | undefined): ViewName | undefined {
  return viewNames.find((view) => view === name);
}
