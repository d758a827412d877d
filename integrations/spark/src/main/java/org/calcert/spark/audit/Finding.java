package org.calcert.spark.audit;

import java.io.Serializable;
import java.util.Locale;
import org.calcert.checker.Status;

/**
 * What came of checking one script.
 *
 * @param detail the number of each answer, or why the status is not {@link Status#VERIFIED}
 * @param digests of the script and the certificate that were checked, if the audit is kept
 */
record Finding(String file, Status status, String detail, String digests) implements Serializable {
    /** Names come from the input, and must not steer the terminal. */
    String line() {
        return (word(status) + " " + file + ": " + detail).replaceAll("\\p{Cntrl}", "?");
    }

    static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
