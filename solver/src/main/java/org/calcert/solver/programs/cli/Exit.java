package org.calcert.solver.programs.cli;

/** How a run ended. */
enum Exit {
    SUCCESS(0, "every command was carried out and, with --verify, every answer was verified"),
    COMMAND_ERROR(1, "a command got an error reply"),
    UNUSABLE(2, "bad usage, unreadable input or a failed write"),
    UNVERIFIED(3, "with --verify: a query has no answer, there is none, a command was skipped, or a limit was met"),
    DEFECT(4, "a defect in Calcert: an internal error, or the checker rejected the certificate");

    private final int code;
    private final String meaning;

    Exit(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    int code() {
        return code;
    }

    String meaning() {
        return meaning;
    }

    Exit orWorse(Exit other) {
        return code >= other.code ? this : other;
    }
}
