// Two neighbouring levels of a covering as a picture of the plane: cells, curves and samples.

const PLANE = { width: 480, height: 330, left: 46, bottom: 24, narrowest: 20, cells: 24, curves: 60, work: 1e8 };

let planesDrawn = 0;

/** The picture for a cell: of its level and the next, or else of the level before and its own. Null in one variable. */
function planeView(cell) {
  const outer = lineOver(cell, cell) ? cell : pathTo(cell.owner).at(-1) ?? cell;
  const y = [outer, ...outer.owner.cells].map((each) => lineOver(each, cell)).find(Boolean)?.variable;
  if (y === undefined || !outer.owner.line) return null;
  const view = html("figure.plane");
  const draw = (zoomed) => replace(view, planePicture(outer, cell, y, zoomed, draw));
  const [lower, , upper] = pointsOf(outer);
  const { px } = frameOf(cellsAround(outer.owner, outer.index).flatMap(pointsOf), []);
  return draw(!outer.section && px(upper?.near) - px(lower?.near) < PLANE.narrowest);
}

/** The next covering with a line under a cell, past any cases: the one that holds the selected cell, or else the first. */
function lineOver(cell, selected) {
  if (pathTo(selected.owner).at(-1) === cell) return selected.owner;
  for (const covering of cell.covering ? coveringsUnder(cell.covering) : []) {
    if (hasLine(covering)) return covering;
  }
  return null;
}

/** At most PLANE.cells of a covering's cells, around the given position. */
function cellsAround(covering, index) {
  const from = Math.max(0, Math.min(index - PLANE.cells / 2, covering.cells.length - PLANE.cells));
  return covering.cells.slice(from, from + PLANE.cells);
}

function planePicture(outer, selected, y, zoomed, redraw) {
  const x = outer.owner.variable;
  const above = pathTo(outer.owner);
  const values = new Map(above.map((cell) => [cell.owner.variable, pointsOf(cell)[1]?.near]));
  const columns = cellsAround(outer.owner, outer.index).filter((cell) => pointsOf(cell).every(Boolean));
  const stackOf = (cell) => {
    const line = lineOver(cell, selected);
    return line?.variable === y ? cellsAround(line, selected.owner === line ? selected.index : 0) : [];
  };
  const inView = zoomed ? [outer] : columns;
  let work = PLANE.work;
  const giveUp = () => (scene.whole = false);
  const spend = (cost) => (work -= cost) > 0 || giveUp();
  const isShown = (covering) => !covering || covering.cells.length <= PLANE.cells;
  const scene = {
    frame: frameOf(inView.flatMap(pointsOf), inView.flatMap(stackOf).flatMap(pointsOf)),
    whole: columns.length === outer.owner.cells.length && columns.every((cell) => isShown(lineOver(cell, selected))),
    roots(polynomial) {
      const roots = spend(200 * (termsOf(polynomial)?.length ?? 0)) && rootsOver(polynomial, x, y, values, spend);
      return roots || giveUp() || (() => []);
    },
    giveUp,
    stackOf,
    selected,
  };
  const { frame } = scene;

  // The selected column is computed first, in case the budget runs out, and drawn last. The others are cut where they overlap.
  const front = columns.includes(outer) && columnView(outer, -Infinity, scene);
  const curves = curvesView([...stackOf(outer), ...columns.flatMap(stackOf)], y, scene);
  const back = columns.map((cell, i) =>
    cell !== outer && columnView(cell, i ? pointsOf(columns[i - 1])[2].near : -Infinity, scene));
  const leaves = [outer, ...columns].flatMap((cell) => (stackOf(cell).length ? stackOf(cell) : [cell]));
  const legend = [...new Map(leaves.map((cell) => [reasonText(cell), cell])).values()];
  return [
    framed(frame, x, y, svg("g.back", back), svg("g.front", front), curves,
      columns.map((cell) => samplesView(cell, cell === outer, scene)), front && edgesView(outer, y, frame)),
    html("figcaption",
      html("p", "The plane of ", math(variableText(x)), " and ", math(variableText(y)),
        above.length > 0 && [" over ", math(samplesText(above, 4))],
        `, with cell ${pathText(outer, 6)} in front. Dots are samples. `,
        !scene.whole && "Not all of it could be drawn. ",
        html("button.link", { onclick: () => redraw(!zoomed) }, zoomed ? "Show the cells around it" : "Zoom to the cell")),
      html("ul.legend", legend.slice(0, COLOURS).map((cell) =>
        html("li", html(`span.swatch.${colourOf(cell)}`), !cell.covering && "violates ", math(reasonText(cell)))))),
  ];
}

