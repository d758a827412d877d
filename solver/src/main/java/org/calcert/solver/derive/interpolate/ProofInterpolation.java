package org.calcert.solver.derive.interpolate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Vocabulary;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Reads sequence interpolants off a refutation by resolution and Farkas steps (McMillan 2005). Cut k lies behind part k.
 * Each step gets one partial interpolant for each cut. A literal is local to the left of a cut if one of its symbols does
 * not occur on the right.
 */
final class ProofInterpolation {
    /** The parts between which all of a formula's symbols are known: none starts after the first or ends before the last. */
    private record Span(int first, int last) {
        Span meet(Span other) {
            return new Span(Math.max(first, other.first), Math.min(last, other.last));
        }
    }

    /** A step of another rule, or a literal that mixes the local symbols of two sides. */
    private static final class Unsuitable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unsuitable() {
            super(null, null, false, false);
        }
    }

    private final Connectives connectives;
    private final Occurrences occurrences;
    private final int cuts;
    private final Map<Literal, Integer> owners = new HashMap<>();
    private final Map<Integer, Span> variableSpans = new HashMap<>();
    private final Map<Formula, Span> spans = new HashMap<>();
    private final Map<Step, Literal[]> partials = new HashMap<>();

    private ProofInterpolation(Workspace space, List<List<Literal>> parts) {
        this.connectives = space.connectives();
        this.occurrences = space.occurrences();
        this.cuts = parts.size() - 1;
        for (int part = 0; part < parts.size(); part++) {
            for (Literal conjunct : parts.get(part)) {
                owners.putIfAbsent(conjunct, part);
            }
            Vocabulary words = space.vocabulary(space.formulas().and(parts.get(part)));
            Span here = new Span(part, part);
            for (int variable : words.variables()) {
                variableSpans.merge(variable, here, (old, now) -> new Span(old.first, now.last));
            }
            for (Formula leaf : words.leaves()) {
                if (!leaf.isAtom()) {
                    spans.merge(leaf, here, (old, now) -> new Span(old.first, now.last));
                }
            }
        }
    }

    /** For a refutation of the parts' conjuncts; null if it is of another kind. */
    static @Nullable List<Literal> of(Workspace space, List<List<Literal>> parts, Step refutation) {
        try {
            return List.of(new ProofInterpolation(space, parts).partials(refutation));
        } catch (Unsuitable unsuitable) {
            return null;
        }
    }

    private Literal[] partials(Step step) {
        Literal[] known = partials.get(step);
        if (known == null) {
            Work.spend(20L + 5L * step.clause().length + cuts);
            Span common = span(step.clause());
            if (step.rule() instanceof Rule.Input) {
                known = ofPart(step, Objects.requireNonNull(owners.get(step.clause()[0])));
            } else if (step.rule() instanceof Rule.Resolution resolution) {
                known = resolved(step, resolution.premises());
            } else if (common.first <= common.last && step.inputs().isEmpty() && !isFarkas(step)) {
                known = ofPart(step, common.last);
            } else if (step.rule() instanceof Rule.Combination sum && isFarkas(step)) {
                known = farkas(sum);
            } else {
                throw new Unsuitable();
            }
            partials.put(step, known);
        }
        return known;
    }

    /** For a clause that follows from one part. */
    private Literal[] ofPart(Step step, int part) {
        Literal[] partial = new Literal[cuts];
        Arrays.fill(partial, connectives.of(true));
        List<Literal> shared = new ArrayList<>(List.of(step.clause()));
        for (int cut = part; cut < cuts; cut++) {
            int here = cut;
            boolean changed = shared.removeIf(literal -> isLocal(literal, here));
            partial[cut] = changed || cut == part ? connectives.or(shared) : partial[cut - 1];
        }
        return partial;
    }

    private static boolean isFarkas(Step step) {
        return step.rule() instanceof Rule.Combination sum
                && sum.equations().stream().allMatch(term -> term.multiplier().equals(Polynomial.ONE))
                && sum.summands().stream()
                        .allMatch(term -> term.square() == null
                                && (term.factors().length == 0
                                        || term.factors().length == 1 && !term.factors()[0].isDisequation()));
    }

    /** The sum of the local constraints, in which their local variables have cancelled. */
    private Literal[] farkas(Rule.Combination sum) {
        // By the first cut at which it is local.
        Map<Integer, List<RationalPolynomial>> terms = new HashMap<>();
        int firstStrict = cuts;
        for (Rule.Summand summand : sum.summands()) {
            for (Literal constraint : summand.factors()) {
                add(constraint, summand.coefficient().multiply(Rational.of(constraint.direction())), terms);
                firstStrict = Math.min(firstStrict, constraint.isStrict() ? lastPart(constraint) : cuts);
            }
        }
        sum.equations().forEach(equation -> add(equation.literal(), equation.coefficient(), terms));
        Literal[] partial = new Literal[cuts];
        RationalPolynomial local = RationalPolynomial.ZERO;
        for (int cut = 0; cut < cuts; cut++) {
            local = terms.containsKey(cut) ? local.add(RationalPolynomial.sum(terms.get(cut))) : local;
            int least = cut >= firstStrict ? 1 : 0;
            partial[cut] = connectives.signs(local.numerator(), sign -> sign >= least);
        }
        return partial;
    }

    private void add(Literal constraint, Rational weight, Map<Integer, List<RationalPolynomial>> terms) {
        terms.computeIfAbsent(lastPart(constraint), unused -> new ArrayList<>())
                .add(RationalPolynomial.of(constraint.polynomial()).scale(weight));
    }

    /** Replays the unit propagation, and resolves back from its conflict. */
    private Literal[] resolved(Step step, Step[] hints) {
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
        Span common = span(step.clause());
        if (hints.length > 0 || common.first > common.last) {
            throw new Unsuitable();
        }
        return ofPart(step, common.last);
    }

    private Literal[] resolveBack(Step conflict, List<Step> reasons, List<Literal> pivots) {
        Set<Literal> clause = new HashSet<>(List.of(conflict.clause()));
        List<Literal[]> premises = new ArrayList<>();
        List<Literal> used = new ArrayList<>();
        for (int i = reasons.size() - 1; i >= 0; i--) {
            if (clause.contains(pivots.get(i).not())) {
                Collections.addAll(clause, reasons.get(i).clause());
                premises.add(partials(reasons.get(i)));
                used.add(pivots.get(i));
            }
        }
        Literal[] partial = partials(conflict).clone();
        int[] lastParts = used.stream().mapToInt(this::lastPart).toArray();
        for (int cut = 0; cut < cuts; cut++) {
            Work.spend(lastParts.length);
            // A run of pivots of one side makes one connective.
            for (int start = 0, end = 0; start < lastParts.length; start = end) {
                boolean local = lastParts[start] <= cut;
                Literal neutral = connectives.of(!local);
                List<Literal> run = new ArrayList<>(List.of(partial[cut]));
                for (; end < lastParts.length && (lastParts[end] <= cut) == local; end++) {
                    Literal premise = premises.get(end)[cut];
                    if (premise != neutral && premise != partial[cut]) {
                        run.add(premise);
                    }
                }
                if (run.size() > 1) {
                    partial[cut] = local ? connectives.or(run) : connectives.and(run);
                }
            }
        }
        return partial;
    }

    private boolean isLocal(Literal literal, int cut) {
        return lastPart(literal) <= cut;
    }

    private int lastPart(Literal literal) {
        Span span = span(literal.formula());
        if (span.first > span.last) {
            throw new Unsuitable();
        }
        return span.last;
    }

    private Span span(Literal[] literals) {
        Span span = new Span(0, cuts);
        for (Literal literal : literals) {
            span = span.meet(span(literal.formula()));
        }
        return span;
    }

    private Span span(Formula formula) {
        Span span = spans.get(formula);
        if (span == null) {
            span = span(formula.args());
            for (int variable : formula.isAtom() ? occurrences.free(formula.literal()) : new int[0]) {
                span = span.meet(variableSpans.getOrDefault(variable, new Span(cuts + 1, -1)));
            }
            spans.put(formula, span);
        }
        return span;
    }
}
