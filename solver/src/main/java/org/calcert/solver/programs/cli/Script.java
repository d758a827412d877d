package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import org.calcert.solver.frontend.smtlib.Decoder;
import org.calcert.solver.frontend.term.Limits;
import org.jspecify.annotations.Nullable;

/** The bytes of the script that a run reads, from a file or from standard input. */
final class Script extends InputStream {
    /** The second byte of a gzip file, whose first counts as blank. */
    static final int GZIP_MARK = 0x8B;

    private static final int FIRST_LOOK = 256;

    private final InputStream in;
    private final @Nullable File file;
    private @Nullable OutputStream copy;

    private Script(InputStream in, @Nullable File file) {
        this.in = in;
        this.file = file;
    }

    /** Refuses a file that cannot be a script, before anything is written. */
    static Script open(@Nullable String name, InputStream standardInput) throws Refusal {
        if (name == null) {
            return new Script(standardInput, null);
        }
        File file = new File(name);
        try {
            if (file.isFile()) {
                inspect(file);
            }
            return new Script(new FileInputStream(file), file);
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + name, failure);
        }
    }

    private static void inspect(File file) throws IOException {
        if (file.length() > Limits.SCRIPT_BYTES) {
            throw new Refusal(file + " is larger than the limit of " + (Limits.SCRIPT_BYTES >> 20) + " MB");
        }
        int first = firstCharacter(file);
        if (first < 0) {
            throw new Refusal(file + " is empty");
        } else if (first == GZIP_MARK) {
            throw new Refusal(
                    file + " is compressed, not an SMT-LIB script; are the script and the certificate swapped?");
        } else if (first == '{') {
            throw new Refusal(file + " is JSON, not an SMT-LIB script; are the script and the certificate swapped?");
        }
    }

    /** The first character of a file that is not blank, or −1. */
    static int firstCharacter(File file) throws IOException {
        try (Reader text = new Decoder(new FileInputStream(file))) {
            char[] start = new char[FIRST_LOOK];
            for (int count = text.read(start); count >= 0; count = text.read(start)) {
                for (int i = 0; i < count; i++) {
                    if (start[i] > ' ' && start[i] != 0xFEFF) {
                        return start[i];
                    }
                }
            }
            return -1;
        }
    }

    /** Where the bytes come from. Standard input may be a file too. */
    File source() {
        return file == null ? new File("/dev/stdin") : file;
    }

    boolean canBeReadAgain() {
        return file != null && file.isFile();
    }

    /** Also writes all that is read from now on to this stream, which it will close. */
    void copyTo(OutputStream stream) {
        copy = stream;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count;
        try {
            count = in.read(into, offset, length);
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + (file == null ? "standard input" : file), failure);
        }
        try {
            if (copy != null && count > 0) {
                copy.write(into, offset, count);
            }
        } catch (IOException failure) {
            throw Refusal.of("cannot keep a copy of the script for the checker", failure);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            in.close();
        }
        if (copy != null) {
            copy.close();
        }
    }
}
