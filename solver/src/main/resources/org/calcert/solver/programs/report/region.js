// The derived results of a certificate or a script of evidence, and where one in one or two variables holds. The cells are
// exact, and only their picture is in floating point. In a stack, sectors and sections take turns, so the odd places are sections.

const REGION = { probe: 1.5, work: 3e8 };

function resultsView() {
  const { results, certified } = data.derived;
  const isProved = findings.status === "verified" && (certified || outcomes.every((outcome) => outcome === "unsat"));
  return results.length > 0 && html("section.results",
    html("h2", results.length === 1 ? "Result" : "Results"),
    isProved ? html("p", certified ? "The checker has verified each result against the command that asks for it."
      : "Every query below is verified to be unsatisfiable, which proves the claim that the script states.")
      : html("p.note", "Not proved: that takes ", certified ? "a check that ends as verified." : "the verdict “unsat” for every query below."),
    results.map(({ name, text, region }) => html("div.result",
      html("div", html("h3", html("code", visible(name))),
        region && html("p", math(literalText(region.formula, 4, 12))), html("pre", visible(text))),
      region && (region.y ? regionPlane(region) : regionLine(region)))));
}

/** The stack without the sections across which nothing changes. */
function withoutIdleSections(stack) {
  const isIdle = (i) => stack[i - 1].inside === stack[i].inside && stack[i].inside === stack[i + 1].inside;
  return stack.filter((_, i) => i === 0 || !isIdle(i % 2 ? i : i - 1));
}

function regionLine(region) {
  const stack = withoutIdleSections(region.cells);
  const x = (i) => LINE.margin + ((LINE.width - 2 * LINE.margin) * (Math.max(-1, Math.min(stack.length, i)) + 1)) / (stack.length + 1);
  const sectors = stack.map((cell, i) => i % 2 === 0 && cell.inside && [
    svg("line.span", { x1: x(i - 1), x2: x(i + 1), y1: 14, y2: 14 }),
    [[0, -1], [stack.length - 1, 1]].map(([end, side]) =>
      i === end && svg("path.arrow", { d: `M${x(i + side)} 9v10l${8 * side} -5z` })),
  ]);
  const sections = stack.map((cell, i) => i % 2 === 1 && [
    svg(`circle.end.${cell.inside ? "closed" : "open"}`, { cx: x(i), cy: 14, r: 4.5 }),
    svg("text.tick", { x: x(i), y: stack.length > 17 && i % 4 === 3 ? 46 : 34 }, pointText(cell.point)),
  ]);
  return html("figure.plane",
    svg("svg.line", { viewBox: `0 0 ${LINE.width} 52`, role: "img", "aria-label": "number line" },
      svg("line.axis", { x1: 0, x2: LINE.width, y1: 14, y2: 14 }), svg("g.bar.colour3", sectors, sections)),
    html("figcaption", "The values of ", math(variableText(region.x)), " for which it holds: ● is one of them, and ○ is " +
      "not. Points are in exact order but not to scale."));
}

function regionPlane(region) {
  const widened = (stacks) => {
    const all = stacks.flat().filter((cell) => cell.point).map((cell) => cell.point.near);
    const [low, high] = all.length ? [Math.min(...all), Math.max(...all)] : [0, 0];
    const margin = (high - low) * 0.15 || 2;
    return [{ near: low - margin }, { near: high + margin }];
  };
  const view = html("figure.plane");
  const [xs, ys] = [widened([region.cells]), widened(region.cells.map((column) => withoutIdleSections(column.over)))];
  const draw = (scale) => {
    const scaled = ([low, high]) =>
      [-1, 1].map((side) => ({ near: (low.near + high.near + side * scale * (high.near - low.near)) / 2 }));
    const zoom = (label, factor) => html("button.link", { onclick: () => draw(scale * factor) }, label);
    const { picture, whole } = regionPicture(region, frameOf(scaled(xs), scaled(ys)));
    return replace(view, picture, html("figcaption", "It holds in the coloured area, on solid lines and at ●, and not on " +
      "dashed lines or at ○. ", !whole && "Not all of it could be drawn. ", zoom("Zoom in", 0.5), " ", zoom("Zoom out", 2)));
  };
  return draw(1);
}

function regionPicture(region, frame) {
  let [work, whole] = [REGION.work, true];
  const giveUp = () => (whole = false);
  const spend = (cost) => (work -= cost) > 0 || giveUp();
  const scene = { frame, roots: (polynomial) => rootsOver(polynomial, region.x, region.y, new Map(), spend) || giveUp() || (() => []) };
  const columns = region.cells;
  const left = (i) => frame.px(columns[i - 1]?.point.near ?? -Infinity);
  const right = (i) => frame.px(columns[i + 1]?.point.near ?? Infinity);

  /** The truth just beside the i-th column, a section, at a height in pixels. */
  const beside = (i, side, py) => {
    const stack = columns[i + side].over;
    const room = right(i + side) - left(i + side);
    const x = frame.toX(frame.px(columns[i].point.near) + side * Math.min(REGION.probe, room / 2));
    const isBelow = ({ root }) => root && frame.py(scene.roots(root.polynomial)(x)[root.index - 1]) > py;
    return stack[2 * stack.filter(isBelow).length].inside;
  };

  const [areas, strokes, dots] = [[], [], []];
  columns.forEach((column, i) => {
    const stack = withoutIdleSections(column.over);
    if (i % 2 === 0) {
      if (right(i) - left(i) < 0.05) return;
      stack.forEach((cell, k) => {
        if (k % 2 === 1) strokes.push({ inside: cell.inside, line: edgeOf(cell.root, 0, left(i), right(i), scene).filter(Boolean) });
        else if (cell.inside) areas.push(bandPath({ lower: stack[k - 1]?.root, upper: stack[k + 1]?.root }, left(i), right(i), scene));
      });
      return;
    }
    const x = frame.px(column.point.near);
    const y = (k) => frame.py(column.over[k]?.point.near ?? (k < 0 ? -Infinity : Infinity));
    column.over.forEach(({ inside }, k) => {
      if (k % 2 === 1) dots.push({ inside, x, y: y(k), differs: column.over[k + 1].inside !== inside });
      else if ([-1, 1].some((side) => beside(i, side, (y(k - 1) + y(k + 1)) / 2) !== inside)) {
        strokes.push({ inside, line: [[x, y(k - 1)], [x, y(k + 1)]] });
      }
    });
  });

  // A point is marked if it ends a line of the other kind, or stands alone.
  const isMarked = ({ inside, x, y, differs }) => {
    const touching = strokes.filter(({ line }) =>
      [line[0], line.at(-1)].some((end) => end && Math.hypot(end[0] - x, end[1] - y) < 2 * REGION.probe));
    return touching.length ? touching.some((stroke) => stroke.inside !== inside) : differs;
  };
  const kind = (inside) => (inside ? "closed" : "open");
  return {
    picture: framed(frame, region.x, region.y, svg("g.colour3",
      svg("path.area", { d: areas.join("") }),
      strokes.map(({ inside, line }) => line.length > 1 && svg(`path.border.${kind(inside)}`, { d: pathThrough(line) })),
      svg("g.bar", dots.filter(isMarked).map(({ inside, x, y }) => svg(`circle.end.${kind(inside)}`, { cx: x, cy: y, r: 4 }))))),
    whole,
  };
}
