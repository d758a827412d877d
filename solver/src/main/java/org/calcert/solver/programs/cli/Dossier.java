package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.frontend.derivation.Attestation;
import org.jspecify.annotations.Nullable;

/** The evidence of a run's derived formulas, in numbered files: those of {@code --evidence}, or temporary ones. */
final class Dossier {
    /** The files of the result of the command on this line. */
    record Entry(String command, int line, File script, File certificate) {}

    private static final String HEADING = "; Evidence for the ";

    private final @Nullable File folder;
    private final Outputs outputs;
    private final List<Entry> entries = new ArrayList<>();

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

    void add(String command, int line, Attestation evidence) throws IOException {
        String name = "result-" + (entries.size() + 1) + ".smt2";
        File script = folder == null ? outputs.temporary(".smt2") : outputs.claim(new File(folder, name).getPath());
        File certificate = folder == null ? outputs.temporary(".json") : outputs.claim(script + ".json");
        write(script, HEADING + command + " on line " + line + ".\n" + evidence.script());
        write(certificate, evidence.certificate());
        entries.add(new Entry(command, line, script, certificate));
    }

    private static void write(File file, String text) throws IOException {
        try (OutputStream out = Outputs.replace(file)) {
            Console.write(out, text, file.getPath());
        }
    }

    List<Entry> entries() {
        return entries;
    }
}
