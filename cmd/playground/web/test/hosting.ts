import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { eventually, Host, link, site, temporaryFolder } from "./rig";
import { shows, visit, type Visit } from "./visit";

test("the folder is under 3 MB gzipped", () => {
  const files = readdirSync(site(), { recursive: true, encoding: "utf8" }).map((path) => join(site(), path)).filter((path) => statSync(path).isFile());
  const bytes = files.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0);
  assert.ok(bytes > 1e6 && bytes < 3e6, `${bytes} bytes`);
});

const versionOf = (folder: string) => readdirSync(folder).find((name) => name.startsWith("wae-")) ?? "";

/** Returns a copy of the site that passes for another version. */
function otherVersion(digit: string): string {
  const folder = temporaryFolder(), version = "wae-" + digit.repeat(12);
  cpSync(site(), folder, { recursive: true });
  renameSync(join(folder, versionOf(site())), join(folder, version));
  for (const file of ["index.html", "sw.js"]) {
    writeFileSync(join(folder, file), readFileSync(join(folder, file), "utf8").replaceAll(versionOf(site()), version));
  }
  return folder;
}

async function isKept(v: Visit): Promise<void> {
  await eventually(async () => assert.ok(await v.page.evaluate(async (version) => {
    const registration = await navigator.serviceWorker.ready;
    return registration.active?.state === "activated" && !registration.installing && !registration.waiting && (await caches.keys()).some((name) => name.endsWith(version));
  }, versionOf(v.host.folder))));
}

async function opensOffline(v: Visit, address: string): Promise<void> {
  v.host.down = true;
  await (await v.page.context().newCDPSession(v.page)).send("Network.clearBrowserCache");
  await v.page.goto("about:blank");
  await v.open(address + link("{* 6 7}"));
  await v.shows("#outcome pre", "42");
  assert.ok((await v.page.locator("script").getAttribute("src"))?.startsWith(versionOf(v.host.folder)));
  v.host.down = false;
}

visit("it works offline after one visit, and takes a new version at the next", async (v) => {
  await v.open();
  await isKept(v);
  await opensOffline(v, "index.html");
  for (const digit of ["1", "2"]) {
    v.host.folder = otherVersion(digit);
    await v.page.goto("about:blank");
    await v.open(link("{+ 1 2}"));
    await v.shows("#outcome pre", "3");
    assert.ok((await v.page.locator("script").getAttribute("src"))?.startsWith(versionOf(v.host.folder)));
    await isKept(v);
    await opensOffline(v, "");
  }
  assert.equal((await v.page.evaluate(() => caches.keys())).length, 2);
});

visit("it works from a server that has the browser unpack the engine", async (v) => {
  v.host.unpacks = true;
  await v.open();
  await v.shows("#outcome pre", "72");
});

visit("it says so if the engine cannot be fetched", async (v) => {
  await v.page.route("**/engine.wasm.gz", (route) => route.fulfill({ status: 404 }));
  await v.open(link("{+ 1 2}"));
  await v.shows("#output", /The engine did not load.*404/);
  await v.holds("{+ 1 2}");
});

visit("frames in a course's page are compact, and keep apart from each other and the student's own text", async (v) => {
  const frame = (fragment: string) => `<iframe src="${Host.path}index.html${fragment}" width="640" height="480"></iframe>`;
  v.host.pages.set("/course/", `<link rel="icon" href="data:,">${frame(link("{+ 1 2}", "embed=1"))}${frame(link("{* 2 {+ 3 4}}", "step=1&embed=1"))}`);
  await v.page.goto(v.host.origin + "/course/");
  const first = v.page.frameLocator("iframe >> nth=0"), second = v.page.frameLocator("iframe >> nth=1");
  await shows(second.locator("[aria-current] .term"), "{* 2 7}");
  assert.equal(await first.locator("#controls").isVisible(), false);
  assert.ok(await first.locator("html").evaluate((html) => html.scrollHeight <= innerHeight && html.scrollWidth <= innerWidth));
  await first.locator(".cm-content").fill("{+ 10 20}");
  await shows(first.locator("#outcome pre"), "30");
  assert.equal(await first.getByRole("link", { name: "Open in full" }).getAttribute("href"), v.host.address + "index.html" + link("{+ 10 20}"));
  await v.page.reload();
  await shows(first.locator("#outcome pre"), "30");
  await shows(second.locator("#outcome pre"), "14");
  await first.getByRole("button", { name: "Reset" }).click();
  await shows(first.locator("#outcome pre"), "3");
  await v.open();
  await v.shows("#outcome pre", "72");
});
