// Changing the address in place. The server draws every state and htmx morphs it in.
// The scripts in this folder are served as one, in the order of their names.
"use strict";

/** The parts that the other scripts share. Each change of page ends in an "explorer:shown" event. */
const explorer = (() => {
  const here = () => location.pathname + location.search;
  const preloaded = new Map();
  let onScreen = here();
  const release = document.getElementById("page").dataset.release;
  let latest = 0;
  let serverLost = false;
  let noticeTimer;

  /** Say something briefly at the foot of the window, or until further notice. */
  function notify(text, { lasting = false } = {}) {
    const notice = document.getElementById("notice");
    notice.textContent = text;
    clearTimeout(noticeTimer);
    if (text && !lasting) noticeTimer = setTimeout(notify, 2500, "");
  }

  /** Fetch an address ahead of need. Only the last few are kept. */
  function preload(address) {
    if (preloaded.has(address)) return;
    const request = fetch(address, { headers: { "HX-Request": "true" } });
    const keep = (response) => (response.ok ? response : null);
    preloaded.set(address, request.then(keep, () => null));
    if (preloaded.size > 6) preloaded.delete(preloaded.keys().next().value);
  }

  async function fetchPage(address, options) {
    const early = await preloaded.get(address);
    return early ? early.clone() : fetch(address, options);
  }

  function record(address, history) {
    const anchor = new URL(address, location.href).hash;
    const shown = document.getElementById("page").dataset.address ?? address.split("#")[0];
    // In an iframe, Back belongs to the page around it.
    if (history === "push" && window.parent === window && shown !== here()) window.history.pushState(null, "", shown + anchor);
    else if (history !== "none") window.history.replaceState(null, "", shown + anchor);
    onScreen = here();
    if (anchor) document.getElementById(anchor.slice(1))?.scrollIntoView({ block: "nearest" });
  }

  /**
   * Show an address, unless a later visit overtakes this one. Resolves to whether it was shown.
   * `history` is "push", "replace" or "none". The form named by `editing` keeps what was typed.
   */
  async function visit(address, { history = "push", delay = 0, editing = null } = {}) {
    const ticket = ++latest;
    if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
    if (ticket !== latest) return false;
    let swapped = false;
    let lost = false;
    await htmx.ajax("GET", address.split("#")[0], {
      target: "#page",
      swap: "outerMorph",
      fetch: async (_, options) => {
        const skip = new Response(null, { status: 204 });
        try {
          const response = await fetchPage(address.split("#")[0], options);
          const text = await response.text();
          // Anything else is a proxy's apology, which must not replace the page.
          lost = !text.includes('id="page"');
          swapped = !lost && ticket === latest;
          return swapped ? new Response(text) : skip;
        } catch {
          lost = true;
          return skip;
        }
      },
    });
    if (swapped) {
      record(address, history);
      // After an upgrade, the new page needs the new scripts and styles.
      if (document.getElementById("page").dataset.release !== release) location.reload();
      if (ticket === latest) {
        for (const form of document.forms) if (form.id !== editing) restore(form);
      }
      if (serverLost) notify("");
      serverLost = false;
      document.dispatchEvent(new CustomEvent("explorer:shown", { detail: { latest: ticket === latest } }));
    } else if (lost && ticket === latest) {
      serverLost = true;
      window.history.replaceState(null, "", onScreen);
      notify("The server is not answering. This page stays as it is; try again in a moment.", { lasting: true });
      document.dispatchEvent(new CustomEvent("explorer:lost"));
    }
    return swapped;
  }

  /** A morph leaves edited fields alone, so give them the values that the server sent. */
  function restore(form) {
    for (const field of form.elements) {
      if (field.matches("[hx-morph-skip]")) continue;
      if (field.options) field.selectedIndex = Math.max(0, [...field.options].findIndex((o) => o.defaultSelected));
      else if ("defaultValue" in field && field.value !== field.defaultValue) field.value = field.defaultValue;
    }
  }

  const isPlainClick = (event) =>
    event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

  // Links to another state of the same page swap in place. Listening on the window lets any
  // script claim a click first.
  window.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (!link || event.defaultPrevented || !isPlainClick(event)) return;
    if (link.hasAttribute("target") || link.hasAttribute("download")) return;
    const url = new URL(link.getAttribute("href"), location.href);
    if (url.origin !== location.origin || url.pathname !== location.pathname) {
      if (document.querySelector(".view-embed")) link.setAttribute("target", "_blank");
      return;
    }
    if (url.hash && url.search === location.search) return;
    event.preventDefault();
    link.closest(":popover-open")?.hidePopover();
    visit(url.pathname + url.search + url.hash);
  });

  window.addEventListener("popstate", () => {
    if (here() !== onScreen) visit(here(), { history: "none" });
  });

  return { visit, preload, notify, isPlainClick };
})();
