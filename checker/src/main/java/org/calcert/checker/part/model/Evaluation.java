package org.calcert.checker.part.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Asserted;
import org.calcert.checker.script.Text;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable Approximation approximation;
    private final ClaimRule claims;
    private final List<@Nullable Memo> memos = new ArrayList<>();
    private final Map<Operation, OpenFunction> functions = new HashMap<>();
    private long time;

    Evaluation(Formulas formulas, Assignment assignment, ClaimRule claims, @Nullable Approximation approximation) {
        this.formulas = formulas;
        this.assignment = assignment;
        this.approximation = approximation;
        this.claims = claims;
    }

    Memo memo(int literal) {
        while (memos.size() < Math.abs(literal)) {
            memos.add(null);
        }
        Memo memo = memos.get(Math.abs(literal) - 1);
        if (memo == null) {
            memo = new Memo();
            memos.set(Math.abs(literal) - 1, memo);
        }
        return memo;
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
        memo.inexact = isApproximated(id)
                || (node.kind() == Node.Kind.OPERATION && !node.operation().hasValue());
        for (int part : node.kind() == Node.Kind.EXISTS ? NONE : node.parts()) {
            truth(part);
            memo.restOn(memo(part));
            memo.inexact |= memo(part).inexact;
        }
        return switch (node.kind()) {
            case TRUE, AND, XOR, ITE -> {
                int[] args = node.args().clone();
                for (int i = 0; i < args.length; i++) {
                    args[i] = truth(args[i]);
                }
                yield Connectives.truth(node.kind(), args);
            }
            case BOOL -> assignment.isTrue(id) ? 1 : -1;
            case EXISTS -> claims.truth(id, this);
            case POSITIVE, NEGATIVE, ZERO ->
                memo.inexact ? inexactTruth(id, node) : node.sign() == sign(node.operand(0)) ? 1 : -1;
            case CONSTANT, OPERATION, BOUND, CANONICAL -> memo.inexact ? withoutValue(id, node) : fit(id, node);
        };
    }

    boolean isApproximated(int variable) {
        return approximation != null && approximation.isInexact(variable);
    }

    private int inexactTruth(int id, Node atom) {
        int truth = approximation == null ? 0 : approximation.truth(atom);
        return truth == 0 ? claims.truth(id, this) : truth;
    }

    /** A value that a model of changes has kept is no fault. */
    private int withoutValue(int variable, Node node) {
        if (approximation != null && assignment.has(variable)) {
            throw new Violation(RULE, describe(node) + " is inexact, but has a value");
        }
        return 0;
    }

    void require(Asserted asserted) {
        Worker.spend(50);
        int truth = truth(asserted.literal);
        if (truth <= 0) {
            String what = asserted.origin.assumption() ? "the assumption" : "the assertion";
            String fault = truth < 0 ? " is false" : " lacks a claim";
            throw new Violation(RULE, what + " on line " + asserted.origin.line() + fault);
        }
    }

    private int fit(int variable, Node node) {
        if (!assignment.has(variable)) {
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
        return assignment.sign(value(p));
    }

    @Override
    public boolean isMultiple(Fraction a, Fraction b) {
        return assignment.isMultiple(value(a), value(b));
    }

    @Override
    public boolean isRoot(int variable, Polynomial p, int index) {
        return assignment.compare(
                        value(Fraction.variable(variable)),
                        assignment.reals.roots(p).get(index - 1))
                == 0;
    }

    @Override
    public void leaveOpen(int variable, String what) {
        Node node = formulas.node(variable);
        List<Fraction> arguments = node.operands().stream().map(this::value).toList();
        OpenFunction function = functions.computeIfAbsent(node.operation(), key -> new OpenFunction(assignment));
        if (!function.put(arguments, value(Fraction.variable(variable)), variable, models, displaced)) {
            throw new Violation(RULE, what + " has two values");
        }
    }

    /** Whether the latest model that needed 1/0 made it other than 0. */
    boolean hasNonzeroReciprocalOfZero() {
        return functions.entrySet().stream()
                .anyMatch(function -> function.getKey().kind().equals("quotient")
                        && function.getValue().isNonzeroAt(List.of(Fraction.ONE, Fraction.ZERO)));
    }

    private Fraction value(Fraction p) {
        return assignment.value(p);
    }
}
