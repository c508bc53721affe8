// One-letter keys: each goes to a field, or presses the link that carries its data-key.
(() => {
  const FIELDS = new Map([["i", "#inputs input"], ["/", "input[type=search]"]]);

  // Skipping to a field leaves the address and the history alone.
  document.addEventListener("click", (event) => {
    const field = event.target.id === "skip" && document.querySelector(`input${event.target.hash}`);
    if (!field) return;
    event.preventDefault();
    field.focus();
    field.select();
  });

  document.addEventListener("keydown", (event) => {
    if (!explorer.isShortcut(event)) {
      if (event.key === "Escape") event.target.blur();
      return;
    }
    const key = event.key.toLowerCase();
    const input = FIELDS.has(key) && document.querySelector(FIELDS.get(key));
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
