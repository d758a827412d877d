package org.calcert.solver.programs.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams of a run. Text is UTF-8 under any locale.
 *
 * @param terminal whether a person is watching standard error
 */
record Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    void print(String text) throws Refusal {
        write(out, text, "standard output");
    }

    static void write(OutputStream stream, String text, String name) throws Refusal {
        try {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
        } catch (IOException failure) {
            throw Refusal.of("cannot write to " + name, failure);
        }
    }

    void complain(String message) {
        diagnostics().println("calcert: " + message);
    }

    /** Standard error as a stream that never throws: there is nowhere left to report its failure. */
    PrintStream diagnostics() {
        return new PrintStream(err, true, StandardCharsets.UTF_8);
    }
}
