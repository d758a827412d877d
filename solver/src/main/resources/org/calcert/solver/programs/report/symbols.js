// Declared functions and sorts as text. A certificate has numbers for their truth values and elements.

/** Applications that nest more deeply are abbreviated. This also ends a cycle in a rejected certificate. */
const MAX_NESTING = 3;
let nesting = 0;

const signatureOf = (application) => definitions.get(application?.function);

/** The sort of a variable: a name such as "Int", or the id of a declared one. */
function sortOf(id) {
  const definition = definitions.get(id);
  return definition?.kind === "apply" ? signatureOf(definition)?.result : definition?.sort;
}

/** The variable that a polynomial is, if it is one. */
function loneVariable(id) {
  const terms = termsOf(id);
  return terms?.length === 1 && terms[0].degree === 1 && terms[0].coefficient === "1" ? terms[0].powers[0][0] : undefined;
}

const numberOf = (id) => (termsOf(id)?.every((term) => !term.degree) ? (termsOf(id)[0]?.coefficient ?? "0") : undefined);

/** A number as a member of a sort; undefined if the sort is one of numbers. */
function memberText(sort, number) {
  if (sort === "Bool") return String(number !== "0" && !number.startsWith("-"));
  const { kind, name, constructors } = definitions.get(sort) ?? {};
  if (kind !== "sort") return undefined;
  return constructors?.[number] === undefined ? `${nameText(name.replaceAll("|", ""))}#${signed(number)}` : nameText(constructors[number]);
}

/** A polynomial where a member of a sort is expected. */
function termText(sort, id) {
  const choice = definitions.get(loneVariable(id));
  if (sort === "Bool" && choice?.kind === "choice" && numberOf(choice.then) === "1" && numberOf(choice.else) === "0") {
    return literalText(choice.condition, 0);
  }
  return (numberOf(id) !== undefined && memberText(sort, numberOf(id))) || polynomialText(id);
}

const functionName = (id) => (definitions.get(id)?.kind === "function" ? nameText(definitions.get(id).name) : missing(id));

/** An application of a declared function, or an operation such as floor. */
function callText(id) {
  const call = definitions.get(id);
  const name = call.kind === "apply" ? functionName(call.function) : call.kind;
  if (nesting === MAX_NESTING) return abbreviation(id, `${name}#${id}`);
  nesting++;
  const args = (call.args ?? []).map((argument, i) => termText(signatureOf(call)?.args?.[i], argument));
  nesting--;
  return args.length ? `${name}(${args.join(", ")})` : name;
}

/** A constraint that applies a predicate, or compares a term with a constructor; undefined for any other. */
function symbolicText(kind, polynomial, holds) {
  const lone = loneVariable(polynomial);
  if (kind === "positive" && sortOf(lone) === "Bool") return (holds ? "" : "not ") + variableText(lone);
  const [first, constant, more] = termsOf(polynomial) ?? [];
  if (kind !== "zero" || more || first?.degree !== 1 || first.coefficient !== "1" || constant?.degree) return undefined;
  const variable = first.powers[0][0];
  const member = sortOf(variable) !== "Bool" && memberText(sortOf(variable), constant ? negated(constant).coefficient : "0");
  return member ? `${variableText(variable)} ${holds ? "=" : "≠"} ${member}` : undefined;
}

/** The row for a model's claim about a function or a sort. */
function interpretationRow({ function: id, parameters, body, sort, size }) {
  if (id === undefined) {
    const members = [...new Set(["0", String(size - 1)])].map((number) => memberText(sort, number) ?? missing(sort));
    return [math(members.join(size > 2 ? ", …, " : ", ")), "All the elements that the model gives this sort"];
  }
  return [math(`${functionName(id)}(${parameters.map(variableText).join(", ")}) = ${termText(definitions.get(id)?.result, body)}`),
    "The model's definition of this function"];
}