/** A picture with axes, cut to its frame. */
function framed(frame, x, y, ...content) {
  const clip = "plane" + planesDrawn++;
  const box = { width: frame.width, height: frame.height };
  return svg("svg", { viewBox: `${-PLANE.left} -6 ${PLANE.left + frame.width + 12} ${frame.height + PLANE.bottom + 6}`, role: "img" },
    svg("clipPath", { id: clip }, svg("rect", box)),
    svg("g", { "clip-path": `url(#${clip})` }, content),
    svg("rect.frame", box), axesView(frame, x, y));
}

/** The mapping between the plane and pixels that has room for the given points. */
function frameOf(xPoints, yPoints) {
  const range = (points) => {
    const finite = points.map((point) => point?.near).filter(Number.isFinite);
    const [low, high] = finite.length ? [Math.min(...finite), Math.max(...finite)] : [0, 0];
    const margin = high - low > 1e-12 * Math.abs(high) ? (high - low) * 0.16 : Math.max(1, Math.abs(high) / 2);
    return [low - margin, high + margin];
  };
  const [[x0, x1], [y0, y1]] = [range(xPoints), range(yPoints)];
  const { width, height } = PLANE;
  const clamp = (pixel, size) => Math.max(-20, Math.min(size + 20, pixel)) || 0;
  return {
    x0, x1, y0, y1, width, height,
    px: (x) => clamp(((x - x0) / (x1 - x0)) * width, width),
    py: (y) => clamp(((y1 - y) / (y1 - y0)) * height, height),
    toX: (px) => x0 + (px / width) * (x1 - x0),
  };
}

/** The cylinder over an outer cell, right of `start`, filled with its stack of cells. */
function columnView(cell, start, scene) {
  const { frame } = scene;
  const [lower, , upper] = pointsOf(cell);
  const [from, to] = [frame.px(cell.section ? lower.near : Math.max(start, lower.near)), frame.px(upper.near)];
  if (from > to + 1) return null;
  const isThin = to - from < 2;
  const [left, right] = isThin ? [from - 2, to + 2] : [from, to];
  const strip = (top, bottom) => `M${left} ${top}H${right}V${bottom}H${left}z`;
  const region = (each, d) =>
    svg(`path.region.${colourOf(each)}.${each.fault === "failed" ? "failed" : ""}.${each === scene.selected ? "selected" : ""}`,
      { d }, svg("title", `Cell ${pathText(each, 6)}`));
  const stack = scene.stackOf(cell);
  const whole = strip(-20, frame.height + 20);
  if (!stack.length) return [svg("path.blank", { d: whole }), region(cell, whole)];
  return [svg("path.blank", { d: whole }), stack.map((inner) => {
    if (!isThin) return region(inner, bandPath(inner, from, to, scene));
    const [bottom, , top] = pointsOf(inner);
    return bottom && top && region(inner, strip(frame.py(top.near), frame.py(bottom.near)));
  })];
}

/** The pixels of a bound between two columns, null where it is not found. It is the same root, by index, everywhere. */
function edgeOf(root, infinity, from, to, scene) {
  const { frame } = scene;
  const parts = 4 + Math.ceil(Math.min(60, (to - from) / 3));
  const roots = root && scene.roots(root.polynomial);
  return Array.from({ length: parts + 1 }, (_, k) => {
    const px = from + (to - from) * (0.5 - 0.49999 * Math.cos((Math.PI * k) / parts));
    const y = root ? roots(frame.toX(px))[root.index - 1] : infinity;
    return y === undefined ? null : [px, frame.py(y)];
  });
}

const pathThrough = (pixels) => "M" + pixels.map(([px, py]) => `${px.toFixed(1)} ${py.toFixed(1)}`).join("L");

