package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.IOException;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.frontend.export.ProofWriter;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A temporary certificate for the deriving commands alone, which {@code --verify} needs where the run's own must suit
 * an older checker. It claims nothing about the queries, and is made only when such a command comes.
 */
final class ResultsCertificate {
    private final Outputs outputs;
    private @Nullable File file;
    private @Nullable ProofWriter writer;
    private int queriesPassed;

    ResultsCertificate(Outputs outputs) {
        this.outputs = outputs;
    }

    void passQuery() {
        queriesPassed++;
    }

    ProofWriter nextEntry() throws IOException {
        if (writer == null) {
            file = outputs.temporary(".json");
            writer = new ProofWriter(Outputs.replace(file), Records.VERSION_WITH_RESULTS);
        }
        for (; queriesPassed > 0; queriesPassed--) {
            writer.write(new Formulas(), new Outcome.Unknown("certified elsewhere"));
        }
        return writer;
    }

    /** The finished file, if there was a deriving command. */
    @Nullable
    File finish() throws IOException {
        if (writer != null) {
            writer.close();
        }
        return file;
    }
}
