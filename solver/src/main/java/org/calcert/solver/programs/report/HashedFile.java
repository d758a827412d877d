package org.calcert.solver.programs.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file with the SHA-256 that it had when it was first read, which ties a page to its inputs. */
public record HashedFile(Path file, String hex) {
    public static HashedFile of(Path file) throws IOException {
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return new HashedFile(file, HexFormat.of().formatHex(digest.digest()));
    }

    /** The checker and the page must have seen the same bytes. */
    void requireUnchanged() throws IOException {
        if (!of(file).hex.equals(hex)) {
            throw new IOException(file + " changed while it was being read; no report was written");
        }
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every Java has SHA-256", impossible);
        }
    }
}
