// The embedded certificate, indexed. It may be a rejected one: any reference may dangle, repeat or form a cycle.

const data = JSON.parse(document.getElementById("data").textContent);
const queries = JSON.parse(document.getElementById("certificate").textContent).queries;
const findings = data.findings;
const rejection = findings.rejection;
const definitions = new Map();
const steps = new Map();

/** The number of each bound variable's index, from 1 in the order of their definitions. */
const boundNumbers = new Map();

queries.forEach((query, i) => {
  const lines = data.numbers[i].lines.values();
  for (const definition of query.definitions ?? []) {
    if (!definitions.has(definition.id)) definitions.set(definition.id, definition);
    if (definition.kind === "bound" && !boundNumbers.has(definition.index)) boundNumbers.set(definition.index, boundNumbers.size + 1);
  }
  const parts = (query.steps ?? []).filter((each) => each.part).map((each) => each.cell ?? each.entry ?? each.summand ?? each.equation);
  query.steps = query.steps?.filter((each) => !each.part);
  for (const step of query.steps ?? []) {
    spellOut(step, (part) => (typeof part === "number" ? parts[part - 1] : part));
    step.query = i + 1;
    if (step.covering) step.lines = lines.next().value;
    if (!steps.has(step.id)) steps.set(step.id, step);
  }
});
for (const definition of data.derived.definitions) definitions.set(definition.id, definition);

/**
 * Undoes the short forms of version 2, and gives every reason that is no leaf one shape: a `covering` with `cells`.
 * Its `kind` is "choose", "split" or "open" if it is none in the certificate. A cell of the last two is a case, which
 * has no extent and `assumes` a literal.
 */
function spellOut(step, resolve) {
  step.summands &&= step.summands.map(resolve);
  step.equations &&= step.equations.map(resolve);
  step.clause ??= [...new Set([...step.summands.flatMap((summand) => summand.factors ?? []),
    ...(step.equations ?? []).map((equation) => equation.literal)])].map((literal) => -literal);
  for (const open = [step]; open.length; ) {
    const holder = open.pop();
    const { split, choose, covering = choose } = holder;
    if (covering) {
      const cells = covering.cells.map((cell) => ({ ...resolve(cell) }));
      holder.covering = { ...covering, kind: choose && "choose", projection: covering.projection.map(resolve), cells };
    } else if (split) {
      const cells = [{ ...split.then, assumes: split.literal }, { ...split.else, assumes: -split.literal }];
      holder.covering = { kind: "split", projection: [], cells };
    } else if (holder.open) {
      const cells = [{ ...holder.open.reason, assumes: definitions.get(holder.open.of)?.body ?? 0 }];
      holder.covering = { kind: "open", of: holder.open.of, projection: [], cells };
    }
    holder.covering?.cells.forEach((cell) => open.push(cell));
  }
}

const isCase = (cell) => cell.assumes !== undefined;

const hasLine = (covering) => covering.variable !== undefined;

/** The coverings of a tree in preorder. They nest too deeply for recursion. */
function* coveringsUnder(root) {
  const open = [root];
  while (open.length) {
    const covering = open.pop();
    yield covering;
    for (let i = covering.cells.length - 1; i >= 0; i--) {
      if (covering.cells[i].covering) open.push(covering.cells[i].covering);
    }
  }
}

/** A step's covering, once each covering knows its line, level and parent cell, and each cell its place. */
function treeOf(step) {
  if (!step.size) {
    step.size = { cells: 0, cases: 0, levels: 0 };
    const lines = step.lines.values();
    for (const covering of coveringsUnder(step.covering)) {
      covering.step = step;
      covering.line = hasLine(covering) ? lines.next().value : null;
      covering.level = (covering.parent?.owner.level ?? 0) + 1;
      covering.cells.forEach((cell, index) => {
        Object.assign(cell, { owner: covering, index });
        if (cell.covering) cell.covering.parent = cell;
      });
      step.size[hasLine(covering) ? "cells" : "cases"] += covering.cells.length;
      step.size.levels = Math.max(step.size.levels, covering.level);
    }
    if (isRejected(step)) markFault(step.covering);
  }
  return step.covering;
}

