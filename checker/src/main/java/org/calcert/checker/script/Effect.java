package org.calcert.checker.script;

/** What a command might have done, which decides what skipping it blocks. */
enum Effect {
    /** Changes nothing that a verdict depends on. */
    ASKS,
    QUERY,
    DECLARES,
    ASSERTS,
    /** Adds an assertion on the side, as a recursive definition does with its equation. */
    ADDS,
    ANY;

    static Effect of(String command) {
        return switch (command) {
            case "assert" -> ASSERTS;
            case "declare-const", "declare-fun", "define-const", "define-fun", "define-sort" -> DECLARES;
            case "declare-sort", "declare-datatype", "declare-datatypes" -> DECLARES;
            case "define-fun-rec", "define-funs-rec", "assert-soft", "minimize", "maximize" -> ADDS;
            case "block-model", "block-model-values" -> ADDS;
            case "set-info",
                    "set-logic",
                    "set-option",
                    "echo",
                    "eval",
                    "apply",
                    "simplify",
                    "display",
                    "help",
                    "exit" -> ASKS;
            default -> command.startsWith("check") ? QUERY : command.startsWith("get-") ? ASKS : ANY;
        };
    }
}
