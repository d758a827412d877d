// One level of a covering as intervals over a number line. Points are evenly spaced in their exact order, because
// roots often lie too close together for any scale.

const LINE = { width: 520, margin: 10, lane: 17 };

function numberLine(cells, onSelect) {
  const line = cells[0].owner.line;
  if (!line) return html("p.note", "The roots of this level took too much work to locate, or are ill-defined.");
  const ranks = [...new Set(cells.flatMap(ranksOf).filter(Number.isFinite))].sort((a, b) => a - b);
  const gap = (LINE.width - 2 * LINE.margin) / (ranks.length + 1);
  const x = (rank) =>
    LINE.margin + gap * (rank === -Infinity ? 0 : rank === Infinity ? ranks.length + 1 : ranks.indexOf(rank) + 1);

  const laneEnds = [];
  const bars = cells.filter((cell) => ranksOf(cell)[0] !== null && ranksOf(cell)[2] !== null).map((cell) => {
    const [from, , to] = ranksOf(cell).map(x);
    const free = laneEnds.findIndex((end) => end + 14 < from);
    const lane = free < 0 ? laneEnds.length : free;
    laneEnds[lane] = Math.max(from, to);
    return intervalBar(cell, x, 16 + lane * (LINE.lane + 6), onSelect);
  });

  const axis = 8 + Math.max(1, laneEnds.length) * (LINE.lane + 6);
  const bounds = new Set(cells.flatMap((cell) => [ranksOf(cell)[0], ranksOf(cell)[2]]));
  const rowEnds = [];
  const label = (rank) => {
    const text = pointText(line.points[rank]);
    const half = 3.6 * text.length + 4;
    const row = [0, 1, 2].find((each) => !(rowEnds[each] > x(rank) - half));
    if (row === undefined) return null;
    rowEnds[row] = x(rank) + half;
    return svg("text.tick", { x: x(rank), y: axis + 15 + 12 * row }, text);
  };
  const ticks = ranks.filter((rank) => bounds.has(rank)).map((rank) => [
    svg("line.guide", { x1: x(rank), x2: x(rank), y1: 8, y2: axis + 4 }),
    label(rank),
  ]);
  const height = axis + 8 + 12 * rowEnds.length;
  return svg("svg.line", { viewBox: `0 0 ${LINE.width} ${height}`, role: "img", "aria-label": "number line" },
    svg("line.axis", { x1: 0, x2: LINE.width, y1: axis, y2: axis }), ticks, bars);
}

function intervalBar(cell, x, y, onSelect) {
  const [lower, sample, upper] = ranksOf(cell);
  const end = (rank) => {
    const direction = Math.sign(rank);
    return Number.isFinite(rank)
      ? svg(`circle.end.${holdsEnds(cell) ? "closed" : "open"}`, { cx: x(rank), cy: y, r: 4.5 })
      : svg("path.arrow", { d: `M${x(rank)} ${y - 5}v10l${8 * direction} -5z` });
  };
  const middle = sample === null ? (x(lower) + x(upper)) / 2 : x(sample);
  cell.bar = svg(`g.bar.${colourOf(cell)}.${cell.fault ?? ""}`, { onclick: () => onSelect(cell) },
    svg("title", withoutMarks(intervalText(cell))),
    svg("line.halo", { x1: x(lower), x2: x(upper), y1: y, y2: y }),
    svg("line.span", { x1: x(lower), x2: x(upper), y1: y, y2: y }),
    sample !== null && !cell.section && svg("path.sample", { d: `M${middle} ${y - 4}l4 4l-4 4l-4 -4z` }),
    end(lower),
    !cell.section && end(upper),
    svg("text.number", { x: middle, y: y - 7 }, cell.index + 1));
  return cell.bar;
}
