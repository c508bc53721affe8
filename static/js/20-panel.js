// Links marked data-panel, and glossary terms, open their page in a panel over this one.
(() => {
  const panel = document.getElementById("panel");
  let opener = null;

  function addressOf(link) {
    const url = new URL(link.getAttribute("href"), location.href);
    if (link.matches(".term")) url.searchParams.set("term", url.hash.slice(1));
    return url.pathname + url.search;
  }

  const load = (link) =>
    htmx.ajax("GET", addressOf(link), {
      source: panel,
      target: "#panel-content",
      select: "#error, #content > *",
      swap: "innerHTML",
    });

  // The panel's page must not lend its title to the tab.
  panel.addEventListener("htmx:before:swap", ({ detail }) => (detail.ctx.title = null));

  document.addEventListener("click", async (event) => {
    const link = event.target.closest("a[data-panel], a.term");
    if (!link || !explorer.isPlainClick(event)) return;
    if (link.matches(".term") && link.closest(".glossary") && !panel.contains(link)) return;
    if (!link.matches(".term") && link.pathname === location.pathname) return;
    event.preventDefault();
    if (link === opener && panel.matches(":popover-open")) return panel.hidePopover();
    await load(link);
    if (!panel.contains(link)) opener = link;
    panel.showPopover();
    panel.focus();
  });

  panel.addEventListener("toggle", ({ newState }) => {
    if (newState === "closed" && document.activeElement === document.body) opener?.focus();
  });

  // A panel about what is on screen, such as its QR code, follows the steps; any other closes.
  document.addEventListener("explorer:shown", () => {
    if (!panel.matches(":popover-open")) return;
    opener = opener?.id ? document.getElementById(opener.id) : null;
    if (!opener) return panel.hidePopover();
    load(opener);
  });
})();
