package org.calcert.checker.script;

/** What a term stands for: a literal, or a real expression. */
sealed interface Value extends Meaning permits Value.Truth, Expression {
    record Truth(int literal) implements Value {}

    default Sort sort() {
        return this instanceof Truth ? Sort.BOOL : Sort.REAL;
    }

    default int asLiteral() {
        if (this instanceof Truth truth) {
            return truth.literal();
        }
        throw Fault.of("expected a Bool term");
    }

    default Expression asReal() {
        if (this instanceof Expression expression) {
            return expression;
        }
        throw Fault.of("expected a Real term");
    }
}
