// One cell in words: its bounds, sample, reason, closure and projection.

const stepLink = (id) =>
  steps.has(id) ? html("a.to-step", { href: `#query=${shownQuery}&step=${id}` }, `step ${id}`)
    : `step ${id} (not on this page)`;

const faultView = () =>
  html("p.fault", html("strong", `Rejected here by the rule “${rejection.rule}”: `), visible(rejection.message) + ".");

const literalList = (literals) => list(literals, (literal) => math(literalText(literal)), 10);

const fact = (name, ...text) => [html("dt", name), html("dd", text)];

function caseFacts(cell) {
  const path = pathTo(cell.owner);
  return [
    html("h4", cell.owner.kind === "split" ? `Case ${pathText(cell, 12)}` : "A witness",
      path.length > 0 && html("span.quiet", " over ", math(samplesText(path, 12)))),
    cell.fault === "failed" && faultView(),
    html("dl",
      cell.owner.kind === "open" && fact("Given", math(literalText(cell.owner.of)), ". Nothing so far speaks of its " +
        "variables, so they may be taken to be a witness."),
      fact("Assumed", math(literalText(cell.assumes))),
      fact("Reason", reasonView(cell))),
  ];
}

function cellFacts(cell) {
  if (isCase(cell)) return caseFacts(cell);
  const [lower, sample, upper] = pointsOf(cell);
  const above = pathTo(cell.owner);
  const entries = projectionOf(cell);
  const bound = (name, root, point) => fact(name, root ? rootView(root, point, cell, entries) : math(point.decimal));
  return [
    html("h4", `Cell ${pathText(cell, 12)}: `, math(intervalText(cell)),
      above.length > 0 && html("span.quiet", " over ", math(samplesText(above, 12)))),
    cell.fault === "failed" && faultView(),
    planeView(cell),
    html("dl",
      cell.owner.kind === "choose" && fact("Chosen", "Nothing so far speaks of ", math(variableText(cell.owner.variable)),
        ", so any value may be put for it, and one cell of counterexamples is enough."),
      fact("Reason", reasonView(cell)),
      cell.section ? bound("Point", cell.section, sample) : [
        bound("Lower bound", cell.lower, lower),
        bound("Upper bound", cell.upper, upper),
      ],
      fact("Sample", cell.section ? "The point itself." : math(sample ? pointInFull(sample) : signed(cell.sample))),
      fact(holdsEnds(cell) ? "Closed" : "Not closed", closureView(cell)),
      entries.length > 0 && fact("Projection", list(entries, entryView, 8))),
  ];
}

function reasonView(cell) {
  const claim = isChecked(cell.owner.step) ? "" : "The certificate claims: ";
  const { kind, variable, of, cells } = cell.covering ?? {};
  if (kind === "split") return [claim, "There is a contradiction both if ", math(literalText(cells[0].assumes)), " holds and if it does not."];
  if (kind === "open") return [claim, "Any witness of ", math(literalText(of)), " gives a contradiction."];
  if (kind === "choose") return [claim, "Over each point here, some value of ", math(variableText(variable)), " gives a contradiction."];
  if (cell.covering) {
    return [claim, "At the sample, ", count(cell.covering.cells.length, "cell rules", "cells rule"), " out every value of ",
      math(variableText(cell.covering.variable)), cell.section || isCase(cell) ? "." : ", and that stays so on the whole interval."];
  }
  const literals = evaluatedBy(cell);
  const source = cell.clause === undefined ? (cell.owner.step.size.cases ? "This step or a case assumes" : "This step assumes") : ["By ", stepLink(cell.clause), ","];
  if (literals.length === 0) return [claim, "What ", stepLink(cell.clause), " says already ",
    cell.owner.step.size.cases ? "contradicts what is assumed here." : "gives this step's conclusion."];
  if (literals.length === 1) return [claim, source, " ", math(literalText(literals[0])), ". That is false on the whole cell."];
  return [claim, source, " one of these holds, but each is false on the whole cell:", literalList(literals)];
}

