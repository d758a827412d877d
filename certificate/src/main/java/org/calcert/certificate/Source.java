package org.calcert.certificate;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A certificate's characters. Remembers whether the parser asked for more than there are, which tells a cut-off. */
final class Source extends Reader {
    private final Reader in;
    private final @Nullable Gunzip gunzip;
    private boolean exhausted;

    Source(Reader in, @Nullable Gunzip gunzip) {
        this.in = in;
        this.gunzip = gunzip;
    }

    /** Unpacks the stream if it starts as gzip does. */
    static Source of(InputStream stream, @Nullable IntConsumer meter) throws IOException {
        InputStream in = new BufferedInputStream(stream, 1 << 16);
        in.mark(2);
        Gunzip gunzip = in.read() == 0x1F && in.read() == 0x8B ? new Gunzip(in, meter) : null;
        in.reset();
        return new Source(decode(gunzip == null ? in : new BufferedInputStream(gunzip, 1 << 16)), gunzip);
    }

    /** UTF-16 if a byte-order mark or a zero byte says so, else UTF-8. The JSON parser skips the mark itself. */
    private static Reader decode(InputStream in) throws IOException {
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        Charset charset = StandardCharsets.UTF_8;
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            charset = StandardCharsets.UTF_16BE;
        } else if (second == 0 || (first == 0xFF && second == 0xFE)) {
            charset = StandardCharsets.UTF_16LE;
        }
        return new InputStreamReader(in, charset);
    }

    boolean exhausted() {
        return exhausted;
    }

    /** Whether gzip data has ended early, perhaps only in its checksum. */
    boolean isCutOff() {
        return gunzip != null && gunzip.isCutOff();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        exhausted |= count < 0;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
