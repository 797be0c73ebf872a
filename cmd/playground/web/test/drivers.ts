// One way to drive Chromium, Firefox and WebKit as Debian ships them, with real clicks and keys.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

import { launch, onPath, patienceMs, temporaryFolder } from "./rig";

const keyCodes = { Enter: "\uE007", End: "\uE010", ArrowRight: "\uE014" };
export type Key = keyof typeof keyCodes;

export interface Driver {
  goTo(address: string): Promise<unknown>;
  /** Returns the value of an expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  type(text: string): Promise<unknown>;
  press(key: Key): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

const size = { width: 1366, height: 768 };

/** Playwright and Puppeteer have this much in common. */
interface Tab {
  goto(address: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  mouse: Pick<Driver, "click">;
  keyboard: Pick<Driver, "type" | "press">;
  screenshot(): Promise<Uint8Array>;
}

function driverOf(browser: Pick<Driver, "close">, page: Tab): Driver {
  return {
    goTo: (address) => page.goto(address),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Playwright drives only its own build of WebKit, so this speaks WebDriver to the system's, on a display of its own. */
async function webKit(): Promise<Driver> {
  const port = await freePort(), home = temporaryFolder();
  const server = spawn(onPath("xvfb-run"), ["-a", "-s", "-screen 0 1600x1000x24", onPath("WebKitWebDriver"), "--host=127.0.0.1", `--port=${port}`], {
    detached: true, // so that its display and its browser end with it
    stdio: "ignore",
    env: { ...process.env, XDG_CACHE_HOME: home, XDG_DATA_HOME: home, TMPDIR: home, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" },
  });
  const end = () => {
    process.off("exit", end);
    if (server.pid !== undefined && server.exitCode === null) process.kill(-server.pid);
  };
  process.on("exit", end);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  server.unref();

  async function send(method: string, path: string, body?: object): Promise<unknown> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(patienceMs) });
    const { value } = (await response.json()) as { value: unknown };
    if (!response.ok) throw new Error(`${path}: ${JSON.stringify(value)}`);
    return value;
  }
  for (let tries = 0; !(await send("GET", "/status").catch(() => false)); tries++) {
    if (tries > 600 || server.exitCode !== null) throw new Error("WebKitWebDriver did not start");
    await sleep(100);
  }
  const { sessionId } = (await send("POST", "/session", { capabilities: {} })) as { sessionId: string };
  const session = `/session/${sessionId}`;
  await send("POST", `${session}/window/rect`, size);
  const act = (type: string, actions: object[]) => send("POST", `${session}/actions`, { actions: [{ type, id: type, actions }] });
  const strike = (keys: string[]) => act("key", keys.flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]));
  return {
    goTo: (url) => send("POST", `${session}/url`, { url }),
    evaluate: (expression) => send("POST", `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (x, y) => act("pointer", [{ type: "pointerMove", x: Math.round(x), y: Math.round(y) }, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }]),
    type: (text) => strike(Array.from(text)),
    press: (key) => strike([keyCodes[key]]),
    screenshot: async () => Buffer.from((await send("GET", `${session}/screenshot`)) as string, "base64"),
    close: () => send("DELETE", session).finally(end),
  };
}

async function chromium(): Promise<Driver> {
  const browser = await launch();
  return driverOf(browser, await browser.newPage({ viewport: size }));
}

/** Playwright asks more of Firefox than its long-term release can do. */
async function firefox(): Promise<Driver> {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX ?? onPath("firefox-esr"), defaultViewport: size, timeout: 120_000 });
  return driverOf(browser, await browser.newPage());
}

export const drivers: Record<string, () => Promise<Driver>> = { chromium, firefox, webkit: webKit };
