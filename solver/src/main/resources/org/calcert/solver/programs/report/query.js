// One query: its verdict, and the assertions and proof or the model behind it.

const OUTCOMES = {
  sat: { mark: "✓", word: "sat", title: "satisfiable, verified" },
  unsat: { mark: "✓", word: "unsat", title: "unsatisfiable, verified" },
  unanswered: { mark: "?", word: "unanswered", title: "unanswered" },
  rejected: { mark: "✗", word: "rejected", title: "rejected" },
  unchecked: { mark: "–", word: "not checked", title: "not checked" },
};

const SCRIPT_LINES_PER_PAGE = 60;

let shownQuery = 0;

const outcomeOf = (n) => (n === rejection?.query ? "rejected" : findings.verdicts[n - 1]?.outcome ?? "unchecked");

/** `reveal(step)` opens one of the query's steps and returns its element. */
function queryView(n) {
  shownQuery = n;
  const verdict = findings.verdicts[n - 1];
  const query = queries[n - 1];
  const outcome = outcomeOf(n);
  const failing = outcome === "rejected" ? [...(query?.steps ?? []), ...steps.values()].filter(isRejected) : [];
  const own = outcome === "unsat" ? [] : query?.steps ?? [];
  const claimed = (query?.model?.claims ?? []).map((claim) => steps.get(claim.step)).filter(Boolean);
  const support = supportOf([steps.get(query?.refutation), ...claimed, ...own, ...failing]);
  const proof = stepsView(support);
  const view = html("section.query",
    html("h2", `Query ${n}`, verdict && `, line ${verdict.line}`, ": ", html(`span.outcome.${outcome}`, OUTCOMES[outcome].title)),
    verdict?.blocker ? blockerWords(verdict.blocker, query) : outcomeWords(outcome, query, failing.length > 0),
    outcome === "unsat" && coreView(verdict.core),
    query?.optima && optimaView(query.optima, verdict?.optima),
    query?.model && modelView(n),
    support.length > 0 && [
      html("h3", query.answer === "unsat" ? "Proof" : "Steps", html("span.quiet", ` ${count(support.length, "step")}, `,
        query.answer === "unsat" ? "from the conclusion back to what is given"
          : query.optima ? "which prove the optima and bounds" : claimed.length ? "which prove the claims" : "which this answer does not need")),
      proof,
    ],
    verdict && scriptView(verdict, outcome === "sat" || data.derived.results.length > 0));
  view.reveal = proof.reveal;
  const opening = support.slice(0, STEPS_PER_PAGE);
  if (failing.length || query?.answer === "unsat") {
    proof.reveal(failing[0] ?? opening.find((step) => step.covering) ?? opening.find((step) => step.summands) ?? opening[0]);
  }
  return view;
}

function blockerWords(blocker, query) {
  return html("p.note", "The checker cannot vouch for this query: ", visible(blocker), ".",
    ["sat", "unsat"].includes(query?.answer) && ` What follows is only the certificate's claim of “${query.answer}”.`);
}

function outcomeWords(outcome, query, isMarkedInStep) {
  if (outcome === "sat") return html("p", "The checker found every assertion in force at this point true under the model.");
  if (outcome === "unsat") {
    return !steps.has(query?.refutation) && html("p.note", "The proof was verified, but is too large for this page.");
  }
  if (outcome === "unanswered" && query?.answer === "sat") {
    return html("p", "The assertions can hold, but the certificate does not settle every objective.");
  }
  if (outcome === "unanswered") {
    return html("p", query ? "The certificate answers “unknown”" : "The certificate ends before this query",
      query?.reason && [": ", html("q", visible(query.reason))], ". Nothing is claimed.");
  }
  return [
    html("p", `The certificate answers “${query?.answer}”, `, outcome === "rejected" ? "but does not prove it."
      : "but the checker stopped before it had a verdict. What follows is only the certificate's claim."),
    outcome === "rejected" && !isMarkedInStep && faultView(),
  ];
}

