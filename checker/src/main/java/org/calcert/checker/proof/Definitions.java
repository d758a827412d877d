package org.calcert.checker.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Relation;
import org.calcert.certificate.Sort;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node.Kind;
import org.jspecify.annotations.Nullable;

/** What the certificate's ids stand for. An id is known only once it is defined, so nothing can refer to itself. */
public final class Definitions {
    /** The definition of a formula. */
    private interface Formula {
        int literal();
    }

    /** An atom as its definition writes it: the polynomial has this sign. */
    public record Atom(int literal, int sign, Fraction polynomial) implements Formula {}

    /** An {@code exists} with the variables and the body that its definition writes. */
    public record Exists(int literal, Set<Integer> variables, int body) implements Formula {}

    private record Other(int literal) implements Formula {}

    private final Formulas formulas;

    /** A variable is its Integer number in the table of formulas, and a polynomial a Fraction. */
    private final List<Object> defined = new ArrayList<>();

    public Definitions(Formulas formulas) {
        this.formulas = formulas;
    }

    public Formulas formulas() {
        return formulas;
    }

    /** A name stands for the one that the map gives, if any. */
    public void add(Definition definition, Map<String, String> names) {
        Violation.unless(definition.id() == defined.size() + 1, "reference", "definitions are not numbered in order");
        defined.add(meaning(definition, names));
    }

    private Object meaning(Definition definition, Map<String, String> names) {
        if (definition instanceof Definition.Polynomial polynomial) {
            return sum(polynomial.terms());
        } else if (definition instanceof Definition.Atom atom) {
            Fraction p = polynomial(atom.polynomial());
            return new Atom(formulas.atom(sign(atom.relation()), p), sign(atom.relation()), p);
        } else if (definition instanceof Definition.Real real) {
            return formulas.named(Kind.REAL, names.getOrDefault(real.name(), real.name()));
        } else if (definition instanceof Definition.Choice c) {
            return formulas.choice(literal(c.condition()), polynomial(c.then()), polynomial(c.otherwise()));
        } else if (definition instanceof Definition.Quotient q) {
            return formulas.quotient(polynomial(q.numerator()), polynomial(q.denominator()));
        } else if (definition instanceof Definition.Sqrt sqrt) {
            return formulas.sqrt(polynomial(sqrt.radicand()));
        } else if (definition instanceof Definition.Algebraic algebraic) {
            return algebraic(algebraic);
        } else if (definition instanceof Definition.Bound bound && bound.sort().equals(Sort.REAL)) {
            Violation.unless(bound.index() >= 0, "reference", "a bound variable's index is negative");
            return formulas.named(Kind.BOUND, Integer.toString(bound.index()));
        } else if (definition instanceof Definition.Exists exists) {
            return quantify(exists);
        } else if (definition instanceof Definition.Bool bool) {
            return new Other(formulas.named(Kind.BOOL, names.getOrDefault(bool.name(), bool.name())));
        } else if (definition instanceof Definition.And and) {
            return new Other(formulas.connective(Kind.AND, literals(and.args())));
        } else if (definition instanceof Definition.Xor xor) {
            return new Other(formulas.connective(Kind.XOR, literals(xor.left(), xor.right())));
        } else if (definition instanceof Definition.Ite ite) {
            return new Other(formulas.connective(Kind.ITE, literals(ite.condition(), ite.then(), ite.otherwise())));
        }
        Violation.unless(definition instanceof Definition.True, "reference", "no part of the checker has this kind");
        return new Other(Formulas.TRUE);
    }

    private int algebraic(Definition.Algebraic written) {
        Polynomial p = Polynomial.ZERO;
        for (int i = written.coefficients().size() - 1; i >= 0; i--) {
            p = p.multiply(Polynomial.monomial(Polynomial.TOP, 1))
                    .add(Polynomial.of(written.coefficients().get(i)));
        }
        int index = written.index();
        Violation.unless(index >= 1 && index <= new Reals().roots(p).size(), "root", "no root has this index");
        return formulas.algebraic(p, index);
    }

    private Exists quantify(Definition.Exists written) {
        int[] variables = Arrays.stream(written.variables()).map(this::bound).toArray();
        Set<Integer> distinct = new HashSet<>(Arrays.stream(variables).boxed().toList());
        Violation.unless(distinct.size() == variables.length, "reference", "an exists repeats a variable");
        Violation.unless(variables.length > 0, "reference", "an exists has no variable");
        int body = literal(written.body());
        return new Exists(formulas.exists(variables, body), distinct, body);
    }

    private Fraction sum(List<Definition.Term> terms) {
        Sum sum = new Sum();
        for (Definition.Term term : terms) {
            Fraction product = constant(term.coefficient());
            int[] powers = term.powers();
            for (int i = 0; i < powers.length; i += 2) {
                Violation.unless(powers[i + 1] > 0, "reference", "an exponent is not positive");
                product = product.multiply(Fraction.of(Polynomial.monomial(variable(powers[i]), powers[i + 1])));
            }
            sum.add(product);
        }
        return sum.total();
    }

    public static Fraction constant(Rational value) {
        return new Fraction(Polynomial.of(value.numerator()), value.denominator());
    }

    public static int sign(Relation relation) {
        return relation == Relation.POSITIVE ? 1 : relation == Relation.NEGATIVE ? -1 : 0;
    }

    private <T> T get(int id, Class<T> type, String name) {
        if (id < 1 || id > defined.size() || !type.isInstance(defined.get(id - 1))) {
            throw new Violation("reference", id + " is not an earlier " + name);
        }
        return type.cast(defined.get(id - 1));
    }

    public int variable(int id) {
        return get(id, Integer.class, "variable");
    }

    public int bound(int id) {
        Violation.unless(formulas.node(variable(id)).kind() == Kind.BOUND, "reference", "a variable is not bound");
        return variable(id);
    }

    public Exists exists(int id) {
        return get(id, Exists.class, "exists");
    }

    public Fraction polynomial(int id) {
        return get(id, Fraction.class, "polynomial");
    }

    private Formula formula(int written) {
        return get(Math.abs(written), Formula.class, "formula");
    }

    public int literal(int written) {
        return Integer.signum(written) * formula(written).literal();
    }

    public int[] literals(int... written) {
        int[] literals = new int[written.length];
        Arrays.setAll(literals, i -> literal(written[i]));
        return literals;
    }

    /** The atom of a literal, or null if it is another kind of formula. */
    public @Nullable Atom atom(int written) {
        return formula(written) instanceof Atom atom ? atom : null;
    }

    /** The number of a variable, or the literal of a formula. */
    public int number(int id) {
        return get(id, Object.class, "formula") instanceof Integer variable ? variable : literal(id);
    }
}
