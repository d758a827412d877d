package org.calcert.solver.frontend.derivation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Purification;
import org.calcert.solver.derive.condition.Underivable;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.eliminate.Elimination;
import org.calcert.solver.derive.eliminate.Enumeration;
import org.calcert.solver.derive.interpolate.Interpolants;
import org.calcert.solver.derive.projection.ModelProjection;
import org.calcert.solver.derive.simplify.Sandwich;
import org.calcert.solver.derive.simplify.Shortening;
import org.calcert.solver.derive.simplify.Simplifier;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.session.Reason;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Lowering;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.frontend.term.TermSubstitution;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Work;

/**
 * Derives formulas from terms, in a table of its own: the session lends only its options and its cancellation. Each
 * method throws {@link Unfinished}, {@link Underivable} if there is no such formula, and {@link Limits.Exceeded}.
 */
public final class Deriver {
    private final Session session;
    private final Workspace space;
    private final Lowering lowering;

    /** Whether a value that SMT-LIB leaves open was taken to be 0, so that only the evidence shows a result right. */
    private boolean presuming;

    private Deriver(Session session) {
        this.session = session;
        this.space = new Workspace(new Formulas(), session.options());
        this.lowering = new Lowering(space.formulas());
    }

    /**
     * A formula without quantifiers that is equivalent to this one.
     *
     * @param quickly whether time matters more than length, as it does to the callers of a tactic
     */
    public static Derivation eliminate(Session session, ResourceLimit limit, Term formula, boolean quickly) {
        return limited(
                session, limit, "the elimination", () -> new Deriver(session).eliminate(formula.shared(), quickly));
    }

    /** A short formula without quantifiers that is equivalent to this one wherever the assumption holds. */
    public static Derivation eliminate(Session session, ResourceLimit limit, Term formula, Term assumption) {
        return limited(
                session,
                limit,
                "the elimination",
                () -> new Deriver(session).eliminate(formula.shared(), assumption.shared()));
    }

    /** A term of the same sort and value, which is short if that is cheap to find. One with a quantifier stays. */
    public static Derivation simplify(Session session, ResourceLimit limit, Term term, boolean quickly) {
        return limited(
                session, limit, "the simplification", () -> new Deriver(session).simplify(term.shared(), quickly));
    }

    /**
     * An interpolant for each part but the last.
     *
     * @param name that of the result, which is numbered if there are several
     */
    public static Derivation interpolate(Session session, ResourceLimit limit, Partition partition, String name) {
        return limited(session, limit, "the interpolation", () -> new Deriver(session).interpolate(partition, name));
    }

    /** Conditions on the kept constants that hold in the model, and imply that the others can satisfy the formula. */
    public static Derivation project(
            Session session, ResourceLimit limit, Term formula, Answer model, List<Term> kept) {
        return limited(
                session, limit, "the projection", () -> new Deriver(session).project(formula.shared(), model, kept));
    }

    static <T> T limited(Session session, ResourceLimit limit, String what, Supplier<T> task) {
        Supplier<T> bounded = () -> {
            Work.spend(0);
            T result = Work.within(limit.work(), task);
            if (result == null) {
                throw new Unfinished(what, Reason.OUT_OF_WORK);
            }
            return result;
        };
        try {
            return session.run(() -> Work.cancellable(session.cancellation(), bounded), limit);
        } catch (Work.Cancelled cancelled) {
            throw new Unfinished(what, Reason.of(cancelled.reason()));
        } catch (OutOfMemoryError | StackOverflowError full) {
            throw new Unfinished(what, Reason.OUT_OF_MEMORY);
        } catch (Underivable underivable) {
            throw underivable.isImpossible() ? underivable : new Unfinished(what, Reason.INCOMPLETE);
        }
    }

    private Derivation eliminate(Term formula, boolean quickly) {
        orderConstants(formula);
        Literal pure = pure(lowering.literal(formula));
        Literal result = quickly ? Elimination.quickly(space, pure) : Elimination.of(space, pure, List.of());
        Statement statement = new Statement("the result is equivalent to the given formula");
        Statement.Use given = statement.given(new Given("given", formula));
        Statement.Use found = statement.result("result", Raising.term(space, result));
        statement.equate(given, found);
        statement.askedBy(List.of("(get-qe ", given.formula(), ")"), false);
        return finish(statement, "the formula's truth");
    }

