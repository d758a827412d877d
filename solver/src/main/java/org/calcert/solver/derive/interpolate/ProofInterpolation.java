package org.calcert.solver.derive.interpolate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Reads interpolants off a refutation by resolution and Farkas steps (McMillan 2005). Each step has a partial
 * interpolant for each cut. It is listed only at the cuts where it changes, so a step about a few parts costs little
 * however many there are.
 */
final class ProofInterpolation {
    /** A step of another rule, or a literal that mixes the local symbols of two sides. */
    private static final class Unsuitable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unsuitable() {
            super(null, null, false, false);
        }
    }

    /** That a sum of constraints is positive, or not negative. */
    private record Total(RationalPolynomial sum, boolean strict) {
        Total add(Total other) {
            return new Total(sum.add(other.sum), strict || other.strict);
        }
    }

    /** From a cut on, a premise of a resolution has this partial interpolant, or its pivot this neutral element. */
    private record Change(int premise, boolean ofPivot, Literal value) {}

    private final Formulas formulas;
    private final Connectives connectives;
    private final PartTree tree;
    private final Homes homes;
    private final Map<Literal, Integer> owners = new HashMap<>();
    private final Set<Formula> unmixed = new HashSet<>();
    private final Map<Step, NavigableMap<Integer, Literal>> partials = new HashMap<>();

    private ProofInterpolation(Workspace space, PartTree tree, List<List<Literal>> parts) {
        this.formulas = space.formulas();
        this.connectives = space.connectives();
        this.tree = tree;
        this.homes = new Homes(space, tree, parts);
        for (int part = 0; part < parts.size(); part++) {
            for (Literal conjunct : parts.get(part)) {
                owners.putIfAbsent(conjunct, part);
            }
        }
    }

    /** For a refutation of the parts' conjuncts; null if it is of another kind. */
    static @Nullable List<Literal> of(Workspace space, PartTree tree, List<List<Literal>> parts, Step refutation) {
        try {
            NavigableMap<Integer, Literal> last = new ProofInterpolation(space, tree, parts).partials(refutation);
            return IntStream.range(0, tree.root())
                    .mapToObj(cut -> last.floorEntry(cut).getValue())
                    .toList();
        } catch (Unsuitable unsuitable) {
            return null;
        }
    }

    private NavigableMap<Integer, Literal> partials(Step step) {
        NavigableMap<Integer, Literal> known = partials.get(step);
        if (known == null) {
            Work.spend(20L + 5L * step.clause().length);
            Rule rule = step.rule();
            if (rule instanceof Rule.Input) {
                known = ofPart(step, Objects.requireNonNull(owners.get(step.clause()[0])));
            } else if (rule instanceof Rule.Resolution resolution) {
                known = resolved(step, resolution.premises());
            } else if (rule instanceof Rule.Combination sum && isFarkas(sum)) {
                known = farkas(sum, false);
            } else if (rule instanceof Rule.Rounded rounded && isFarkas(rounded.sum())) {
                known = farkas(rounded.sum(), true);
            } else if (rule instanceof Rule.Connective connective && homes.isGiven(connective.formula())) {
                known = ofPart(step, homes.of(step.clause()));
            } else {
                known = ofLemma(step);
            }
            partials.put(step, known);
        }
        return known;
    }

    /** A valid clause may join the part at its home, if that brings no new symbol there. */
    private NavigableMap<Integer, Literal> ofLemma(Step step) {
        int home = homes.of(step.clause());
        if (!step.inputs().isEmpty()
                || !Arrays.stream(step.clause()).allMatch(literal -> homes.isKnownUnder(literal, home))) {
            throw new Unsuitable();
        }
        return ofPart(step, home);
    }

    /** For a clause that follows from one part: above that, its literals that are not local. */
    private NavigableMap<Integer, Literal> ofPart(Step step, int part) {
        NavigableMap<Integer, List<Literal>> local = new TreeMap<>(Map.of(part, new ArrayList<>()));
        for (Literal literal : step.clause()) {
            local.computeIfAbsent(home(literal), unused -> new ArrayList<>()).add(literal);
        }
        // The homes lie on one path, which is walked upward.
        Set<Literal> shared = new LinkedHashSet<>(List.of(step.clause()));
        return tree.sums(
                local,
                (own, below) -> own,
                gone -> {
                    gone.forEach(shared::remove);
                    return connectives.or(shared);
                },
                formulas.truth());
    }

    private static boolean isFarkas(Rule.Combination sum) {
        return sum.equations().stream().allMatch(term -> term.multiplier().equals(Polynomial.ONE))
                && sum.summands().stream()
                        .allMatch(term -> term.square() == null
                                && (term.factors().length == 0
                                        || term.factors().length == 1 && !term.factors()[0].isDisequation()));
    }

    /** The sum of the local constraints, in which their local variables have cancelled. */
    private NavigableMap<Integer, Literal> farkas(Rule.Combination sum, boolean rounded) {
        NavigableMap<Integer, Total> totals = new TreeMap<>();
        for (Rule.Summand summand : sum.summands()) {
            for (Literal constraint : summand.factors()) {
                Total factor = factor(constraint, rounded);
                totals.merge(
                        home(constraint),
                        new Total(factor.sum.scale(summand.coefficient()), factor.strict),
                        Total::add);
            }
        }
        for (Rule.Equation equation : sum.equations()) {
            RationalPolynomial term =
                    RationalPolynomial.of(equation.literal().polynomial()).scale(equation.coefficient());
            totals.merge(home(equation.literal()), new Total(term, false), Total::add);
        }
        return tree.sums(
                totals,
                Total::add,
                total -> connectives.signs(total.sum.numerator(), sign -> sign >= (total.strict ? 1 : 0)),
                formulas.truth());
    }

    /** What an inequality stands for in a combination. */
    private Total factor(Literal inequality, boolean rounded) {
        Polynomial p = inequality.direction() > 0
                ? inequality.polynomial()
                : inequality.polynomial().negate();
        if (!rounded || !formulas.isIntegral(p)) {
            return new Total(RationalPolynomial.of(p), inequality.isStrict());
        }
        Polynomial terms = p.withoutConstant();
        Rational exact = Rational.of(p.constantTerm(), terms.content());
        Rational whole = inequality.isStrict() ? exact.ceil().subtract(Rational.ONE) : exact.floor();
        return new Total(
                RationalPolynomial.of(terms.divideCoefficients(terms.content())).add(RationalPolynomial.of(whole)),
                false);
    }

    /** Replays the unit propagation, and resolves back from its conflict. */
    private NavigableMap<Integer, Literal> resolved(Step step, Step[] hints) {
        Set<Literal> falsified = new HashSet<>(List.of(step.clause()));
        falsified.add(connectives.of(false));
        List<Step> reasons = new ArrayList<>();
        List<Literal> pivots = new ArrayList<>();
        for (Step hint : hints) {
            Work.spend(5L * hint.clause().length);
            Literal open = null;
            boolean satisfied = false;
            for (Literal literal : hint.clause()) {
                satisfied |= falsified.contains(literal.not());
                open = falsified.contains(literal) ? open : literal;
            }
            if (open == null) {
                return resolveBack(hint, reasons, pivots);
            } else if (!satisfied) {
                falsified.add(open.not());
                reasons.add(hint);
                pivots.add(open);
            }
        }
        if (hints.length > 0) {
            throw new Unsuitable();
        }
        return ofLemma(step);
    }

    /** A local pivot makes a disjunction, whose neutral element is falsity, and any other a conjunction. */
    private NavigableMap<Integer, Literal> resolveBack(Step conflict, List<Step> reasons, List<Literal> pivots) {
        NavigableMap<Integer, List<Change>> changes = new TreeMap<>();
        note(0, false, partials(conflict), changes);
        Set<Literal> clause = new HashSet<>(List.of(conflict.clause()));
        int count = 1;
        for (int i = reasons.size() - 1; i >= 0; i--) {
            if (clause.contains(pivots.get(i).not())) {
                Collections.addAll(clause, reasons.get(i).clause());
                note(count, false, partials(reasons.get(i)), changes);
                NavigableMap<Integer, Literal> home = new TreeMap<>(Map.of(home(pivots.get(i)), connectives.of(false)));
                note(count++, true, tree.sums(home, (a, b) -> a, Function.identity(), formulas.truth()), changes);
            }
        }
        Literal[] values = new Literal[count];
        Literal[] neutrals = new Literal[count];
        SortedSet<Integer> active = new TreeSet<>();
        NavigableMap<Integer, Literal> partial = new TreeMap<>();
        changes.headMap(tree.root()).forEach((cut, own) -> {
            own.forEach(change -> (change.ofPivot ? neutrals : values)[change.premise] = change.value);
            for (Change change : own) {
                active.remove(change.premise);
                if (change.premise > 0 && values[change.premise] != neutrals[change.premise]) {
                    active.add(change.premise);
                }
            }
            Literal value = fold(values, neutrals, active);
            if (partial.isEmpty() || partial.lastEntry().getValue() != value) {
                partial.put(cut, value);
            }
        });
        return partial;
    }

    private static void note(
            int premise, boolean ofPivot, Map<Integer, Literal> values, Map<Integer, List<Change>> changes) {
        Work.spend(20L * values.size());
        values.forEach((cut, value) ->
                changes.computeIfAbsent(cut, unused -> new ArrayList<>()).add(new Change(premise, ofPivot, value)));
    }

    /** Resolves the conflict, which is premise 0, with the active ones. A run of pivots of one side makes one connective. */
    private Literal fold(Literal[] values, Literal[] neutrals, SortedSet<Integer> active) {
        Work.spend(5L * active.size());
        Set<Literal> run = new LinkedHashSet<>(List.of(values[0]));
        boolean local = false;
        for (int premise : active) {
            if (neutrals[premise].isFalse() != local) {
                run = new LinkedHashSet<>(List.of(joined(run, local)));
                local = !local;
            }
            run.add(values[premise]);
        }
        return joined(run, local);
    }

    private Literal joined(Set<Literal> run, boolean local) {
        return run.size() == 1 ? run.iterator().next() : local ? connectives.or(run) : connectives.and(run);
    }

    private int home(Literal literal) {
        int home = homes.of(literal);
        if (!homes.isGiven(literal.formula()) && unmixed.add(literal.formula()) && !homes.isKnownUnder(literal, home)) {
            throw new Unsuitable();
        }
        return home;
    }
}
