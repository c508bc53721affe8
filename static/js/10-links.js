// Links to another state of this page swap in place. The browser follows the others itself.
(() => {
  let leaving = null;

  function leave() {
    explorer.cancel("page");
    explorer.cancel("panel");
    explorer.address.flush();
    document.dispatchEvent(new CustomEvent("explorer:leaving"));
    leaving = explorer.wait("link", { cancelled: () => window.stop() });
  }

  // Listening on the window lets any script claim a click first.
  window.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (!link || event.defaultPrevented || !explorer.isPlainClick(event)) return;
    if (link.hasAttribute("target") || link.hasAttribute("download")) return;
    const url = new URL(link.getAttribute("href"), location.href);
    const isElsewhere = url.origin !== location.origin || url.pathname !== location.pathname;
    if (isElsewhere && document.querySelector(".view-embed")) return link.setAttribute("target", "_blank");
    if (!explorer.site.showsInPlace(url)) return void (url.protocol.startsWith("http") && leave());
    const { stateOf, anchorOf } = explorer.site;
    if (anchorOf(url) && stateOf(url) === stateOf(location)) return void explorer.reveal(anchorOf(url));
    event.preventDefault();
    link.closest(":popover-open")?.hidePopover();
    explorer.visit(stateOf(url) + anchorOf(url));
  });
  window.addEventListener("submit", (event) => event.defaultPrevented || leave());

  // The browser may stop loading at Esc even before the sign shows.
  document.addEventListener("keydown", ({ key }) => key === "Escape" && explorer.cancel("link"));
  // Back can bring this page out of memory exactly as it was left.
  window.addEventListener("pagehide", () => leaving?.end());
  // Only the Navigation API tells of the browser's own Stop button.
  window.navigation?.addEventListener("navigate", ({ signal, destination }) => {
    if (leaving && !destination.sameDocument) signal.addEventListener("abort", leaving.end);
  });
})();
