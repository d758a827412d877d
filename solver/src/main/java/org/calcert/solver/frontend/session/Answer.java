package org.calcert.solver.frontend.session;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.FunctionDefinition;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.frontend.export.ProofWriter;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Lowering;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.optimize.Extremum;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.inexact.InexactModel;
import org.calcert.solver.search.quantifier.QuantifiedValues;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The outcome of a query, with the query itself. It stays valid whatever its session does later. */
public final class Answer {
    private final Outcome outcome;
    private final AssertionList query;
    private final Lowering lowering;
    private final Aims aims;
    private final @Nullable Optima optima;
    private @Nullable Interpretation candidate;
    private @Nullable InexactModel inexact;

    Answer(Outcome outcome, AssertionList query, Lowering lowering, Aims aims, @Nullable Optima optima) {
        this.aims = aims;
        this.optima = optima;
        this.outcome = outcome;
        this.query = query;
        this.lowering = lowering;
        if (outcome instanceof Outcome.Sat sat) {
            sat.model().settle();
        }
    }

    public Outcome outcome() {
        return outcome;
    }

    /** {@code sat}, {@code unsat} or {@code unknown}. */
    public String word() {
        return outcome instanceof Outcome.Sat ? "sat" : outcome instanceof Outcome.Unsat ? "unsat" : "unknown";
    }

    /** The table that the outcome speaks of. */
    public Formulas formulas() {
        return lowering.formulas();
    }

    /** The assertions, then the assumptions. */
    public List<Assertion> query() {
        return query.toList();
    }

    public Aims aims() {
        return aims;
    }

    /** What is proved of the objectives, also after unknown; null if there are none, or no solution was found. */
    public @Nullable Optima optima() {
        return optima;
    }

    /** For each objective, where its optimum lies. */
    public List<OptimumRange> ranges() {
        List<Extremum> extrema = optima == null ? List.of() : optima.extrema();
        List<OptimumRange> ranges = new ArrayList<>();
        for (Criterion criterion : aims.criteria()) {
            ranges.add(OptimumRange.of(criterion, ranges.size() < extrema.size() ? extrema.get(ranges.size()) : null));
        }
        return ranges;
    }

    /** The answer sat with this model, for the values of an objective's own. */
    public Answer with(Outcome.Sat model) {
        return new Answer(model, query, lowering, aims, optima);
    }

    /** The terms of the assertions, the assumptions and the objectives. */
    public List<Term> terms() {
        return Stream.concat(Assertion.terms(query()).stream(), aims.terms().stream())
                .toList();
    }

    Conjunction without(Candidates candidates) {
        return query.without(candidates);
    }

    Step refutation() {
        return ((Outcome.Unsat) outcome).refutation();
    }

    /** The assertions and assumptions that the refutation rests on. */
    public List<Assertion> core() {
        return query.asserting(refutation().inputs());
    }

    /** After unknown there are values too, of which nothing is promised. */
    private Interpretation model() {
        if (best() instanceof Outcome.Unknown unknown) {
            if (candidate == null) {
                candidate = unknown.candidate() != null
                        ? unknown.candidate()
                        : new Interpretation(formulas(), new Algebra(), new Assignment());
            }
            return candidate;
        }
        return ((Outcome.Sat) best()).model();
    }

    /** The outcome, or the best solution of an optimization that was cut short. */
    private Outcome best() {
        return outcome instanceof Outcome.Unknown && optima != null ? optima.model() : outcome;
    }

    /** The truth of any Bool term in the model. Throws {@link Limits.Exceeded}. */
    public boolean holds(Term term) {
        return DeepStack.call(() -> {
            Literal literal = lowering.literal(term);
            if (formulas().has(Feature.TRANSCENDENTAL) && inexact().isInexact(literal)) {
                return Approximation.holds(inexact(), withoutQuantifiers(term, literal));
            }
            return (term.quantifierDepth() == 0 ? model() : deciding(literal)).holds(literal);
        });
    }

    private InexactModel inexact() {
        if (inexact == null) {
            inexact = best() instanceof Outcome.Sat sat && sat.inexact() != null
                    ? sat.inexact()
                    : InexactModel.over(model());
        }
        return inexact;
    }

    private static <T> T withoutQuantifiers(Term term, T lowered) {
        if (term.quantifierDepth() > 0) {
            throw new Limits.Exceeded("a quantified term with transcendental values is not evaluated");
        }
        return lowered;
    }

