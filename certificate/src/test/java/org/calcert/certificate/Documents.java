package org.calcert.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes whole certificates. */
final class Documents {
    private Documents() {}

    static List<Query> read(String text) throws IOException {
        List<Query> queries = new ArrayList<>();
        try (CertificateReader in = new CertificateReader(new StringReader(text))) {
            for (Query query = in.next(); query != null; query = in.next()) {
                queries.add(query);
            }
        }
        return queries;
    }

    static String write(int version, List<Query> queries) throws IOException {
        StringWriter text = new StringWriter();
        try (CertificateWriter out = new CertificateWriter(text, version)) {
            for (Query query : queries) {
                out.write(query);
            }
        }
        return text.toString();
    }

    /** The text has single quotes for double ones. */
    static void refused(CertificateException.Kind kind, String message, String text) {
        CertificateException e = assertThrows(CertificateException.class, () -> read(text.replace('\'', '"')));
        assertEquals(kind, e.kind(), e.getMessage());
        assertTrue(e.getMessage().contains(message), e.getMessage());
    }
}
