package org.calcert.solver.search.quantifier;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Boolean reasoning from given clauses and the definitions of chosen connectives. All else is opaque to it. */
public final class Propositional {
    private final Sat sat = new Sat();

    /** Proves a clause that follows from the lemmas once the literals' own connectives are unfolded. */
    static Step prove(List<Literal> clause, List<Step> lemmas, List<Literal> unfolded) {
        Propositional reasoning = new Propositional();
        lemmas.forEach(reasoning::add);
        unfolded.stream().map(Literal::formula).distinct().forEach(reasoning::unfold);
        Step failure = reasoning.refute(clause.stream().map(Literal::not).toList());
        if (failure == null) {
            throw new IllegalStateException("no consequence of the lemmas: " + clause);
        }
        return Step.resolution(List.of(failure), clause.toArray(new Literal[0]));
    }

    public void add(Step clause) {
        sat.add(clause);
    }

    /** Adds the defining clauses of a connective. */
    public void unfold(Formula formula) {
        Literal f = formula.literal();
        Literal[] args = formula.args();
        Rule rule = new Rule.Connective(formula);
        if (formula.kind() == Formula.Kind.AND) {
            Literal[] some = new Literal[args.length + 1];
            for (int i = 0; i < args.length; i++) {
                add(new Step(rule, f.not(), args[i]));
                some[i] = args[i].not();
            }
            some[args.length] = f;
            add(new Step(rule, some));
        } else if (args.length > 0) {
            boolean xor = formula.kind() == Formula.Kind.XOR;
            Literal then = xor ? args[1].not() : args[1];
            Literal otherwise = xor ? args[1] : args[2];
            add(new Step(rule, f.not(), args[0].not(), then));
            add(new Step(rule, f.not(), args[0], otherwise));
            add(new Step(rule, f, args[0].not(), then.not()));
            add(new Step(rule, f, args[0], otherwise.not()));
        }
    }

    /** A clause that denies some of the assumptions, or null if they can all be true. */
    public @Nullable Step refute(List<Literal> assumptions) {
        sat.retractTo(0);
        Set<Literal> seen = new HashSet<>();
        for (Literal literal : assumptions) {
            Work.spend(10);
            if (literal.isFalse() || seen.contains(literal.not())) {
                return literal.isFalse()
                        ? Step.resolution(List.of(), literal.not())
                        : Step.resolution(List.of(), literal, literal.not());
            } else if (!literal.isTrue() && seen.add(literal)) {
                sat.assume(literal);
            }
        }
        return sat.solve(Long.MAX_VALUE) == Sat.Result.FAILED ? sat.failure() : null;
    }

    /** After assumptions that can be true, the literal's truth value beside them. */
    boolean holds(Literal literal) {
        return literal.isTrue() || !literal.isFalse() && sat.value(literal) > 0;
    }
}
