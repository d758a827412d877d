package org.calcert.certificate;

import static org.calcert.certificate.Documents.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.calcert.certificate.CertificateException.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GzipTest {
    private static final Query UNKNOWN = new Query(List.of(), List.of(), new Query.Unknown("é"));

    private final List<Query> found = new ArrayList<>();

    private void unpack(byte[] bytes) throws IOException {
        found.clear();
        try (CertificateReader in = new CertificateReader(new ByteArrayInputStream(bytes))) {
            for (Query query = in.next(); query != null; query = in.next()) {
                found.add(query);
            }
        }
    }

    private static byte[] pack(byte[] text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = CertificateWriter.gzip(bytes)) {
            out.write(text);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void anyEncodingMayBePacked(String charset) throws IOException {
        unpack(pack(write(1, List.of(UNKNOWN)).getBytes(Charset.forName(charset))));
        assertEquals(List.of(UNKNOWN), found);
    }

    @Test
    void everyFlushedQuerySurvivesACutAtAnyByte() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        List<Integer> ends = new ArrayList<>();
        try (CertificateWriter out = new CertificateWriter(CertificateWriter.gzip(file))) {
            for (int i = 0; i <= 3; i++) {
                ends.add(file.size());
                out.write(UNKNOWN);
            }
            ends.add(file.size());
        }
        for (int i = 0; i < file.size(); i++) {
            int length = i;
            Kind kind = assertThrows(
                            CertificateException.class, () -> unpack(Arrays.copyOf(file.toByteArray(), length)))
                    .kind();
            long flushed = ends.stream().filter(end -> end <= length).count() - 1;
            assertTrue(found.size() >= flushed, "at " + length);
            assertTrue(flushed < 0 || kind == Kind.CUT_OFF, kind + " at " + length);
        }
        unpack(file.toByteArray());
        assertEquals(4, found.size());
    }

    @Test
    void aWrongChecksumIsAFault() throws IOException {
        byte[] bytes = pack(write(1, List.of(UNKNOWN)).getBytes(StandardCharsets.UTF_8));
        bytes[bytes.length - 6] ^= 1;
        CertificateException e = assertThrows(CertificateException.class, () -> unpack(bytes));
        assertEquals(Kind.MALFORMED, e.kind());
        assertTrue(e.getMessage().contains("gzip data is damaged"), e.getMessage());
        assertEquals(List.of(UNKNOWN), found);
    }

    @Test
    void unpackingIsMeteredAndCanBeStopped() throws IOException {
        byte[] bomb = pack(("{" + " ".repeat(10_000_000)).getBytes(StandardCharsets.UTF_8));
        AtomicLong total = new AtomicLong();
        try (CertificateReader in = new CertificateReader(new ByteArrayInputStream(bomb), count -> {
            if (total.addAndGet(count) > 1_000_000) {
                throw new CancellationException();
            }
        })) {
            assertThrows(CancellationException.class, in::next);
        }
        assertTrue(total.get() < 1_100_000);
    }
}
