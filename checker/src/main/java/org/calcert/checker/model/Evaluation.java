package org.calcert.checker.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Violation;
import org.calcert.checker.script.Text;

/**
 * The truth values of formulas under an assignment: 1, -1, or 0 for unknown. A variable counts as true once its value
 * has been seen to fit. A result is remembered only as long as those of all its parts are.
 */
final class Evaluation {
    private static final String RULE = "model";

    final OpenFunction overZero;
    final OpenFunction negativeRoot;

    /** Variables that must be forgotten before the model is accepted. */
    final List<Integer> displaced = new ArrayList<>();

    private final Formulas formulas;
    private final Assignment assignment;
    private final Reals reals;
    private final ClaimRule claims;
    private final Map<Integer, Integer> truths = new HashMap<>();

    /** For a node, those that were evaluated from it since it was last forgotten. */
    private final Map<Integer, Set<Integer>> users = new HashMap<>();

    Evaluation(Formulas formulas, Assignment assignment, ClaimRule claims) {
        this.formulas = formulas;
        this.assignment = assignment;
        this.reals = assignment.reals;
        this.claims = claims;
        this.overZero = new OpenFunction("one division by zero", reals);
        this.negativeRoot = new OpenFunction("the square root of one negative number", reals);
    }

    /** Forgets a node's result and all that rest on it, and lists those nodes. */
    void forget(int node, List<Integer> forgotten) {
        Worker.spend(50);
        if (truths.remove(node) != null) {
            forgotten.add(node);
            for (int user : users.getOrDefault(node, Set.of())) {
                forget(user, forgotten);
            }
            users.remove(node);
        }
    }

    int truth(int literal) {
        Worker.spend(100);
        int id = Math.abs(literal);
        Integer truth = truths.get(id);
        if (truth == null) {
            Node node = formulas.node(id);
            truth = node.kind() == Node.Kind.EXISTS ? claims.truth(id, this) : evaluate(id, node);
            truths.put(id, truth);
        }
        return literal > 0 ? truth : -truth;
    }

    /** Every part is evaluated, even where the result is known, so that every variable is reached. */
    private int evaluate(int id, Node node) {
        for (int part : node.parts()) {
            truth(part);
            if (!users.containsKey(part)) {
                users.put(part, new HashSet<>(2));
            }
            users.get(part).add(id);
        }
        int[] a = node.args().clone();
        int least = 1;
        for (int i = 0; i < a.length; i++) {
            a[i] = truth(a[i]);
            least = Math.min(least, a[i]);
        }
        return switch (node.kind()) {
            case TRUE, AND -> least;
            case XOR -> -a[0] * a[1];
            case ITE -> a[0] > 0 || a[1] == a[2] ? a[1] : a[0] < 0 ? a[2] : 0;
            case BOOL -> assignment.trues.contains(id) ? 1 : -1;
            case POSITIVE, NEGATIVE, ZERO -> node.sign() == sign(value(node.first())) ? 1 : -1;
            default -> {
                requireFit(id, node);
                yield 1;
            }
        };
    }

    private void requireFit(int variable, Node node) {
        Fraction value = assignment.values.get(variable);
        Node.Kind kind = node.kind();
        if (value == null) {
            String name = kind == Node.Kind.REAL ? Text.quote(node.name()) : "a variable of kind " + kind.key();
            throw new Violation(RULE, name + " has no value");
        } else if (kind == Node.Kind.ALGEBRAIC) {
            requireEqual(value, node.root(reals), "an algebraic number has the wrong value");
        } else if (kind == Node.Kind.CHOICE) {
            int condition = truth(node.args()[0]);
            Violation.unless(condition != 0, RULE, "no claim settles the condition of a choice");
            Fraction selected = value(condition > 0 ? node.first() : node.second());
            requireEqual(value, selected, "a choice differs from its selected branch");
        } else if (kind == Node.Kind.QUOTIENT && sign(value(node.second())) == 0) {
            overZero.put(value(node.first()), value, variable, displaced);
        } else if (kind == Node.Kind.QUOTIENT) {
            requireEqual(value.multiply(value(node.second())), value(node.first()), "a quotient has the wrong value");
        } else if (kind == Node.Kind.SQRT && sign(value(node.first())) < 0) {
            negativeRoot.put(value(node.first()), value, variable, displaced);
        } else if (kind == Node.Kind.SQRT) {
            Violation.unless(sign(value) >= 0, RULE, "a square root is negative");
            requireEqual(value.multiply(value), value(node.first()), "a square root has the wrong value");
        }
    }

    private void requireEqual(Fraction a, Fraction b, String fault) {
        Violation.unless(reals.compare(a, b) == 0, RULE, fault);
    }

    private int sign(Fraction number) {
        return reals.sign(number.numerator());
    }

    private Fraction value(Fraction p) {
        return Fraction.substitute(p.numerator(), assignment.values)
                .multiply(new Fraction(Polynomial.ONE, p.denominator()));
    }
}
