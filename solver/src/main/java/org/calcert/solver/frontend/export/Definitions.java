package org.calcert.solver.frontend.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Model;
import org.calcert.certificate.Operator;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Relation;
import org.calcert.certificate.Step.Replacement;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.AlgebraicNumber;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.BuiltIn;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Quotient;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.SquareRoot;
import org.calcert.solver.core.formula.Structure;
import org.calcert.solver.core.formula.Variable;

/** Gives ids to the variables, polynomials and formulas of one table, and defines each when it is first needed. */
final class Definitions {
    final Formulas formulas;
    /** Keyed by a formula, a polynomial, a sort, a function or the index of a variable. */
    private final Map<Object, Integer> ids = new HashMap<>();

    private List<Definition> fresh = new ArrayList<>();
    private int count;

    Definitions(Formulas formulas, int alreadyWritten) {
        this.formulas = formulas;
        this.count = alreadyWritten;
    }

    int count() {
        return count;
    }

    /** Leaves the ids up to this one to the definitions of other tables. */
    void continueAfter(int id) {
        count = id;
    }

    int remembered() {
        return ids.size();
    }

    /** The definitions made since the last call. */
    List<Definition> take() {
        List<Definition> taken = fresh;
        fresh = new ArrayList<>();
        return taken;
    }

    /** The ids of the literals other than false. */
    int[] clause(Literal[] literals) {
        int[] clause = new int[literals.length];
        int size = 0;
        for (Literal literal : literals) {
            if (!literal.isFalse()) {
                clause[size++] = literal(literal);
            }
        }
        return Arrays.copyOf(clause, size);
    }

    int[] literals(Literal[] literals) {
        int[] result = new int[literals.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = literal(literals[i]);
        }
        return result;
    }

    int literal(Literal literal) {
        return literal.isNegated() ? -formula(literal.formula()) : formula(literal.formula());
    }

    int formula(Formula formula) {
        Integer known = ids.get(formula);
        if (known != null) {
            return known;
        }
        if (formula.kind() == Formula.Kind.EXISTS) {
            int[] variables =
                    Arrays.stream(formula.boundVariables()).map(this::variable).toArray();
            int body = literal(formula.body());
            return define(formula, new Definition.Exists(count + 1, variables, body));
        }
        int[] args = literals(formula.args());
        int polynomial = formula.isAtom() ? polynomial(formula.polynomial()) : 0;
        int id = count + 1;
        return define(
                formula,
                switch (formula.kind()) {
                    case TRUE -> new Definition.True(id);
                    case BOOL -> new Definition.Bool(id, formula.name());
                    case AND -> new Definition.And(id, args);
                    case XOR -> new Definition.Xor(id, args[0], args[1]);
                    case ITE -> new Definition.Ite(id, args[0], args[1], args[2]);
                    default -> new Definition.Atom(id, relation(formula.sign()), polynomial);
                });
    }

    static Relation relation(int sign) {
        if (sign == 0) {
            return Relation.ZERO;
        }
        return sign > 0 ? Relation.POSITIVE : Relation.NEGATIVE;
    }

    static Rational rational(org.calcert.solver.algebra.poly.Rational value) {
        return new Rational(value.numerator(), value.denominator());
    }

    int variable(int variable) {
        Integer known = ids.get(variable);
        if (known != null) {
            return known;
        }
        return define(variable, definition(formulas.variable(variable), variable));
    }