    /** Such a result is an interpolant of the formula and its negation, each beside the assumption. */
    private Derivation eliminate(Term formula, Term assumption) {
        Term holds = Term.apply(Operator.AND, assumption, formula);
        orderConstants(holds);
        Literal assumed = new Enumeration(space).eliminate(pure(lowering.literal(assumption)));
        Literal result = Elimination.of(space, pure(lowering.literal(formula)), Connectives.allConjuncts(assumed));
        Statement statement = new Statement("the result is equivalent to the formula wherever the assumption holds");
        Statement.Use inside = statement.given(new Given("holds", holds));
        Statement.Use outside = statement.given(
                new Given("fails", Term.apply(Operator.AND, assumption, Term.apply(Operator.NOT, formula))));
        Statement.Use found = statement.result("result", Raising.term(space, result));
        statement.deny(List.of(inside, found.not()));
        statement.deny(List.of(found, outside));
        statement.askedBy(List.of("(get-interpolant ", inside.formula(), " ", outside.formula(), ")"), false);
        return finish(statement, "the formula's truth");
    }

    /** A result's terms are in the order of their variables, which should be the one that people expect. */
    private void orderConstants(Term term) {
        new Inventory(List.of(term))
                .constants().stream()
                        .sorted(Comparator.comparing(Term::name))
                        .filter(constant -> constant.sort().isNumeric())
                        .forEach(lowering::polynomial);
    }

    private Derivation simplify(Term term, boolean quickly) {
        Statement statement = new Statement("the result is equivalent to the given term");
        Statement.Use given = statement.given(new Given("given", term));
        statement.equate(
                given, statement.result("result", simplified(term, quickly ? Efforts.GLANCE : Efforts.SIMPLIFYING)));
        statement.askedBy(List.of("(simplify ", given.formula(), ")"), false);
        return new Derivation(statement);
    }

    private Term simplified(Term term, long budget) {
        if (term.quantifierDepth() > 0 || term.sort().isDeclared()) {
            return term;
        }
        orderConstants(term);
        Literal formula = term.sort() == Sort.BOOL ? lowering.literal(term) : null;
        RationalPolynomial value = formula == null ? lowering.polynomial(term) : RationalPolynomial.ZERO;
        Formulas formulas = space.formulas();
        if (!IntStream.range(0, formulas.variableCount())
                .mapToObj(formulas::variable)
                .allMatch(PolynomialRaising::canWrite)) {
            return term;
        }
        return formula == null
                ? Raising.term(space, value, term.sort())
                : Raising.term(space, Simplifier.of(space, formula, List.of(), budget));
    }

    private Derivation interpolate(Partition partition, String name) {
        List<List<Given>> parts = partition.parts();
        List<Given> background = partition.background();

        List<Literal> lowered = new ArrayList<>();
        for (List<Given> part : parts) {
            lowered.add(space.formulas()
                    .and(Stream.concat(background.stream(), part.stream())
                            .map(given -> lowering.literal(given.term()))
                            .toList()));
        }
        List<Literal> interpolants =
                Interpolants.of(space, lowered.stream().map(this::withWitnesses).toList(), partition.parents());
        if (interpolants == null) {
            throw whyNoInterpolant(parts, background);
        }
        Statement statement = new Statement(
                partition.isSequence()
                        ? "each result follows from the one before it and the next part, and the last contradicts the last part"
                        : "each result follows from its part and the results of its children, and the root's contradict it");
        List<Statement.Use> always = background.stream().map(statement::given).toList();
        List<Statement.Use> found = new ArrayList<>();
        List<List<Integer>> children = partition.children();
        for (int i = 0; i < parts.size(); i++) {
            List<Statement.Use> query = new ArrayList<>(always);
            children.get(i).stream().map(found::get).forEach(query::add);
            parts.get(i).stream().map(statement::given).forEach(query::add);
            if (i < interpolants.size()) {
                found.add(statement.result(
                        interpolants.size() == 1 ? name : name + (i + 1), Raising.term(space, interpolants.get(i))));
                query.add(found.get(i).not());
            }
            statement.deny(query);
        }
        List<Object> command = new ArrayList<>(List.of("(get-interpolants"));
        command.addAll(partition.words());
        command.add(")");
        statement.askedBy(command, true);
        return finish(statement, "the contradiction");
    }

