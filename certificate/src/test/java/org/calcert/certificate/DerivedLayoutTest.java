package org.calcert.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class DerivedLayoutTest {
    @Test
    void theEntriesOfDerivingCommandsNeedVersion3AndAreReadBack() throws IOException {
        Query.Answer derived = new Query.Derived(List.of("(> |a\n\"b| 0.0)", "true"), List.of(1, 2, 2));
        for (Query.Answer answer : List.of(derived, new Query.Underived())) {
            StringWriter text = new StringWriter();
            try (CertificateWriter writer = new CertificateWriter(text)) {
                writer.write(new Query(List.of(), List.of(), answer));
            }
            assertEquals(new Query(List.of(), List.of(), answer, 3), first(text.toString()));
            assertThrows(
                    CertificateException.class, () -> first(text.toString().replace("\"version\":3", "\"version\":2")));
        }
    }

    private static Query first(String json) throws IOException {
        try (CertificateReader reader = new CertificateReader(new StringReader(json))) {
            return Objects.requireNonNull(reader.next());
        }
    }
}
