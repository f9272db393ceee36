/** Keeps the pane's own files, so that it opens while the server is stopped and says how to start it. No answer is kept. */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const CACHE = "obrazac-pane";
const MODULES =
  "answer api blocks dom downloads edits excel guard language old-excel options outputs pane references shell sketch standing texts-en texts-hr texts-sl texts-sr trouble undo unlock";
const FILES = [
  "/pane.html",
  "/style.css",
  "/icon-32.png",
  "/icon-64.png",
  ...MODULES.split(" ").map((name) => `/${name}.js`),
];

/** The server's file if it answers, and otherwise the last one that it gave. @param {string} path */
async function freshOrKept(path) {
  const cache = await caches.open(CACHE);
  const fresh = await fetch(path).catch(() => undefined);
  if (fresh?.ok) await cache.put(path, fresh.clone()).catch(console.warn);
  return fresh ?? (await cache.match(path)) ?? Response.error();
}

worker.addEventListener("install", (event) => {
  event.waitUntil(Promise.all(FILES.map(freshOrKept)).then(() => worker.skipWaiting()));
});

worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin === worker.location.origin && FILES.includes(pathname)) event.respondWith(freshOrKept(pathname));
});
