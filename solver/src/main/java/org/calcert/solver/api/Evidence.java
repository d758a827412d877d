package org.calcert.solver.api;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.calcert.checker.Checker;
import org.calcert.checker.Status;

/**
 * All that {@code calcert-check}, or the checker library, needs to confirm some answers.
 *
 * @param script a self-contained SMT-LIB script
 * @param certificate its JSON certificate
 */
public record Evidence(String script, String certificate) implements Serializable {
    /** Writes both in UTF-8, replacing the files if they exist. */
    public void write(Path scriptFile, Path certificateFile) throws IOException {
        Files.writeString(scriptFile, script);
        Files.writeString(certificateFile, certificate);
    }

    /**
     * Runs the checker, whose work is bounded by the size of the evidence. An interrupt stops it.
     *
     * @throws NotVerifiedException unless every query of the script has a verified answer
     */
    public void verify() {
        require(Checker.check(script, certificate));
    }

    /** As {@link #verify()}, with a time in the place of that bound. */
    public void verify(Duration timeout) {
        require(Checker.check(script, certificate, timeout));
    }

    /** For one query whose objectives are not all settled: the checker says what it has verified of them after its verdict. */
    void verifyBounds() {
        org.calcert.checker.Result checked = Checker.check(script, certificate);
        if (checked.status() != Status.INCOMPLETE
                || checked.verdicts().stream()
                        .noneMatch(verdict -> verdict.toString().contains("; "))) {
            require(checked);
        }
    }

    private void require(org.calcert.checker.Result checked) {
        if (checked.status() != Status.VERIFIED) {
            throw new NotVerifiedException(checked.message(), this, checked.status() == Status.REJECTED);
        }
    }
}