/** The area between a cell's bounds. */
function bandPath(cell, from, to, scene) {
  const bottom = edgeOf(cell.section ?? cell.lower, -Infinity, from, to, scene);
  const top = edgeOf(cell.section ?? cell.upper, Infinity, from, to, scene);
  const known = [...bottom.keys()].filter((k) => bottom[k] && top[k]);
  const thickness = cell.section ? 2 : 0;
  const corners = (edge, shift) => known.map((k) => [edge[k][0], edge[k][1] + shift]);
  return known.length ? pathThrough([...corners(bottom, thickness), ...corners(top, -thickness).reverse()]) + "z" : "";
}

/** The zeros of the constraints that the cells violate, in their colours, and of the other bounds. */
function curvesView(cells, y, scene) {
  const curves = [];
  const add = (polynomial, colour) => {
    if (!variablesOf(polynomial).includes(y)) return;
    if (curves.length === PLANE.curves) scene.giveUp();
    else if (!curves.some((curve) => proportional(curve.polynomial, polynomial))) curves.push({ polynomial, colour });
  };
  for (const cell of cells) evaluatedBy(cell).forEach((literal) => add(polynomialOf(literal), colourOf(cell)));
  for (const cell of cells) {
    for (const root of [cell.section, cell.lower, cell.upper]) add(root?.polynomial, "inner");
  }
  return curves.reverse().map(({ polynomial, colour }) =>
    svg(`path.curve.${colour}`, { d: curvePath(scene.roots(polynomial), scene.frame) },
      svg("title", withoutMarks(polynomialText(polynomial)) + " = 0")));
}

function samplesView(cell, inFront, { frame, stackOf }) {
  const x = frame.px(pointsOf(cell)[1].near);
  const samples = stackOf(cell).map((inner) => pointsOf(inner)[1]).filter(Boolean);
  return svg(`g.samples.${inFront ? "front" : "back"}`,
    svg("line", { x1: x, x2: x, y1: 0, y2: frame.height }),
    samples.map((sample) => svg("circle", { cx: x, cy: frame.py(sample.near), r: inFront ? 3.5 : 2.5 })));
}

/** The walls of the front cylinder, solid if the cell holds them, and its slack direction if that shows in the plane. */
function edgesView(cell, y, frame) {
  const [lower, sample, upper] = pointsOf(cell).map((point) => frame.px(point.near));
  const walls = [lower, upper].map((x) =>
    svg(`line.wall.${holdsEnds(cell) ? "closed" : "open"}.${cell.fault === "failed" ? "failed" : ""}`,
      { x1: x, x2: x, y1: 0, y2: frame.height }));
  const rise = Math.sign(scientific(cell.slack?.find((part) => part.variable === y)?.value ?? "0")[0]);
  const x = (sample + upper) / 2;
  return [walls, rise !== 0 && [
    svg("path.direction", { d: `M${x} ${36 + 16 * rise}v${-32 * rise}m-5 ${8 * rise}l5 ${-8 * rise}l5 ${8 * rise}` }),
    svg("text.name", { x: x + 8, y: 42 }, "d"),
  ]];
}

function axesView(frame, x, y) {
  const ticks = (low, high) => {
    const unit = 10 ** Math.floor(Math.log10((high - low) / 3));
    const step = unit * [1, 2, 5, 10].find((factor) => (high - low) / (unit * factor) < 8);
    const first = Math.ceil(low / step);
    return Array.from({ length: 8 }, (_, k) => Number(((first + k) * step).toPrecision(13))).filter((t) => t < high);
  };
  const text = (t) => signed(Math.abs(t) >= 1e5 ? t.toExponential() : t);
  const name = (variable) => withoutMarks(variableText(variable));
  const xs = ticks(frame.x0, frame.x1);
  const stride = xs.some((t) => text(t).length > 8) ? 2 : 1;
  return [
    xs.filter((_, k) => k % stride === 0).map((t) => [
      svg("path.axis", { d: `M${frame.px(t)} ${frame.height}v4` }),
      svg("text.tick", { x: frame.px(t), y: frame.height + 17 }, text(t)),
    ]),
    ticks(frame.y0, frame.y1).map((t) => [
      svg("path.axis", { d: `M0 ${frame.py(t)}h-4` }),
      svg(`text.tick.${text(t).length > 6 ? "inside" : "beside"}`,
        { x: text(t).length > 6 ? 3 : -7, y: frame.py(t) + 4 }, text(t)),
    ]),
    svg("text.name.beside", { x: frame.width - 6, y: frame.height - 8 }, name(x)),
    svg("text.name", { x: 7, y: 17 }, name(y)),
  ];
}
