package org.calcert.checker.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Violation;
import org.calcert.checker.script.Asserted;
import org.calcert.checker.script.Text;

/** Truth values under an assignment: 1, -1, or 0 for unknown. A variable is true if its value fits its definition. */
final class Evaluation {
    private static final String RULE = "model";

    final OpenFunction overZero;
    final OpenFunction negativeRoot;

    /** Variables that must be forgotten before the model is accepted. */
    final Set<Integer> displaced = new HashSet<>();

    /** The assertions that are not known to be true. */
    final Deque<Asserted> open = new ArrayDeque<>();

    private final Formulas formulas;
    private final Assignment assignment;
    private final Reals reals;
    private final ClaimRule claims;
    private final List<Memo> memos = new ArrayList<>();
    private long time;

    Evaluation(Formulas formulas, Assignment assignment, ClaimRule claims) {
        this.formulas = formulas;
        this.assignment = assignment;
        this.reals = assignment.reals;
        this.claims = claims;
        this.overZero = new OpenFunction("one division by zero", reals);
        this.negativeRoot = new OpenFunction("the square root of one negative number", reals);
    }

    Memo memo(int literal) {
        while (memos.size() < Math.abs(literal)) {
            memos.add(new Memo());
        }
        return memos.get(Math.abs(literal) - 1);
    }

    void forget(Set<Integer> nodes) {
        nodes.forEach(node -> memo(node).forget(open));
    }

    int truth(int literal) {
        Memo memo = memo(literal);
        if (!memo.known) {
            int id = Math.abs(literal);
            Node node = formulas.node(id);
            memo.truth = node.kind() == Node.Kind.EXISTS ? claims.truth(id, this) : evaluate(id, node, memo);
            memo.known = true;
            memo.time = ++time;
        }
        return literal > 0 ? memo.truth : -memo.truth;
    }

    /** Every part is evaluated, even where the result is known, so that every variable is reached. */
    private int evaluate(int id, Node node, Memo memo) {
        Worker.spend(50 + 20L * node.parts().length);
        for (int part : node.parts()) {
            truth(part);
            memo.restOn(memo(part));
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
            case BOOL -> Fraction.ONE.equals(assignment.values.get(id)) ? 1 : -1;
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
            String name = "a variable of kind " + kind.name().toLowerCase(Locale.ROOT);
            throw new Violation(RULE, (kind == Node.Kind.REAL ? Text.quote(node.name()) : name) + " has no value");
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
        return p.substitute(assignment.values);
    }
}
