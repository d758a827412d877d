package org.calcert.solver.programs.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calcert.solver.programs.cli.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command and the data that it embeds; {@link BrowserTest} has what the page makes of them. */
class ReportTest {
    private static final Findings NOTHING = new Findings("incomplete", "", List.of(), null, List.of());

    @TempDir
    Path folder;

    private static JsonObject embedded(String html, String id) {
        int start = html.indexOf('>', html.indexOf("id=\"" + id + "\"")) + 1;
        return JsonParser.parseString(html.substring(start, html.indexOf("</script", start)))
                .getAsJsonObject();
    }

    private static JsonArray firstLines(String html) {
        JsonObject query =
                embedded(html, "data").getAsJsonArray("numbers").get(0).getAsJsonObject();
        return query.getAsJsonArray("lines").get(0).getAsJsonArray();
    }

    private static List<String> column(JsonArray objects, String key) {
        return objects.asList().stream()
                .map(object -> object.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    private String html(Sample sample, Findings findings, PageLimits limits) throws IOException {
        return Report.html(
                HashedFile.of(sample.scriptIn(folder)), HashedFile.of(sample.certificateIn(folder)), findings, limits);
    }

    private String status(Sample sample, int exitCode) throws IOException {
        JsonObject data = embedded(Files.readString(sample.page(folder, exitCode)), "data");
        return data.getAsJsonObject("findings").get("status").getAsString();
    }

    @Test
    void writesAPageAndExitsAsTheCheckerDoes() throws IOException {
        Sample good = Sample.named("slack");
        assertEquals("verified", status(good, 0));
        assertEquals("rejected", status(good.forged("\"closed\":false", "\"closed\":true"), 1));
        assertEquals("unreadable", status(new Sample(good.certificate(), good.script()), 2));
        assertEquals(
                "incomplete",
                status(new Sample(good.script(), good.certificate().substring(0, 300)), 3));
    }

    @Test
    void overwritesNoInput() throws IOException {
        Sample sample = Sample.named("slack");
        Path script = sample.scriptIn(folder);
        Path certificate = sample.certificateIn(folder);
        Path link = Files.createSymbolicLink(folder.resolve("link.html"), certificate);
        Path other = Files.copy(certificate, folder.resolve("other.json"));
        for (Path output : List.of(script, certificate, link, other)) {
            Runs.Run run = Runs.run("", "report", script, certificate, "-o", output);
            assertEquals(2, run.code());
            assertTrue(run.err().contains("will not overwrite"), run.err());
            assertEquals(output == script ? sample.script() : sample.certificate(), Files.readString(output));
        }
    }

    @Test
    void explainsBadUsageAndWritesNothing() throws IOException {
        Sample sample = Sample.named("slack");
        Path script = sample.scriptIn(folder);
        Path proof = sample.certificateIn(folder);
        Path page = folder.resolve("page.html");
        assertRefused("expected a script, a certificate and -o PAGE", "report", script, proof);
        assertRefused("-o needs PAGE", "report", script, proof, "-o");
        assertRefused("unknown option --out", "report", script, proof, "--out", page);
        assertRefused("no such file", "report", script, folder.resolve("absent"), "-o", page);
        assertRefused("must be a regular file", "report", script, folder, "-o", page);
        assertRefused("no such folder", "report", script, proof, "-o", page.resolve("page.html"));
        assertRefused("--timeout needs a number", "report", script, proof, "-o", page, "--timeout", "soon");
        assertFalse(Files.exists(page));
        assertEquals(
                0,
                Runs.run("", "report", "--timeout=600", "-o", page, script, proof)
                        .code());
        assertTrue(Runs.run("", "report", "--help").out().startsWith("Usage: calcert report"));
    }

    private static void assertRefused(String message, Object... args) {
        Runs.Run run = Runs.run("", args);
        assertEquals(2, run.code());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void refusesAnInputThatChangedAfterTheCheck() throws IOException {
        HashedFile script = HashedFile.of(Sample.named("slack").scriptIn(folder));
        HashedFile checked = HashedFile.of(Sample.named("slack").certificateIn(folder));
        Sample.named("spheres").certificateIn(folder);
        assertThrows(IOException.class, () -> Report.html(script, checked, NOTHING));
    }

    @Test
    void tellsClosePointsApart() throws IOException {
        Sample close = Sample.named("slack").forged("\"sample\":\"2\"", "\"sample\":\"100000001/100000000\"");
        JsonObject line =
                firstLines(html(close, NOTHING, PageLimits.DEFAULT)).get(0).getAsJsonObject();
        assertEquals(List.of("−2", "−1", "0", "1", "1.00000001"), column(line.getAsJsonArray("points"), "decimal"));
        assertEquals("[[null,0,1],[1,2,3],[3,4,null]]", line.get("cells").toString());
    }

    @Test
    void givesUpOnRootsBeyondItsLimits() throws IOException {
        Sample sample = Sample.named("slack");
        assertEquals(
                "[null,null]",
                firstLines(html(sample, NOTHING, new PageLimits(10_000, 100))).toString());
        String steep = html(sample.forged("[\"-1\",1,2]", "[\"-1\",1,2000000000]"), NOTHING, PageLimits.DEFAULT);
        assertEquals(
                "[[null,0,1],[null,2,null]]",
                firstLines(steep).get(1).getAsJsonObject().get("cells").toString());
    }

    @Test
    void aFullPageKeepsTheConclusionAndTheRejectedStep() throws IOException {
        Findings.Rejection fault = new Findings.Rejection(2, 1, List.of(), "input", "wrong");
        Findings findings = new Findings("rejected", "", List.of(), fault, List.of());
        String html = html(Sample.named("rules"), findings, new PageLimits(100, PageLimits.DEFAULT.work()));
        JsonObject query =
                embedded(html, "certificate").getAsJsonArray("queries").get(1).getAsJsonObject();
        assertEquals(List.of("1", "6"), column(query.getAsJsonArray("steps"), "id"));
        assertTrue(embedded(html, "data").get("omitted").getAsInt() > 10);
    }

    private JsonObject result(Sample evidence) throws IOException {
        JsonObject derived =
                embedded(html(evidence, NOTHING, PageLimits.DEFAULT), "data").getAsJsonObject("derived");
        return derived.getAsJsonArray("results").get(0).getAsJsonObject();
    }

    @Test
    void aResultInOneOrTwoVariablesHasItsExactCells() throws IOException {
        JsonArray line = result(Sample.elimination("(or (= a 5) (< (+ (* x x) (* a a)) 2))"))
                .getAsJsonObject("region")
                .getAsJsonArray("cells");
        assertEquals(List.of("false", "false", "true", "false", "false", "true", "false"), column(line, "inside"));
        assertEquals(
                "√2",
                line.get(3)
                        .getAsJsonObject()
                        .getAsJsonObject("point")
                        .get("exact")
                        .getAsString());

        JsonArray disc = result(Sample.elimination("(<= (+ (* x x) (* a a) (* b b)) 1)"))
                .getAsJsonObject("region")
                .getAsJsonArray("cells");
        assertEquals(
                "[[false], [false, true, false], [false, true, true, true, false], [false, true, false], [false]]",
                disc.asList().stream()
                        .map(cell -> column(cell.getAsJsonObject().getAsJsonArray("over"), "inside"))
                        .toList()
                        .toString());
        assertTrue(result(Sample.elimination("(> x a)")).get("region").isJsonNull());
    }
}
