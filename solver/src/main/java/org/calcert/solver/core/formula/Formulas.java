package org.calcert.solver.core.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The table that makes formulas and variables. It identifies exactly what the certificate format identifies and
 * simplifies nothing else, because the checker must arrive at the same nodes from the script. Strategies that run at
 * once share one table, so it is synchronized.
 */
public final class Formulas {
    private static final Literal[] NO_ARGS = {};
    private static final Kind[] ATOM_KINDS = {Kind.NEGATIVE, Kind.ZERO, Kind.POSITIVE};

    private final Literal truth = new Formula(0, Kind.TRUE, NO_ARGS, "", null).literal();
    private final Map<String, Literal> bools = new HashMap<>();
    private final Map<List<Object>, Literal> connectives = new HashMap<>();
    private final Map<Polynomial, Formula[]> atoms = new HashMap<>();
    private final Map<Variable, Integer> variableIndices = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Formula, List<int[]>> patterns = new HashMap<>();
    private int formulaCount = 1;
    private boolean quantified;
    private @Nullable Renamings conditions;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);

    public Literal truth() {
        return truth;
    }

    public synchronized Literal bool(String name) {
        Literal known = bools.get(name);
        if (known == null) {
            known = new Formula(formulaCount++, Kind.BOOL, NO_ARGS, name, null).literal();
            bools.put(name, known);
        }
        return known;
    }

    public Literal and(List<Literal> args) {
        return connective(Kind.AND, args.toArray(NO_ARGS));
    }

    public Literal xor(Literal a, Literal b) {
        return connective(Kind.XOR, a, b);
    }

    public Literal ite(Literal condition, Literal then, Literal otherwise) {
        return connective(Kind.ITE, condition, then, otherwise);
    }

    private synchronized Literal connective(Kind kind, Literal... args) {
        List<Object> key = List.of(kind, Arrays.asList(args));
        Literal known = connectives.get(key);
        if (known == null) {
            known = new Formula(formulaCount++, kind, args, "", null).literal();
            connectives.put(key, known);
        }
        return known;
    }

    /** Keeps the array, of distinct bound variables. Renamings are different nodes here, and the same to a checker. */
    public synchronized Literal exists(int[] bound, Literal body) {
        List<Object> key = List.of(Arrays.stream(bound).boxed().toList(), body);
        Literal known = connectives.get(key);
        if (known == null) {
            known = new Formula(formulaCount++, bound, body).literal();
            connectives.put(key, known);
            quantified = true;
        }
        return known;
    }

    /** Notes the patterns of an existential formula, each of which is some applications. They only guide the search. */
    public synchronized void addPatterns(Formula exists, List<int[]> given) {
        if (!given.isEmpty()) {
            patterns.put(exists, given);
        }
    }

    public synchronized List<int[]> patterns(Formula exists) {
        return patterns.getOrDefault(exists, List.of());
    }

    /** Whether any formula of the table is existential. */
    public synchronized boolean hasQuantifiers() {
        return quantified;
    }

    /** Whether anything that was made with this table has the feature. */
    public synchronized boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether nothing that was made with this table goes beyond real arithmetic. */
    public synchronized boolean isRealArithmetic() {
        return features.isEmpty();
    }

    /** Notes a feature of a term that may have left no variable behind. */
    public synchronized void note(@Nullable Feature feature) {
        if (feature != null) {
            features.add(feature);
        }
    }

    /** p &gt; 0. */
    public Literal positive(Polynomial p) {
        return hasSign(p, 1);
    }

    /** p &lt; 0. */
    public Literal negative(Polynomial p) {
        return hasSign(p, -1);
    }

    /** p = 0. */
    public Literal zero(Polynomial p) {
        return hasSign(p, 0);
    }

    /** The atom that says that p has the given sign; for a constant p, truth or its negation. */
    public Literal hasSign(Polynomial p, int sign) {
        if (p.isConstant()) {
            return p.constantTerm().signum() == sign ? truth : truth.not();
        }
        return atom(p.primitive(), sign * p.leadingSign());
    }

    /** The constraint that says of p what the given one says of its own polynomial. */
    public Literal alike(Literal constraint, Polynomial p) {
        Literal atom = hasSign(p, constraint.formula().sign());
        return constraint.isNegated() ? atom.not() : atom;
    }

    private synchronized Literal atom(Polynomial primitive, int sign) {
        Formula[] bySign = atoms.get(primitive);
        if (bySign == null) {
            bySign = new Formula[3];
            for (int i = 0; i < 3; i++) {
                bySign[i] = new Formula(formulaCount++, ATOM_KINDS[i], NO_ARGS, "", primitive);
            }
            atoms.put(primitive, bySign);
        }
        return bySign[sign + 1].literal();
    }

    /** The variable of a declared constant. Indices ascend with the first call for a name: the declared order. */
    public int constant(String name, Sort sort) {
        return index(new Variable.Declared(name, sort));
    }

    public int real(String name) {
        return constant(name, Sort.REAL);
    }

    /** It is Int if both branches are integral, and of a declared sort if both are variables of that sort. */
    public int choice(Literal condition, RationalPolynomial then, RationalPolynomial otherwise) {
        Sort sort = sortOf(then);
        return index(new Choice(
                representative(condition), then, otherwise, sort.equals(sortOf(otherwise)) ? sort : Sort.REAL));
    }

    private synchronized Literal representative(Literal condition) {
        if (!quantified) {
            return condition;
        }
        conditions = conditions == null ? new Renamings(this) : conditions;
        return conditions.representative(condition);
    }

    public int quotient(RationalPolynomial numerator, RationalPolynomial denominator) {
        return index(new Quotient(numerator, denominator));
    }

    public int squareRoot(RationalPolynomial radicand) {
        return index(new SquareRoot(radicand));
    }

    public int algebraic(IndexedRoot root) {
        return index(new AlgebraicNumber(root));
    }

    /** A bound variable that is in no formula yet. */
    public synchronized int bound(String name, Sort sort) {
        return add(new Variable.Bound(name, sort));
    }

    /** Likewise, of the sort Real. */
    public int bound(String name) {
        return bound(name, Sort.REAL);
    }

    /** The variable that has this meaning, which is not that of a bound one. */
    public synchronized int index(Variable meaning) {
        Integer known = variableIndices.get(meaning);
        if (known == null) {
            known = add(meaning);
            variableIndices.put(meaning, known);
        }
        return known;
    }

    private int add(Variable meaning) {
        note(meaning.feature());
        variables.add(meaning);
        return variables.size() - 1;
    }

    /** Whether {@link #index} would find a variable, and not make one. */
    public synchronized boolean knows(Variable meaning) {
        return variableIndices.containsKey(meaning);
    }

    /** A variable's meaning, which speaks only of variables with lower indices. */
    public synchronized Variable variable(int index) {
        return variables.get(index);
    }

    public Sort sort(int variable) {
        return variable(variable).sort();
    }

    /** Int if it is integral, a declared sort if it is one variable of that, and else Real. */
    public Sort sortOf(RationalPolynomial p) {
        int[] own = p.numerator().variables();
        if (!p.denominator().equals(BigInteger.ONE)) {
            return Sort.REAL;
        } else if (isIntegral(p.numerator())) {
            return Sort.INT;
        }
        return own.length == 1 && p.numerator().equals(Polynomial.variable(own[0])) ? sort(own[0]) : Sort.REAL;
    }

    /** Whether all its variables are Int, so that its value is whole. */
    public boolean isIntegral(Polynomial p) {
        for (int variable : p.variables()) {
            if (sort(variable) != Sort.INT) {
                return false;
            }
        }
        return true;
    }

    /** Whether it is Int, and not only because it is a choice: to eliminate it as a Real would lose something. */
    public boolean isIntegerUnknown(int variable) {
        return sort(variable) == Sort.INT && !(variable(variable) instanceof Choice);
    }

    /** The clauses that the rule {@code definition} allows for a variable. */
    public List<Literal[]> definingClauses(int variable) {
        return variable(variable).definingClauses(this, variable);
    }

    /** The clause that two variables of one function are equal if their arguments are. That equation comes last. */
    public Literal[] congruence(int first, int second) {
        List<RationalPolynomial> left = ((Auxiliary) variable(first)).arguments();
        List<RationalPolynomial> right = ((Auxiliary) variable(second)).arguments();
        Literal[] clause = new Literal[left.size() + 1];
        clause[left.size()] = equal(first, RationalPolynomial.of(Polynomial.variable(second)));
        for (int i = 0; i < left.size(); i++) {
            clause[i] = zero(left.get(i).subtract(right.get(i)).numerator()).not();
        }
        return clause;
    }

    /** The lowest index that no variable has. */
    public synchronized int variableCount() {
        return variables.size();
    }

    /** The number of formulas and variables. */
    public synchronized int size() {
        return formulaCount + variables.size();
    }

    /** The atom v = p. */
    public Literal equal(int variable, RationalPolynomial p) {
        return zero(difference(variable, p));
    }

    /** A positive multiple of v − p. */
    public static Polynomial difference(int variable, RationalPolynomial p) {
        return Polynomial.variable(variable).scale(p.denominator()).subtract(p.numerator());
    }
}
