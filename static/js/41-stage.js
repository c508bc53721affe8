// Putting each stage's figures where the layout says, under their titles. Positions are custom
// properties, which a morph leaves alone and which only the screen's styles read.
(() => {
  const CELL = 40;
  const READABLE = 10; // pixels
  const layouts = new Map();
  const frames = new WeakMap();
  const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
  const pictureOf = (figure) => figure.querySelector(":scope > svg");

  function setPixels(element, lengths) {
    for (const [name, length] of Object.entries(lengths)) element.style.setProperty(`--${name}`, `${length.toFixed(2)}px`);
  }

  /** The stylesheet states a stage's limits, as the lengths of a hidden pseudo-element. */
  function roomOn(stage) {
    const [own, limits] = [getComputedStyle(stage), getComputedStyle(stage, "::before")];
    const [title, fills] = [parseFloat(limits.minHeight), own.containerType === "size"];
    return {
      width: stage.clientWidth - parseFloat(own.paddingLeft) - parseFloat(own.paddingRight),
      height: fills ? stage.clientHeight : parseFloat(limits.height) + title,
      largest: parseFloat(limits.width) / CELL,
      gap: parseFloat(limits.minWidth),
      mayGrow: own.getPropertyValue("--may-grow").trim() === "1",
      title,
      fills,
    };
  }

  function describe(figure) {
    const { width, height } = pictureOf(figure).viewBox.baseVal;
    const main = figure.hasAttribute("data-main") || !figure.closest(".stage").querySelector("[data-main]");
    return { width, height, main, titled: figure.querySelector("figcaption") !== null };
  }

  function arrange(stage, room) {
    const rows = [...stage.querySelectorAll(".figures")].map((row) => [...row.children].map(describe));
    const problem = [rows, stage.hasAttribute("data-side-by-side"), room];
    const key = JSON.stringify(problem);
    if (layouts.size > 200) layouts.clear();
    if (!layouts.has(key)) layouts.set(key, explorer.layOut(...problem));
    const { height, places } = layouts.get(key);
    const margin = room.fills ? (room.height - height) / 2 : 0;
    setPixels(stage, { used: height });
    stage.querySelectorAll("figure").forEach((figure, i) => {
      // The outer figures have the margins too, to be zoomed in.
      const place = places[i];
      const [inset, below] = [place.y === 0 ? margin : 0, place.y + place.height > height - 1 ? margin : 0];
      const frame = { ...place, y: place.y + margin - inset, height: place.height + inset + below };
      const title = figure.querySelector("figcaption") ? room.title : 0;
      frames.set(figure, { ...frame, title, inset });
      setPixels(figure, { x: frame.x, y: frame.y, width: frame.width, height: frame.height });
      show(figure);
    });
  }

  /** Draw a figure in its frame, as far zoomed and panned as the reader has it. */
  function show(figure) {
    const frame = frames.get(figure);
    const picture = pictureOf(figure);
    const canvas = picture.viewBox.baseVal;
    const view = explorer.viewOf(figure);
    const scale = frame.scale * view.zoom;
    const [width, height] = [canvas.width * scale, canvas.height * scale];
    const resting = frame.title + frame.inset;
    const [spareX, spareY] = [frame.width - width, frame.height - height];
    const left = spareX >= 0 ? spareX / 2 : clamp(view.left * scale, spareX, 0);
    const top = spareY >= frame.title ? Math.min(resting, spareY) : clamp(view.top * scale, spareY, frame.title);
    Object.assign(view, { left: left / scale, top: top / scale, scale });
    setPixels(picture, { left, top, "picture-width": width, "picture-height": height });
    figure.toggleAttribute("data-zoomed", view.zoom > 1);
    for (const labels of picture.querySelectorAll("[data-fine]")) {
      labels.style.setProperty("--fine", labels.dataset.fine * scale >= READABLE ? "visible" : "hidden");
    }
  }

  /** A canvas has room for the whole run, so this step's drawing may be in one corner of it. */
  function placeTitles(figures) {
    const titled = figures.filter((figure) => frames.get(figure)?.title);
    for (const figure of titled) figure.querySelector("figcaption").style.removeProperty("--squeeze");
    const placed = titled.map((figure) => {
      const [frame, title, picture] = [frames.get(figure), figure.querySelector("figcaption"), pictureOf(figure)];
      const [ink, canvas] = [picture.getBBox(), picture.viewBox.baseVal];
      const follows = explorer.viewOf(figure).zoom === 1;
      // Small offsets are ignored, lest an arrow or a label make the title tremble.
      const aside = ink.width ? ink.x + ink.width / 2 - canvas.width / 2 : 0;
      const free = Math.max(0, frame.width - title.scrollWidth) / 2;
      const dx = follows && Math.abs(aside) > 0.4 * CELL ? clamp(aside * frame.scale, -free, free) : 0;
      const dy = follows ? frame.inset + (ink.y > 0.8 * CELL ? (ink.y - 8) * frame.scale : 0) : 0;
      return [title, { dx, dy }, clamp((frame.width - 2) / title.scrollWidth, 0.6, 1)];
    });
    for (const [title, offset, squeeze] of placed) {
      setPixels(title, offset);
      if (squeeze < 0.99) title.style.setProperty("--squeeze", squeeze);
    }
  }

  /** On the projector a caption has a fixed height, so a long one is set smaller. */
  function fitCaption() {
    const spoken = document.querySelector(".stepping #spoken");
    for (let squeeze = 1; spoken && squeeze > 0.5; squeeze -= 0.07) {
      spoken.style.setProperty("--squeeze", squeeze);
      if (spoken.scrollHeight <= spoken.clientHeight + 1) break;
    }
  }

  function arrangeAll() {
    fitCaption();
    const stages = [...document.querySelectorAll(".stage")].filter((stage) => stage.clientWidth);
    const rooms = stages.map(roomOn);
    stages.forEach((stage, i) => arrange(stage, rooms[i]));
    placeTitles([...document.querySelectorAll(".stage figure")]);
  }

  const resizing = new ResizeObserver(() => requestAnimationFrame(arrangeAll));
  function start() {
    arrangeAll();
    resizing.disconnect();
    for (const stage of document.querySelectorAll(".stage")) resizing.observe(stage);
  }

  explorer.redraw = (figure) => {
    show(figure);
    placeTitles([figure]);
  };

  const views = new Map();
  /** A figure's `zoom`, and the `left` and `top` of its canvas in its own units. It lasts for a run. */
  explorer.viewOf = (figure) => {
    const key = `${figure.id} ${pictureOf(figure).getAttribute("viewBox")}`;
    if (!views.has(key)) views.set(key, { zoom: 1, left: 0, top: 0 });
    return views.get(key);
  };

  document.documentElement.classList.add("staged");
  start();
  document.addEventListener("explorer:shown", start);
  window.addEventListener("resize", arrangeAll);
  document.fonts.addEventListener("loadingdone", arrangeAll);

  // A number key gives that figure the whole stage; the same key, or 0, brings the others back.
  document.addEventListener("keydown", (event) => {
    const stage = document.querySelector("[data-figures]");
    if (!stage || !/^\d$/.test(event.key) || !explorer.isShortcut(event)) return;
    const name = ["", ...stage.dataset.figures.split(" ")][event.key];
    if (name === undefined || !(name || stage.dataset.focus)) return;
    const address = stage.dataset.unfocused;
    const others = address.replace(/[?&]focus=all\b/, (found) => found[0]);
    const focusing = `${others}${/[?#]/.test(others) ? "&" : "?"}focus=${name}`;
    explorer.visit(name && name !== stage.dataset.focus ? focusing : address);
  });
})();
