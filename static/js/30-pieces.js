// Long work asks for its next piece by itself, until it ends or is stopped.
(() => {
  let stopped = false;

  function goOn() {
    const link = document.getElementById("go-on");
    if (!link) return;
    link.hidden = !stopped;
    document.getElementById("stop").hidden = stopped;
    if (!stopped) explorer.visit(link.getAttribute("href"), { history: "replace", editing: "inputs" });
  }

  document.addEventListener("explorer:shown", ({ detail }) => detail.latest && goOn());
  document.addEventListener("explorer:lost", () => {
    stopped = true;
    goOn();
  });
  document.addEventListener("click", (event) => {
    if (!event.target.closest("#stop, #go-on")) return;
    event.preventDefault();
    stopped = event.target.id === "stop";
    goOn();
  });
  goOn();
})();
