package org.calcert.solver.programs.cli;

import java.io.IOException;

/** Why a run cannot start or go on, in words for the user. */
final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }

    /** What could not be done, and the system's reason without the file name that it repeats. */
    static Refusal of(String action, IOException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        String reason = String.valueOf(failure.getMessage());
        int open = reason.lastIndexOf(" (");
        boolean wrapped = open >= 0 && reason.endsWith(")");
        return new Refusal(action + ": " + (wrapped ? reason.substring(open + 2, reason.length() - 1) : reason));
    }
}
