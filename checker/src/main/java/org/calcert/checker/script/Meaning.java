package org.calcert.checker.script;

import java.util.List;
import java.util.Map;
import org.calcert.checker.script.Value.Sort;

/** What a declared or defined name stands for. */
sealed interface Meaning permits Value, Meaning.Macro, Meaning.Foreign, Meaning.Alias {
    /**
     * A function with parameters, whose body is read again, from its position, for each new list of arguments.
     *
     * @param captured what the body's other names meant when it was defined; a global function can outlive them
     */
    record Macro(
            List<String> parameters,
            List<Sort> sorts,
            Sort result,
            int body,
            Map<String, Meaning> captured,
            Map<List<Object>, Value> results)
            implements Meaning {}

    /** A name that was declared outside the logic, or defined past a limit, and the fault of using it. */
    record Foreign(Fault fault) implements Meaning {}

    /**
     * A sort name of some arity.
     *
     * @param parameter the argument that it stands for, or -1 if it stands for {@code sort}
     */
    record Alias(int arity, Sort sort, int parameter) implements Meaning {}
}
