// On the static site every page is shown in place, so that Python starts only once.
(() => {
  const html = document.documentElement;
  const starting = document.getElementById("starting");
  const [state, progress] = [document.getElementById("starting-state"), starting.querySelector("progress")];
  const scrolled = new Map();
  let shown = location.pathname;

  const { isOwn } = staticSite;
  Object.assign(explorer.site, {
    fetch: staticSite.ask,
    // Without Python a link loads its document, which may be written out, and which tries again.
    showsInPlace: (url) => isOwn(url) && !staticSite.failure,
    trouble: () => staticSite.failure || "The explorer could not draw that page.",
  });

  function showFailure(reason) {
    html.classList.remove("loading");
    progress.hidden = true;
    Object.assign(state, { textContent: reason, className: "error" });
    explorer.notify(html.classList.contains("starting") ? "" : reason, { lasting: true });
  }

  /** The big files are handed over, since a browser's own cache may not hold them for a second asking. */
  async function keepForOffline() {
    const { root, release, downloaded } = staticSite;
    try {
      const cache = await caches.open(`mullineux ${root.pathname} ${release}`); // as in service-worker.js
      for (const [address, file] of downloaded) if (!(await cache.match(address))) await cache.put(address, new Response(file));
      await navigator.serviceWorker.register(new URL("service-worker.js", root));
    } catch {
      // Browsers allow this only over https and on this computer. Elsewhere the site needs the network.
    }
    downloaded.clear();
  }

  state.hidden = progress.hidden = false;
  document.getElementById("starting-needs").remove();
  // The last fifth is for starting Python. A bar that kept moving would take processor time from that.
  staticSite.events.addEventListener("progress", ({ detail }) => (progress.value = 0.8 * detail));
  staticSite.events.addEventListener("failed", ({ detail }) => showFailure(detail));
  if (staticSite.failure) showFailure(staticSite.failure);

  // A form that a server would answer with a new document.
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || !isOwn(new URL(event.target.action))) return;
    event.preventDefault();
    explorer.visit(explorer.addressOf(event.target, event.submitter));
  });

  // What a browser does for a new document: start at the top, or where the reader left it.
  let isReturning = false;
  history.scrollRestoration = "manual";
  window.addEventListener("popstate", () => (isReturning = true));
  document.addEventListener("explorer:asked", () => scrolled.set(shown, scrollY));
  // After a burst of steps the address may lag. Back needs the old page's, and an anchor the new one's.
  const pathOnScreen = () => new URL(document.getElementById("page").dataset.address ?? location.href, location.href).pathname;
  document.addEventListener("explorer:swapped", () => {
    html.classList.remove("starting", "loading");
    if (pathOnScreen() !== shown) explorer.address.flush();
  });
  document.addEventListener("explorer:shown", () => {
    const pathname = pathOnScreen();
    if (pathname !== shown || starting.isConnected) {
      explorer.address.flush();
      const anchor = document.getElementById(location.hash.slice(1));
      if (anchor && !isReturning) anchor.scrollIntoView();
      else scrollTo(0, isReturning ? (scrolled.get(pathname) ?? 0) : 0);
      document.querySelector("#page [autofocus]")?.focus();
    }
    starting.remove();
    [shown, isReturning] = [pathname, false];
  });

  document.addEventListener("explorer:refused", () => (isReturning = false));

  // The first page may be heavy work. If it is cancelled or fails, there is nothing to go back to.
  document.addEventListener("explorer:stayed", () => {
    if (staticSite.failure) showFailure(staticSite.failure);
    else if (html.classList.contains("starting")) showFailure("This page was not drawn. Load it again to retry.");
  });

  const started = new Promise((resolve) => staticSite.events.addEventListener("ready", resolve, { once: true }));
  const first = staticSite.needsPython
    ? explorer.visit(location.pathname + location.search + location.hash, { history: "replace", whole: true })
    : starting.remove();
  started.then(() => {
    state.textContent = "Drawing the page…";
    progress.value = 0.95;
    html.classList.add("started");
  });
  Promise.all([started, first]).then(keepForOffline);
})();
