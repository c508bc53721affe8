// Long work asks for its next piece by itself, until it ends or is stopped.
(() => {
  const PATIENCE = 3000; // the progress bar is sign enough, unless it stalls
  let stopped = false;

  function goOn() {
    const link = document.getElementById("go-on");
    if (!link) return;
    link.hidden = !stopped;
    document.getElementById("stop").hidden = stopped;
    if (stopped) return;
    explorer.visit(link.getAttribute("href"), { history: "replace", editing: "inputs", patience: PATIENCE, continuing: true });
  }

  function stop() {
    if (!document.getElementById("go-on")) return;
    stopped = true;
    explorer.cancel("page");
    goOn();
  }

  document.addEventListener("explorer:shown", goOn);
  document.addEventListener("explorer:stayed", stop);
  document.addEventListener("keydown", ({ key, target }) => {
    if (key === "Escape" && !target.closest("input, select") && !document.querySelector(":popover-open")) stop();
  });
  document.addEventListener("click", (event) => {
    if (!event.target.closest("#stop, #go-on")) return;
    event.preventDefault();
    if (event.target.id === "stop") return stop();
    stopped = false;
    goOn();
  });
  goOn();
})();
