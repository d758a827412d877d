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
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.certificate.CertificateReader;
import org.calcert.certificate.CertificateWriter;
import org.calcert.certificate.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files under version-1/ and version-2/ are frozen: every later checker must accept them as they are. */
class FormatTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(resource("org/calcert/certificate/certificate.schema.json"), InputFormat.JSON);

    /** Written by the solver with {@code --certificate-version 2}. */
    private static final List<String> SECOND = List.of("quantifiers", "instance", "roots", "changes", "parts");

    private static boolean fitsSchema(String json) {
        return SCHEMA.validate(json, InputFormat.JSON).isEmpty();
    }

    static Stream<String> samples() {
        return Stream.concat(
                Stream.of(
                        "version-1/steps",
                        "version-1/spheres",
                        "version-1/derivatives",
                        "version-3/derived",
                        "version-3/integers",
                        "version-3/functions",
                        "version-3/transcendental",
                        "version-3/optima"),
                SECOND.stream().map(name -> "version-2/" + name));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void frozenCertificatesVerify(String name) throws IOException {
        String script = resource(name + ".smt2");
        String json = resource(name + ".smt2.json");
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bound",
                "exists",
                "sqrt",
                "algebraic",
                "generalize",
                "instance",
                "split",
                "open",
                "choose",
                "witness",
                "step",
                "changes",
                "false",
                "cell",
                "entry",
                "summand",
                "equation"
            })
    void theSamplesUseEveryWordOfVersion2(String word) {
        assertTrue(SECOND.stream()
                .anyMatch(name -> resource("version-2/" + name + ".smt2.json").contains('"' + word + '"')));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void noDamageToASampleMakesTheCheckerFail(String name) {
        String script = resource(name + ".smt2");
        String json = resource(name + ".smt2.json");
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("damages", 20); i++) {
            String damaged = Json.mutate(json, random);
            assertFalse(Checker.check(script, damaged).message().contains("internal error"), damaged);
        }
    }

    @Test
    void schemaAndReaderAgreeOnWhichKeysAreNeededAndAllowed() {
        Set<Set<String>> shapes = new HashSet<>();
        compareKeys("version-1/steps", shapes);
        SECOND.forEach(name -> compareKeys("version-2/" + name, shapes));
        compareKeys("version-3/transcendental", shapes);
        compareKeys("version-3/optima", shapes);
    }

    private static void compareKeys(String name, Set<Set<String>> shapes) {
        String script = resource(name + ".smt2");
        JsonElement root = JsonParser.parseString(resource(name + ".smt2.json"));
        for (JsonElement container : Json.containers(root)) {
            if (container instanceof JsonObject object && shapes.add(Set.copyOf(object.keySet()))) {
                object.addProperty("extra", 1);
                assertFalse(fitsSchema(root.toString()));
                ends(Status.UNREADABLE, "\"extra\"", Checker.check(script, root.toString()));
                object.remove("extra");
                for (String key : List.copyOf(object.keySet())) {
                    JsonElement value = object.remove(key);
                    boolean readable = Checker.check(script, root.toString()).status() != Status.UNREADABLE;
                    assertEquals(readable, fitsSchema(root.toString()), name + " " + key);
                    object.add(key, value);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "certificate, A worked example, verified unsat",
        "rules/integers, An example, verified unsat",
        "rules/functions, An example, verified unsat",
        "rules/functions, Interpretations, verified sat",
        "certificate, An example in version 2, 'verified unsat, verified sat, verified sat'"
    })
    void theExamplesOfTheManualVerify(String name, String heading, String verdicts) throws IOException {
        String page = Files.readString(Path.of("../docs/" + name + ".md"));
        String[] blocks = page.substring(page.indexOf("## " + heading)).split("```\\w*", -1);
        assertEquals(
                "[" + verdicts + "]",
                "" + verified(Checker.check(blocks[1], blocks[3])).verdicts());
        assertTrue(fitsSchema(blocks[3]));
    }
}
