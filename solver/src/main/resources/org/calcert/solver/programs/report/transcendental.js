// Transcendental functions: their steps in words, each function drawn with the bound that a step gives it, and inexact models.

const GRAPH = { width: 480, height: 240, left: 52, bottom: 22, samples: 160, ticks: 200, work: 2e6, depth: 100 };

const FUNCTIONS = {
  pi: () => Math.PI, exp: Math.exp, log: Math.log, sin: Math.sin, cos: Math.cos,
  arcsin: Math.asin, arccos: Math.acos, arctan: Math.atan, arctan2: Math.atan2, pow: Math.pow,
};

const isTranscendental = (id) => Object.hasOwn(FUNCTIONS, definitions.get(id)?.kind);

const LAWS = {
  addition: "By the addition law, the function at a sum is a polynomial in the functions at its parts.",
  reflection: "The cosine is an even function, and the sine and its kin are odd ones.",
  period: "Sine and cosine repeat after each whole turn of 2π.",
  monotone: "The function is strictly monotone where both arguments lie.",
  taylor: "By Taylor's theorem, the function lies on one side of a polynomial.",
  power: "A power with the exponent m/n is an n-th root of the m-th power.",
};

RULES.law = { name: "law", body: (step) => [html("p", LAWS[step.law]), graphView(step)] };
RULES.box = { name: "box", body: boxWords };

function boxWords(step) {
  const leaves = step.tree.filter((node) => node.sum && !node.faces).length;
  const faces = step.tree.filter((node) => node.faces).length;
  return [
    html("p", "Suppose that the conclusion is false. Its bounds then confine the variables to a box, which is ",
      leaves > 1 ? `cut into ${count(leaves, "part")}. On each, ` : "taken whole. On it, ",
      `interval arithmetic at ${step.precision ?? 53} bits ${isChecked(step) ? "shows" : "claims"} that a sum of the supposed constraints is violated.`,
      faces > 0 && ` On ${count(faces, "part")} that sum is monotone, so that only the faces where it is greatest are looked at.`),
    step.solved?.length > 0 && [html("p", "These variables are replaced by their values:"), solvedList(step.solved)],
    graphView(step),
  ];
}

const solvedList = (solved) =>
  list(solved, ({ variable, polynomial }) => math(`${variableText(variable)} = ${polynomialText(polynomial)}`));

/** A rational as a double, however many digits it has. */
function nearly(rational) {
  const [top, bottom = "1"] = rational.split("/");
  const [a, b] = [top, bottom].map((digits) => Math.max(0, digits.length - 20));
  return (Number(top.slice(0, top.length - a)) / Number(bottom.slice(0, bottom.length - b))) * 10 ** (a - b);
}

/** The polynomials that a variable is a function of, and that function; null if the page cannot compute it. */
function computation(id) {
  const { kind, args, numerator, denominator, radicand } = definitions.get(id) ?? {};
  if (kind === "quotient") return [[numerator, denominator], (a, b) => a / b];
  if (kind === "sqrt") return [[radicand], Math.sqrt];
  return isTranscendental(id) ? [args ?? [], FUNCTIONS[kind]] : null;
}

/** The variables under some polynomials that are not computed from others. */
function inputsOf(polynomials) {
  const all = new Set(polynomials.flatMap(variablesOf));
  for (const variable of all) computation(variable)?.[0].flatMap(variablesOf).forEach((each) => all.add(each));
  return [...all].filter((variable) => !computation(variable));
}

/** In floating point, given the values of the inputs. NaN once the budget is spent, or where definitions form a cycle. */
function floatValue(polynomial, values, budget, depth = 0) {
  const terms = termsOf(polynomial);
  if (!terms || (budget.left -= terms.length + 1) < 0 || depth > GRAPH.depth) return NaN;
  const valueOf = (variable) => {
    if (!values.has(variable)) {
      const [args, apply] = computation(variable) ?? [[], () => NaN];
      values.set(variable, apply(...args.map((arg) => floatValue(arg, values, budget, depth + 1))));
    }
    return values.get(variable);
  };
  return terms.reduce((sum, term) =>
    sum + term.powers.reduce((product, [variable, exponent]) => product * valueOf(variable) ** exponent, nearly(term.coefficient)), 0);
}

/** The ends that a clause's negation gives a variable. */
function endsOf(x, clause) {
  const ends = [-Infinity, Infinity];
  for (const literal of clause) {
    const [slope, constant, more] = termsOf(polynomialOf(literal)) ?? [];
    const { kind } = definitions.get(Math.abs(literal)) ?? {};
    if (slope?.degree !== 1 || slope.powers[0][0] !== x || constant?.degree || more || kind === "zero") continue;
    const level = constant ? -nearly(constant.coefficient) / nearly(slope.coefficient) : 0;
    if (((kind === "positive") === (literal < 0)) !== isNegative(slope)) ends[0] = Math.max(ends[0], level);
    else ends[1] = Math.min(ends[1], level);
  }
  const [lower, upper] = ends;
  return [isFinite(lower) ? lower : Math.min(-4, upper - 4), isFinite(upper) ? upper : Math.max(4, lower + 4)];
}

