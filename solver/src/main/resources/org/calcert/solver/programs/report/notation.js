// Polynomials and formulas as text. What is too long is abbreviated, and unfolds one level on a click.

const MAX_NAME = 200;
const MAX_TERMS = 12;
const MAX_ARGUMENTS = 6;

/** Spells out characters that are invisible or would reorder the text around them. */
const visible = (text) =>
  text.replace(/(?![\n\t\r])[\p{C}\p{Zl}\p{Zp}]/gu, (c) => `\\u{${c.codePointAt(0).toString(16)}}`);

/** A name that could pass for a number, an operator or a formula stands between bars, as in SMT-LIB. */
function nameText(whole) {
  const name = whole.length > MAX_NAME ? whole.slice(0, MAX_NAME) + "…" : whole;
  const plain = /^[\p{L}_$%@][\p{L}\p{Nd}_.!$%@~']*$/u.test(name) && !/^(and|or|xor|not|if|then|else|true|false)$/.test(name);
  return plain ? name : `|${visible(name).replace(/[\n\t\r]/g, "␣")}|`;
}

/** Control characters mark an abbreviation within a string; visible() keeps them out of names. */
const abbreviation = (id, label) => `\x01${id}\x02${label}\x01`;

const withoutMarks = (text) => text.replace(/\x01-?\d+\x02|\x01/g, "");

function math(text) {
  return html("span.math", text.split("\x01").map((part, i) => {
    if (i % 2 === 0) return part;
    const [id, label] = part.split("\x02");
    const onclick = (event) => {
      event.preventDefault();
      event.stopPropagation();
      event.target.replaceWith(math(expansion(Number(id))));
    };
    return html("button.abbreviation", { title: "Spell this out", onclick }, label);
  }));
}

function expansion(id) {
  const { kind, ...parts } = definitions.get(Math.abs(id));
  if (kind === "polynomial") return sumText(termsOf(id).slice(MAX_TERMS), true).trim();
  if (kind === "quotient") return `(${factorText(parts.numerator)} / ${factorText(parts.denominator)})`;
  if (kind === "sqrt") return `√${factorText(parts.radicand, 2).slice(0, -1)}`;
  if (kind === "algebraic") {
    const terms = parts.coefficients.map((coefficient, power) => ({ coefficient, powers: power ? [[null, power]] : [] }));
    return `(the ${ordinal(parts.index)} real root of ${sumText(terms.filter((term) => term.coefficient !== "0").reverse(), false, () => "t")})`;
  }
  if (isCall(id)) return callText(id);
  if (kind !== "choice") return `(${literalText(id, 1, Infinity)})`;
  return `(if ${operandText(parts.condition, 1)} then ${polynomialText(parts.then)} else ${polynomialText(parts.else)})`;
}

const missing = (id) => `⟨no such definition: ${id}⟩`;

const signed = (number) => String(number).replace("-", "−");

const superscript = (n) => (n === 1 ? "" : [...String(n)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] ?? "⁻").join(""));

const subscript = (n) => [...String(n)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]).join("");

/** The kinds of variable that stand for a term, with their labels. */
const AUXILIARIES = new Map([["choice", "ite"], ["quotient", "div"], ["sqrt", "sqrt"], ["algebraic", "root"]]);

/** The kinds of variable that are written as a function with its arguments. */
const CALLS = new Set(["apply", "floor", "div", "mod"]);

const isCall = (id) => isTranscendental(id) || CALLS.has(definitions.get(id)?.kind);

/** A certificate has no names for bound variables. No name of a script looks like these, as it would get bars. */
function variableText(id) {
  const { kind, name, index } = definitions.get(id) ?? {};
  if (kind === "real" || kind === "constant") return nameText(name);
  if (isCall(id)) return callText(id);
  if (kind === "bound") return "v" + subscript(boundNumbers.get(index));
  return AUXILIARIES.has(kind) ? abbreviation(id, `${AUXILIARIES.get(kind)}#${id}`) : missing(id);
}

const isNegative = (term) => term.coefficient.startsWith("-");

const negated = (term) => ({ ...term, coefficient: isNegative(term) ? term.coefficient.slice(1) : "-" + term.coefficient });

function sumText(terms, continued = false, name = variableText) {
  return terms.map(({ coefficient, powers }, i) => {
    const negative = coefficient.startsWith("-");
    const size = coefficient.slice(negative ? 1 : 0);
    const factors = powers.map(([variable, exponent]) => name(variable) + superscript(exponent));
    if (!powers.length || size !== "1") factors.unshift(powers.length && size.includes("/") ? `(${size})` : size);
    return (i || continued ? (negative ? " − " : " + ") : negative ? "−" : "") + factors.join("·");
  }).join("") || "0";
}

