// The verdicts at the top, and the query that the address names: #query=2&step=17.

const VERDICTS_PER_PAGE = 120;

const queryCount = Math.max(findings.verdicts.length, queries.length);
const outcomes = Array.from({ length: queryCount }, (_, i) => outcomeOf(i + 1));

function bannerView() {
  const tally = Object.entries(OUTCOMES).flatMap(([key, { mark, word }]) => {
    const size = outcomes.filter((outcome) => outcome === key).length;
    return size ? [`${size.toLocaleString("en")} ${mark === "✓" ? "verified " : ""}${word}`] : [];
  });
  const title = { verified: "✓ Verified", rejected: "✗ Rejected", incomplete: "Not fully verified", unreadable: "Unreadable" };
  const sentence = (text) => visible(text[0].toUpperCase() + text.slice(1)) + (/[.?]$/.test(text) ? " " : ". ");
  const showFault = () => {
    location.hash = `query=${rejection.query}`;
    route(true);
    document.querySelector(".cell.failed, .fault")?.scrollIntoView({ block: "center" });
  };
  return html(`div.banner.${findings.status}`,
    html("strong", title[findings.status]),
    html("div",
      queryCount > 0 && html("p", `${count(queryCount, "query", "queries")}: ${tally.join(", ")}.`),
      findings.message && html("p", sentence(findings.message),
        rejection && html("button.link", { onclick: showFault }, "Show the place")),
      data.stop && !findings.message.includes(data.stop) && html("p", sentence(data.stop)),
      data.omitted > 0 && html("p", "The certificate is too large to show in full: this page leaves out " +
        `${data.omitted.toLocaleString("en")} of its steps and definitions. The verdicts are about all of it.`)));
}

function verdictsView() {
  const chip = (outcome, n) =>
    html(`a.verdict.${outcome}`, {
      href: `#query=${n}`,
      title: `Query ${n}${findings.verdicts[n - 1] ? `, line ${findings.verdicts[n - 1].line}` : ""}: ${OUTCOMES[outcome].title}`,
      "aria-current": n === shownQuery,
    }, html("span", n), `${OUTCOMES[outcome].mark} ${OUTCOMES[outcome].word}`);
  return paged(queryCount, VERDICTS_PER_PAGE, (from, to) =>
    outcomes.slice(from, to).map((outcome, i) => chip(outcome, from + i + 1)), shownQuery - 1);
}

const navigation = html("nav", { "aria-label": "queries" });
const content = html("main");

function route(afresh) {
  const place = new URLSearchParams(location.hash.slice(1));
  const wanted = Number(place.get("query"));
  const first = Math.min(rejection?.query ?? Math.max(1, outcomes.indexOf("unsat") + 1), queryCount);
  const n = outcomes[wanted - 1] ? wanted : first;
  if (queryCount > 0 && (afresh || n !== shownQuery)) {
    replace(content, queryView(n));
    replace(navigation, queryCount > 1 && verdictsView());
  }
  if (place.has("step")) content.firstChild?.reveal(steps.get(Number(place.get("step"))))?.scrollIntoView();
}

const fileView = (role, file) => html("div", `${role} `, html("code", visible(file.name)), ", SHA-256 ", html("code", file.sha256));

document.title = `${visible(data.script.name)}: ${findings.status} – Calcert proof report`;
fill(document.body, {}, [
  html("header", html("h1", visible(data.script.name), html("span.quiet", " Calcert proof report")), bannerView(), resultsView(), navigation,
    findings.notes.length > 0 && fold(".note", `The checker skipped commands of the script (${findings.notes.length})`,
      () => list(findings.notes, visible))),
  content,
  html("footer", fileView("Script", data.script), fileView("Certificate", data.certificate),
    html("div", "The verdicts are the checker's and are exact. Decimals are rounded, and pictures are drawn in floating point.")),
]);
addEventListener("hashchange", () => route(false));
// A link to the current address raises no hashchange.
addEventListener("click", (event) => event.target.matches(".to-step") && event.target.hash === location.hash && route(false));
route(false);
