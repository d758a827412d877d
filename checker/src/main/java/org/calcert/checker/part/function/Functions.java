package org.calcert.checker.part.function;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.Definition;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;

/** The functions and sorts that a script declares. The script and the certificate both get theirs here. */
public final class Functions extends Part {
    /** Each by all that is its identity. */
    private final Map<List<Object>, DeclaredSort> sorts = new HashMap<>();

    private final Map<List<Object>, DeclaredFunction> functions = new HashMap<>();

    public Functions() {
        super("functions");
    }

    public Sort sort(String name, List<String> constructors) {
        return sorts.computeIfAbsent(List.of(name, constructors), key -> new DeclaredSort(name, constructors.size()));
    }

    public Operation function(String name, List<Sort> args, Sort result) {
        return functions.computeIfAbsent(
                List.of(name, args, result), key -> new DeclaredFunction(name, args.size(), result));
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Definition.Apply
                || record instanceof Definition.Function
                || record instanceof Definition.DeclaredSort;
    }

    @Override
    public Object define(Definition definition, Definitions definitions) {
        if (definition instanceof Definition.Apply apply) {
            return definitions.variable(
                    definitions.get(apply.function(), DeclaredFunction.class, "function"), apply.args());
        } else if (definition instanceof Definition.Function function) {
            Violation.unless(!function.args().isEmpty(), "reference", "a function has no arguments");
            List<Sort> args = function.args().stream().map(definitions::sort).toList();
            return function(function.name(), args, definitions.sort(function.result()));
        }
        Definition.DeclaredSort sort = (Definition.DeclaredSort) definition;
        return sort(sort.name(), sort.constructors());
    }
}
