package org.calcert.checker.script;

import java.util.List;
import java.util.Map;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.jspecify.annotations.Nullable;

/** What a declared or defined name stands for. */
sealed interface Meaning
        permits Value, Meaning.Macro, Meaning.Declared, Meaning.Foreign, Meaning.Alias, Meaning.Family {
    /**
     * A function with parameters, whose body is read again, from its position, for each new list of arguments.
     *
     * @param captured what the body's other names meant when it was defined; a global function can outlive them
     */
    record Macro(
            List<String> parameters,
            List<Sort> sorts,
            Sort result,
            Lexer source,
            int body,
            Map<String, Meaning> captured,
            Map<List<Object>, Expansion> results)
            implements Meaning {}

    /** A call's value, and the first version of the format that reads what the body does with its arguments. */
    record Expansion(Value value, int version) {}

    /** A function with arguments and no body. */
    record Declared(Operation function, List<Sort> sorts, Sort result) implements Meaning {}

    /** A name that was declared outside the logic, or defined past a limit, and the fault of using it. */
    record Foreign(Fault fault) implements Meaning {}

    /**
     * A sort name of some arity.
     *
     * @param sort null for one outside the logic
     * @param parameter the argument that it stands for, or -1 if it stands for {@code sort}
     */
    record Alias(int arity, @Nullable Sort sort, int parameter) implements Meaning {}

    /** A sort name that is declared with parameters. Each list of arguments makes another declared sort. */
    record Family(int arity) implements Meaning {}
}