    /** Its parts are defined first, so the id is taken last. */
    private Definition definition(Variable meaning, int index) {
        if (meaning instanceof Variable.Declared constant) {
            org.calcert.certificate.Sort sort = sort(constant.sort());
            return constant.sort() == Sort.REAL
                    ? new Definition.Real(count + 1, constant.name())
                    : new Definition.Constant(count + 1, constant.name(), sort);
        } else if (meaning instanceof Variable.Bound) {
            org.calcert.certificate.Sort sort = sort(meaning.sort());
            return new Definition.Bound(count + 1, index, sort);
        }
        int[] conditions = literals(meaning.conditions().toArray(new Literal[0]));
        List<RationalPolynomial> arguments = ((Auxiliary) meaning).arguments();
        int[] args = new int[arguments.size()];
        Arrays.setAll(args, i -> polynomial(arguments.get(i)));
        if (meaning instanceof BuiltIn operation) {
            return new Definition.Operation(
                    count + 1, Operator.valueOf(operation.kind().toUpperCase(Locale.ROOT)), args);
        } else if (meaning instanceof Application application) {
            int function = function(application.function());
            return new Definition.Apply(count + 1, function, args);
        } else if (meaning instanceof Choice) {
            return new Definition.Choice(count + 1, conditions[0], args[0], args[1]);
        } else if (meaning instanceof Quotient) {
            return new Definition.Quotient(count + 1, args[0], args[1]);
        } else if (meaning instanceof SquareRoot) {
            return new Definition.Sqrt(count + 1, args[0]);
        } else if (meaning instanceof AlgebraicNumber number) {
            return new Definition.Algebraic(
                    count + 1,
                    List.of(number.root().coefficients()),
                    number.root().index());
        }
        throw new IllegalStateException("the format has no kind for " + meaning.getClass());
    }

    List<Model.Claim> claims(Structure structure) {
        List<Model.Claim> claims = new ArrayList<>();
        structure
                .sizes()
                .forEach((sort, size) ->
                        claims.add(new Model.Finite(((org.calcert.certificate.Sort.Declared) sort(sort)).id(), size)));
        structure
                .functions()
                .forEach((function, definition) -> claims.add(new Model.Interpreted(
                        function(function),
                        definition.parameters().stream()
                                .mapToInt(this::variable)
                                .toArray(),
                        polynomial(definition.body(formulas)))));
        return claims;
    }

    private int function(FunctionSymbol function) {
        Integer known = ids.get(function);
        if (known != null) {
            return known;
        }
        var parameters = function.parameters().stream().map(this::sort).toList();
        var result = sort(function.result());
        return define(function, new Definition.Function(count + 1, function.name(), parameters, result));
    }

    org.calcert.certificate.Sort sort(Sort sort) {
        if (!sort.isDeclared()) {
            return new org.calcert.certificate.Sort.BuiltIn(sort.name());
        }
        Integer known = ids.get(sort);
        return new org.calcert.certificate.Sort.Declared(
                known != null
                        ? known
                        : define(sort, new Definition.DeclaredSort(count + 1, sort.name(), sort.constructors())));
    }

    List<Replacement> replacements(Map<Integer, RationalPolynomial> images) {
        List<Replacement> replacements = new ArrayList<>();
        for (Map.Entry<Integer, RationalPolynomial> image : new TreeMap<>(images).entrySet()) {
            replacements.add(new Replacement(variable(image.getKey()), polynomial(image.getValue())));
        }
        return replacements;
    }

    int polynomial(Polynomial p) {
        return polynomial(p, p, BigInteger.ONE);
    }

    int polynomial(RationalPolynomial p) {
        return p.denominator().equals(BigInteger.ONE)
                ? polynomial(p.numerator())
                : polynomial(p, p.numerator(), p.denominator());
    }

    private int polynomial(Object key, Polynomial p, BigInteger denominator) {
        Integer known = ids.get(key);
        if (known != null) {
            return known;
        }
        List<Definition.Term> terms = new ArrayList<>();
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            int[] powers = new int[2 * monomial.size()];
            for (int i = 0; i < monomial.size(); i++) {
                powers[2 * i] = variable(monomial.variable(i));
                powers[2 * i + 1] = monomial.exponent(i);
            }
            terms.add(new Definition.Term(new Rational(p.coefficient(term), denominator), powers));
        }
        return define(key, new Definition.Polynomial(count + 1, terms));
    }

    private int define(Object key, Definition definition) {
        fresh.add(definition);
        ids.put(key, ++count);
        return count;
    }
}
