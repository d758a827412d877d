package org.calcert.certificate;

/** The set that a variable, an argument or a result ranges over. */
public sealed interface Sort {
    /** The real numbers. */
    Sort REAL = new BuiltIn("Real");

    /** The whole numbers. */
    Sort INT = new BuiltIn("Int");

    /** The truth values. Only a function's signature may name them. */
    Sort BOOL = new BuiltIn("Bool");

    /** One of the three constants above, with its name in the JSON document. */
    record BuiltIn(String name) implements Sort {
        public BuiltIn {
            if (!name.equals("Real") && !name.equals("Int") && !name.equals("Bool")) {
                throw Fields.fault("unknown sort ", name);
            }
        }
    }

    /** The sort of the {@link Definition.DeclaredSort} with this id. */
    record Declared(int id) implements Sort {}
}
