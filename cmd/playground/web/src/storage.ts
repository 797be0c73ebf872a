// What the page remembers. A browser may refuse storage, as in a sandboxed frame, and the page works without it.

import { placeOf, readLink, writeLink, type Place } from "./link";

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

export function remember(store: Store, key: string, value: string | undefined): void {
  try {
    if (value === undefined) open(store).removeItem(prefix + key);
    else open(store).setItem(prefix + key, value);
  } catch {
    // The address still holds the text.
  }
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
  if (since) savePlace(opening.place, false); // The address has yet to follow.
  return opening;
}

let updating: ReturnType<typeof setTimeout> | undefined;

/** Saves a place at once. The address follows a little later, since browsers limit how often it may change. */
export function savePlace(place: Place, typed: boolean): void {
  const link = writeLink(place);
  remember("visit", "since" + location.hash, link);
  if (place.embed) return; // A frame's address is its teacher's.
  if (typed) remember("lasting", "draft", link);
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
