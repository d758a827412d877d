package org.calcert.checker;

import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.resource;
import static org.calcert.checker.Expect.verified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.certificate.CertificateReader;
import org.calcert.certificate.CertificateWriter;
import org.calcert.certificate.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files under version-1/ are frozen: every later checker must accept them as they are. */
class FormatTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(resource("org/calcert/certificate/certificate.schema.json"), InputFormat.JSON);

    private static boolean fitsSchema(String json) {
        return SCHEMA.validate(json, InputFormat.JSON).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"steps", "spheres", "derivatives"})
    void frozenCertificatesVerify(String name) throws IOException {
        String script = resource("version-1/" + name + ".smt2");
        String json = resource("version-1/" + name + ".smt2.json");
        verified(Checker.check(script, json));
        verified(Checker.check(script, Json.reordered(json, false)));
        assertTrue(fitsSchema(json));
        StringWriter copy = new StringWriter();
        try (CertificateReader in = new CertificateReader(new StringReader(json));
                CertificateWriter out = new CertificateWriter(copy)) {
            for (Query query = in.next(); query != null; query = in.next()) {
                out.write(query);
            }
        }
        assertEquals(JsonParser.parseString(json), JsonParser.parseString(copy.toString()));
    }

    @Test
    void schemaAndReaderAgreeOnWhichKeysAreNeededAndAllowed() {
        String script = resource("version-1/steps.smt2");
        JsonElement root = JsonParser.parseString(resource("version-1/steps.smt2.json"));
        Set<Set<String>> shapes = new HashSet<>();
        for (JsonElement container : Json.containers(root)) {
            if (container instanceof JsonObject object && shapes.add(Set.copyOf(object.keySet()))) {
                object.addProperty("extra", 1);
                assertFalse(fitsSchema(root.toString()));
                ends(Status.UNREADABLE, "\"extra\"", Checker.check(script, root.toString()));
                object.remove("extra");
                for (String key : List.copyOf(object.keySet())) {
                    JsonElement value = object.remove(key);
                    boolean readable = Checker.check(script, root.toString()).status() != Status.UNREADABLE;
                    assertEquals(readable, fitsSchema(root.toString()), key);
                    object.add(key, value);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "A worked example, verified unsat",
        "An example in version 2, 'verified unsat, verified sat, verified sat'"
    })
    void theExamplesOfTheManualVerify(String heading, String verdicts) throws IOException {
        String page = Files.readString(Path.of("../docs/certificate.md"));
        String[] blocks = page.substring(page.indexOf("## " + heading)).split("```\\w*", -1);
        assertEquals(
                "[" + verdicts + "]",
                "" + verified(Checker.check(blocks[1], blocks[3])).verdicts());
        assertTrue(fitsSchema(blocks[3]));
    }
}
