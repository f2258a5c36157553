// Keeps the website available offline. The build sets `self.BUILD` above: its mark and its files.
//
// One cache holds one build and nothing else. A new build fills a cache of its own, and takes over
// only when that is complete. The old cache stays while a page may still be running from it.

/**
 * Types are checked with those of a page, which lack a service worker's.
 * @typedef {{url?: string, mark?: string}} Visit What offline/keep.js says when a page is shown.
 * @typedef {{waitUntil(work: Promise<unknown>): void, data: Visit, source: MessagePort, request: Request, respondWith(response: Promise<Response>): void}} WorkerEvent
 *
 * @typedef {object} Scope
 * @property {{mark: string, files: string[]}} BUILD
 * @property {ServiceWorkerRegistration} registration
 * @property {{claim(): Promise<void>, matchAll(): Promise<unknown[]>}} clients
 * @property {() => Promise<void>} skipWaiting
 * @property {(type: string, listener: (event: WorkerEvent) => void) => void} addEventListener
 */

const worker = /** @type {Scope} */ (/** @type {unknown} */ (self));
const { BUILD } = worker;
const SCOPE = worker.registration.scope;
const FAMILY = `dachtafeln ${SCOPE} `;
const CACHE = FAMILY + BUILD.mark;
const WITNESS = `${SCOPE}build.txt`; // the server's mark, which is never cached
const PAGES = [
  ...["", "lichtbaender/", "trapezblech/", "fassade/", "zettel/"],
  ...["auftraege/", "dachbereiche/", "montage/", "orte/"],
];
const HANDBOOK = "pdf/handbuch.pdf";
const LANES = 4; // leaves some of a slow line to the user

/**
 * The address under which a file is kept: the finder's parameters do not change the page.
 * @param {string} address
 */
function keyOf(address) {
  const url = new URL(address, SCOPE);
  return url.origin + url.pathname.replace(/\/index\.html$/, "/");
}

/** The build that a script, style or data file has in its address. @param {string} key */
const markIn = (key) => key.slice(SCOPE.length).match(/^app-(\w+)\//)?.[1];

/** @type {(key: string, options?: RequestInit) => Promise<Response>} */
const download = (key, options) =>
  fetch(key, { cache: markIn(key) ? "default" : "no-cache", ...options });

/**
 * A page carries the mark of its build. For other files, the server says which one it has.
 * @type {(key: string, response: Response) => Promise<boolean>}
 */
async function belongsHere(key, response) {
  if (response.status !== 200 || response.redirected) return false;
  if (markIn(key)) return markIn(key) === BUILD.mark;
  const isPage = response.headers.get("content-type")?.includes("text/html");
  const witness = isPage ? response.clone() : await download(WITNESS);
  return (await witness.text()).includes(BUILD.mark);
}

/**
 * Fetches what is not there yet, so a try that was cut off is taken up again. It says whether the
 * server had this build's copy of each, and throws if the network is gone.
 * @param {string[]} addresses
 */
async function keep(addresses) {
  const cache = await caches.open(CACHE);
  const kept = new Set((await cache.keys()).map((request) => request.url));
  const wanted = addresses.map(keyOf).filter((key) => !kept.has(key));
  let isWhole = true;
  async function lane() {
    for (let key; (key = wanted.shift());) {
      const response = await download(key);
      if (await belongsHere(key, response)) await cache.put(key, response);
      else isWhole = false;
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane));
  return isWhole;
}

const keepCore = () => keep([...PAGES, ...BUILD.files, HANDBOOK]);

// Safari can reject any call to a cache. Only a failure to keep this build may stop an update, and
// none may stop a page that the network can deliver.

async function otherCaches() {
  const names = await caches.keys().catch(() => []);
  return names.filter((name) => name.startsWith(FAMILY) && name !== CACHE);
}

/** @param {string} name */
const keysIn = (name) => caches.open(name).then((cache) => cache.keys()).catch(() => []);

/** @param {string} key */
function lookUp(key) {
  const cacheName = FAMILY + (markIn(key) ?? BUILD.mark);
  return caches.match(key, { cacheName, ignoreVary: true }).catch(() => undefined);
}

async function install() {
  if (!(await keepCore())) throw new Error("The server does not have this build whole.");
  // Tables and sheets that were opened under the old build stay available, if this one has them.
  for (const name of await otherCaches()) {
    const keys = (await keysIn(name)).map((request) => request.url);
    await keep(keys.filter((key) => /(\/|\.pdf|\.csv)$/.test(key)));
  }
  await worker.skipWaiting();
}

/** Any website on the same host can clear our cache, so each visit refills it. @param {Visit} visit */
async function tidy({ url, mark }) {
  if (!url || mark !== BUILD.mark) return;
  const { installing } = worker.registration;
  if (!installing && (await worker.clients.matchAll()).length <= 1) {
    await Promise.allSettled((await otherCaches()).map((name) => caches.delete(name)));
  }
  await keep([url]); // the first page of a visit was loaded before the worker could see it
  await keepCore();
}

/** @param {WorkerEvent} event */
async function answer(event) {
  const { request } = event;
  const key = keyOf(request.url);
  const kept = await lookUp(key);
  if (kept) return kept;
  const isPage = request.mode === "navigate";
  if (isPage && await lookUp(`${key}/`)) {
    return Response.redirect(`${key}/${new URL(request.url).search}`);
  }
  let response;
  try {
    response = await download(request.url, { redirect: request.redirect });
  } catch {
    return isPage ? offlinePage() : Response.error();
  }
  event.waitUntil(keepOpened(key, response.clone()).catch(() => {}));
  return response;
}

/** @type {(key: string, response: Response) => Promise<void>} */
async function keepOpened(key, response) {
  if (await belongsHere(key, response)) await (await caches.open(CACHE)).put(key, response);
  else if (response.ok) await worker.registration.update();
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
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  event.source.postMessage({ mark: BUILD.mark });
  event.waitUntil(tidy(event.data).catch(() => {}));
});
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  const isOurs = method === "GET" && url.startsWith(SCOPE) && keyOf(url) !== WITNESS;
  if (isOurs) event.respondWith(answer(event));
});
