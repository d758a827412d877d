package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula.Kind;

/**
 * The table that makes formulas and real variables. It identifies exactly what the certificate format identifies and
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
    private final Map<List<Object>, Integer> variableIndices = new HashMap<>();
    private final List<RealVariable> variables = new ArrayList<>();
    private int formulaCount = 1;
    private boolean quantified;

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

    /** Whether any formula of the table is existential. */
    public synchronized boolean hasQuantifiers() {
        return quantified;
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
    public int real(String name) {
        return index(List.of(name), new RealVariable.Declared(name));
    }

    public int choice(Literal condition, RationalPolynomial then, RationalPolynomial otherwise) {
        return index(List.of(condition, then, otherwise), new RealVariable.Choice(condition, then, otherwise));
    }

    public int quotient(RationalPolynomial numerator, RationalPolynomial denominator) {
        return index(List.of(numerator, denominator), new RealVariable.Quotient(numerator, denominator));
    }

    public int squareRoot(RationalPolynomial radicand) {
        return index(List.of(radicand), new RealVariable.SquareRoot(radicand));
    }

    public int algebraic(IndexedRoot root) {
        return index(List.of(root), new RealVariable.Algebraic(root));
    }

    /** A bound variable that is in no formula yet. */
    public synchronized int bound(String name) {
        variables.add(new RealVariable.Bound(name));
        return variables.size() - 1;
    }

    private synchronized int index(List<Object> key, RealVariable variable) {
        Integer known = variableIndices.get(key);
        if (known == null) {
            known = variables.size();
            variables.add(variable);
            variableIndices.put(key, known);
        }
        return known;
    }

    /** A variable's meaning, which speaks only of variables with lower indices. */
    public synchronized RealVariable variable(int index) {
        return variables.get(index);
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

    /** A positive multiple of v·b − a, for the quotient a/b. */
    public static Polynomial remainder(int variable, RealVariable.Quotient quotient) {
        return RationalPolynomial.of(Polynomial.variable(variable))
                .multiply(quotient.denominator())
                .subtract(quotient.numerator())
                .numerator();
    }
}
