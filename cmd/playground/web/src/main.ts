import { button, fill, part } from "./dom";
import { compile } from "./engine";
import { connectMenu, connectRecent } from "./menus";
import { Page } from "./page";
import { copyLink, download, formats } from "./sharing";
import { forgetEdits, recall, remember } from "./storage";

const folder = (document.currentScript as HTMLScriptElement).src;
const module = compile(new URL("engine.wasm.gz", folder));
const page = new Page(module, new URL("worker.js", folder));

function connectButtons(): void {
  const examples = connectMenu("examples");
  page.watch(page.catalog.then((all) => fill(examples, ...all.examples.map(({ title, text }) => button(title, () => page.load(text))))));
  connectRecent((place) => page.load(place.text, place));
  fill(connectMenu("download"), ...formats.map((format) => button(format.label, () => page.watch(download(page.patient, page.subject, format)))));
  part("copy").addEventListener("click", () => page.watch(copyLink(page.place, part("copy"))));
  part("widen").addEventListener("click", () => part("widen").setAttribute("aria-pressed", String(document.body.classList.toggle("wide"))));
  part("reset").addEventListener("click", () => {
    forgetEdits();
    page.open();
  });
}

function connectTheme(): void {
  const root = document.documentElement, system = matchMedia("(prefers-color-scheme: dark)");
  root.style.colorScheme = recall("lasting", "theme") ?? "";
  part("theme").addEventListener("click", () => {
    // The second press goes back to following the system.
    const theme = root.style.colorScheme ? undefined : system.matches ? "light" : "dark";
    root.style.colorScheme = theme ?? "";
    remember("lasting", "theme", theme);
  });
}

async function keepForOffline(): Promise<void> {
  await module;
  await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
}

connectTheme();
page.open();
connectButtons();
addEventListener("hashchange", () => page.open());
keepForOffline().catch(() => {
  // Only a secure page may work offline; any other still works online.
});
