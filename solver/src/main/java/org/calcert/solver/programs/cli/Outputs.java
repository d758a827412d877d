package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Opens the files that a run writes, and sees that none of them is the script or another of them. */
final class Outputs {
    private final File script;
    private final List<File> claimed = new ArrayList<>();
    private final List<File> temporary = new ArrayList<>();

    Outputs(File script) {
        this.script = script;
    }

    /** Reserves a file that is to be replaced. Nothing is written yet, so a refusal loses nothing. */
    File claim(String name) throws IOException {
        File file = new File(name);
        requireFree(file);
        if (file.isFile() && file.canRead() && looksLikeScript(file)) {
            throw new Refusal("will not overwrite " + name + ", which looks like an SMT-LIB script");
        }
        claimed.add(file);
        return file;
    }

    private static boolean looksLikeScript(File file) throws IOException {
        int first = Script.firstCharacter(file);
        return first == '(' || first == ';';
    }

    void requireFree(File file) throws IOException {
        if (isSame(file, script)) {
            throw new Refusal("will not overwrite the input " + file);
        }
        for (File other : claimed) {
            if (isSame(file, other)) {
                throw new Refusal("two outputs would go to " + file);
            }
        }
    }

    /** Also through symbolic and hard links. A device such as a terminal or /dev/null may serve twice. */
    private static boolean isSame(File a, File b) throws IOException {
        if (a.exists() || b.exists()) {
            return a.isFile() && b.isFile() && Files.isSameFile(a.toPath(), b.toPath());
        }
        return a.getCanonicalPath().equals(b.getCanonicalPath());
    }

    static OutputStream replace(File file) throws Refusal {
        try {
            return new FileOutputStream(file);
        } catch (IOException failure) {
            throw Refusal.of("cannot write " + file, failure);
        }
    }

    OutputStream append(String name) throws IOException {
        requireFree(new File(name));
        return new FileOutputStream(name, true);
    }

    synchronized File temporary(String suffix) throws Refusal {
        try {
            File file = Files.createTempFile("calcert", suffix).toFile();
            temporary.add(file);
            return file;
        } catch (IOException failure) {
            throw Refusal.of("cannot make a temporary file for --verify", failure);
        }
    }

    synchronized void deleteTemporary() {
        for (File file : temporary) {
            file.delete();
        }
        temporary.clear();
    }
}
