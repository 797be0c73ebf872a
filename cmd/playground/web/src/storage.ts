// What the page remembers. A browser may refuse storage, as in a sandboxed frame, and the page works without it.

import { placeOf, readLink, writeLink, type Place } from "./link";
import { afterEdit, readRecent, type Recent } from "./recent";

/** "visit" lasts as long as the tab; "lasting" is kept for later visits. */
type Store = "visit" | "lasting";

// Several copies of the page may share an origin.
const prefix = `wae:${new URL(".", location.href).pathname}:`;

const open = (store: Store) => (store === "visit" ? sessionStorage : localStorage);

export function recall(store: Store, key: string): string | undefined {
  try {
    return open(store).getItem(prefix + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Reports whether the browser took it. */
export function remember(store: Store, key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) open(store).removeItem(prefix + key);
    else open(store).setItem(prefix + key, value);
    return true;
  } catch {
    return false;
  }
}

export const recentTexts = (): Recent[] => readRecent(recall("lasting", "recent"), recall("lasting", "draft"));

/** Keeps an edited text for later visits, and reports whether the browser had room for it. */
export function keepText(place: Place, before: string): boolean {
  if (place.embed) return true; // A frame's text is its teacher's.
  const link = writeLink(place), list = afterEdit(recentTexts(), before, { link, at: Date.now() });
  // The draft may be the only copy of an earlier text, until the list has it.
  return remember("lasting", "recent", JSON.stringify(list)) && remember("lasting", "draft", link);
}

const workedExample = `; Edit this program: the steps follow.
{with {x {+ 4 2}}
  {with {y {* x x}}
    {+ y y}}}
`;

/** Returns where the page should open: at its link, with any edits since; or else at the last text typed. */
export function openingPlace(): ReturnType<typeof readLink> {
  const since = recall("visit", "since" + location.hash), link = since ?? (location.hash || recall("lasting", "draft"));
  const opening = link ? readLink(link) : { place: placeOf(workedExample) };
  // Earlier releases keep Hide later steps in the tab, and not in the link.
  const hiding = opening.place.embed ? "hiding" + location.hash : "hiding", wasHiding = recall("visit", hiding) !== undefined;
  remember("visit", hiding, undefined);
  opening.place.hide ||= wasHiding;
  if (since !== undefined || wasHiding) savePlace(opening.place); // The address has yet to follow.
  return opening;
}

let updating: ReturnType<typeof setTimeout> | undefined;
// A reload that has begun opens the address as it was, whose edits must stay.
addEventListener("beforeunload", () => clearTimeout(updating));

/** Saves a place at once. The address follows a little later, since browsers limit how often it may change. */
export function savePlace(place: Place): void {
  const link = writeLink(place);
  remember("visit", "since" + location.hash, link);
  if (place.embed) return; // A frame's address is its teacher's.
  const address = location.hash;
  clearTimeout(updating);
  updating = setTimeout(() => {
    if (location.hash !== address) return;
    try {
      history.replaceState(null, "", link);
      remember("visit", "since" + address, undefined);
    } catch {
      // The address is too long; the tab still has the text.
    }
  }, 400);
}

/** Gives the next place an entry of its own in the history, so that Back returns to the present one. */
export function leavePlace(present: Place, next: Place): void {
  clearTimeout(updating);
  forgetEdits();
  history.replaceState(null, "", writeLink(present));
  history.pushState(null, "", writeLink(next));
}

export function forgetEdits(): void {
  remember("visit", "since" + location.hash, undefined);
}
