// What a student has typed in a sheet. It is a stored format: see docs/reference/playground.md.

import { placeOf, writeLink } from "./link";
import type { Subject } from "./protocol";
import { recall, remember } from "./storage";

/** The 64-bit FNV-1a hash of a text's UTF-8, in hexadecimal. */
function hash(text: string): string {
  let sum = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) sum = BigInt.asUintN(64, (sum ^ BigInt(byte)) * 0x100000001b3n);
  return sum.toString(16);
}

/** A problem's place in its sheet, from 1, or the student's name. */
export type Slot = number | "name";

/** Each slot is stored by itself, so that two tabs on one sheet never undo each other's work. */
export class Answers {
  readonly key: string;
  /** What the browser has refused lasts as long as the page. */
  private static readonly refused = new Map<string, string>();

  constructor({ text, settings }: Subject) {
    this.key = `sheet:${hash(writeLink({ ...placeOf(text), settings }))}:`;
  }

  get(slot: Slot): string {
    return Answers.refused.get(`${this.key}${slot}`) ?? recall("lasting", `${this.key}${slot}`) ?? "";
  }

  set(slot: Slot, text: string): void {
    const key = `${this.key}${slot}`, isKept = remember("lasting", key, text || undefined);
    if (isKept) Answers.refused.delete(key);
    else Answers.refused.set(key, text);
  }

  get areAllKept(): boolean {
    return ![...Answers.refused.keys()].some((key) => key.startsWith(this.key));
  }
}
