// What the views need to know about a cell.

const COLOURS = 8;

/** A cell's lower end, sample and upper end as positions on its line: ±Infinity, or null if not located. */
function ranksOf(cell) {
  const [lower, sample, upper] = cell.owner.line?.cells[cell.index] ?? [null, null, null];
  return [cell.section || cell.lower ? lower : -Infinity, sample, cell.section || cell.upper ? upper : Infinity];
}

/** The same three as points. */
const pointsOf = (cell) =>
  ranksOf(cell).map((rank) => {
    if (Math.abs(rank) === Infinity) return { near: rank, decimal: rank < 0 ? "−∞" : "∞" };
    return rank === null ? null : cell.owner.line.points[rank];
  });

const holdsEnds = (cell) => Boolean(cell.section || cell.closed);

function intervalText(cell) {
  if (isCase(cell)) return `${cell.owner.kind === "split" ? "if" : "with"} ${literalText(cell.assumes, 1)}`;
  const [lower, sample, upper] = pointsOf(cell);
  if (cell.section) return equalsText(cell.owner.variable, sample);
  const end = (point) => (point ? pointText(point) : "?");
  const [left, right] = [cell.closed && cell.lower ? "[" : "(", cell.closed && cell.upper ? "]" : ")"];
  return `${variableText(cell.owner.variable)} ∈ ${left}${end(lower)}, ${end(upper)}${right}`;
}

/** The cells that enclose a covering, the outermost first. */
function enclosing(covering) {
  const cells = [];
  for (let cell = covering.parent; cell; cell = cell.owner.parent) cells.push(cell);
  return cells.reverse();
}

/** Those of them that lie on a line. */
const pathTo = (covering) => enclosing(covering).filter((cell) => !isCase(cell));

/** The last few of many. */
const tail = (items, most, text, separator) =>
  (items.length > most ? "…" + separator : "") + items.slice(-most).map(text).join(separator);

/** The position as the checker names it, such as 2.1. */
const pathText = (cell, most) =>
  tail([...enclosing(cell.owner), cell].filter((each) => each.owner.kind !== "open"), most, (each) => each.index + 1, ".");

const samplesText = (cells, most) =>
  tail(cells, most, (cell) => equalsText(cell.owner.variable, pointsOf(cell)[1]), ", ");

/** The constraints that a leaf claims to be false on all of its cell. */
function evaluatedBy(cell) {
  if (cell.covering) return [];
  if (cell.constraint !== undefined) return [cell.constraint];
  const step = cell.owner.step;
  step.literals ??= new Set(step.clause);
  step.evaluated ??= new Map();
  if (!step.evaluated.has(cell.clause)) {
    step.evaluated.set(cell.clause, (steps.get(cell.clause)?.clause ?? []).filter((each) => !step.literals.has(each)));
  }
  if (!step.size.cases) return step.evaluated.get(cell.clause);
  const denied = new Set([...enclosing(cell.owner), cell].map((each) => -each.assumes));
  return (cell.evaluated ??= step.evaluated.get(cell.clause).filter((each) => !denied.has(each)));
}

/** The weak constraints under a cell that stand in the way of closing it: W in the proof rules. */
function obstaclesTo(cell) {
  const fixed = new Set(pathTo(cell.owner).map((outer) => outer.owner.variable));
  const leaves = cell.covering ? [...coveringsUnder(cell.covering)].flatMap((covering) => covering.cells) : [cell];
  return [...new Set([...new Set(leaves.map(evaluatedBy))].flat())].filter(
    (literal) => isWeak(literal) && variablesOf(polynomialOf(literal)).some((variable) => !fixed.has(variable)));
}

/** Within a step, leaves with the same reason share a colour. Cells with a covering have one of their own. */
function colourOf(cell) {
  if (cell.covering) return "inner";
  const colours = (cell.owner.step.colours ??= new Map());
  const reason = String(evaluatedBy(cell));
  if (!colours.has(reason)) colours.set(reason, "colour" + (colours.size % COLOURS));
  return colours.get(reason);
}

function reasonText(cell) {
  if (!cell.covering) return evaluatedBy(cell).length ? clauseText(evaluatedBy(cell)) : `step ${cell.clause}`;
  const { kind, variable, cells, of } = cell.covering;
  if (kind === "split") return `by cases on ${operandText(cells[0].assumes, 0)}`;
  if (kind === "open") return `no witness of ${operandText(of, 0)} is left`;
  return kind === "choose" ? `a choice of ${variableText(variable)} refutes it` : `no ${variableText(variable)} is left`;
}
