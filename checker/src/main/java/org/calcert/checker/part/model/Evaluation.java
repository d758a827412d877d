package org.calcert.checker.part.model;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Asserted;
import org.calcert.checker.script.Text;

/**
 * Truth values under an assignment: 1, -1, or 0 for unknown. A variable is true if its value fits its definition, and
 * unknown if it can have no value.
 */
final class Evaluation implements Valuation {
    private static final int[] NONE = {};

    /** How many models there have been. */
    int models;

    /** Variables that must be forgotten before the model is accepted. */
    final Set<Integer> displaced = new HashSet<>();

    /** The assertions that are not known to be true. */
    final Deque<Asserted> open = new ArrayDeque<>();

    private final Formulas formulas;
    private final Assignment assignment;
    private final Reals reals;
    private final ClaimRule claims;
    private final List<Memo> memos = new ArrayList<>();
    private final Map<Operation, OpenFunction> functions = new HashMap<>();
    private long time;

    Evaluation(Formulas formulas, Assignment assignment, ClaimRule claims) {
        this.formulas = formulas;
        this.assignment = assignment;
        this.reals = assignment.reals;
        this.claims = claims;
    }

    Memo memo(int literal) {
        while (memos.size() < Math.abs(literal)) {
            memos.add(new Memo());
        }
        return memos.get(Math.abs(literal) - 1);
    }

    /** The variables and Bool constants that have a value. */
    Set<Integer> valued() {
        return assignment.values.keySet();
    }

    void forget(Set<Integer> nodes) {
        nodes.forEach(node -> memo(node).forget(open));
    }

    @Override
    public int truth(int literal) {
        Memo memo = memo(literal);
        if (!memo.known) {
            int id = Math.abs(literal);
            Node node = formulas.node(id);
            memo.truth = evaluate(id, node, memo);
            memo.known = true;
            memo.time = ++time;
        }
        return literal > 0 ? memo.truth : -memo.truth;
    }

    /** Every part outside an {@code exists} is evaluated, even where the result is known, and so is reached. */
    private int evaluate(int id, Node node, Memo memo) {
        Worker.spend(50 + 20L * node.parts().length);
        memo.inexact = node.kind() == Node.Kind.OPERATION && !node.operation().hasValue();
        for (int part : node.kind() == Node.Kind.EXISTS ? NONE : node.parts()) {
            truth(part);
            memo.restOn(memo(part));
            memo.inexact |= memo(part).inexact;
        }
        int[] a = node.kind() == Node.Kind.EXISTS ? NONE : node.args().clone();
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
            case EXISTS -> claims.truth(id, this);
            case POSITIVE, NEGATIVE, ZERO ->
                memo.inexact ? claims.truth(id, this) : node.sign() == sign(node.operand(0)) ? 1 : -1;
            case CONSTANT, OPERATION, BOUND, CANONICAL -> memo.inexact ? 0 : fit(id, node);
        };
    }

    private int fit(int variable, Node node) {
        if (!assignment.values.containsKey(variable)) {
            throw new Violation(RULE, describe(node) + " has no value");
        } else if (node.kind() == Node.Kind.OPERATION) {
            node.operation().requireFit(variable, node, this);
        }
        if (!node.sort().contains(variable, this)) {
            throw new Violation(RULE, describe(node) + " has a value outside its sort");
        }
        return 1;
    }

    private static String describe(Node variable) {
        if (variable.kind() == Node.Kind.CONSTANT) {
            return Text.quote(variable.name());
        }
        return "a variable of kind "
                + (variable.kind() == Node.Kind.OPERATION ? variable.operation().kind() : "bound");
    }

    @Override
    public int sign(Fraction p) {
        return reals.sign(value(p).numerator());
    }

    @Override
    public boolean isMultiple(Fraction a, Fraction b) {
        BigInteger whole = reals.whole(value(a));
        return whole != null
                && whole.remainder(Objects.requireNonNull(reals.whole(value(b))))
                                .signum()
                        == 0;
    }

    @Override
    public boolean isRoot(int variable, Polynomial p, int index) {
        return reals.compare(value(Fraction.variable(variable)), reals.roots(p).get(index - 1)) == 0;
    }

    @Override
    public void leaveOpen(int variable, String what) {
        Node node = formulas.node(variable);
        List<Fraction> arguments = node.operands().stream().map(this::value).toList();
        OpenFunction function = functions.computeIfAbsent(node.operation(), key -> new OpenFunction(reals));
        if (!function.put(arguments, value(Fraction.variable(variable)), variable, models, displaced)) {
            throw new Violation(RULE, what + " has two values");
        }
    }

    private Fraction value(Fraction p) {
        return p.substitute(assignment.values);
    }
}
