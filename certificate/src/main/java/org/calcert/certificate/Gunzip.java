package org.calcert.certificate;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip. A file that is cut off yields all that it holds and then ends, as a plain one does. */
final class Gunzip extends InputStream {
    private final InputStream packed;
    private final @Nullable IntConsumer meter;

    /** Made at the first read, since the header too may be cut off. */
    private @Nullable InputStream unpacked;

    private boolean cutOff;

    Gunzip(InputStream packed, @Nullable IntConsumer meter) {
        this.packed = packed;
        this.meter = meter;
    }

    boolean isCutOff() {
        return cutOff;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            if (unpacked == null) {
                unpacked = new GZIPInputStream(packed, 1 << 16);
            }
            int count = cutOff ? -1 : unpacked.read(buffer, offset, length);
            if (meter != null && count > 0) {
                meter.accept(count);
            }
            return count;
        } catch (EOFException e) {
            cutOff = true;
            return -1;
        } catch (ZipException e) {
            throw new CertificateException(
                    CertificateException.Kind.MALFORMED, "the certificate's gzip data is damaged: " + e.getMessage());
        }
    }

    @Override
    public void close() throws IOException {
        (unpacked == null ? packed : unpacked).close();
    }
}
