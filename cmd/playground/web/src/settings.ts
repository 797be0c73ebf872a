/** The values of each setting, with the words of its control. The first is the default. Links store the values. */
export const choices = {
  mode: { eager: "eager", lazy: "lazy", need: "by need" },
  model: { subst: "substitution", env: "environments", dynamic: "dynamic scope" },
  lang: { full: "full", wae: "wae", flang: "flang", plai: "plai" },
  subst: {
    safe: "safe (right)",
    take1: "take1 (wrong)",
    take2: "take2 (wrong)",
    take3: "take3 (wrong)",
    "skip-named": "skip-named (wrong)",
    "skip-rebound": "skip-rebound (wrong)",
    naive: "naive (wrong)",
  },
  fold: { auto: "on", always: "on", never: "off" },
} as const;

export type Setting = keyof typeof choices;
export type Settings = { [S in Setting]: keyof (typeof choices)[S] };

export const settingNames = Object.keys(choices) as Setting[];
export const defaults: Settings = { mode: "eager", model: "subst", lang: "full", subst: "safe", fold: "auto" };

/** Returns the setting as an object to merge, or nothing if it has no such value. */
export function choice(setting: Setting, value: string): Partial<Settings> | undefined {
  return Object.hasOwn(choices[setting], value) ? { [setting]: value } : undefined;
}

export function without(settings: Partial<Settings>, drop: (setting: Setting) => boolean): Partial<Settings> {
  return Object.fromEntries(Object.entries(settings).filter(([setting]) => !drop(setting as Setting)));
}
