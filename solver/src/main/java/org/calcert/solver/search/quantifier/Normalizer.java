package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a quantified formula into one that is cheaper to decide. In the result each body is a flat conjunction that
 * hangs together by its variables, and no variable is bound again under its own quantifier.
 */
final class Normalizer {
    /** Rewriting can blow a formula up. Past this work, it is taken as it was. */
    private static final long REWRITING_BUDGET = 30_000_000;

    private final Formulas formulas;
    private final Occurrences occurrences;
    private final Miniscoping scopes;
    private final LinearElimination linear;
    private final Map<Formula, Equivalence> done = new HashMap<>();

    /** The prover must refute linear formulas. */
    Normalizer(Occurrences occurrences, Function<List<Literal>, Step> prover) {
        this.formulas = occurrences.formulas();
        this.occurrences = occurrences;
        this.scopes = new Miniscoping(occurrences);
        this.linear = new LinearElimination(occurrences, prover);
    }

    /** Leaves the literal as it is if rewriting it takes too much work. */
    Equivalence rewrite(Literal literal) {
        Equivalence result = Work.within(REWRITING_BUDGET, () -> normal(literal));
        if (result == null) {
            done.put(
                    literal.formula(),
                    Equivalence.same(
                            literal.formula().literal(), literal.formula().literal()));
        }
        return result == null ? normal(literal) : result;
    }

    private Equivalence normal(Literal literal) {
        Formula formula = literal.formula();
        Work.spend(10);
        Equivalence result = done.get(formula);
        if (result == null) {
            Equivalence step = formula.kind() == Formula.Kind.EXISTS ? quantifier(formula) : connective(formula);
            result = step == null ? Equivalence.same(formula.literal(), formula.literal()) : step.then(normal(step.to));
            done.put(formula, result);
        }
        return literal.isNegated() ? result.not() : result;
    }

    /** One rewriting, or null if the formula is normal. */
    private @Nullable Equivalence quantifier(Formula formula) {
        Existential f = Existential.of(formula);
        if (Occurrences.intersect(occurrences.binders(f.body()), f.variables())) {
            return Equivalence.same(
                    f.literal(),
                    Instantiation.withNewVariables(occurrences, formula).literal());
        }
        Equivalence body = normal(f.body());
        if (!body.isIdentity()) {
            Existential g = Existential.of(formulas, f.variables(), body.to);
            return new Equivalence(
                    f.literal(),
                    g.literal(),
                    () -> f.implies(g.literal(), List.of(body.forward(), g.definition())),
                    () -> g.implies(f.literal(), List.of(body.backward(), f.definition())));
        }
        Equivalence step = scopes.rewrite(f);
        if (step == null) {
            int[] plain = plainVariables(f);
            step = SolvedEquation.rewrite(occurrences, f, plain);
            step = step != null ? step : linear.rewrite(f, plain);
        }
        return step;
    }

    /** The quantifier's variables on which no auxiliary one depends. */
    private int[] plainVariables(Existential f) {
        int[] plain = f.variables();
        for (Formula leaf : occurrences.leaves(List.of(f.body()))) {
            for (int variable : occurrences.parameters(leaf.literal())) {
                if (formulas.variable(variable).isAuxiliary()) {
                    plain = Occurrences.minus(plain, occurrences.free(variable));
                }
            }
        }
        return plain;
    }

    private @Nullable Equivalence connective(Formula formula) {
        if (formula.args().length == 0 && formula.kind() != Formula.Kind.AND) {
            return null;
        }
        List<Equivalence> parts = new ArrayList<>();
        List<Literal> args = new ArrayList<>();
        for (Literal arg : formula.args()) {
            parts.add(normal(arg));
            args.add(parts.get(parts.size() - 1).to);
        }
        Literal from = formula.literal();
        Literal to = formula.kind() == Formula.Kind.AND ? and(args) : select(formula.kind(), args);
        if (to == from) {
            return null;
        }
        List<Literal> unfolded = new ArrayList<>(List.of(from, to));
        args.stream().filter(Normalizer::isConjunction).forEach(unfolded::add);
        boolean monotone = formula.kind() == Formula.Kind.AND;
        return new Equivalence(
                from,
                to,
                () -> Entailment.prove(List.of(from.not(), to), lemmas(parts, true, !monotone), unfolded),
                () -> Entailment.prove(List.of(from, to.not()), lemmas(parts, !monotone, true), unfolded));
    }

    private static List<Step> lemmas(List<Equivalence> parts, boolean forward, boolean backward) {
        List<Step> lemmas = new ArrayList<>();
        for (Equivalence part : parts) {
            if (forward && !part.isIdentity()) {
                lemmas.add(part.forward());
            }
            if (backward && !part.isIdentity()) {
                lemmas.add(part.backward());
            }
        }
        return lemmas;
    }

    private static boolean isConjunction(Literal literal) {
        return !literal.isNegated() && literal.formula().kind() == Formula.Kind.AND;
    }

    private Literal and(List<Literal> args) {
        Set<Literal> flat = new LinkedHashSet<>();
        for (Literal arg : args) {
            Work.spend(10 + 10L * arg.formula().args().length);
            flat.addAll(isConjunction(arg) ? List.of(arg.formula().args()) : List.of(arg));
        }
        flat.remove(formulas.truth());
        boolean contradictory = flat.stream().anyMatch(literal -> literal.isFalse() || flat.contains(literal.not()));
        return contradictory ? formulas.truth().not() : Existential.conjunction(formulas, List.copyOf(flat));
    }

    /** An {@code ite}, or an {@code xor}, whose first argument selects between the second and its negation. */
    private Literal select(Formula.Kind kind, List<Literal> args) {
        boolean xor = kind == Formula.Kind.XOR;
        Literal condition = args.get(0);
        Literal then = xor ? args.get(1).not() : args.get(1);
        Literal otherwise = args.get(xor ? 1 : 2);
        if (condition.isTrue() || condition.isFalse() || then == otherwise) {
            return condition.isTrue() ? then : otherwise;
        } else if (then == otherwise.not() && then.formula().kind() == Formula.Kind.TRUE) {
            return then.isTrue() ? condition : condition.not();
        }
        return xor ? formulas.xor(condition, otherwise) : formulas.ite(condition, then, otherwise);
    }
}
