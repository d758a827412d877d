package org.calcert.solver.core.proof;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A clause with the reason why it holds. Steps are compared by identity. */
public final class Step {
    private static final Step[] NONE = {};

    private final Literal[] clause;
    /** Null for a lemma that has a maker instead. */
    private final @Nullable Rule rule;

    private final @Nullable Supplier<Rule> maker;
    private @Nullable List<Literal> inputs;

    public Step(Rule rule, Literal... clause) {
        this.clause = clause;
        this.rule = rule;
        this.maker = null;
    }

    private Step(Literal[] clause, Supplier<Rule> maker) {
        this.clause = clause;
        this.rule = null;
        this.maker = maker;
    }

    /** A step that rests on no input, and whose rule is made only if it is asked for. */
    public static Step lemma(Supplier<Rule> maker, Literal[] clause) {
        return new Step(clause, maker);
    }

    public static Step input(Literal literal) {
        return new Step(new Rule.Input(), literal);
    }

    /** The clause that unit propagation over the hints, in this order, proves. */
    public static Step resolution(List<Step> hints, Literal... clause) {
        return new Step(new Rule.Resolution(hints.toArray(new Step[0])), clause);
    }

    /** That two variables of one function are equal if their arguments are. */
    public static Step congruence(Formulas formulas, int first, int second) {
        return new Step(new Rule.Congruence(first, second), formulas.congruence(first, second));
    }

    /** The congruences that a model violates; see {@link Interpretation#clashes}. */
    public static List<Step> congruences(Interpretation model) {
        return model.clashes().stream()
                .map(pair -> congruence(model.formulas(), pair[0], pair[1]))
                .toList();
    }

    /** The clauses that define a variable; none unless it is auxiliary. */
    public static List<Step> definition(Formulas formulas, int variable) {
        return formulas.definingClauses(variable).stream()
                .map(clause -> new Step(new Rule.Auxiliary(variable), clause))
                .toList();
    }

    /** Not copied. */
    public Literal[] clause() {
        return clause;
    }

    public Rule rule() {
        Rule known = rule;
        return known != null ? known : Objects.requireNonNull(maker).get();
    }

    public boolean isInput() {
        return rule instanceof Rule.Input;
    }

    /** The steps that its rule cites; none for a lemma, whose rule may yet cite some. */
    public Step[] premises() {
        return rule == null ? NONE : rule.premises();
    }

    /** The assertions and assumptions that this step rests on, ascending; for a refutation, an unsatisfiable core. */
    public List<Literal> inputs() {
        if (inputs == null) {
            Set<Literal> found = new TreeSet<>();
            Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            Deque<Step> open = new ArrayDeque<>();
            open.push(this);
            while (!open.isEmpty()) {
                Step step = open.pop();
                if (step.inputs != null) {
                    Work.spend(5L * step.inputs.size());
                    found.addAll(step.inputs);
                } else if (step.rule instanceof Rule.Input) {
                    found.add(step.clause[0]);
                } else if (step.rule != null) {
                    Work.spend(5L * step.rule.premises().length);
                    for (Step premise : step.rule.premises()) {
                        if (seen.add(premise)) {
                            open.push(premise);
                        }
                    }
                }
            }
            inputs = List.copyOf(found);
        }
        return inputs;
    }
}
