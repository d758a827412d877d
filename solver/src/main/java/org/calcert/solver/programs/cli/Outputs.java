package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Opens the files that a run writes, and sees that none of them is the script or another of them. */
final class Outputs {
    private final File script;
    private final Set<Object> claimed = new HashSet<>();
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
        claimed.addAll(identities(file));
        return file;
    }

    private static boolean looksLikeScript(File file) throws IOException {
        int first = Script.firstCharacter(file);
        return first == '(' || first == ';';
    }

    void requireFree(File file) throws IOException {
        List<Object> identities = identities(file);
        if (!Collections.disjoint(identities, identities(script))) {
            throw new Refusal("will not overwrite the input " + file);
        } else if (!Collections.disjoint(claimed, identities)) {
            throw new Refusal("two outputs would go to " + file);
        }
    }

    /**
     * What two names of one file have in common, also through symbolic and hard links. A device such as a terminal or
     * /dev/null has nothing, and so may serve twice.
     */
    private static List<Object> identities(File file) throws IOException {
        if (!file.isFile()) {
            return file.exists() ? List.of() : List.of(file.getCanonicalPath());
        }
        Object key =
                Files.readAttributes(file.toPath(), BasicFileAttributes.class).fileKey();
        return key == null ? List.of(file.getCanonicalPath()) : List.of(file.getCanonicalPath(), key);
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
