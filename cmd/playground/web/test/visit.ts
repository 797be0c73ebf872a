import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";

import { eventually, Host, launch, patienceMs, site } from "./rig";

site(); // Nothing is timed while it is built.
const browser = await launch();
after(() => browser.close());

/** Waits until an element's text, with single spaces, is the string or matches the pattern. */
export function shows(element: Locator, expected: string | RegExp): Promise<void> {
  return eventually(async () => {
    const text = (await element.allTextContents()).join(" | ").replace(/\s+/g, " ").trim();
    if (typeof expected === "string") assert.equal(text, expected);
    else assert.match(text, expected);
  });
}

/** A student at the page, in a browser that has never seen it. */
export class Visit {
  constructor(readonly page: Page, readonly host: Host) {}

  async open(link = ""): Promise<void> {
    await this.page.goto(this.host.address + link);
    await this.page.locator("#tabs button").first().waitFor({ state: "attached" });
  }

  shows(selector: string, expected: string | RegExp): Promise<void> {
    return shows(this.page.locator(selector), expected);
  }

  press(button: string): Promise<void> {
    return this.page.getByRole("button", { name: button, exact: true }).click();
  }

  /** Chooses from a menu of the settings. */
  async choose(label: string, value: string): Promise<void> {
    const menu = this.page.getByLabel(label, { exact: true });
    if (!(await menu.isVisible())) await this.page.locator("#controls summary").click();
    await menu.selectOption(value);
  }

  /** Replaces the editor's text. It selects by the editor's own key, since the editor may undo a selection that a script makes. */
  async type(program: string): Promise<void> {
    await this.page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+a");
    await (program === "" ? this.page.keyboard.press("Delete") : this.page.keyboard.insertText(program));
  }

  async holds(program: string): Promise<void> {
    await eventually(async () => assert.equal((await this.page.locator(".cm-line").allTextContents()).join("\n"), program));
  }

  async idle(): Promise<void> {
    await this.page.locator("body:not(.busy) #output > .view").waitFor();
  }
}

/** Defines a test, which also fails if the page throws, opens a dialog or asks for anything outside its folder. */
export function visit(name: string, run: (visit: Visit) => Promise<void>, options: BrowserContextOptions = {}): void {
  test(name, async () => {
    const host = await new Host(site()).start();
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    const faults: string[] = [];
    const isAllowed = (address: string) => address.startsWith(host.address) || host.pages.has(address.slice(host.origin.length));
    context.setDefaultTimeout(patienceMs);
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`));
    context.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
    context.on("request", (request) => isAllowed(request.url()) || faults.push(`a request for ${request.url()}`));
    try {
      await run(new Visit(await context.newPage(), host));
      assert.deepEqual(faults, []);
      assert.deepEqual(host.asked.filter((path) => !isAllowed(host.origin + path)), []);
    } finally {
      await context.close();
      host.stop();
    }
  });
}