    /**
     * The value of a real term to so many decimal places, if it depends on a transcendental function; else null, and it
     * has an exact {@link #value}. Throws {@link Limits.Exceeded}.
     */
    public @Nullable Approximation approximation(Term term, int places) {
        if (term.isConstant()
                && (!formulas().has(Feature.TRANSCENDENTAL)
                        || !formulas().knows(new Variable.Declared(term.name(), term.sort())))) {
            return null;
        }
        return DeepStack.call(() -> {
                    RationalPolynomial p = lowering.polynomial(term);
                    return isInexact(p)
                            ? Optional.of(Approximation.of(inexact(), withoutQuantifiers(term, p), places))
                            : Optional.<Approximation>empty();
                })
                .orElse(null);
    }

    private boolean isInexact(RationalPolynomial p) {
        return formulas().has(Feature.TRANSCENDENTAL) && inexact().isInexact(p.numerator());
    }

    private RationalPolynomial exact(RationalPolynomial p) {
        if (isInexact(p)) {
            throw new Limits.Exceeded("a value that depends on a transcendental function is not known exactly");
        }
        return p;
    }

    /** A copy of the model that knows the literal's quantified formulas, each from a search of its own. */
    private Interpretation deciding(Literal literal) {
        Interpretation model =
                Work.within(Limits.EXPANSION_WORK, () -> QuantifiedValues.extend(formulas(), model(), literal));
        if (model == null) {
            throw new Limits.Exceeded(
                    "a quantified term is too hard to evaluate, or hangs on a division by zero or a declared function or sort");
        }
        return model;
    }

    /** The value of any real term in the model. Throws {@link Limits.Exceeded}. */
    public ExactValue value(Term term) {
        return DeepStack.call(() -> {
            if (term.isConstant()) {
                return ExactValue.of(real(term));
            }
            RationalPolynomial p = exact(lowering.polynomial(term));
            return ExactValue.of(
                    (term.quantifierDepth() == 0 ? model() : deciding(formulas().zero(p.numerator()))).value(p));
        });
    }

    /** The value of a constant that is not Bool, as the search computes with it. Needs a deep stack. */
    public Real real(Term constant) {
        Variable meaning = new Variable.Declared(constant.name(), constant.sort());
        // To enter an unused constant into the table would raise the version of later certificates.
        if (!formulas().knows(meaning)) {
            return Real.ZERO;
        }
        return model().value(exact(
                        RationalPolynomial.of(Polynomial.variable(formulas().index(meaning))))
                .asVariable());
    }

    /** The open values by {@link Auxiliary#function} and arguments, such as those of division by zero. Any other is zero. */
    public Map<Object, Map<List<ExactValue>, ExactValue>> openValues() {
        Interpretation model = model();
        Map<Object, Map<List<ExactValue>, ExactValue>> tables = new HashMap<>();
        for (int variable : model.undefined()) {
            Auxiliary meaning = (Auxiliary) formulas().variable(variable);
            List<ExactValue> arguments = meaning.arguments().stream()
                    .map(argument -> ExactValue.of(model.value(argument)))
                    .toList();
            tables.computeIfAbsent(meaning.function(), key -> new LinkedHashMap<>())
                    .putIfAbsent(arguments, ExactValue.of(model.value(variable)));
        }
        return tables;
    }

    /** What the model says of a function at all arguments; null if it has only {@link #openValues}. */
    public @Nullable FunctionDefinition definition(FunctionSymbol function) {
        return model().structure().functions().get(function);
    }

    /** A script that asks this query alone. */
    public String script() {
        List<Assertion> members = query();
        List<Term> terms = terms();
        boolean quantified = terms.stream().anyMatch(term -> term.quantifierDepth() > 0);
        StringBuilder out = new StringBuilder("(set-logic " + logic(formulas(), quantified) + ")\n");
        Printer printer = new Printer(terms, Assertion.names(members), out);
        printer.printPreamble();
        List<Term> assumptions = new ArrayList<>();
        for (Assertion assertion : members) {
            if (assertion.assumed()) {
                assumptions.add(assertion.term());
            } else {
                printer.printAssertion(assertion.term(), assertion.name());
            }
        }
        aims.print(printer, out);
        printer.printQuery(assumptions);
        return out.toString();
    }

    /** The name of a logic that has what the table has. */
    public static String logic(Formulas formulas, boolean quantified) {
        return !formulas.isRealArithmetic() ? "ALL" : quantified ? "NRA" : "QF_NRA";
    }

    /** The certificate for {@link #script}. */
    public String certificate() {
        return DeepStack.call(() -> {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            try (ProofWriter writer = new ProofWriter(text)) {
                if (!query().stream().allMatch(assertion -> assertion.term().isStandard())) {
                    writer.requireVersion(2);
                }
                writer.write(formulas(), outcome, optima);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            return text.toString(StandardCharsets.UTF_8);
        });
    }
}
