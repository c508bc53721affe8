// What the reader is waiting for: the "Working" sign, and cancelling.
(() => {
  const MOMENT = 500; // milliseconds; a quicker answer shows no sign
  const sign = document.getElementById("working");
  const waits = new Map();
  let showing = false;

  function draw() {
    const late = [...waits.values()].some((wait) => wait.late);
    if (late === showing) return;
    showing = late;
    sign.classList.toggle("showing", late);
    sign.querySelector("[role=status]").textContent = late ? "Working…" : "";
  }

  /**
   * Begin a wait, which overtakes an earlier one of the same name. Its `signal` is aborted if it
   * is overtaken or cancelled, and `cancelled` is called in the second case. Call `end` when done.
   */
  explorer.wait = (name, { patience = 0, cancelled } = {}) => {
    // Whatever is asked of this page means that the reader is staying on it.
    if (name !== "link") explorer.cancel("link");
    const earlier = waits.get(name);
    const controller = new AbortController();
    const wait = { controller, cancelled, late: earlier?.late, signal: controller.signal, end };
    const timer = setTimeout(() => {
      wait.late = true;
      draw();
    }, MOMENT + patience);
    function end() {
      clearTimeout(timer);
      if (waits.get(name) === wait) waits.delete(name);
      draw();
    }
    waits.set(name, wait);
    earlier?.end();
    earlier?.controller.abort();
    return wait;
  };

  explorer.isWaiting = (name) => waits.has(name);

  explorer.cancel = (name) => {
    const wait = waits.get(name);
    wait?.end();
    wait?.controller.abort();
    wait?.cancelled?.();
  };

  const cancelAll = () => [...waits.keys()].forEach(explorer.cancel);
  sign.querySelector("button").addEventListener("click", cancelAll);
  // Before the sign shows, Esc is more likely meant to leave a field or close a menu.
  document.addEventListener("keydown", ({ key }) => key === "Escape" && showing && cancelAll());
})();
