// The objectives of a query: what the checker established of each, and the certificate's evidence for that.

const RESULTS = {
  attained: "attained", approached: "approached, not attained", unbounded: "unbounded", between: "enclosed",
};

/** `verified` has the checker's phrases, if it got so far. */
function optimaView(optima, verified) {
  return [
    html("h3", "Objectives"),
    verified && html("p.optima-verdict", "The checker verified: ", visible(verified), "."),
    html("div.optima", table(["Objective", "Result", "Value", "Evidence"], optima.map((optimum, i) => ({ ...optimum, i })), (optimum) => [
      optimum.i + 1,
      RESULTS[optimum.result],
      optimum.value === undefined ? "" : math(polynomialText(optimum.value)),
      optimumEvidence(optimum).filter(Boolean).map((words) => html("div", words)),
    ])),
  ];
}

function optimumEvidence({ result, value, bound, model, refutation, path, limit }) {
  const beyond = result === "between" ? ["is better than ", math(polynomialText(bound))]
    : result === "approached" ? "is as good" : "is better";
  const goal = result === "approached" ? "come arbitrarily close" : "get better without bound";
  return [
    value !== undefined && result !== "approached" && (model ? ["This solution is as good: ", valuesText(model, [])] : "The model is as good."),
    refutation !== undefined && ["By ", stepLink(refutation), ", no solution ", beyond, "."],
    path && [`These solutions ${goal} as t → ∞: `, valuesText(path.model, path.moves)],
    limit && ["By ", stepLink(limit.refutation), `, solutions ${goal}.`],
  ];
}

/** A model's values in one line, each with its moves along a path. */
function valuesText(model, moves) {
  const movesOf = (variable) => moves.filter((move) => move.variable === variable)
    .map(({ coefficient, power }) => ` ${coefficient.startsWith("-") ? "−" : "+"} ${coefficient.replace("-", "")}·t${superscript(power)}`).join("");
  const number = ({ value, polynomial }) => (value !== undefined ? signed(value) : `a root of ${polynomialText(polynomial)}`);
  const values = [
    ...model.reals.map((value) => `${variableText(value.variable)} = ${number(value)}${movesOf(value.variable)}`),
    ...model.true.map((id) => literalText(id)),
  ];
  const all = () => math(values.join(", "));
  return values.length > MAX_TERMS ? fold("", count(values.length, "value"), all) : all();
}
