package org.calcert.checker.script;

/** What a term stands for: a literal, or a real expression. */
sealed interface Value extends Meaning permits Value.Truth, Value.Whole, Expression {
    /** The sorts that the logic tells apart. */
    enum Sort {
        REAL,
        INT,
        BOOL,
        OTHER
    }

    record Truth(int literal) implements Value {}

    /** A term of sort Int, which also serves as a Real. */
    record Whole(Expression expression) implements Value {}

    default int asLiteral() {
        Fault.require(this instanceof Truth, "expected a Bool term");
        return ((Truth) this).literal();
    }

    default Expression asReal() {
        Fault.require(!(this instanceof Truth), "expected a Real term");
        return this instanceof Whole whole ? whole.expression() : (Expression) this;
    }

    /** This value where the given sort is declared. */
    default Value as(Sort sort) {
        Fault.require(sort != Sort.INT || this instanceof Whole, "expected an Int term");
        return sort == Sort.BOOL ? new Truth(asLiteral()) : sort == Sort.REAL ? asReal() : this;
    }

    /** Equal exactly for values that mean the same. */
    default Object key() {
        return this instanceof Truth ? asLiteral() : asReal().expand();
    }

    default Sort sort() {
        return this instanceof Truth ? Sort.BOOL : this instanceof Whole ? Sort.INT : Sort.REAL;
    }
}
