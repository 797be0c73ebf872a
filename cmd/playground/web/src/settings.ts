/** A link is read before the engine has loaded, so its beliefs are listed here too. A test of the engine's compares the two. */
const beliefNames = [
  "defs-copy-structs", "lazy", "fun-not-val", "deep-closure", "flat-env", "struct-by-ref", "isolated-fun", "def-or-set", "no-circularity",
  "def-by-ref", "call-by-ref", "calls-copy-structs", "structs-copy-structs", "nested-def",
  "dynamic-scope", "dead-environment", "capture", "wrong-mode", "take2", "skip-rebound", "skip-named", "take3", "take1",
] as const;
export type BeliefName = (typeof beliefNames)[number];

/**
 * Each setting has a menu, and a key in links. Its values come with the words of the menu, and the first is the default.
 * A heading stands over its menu and those after it. Of two values with the same words, the menu offers the first.
 */
export const menus = {
  mode: { label: "Mode", about: "when a named expression is evaluated", values: { eager: "eager", lazy: "lazy", need: "by need" } },
  model: { label: "Model", about: "how a name gets its value", values: { subst: "substitution", env: "environments", dynamic: "dynamic scope" } },
  lang: { label: "Level", about: "which forms the language has", values: { full: "full", wae: "wae", flang: "flang", plai: "plai", smol: "smol" } },
  by: { heading: "How steps are shown", label: "Lines", about: "one for each step, or for each call", values: { step: "by step", call: "by call" } },
  fold: { label: "Folding", about: "show a long function by its name", values: { auto: "on", always: "on", never: "off" } },
  subst: {
    heading: "Mistakes to try", label: "Substitution", about: "the right definition, or a classic mistake",
    values: {
      safe: "safe (right)", take1: "take1 (wrong)", take2: "take2 (wrong)", take3: "take3 (wrong)",
      "skip-named": "skip-named (wrong)", "skip-rebound": "skip-rebound (wrong)", naive: "naive (wrong)",
    },
  },
  belief: {
    label: "Belief", about: "run as if a mistaken idea were true",
    values: { off: "none (right)", ...(Object.fromEntries(beliefNames.map((name) => [name, `${name} (wrong)`])) as Record<BeliefName, string>) },
  },
} as const;

export type Setting = keyof typeof menus;
type Choices = { [S in Setting]: (typeof menus)[S]["values"] };
export type Settings = { [S in Setting]: keyof Choices[S] };

export const settingNames = Object.keys(menus) as Setting[];
export const choices = Object.fromEntries(settingNames.map((setting) => [setting, menus[setting].values])) as Choices;
export const defaults = Object.fromEntries(settingNames.map((setting) => [setting, Object.keys(choices[setting])[0]])) as Settings;

export function wordsOf(setting: Setting, value: string): string {
  const words: Partial<Record<string, string>> = choices[setting];
  return words[value] ?? value;
}

/** Returns the setting as an object to merge, or nothing if it has no such value. */
export function choice(setting: Setting, value: string): Partial<Settings> | undefined {
  return Object.hasOwn(choices[setting], value) ? { [setting]: value } : undefined;
}

export function without(settings: Partial<Settings>, drop: (setting: Setting) => boolean): Partial<Settings> {
  return Object.fromEntries(Object.entries(settings).filter(([setting]) => !drop(setting as Setting)));
}
