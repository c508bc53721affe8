// Changing the page in place. The server draws every state and htmx morphs it in.
// A visit begins with "explorer:asked". Unless overtaken, it ends in "explorer:shown", or in
// "explorer:stayed" if it failed or was cancelled, or in "explorer:refused" if its input was refused
// and the page from before is kept. "explorer:swapped" comes just before "shown".
(() => {
  const page = () => document.getElementById("page");
  const { stateOf, anchorOf } = explorer.site;
  const announce = (name) => document.dispatchEvent(new CustomEvent(`explorer:${name}`));
  const morph = (target, text) => htmx.swap({ text, target, swap: "outerMorph", sourceElement: document.body });
  // Setting a hidden field also sets its default, so what the server sent is kept here.
  const hiddenValues = () => [...page().querySelectorAll("[type=hidden]")].map((field) => [field, field.value]);
  const release = page().dataset.release;
  const preloaded = new Map();
  let onScreen = stateOf(location);
  let sent = hiddenValues();
  let serverLost = false;

  /** Fetch an address ahead of need. Only the last few are kept. */
  function preload(address) {
    if (preloaded.has(address)) return;
    const controller = new AbortController();
    const answer = explorer.site.fetchPage(address, controller.signal).then((found) => {
      if (found?.ok) return found;
      preloaded.delete(address);
      return null;
    });
    preloaded.set(address, { controller, answer });
    if (preloaded.size > 6) preloaded.delete(preloaded.keys().next().value);
  }

  async function load(address, signal, continuing) {
    const early = preloaded.get(address);
    signal.addEventListener("abort", () => early?.controller.abort());
    return (await early?.answer) ?? explorer.site.fetchPage(address, signal, continuing);
  }

  // A fold that the reader has opened stays open.
  htmx.registerExtension("folds", {
    htmx_before_morph_attr: (element, { attrName, newValue }) => !(attrName === "open" && newValue === null && element.id),
  });

  /** Open the folds around an anchor, and bring it into view. */
  function reveal(anchor, block = "nearest") {
    const target = document.getElementById(anchor.slice(1));
    for (let fold = target; (fold = fold?.closest("details:not([open])")); ) fold.open = true;
    target?.scrollIntoView({ block });
  }

  function record(address, anchor, history) {
    const shown = new URL(address, location.href);
    // In an iframe, Back belongs to the page around it.
    const push = history === "push" && window.parent === window && stateOf(shown) !== stateOf(location);
    if (history !== "none") explorer.address.set(stateOf(shown) + anchor, { push });
    onScreen = stateOf(history === "none" ? location : shown);
    if (anchor) reveal(anchor);
  }

  /** A morph leaves edited fields alone, so give them the values that the server sent. */
  function restoreForms(except) {
    for (const form of document.forms) {
      if (form.id === except) continue;
      for (const field of form.elements) {
        if (field.matches("[hx-morph-skip]")) continue;
        if (field.options) field.selectedIndex = Math.max(0, [...field.options].findIndex((o) => o.defaultSelected));
        else if (field.type === "checkbox") field.checked = field.defaultChecked;
        else if ("defaultValue" in field && field.value !== field.defaultValue) field.value = field.defaultValue;
      }
    }
    for (const [field, value] of sent) if (field.form?.id !== except) field.value = value;
  }

  /** A link typed into a form has done its job once it is followed. */
  const pastedLink = (form) => [...(document.forms[form]?.elements ?? [])].some((field) => field.value.includes("/"));

  /** Make the address and the forms agree with what is still on screen. */
  function stay(editing) {
    if (stateOf(location) !== onScreen) explorer.address.set(onScreen);
    restoreForms(editing);
    announce("stayed");
  }

  /**
   * Show an address, unless this is overtaken or cancelled. Resolves to whether it was shown.
   * `history` is "push", "replace" or "none". The form named by `editing` keeps what was typed.
   * `patience` puts off the "Working" sign by so many milliseconds. With `whole`, nothing is kept of
   * the page on screen; so it is too when the address is another page's.
   */
  async function visit(address, { history = "push", delay = 0, patience = delay, editing = null, continuing = false, whole = false } = {}) {
    const { signal, end } = explorer.wait("page", { patience, cancelled: () => stay(null) });
    announce("asked");
    if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
    const anchor = anchorOf(new URL(address, location.href));
    const answer = signal.aborted ? null : await load(address.slice(0, address.length - anchor.length), signal, continuing);
    if (signal.aborted) return false;
    end();
    if (!answer) {
      serverLost = true;
      explorer.notify(`${explorer.site.trouble()} This page stays as it is; try again in a moment.`, { lasting: true });
      stay(editing === "controls" ? null : editing); // typing is worth keeping; a dragged slider is not
      return false;
    }
    const pathOf = (state) => new URL(state, location.href).pathname;
    const isAnother = whole || (!editing && pathOf(address) !== pathOf(onScreen));
    const refusal = !isAnother && !answer.ok && explorer.refusalIn(answer, address);
    if (refusal) {
      const inUse = document.activeElement.closest("#content form");
      await explorer.showRefusal(refusal, inUse);
      editing = inUse?.id ?? editing;
    } else {
      if (isAnother) page().replaceChildren();
      await morph(page(), answer.text);
      announce("swapped");
    }
    record((!refusal && page().dataset.address) || address, anchor, history);
    // After an upgrade, the new page needs the new scripts and styles.
    if (page().dataset.release !== release) {
      explorer.address.flush();
      location.reload();
    }
    sent = hiddenValues();
    restoreForms(answer.moved && pastedLink(editing) ? null : editing);
    if (serverLost) explorer.notify("");
    serverLost = false;
    announce(refusal ? "refused" : "shown");
    return true;
  }

  window.addEventListener("popstate", () => {
    if (stateOf(location) === onScreen) explorer.cancel("page");
    else visit(stateOf(location), { history: "none" });
  });

  // Not every browser opens a fold for an anchor in it.
  if (document.getElementById(location.hash.slice(1))?.closest("details:not([open])")) reveal(location.hash, "start");

  Object.assign(explorer, { visit, preload, reveal, morph });
})();
