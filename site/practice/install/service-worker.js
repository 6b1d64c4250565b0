// Keeps one whole build of the site for offline use. quizgen writes BUILD ({id, files}) above.
//
// Scripts, styles and questions are named after their content, and a build's cache holds only that
// build's page, so what is served offline always belongs together.
const PREFIX = `quizgen ${registration.scope} `;
const CACHE = PREFIX + BUILD.id;
const PAGE = "./";
const NAMED_BY_CONTENT = /\.[0-9a-f]{12}\.\w+$/;
const PATIENCE_MS = 3000;
const AT_ONCE = 6;

async function fetchWhole(file, options) {
  const response = await fetch(file, options);
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  return response;
}

async function install() {
  const page = await fetchWhole("index.html", { cache: "reload" });
  const html = await page.text();
  if (!html.includes(BUILD.id)) throw new Error("The host still serves another build's page.");
  const cache = await caches.open(CACHE);
  const waiting = [...BUILD.files];
  async function download() {
    for (let file; (file = waiting.pop());) {
      const unchanged = NAMED_BY_CONTENT.test(file) && (await caches.match(file));
      await cache.put(file, unchanged || (await fetchWhole(file)));
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, download));
  await cache.put(
    PAGE,
    new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }),
  );
  await skipWaiting();
}

async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await clients.claim();
}

/** The host's page if it answers soon, so that a rebuild shows at once. Otherwise the saved one. */
async function page(request) {
  const saved = await caches.match(PAGE, { cacheName: CACHE });
  if (!saved) return fetch(request);
  const fresh = fetch(request, { cache: "no-cache" }).then(
    (response) => (response.status >= 400 ? saved : response),
    () => saved,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, saved))]);
}

const file = async (request) =>
  (await caches.match(request, { cacheName: CACHE })) ?? fetch(request);

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("fetch", (event) => {
  const path = event.request.url.split(/[?#]/)[0].slice(registration.scope.length);
  if (path === "" || path === "index.html") event.respondWith(page(event.request));
  else if (BUILD.files.includes(path)) event.respondWith(file(event.request));
});