/** For a clause in one variable that bounds a function of it: the graphs of the function and of the bound. Else null. */
function graphView(step) {
  const polynomials = step.clause.map(polynomialOf).filter((id) => id !== undefined);
  const [x, another] = inputsOf(polynomials);
  const isBounded = (polynomial) => (variable) => isTranscendental(variable) && inputsOf(computation(variable)[0]).length > 0 &&
    termsOf(polynomial).every((term) => term.powers.every(([each, exponent]) => each !== variable || exponent === 1));
  const polynomial = polynomials.findLast((each) => variablesOf(each).some(isBounded(each)));
  if (x === undefined || another !== undefined || polynomial === undefined) return null;
  const f = variablesOf(polynomial).findLast(isBounded(polynomial));
  const [from, to] = endsOf(x, step.clause);
  const budget = { left: GRAPH.work };
  const points = Array.from({ length: GRAPH.samples + 1 }, (_, i) => {
    const at = from + ((to - from) * i) / GRAPH.samples;
    const [zero, one] = [0, 1].map((value) => floatValue(polynomial, new Map([[x, at], [f, value]]), budget));
    const values = new Map([[x, at]]);
    floatValue(polynomial, values, budget);
    return { at, function: values.get(f), bound: zero / (zero - one) };
  });
  const cuts = (step.tree ?? []).filter((node) => node.split === x).slice(0, GRAPH.ticks).map((node) => nearly(node.at));
  const picture = from < to && graphPicture(points, cuts);
  return picture && html("figure.plane.graph", picture,
    html("figcaption", math(variableText(f)), " (solid) and the bound that this step gives it (dashed), over ", math(variableText(x)),
      cuts.length ? ". The ticks are where the box is cut." : "."));
}

function graphPicture(points, cuts) {
  const { width, height, left, bottom } = GRAPH;
  const heightsOf = (key) => points.map((point) => point[key]).filter(Number.isFinite);
  const own = heightsOf("function");
  if (!own.length) return null;
  // A bound that runs away is cut off, so that the function keeps a third of the picture.
  const span = Math.max(...own) - Math.min(...own) || 1;
  const low = Math.max(Math.min(...own, ...heightsOf("bound")), Math.min(...own) - span) - span / 20;
  const high = Math.min(Math.max(...own, ...heightsOf("bound")), Math.max(...own) + span) + span / 20;
  const [from, to] = [points[0].at, points.at(-1).at];
  const px = (at) => left + ((at - from) / (to - from)) * (width - left - 4);
  const py = (y) => 4 + ((high - y) / (high - low)) * (height - bottom - 4);
  const isShown = (y) => low <= y && y <= high;
  const curve = (key) => svg(`path.curve.${key}`, {
    d: points.map((point, i) => (isShown(point[key])
      ? `${isShown(points[i - 1]?.[key]) ? "L" : "M"}${px(point.at).toFixed(1)} ${py(point[key]).toFixed(1)}` : "")).join(""),
  });
  const label = (x, y, anchor, value) => svg(`text.tick.${anchor === "end" ? "beside" : "inside"}`, { x, y }, signed(Number(value.toPrecision(4))));
  return svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "A function and its bound" },
    svg("path.frame", { d: `M${left} 4V${height - bottom}H${width - 4}${cuts.map((at) => `M${px(at).toFixed(1)} ${height - bottom}v-6`).join("")}` }),
    curve("function"), curve("bound"),
    label(left - 4, 14, "end", high), label(left - 4, height - bottom, "end", low),
    label(left, height - 6, "start", from), label(width - 4, height - 6, "end", to));
}

/** The values of a model that are not known exactly. */
function inexactView({ box = [], equations = [], solved = [], outside = [] }) {
  const middle = ({ lower, upper }) => signed(Number(((nearly(lower) + nearly(upper)) / 2).toPrecision(10)));
  return [
    box.length > 0 && [
      html("p", "The following are known only to lie in intervals, in which the checker proves a common zero of these polynomials:"),
      list(equations, (id) => math(polynomialText(id))),
      html("div.model", table(["Variable", "About", "From", "To"], box,
        (each) => [math(variableText(each.variable)), `≈ ${middle(each)}`, math(signed(each.lower)), math(signed(each.upper))])),
    ],
    solved.length > 0 && [html("p", "These follow from the others:"), solvedList(solved)],
    outside.length > 0 && [
      html("p", "Outside their domains, the functions have these values:"),
      list(outside, ({ variable, value }) => math(`${variableText(variable)} = ${signed(value)}`)),
    ],
  ];
}
