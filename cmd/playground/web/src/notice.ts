import { button, fill, make, part } from "./dom";

/** Puts a message above the page, until it is dismissed or another takes its place. */
export function notify(message: string, ...extras: Node[]): void {
  fill(part("notice"), make("div", {}, make("span", {}, message), ...extras, button("Dismiss", clearNotice)));
}

export function clearNotice(): void {
  fill(part("notice"));
}