function coreView(core) {
  if (!core) return html("p.note", "This page has no room for the assertions that the proof rests on.");
  if (!core.length) return html("p", "The proof rests on no assertion.");
  const used = core.map((position) => findings.assertions[position]);
  const hasNames = used.some((assertion) => assertion.name !== null);
  return [
    html("h3", "Assertions used", html("span.quiet", ` ${used.length === 1 ? "this cannot hold" : "these cannot hold together"}`)),
    html("div.core", table(["Line", ...(hasNames ? ["Name"] : []), "As written in the script"], used, (assertion) => [
      assertion.line,
      ...(hasNames ? [assertion.name !== null && html("code", visible(assertion.name))] : []),
      [html("pre", visible(assertion.text)), assertion.assumption && html("span.quiet", "assumed for this query")],
    ])),
  ];
}

/** The values and true constants of query n's model, by id. Each has the number of the query that listed it. */
function wholeModel(n) {
  const first = queries.slice(0, n).findLastIndex((query) => query.model && !query.model.changes);
  const [reals, trues] = [new Map(), new Map()];
  for (let i = Math.max(0, first); i < n; i++) {
    const model = queries[i].model;
    model?.reals.forEach((value, k) => reals.set(value.variable, { value, point: data.numbers[i].values[k], query: i + 1 }));
    model?.true.forEach((id) => trues.set(id, { id, query: i + 1 }));
    model?.false?.forEach((id) => trues.delete(id));
  }
  return { reals, trues };
}

function modelView(n) {
  const { changes, claims = [] } = queries[n - 1].model;
  const { reals, trues } = wholeModel(n);
  const since = (query) => (changes ? [query === n ? "this query" : html("a", { href: `#query=${query}` }, `query ${query}`)] : []);
  const real = (value, point) => {
    const where = value.lower === undefined ? `the ${ordinal(value.index)} real root`
      : `the root between ${signed(value.lower)} and ${signed(value.upper)}`;
    const member = value.value !== undefined && memberText(sortOf(value.variable), value.value);
    if (member) return [math(variableText(value.variable)), math(member), ""];
    const exact = value.value !== undefined ? math(signed(value.value))
      : [point?.exact && [math(point.exact), ", "], `${where} of `, math(polynomialText(value.polynomial))];
    return [math(variableText(value.variable)), exact, point ? math(point.decimal.replace("≈", "≈ ")) : "not located"];
  };
  const rows = [
    ...[...reals.values()].map(({ value, point, query }) => () => [...real(value, point), ...since(query)]),
    ...[...trues.values()].map(({ id, query }) => () => [math(literalText(id)), "true", "", ...since(query)]),
  ];
  return [
    html("h3", "Model"),
    rows.length > 0 ? html("div.model", table(["Variable", "Exact", "Decimal", ...(changes ? ["Set by"] : [])], rows, (row) => row()))
      : html("p", "It lists no values."),
    queries[n - 1].model.inexact && inexactView(queries[n - 1].model.inexact),
    (data.script.text.includes("Bool") || !data.script.whole) && html("p.quiet", "A Boolean constant that is not listed is false."),
    claims.length > 0 && [
      html("h3", "Claims", html("span.quiet", " the formulas that hold in it by a proof or a witness")),
      html("div.claims", table(["Formula", "Why"], claims, (claim) => claimRow(claim, reals))),
    ],
  ];
}

function claimRow(claim, reals) {
  const { witness, literal, step } = claim;
  if (witness === undefined && literal === undefined) return interpretationRow(claim);
  if (witness === undefined) return [math(literalText(literal)), ["By ", stepLink(step), ", whose other cases are false in the model"]];
  const values = (definitions.get(witness)?.variables ?? []).map((variable) => equalsText(variable, reals.get(variable)?.point));
  return [math(literalText(witness)), ["The witness ", math(values.join(", "))]];
}

/** The script, at the page that holds the query, with the lines marked on which the assertions used begin. */
function scriptView(verdict, open) {
  const lines = data.script.text.replace(/^\uFEFF/, "").trimEnd().split(/\r\n|\r|\n/);
  const used = new Set(verdict.core?.map((position) => findings.assertions[position].line));
  const lineView = (text, number) =>
    html(`div.${number === verdict.line ? "asked" : used.has(number) ? "used" : ""}`, html("span", number), visible(text));
  const view = fold(".script", data.script.whole ? "The script" : "The beginning of the script", () =>
    paged(lines.length, SCRIPT_LINES_PER_PAGE, (from, to) =>
      html("pre", lines.slice(from, to).map((text, i) => lineView(text, from + i + 1))), verdict.line - 1));
  return open && data.script.text.length < 50000 ? view.unfold() : view;
}
