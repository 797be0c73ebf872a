// The main paths through the page, in every browser. WAE_BROWSERS names some of them, and WAE_SHOTS a folder for screenshots.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { drivers, type Driver } from "./drivers";
import { flawsOf } from "./flaws";
import { closure, counters, eventually, factorial, Host, link, site } from "./rig";

class Tour {
  constructor(readonly driver: Driver, private readonly host: Host) {}

  /** Runs a function in the page, on the elements that a selector finds. */
  async read<Result>(selector: string, from: (all: Element[]) => Result): Promise<Result> {
    return (await this.driver.evaluate(`(${String(from)})([...document.querySelectorAll(${JSON.stringify(selector)})])`)) as Result;
  }

  async open(fragment: string): Promise<void> {
    await this.driver.goTo(this.host.address + fragment);
  }

  async reload(): Promise<void> {
    await this.driver.evaluate("(window.isOld = true, setTimeout(() => location.reload()), 0)");
    await eventually(async () => assert.equal(await this.driver.evaluate("'isOld' in window"), false));
  }

  shows(selector: string, expected: RegExp): Promise<void> {
    return eventually(async () => assert.match(await this.read(selector, (all) => all.map((one) => one.textContent).join(" | ")), expected));
  }

  async click(selector: string): Promise<void> {
    await this.shows(selector, /./);
    const [x = 0, y = 0] = await this.read(selector, ([one]) => {
      const box = one?.getBoundingClientRect();
      return box ? [box.x + box.width / 2, box.y + box.height / 2] : [];
    });
    await this.driver.click(x, y);
  }

  decoration(selector: string): Promise<string[]> {
    return this.read(selector, (all) => [...new Set(all.map((one) => getComputedStyle(one).textDecorationLine))]);
  }
}

const paths: Record<string, (t: Tour) => Promise<void>> = {
  async typing(t) {
    await t.open(link(""));
    await t.shows("#output", /^Type a program/);
    await t.click(".cm-content");
    await t.driver.type("{+ 1 y");
    await t.shows("#fault .culprit", /^\{$/);
    await t.driver.type("}");
    await t.shows("#outcome", /free identifier: y/);
    assert.deepEqual(await t.decoration(".cm-lintRange-error"), ["underline"]);
    await t.open(link("{+ 2 2}"));
    await t.shows("#outcome pre", /^4$/);
    await t.reload();
    await t.shows("#outcome pre", /^4$/);
    await t.click("#recent summary");
    await t.click("#recent button");
    await t.shows("#outcome", /free identifier: y/);
    await t.open(link("{+ 1\n  {with x 2}}"));
    await t.shows("#fault pre", /^line 2/);
  },
  async sheet(t) {
    await t.open(link("; Week 1\n{+ 1 {* 2 3}}", "view=sheet"));
    await t.click(".problem label");
    await t.driver.type("= {+ 1 6");
    await t.shows(".status .culprit", /^\{$/);
    await t.driver.type("}");
    await t.reload();
    await t.shows(".status", /^Read as 1 step/);
  },
  async stepping(t) {
    await t.open(link(factorial(3)));
    await t.shows("#outcome pre", /^6$/);
    assert.deepEqual(await t.decoration("#rows .underlined"), ["underline"]);
    await t.click(".moves .primary");
    await t.driver.press("ArrowRight");
    await t.shows("#card", /^\[call\]/);
  },
  async environments(t) {
    await t.open(link(closure, "model=env&step=7"));
    await t.shows("#outcome pre", /^7$/);
    await t.shows(".figure .found", /^x3$/);
    await t.shows(".written", /^x$/);
  },
  async counters(t) {
    await t.open(link(counters, "lang=smol&step=27"));
    await t.shows(".figure .changed", /^n12$/);
    assert.deepEqual(await t.read("#canvas", flawsOf), []);
  },
  async columns(t) {
    await t.open(link(closure, "view=models"));
    await t.shows("#columns .summary pre", /^7 \| 7 \| 9$/);
    await t.click("#partings button");
    await t.shows("[aria-current] .parting", /finds 5 in E3/);
  },
  async graph(t) {
    await t.open(link("{with {x {+ 4 2}} {* x x}}", "view=graph"));
    await t.shows("#summary", /^7 terms/);
    await t.click(".arrow[tabindex='0'] text");
    await t.driver.press("ArrowRight");
    await t.shows("#arrow mark.result", /^\{\* \{\+ 4 2\} \{\+ 4 2\}\}$/);
  },
  async tree(t) {
    await t.open(link(closure, "view=ast"));
    await t.shows("#tree .node", /^With/);
    await t.click("#tree .node");
    await t.shows(".tied", /^With 'x 1 \| Id 'x 1$/);
  },
  async hebrew(t) {
    await t.open(link("{with {שלום 3} {- שלום 1}}"));
    await t.shows("#outcome pre", /^2$/);
    for (const selector of [".cm-line", "#rows .term"]) {
      const lefts = await t.read(selector, ([line]) => {
        const walker = document.createTreeWalker(line ?? document, NodeFilter.SHOW_TEXT), range = new Range(), all: number[] = [];
        while (walker.nextNode()) {
          for (const { index } of (walker.currentNode.textContent ?? "").matchAll(/[ש31]/g)) {
            range.setStart(walker.currentNode, index);
            range.setEnd(walker.currentNode, index + 1);
            all.push(range.getBoundingClientRect().left);
          }
        }
        return all;
      });
      assert.equal(lefts.length, 4);
      assert.deepEqual(lefts, lefts.toSorted((a, b) => a - b), selector);
    }
  },
  async picking(t) {
    await t.open(link("{+ 1 2}", "view=redex"));
    await t.shows(".form", /1 2/);
    await t.click(".task p");
    await t.driver.press("ArrowRight");
    await t.driver.press("Enter");
    await t.shows("#verdict", /^Right/);
  },
  async quiz(t) {
    await t.open(link("{with {x 5} {+ x {with {x 3} x}}}", "view=quiz"));
    await t.shows(".reply", /with/);
    await t.click(".answering label");
    await t.driver.type("{+ 5 {with {x 3} 5}}");
    await t.driver.press("Enter");
    await t.shows(".reply.wrong p", /^wrong \(take2\): you replaced/);
    await t.shows(".reply.wrong .culprit", /^5$/);
  },
  async marking(t) {
    await t.open(link("{* {+ 1 2} 4}\n= {* 3 4}\n= 13"));
    await t.shows("#marks h3", /^Line 3/);
    await t.shows("#marks .culprit", /^13$/);
  },
};

for (const name of process.env.WAE_BROWSERS?.split(",") ?? Object.keys(drivers)) {
  test(`the main paths in ${name}`, async (context) => {
    const start = drivers[name];
    assert.ok(start, `there is no browser ${name}`);
    const host = await new Host(site()).start();
    context.after(() => host.stop());
    const driver = await start();
    context.after(() => driver.close());
    for (const [path, walk] of Object.entries(paths)) {
      await context.test(`${path} in ${name}`, async () => {
        await walk(new Tour(driver, host)).finally(async () => {
          if (process.env.WAE_SHOTS) writeFileSync(join(process.env.WAE_SHOTS, `${name}-${path}.png`), await driver.screenshot());
        });
      });
    }
  });
}
