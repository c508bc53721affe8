// The stepper's buttons, slider, keys and playback.
(() => {
  const BEAT = 1800; // milliseconds a step at normal speed
  const KEYS = {
    ArrowLeft: "previous", PageUp: "previous", ArrowRight: "next", PageDown: "next",
    Home: "first", End: "last",
  };
  const controls = () => document.getElementById("controls");
  const shownStep = () => Number(controls().dataset.step);
  const lastStep = () => Number(controls().dataset.last);

  // Presses count from the step that was asked for, which may not have arrived yet.
  let wanted = null;
  let playing = false;
  let timer;
  let dragging = false;

  function addressOf(step) {
    return controls().dataset.address.replace(/([?&#]step=)\d+/, `$1${step}`);
  }

  function go(step, history = "push") {
    step = Math.max(0, Math.min(step, lastStep()));
    if (step === (wanted ?? shownStep())) return;
    explorer.visit(addressOf(step), { history, editing: dragging ? "controls" : null });
    wanted = step;
  }

  function move(name) {
    setPlaying(false);
    const from = wanted ?? shownStep();
    const { previous, next } = controls().dataset; // in a deck, the neighbouring examples
    if (name === "previous" && previous && from === 0) return explorer.visit(previous);
    if (name === "next" && next && from === lastStep()) return explorer.visit(next);
    go({ first: 0, previous: from - 1, next: from + 1, last: lastStep() }[name]);
  }

  function setPlaying(on) {
    playing = on;
    clearTimeout(timer);
    const button = document.getElementById("play");
    button?.classList.toggle("playing", on);
    button?.setAttribute("aria-label", on ? "Pause" : "Play");
  }

  const beat = () => BEAT / document.getElementById("speed").value;

  function togglePlay() {
    setPlaying(!playing && lastStep() > 0);
    const from = wanted ?? shownStep();
    if (playing) go(from < lastStep() ? from + 1 : 0);
  }

  function settle() {
    wanted = null;
    if (!controls()) return setPlaying(false);
    const step = shownStep();
    const next = step < lastStep() ? addressOf(step + 1) : controls().dataset.next;
    if (next) explorer.preload(next);
    clearTimeout(timer);
    if (playing && step < lastStep()) timer = setTimeout(go, beat(), step + 1, "replace");
    else setPlaying(false);
  }

  document.addEventListener("explorer:shown", settle);
  // Playback waits for whatever was asked for, so that it never overtakes the reader.
  document.addEventListener("explorer:asked", () => {
    wanted = null;
    clearTimeout(timer);
  });
  document.addEventListener("explorer:stayed", () => {
    wanted = null;
    setPlaying(false);
  });
  document.addEventListener("explorer:refused", () => setPlaying(false));
  document.addEventListener("explorer:leaving", () => setPlaying(false));
  window.addEventListener("popstate", () => setPlaying(false));
  settle();

  document.addEventListener("click", (event) => {
    if (event.target.closest("#play")) return togglePlay();
    const link = event.target.closest("[data-go]");
    if (!link || !explorer.isPlainClick(event)) return;
    event.preventDefault();
    move(link.dataset.go);
  });

  document.addEventListener("input", ({ target }) => {
    if (target.id === "speed") {
      return document.documentElement.style.setProperty("--slide", `${Math.min(450, beat() / 2)}ms`);
    }
    setPlaying(false);
    if (target.id !== "slider") return;
    const history = dragging ? "replace" : "push";
    dragging = true;
    go(Number(target.value), history);
  });
  document.addEventListener("change", () => (dragging = false));

  document.addEventListener("keydown", (event) => {
    if (!controls() || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    // A clicker sends PageUp and PageDown, which mean nothing to a one-line field.
    const clicker = event.key.startsWith("Page");
    if (!clicker && event.target.closest("input:not(#slider), select")) return;
    if (event.key === "End" && !document.getElementById("last")) return; // practice has no such shortcut
    if (event.key in KEYS) move(KEYS[event.key]);
    else if (event.key === " " && document.getElementById("play") && !event.target.closest("button")) togglePlay();
    else return;
    event.preventDefault();
  });
})();
