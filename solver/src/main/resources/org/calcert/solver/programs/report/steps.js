// The steps of a proof in plain words.

const STEPS_PER_PAGE = 25;

const RULES = {
  input: { name: "given", body: inputWords },
  definition: { name: "definition", body: definitionWords },
  congruence: { name: "congruence", body: congruenceWords },
  resolution: { name: "resolution", body: resolutionWords },
  rewrite: { name: "rewrite", body: rewriteWords },
  combination: { name: "combination", body: combinationWords },
  rounded: { name: "rounded combination", body: (step) => combinationWords(step, true) },
  branch: { name: "branch", body: branchWords },
  generalize: { name: "generalize", body: generalizeWords },
  instance: { name: "instance", body: instanceWords },
  covering: { name: "covering", body: coveringWords },
};

/** A list of steps that can be narrowed to one rule. `reveal(step)` turns to a step, opens it and returns it. */
function stepsView(all) {
  const holder = html("div");
  const folds = new Map();
  const foldOf = (step) => folds.get(step) ?? folds.set(step, stepView(step)).get(step);
  let pages;
  const show = (rule) => {
    const shown = rule ? all.filter((step) => step.rule === rule) : all;
    pages = paged(shown.length, STEPS_PER_PAGE, (from, to) => shown.slice(from, to).map(foldOf));
    const filter = (target, label) =>
      html("button.filter", { "aria-pressed": rule === target, onclick: () => show(target) }, label);
    const filters = Object.entries(RULES).map(([key, { name }]) => {
      const size = all.filter((step) => step.rule === key).length;
      return size > 0 && filter(key, `${name} ${size.toLocaleString("en")}`);
    });
    replace(holder, all.length > 10 && html("div.filters", filter(null, "all"), filters), pages);
  };
  show(null);
  holder.reveal = (step) => {
    if (!all.includes(step)) return null;
    show(null);
    pages.turnTo(all.indexOf(step));
    return foldOf(step).unfold();
  };
  return holder;
}

function stepView(step) {
  const failed = isRejected(step);
  const summary = [
    html("span.step-id", `Step ${step.id}`),
    html("span.rule", RULES[step.rule].name),
    html("span.conclusion", step.clause.length ? math(clauseText(step.clause)) : html("strong", "Contradiction"),
      failed ? html("strong.mark", "✗ rejected") : !isChecked(step) && html("span.mark.quiet", "not confirmed")),
  ];
  return fold(`.step.${failed ? "failed" : ""}`, summary, () =>
    html("div.body",
      failed && !(step.covering && rejection.cells.length) && faultView(),
      step.query !== shownQuery && html("p.quiet", `First recorded for query ${step.query}.`),
      step.clause.length > MAX_ARGUMENTS && [html("p", "The conclusion is that one of these holds:"), literalList(step.clause)],
      RULES[step.rule].body(step)));
}

const citedList = (ids) =>
  list(ids, (id) => [stepLink(id), steps.has(id) && [": ", math(clauseText(steps.get(id).clause))]]);

function inputWords() {
  return html("p", "An assertion or assumption of the script, with its terms expanded. An answer may rest on it only " +
    "while the script has it in force. The proof of an optimum may also assume a better value.");
}

function definitionWords(step) {
  if (isTranscendental(step.of)) return html("p", "This is one of the facts that define ", math(variableText(step.of)), ".");
  const kind = definitions.get(step.of)?.kind;
  const isVariable = AUXILIARIES.has(kind);
  if (definitions.get(sortOf(step.of))?.constructors) {
    return html("p", math(variableText(step.of)), " belongs to an enumeration, so it is one of the constructors.");
  }
  const meaning = {
    and: "A conjunction holds exactly if all its parts do, and a disjunction if one does.",
    xor: "An exclusive or holds exactly if its two parts differ.",
    ite: "An if-then-else has the truth value of the branch that its condition selects.",
    choice: "An if-then-else has the value of the branch that its condition selects.",
    quotient: "A quotient times its denominator is its numerator, unless the denominator is zero.",
    sqrt: "A square root is not negative, and its square is its radicand, unless that is negative.",
    algebraic: "An algebraic number is a root of its polynomial, and lies between any two rationals that enclose it.",
    exists: "If the body of an existential formula holds for some values, so does the formula.",
  }[kind];
  if (!meaning) return html("p", "This follows from the meaning of ", math(literalText(step.of)), ".");
  const name = isVariable ? withoutMarks(variableText(step.of)) : `formula#${step.of}`;
  const text = isVariable ? expansion(step.of) : literalText(step.of, 1, 50);
  return html("p", meaning, " Here ", math(name), " stands for ", math(text), ".");
}

function congruenceWords(step) {
  const kindOf = (id) => definitions.get(id)?.kind;
  const [a, b] = step.of.map((id) => math(AUXILIARIES.has(kindOf(id)) || isCall(id) ? expansion(id) : missing(id)));
  if (isCall(step.of[0])) return html("p", "A function has one value at each point: if the arguments of ", a, " and ", b, " are equal, so are they.");
  return kindOf(step.of[0]) === "sqrt"
    ? html("p", "The square root is a function, also of negative numbers: if the radicands of ", a, " and ", b, " are equal, so are they.")
    : html("p", "Division is a function, also by zero: if the numerators and the denominators of ", a, " and ", b,
      " are equal, so are the quotients.");
}

