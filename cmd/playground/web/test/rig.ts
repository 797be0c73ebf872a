// What the tests, the measurements and the README's picture all need: the built page on a server, and a browser.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, extname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type Browser } from "playwright-core";

/** The project's folder; npm runs its scripts in that of package.json. */
export const root = resolve("../../..");

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "wae-page-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function go(...args: string[]): void {
  execFileSync("go", args, { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
}

let built = process.env.WAE_SITE;

/** Returns the page's folder, which is built once, unless WAE_SITE names it. */
export function site(): string {
  if (!built) {
    built = temporaryFolder();
    go("run", "./cmd/playground", "--out", built);
  }
  return built;
}

export function onPath(program: string): string {
  const found = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, program)).find((path) => existsSync(path));
  if (!found) throw new Error(`${program} is not on the PATH: see docs/development/playground.md`);
  return found;
}

export function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium"), args: ["--disable-quic"] });
}

export const patienceMs = 60_000;

/** Waits until a check stops failing. */
export async function eventually(check: () => Promise<void> | void): Promise<void> {
  for (const start = Date.now(); ; ) {
    try {
      await check();
      return;
    } catch (error) {
      if (Date.now() - start > patienceMs) throw error;
    }
    await sleep(30);
  }
}

const types: Partial<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain server of static files, on loopback, with the page under a path as a course would have it. */
export class Host {
  static readonly path = "/course/week%203/wae/";
  /** Every path that was asked for. */
  readonly asked: string[] = [];
  /** Pages of the course, by their paths. */
  readonly pages = new Map<string, string>();
  /** It drops every connection, as if there were no network. */
  down = false;
  /** It labels .gz files so that the browser unpacks them. */
  unpacks = false;
  origin = "";

  private readonly server: Server = createServer((request, response) => {
    const path = request.url?.split("?")[0] ?? "";
    if (this.down) {
      request.socket.destroy();
      return;
    }
    this.asked.push(path);
    const file = join(this.folder, path.slice(Host.path.length) || "index.html"), page = this.pages.get(path);
    if (page !== undefined) {
      response.writeHead(200, { "Content-Type": "text/html" }).end(page);
    } else if (path.startsWith(Host.path) && existsSync(file)) {
      if (this.unpacks && file.endsWith(".gz")) response.setHeader("Content-Encoding", "gzip");
      // A long life for everything is the worst case for getting stuck on an old version.
      response.writeHead(200, { "Content-Type": types[extname(file)] ?? "application/octet-stream", "Cache-Control": "max-age=86400" }).end(readFileSync(file));
    } else {
      response.writeHead(404).end();
    }
  });

  constructor(public folder: string) {}

  get address(): string {
    return this.origin + Host.path;
  }

  async start(): Promise<this> {
    await new Promise<void>((listening) => this.server.listen(0, "127.0.0.1", listening));
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop(): void {
    this.server.closeAllConnections();
    this.server.close();
  }
}

export const link = (program: string, rest = ""): string => `#p=${encodeURIComponent(program)}${rest && "&" + rest}`;

export const closure = "{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}}}";

export const aliased = "(defvar v (mvec 1 2))\n(defvar w v)\n(vec-set! w 0 9)\nv";

export const counters = `(deffun (make-counter)
  (defvar n 0)
  (lambda ()
    (set! n (+ n 1))
    n))
(defvar a (make-counter))
(defvar b (make-counter))
(a)
(a)
(b)`;

export const factorial = (n: number): string => `{rec {fact {fun {n}
  {if {= n 0}
      1
      {* n {call fact {- n 1}}}}}}
  {call fact ${n}}}`;

export const fibonacci = (n: number): string => `{rec {fib {fun {n} {if {< n 2} n {+ {call fib {- n 1}} {call fib {- n 2}}}}}} {call fib ${n}}}`;
