// The list of texts that the student has typed. It is a stored format: see docs/reference/playground.md.

import { readLink } from "./link";

export interface Recent {
  link: string;
  /** When it was last edited, in milliseconds since 1970; unknown for a text that came from a draft. */
  at?: number;
}

const mostTexts = 50;

export const textOf = ({ link }: Recent): string => readLink(link).place.text;

function isRecent(item: unknown): item is Recent {
  return item instanceof Object && "link" in item && typeof item.link === "string" && (!("at" in item) || typeof item.at === "number");
}

function parse(stored: string): Recent[] {
  try {
    const list: unknown = JSON.parse(stored);
    return Array.isArray(list) ? list.filter(isRecent) : [];
  } catch {
    return [];
  }
}

/** Returns the list, newest first. Earlier releases store only a draft, which joins it. */
export function readRecent(stored: string | undefined, draft: string | undefined): Recent[] {
  const list = parse(stored ?? "[]");
  if (draft === undefined) return list;
  const text = textOf({ link: draft });
  return text.trim() === "" || list.some((recent) => textOf(recent) === text) ? list : [{ link: draft }, ...list];
}

/** Whether an edit takes so much away at once that the text before it is worth keeping. */
function isSweeping(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let start = 0, end = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  const removed = before.length - start - end;
  return removed > 3 && removed >= Math.min(before.length / 2, 80);
}

/** Returns the list after an edit of a text, whose entry the edited one takes over unless the edit was sweeping. */
export function afterEdit(list: Recent[], before: string, edited: Recent): Recent[] {
  const after = textOf(edited), outdated = isSweeping(before, after) ? [after] : [before, after];
  const others = list.filter((recent) => !outdated.includes(textOf(recent)));
  return after.trim() === "" ? others : [edited, ...others].slice(0, mostTexts);
}
