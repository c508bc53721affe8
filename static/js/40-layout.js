// Packing figures into a rectangle. Only the sizes of their canvases count, and those are fixed for
// a run, so one layout serves every step. Main figures share one scale, and the others a smaller one.
//
// A figure is { width, height, main, titled } in the units of its scene. An arrangement is a figure,
// or { across, parts }: parts side by side if `across`, and otherwise one under another.
(() => {
  const LEAST_SCALE = 0.72; // the smallest labels are 14 units, and must reach 10 pixels
  const MOST_TO_PERMUTE = 4;
  const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
  const area = (figure) => figure.width * figure.height;
  const join = (across, parts) => (parts.length === 1 ? parts[0] : { across, parts });

  function* orders(items) {
    if (!items.length) yield [];
    for (const first of items) {
      for (const rest of orders(items.filter((item) => item !== first))) yield [first, ...rest];
    }
  }

  /** Every way to cut a rectangle among some blocks, keeping their order. */
  function* slicings(blocks) {
    if (blocks.length === 1) yield blocks[0];
    for (let cut = 1; cut < blocks.length; cut++) {
      for (const before of slicings(blocks.slice(0, cut))) {
        for (const after of slicings(blocks.slice(cut))) {
          for (const across of [true, false]) {
            const parts = [before, after].flatMap((part) => (part.across === across && !part.whole ? part.parts : [part]));
            yield { across, parts };
          }
        }
      }
    }
  }

  /** Arrangements to try, each with how many pairs of blocks it puts out of order. */
  function* arrangements(blocks) {
    if (blocks.length <= MOST_TO_PERMUTE) {
      for (const order of orders(blocks)) {
        const places = order.map((block) => blocks.indexOf(block));
        const disorder = sum(places.map((place, i) => places.slice(i).filter((later) => later < place).length));
        for (const arrangement of slicings(order)) yield [arrangement, disorder];
      }
      return;
    }
    for (let columns = blocks.length; columns > 0; columns--) {
      const starts = [...blocks.keys()].filter((i) => i % columns === 0);
      yield [join(false, starts.map((i) => join(true, blocks.slice(i, i + columns)))), 0];
    }
  }

  /** The width and height in pixels that an arrangement needs. */
  function measure(node, scaleOf, room) {
    if (!node.parts) {
      const [scale, title] = [scaleOf(node), node.titled ? room.title : 0];
      return [Math.max(node.width * scale, Math.min(4 * title, room.width / 4)), node.height * scale + title];
    }
    let [along, athwart] = [-room.gap, 0];
    for (const part of node.parts) {
      const [width, height] = measure(part, scaleOf, room);
      along += room.gap + (node.across ? width : height);
      athwart = Math.max(athwart, node.across ? height : width);
    }
    return node.across ? [along, athwart] : [athwart, along];
  }

  /** The greatest scale at which an arrangement fits, with the other figures at `share` of it. */
  function fit(arrangement, share, room) {
    const at = (scale) => (figure) => (figure.main ? scale : scale * share);
    let [low, high] = [0, room.largest];
    for (let round = 0; round < 14; round++) {
      const middle = (low + high) / 2;
      const [width, height] = measure(arrangement, at(middle), room);
      if (width <= room.width && height <= room.height) low = middle;
      else high = middle;
    }
    return at(Math.max(low, 1e-4));
  }

  /** The candidate that covers the most, without starving any figure or reordering them for little. */
  function best(figures, blocks, candidates, room) {
    const others = figures.filter((figure) => !figure.main);
    const mainArea = Math.max(...blocks.map((block) => sum((block.parts ?? [block]).filter((f) => f.main).map(area))));
    const mostShare = Math.min(1, ...others.map((figure) => Math.sqrt(mainArea / area(figure))));
    const shares = others.length ? [1, 0.92, 0.84, 0.76, 0.68, 0.6, 0.5].map((share) => share * mostShare) : [1];
    let found = { score: -Infinity };
    for (const [arrangement, disorder] of candidates) {
      for (const share of shares) {
        const scaleOf = fit(arrangement, share, room);
        const covered = sum(figures.map((figure) => area(figure) * scaleOf(figure) ** 2));
        const height = measure(arrangement, scaleOf, room)[1] / room.height;
        const scales = figures.map(scaleOf);
        const starved = Math.min(1, Math.min(...scales) / (room.title / 42)); // labels much smaller than titles
        const sparse = Math.min(1, covered / (0.8 * room.width * room.height));
        const merit = covered * Math.max(...scales) ** 0.6 * Math.min(...scales) ** 0.3 * starved ** 0.5 * sparse ** 3;
        const score = Math.log(merit) - 0.04 * disorder - 0.02 * height;
        if (score > found.score) found = { score, arrangement, scaleOf };
      }
    }
    return found;
  }

  /** For a phone: readable rows, main figures first, as tall as they need to be. */
  function flow(blocks, room) {
    const isMain = (block) => (block.parts ?? [block]).some((figure) => figure.main);
    const rows = [];
    for (const block of [...blocks.filter(isMain), ...blocks.filter((block) => !isMain(block))]) {
      const last = rows.at(-1);
      if (last && measure(join(true, [...last, block]), () => LEAST_SCALE, room)[0] <= room.width) last.push(block);
      else rows.push([block]);
    }
    const scales = new Map();
    for (const row of rows) {
      const largest = Math.min(room.largest, row.some(isMain) ? 1 : LEAST_SCALE * 1.1);
      const scale = fit(join(true, row), 1, { ...room, height: Infinity, largest })({});
      for (const figure of row.flatMap((block) => block.parts ?? [block])) scales.set(figure, scale);
    }
    return { arrangement: join(false, rows.map((row) => join(true, row))), scaleOf: (figure) => scales.get(figure) };
  }

  /** Share a rectangle among the figures of an arrangement, with what is spare spread evenly. */
  function place(node, box, scaleOf, room, places) {
    if (!node.parts) return places.set(node, { ...box, scale: scaleOf(node) });
    const [start, length] = node.across ? ["x", "width"] : ["y", "height"];
    const needs = node.parts.map((part) => measure(part, scaleOf, room)[node.across ? 0 : 1]);
    const spare = (box[length] - sum(needs) - room.gap * (needs.length - 1)) / needs.length;
    let at = box[start];
    node.parts.forEach((part, i) => {
      place(part, { ...box, [start]: at, [length]: needs[i] + spare }, scaleOf, room, places);
      at += needs[i] + spare + room.gap;
    });
    return places;
  }

  /**
   * Where each figure of some `rows` goes, and the height used. A single row is rearranged freely.
   * `room` has `width`, `height`, `gap` and `title` in pixels, the `largest` scale, and `mayGrow`.
   */
  explorer.layOut = (rows, sideBySide, room) => {
    const figures = rows.flat();
    const main = figures.filter((figure) => figure.main);
    const pair = { across: true, parts: main, whole: true };
    const blocks = [...new Set(figures.map((figure) => (sideBySide && figure.main ? pair : figure)))];
    const asGiven = [[join(false, rows.map((row) => join(true, row))), 0]];
    let chosen = best(figures, blocks, rows.length > 1 ? asGiven : arrangements(blocks), room);
    if (room.mayGrow && figures.some((figure) => chosen.scaleOf(figure) < LEAST_SCALE)) chosen = flow(blocks, room);
    const height = measure(chosen.arrangement, chosen.scaleOf, room)[1];
    const places = place(chosen.arrangement, { x: 0, y: 0, width: room.width, height }, chosen.scaleOf, room, new Map());
    return { height, places: figures.map((figure) => places.get(figure)) };
  };
})();
