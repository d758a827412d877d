package org.calcert.solver.programs.batch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Finds the scripts of a batch and tells their versions apart. */
final class Scripts {
    private Scripts() {}

    /** Sorted paths from the folder, with slashes. Links to folders are not followed, as in the checker's batch. */
    static List<String> under(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        Path real = folder.toRealPath();
        try (Stream<Path> paths = Files.walk(real)) {
            List<String> files = paths.filter(path -> path.toString().endsWith(".smt2") && !Files.isDirectory(path))
                    .map(path -> real.relativize(path).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new IOException("there is no .smt2 file under " + folder);
            }
            return files;
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** Empty for a file that cannot be read, which the worker will then report. */
    static String sha256(Path script) {
        if (!Files.isRegularFile(script)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(script)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException unreadable) {
            return "";
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every JVM has SHA-256", impossible);
        }
    }
}
