// Takes the picture of docs/reference/playground.md and the README.

import { join } from "node:path";

import { Host, launch, link, root, site } from "./rig";

const program = `; A function keeps the x
; of the place where it was made.
{with {x 3}
  {with {f {fun {y} {+ x y}}}
    {with {x 5}
      {call f 4}}}}`;

const host = await new Host(site()).start(), browser = await launch();
const page = await browser.newPage({ viewport: { width: 1280, height: 680 } });
await page.goto(host.address + link(program, "model=env&step=6"));
await page.locator("#card mark").first().waitFor();
await page.locator("body:not(.busy) #outcome pre").waitFor();
const plus = await page.locator(".cm-content .blue", { hasText: "+" }).boundingBox();
if (plus) await page.mouse.move(plus.x + plus.width * 2.5, plus.y + plus.height / 2); // onto the x after it
await page.locator("#arrows .arrow").waitFor();
await page.screenshot({ path: join(root, "docs", "pictures", "playground.png") });
await browser.close();
host.stop();
