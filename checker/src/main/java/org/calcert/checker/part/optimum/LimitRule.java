package org.calcert.checker.part.optimum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.Optimum;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Substitution;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.quantifier.Quantifiers;
import org.calcert.checker.script.Objectives.Objective;
import org.jspecify.annotations.Nullable;

/**
 * A refutation of the formula which says that, however some constants of a solution are changed, the objective stays away from
 * a value, or has a bound. That there is a solution has been shown.
 */
final class LimitRule {
    private LimitRule() {}

    /** The value is null for no bound. */
    static void verify(Optimum.Limit limit, Objective objective, @Nullable Level value, Solutions solutions) {
        Formulas formulas = solutions.definitions.formulas();
        Violation.unless(limit.constants().length > 0, Optima.RULE, "a limit lists no constant");
        Map<Integer, Integer> images = new HashMap<>();
        int[] bound = new int[limit.constants().length];
        for (int i = 0; i < bound.length; i++) {
            int constant = solutions.definitions.number(limit.constants()[i]);
            Node node = formulas.node(constant);
            boolean bool = node.kind() == Node.Kind.BOOL;
            Violation.unless(
                    bool || node.kind() == Node.Kind.CONSTANT, Optima.RULE, "a limit lists what is no constant");
            bound[i] = formulas.bound("limit " + i, bool ? Sort.REAL : node.sort());
            int image = bool ? formulas.atom(1, Fraction.variable(bound[i])) : bound[i];
            Violation.unless(images.put(constant, image) == null, Optima.RULE, "a limit lists a constant twice");
        }
        int threshold = formulas.bound("limit", Sort.REAL);
        Fraction t = Fraction.variable(threshold);
        List<Integer> conjuncts = new ArrayList<>(solutions.context());
        conjuncts.add(
                formulas.atom(objective.direction(), objective.polynomial().subtract(t)));
        int better = formulas.connective(
                Node.Kind.AND, conjuncts.stream().mapToInt(Integer::intValue).toArray());
        solutions.parts.use(Quantifiers.class);
        int away = -formulas.exists(
                bound, Substitution.ofConstants(formulas, images).apply(better));
        if (value != null) {
            away = formulas.connective(
                    Node.Kind.AND, formulas.atom(-objective.direction(), t.subtract(value.polynomial())), away);
        }
        solutions.refuted(limit.refutation(), formulas.exists(new int[] {threshold}, away));
    }
}
