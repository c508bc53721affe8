// A costly answer to a search is fetched once the list is on screen.
(() => {
  async function workOut() {
    const link = document.getElementById("work-out");
    if (!link) return;
    const { signal, end } = explorer.wait("answer", { cancelled: () => (link.hidden = false) });
    link.hidden = true;
    const reply = await explorer.site.fetchPage(link.getAttribute("href"), signal);
    if (signal.aborted) return;
    end();
    const found = reply?.ok && new DOMParser().parseFromString(reply.text, "text/html").getElementById("search-answer");
    if (found) await explorer.morph(document.getElementById("search-answer"), found.outerHTML);
    else link.hidden = false;
  }

  document.addEventListener("explorer:asked", () => explorer.cancel("answer"));
  document.addEventListener("explorer:shown", workOut);
  workOut();
})();
