// Keeping the address bar right. Safari throws after 100 changes in 30 seconds, and others ignore
// a flood, so after a burst the changes are spaced out and only the newest is made.
(() => {
  const BURST = 30;
  const GAP = 500; // milliseconds
  let allowance = BURST;
  let counted = performance.now();
  let owed = null;
  let timer;

  function drop() {
    owed = null;
    clearTimeout(timer);
  }

  function flush() {
    if (!owed) return;
    const { href, push } = owed;
    try {
      if (href !== location.href) history[push ? "pushState" : "replaceState"](null, "", href);
    } catch {
      // Tried again below.
    }
    clearTimeout(timer);
    if (href === location.href) owed = null;
    else timer = setTimeout(flushInTurn, GAP);
  }

  function flushInTurn() {
    const now = performance.now();
    allowance = Math.min(BURST, allowance + (now - counted) / GAP);
    counted = now;
    clearTimeout(timer);
    if (allowance < 1) return void (timer = setTimeout(flushInTurn, Math.ceil((1 - allowance) * GAP)));
    allowance -= 1;
    flush();
  }

  function set(address, { push = false } = {}) {
    owed = { href: new URL(address, location.href).href, push: push || owed?.push };
    flushInTurn();
  }

  // Back and Forward choose their own address.
  window.addEventListener("popstate", drop);
  explorer.address = { set, flush };
})();
