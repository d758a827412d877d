package org.calcert.solver.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * One script that asks a series of a solver's checks in order, and one certificate that answers them. Assertions and
 * proof steps that several checks share are written once. A check that ends {@link Result.Unknown} claims nothing, and
 * is left out. A recording belongs to the thread that uses the solver.
 */
public final class Recording implements AutoCloseable {
    private interface Contents {
        Evidence read() throws IOException;
    }

    private final Transcript transcript;
    private final Contents contents;
    private boolean closed;

    /** The first failure to write. It waits for {@link #close}, so that it costs no check its result. */
    private @Nullable IOException failure;

    private Recording(Transcript transcript, Contents contents) {
        this.transcript = transcript;
        this.contents = contents;
    }

    static Recording inMemory() {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        ByteArrayOutputStream certificate = new ByteArrayOutputStream();
        try {
            return new Recording(
                    new Transcript(script, certificate),
                    () -> new Evidence(script.toString(UTF_8), certificate.toString(UTF_8)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static Recording toFiles(Path scriptFile, Path certificateFile) throws IOException {
        if (scriptFile
                .toAbsolutePath()
                .normalize()
                .equals(certificateFile.toAbsolutePath().normalize())) {
            throw new IllegalArgumentException("the script and the certificate cannot both go to " + scriptFile);
        }
        OutputStream script = Files.newOutputStream(scriptFile);
        try {
            return new Recording(
                    new Transcript(script, Files.newOutputStream(certificateFile)),
                    () -> new Evidence(Files.readString(scriptFile), Files.readString(certificateFile)));
        } catch (IOException unopened) {
            script.close();
            throw unopened;
        }
    }

    boolean isClosed() {
        return closed;
    }

    void add(Answer answer) {
        try {
            if (failure == null) {
                transcript.write(answer);
            }
        } catch (IOException unwritten) {
            failure = unwritten;
        }
    }

    /**
     * Ends the recording, and gives what it holds.
     *
     * @throws UncheckedIOException if its files could not be written or read
     */
    public Evidence evidence() {
        close();
        try {
            return contents.read();
        } catch (IOException unread) {
            throw new UncheckedIOException(unread);
        }
    }

    /**
     * Ends the recording, unless it has ended.
     *
     * @throws UncheckedIOException if its files could not be written, now or at an earlier check
     */
    @Override
    public void close() {
        try {
            if (!closed) {
                closed = true;
                transcript.close();
            }
        } catch (IOException unwritten) {
            failure = failure == null ? unwritten : failure;
        }
        if (failure != null) {
            throw new UncheckedIOException(failure);
        }
    }
}