    /** Each part has its own values for what is undefined, so they may have a model although the terms have none. */
    private Underivable whyNoInterpolant(List<List<Given>> parts, List<Given> background) {
        List<Term> all = Stream.concat(background.stream(), parts.stream().flatMap(List::stream))
                .map(Given::term)
                .toList();
        return session.subsidiary().check(all, ResourceLimit.UNLIMITED).outcome() instanceof Outcome.Unsat
                ? Underivable.undefined("the contradiction depends")
                : Underivable.impossible("the formulas do not contradict each other, so they have no interpolant");
    }

    private Derivation project(Term formula, Answer answer, List<Term> kept) {
        Set<String> keptNames = kept.stream().map(Term::name).collect(Collectors.toSet());
        Assignment values = new Assignment();
        List<Term> others = new ArrayList<>();
        List<Term> point = new ArrayList<>();
        for (Term constant : new Inventory(List.of(formula)).constants()) {
            Term equation = transfer(answer, constant, values);
            if (keptNames.contains(constant.name())) {
                point.add(equation);
            } else {
                others.add(constant);
            }
        }
        Literal literal = lowering.literal(formula);
        space.requireArithmetic();
        literal = formula.quantifierDepth() == 0 ? literal : new Enumeration(space).eliminate(pure(literal));
        Interpretation model = new Interpretation(space.formulas(), space.algebra(), values);
        if (!model.holds(literal)) {
            throw formula.quantifierDepth() == 0 && answer.holds(formula)
                    ? Underivable.undefined("the formula's truth in this model depends")
                    : Underivable.impossible("the model does not satisfy the formula");
        }
        Literal cell = space.connectives()
                .and(ModelProjection.of(
                        space,
                        literal,
                        model,
                        variable -> space.formulas().variable(variable) instanceof Variable.Declared constant
                                && keptNames.contains(constant.name()),
                        bool -> keptNames.contains(bool.name())));
        cell = Shortening.pruned(space, cell, Sandwich.exactly(space, cell), Efforts.QUICK_SHORTENING);

        Statement statement = new Statement("the result holds at the model, and implies the given formula");
        Term at = point.isEmpty() ? Term.TRUE : Raising.joined(Operator.AND, point);
        Statement.Use start = statement.given(new Given("model", at));
        Statement.Use given = statement.given(
                new Given("given", others.isEmpty() ? formula : TermSubstitution.bind(false, others, formula)));
        Statement.Use found = statement.result("result", Raising.term(space, cell));
        statement.deny(List.of(start, found.not()));
        statement.deny(List.of(found, given.not()));
        // The point has just the kept constants, so a projection is an interpolant.
        statement.askedBy(List.of("(get-interpolant ", start.formula(), " (not ", given.formula(), "))"), false);
        return finish(statement, "the formula's truth");
    }

    /** Adds a constant's value in the answer to the values, and returns the formula that says it. */
    private Term transfer(Answer answer, Term constant, Assignment values) {
        if (constant.sort() == Sort.BOOL) {
            Literal bool = lowering.literal(constant);
            values.add(answer.holds(constant) ? bool : bool.not());
            return answer.holds(constant) ? constant : Term.apply(Operator.NOT, constant);
        }
        ExactValue value = answer.value(constant);
        values.add(new Assignment.Value(
                space.formulas().constant(constant.name(), constant.sort()), answer.real(constant), null, 0));
        Rational rational = value.rational();
        return Term.apply(
                Operator.EQUAL,
                constant,
                rational == null ? Term.algebraic(value.asRoot()) : Term.number(rational, constant.sort()));
    }

    private Literal pure(Literal literal) {
        Purification.Pure pure = Purification.withQuantifiers(space, literal);
        presuming |= pure.partial();
        return pure.formula();
    }

    private Literal withWitnesses(Literal part) {
        boolean quantified = space.occurrences().binders(part).length > 0;
        return quantified ? new Enumeration(space).withWitnesses(pure(part)) : Purification.withConstants(space, part);
    }

    private Derivation finish(Statement statement, String what) {
        Derivation derivation = new Derivation(statement);
        try {
            if (presuming && !derivation.holds(session)) {
                throw Underivable.undefined(what + " depends");
            }
        } catch (Unfinished unfinished) {
            throw unfinished.reason() == Reason.INCOMPLETE ? Underivable.undefined(what + " may depend") : unfinished;
        }
        return derivation;
    }
}
