// /draw: sending each click or label to the server, which answers with the changed marks.
// Changes wait their turn and start from the newest address, so a quick hand loses none.
(() => {
  const byId = (id) => document.getElementById(id);
  const controlAt = (element) => element?.closest?.("[data-pick]");
  const isBox = (control) => control.dataset.pick.includes(",");
  const waiting = [];
  let tool = byId("toolbar")?.dataset.chosen;
  let held = null; // the id of the box being written in, or of the position where an arrow starts
  let afterwards = null; // a link that was clicked while changes were on their way
  let pressed = null;
  let made = 0; // changes that Back can undo

  // It stands outside #page, where no swap can disturb the typing.
  const writer = Object.assign(document.createElement("div"), { id: "writer", role: "dialog", ariaLabel: "Label" });
  const field = Object.assign(document.createElement("input"), { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false });
  writer.append(field);

  async function send(change, history = "push") {
    if (waiting.push({ change, history }) > 1) return;
    while (waiting.length) {
      const [{ change, history }] = waiting;
      const focused = controlAt(document.activeElement)?.id;
      const shown = await explorer.visit(`${byId("page").dataset.address}&${new URLSearchParams(change)}`, { history });
      if (shown && history === "push") made += 1;
      if (focused && document.activeElement === document.body) byId(focused)?.focus({ preventScroll: true });
      waiting.splice(0, shown && !byId("error") ? 1 : Infinity);
    }
    tool = byId("toolbar")?.dataset.chosen;
    afterwards?.click();
    afterwards = null;
  }

  function hold(control) {
    byId(held)?.classList.remove("held");
    held = control?.id;
    control?.classList.add("held");
    if (!control || !writer.isConnected) return;
    const { x, y, width, height } = control.getBoundingClientRect();
    const place = { x: scrollX + x + width / 2, y: scrollY + y + height / 2, side: 0.7 * width };
    for (const [name, length] of Object.entries(place)) writer.style.setProperty(`--${name}`, `${length}px`);
  }

  /** Send what was typed, and go on to write in another box, or in none. */
  function writeIn(next) {
    const box = writer.isConnected && byId(held);
    if (box && field.value !== field.defaultValue) {
      box.dataset.text = field.value;
      send({ pick: box.dataset.pick, text: field.value });
    }
    if (!next) {
      hold(null);
      return writer.remove();
    }
    if (!writer.isConnected) document.body.append(writer);
    hold(next);
    field.value = field.defaultValue = next.dataset.text ?? "";
    field.maxLength = byId("toolbar").dataset.longest;
    field.ariaLabel = next.getAttribute("aria-label");
    field.focus();
    field.select();
  }

  function use(control) {
    const { pick } = control.dataset;
    if (isBox(control) && tool === "write") return writeIn(control);
    if (isBox(control) || tool !== "arrow") return send({ pick });
    const start = byId(held);
    hold(start ? null : control);
    explorer.notify(start ? "" : "Now choose where the arrow ends");
    if (start && start !== control) send({ pick: `${start.dataset.pick}:${pick}` });
  }

  document.addEventListener("click", (event) => {
    const [control, link] = [controlAt(event.target), event.target.closest("#page a[href]")];
    if (!explorer.isPlainClick(event) || !(control || link?.dataset.tool || (link && waiting.length))) return;
    event.preventDefault();
    event.stopPropagation();
    if (control) return use(control);
    if (!link.dataset.tool) return void (afterwards = link);
    hold(null);
    tool = link.dataset.tool;
    send({ tool }, "replace"); // Back should undo a mark, not a choice of tool
  }, true);

  // Undo is the browser's Back, as far as the marks made here go.
  function undo() {
    if (!made) return explorer.notify("There is nothing to undo.");
    explorer.address.flush();
    history.back();
  }
  window.addEventListener("popstate", () => (made = Math.max(0, made - 1)));
  document.addEventListener("click", ({ target }) => {
    if (target.id === "undo") undo();
    else if (target.matches("#clear[href], #misfits a")) made += 1;
  });
  document.addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
    if (key === "z" && (ctrlKey || metaKey) && byId("undo") && !target.matches("input")) undo();
  });

  // With a mouse, an arrow can also be dragged.
  document.addEventListener("mousedown", ({ target }) => (pressed = controlAt(target)));
  document.addEventListener("mouseup", ({ target }) => {
    const ends = [pressed, controlAt(target)];
    if (tool !== "arrow" || ends[0] === ends[1] || ends.some((end) => !end || isBox(end) || end.closest("[data-zoomed]"))) return;
    hold(ends[0]);
    use(ends[1]);
  });

  field.addEventListener("blur", () => held && writeIn(null));
  field.addEventListener("keydown", (event) => {
    const { key, shiftKey, isComposing } = event;
    const box = byId(held);
    const withinText = { ArrowLeft: field.selectionStart > 0, ArrowRight: field.selectionEnd < field.value.length };
    let next = shiftKey || withinText[key] ? null : explorer.controlBeside(box, key);
    if (isComposing || !(next || ["Enter", "Tab", "Escape"].includes(key))) return;
    if (key === "Escape") field.value = field.defaultValue;
    else next ??= shiftKey ? box.previousElementSibling : box.nextElementSibling;
    event.preventDefault();
    event.stopPropagation();
    writeIn(next);
    if (!next) box.focus();
  });

  // Captured first, since the characters of a label are otherwise the page's shortcuts.
  window.addEventListener("keydown", (event) => {
    const control = controlAt(event.target);
    if (event.key === "Escape" && !writer.isConnected) hold(null);
    if (!control || !explorer.isShortcut(event)) return;
    const presses = ["Enter", " "].includes(event.key);
    const types = tool === "write" && isBox(control) && (event.key.length === 1 || ["Backspace", "Delete"].includes(event.key));
    if (!presses && !types) return;
    if (presses) event.preventDefault();
    event.stopPropagation();
    use(control);
  }, true);

  /** A skew shape typed as λ would overrule the field of μ, so once it is read and left, only λ stays. */
  function keepOuterShape() {
    const outer = byId("field-inner") && byId("field-p");
    if (outer?.value === skewShape && outer !== document.activeElement) outer.value = outer.defaultValue;
  }
  let skewShape = null;
  document.addEventListener("focusout", keepOuterShape);
  document.addEventListener("explorer:shown", () => {
    skewShape = byId("field-p")?.value.includes("/") ? byId("field-p").value : null;
    keepOuterShape();
  });

  function refresh() {
    if (!waiting.length) tool = byId("toolbar")?.dataset.chosen;
    const control = byId("error") ? null : byId(held);
    hold(["write", "arrow"].includes(tool) ? control : null);
    if (!held) writer.remove();
  }
  document.addEventListener("explorer:shown", refresh);
  document.addEventListener("explorer:refused", refresh);
  window.addEventListener("resize", () => requestAnimationFrame(refresh));
})();
