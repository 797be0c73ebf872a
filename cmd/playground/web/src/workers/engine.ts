// Runs the engine. The build puts Go's wasm_exec.js, which defines Go, before this.

import type { FromWorker, ToWorker } from "../protocol";

declare const self: DedicatedWorkerGlobalScope & { waeAnswer(question: string): string | undefined };
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

let memory: WebAssembly.Memory;

async function respond(message: ToWorker): Promise<FromWorker> {
  if ("module" in message) {
    const go = new Go();
    const instance = await WebAssembly.instantiate(message.module, go.importObject);
    memory = instance.exports.mem as WebAssembly.Memory;
    void go.run(instance);
    return { ready: true };
  }
  const reply = self.waeAnswer(message.question);
  return reply === undefined ? { crash: "it ended without an answer" } : { reply, memory: memory.buffer.byteLength };
}

self.onmessage = async (event: MessageEvent<ToWorker>) => {
  self.postMessage(await respond(event.data).catch((error: unknown) => ({ crash: String(error) })));
};
