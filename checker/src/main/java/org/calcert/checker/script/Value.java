package org.calcert.checker.script;

import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.jspecify.annotations.Nullable;

/** What a term stands for: a literal, or an expression with the sort that the script gives it. */
public sealed interface Value extends Meaning permits Value.Truth, Value.Whole, Value.Element, Expression {
    /** A term of sort Bool. */
    record Truth(int literal) implements Value {}

    /** A term of sort Int, which also serves as a Real. Its polynomial is integral. */
    record Whole(Expression expression) implements Value {}

    /** A term of a declared sort, which serves as nothing else. If it is a constructor, that one's name is given. */
    record Element(
            Sort sort, Expression expression, @Nullable String constructor) implements Value {}

    /** The term of this sort that has this polynomial. A Bool one is true where that is positive. */
    static Value of(Sort sort, Fraction p, Formulas formulas) {
        if (sort == Sort.BOOL) {
            return new Truth(formulas.atom(1, p));
        }
        Expression expression = new Expression(p);
        return sort == Sort.REAL
                ? expression
                : sort == Sort.INT ? new Whole(expression) : new Element(sort, expression, null);
    }

    default int asLiteral() {
        Fault.require(this instanceof Truth, "expected a Bool term");
        return ((Truth) this).literal();
    }

    default Expression asReal() {
        Fault.require(this instanceof Whole || this instanceof Expression, "expected a Real term");
        return this instanceof Whole whole ? whole.expression() : (Expression) this;
    }

    /** The polynomial of a term that is not Bool. */
    default Fraction polynomial() {
        return (this instanceof Element element ? element.expression() : asReal()).expand();
    }

    /** This value where the given sort is declared. */
    default Value as(Sort sort) {
        if (sort == Sort.BOOL || sort == Sort.REAL) {
            return sort == Sort.BOOL ? new Truth(asLiteral()) : asReal();
        }
        Fault.require(sort == sort(), sort == Sort.INT ? "expected an Int term" : "expected a term of another sort");
        return this;
    }

    /** Equal exactly for values of one sort that mean the same. */
    default Object key() {
        return this instanceof Truth ? asLiteral() : polynomial();
    }

    /** An element has its own. */
    default Sort sort() {
        return this instanceof Truth ? Sort.BOOL : this instanceof Whole ? Sort.INT : Sort.REAL;
    }
}