function generalizeWords(step) {
  const variables = definitions.get(step.of)?.variables?.map(variableText).join(", ") ?? missing(step.of);
  return [
    html("p", "This step holds for all values of ", math(variables), ", which only one of its cases speaks of. So that " +
      "case may be replaced by ", math(literalText(-step.of)), ":"),
    citedList([step.premise]),
  ];
}

function instanceWords(step) {
  return [
    html("p", "This step holds for all values of its bound variables:"),
    citedList([step.premise]),
    html("p", "So it holds for these:"),
    list(step.substitution, ({ variable, polynomial }) => math(`${variableText(variable)} = ${polynomialText(polynomial)}`)),
  ];
}

function resolutionWords(step) {
  if (!step.hints.length) return html("p", "This is true by logic alone.");
  return [
    html("p", step.clause.length ? "Suppose that the conclusion is false. " : "",
      "Taken in order, each of these steps leaves at most one case open, until one leaves none:"),
    citedList(step.hints),
  ];
}

/** A coefficient times factors, without a needless 1. */
function productText(coefficient, factors) {
  const size = coefficient.includes("/") && factors.length ? `(${signed(coefficient)})` : signed(coefficient);
  return /^-?1$/.test(coefficient) && factors.length ? size.slice(0, -1) + factors.join("·") : [size, ...factors].join("·");
}

const equationText = ({ literal, coefficient = "1", multiplier }) =>
  productText(coefficient, [...(multiplier ? [factorText(multiplier)] : []), factorText(polynomialOf(literal))]);

const equationRow = (equation) => [math(equationText(equation)), "= 0", math(literalText(equation.literal))];

function rewriteWords(step) {
  const [from, to] = [step.from, step.to].map((id) => math(polynomialText(id)));
  return [
    html("p", "Where the equations below hold, ", from, " and ", to, " have the same sign, because the second is ",
      math(productText(step.scale, [factorText(step.from)])), step.equations.length ? " plus these terms:" : "."),
    step.equations.length > 0 && table(["Term", "Sign", "Since"], step.equations, equationRow),
  ];
}

/** Whether all variables of a polynomial are Int. A choice is if both its branches are integral. */
function isIntegral(id) {
  const isInt = (variable) => {
    const meaning = definitions.get(variable) ?? {};
    if (meaning.kind === "choice") return (meaning.integral ??= isIntegral(meaning.then) && isIntegral(meaning.else));
    if (meaning.kind === "apply") return definitions.get(meaning.function)?.result === "Int";
    return meaning.sort === "Int" || ["floor", "div", "mod"].includes(meaning.kind);
  };
  return termsOf(id)?.every(({ coefficient, powers }) => !coefficient.includes("/") && powers.every(([variable]) => isInt(variable)));
}

function branchWords(step) {
  return html("p", "The value of ", math(polynomialText(step.polynomial)), " is a whole number, so it is at most 0 or at least 1.");
}

function combinationWords(step, rounds = false) {
  const factor = (literal) => {
    const kind = definitions.get(Math.abs(literal))?.kind;
    const isNegated = kind === (literal > 0 ? "negative" : "positive");
    const text = factorText(polynomialOf(literal), kind === "zero" ? 2 : 1);
    const terms = termsOf(polynomialOf(literal));
    if (!isNegated) return text;
    return terms?.length <= MAX_TERMS ? `(${sumText(terms.map(negated))})` : `(−${text})`;
  };
  const isRounded = (literal) => rounds && definitions.get(Math.abs(literal))?.kind !== "zero" && isIntegral(polynomialOf(literal));
  const shown = (literal) => (isRounded(literal) ? "round" + factor(literal).replace(/^(?!\()(.*)$/, "($1)") : factor(literal));
  const summandRow = ({ coefficient, square, factors = [] }) => [
    math(productText(coefficient, [...(square ? [factorText(square, 2)] : []), ...factors.map(shown)])),
    square || factors.some((each) => isWeak(each) || isRounded(each)) ? "≥ 0" : "> 0",
    separated([...(square ? ["a square is not negative"] : []), ...factors.map((each) => math(literalText(each)))], "; "),
  ];
  return [
    html("p", "Suppose that the conclusion is false. Then these terms have the signs shown, so their sum is positive. " +
      "But multiplied out, the sum is 0."),
    rounds && html("p", "Here round(p) is for a p over Int: it takes away 1 if p is known to be positive, divides by the greatest " +
      "common divisor of the variables' coefficients, and rounds the constant down."),
    table(["Term", "Sign", "Since"], [...step.summands, ...(step.equations ?? [])],
      (term) => ("literal" in term ? equationRow(term) : summandRow(term))),
  ];
}

function coveringWords(step) {
  treeOf(step);
  // A certificate may record one clause in several steps.
  const byClause = new Map(citedBy(step).map((id) => [String(steps.get(id)?.clause ?? `none ${id}`), id]));
  const cited = [...byClause.values()].sort((a, b) => a - b);
  const links = separated(cited.slice(0, 8).map(stepLink), ", ");
  return [
    html("p", step.clause.length > 0 && "Suppose that the conclusion is false. ",
      `A tree of ${count(step.size.cells, "cell")}${step.size.cases ? ` and ${count(step.size.cases, "case")}` : ""} `,
      `in ${count(step.size.levels, "level")} `, isChecked(step) ? "shows" : "claims", " that every point violates ",
      step.clause.length > 0 && (cited.length ? "that supposition or " : "that supposition"),
      cited.length > 1 && "one of ", links, cited.length > 8 && ` and ${cited.length - 8} more`, "."),
    treeView(step),
  ];
}