function polynomialText(id) {
  const terms = termsOf(id);
  if (!terms) return missing(id);
  const rest = terms.length - MAX_TERMS;
  return sumText(terms.slice(0, MAX_TERMS)) + (rest > 0 ? " " + abbreviation(id, `+ ${count(rest, "more term")}`) : "");
}

/** A polynomial as a factor in a product. */
function factorText(id, exponent = 1) {
  const terms = termsOf(id);
  const isMonomial = terms?.length === 1 && terms[0].coefficient === "1";
  const isNatural = terms?.length < 2 && terms.every((term) => !term.degree && /^\d+$/.test(term.coefficient));
  return (isNatural || (isMonomial && (exponent === 1 || terms[0].degree === 1)) ? polynomialText(id) : `(${polynomialText(id)})`) + superscript(exponent);
}

const RELATIONS = { positive: [">", "≤"], negative: ["<", "≥"], zero: ["=", "≠"] };
const MIRRORED = { positive: "negative", negative: "positive", zero: "zero" };

/** The constant and the negative terms go to the right-hand side. */
function constraintText(kind, polynomial, holds) {
  const relation = (of) => RELATIONS[of][holds ? 0 : 1];
  const terms = termsOf(polynomial);
  const symbolic = symbolicText(kind, polynomial, holds);
  if (symbolic) return symbolic;
  if (!terms || terms.length > MAX_TERMS) return `${polynomialText(polynomial)} ${relation(kind)} 0`;
  const staysLeft = (term) => term.powers.length > 0 && !isNegative(term);
  const [all, sign] = terms.some(staysLeft) ? [terms, kind] : [terms.map(negated), MIRRORED[kind]];
  return `${sumText(all.filter(staysLeft))} ${relation(sign)} ${sumText(all.filter((term) => !staysLeft(term)).map(negated))}`;
}

const partsOf = (definition) => (definition?.kind === "exists" ? [definition.body] : definition?.args);

/** A literal with `depth` levels of connectives spelled out, each of at most `width` arguments. */
function literalText(literal, depth = 2, width = MAX_ARGUMENTS) {
  const definition = definitions.get(Math.abs(literal));
  const holds = literal > 0;
  if (RELATIONS[definition?.kind]) return constraintText(definition.kind, definition.polynomial, holds);
  if (definition?.kind === "true") return String(holds);
  if (definition?.kind === "bool") return (holds ? "" : "not ") + nameText(definition.name);
  if (!partsOf(definition)) return missing(literal);
  if (depth === 0 || partsOf(definition).length > width) {
    return (holds ? "" : "not ") + abbreviation(Math.abs(literal), `formula#${Math.abs(literal)}`);
  }
  const part = (argument) => operandText(argument, depth - 1);
  if (definition.kind === "exists") {
    return `${holds ? "∃" : "∀"}${definition.variables.map(variableText).join(", ")}. ${part(holds ? definition.body : -definition.body)}`;
  }
  const [a, b, c] = definition.args;
  if (definition.kind === "xor") return `${part(a)} ${holds ? "xor" : "⇔"} ${part(b)}`;
  if (definition.kind === "ite") return `if ${part(a)} then ${part(holds ? b : -b)} else ${part(holds ? c : -c)}`;
  return definition.args.map((each) => part(holds ? each : -each)).join(holds ? "  and  " : "  or  ") || String(holds);
}

function operandText(literal, depth) {
  const args = partsOf(definitions.get(Math.abs(literal)));
  const text = literalText(literal, depth);
  return args && depth > 0 && args.length <= MAX_ARGUMENTS ? `(${text})` : text;
}

/** A clause on one line; the step's body lists a long one in full. */
function clauseText(clause) {
  if (clause.length < 2) return clause.length ? literalText(clause[0]) : "contradiction";
  const shown = clause.slice(0, MAX_ARGUMENTS).map((literal) => operandText(literal, 0));
  return shown.join("  or  ") + (clause.length > shown.length ? `  or  … ${clause.length - shown.length} more` : "");
}

const ordinal = (n) => n + ((Math.floor(n / 10) % 10 !== 1 && ["", "st", "nd", "rd"][n % 10]) || "th");

/** The exact form if it is short, else the decimal. */
const pointText = (point) => (point.exact?.length <= 7 && !point.exact.includes("(") ? point.exact : point.decimal);

/** Both forms, as in "√3 ≈ 1.732". */
function pointInFull(point) {
  const decimal = point.decimal.replace("≈", "≈ ");
  if (!point.exact || point.exact === decimal) return decimal;
  return `${point.exact} ${decimal.startsWith("≈") ? "" : "= "}${decimal}`;
}

const equalsText = (variable, point) =>
  `${variableText(variable)} ${point ? `= ${pointText(point)}`.replace("= ≈", "≈ ") : "= ?"}`;
