import type { FromWorker, Questions, ToWorker } from "./protocol";

/** The student pressed Stop. */
export class Stopped extends Error {}
/** The worker died. The next question starts another. */
export class Crashed extends Error {}

/** The engine could not be fetched or compiled. */
export class Unavailable extends Error {}

/** Compiles the engine as it arrives. It is stored gzipped, since most servers would send it as it is. */
export async function compile(url: URL): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const [start, stream] = response.body.tee(), reader = start.getReader();
  const isGzip = (await reader.read()).value?.[0] === 0x1f; // Some servers have the browser unpack it.
  void reader.cancel().catch(() => undefined); // The other branch reports any failure.
  const wasm = isGzip ? stream.pipeThrough(new DecompressionStream("gzip")) : stream;
  return WebAssembly.compileStreaming(new Response(wasm, { headers: { "Content-Type": "application/wasm" } }));
}

interface Job {
  question: string;
  resolve(reply: string): void;
  reject(reason: unknown): void;
}

/** How long a worker may go on with a question whose answer nobody wants. A new worker costs about as much. */
const graceMs = 200;
/** A worker never gives memory back, so one that has grown past this is replaced. */
const mostIdleMemory = 256 << 20;

/** An Engine puts questions to one worker in turn. Nothing but ending a worker can interrupt it. */
export class Engine {
  private worker: Worker | undefined;
  private ready = false;
  private running: Job | undefined;
  private waiting: Job[] = [];

  constructor(private readonly module: Promise<WebAssembly.Module>, private readonly script: URL, private readonly onChange: () => void) {}

  get busy(): boolean {
    return this.running !== undefined || this.waiting.length > 0;
  }

  async ask<Ask extends keyof Questions>(ask: Ask, about: Questions[Ask][0], signal?: AbortSignal): Promise<Questions[Ask][1]> {
    const module = await this.module.catch((error: unknown) => {
      throw new Unavailable(String(error));
    });
    signal?.throwIfAborted();
    let abandon = () => {};
    const reply = await new Promise<string>((resolve, reject) => {
      const job = { question: JSON.stringify({ ask, ...about }), resolve, reject };
      abandon = () => this.abandon(job, signal?.reason, module);
      signal?.addEventListener("abort", abandon);
      this.waiting.push(job);
      this.advance(module);
    }).finally(() => signal?.removeEventListener("abort", abandon));
    signal?.throwIfAborted();
    const { answer, error } = JSON.parse(reply) as { answer: Questions[Ask][1]; error?: string };
    if (error !== undefined) throw new Error(error);
    return answer;
  }

  /** Fails every question that is not yet answered. */
  stop(reason: Error = new Stopped()): void {
    for (const job of this.waiting.splice(0)) job.reject(reason);
    if (this.running || !this.ready) this.end(reason);
    this.onChange();
  }

  private abandon(job: Job, reason: unknown, module: WebAssembly.Module): void {
    job.reject(reason);
    this.waiting = this.waiting.filter((other) => other !== job);
    this.onChange();
    setTimeout(() => {
      if (this.running !== job) return;
      this.end(reason);
      this.advance(module);
    }, graceMs);
  }

  private end(reason?: unknown): void {
    this.worker?.terminate();
    this.running?.reject(reason);
    this.worker = this.running = undefined;
    this.ready = false;
  }

  private advance(module: WebAssembly.Module): void {
    if (this.waiting.length > 0) this.worker ??= this.start(module);
    if (this.ready && !this.running) {
      this.running = this.waiting.shift();
      if (this.running) this.worker?.postMessage({ question: this.running.question } satisfies ToWorker);
    }
    this.onChange();
  }

  private start(module: WebAssembly.Module): Worker {
    const worker = new Worker(this.script);
    const receive = (message: FromWorker) => {
      if (worker !== this.worker) return;
      if ("crash" in message) {
        // One that cannot even start would fail each waiting question in the same way.
        if (this.ready) this.end(new Crashed(message.crash));
        else this.stop(new Crashed(message.crash));
      } else if ("ready" in message) {
        this.ready = true;
      } else {
        this.running?.resolve(message.reply);
        this.running = undefined;
        if (message.memory > mostIdleMemory) this.end();
      }
      this.advance(module);
    };
    worker.onmessage = (event: MessageEvent<FromWorker>) => receive(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      receive({ crash: event.message || "its script did not load" });
    };
    worker.postMessage({ module } satisfies ToWorker);
    return worker;
  }
}
