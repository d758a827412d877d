// A covering step as a tree that unfolds, beside the facts of the selected cell. Only what is open is ever built.

const CELLS_PER_PAGE = 16;

/** How many levels are open at first. A path to a deeper fault starts part of the way down. */
const OPEN_LEVELS = 5;

function treeView(step) {
  const tree = html("div.tree");
  const panel = html("div.cell-facts");
  const path = new Set(openingPath(treeOf(step)));
  let selected = [...path].findLast(isWorthShowing) ?? [...path].at(-1);

  const highlight = (cell, on) => [cell.row, cell.bar].forEach((node) => node?.classList.toggle("selected", on));
  const select = (cell) => {
    highlight(selected, false);
    selected = cell;
    highlight(cell, true);
    replace(panel, cellFacts(cell));
  };

  const cellView = (cell) => {
    const label = [
      html(`span.badge.${colourOf(cell)}`, cell.owner.kind === "open" ? "∃" : cell.index + 1),
      html("span.interval", math(intervalText(cell))),
      html("span.why", !cell.covering && "violates ", math(reasonText(cell)),
        cell.fault === "failed" && html("strong.mark", `✗ rule “${rejection.rule}”`)),
    ];
    const node = cell.covering ? fold("", label, () => coveringView(cell.covering)) : html("div", { tabindex: 0 }, label);
    cell.row = cell.covering ? node.firstChild : node;
    cell.row.classList.add("cell", ...(cell.fault ? [cell.fault] : []));
    cell.row.addEventListener("click", (event) => {
      // The first click on an open cell selects it, and only the second folds it.
      if (node.open && cell !== selected) event.preventDefault();
      select(cell);
    });
    if (!cell.covering) node.addEventListener("keydown", (event) => event.key === "Enter" && select(cell));
    return cell.covering && path.has(cell) ? node.unfold() : node;
  };

  const coveringView = (covering) =>
    html("div.covering",
      html("p.level", levelWords(covering)),
      covering.cells.length > 0 && paged(covering.cells.length, CELLS_PER_PAGE, (from, to) => {
        const cells = covering.cells.slice(from, to);
        const content = [hasLine(covering) && numberLine(cells, select), cells.map(cellView)];
        highlight(selected, true);
        return content;
      }, covering.cells.findIndex((cell) => path.has(cell))));

  const startAt = (cell) => {
    const cells = [...enclosing(cell.owner), cell].slice(-OPEN_LEVELS);
    const top = cells[0].owner;
    const climb = () => {
      path.delete(top.parent);
      startAt(top.parent);
    };
    replace(tree, top.parent && html("button.link", { onclick: climb }, `Up: ${count(top.level - 1, "level encloses", "levels enclose")} this one`),
      coveringView(top));
  };

  if (!selected) return coveringView(step.covering);
  startAt(selected);
  select(selected);
  return [html("div.explorer", tree, panel), html("p.key",
    "On a line, ● is an end that the cell holds, ○ one that it does not, and ◆ its sample; points are in exact order " +
    "but not to scale. Select a cell to read about it.")];
}

function levelWords(covering) {
  if (covering.kind === "split") return "Two cases";
  if (covering.kind === "open") return ["Take any witness of ", math(literalText(covering.of, 1))];
  const path = pathTo(covering);
  const over = path.length > 0 && [" over ", math(samplesText(path, 3))];
  const variable = math(variableText(covering.variable));
  return covering.kind === "choose" ? ["A chosen cell of ", variable, over]
    : ["The line of ", variable, over, `: ${count(covering.cells.length, "cell")}`];
}

/** The cells that are open at first: down to the fault, or else through large coverings near the middle. */
function openingPath(root) {
  const weight = (cell) =>
    cell.fault ? Infinity : (cell.covering?.cells.length ?? 0) - Math.abs(cell.index / cell.owner.cells.length - 0.499);
  const path = [];
  for (let covering = root; covering?.cells.length; covering = path.at(-1).covering) {
    const best = covering.cells.reduce((a, b) => (weight(b) > weight(a) ? b : a));
    if (path.length && !best.fault && (path.at(-1).fault || !best.covering || path.length === OPEN_LEVELS - 1)) break;
    path.push(best);
  }
  return path;
}

/** A cell that is the whole line, under a single cell, makes a blank picture. */
const isWorthShowing = (cell) =>
  cell.fault || (!isCase(cell) && (cell.owner.cells.length > 1 || cell.owner.kind || cell.covering?.cells.length > 1));
