// Takes the picture of docs/reference/playground.md and the README.

import { join } from "node:path";

import { Host, launch, link, root, site } from "./rig";

const program = `; A function keeps the x
; from where it was made.
{with {x 3}
  {with {f {fun {y} {+ x y}}}
    {with {x 5}
      {call f 4}}}}`;

const host = await new Host(site()).start(), browser = await launch();
const page = await browser.newPage({ viewport: { width: 1366, height: 700 } });
await page.goto(host.address + link(program, "model=env&step=7"));
await page.locator(".figure .found").waitFor();
await page.locator(".written").waitFor();
await page.locator("body:not(.busy) #outcome pre").waitFor();
await page.screenshot({ path: join(root, "docs", "pictures", "playground.png") });
await browser.close();
host.stop();
