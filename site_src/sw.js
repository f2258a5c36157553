// Keeps the site available offline. The build sets `self.BUILD` above: its mark, and each asset's hash.
//
// One cache holds one build and nothing else. A new build fills a cache of its own, takes over only
// when that is complete, and then deletes the old one.

/**
 * Types are checked with those of a page, which lack a service worker's.
 * @typedef {{waitUntil(work: Promise<unknown>): void, data: string, request: Request, respondWith(response: Promise<Response>): void}} WorkerEvent
 *
 * @typedef {object} Scope
 * @property {{mark: string, assets: Record<string, string>}} BUILD
 * @property {ServiceWorkerRegistration} registration
 * @property {{claim(): Promise<void>}} clients
 * @property {() => Promise<void>} skipWaiting
 * @property {(type: string, listener: (event: WorkerEvent) => void) => void} addEventListener
 */

const worker = /** @type {Scope} */ (/** @type {unknown} */ (self));
const { BUILD } = worker;
const SCOPE = worker.registration.scope;
const FAMILY = `dachtafeln ${SCOPE} `;
const CACHE = FAMILY + BUILD.mark;
const PAGES = ["", "auftraege/", "dachbereiche/", "montage/", "orte/"];

/**
 * The address under which a file is kept: the finder's parameters do not change the page.
 * @param {string} address
 */
function keyOf(address) {
  const url = new URL(address, SCOPE);
  return url.origin + url.pathname.replace(/\/index\.html$/, "/");
}

/** @param {string} address @param {RequestInit} options */
async function download(address, options = {}) {
  const response = await fetch(keyOf(address), { cache: "no-cache", ...options });
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response;
}

/**
 * A page carries the mark of its build. For other files, the server says which one it has.
 * @param {Response} response
 */
async function belongsHere(response) {
  const isPage = response.headers.get("content-type")?.includes("text/html");
  const witness = isPage ? response.clone() : await download("build.txt");
  return (await witness.text()).includes(BUILD.mark);
}

/** @param {Cache} cache @param {string} address */
async function keep(cache, address) {
  const response = await download(address);
  if (!(await belongsHere(response))) throw new Error(`${address} is of another build`);
  await cache.put(keyOf(address), response);
}

async function otherCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
}

async function install() {
  const cache = await caches.open(CACHE);
  await Promise.all([
    ...PAGES.map((page) => keep(cache, page)),
    ...Object.entries(BUILD.assets).map(async ([asset, integrity]) =>
      cache.put(keyOf(asset), await download(asset, { integrity }))
    ),
  ]);
  // The theme's file names hold hashes, so they are read from the home page.
  const home = await (await cache.match(SCOPE))?.text();
  const theme = home?.match(/assets\/stylesheets\/[\w./-]+/g) ?? [];
  await Promise.all([...theme, "manifest.webmanifest"].map((file) => keep(cache, file)));
  // What was opened under the old build is renewed first, so that it stays available too.
  for (const name of await otherCaches()) {
    const opened = await (await caches.open(name)).keys();
    await keepAll(opened.map((request) => request.url));
  }
  await worker.skipWaiting();
}

async function activate() {
  await Promise.all((await otherCaches()).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Fetches what is not there yet. A file that this build lacks is left out. @param {string[]} addresses */
async function keepAll(addresses) {
  const cache = await caches.open(CACHE);
  for (const address of addresses) {
    if (await cache.match(keyOf(address))) continue;
    await keep(cache, address).catch((error) => {
      if (error instanceof TypeError) throw error; // the network is gone: try again next time
    });
  }
}

/** @param {WorkerEvent} event */
async function answer(event) {
  const { request } = event;
  const kept = await caches.match(keyOf(request.url), { cacheName: CACHE, ignoreVary: true });
  if (kept) return kept;
  let response;
  try {
    response = await fetch(request.url, { cache: "no-cache", redirect: request.redirect });
  } catch {
    return request.mode === "navigate" ? offlinePage() : Response.error();
  }
  if (response.status !== 200) return response;
  const current = await belongsHere(response).catch(() => null);
  if (current) {
    const copy = response.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(keyOf(request.url), copy)));
  } else if (current === false) {
    event.waitUntil(worker.registration.update().catch(() => {}));
  }
  return response;
}

function offlinePage() {
  const page = `<!doctype html><html lang="de"><meta charset="utf-8">
    <meta name="viewport" content="width=device-width,initial-scale=1"><title>Kein Netz</title>
    <main style="font: 18px/1.5 system-ui, sans-serif; margin: 16px"><h1>Kein Netz</h1>
    <p>Diese Seite ist auf dem Gerät noch nicht gespeichert.</p>
    <p><a href="${SCOPE}">Der Finder arbeitet auch ohne Netz.</a></p></main></html>`;
  return new Response(page, { status: 503, headers: { "content-type": "text/html" } });
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(keepAll([event.data])));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(SCOPE)) event.respondWith(answer(event));
});
