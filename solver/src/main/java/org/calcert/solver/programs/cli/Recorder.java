package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.Reader;
import org.calcert.solver.frontend.export.ProofWriter;
import org.jspecify.annotations.Nullable;

/**
 * The two files of {@code --record}: the commands that were carried out, and their certificate. Clients kill their
 * solvers at any time, so the pair is kept fit for an audit throughout. A command is written only once it is done, and
 * the certificate is a whole document after each entry. There are no files before the first answer.
 */
final class Recorder implements Closeable {
    /** An entry of more bytes is written in parts, so a kill may cut it off. */
    private static final int MOST_HELD = 1 << 24;

    private final File folder;
    private final ByteArrayOutputStream entry = new ByteArrayOutputStream();
    private final byte[] ending;
    private final ProofWriter writer;

    /** The text that has been read and not written, and how many characters came before it. */
    private final StringBuilder unwritten = new StringBuilder();

    private long written;

    /** Where the last command that is done ends. */
    private long done;

    private boolean answered;
    private @Nullable Pair files;

    private record Pair(RandomAccessFile script, RandomAccessFile certificate) {}

    /** Makes the folder, so that a bad path is known before any time is spent. */
    Recorder(File folder) throws IOException {
        this.folder = folder;
        if (!(folder.mkdirs() || folder.isDirectory()) || !folder.canWrite()) {
            throw new Refusal("cannot record in the folder " + folder);
        }
        ProofWriter empty = new ProofWriter(entry, Records.VERSION_WITH_RESULTS);
        entry.reset();
        empty.close();
        this.ending = entry.toByteArray();
        entry.reset();
        this.writer = new ProofWriter(new Entries(), Records.VERSION_WITH_RESULTS);
    }

    /** Takes the entry of the present command, which {@link #commandDone} then writes. */
    void add(Records.Entry next) throws Refusal {
        answered = true;
        try {
            next.writeTo(writer);
        } catch (IOException failure) {
            throw Refusal.of("cannot record in " + folder, failure);
        }
    }

    /** The same text, which is kept as it is read. */
    Reader listenTo(Reader script) {
        return new FilterReader(script) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                flush();
                int count = super.read(into, offset, length);
                unwritten.append(into, offset, Math.max(count, 0));
                return count;
            }
        };
    }

    /** The command that ends after this many characters is done, and its reply is about to be given. */
    void commandDone(long end) throws Refusal {
        done = end;
        if (answered) {
            answered = false;
            write();
        }
    }

    /** Writes the commands that are done, before a wait or a search. */
    void flush() throws Refusal {
        if (files != null && !answered && done > written) {
            write();
        }
    }

    /** The script comes first: a kill between the two writes leaves a query without an answer, and not the reverse. */
    private void write() throws Refusal {
        int length = (int) (done - written);
        byte[] commands = unwritten.substring(0, length).getBytes(UTF_8);
        unwritten.delete(0, length);
        written = done;
        try {
            Pair pair = open();
            byte[] rest = entry.size() == 0 ? null : withEnding();
            pair.script.write(commands);
            if (rest != null) {
                pair.certificate.write(rest);
                pair.certificate.seek(pair.certificate.getFilePointer() - ending.length);
            }
        } catch (IOException failure) {
            throw Refusal.of("cannot record in " + folder, failure);
        }
    }

    private byte[] withEnding() {
        entry.writeBytes(ending);
        byte[] bytes = entry.toByteArray();
        entry.reset();
        return bytes;
    }

    /** The name sorts by time, and making the file claims it against other processes. */
    private Pair open() throws IOException {
        if (files == null) {
            String stem =
                    System.currentTimeMillis() + "-" + ProcessHandle.current().pid();
            File certificate = new File(folder, stem + ".smt2.json");
            for (int number = 2; !certificate.createNewFile(); number++) {
                certificate = new File(folder, stem + "-" + number + ".smt2.json");
            }
            String script =
                    certificate.getPath().substring(0, certificate.getPath().length() - ".json".length());
            RandomAccessFile opened = new RandomAccessFile(certificate, "rw");
            files = new Pair(new RandomAccessFile(script, "rw"), opened);
        }
        return files;
    }

    @Override
    public void close() throws IOException {
        Pair pair = files;
        if (pair != null) {
            try (Closeable script = pair.script;
                    Closeable certificate = pair.certificate) {
                flush();
            }
        }
    }

    /** Holds an entry back until its command is done. */
    private final class Entries extends OutputStream {
        @Override
        public void write(int single) {
            entry.write(single);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (entry.size() > MOST_HELD) {
                open().certificate.write(entry.toByteArray());
                entry.reset();
            }
            entry.write(bytes, offset, length);
        }
    }
}