const isRejected = (step) => rejection?.step === step.id && step.query <= rejection.query;

/** The checker gives no number to the one case of an opened formula. */
function markFault(root) {
  let covering = root;
  rejection.cells.forEach((position, i) => {
    for (; covering?.kind === "open"; covering = covering.cells[0].covering) covering.cells[0].fault = "above-failed";
    const cell = covering?.cells[position - 1];
    if (cell) cell.fault = i === rejection.cells.length - 1 ? "failed" : "above-failed";
    covering = cell?.covering;
  });
}

/** Whether the checker is known to have passed the step. It stops at the first fault or limit. */
function isChecked(step) {
  if (step.query !== rejection?.query) return step.query <= findings.verdicts.length;
  const own = queries[step.query - 1].steps;
  return own.indexOf(step) < own.findIndex(isRejected);
}

function citedBy(step) {
  if (!step.covering) return step.hints ?? (step.premise === undefined ? [] : [step.premise]);
  const cited = [...coveringsUnder(step.covering)].flatMap((covering) => covering.cells.map((cell) => cell.clause));
  return [...new Set(cited)].filter((id) => id !== undefined).sort((a, b) => a - b);
}

/** The given steps and all that they rest on, the last first. */
function supportOf(roots) {
  const found = new Set(roots.filter(Boolean));
  for (const step of found) {
    for (const id of citedBy(step)) {
      if (steps.has(id)) found.add(steps.get(id));
    }
  }
  return [...found].sort((a, b) => b.id - a.id);
}

/** A polynomial's terms as coefficient text and [variable, exponent] pairs, by descending degree. */
function termsOf(id) {
  const definition = definitions.get(id);
  if (!definition?.terms) return null;
  definition.sorted ??= definition.terms.map(([coefficient, ...flat]) => {
    const powers = [];
    for (let i = 0; i < flat.length; i += 2) powers.push([flat[i], flat[i + 1]]);
    powers.sort((a, b) => byName(a[0], b[0]));
    return { coefficient, powers, degree: powers.reduce((sum, power) => sum + power[1], 0) };
  }).sort((a, b) => b.degree - a.degree || lexicographic(a.powers, b.powers));
  return definition.sorted;
}

/** Shorter names come first, so that x9 stands before x10. */
function byName(v, w) {
  const [a, b] = [v, w].map((variable) => definitions.get(variable)?.name ?? "");
  return a.length - b.length || (a > b) - (a < b) || v - w;
}

function lexicographic(a, b) {
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const order = byName(a[i][0], b[i][0]) || b[i][1] - a[i][1];
    if (order) return order;
  }
  return 0;
}

function variablesOf(id) {
  const terms = termsOf(id);
  if (!terms) return [];
  return (terms.variables ??= [...new Set(terms.flatMap((term) => term.powers.map((power) => power[0])))]);
}

/** Whether two polynomials differ only by a constant factor, and so count as the same in a covering. */
function proportional(p, q) {
  const [a, b] = [termsOf(p), termsOf(q)];
  if (p === q || !a || !b || a.length !== b.length) return p === q;
  const ratio = (i) => {
    const [[n, d = 1n], [m, e = 1n]] = [a[i], b[i]].map((term) => term.coefficient.split("/").map(BigInt));
    return [n * e, d * m];
  };
  if (a.some((term, i) => String(term.powers) !== String(b[i].powers))) return false;
  return a.every((_, i) => ratio(i)[0] * ratio(0)[1] === ratio(0)[0] * ratio(i)[1]);
}

/** The polynomial of a literal that is a constraint; otherwise undefined. */
const polynomialOf = (literal) => definitions.get(Math.abs(literal))?.polynomial;

const isEquation = (literal) => literal > 0 && definitions.get(literal)?.kind === "zero";

const isWeak = (literal) =>
  isEquation(literal) || ["positive", "negative"].includes(definitions.get(-literal)?.kind);
