import { announce, make } from "./dom";
import type { Engine } from "./engine";
import { writeLink, type Place } from "./link";
import { notify } from "./notice";
import type { Subject } from "./protocol";

export const addressOf = (place: Place): string => new URL(writeLink(place), location.href).href;

export async function copyLink(place: Place, button: HTMLElement): Promise<void> {
  const address = addressOf({ ...place, embed: false });
  try {
    await navigator.clipboard.writeText(address);
  } catch {
    // Only a secure page has a clipboard.
    const field = make("input", { readonly: "", value: address, "aria-label": "The link" });
    notify("Copy this link:", field);
    field.focus();
    field.select();
    return;
  }
  announce("The link to this step is copied.");
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = "Copy link"), 1500);
}

export const formats = [
  { name: "latex", label: "LaTeX", file: "trace.tex", type: "application/x-tex" },
  { name: "markdown", label: "Markdown", file: "trace.md", type: "text/markdown" },
  { name: "html", label: "HTML", file: "trace.html", type: "text/html" },
];

export async function download(engine: Engine, subject: Subject, { name, file, type }: (typeof formats)[number]): Promise<void> {
  saveFile(file, type, await engine.ask("export", { ...subject, name }));
}

export function saveFile(file: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  make("a", { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
