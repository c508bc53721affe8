// One-letter keys: each presses the link that carries its data-key.
(() => {
  document.addEventListener("keydown", (event) => {
    if (!explorer.isShortcut(event)) {
      if (event.key === "Escape") event.target.blur();
      return;
    }
    const key = event.key.toLowerCase();
    const input = key === "i" && document.querySelector("#inputs input");
    const link = [...document.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key);
    if (input) input.select();
    else if (link) link.click();
    else return;
    input?.focus?.();
    event.preventDefault();
  });

  // A browser that refuses the full screen still shows the projector's layout in its window.
  document.addEventListener("click", ({ target }) => {
    if (!target.closest("[data-key=f]")) return;
    const leaves = target.closest("#leave") || (target.closest("[data-full-screen]") && document.fullscreenElement);
    if (!leaves) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  });
})();
