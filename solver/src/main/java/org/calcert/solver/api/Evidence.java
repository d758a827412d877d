package org.calcert.solver.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * All that {@code calcert-check}, or the checker library, needs to confirm one answer.
 *
 * @param script a self-contained SMT-LIB script with one query
 * @param certificate its JSON certificate
 */
public record Evidence(String script, String certificate) {
    /** Writes both in UTF-8, replacing the files if they exist. */
    public void write(Path scriptFile, Path certificateFile) throws IOException {
        Files.writeString(scriptFile, script);
        Files.writeString(certificateFile, certificate);
    }
}
