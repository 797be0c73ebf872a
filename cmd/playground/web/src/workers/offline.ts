// Keeps a copy of the page for use without a network. Each version has a folder
// of its own, whose files never change; only index.html says which is the newest,
// so that is always asked of the server first.

declare const self: ServiceWorkerGlobalScope;
/** The build defines this. */
declare const release: { folder: string; files: string[] };

const scope = self.registration.scope;
const prefix = `wae ${scope} `;
const cacheName = prefix + release.folder;
const index = new URL("index.html", scope).href;
const patienceMs = 3000;

async function install(): Promise<void> {
  const page = await fetch(index, { cache: "no-cache" });
  const html = await page.text();
  if (!page.ok || !html.includes(release.folder)) throw new Error("index.html is of another version");
  const cache = await caches.open(cacheName);
  await cache.addAll(release.files);
  // A new response, since one that was redirected cannot open a page.
  await cache.put(index, new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  // A page of the version before may still be open, and start a worker.
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function newestPage(request: Request): Promise<Response> {
  const kept = await caches.match(index, { cacheName });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  return Promise.race([
    fresh.then((response) => (response.status >= 500 ? kept : response), () => kept),
    new Promise<Response>((resolve) => setTimeout(resolve, patienceMs, kept)),
  ]);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const url = new URL(event.request.url), address = url.origin + url.pathname;
  if (address === scope || address === index) {
    event.respondWith(newestPage(event.request));
  } else if (address.startsWith(scope + "wae-")) {
    event.respondWith(caches.match(address, { ignoreVary: true }).then((kept) => kept ?? fetch(event.request)));
  }
});

export {};
