// Pictures you can touch: lighting what belongs together, and moving beads.
(() => {
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const all = (selector) => [...document.querySelectorAll(selector)];
  const controlAt = (element) => element?.closest?.("[data-touch]");
  const middle = (control) => {
    const box = control.querySelector(".target").getBoundingClientRect();
    return [box.x + box.width / 2, box.y + box.height / 2];
  };
  let held = null; // the bead that has been picked up
  let dragged = null; // the bead under the pointer when it went down

  function mark(name, elements) {
    for (const element of all(`.${name}`)) element.classList.remove(name);
    for (const element of elements) element?.classList.add(name);
  }

  function light(element) {
    const cell = element?.closest?.("#runner-matrix tbody td");
    const { touch, bead, gap } = controlAt(element)?.dataset ?? {};
    const from = touch === "gap" ? held?.dataset.bead : bead;
    let lit = [];
    let hook = [];
    if (cell) {
      lit = [cell, ...all(`[data-entry="${cell.parentNode.sectionRowIndex + 1},${cell.cellIndex - 1}"]`)];
    } else if (from && gap) {
      hook = all(`[data-bead="${from}"][data-gap="${gap}"]`);
      lit = [...hook, ...all(`[data-touch=bead][data-bead="${from}"], [data-touch=gap][data-gap="${gap}"]`)];
    } else if (bead || gap) {
      lit = all(bead ? `[data-bead="${bead}"]` : `[data-gap="${gap}"]`);
    }
    mark("lit", lit);
    mark("lit-hook", hook);
  }

  function hold(bead) {
    held = bead;
    mark("held", [bead]);
    explorer.notify(bead ? `${bead.getAttribute("aria-label")}: now choose an empty space` : "");
  }

  function choose(control) {
    if (control.dataset.touch === "bead") return hold(control === held ? null : control);
    if (control.dataset.touch !== "gap" || !held) return;
    const address = document.getElementById("page").dataset.address;
    explorer.visit(`${address}&move=${held.dataset.bead},${control.dataset.gap}`);
    hold(null);
  }

  /** A picture is one tab stop; the arrow keys move within it. */
  function rove(current) {
    for (const control of current.closest("svg").querySelectorAll("[data-touch]")) {
      control.setAttribute("tabindex", control === current ? "0" : "-1");
    }
  }

  function neighbour(control, [dx, dy]) {
    const [x, y] = middle(control);
    const scored = [...control.closest("svg").querySelectorAll("[data-touch]")].map((other) => {
      const [u, v] = middle(other);
      const ahead = (u - x) * dx + (v - y) * dy;
      return [ahead > 2 ? ahead + 2 * Math.abs((u - x) * dy - (v - y) * dx) : Infinity, other];
    });
    const [score, best] = scored.reduce((a, b) => (b[0] < a[0] ? b : a));
    return score < Infinity ? best : control;
  }

  /** The control that an arrow key leads to, if the key is one. */
  explorer.controlBeside = (control, key) => (key in ARROWS ? neighbour(control, ARROWS[key]) : null);

  function prepare() {
    held = null;
    for (const picture of all("svg:has([data-touch])")) {
      const focused = picture.contains(document.activeElement) && controlAt(document.activeElement);
      rove(focused || picture.querySelector("[data-touch]"));
    }
    for (const cell of all("#runner-matrix tbody td:not(.zero)")) cell.tabIndex = 0;
  }
  prepare();
  document.addEventListener("explorer:shown", prepare);

  document.addEventListener("pointerover", ({ target }) => light(target));
  document.addEventListener("focusin", ({ target }) => {
    light(target);
    if (controlAt(target)) rove(controlAt(target));
  });

  document.addEventListener("click", ({ target }) => controlAt(target) && choose(controlAt(target)));
  document.addEventListener("pointerdown", ({ target }) => {
    dragged = controlAt(target)?.dataset.touch === "bead" ? controlAt(target) : null;
  });
  document.addEventListener("pointermove", ({ clientX, clientY }) => {
    const under = dragged && document.elementFromPoint(clientX, clientY);
    if (!under || controlAt(under) === dragged) return;
    if (held !== dragged) hold(dragged);
    light(under);
  });
  document.addEventListener("pointerup", ({ clientX, clientY }) => {
    const under = controlAt(document.elementFromPoint(clientX, clientY));
    if (dragged && under?.dataset.touch === "gap") choose(under);
    dragged = null;
  });
  document.addEventListener("pointercancel", () => (dragged = null));
  // A drag that starts on a bead must not scroll the page; SVG shapes ignore touch-action.
  document.addEventListener("touchmove", (event) => dragged && event.preventDefault(), { passive: false });

  // Captured, so that arrows within a picture do not also turn a deck's pages.
  document.addEventListener("keydown", (event) => {
    const control = controlAt(event.target);
    if (!control || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key in ARROWS) neighbour(control, ARROWS[event.key]).focus();
    else if (event.key === "Escape" && held) hold(null);
    else if (["Enter", " "].includes(event.key) && !control.matches("a")) choose(control);
    else return;
    event.preventDefault();
  }, true);
})();
