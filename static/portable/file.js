// In a self-contained file, this stands in for the server. The state is in the address after "#",
// and its page is the example's own with the figures and words of one step of the handout.
(() => {
  const examples = [...document.querySelectorAll(".example")];
  const isDeck = document.body.hasAttribute("data-deck");
  const wholePage = document.getElementById("page")?.cloneNode(true);
  const given = [...new URLSearchParams(document.body.dataset.start)].filter(([, value]) => value);
  const { at: firstAt, step: firstStep, focus: firstFocus, ...start } = Object.fromEntries(given);
  const usual = { caption: "show", answer: "auto", lines: "hide", ...start };
  usual.view = isDeck || ["present", "embed"].includes(start.view) ? "present" : "page";
  const stepsOf = (at) => [...examples[at - 1].querySelectorAll(".handout-step")];
  const within = (text, low, high) => (text === "last" ? high : Math.max(low, Math.min(high, parseInt(text) || 0)));

  function read(address) {
    const asked = Object.fromEntries(new URLSearchParams(address.slice(1)));
    if (!asked.at && !asked.step) Object.assign(asked, { at: firstAt, step: firstStep, focus: asked.focus ?? firstFocus });
    const at = within(asked.at, 1, examples.length);
    const state = { at, step: within(asked.step, 0, Math.max(0, stepsOf(at).length - 1)) };
    for (const name in usual) state[name] = asked[name] ?? usual[name];
    if (isDeck || state.view !== "page") state.view = "present";
    return { ...state, focus: asked.focus };
  }

  function write(state) {
    const isNeeded = ([name, value]) => value !== undefined && value !== usual[name] && (name !== "at" || isDeck);
    return `#${new URLSearchParams(Object.entries(state).filter(isNeeded))}`;
  }

  function showStep(page, step) {
    const copy = step.cloneNode(true);
    const figures = copy.querySelectorAll("figure");
    // The points of a lesson differ in how many figures they have.
    const row = page.querySelector(".stage .figures");
    if (row.children.length !== figures.length) row.replaceChildren(...step.cloneNode(true).querySelectorAll("figure"));
    row.querySelectorAll("figure").forEach((figure, i) => {
      figure.querySelector("svg").replaceWith(figures[i].querySelector("svg"));
      const title = figure.querySelector("figcaption > .focus") ?? figure.querySelector("figcaption");
      title?.replaceChildren(...figures[i].querySelector("figcaption").childNodes);
    });
    const caption = page.querySelector("#caption");
    const brief = !page.matches(".view-page") && copy.querySelector(":scope > template")?.content;
    caption.replaceChildren(...(brief || copy.querySelector(":scope > p > span")).childNodes);
    if (page.matches(".view-page")) caption.after(...copy.querySelectorAll(".note"));
    else caption.querySelector("[data-more]")?.remove();
    const [lit, unused] = [step.dataset.lit.split(" "), step.dataset.unused.split(" ")];
    page.querySelectorAll(".lines li").forEach((line, i) => {
      if (lit.includes(`${i}`)) line.setAttribute("aria-current", "step");
      else line.removeAttribute("aria-current");
    });
    page.querySelectorAll(".legend li").forEach((key, i) => key.classList.toggle("unused", unused.includes(`${i}`)));
  }

  function setControls(page, state) {
    const controls = page.querySelector("#controls");
    if (!controls) return;
    const { at, step } = state;
    const last = Number(controls.dataset.last);
    Object.assign(controls.dataset, { step, address: write(state) });
    // To show one answer early is not to show them all.
    const afresh = { ...state, focus: undefined, answer: state.answer === "hide" ? "hide" : "auto" };
    if (at > 1) controls.dataset.previous = write({ ...afresh, at: at - 1, step: "last" });
    if (at < examples.length) controls.dataset.next = write({ ...afresh, at: at + 1, step: 0 });
    const targets = { first: 0, previous: Math.max(0, step - 1), next: Math.min(last, step + 1), last };
    for (const [name, target] of Object.entries(targets)) {
      const link = controls.querySelector(`#${name}`);
      const beyond = target === step && name !== "last" && controls.dataset[name];
      link.setAttribute("href", beyond || write({ ...state, step: target }));
      if (target === step && !beyond) link.setAttribute("aria-disabled", "true");
      else link.removeAttribute("aria-disabled");
    }
    controls.querySelector("#slider").setAttribute("value", step);
    for (const each of page.querySelectorAll("#counter, [aria-live] > .unseen")) {
      each.textContent = each.textContent.replace(/\d+/, step);
    }
  }

  function setFocus(page, state) {
    const stage = page.querySelector(".stage[data-figures]");
    if (!stage) return;
    const back = stage.querySelector(".unfocus");
    // A figure from further down the page came alone.
    if (stage.dataset.focus) return [stage.removeAttribute("data-figures"), back.remove()];
    const own = examples[state.at - 1].dataset.focus;
    const focus = stage.dataset.figures.split(" ").find((name) => name === (state.focus ?? own));
    stage.dataset.unfocused = write({ ...state, focus: own ? "all" : undefined });
    if (focus) stage.dataset.focus = focus;
    back.hidden = !focus;
    back.setAttribute("href", stage.dataset.unfocused);
    for (const figure of stage.querySelectorAll("figure")) {
      const name = figure.id.replace("figure-", "");
      figure.querySelector(".focus")?.setAttribute("href", focus ? stage.dataset.unfocused : write({ ...state, focus: name }));
      if (focus && name !== focus) figure.remove();
    }
  }

  function setSwitches(page, state) {
    const isLast = state.step === stepsOf(state.at).length - 1;
    const waits = examples[state.at - 1].hasAttribute("data-answer-waits") && !isLast;
    for (const name of ["caption", "answer", "lines"]) {
      const shown = state[name] === "auto" ? !waits : state[name] === "show";
      const [show, hide] = name !== "answer" ? ["show", "hide"] : waits ? ["show", "auto"] : ["auto", "hide"];
      const toggle = page.querySelector(`#toggle-${name}`);
      toggle?.setAttribute("href", write({ ...state, [name]: shown ? hide : show }));
      toggle?.classList.toggle("off", !shown);
      toggle?.firstElementChild.replaceChildren(shown ? "Hide\u00a0" : "Show\u00a0");
      if (!shown && (toggle || name === "answer")) page.querySelector(name === "answer" ? ".answer" : `#${name}`)?.remove();
    }
    page.querySelector("#present")?.setAttribute("href", write({ ...state, view: "present" }));
    page.querySelector("#leave")?.setAttribute("href", write({ ...state, view: "page" }));
  }

  function pageAt(address) {
    const state = read(address);
    const template = examples[state.at - 1].querySelector(`[data-view=${state.view}]`);
    const page = (template?.content.querySelector("#page") ?? wholePage).cloneNode(true);
    const step = stepsOf(state.at)[state.step];
    if (step) showStep(page, step);
    // A bead that keeps its id slides.
    for (const shape of page.querySelectorAll("figure [data-id]")) shape.id = `${shape.closest("figure").id}-${shape.dataset.id}`;
    setControls(page, state);
    setFocus(page, state);
    setSwitches(page, state);
    page.dataset.address = write(state);
    return page;
  }

  Object.assign(explorer.site, {
    stateOf: (url) => url.hash || "#",
    anchorOf: () => "",
    panelOf: (link) => link.getAttribute("href"),
    async fetchPage(address) {
      const panel = /^#(term-|keys)/.test(address) && document.getElementById(address.slice(1));
      return { ok: true, text: panel ? `<div id="content">${panel.innerHTML}</div>` : pageAt(address).outerHTML };
    },
  });

  document.getElementById("page")?.remove();
  document.body.prepend(pageAt(location.hash));
})();
