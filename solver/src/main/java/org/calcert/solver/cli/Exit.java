package org.calcert.solver.cli;

/** How a run ended. The ordinal is the exit code. */
enum Exit {
    SUCCESS("every command was carried out and, with --verify, every answer was verified"),
    COMMAND_ERROR("a command got an error reply"),
    UNUSABLE("bad usage, unreadable input or a failed write"),
    UNVERIFIED("with --verify: a query has no answer, there is no query, or the checker met a limit"),
    DEFECT("a defect in Calcert: an internal error, or the checker rejected the certificate");

    private final String meaning;

    Exit(String meaning) {
        this.meaning = meaning;
    }

    String meaning() {
        return meaning;
    }

    Exit orWorse(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
