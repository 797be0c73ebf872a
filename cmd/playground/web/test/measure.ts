// Prints the playground's figures for docs/reference/performance.md. Each is the median of several runs.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Page } from "playwright-core";

import { factorial, fibonacci, go, Host, launch, link, site, temporaryFolder } from "./rig";

const host = await new Host(site()).start(), browser = await launch();

async function report(what: string, measure: () => Promise<number> | number, runs = 7): Promise<number> {
  const times: number[] = [];
  while (times.length < runs) times.push(await measure());
  const [least = 0, median = 0, most = 0] = [0, runs >> 1, runs - 1].map((i) => times.toSorted((a, b) => a - b)[i]);
  console.log(`${what}: ${median.toFixed(0)} ms (${least.toFixed(0)} to ${most.toFixed(0)})`);
  return median;
}

async function newPage(): Promise<Page> {
  const page = await (await browser.newContext()).newPage();
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector("#rows li:nth-child(2)")) return;
      observer.disconnect();
      requestAnimationFrame(() => performance.mark("first step"));
    }).observe(document, { childList: true, subtree: true });
  });
  return page;
}

/** Returns the time from the start of the navigation to the frame that shows the first step. */
async function openLink(page: Page, program: string): Promise<number> {
  await page.goto("about:blank");
  await page.goto(host.address + link(program));
  const mark = await page.waitForFunction(() => performance.getEntriesByName("first step")[0]?.startTime, null, { polling: 100 });
  return (await mark.jsonValue()) ?? NaN;
}

for (const megabits of [undefined, 20]) {
  await report(`link to first step, first visit, ${megabits ? `${megabits} Mbit/s and 40 ms` : "loopback"}`, async () => {
    const page = await newPage();
    if (megabits) {
      const network = await page.context().newCDPSession(page), bytes = (megabits * 1e6) / 8;
      await network.send("Network.enable");
      await network.send("Network.emulateNetworkConditions", { offline: false, latency: 40, downloadThroughput: bytes, uploadThroughput: bytes });
    }
    return openLink(page, factorial(5)).finally(() => page.context().close());
  });
}

const page = await newPage();
await openLink(page, factorial(5));
await page.evaluate(() => navigator.serviceWorker.ready);
await report("link to first step, later visit", () => openLink(page, factorial(5)));

const program = fibonacci(27), answer = "196418";
await openLink(page, program);
await page.locator("#outcome pre", { hasText: answer }).waitFor();
await page.locator("body:not(.busy) #more button").waitFor();
const inBrowser = await report("untraced fib 27, in the worker", async () => {
  const result = await page.workers().at(-1)?.evaluate((question) => {
    const start = performance.now(), reply = (self as unknown as { waeAnswer(question: string): string }).waeAnswer(question);
    return { reply, time: performance.now() - start };
  }, JSON.stringify({ ask: "outcome", text: program }));
  if (!result?.reply.includes(answer)) throw new Error(`fib 27 gave ${result?.reply ?? "nothing"}`);
  return result.time;
});

const wae = join(temporaryFolder(), "wae");
go("build", "-o", wae, "./cmd/wae");
const native = await report("untraced fib 27, native, with start-up", () => {
  const start = performance.now();
  if (execFileSync(wae, ["-e", program], { encoding: "utf8" }).trim() !== answer) throw new Error("fib 27 is wrong");
  return performance.now() - start;
});
console.log(`the browser takes ${(inBrowser / native).toFixed(1)} times as long`);

await report("95th percentile of the time between frames, scrolling through 1,000 rows", () => page.locator("#trace").evaluate(async (box) => {
  const frames = 200, gaps: number[] = [], nextFrame = () => new Promise<number>((resolve) => requestAnimationFrame(resolve));
  for (let last = await nextFrame(); gaps.length < frames; ) {
    box.scrollTop = (box.scrollHeight * gaps.length) / frames;
    gaps.push(-last + (last = await nextFrame()));
  }
  return gaps.sort((a, b) => a - b)[frames * 0.95] ?? NaN;
}));

for (const [what, text] of [["fib 12", fibonacci(12)], ["factorial 150", factorial(150)]] as const) {
  await report(`95th percentile of the time between frames, stepping through 1,000 steps of ${what} with the picture`, async () => {
    const tab = await newPage(); // The same tab would open the link at the step where it was left.
    await tab.goto(host.address + link(text, "model=env"));
    await tab.locator("body:not(.busy) #more button").waitFor();
    return tab.locator("#canvas").evaluate(async (canvas) => {
      const gaps: number[] = [], nextFrame = () => new Promise<number>((resolve) => requestAnimationFrame(resolve));
      const next = document.querySelector<HTMLElement>(".moves .primary"), position = document.querySelector("#position");
      let drawn = 0;
      new MutationObserver(() => drawn++).observe(canvas, { childList: true });
      const mostFrames = 6000;
      // Each step waits for the picture of the one before, so that all are drawn.
      for (let last = await nextFrame(), steps = 0; drawn < 1000 && gaps.length < mostFrames; gaps.push(-last + (last = await nextFrame()))) {
        if (drawn < steps) continue;
        next?.click();
        steps++;
      }
      if (drawn < 1000 || !position?.textContent.startsWith("Step 1,000")) throw new Error(`${drawn} pictures were drawn by ${position?.textContent ?? "no step"}`);
      return gaps.sort((a, b) => a - b)[Math.floor(gaps.length * 0.95)] ?? NaN;
    }).finally(() => tab.context().close());
  }, 3);
}

await browser.close();
host.stop();
