package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calcert.solver.frontend.derivation.Attestation;
import org.calcert.solver.frontend.smtlib.Client;
import org.jspecify.annotations.Nullable;

/** The evidence of a run's derived formulas, in the numbered files of {@code --evidence}. */
final class Dossier {

    private static final String HEADING = "; Evidence for the ";

    private final @Nullable File folder;
    private final Outputs outputs;
    private int count;

    /** Makes the folder, so that a bad path is known before any time is spent. */
    Dossier(@Nullable String folderName, Outputs outputs) throws IOException {
        this.folder = folderName == null ? null : new File(folderName);
        this.outputs = outputs;
        if (folder != null && !folder.mkdirs() && !folder.isDirectory()) {
            throw new Refusal("cannot make the folder " + folder);
        }
        File[] earlier = folder == null ? null : folder.listFiles((in, name) -> name.matches("result-\\d+\\.smt2"));
        List<File> stale = earlier == null ? List.of() : List.of(earlier);
        for (File script : stale) {
            requireOwn(script);
        }
        // They would pass for the results of this run.
        for (File script : stale) {
            Files.delete(script.toPath());
            Files.deleteIfExists(Path.of(script + ".json"));
        }
    }

    private void requireOwn(File script) throws IOException {
        outputs.requireFree(script);
        outputs.requireFree(new File(script + ".json"));
        try (InputStream in = new FileInputStream(script)) {
            if (!HEADING.equals(new String(in.readNBytes(HEADING.length()), StandardCharsets.UTF_8))) {
                throw new Refusal("will not overwrite " + script + ", which is not the evidence of an earlier run");
            }
        }
    }

    void add(Client.Result result) throws IOException {
        if (folder != null) {
            Attestation evidence = result.asQueries().get();
            File script = outputs.claim(new File(folder, "result-" + ++count + ".smt2").getPath());
            File certificate = outputs.claim(script + ".json");
            write(script, HEADING + result.command() + " on line " + result.line() + ".\n" + evidence.script());
            write(certificate, evidence.certificate());
        }
    }

    private static void write(File file, String text) throws IOException {
        try (OutputStream out = Outputs.replace(file)) {
            Console.write(out, text, file.getPath());
        }
    }
}