function rootView(root, point, cell, entries) {
  const gives = ({ entry }) => entry.factors.some(([factor]) => proportional(factor, root.polynomial));
  const isEvaluated = evaluatedBy(cell).some((literal) => proportional(polynomialOf(literal), root.polynomial));
  const source = entries.find(gives);
  return [
    point ? math(pointInFull(point)) : "Not located",
    `: the ${ordinal(root.index)} real root of `, math(polynomialText(root.polynomial)),
    isEvaluated ? html("span.quiet", ", from the constraint")
      : source && html("span.quiet", `, from the ${source.entry.origin}`),
  ];
}

function closureView(cell) {
  if (cell.section) return "It is a single point.";
  if (!cell.lower && !cell.upper) return "It has no finite end, so this makes no difference.";
  const chooses = [cell.owner, ...(cell.covering ? coveringsUnder(cell.covering) : [])].some((each) => each.kind === "choose");
  if (chooses) return cell.closed ? "The certificate closes it, although it rests on a chosen cell." : "It rests on a chosen cell, which need not exist at an end.";
  const weak = obstaclesTo(cell);
  const claim = isChecked(cell.owner.step) ? "" : "The certificate claims: ";
  if (cell.closed && cell.slack) {
    const direction = cell.slack.map(({ variable, value }) => `${variableText(variable)}: ${signed(value)}`).join(", ");
    return [claim, "By slack. A small move in the direction ", math(`d = (${direction})`), " keeps ",
      math(variableText(cell.owner.variable)), " and makes every weak constraint here strict, so a solution at an end " +
      "would give solutions inside the cell.", weak.length > 0 && [" The weak constraints:", literalList(weak)]];
  } else if (cell.closed && weak.length) {
    return ["The certificate closes it without a slack direction, although it rests on weak constraints:", literalList(weak)];
  } else if (cell.closed) {
    return [claim, "By strictness. No weak constraint on this or a later variable is used, so a solution at an end " +
      "would give solutions inside the cell."];
  } else if (weak.length === 0) {
    return "Strictness would allow closing it, but the certificate does not claim that.";
  }
  return [`It rests on ${weak.length === 1 ? "a weak constraint" : "weak constraints"}, which may hold at an end, and `,
    weak.some(isEquation) ? "slack does not apply to an equation:" : "no slack direction is given:", literalList(weak)];
}

/**
 * The projection entries whose factors reach a cell: those that factor a leaf's constraints, or else those of the
 * covering directly under the cell and of deeper ones that skip the levels between.
 */
function projectionOf(cell) {
  const found = new Map();
  const add = (entry, { variable }) =>
    found.set(String([entry.origin, variable, entry.of, entry.degree, entry.by]), { entry, variable });
  // The leaves of its own cases are factored in its own covering.
  const leaves = [cell];
  for (const each of leaves) leaves.push(...(each.covering && !hasLine(each.covering) ? each.covering.cells : []));
  const polynomials = leaves.flatMap(evaluatedBy).map(polynomialOf);
  for (const entry of cell.owner.projection) {
    if (entry.origin === "constraint" && polynomials.some((p) => proportional(p, entry.of[0]))) add(entry, cell.owner);
  }
  if (!cell.covering) return [...found.values()];
  const known = new Set([cell, ...pathTo(cell.owner)].map((each) => each.owner.variable));
  const reaches = ([factor]) => variablesOf(factor).every((variable) => known.has(variable));
  for (const covering of coveringsUnder(cell.covering)) {
    for (const entry of covering.projection) {
      if (leaves.includes(covering.parent) || entry.factors.some(reaches)) add(entry, covering);
    }
  }
  return [...found.values()];
}

function entryView({ entry, variable }) {
  const [p, q] = entry.of.map((id) => math(polynomialText(id)));
  const x = variableText(variable);
  const origin = {
    constraint: () => ["the factors of the constraint's polynomial ", p],
    coefficient: () => ["the coefficient of ", math(x + superscript(entry.degree)), " in ", p],
    discriminant: () => ["the discriminant in ", math(x), " of ", p],
    resultant: () => ["the resultant in ", math(x), " of ", p, " and ", q],
    derivative: () => ["the derivative by ", math(entry.by.map(variableText).join(", ")), " of ", p],
  }[entry.origin]();
  const isBare = entry.factors.length === 1 && entry.factors[0][1] === 1;
  const product = isBare ? polynomialText(entry.factors[0][0])
    : entry.factors.map(([factor, exponent]) => factorText(factor, exponent)).join("·");
  return [product ? math(product) : "A constant", html("div.quiet", origin)];
}
