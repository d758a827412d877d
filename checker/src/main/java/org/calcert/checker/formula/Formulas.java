package org.calcert.checker.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.limit.Worker;

/**
 * Numbers each distinct variable and formula once. The script and the certificate both build theirs here, so two things
 * are the same exactly if their numbers are. A literal is a formula's number, or minus that for its negation.
 */
public final class Formulas {
    public static final int TRUE = 1;
    public static final int FALSE = -TRUE;

    private static final int[] NONE = {};

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    /** The free bound variables of the nodes that were asked about. */
    private final Map<Integer, Set<Integer>> free = new HashMap<>();

    public Formulas() {
        connective(Kind.TRUE);
    }

    /** The node of a variable or a literal. */
    public Node node(int literal) {
        return nodes.get(Math.abs(literal) - 1);
    }

    /** A constant of the script: a formula if its sort is Bool, and else a variable. */
    public int constant(String name, Sort sort) {
        return named(sort == Sort.BOOL ? Kind.BOOL : Kind.CONSTANT, name, sort, 0);
    }

    /** A bound variable, whose sort is not Bool. */
    public int bound(String name, Sort sort) {
        return named(Kind.BOUND, name, sort, Integer.MAX_VALUE);
    }

    private int named(Kind kind, String name, Sort sort, int level) {
        return number(new Node(kind, name, sort, NONE, List.of(), NONE, 0, level));
    }

    /**
     * The formula that binds one or more distinct bound variables. They are renamed to canonical ones, which depend
     * only on how deep quantifiers nest in the body. So no inner quantifier has the same ones, and formulas that differ
     * only in their naming get one number.
     */
    public int exists(int[] variables, int body) {
        int height = node(body).height() + 1;
        Map<Integer, Fraction> renaming = new HashMap<>();
        List<Sort> sorts = new ArrayList<>();
        for (int i = 0; i < variables.length; i++) {
            sorts.add(node(variables[i]).sort());
            renaming.put(
                    variables[i], Fraction.variable(named(Kind.CANONICAL, height + "." + i, sorts.get(i), height)));
        }
        return quantifier(sorts, new Substitution(this, renaming, Collections.min(renaming.keySet())).apply(body));
    }

    int quantifier(Object sorts, int body) {
        return number(Kind.EXISTS, sorts, Sort.BOOL, new int[] {body}, List.of());
    }

    /** Whether one of these bound variables is free in one of the literals or variables. */
    public boolean isAnyFree(Set<Integer> variables, Collection<Integer> literals) {
        for (int literal : literals) {
            Set<Integer> found = free.computeIfAbsent(literal, id -> collectFree(id, new HashSet<>(), new HashSet<>()));
            Worker.spend(50 + 20L * found.size());
            if (!Collections.disjoint(variables, found)) {
                return true;
            }
        }
        return false;
    }

    private Set<Integer> collectFree(int id, Set<Integer> seen, Set<Integer> found) {
        Worker.spend(50);
        if (node(id).kind() == Kind.BOUND) {
            found.add(id);
        } else if (!node(id).isClosed() && seen.add(id)) {
            for (int part : node(id).parts()) {
                collectFree(part, seen, found);
            }
        }
        return found;
    }

    /** The variable that stands for an operation on polynomials. */
    public int variable(Operation operation, List<Fraction> operands) {
        return variable(operation, NONE, operands);
    }

    public int choice(int condition, Fraction then, Fraction otherwise) {
        return variable(Choice.CHOICE, new int[] {condition}, List.of(then, otherwise));
    }

    int variable(Operation operation, int[] args, List<Fraction> operands) {
        Fraction[] reduced = new Fraction[operands.size()];
        for (int i = 0; i < reduced.length; i++) {
            reduced[i] = operands.get(i).reduced();
        }
        List<Fraction> lowest = List.of(reduced);
        return number(Kind.OPERATION, operation, operation.sort(lowest, this), args, lowest);
    }

    /** The sort of a polynomial in lowest terms that is just one variable. Any other counts as Real. */
    public Sort sortOf(Fraction p) {
        int variable = p.numerator().highestVariable();
        return variable > 0 && p.equals(Fraction.variable(variable))
                ? node(variable).sort()
                : Sort.REAL;
    }

    /** Whether all variables of a polynomial have the sort Int. */
    public boolean hasOnlyInts(Fraction p) {
        for (int variable : p.numerator().variables()) {
            if (node(variable).sort() != Sort.INT) {
                return false;
            }
        }
        return true;
    }

    public int connective(Kind kind, int... args) {
        return number(kind, "", Sort.BOOL, args, List.of());
    }

    /** The literal that says that two polynomials are equal. */
    public int equal(Fraction a, Fraction b) {
        return atom(0, a.subtract(b));
    }

    /** The literal that says that p has the given sign. */
    public int atom(int sign, Fraction p) {
        Polynomial polynomial = p.numerator();
        if (polynomial.isConstant()) {
            return polynomial.signum() == sign ? TRUE : FALSE;
        }
        Kind kind = sign == 0 ? Kind.ZERO : sign == polynomial.signum() ? Kind.POSITIVE : Kind.NEGATIVE;
        return number(kind, "", Sort.BOOL, NONE, List.of(Fraction.of(polynomial.primitive())));
    }

    private int number(Kind kind, Object label, Sort sort, int[] args, List<Fraction> operands) {
        return number(new Node(kind, label, sort, args, operands, NONE, 0, 0));
    }

    /** If the node is new, its parts, height and level are worked out here. */
    private int number(Node key) {
        Integer known = numbers.get(key);
        if (known != null) {
            return known;
        }
        List<Integer> variables = new ArrayList<>();
        for (Fraction operand : key.operands()) {
            variables.addAll(operand.numerator().variables());
        }
        int[] parts = Arrays.copyOf(key.args(), key.args().length + variables.size());
        Worker.spend(50 + 10L * parts.length);
        int height = 0;
        int level = key.level();
        for (int i = 0; i < parts.length; i++) {
            parts[i] = i < key.args().length ? Math.abs(parts[i]) : variables.get(i - key.args().length);
            height = Math.max(height, node(parts[i]).height());
            level = Math.max(level, node(parts[i]).level());
        }
        height += key.kind() == Kind.EXISTS ? 1 : 0;
        Node node = new Node(key.kind(), key.label(), key.sort(), key.args(), key.operands(), parts, height, level);
        nodes.add(node);
        numbers.put(node, nodes.size());
        return nodes.size();
    }
}
