package org.calcert.checker.formula;

import org.calcert.checker.algebra.Fraction;

/**
 * What a variable ranges over. Apart from Bool, which no variable has, each sort is a nonempty set of real numbers. There
 * is one object for each sort.
 */
public interface Sort {
    Sort BOOL = Basic.BOOL;
    Sort REAL = Basic.REAL;
    Sort INT = Basic.INT;

    /** How a script writes it, with each symbol in bars and no alias. */
    String spelling();

    /** Whether the form of a polynomial in lowest terms shows that all its values are in this sort. */
    boolean admits(Fraction p, Formulas formulas);

    /** Whether a model may give a variable of this sort the value that it does. */
    boolean contains(int variable, Valuation model);

    /** Whether the clause contains one that holds for each variable of this sort. */
    boolean defines(int variable, Clause clause, Formulas formulas);

    /** The sorts that need no declaration. */
    enum Basic implements Sort {
        BOOL("|Bool|"),
        REAL("|Real|"),
        INT("|Int|");

        private final String spelling;

        Basic(String spelling) {
            this.spelling = spelling;
        }

        @Override
        public String spelling() {
            return spelling;
        }

        @Override
        public boolean admits(Fraction p, Formulas formulas) {
            return switch (this) {
                case BOOL -> false;
                case REAL -> true;
                case INT -> p.isIntegral() && formulas.hasOnlyInts(p);
            };
        }

        @Override
        public boolean contains(int variable, Valuation model) {
            return switch (this) {
                case BOOL -> false;
                case REAL -> true;
                case INT -> model.isMultiple(Fraction.variable(variable), Fraction.ONE);
            };
        }

        @Override
        public boolean defines(int variable, Clause clause, Formulas formulas) {
            return false;
        }
    }
}
