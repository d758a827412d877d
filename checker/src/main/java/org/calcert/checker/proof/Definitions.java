package org.calcert.checker.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Relation;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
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
    private final Table table;

    /** A variable is its Integer number in the table of formulas, a polynomial a Fraction, and a sort a Sort. */
    private final List<Object> defined = new ArrayList<>();

    public Definitions(Formulas formulas, Table table) {
        this.table = table;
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
            return formulas.constant(names.getOrDefault(real.name(), real.name()), Sort.REAL);
        } else if (definition instanceof Definition.Bool bool) {
            return new Other(formulas.constant(names.getOrDefault(bool.name(), bool.name()), Sort.BOOL));
        } else if (definition instanceof Definition.Constant constant) {
            Sort sort = sort(constant.sort());
            Violation.unless(sort != Sort.REAL && sort != Sort.BOOL, "reference", "a constant is Real or Bool");
            return formulas.constant(constant.name(), sort);
        } else if (definition instanceof Definition.Choice c) {
            return formulas.choice(literal(c.condition()), polynomial(c.then()), polynomial(c.otherwise()));
        } else if (definition instanceof Definition.And and) {
            return new Other(formulas.connective(Kind.AND, literals(and.args())));
        } else if (definition instanceof Definition.Xor xor) {
            return new Other(formulas.connective(Kind.XOR, literals(xor.left(), xor.right())));
        } else if (definition instanceof Definition.Ite ite) {
            return new Other(formulas.connective(Kind.ITE, literals(ite.condition(), ite.then(), ite.otherwise())));
        }
        return definition instanceof Definition.True ? new Other(Formulas.TRUE) : table.define(definition, this);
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
        return switch (relation) {
            case POSITIVE -> 1;
            case NEGATIVE -> -1;
            case ZERO -> 0;
        };
    }

    /** What an id stands for, which must be of the type that has this name. */
    public <T> T get(int id, Class<T> type, String name) {
        if (id < 1 || id > defined.size() || !type.isInstance(defined.get(id - 1))) {
            throw new Violation("reference", id + " is not an earlier " + name);
        }
        return type.cast(defined.get(id - 1));
    }

    public int variable(int id) {
        return get(id, Integer.class, "variable");
    }

    /** The variable that stands for an operation on the polynomials with these ids. */
    public int variable(Operation operation, int... operands) {
        List<Fraction> polynomials = new ArrayList<>();
        for (int id : operands) {
            polynomials.add(polynomial(id));
        }
        return formulas.variable(operation, polynomials);
    }

    public Sort sort(org.calcert.certificate.Sort written) {
        if (written instanceof org.calcert.certificate.Sort.BuiltIn basic) {
            return Sort.Basic.valueOf(basic.name().toUpperCase(Locale.ROOT));
        }
        return get(((org.calcert.certificate.Sort.Declared) written).id(), Sort.class, "sort");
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
