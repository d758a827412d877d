package org.calcert.checker.script;

import java.util.List;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.jspecify.annotations.Nullable;

/** What the reader leaves to the parts. Each method but the first throws if its part is not in use. */
public interface Vocabulary {
    @Nullable
    Word word(String name);

    /** What a word stands for, given a fitting number of arguments. */
    Value read(String word, List<Value> args, Operators operators);

    /** The formula that binds these variables. */
    int exists(int[] variables, int body, Formulas formulas);

    /** The variable for the index-th distinct real root, from 1, of a polynomial in the top variable, which has it. */
    int algebraic(Polynomial p, int index, Formulas formulas);

    /** A declared sort, which is an enumeration if it has constructors. */
    Sort sort(String name, List<String> constructors);

    /** A declared function with arguments. */
    Operation function(String name, List<Sort> args, Sort result);
}
