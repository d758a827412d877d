package org.calcert.solver.programs.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.programs.cli.Runs;
import org.calcert.solver.search.engine.EngineOptions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The page as a reader meets it. Runs with {@code mvn -Pbrowser}. */
@Tag("browser")
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrowserTest {
    /** Opens every step, and selects every cell, of every query. */
    private static final String VISIT_ALL = """
            for (let n = 1; n <= queryCount; n++) {
              location.hash = "query=" + n;
              route(true);
              for (let closed; (closed = document.querySelector("details:not([open])")); ) closed.unfold();
              document.querySelectorAll(".cell").forEach((cell) => cell.click());
              document.querySelectorAll(".abbreviation").forEach((button) => button.click());
            }""";

    private static Chromium browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        // Not a @TempDir, whose clean-up would race with Chromium's last helper processes.
        browser = new Chromium(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium"));
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        browser.quit();
    }

    @AfterEach
    void nothingFailedOrWasFetched() {
        assertEquals(List.of(), browser.takeProblems());
    }

    private void open(Sample sample, int exitCode) throws IOException {
        browser.open(sample.page(folder, exitCode));
    }

    private static void assertShows(String selector, String... parts) throws IOException {
        String text = String.join(" ", browser.texts(selector));
        for (String part : parts) {
            assertTrue(text.contains(part), () -> part + " is not in: " + text);
        }
    }

    @Test
    void aModelAfterASkippedAssertionIsOnlyAClaim() throws IOException {
        String script = """
                (declare-const x Real) (check-sat-assuming (y))
                (push) (assert (< (* x x) 0)) (check-sat) (pop)
                (assert (> x 5)) (assert (< y 5)) (check-sat)
                """;
        open(new Sample(script, CertifiedRun.of(script, EngineOptions.DEFAULT).certificate()), 3);
        assertShows(".banner", "Not fully verified", "1 verified unsat", "2 unanswered");
        assertShows(".query", "Query 2, line 2", "(< (* x x) 0)", "Proof");
        browser.evaluate("location.hash = 'query=3'; route(true);");
        assertShows(".query", "cannot vouch for this query: line 3", "only the certificate's claim of “sat”");
    }

    @Test
    void showsFunctionsAndSortsByTheirNames() throws IOException {
        String script = """
        (declare-sort U 0) (declare-datatype Light ((red) (green)))
        (declare-fun light (U) Light) (declare-fun open (U Bool) Bool) (declare-const a U) (declare-const b U)
        (assert (forall ((u U)) (=> (open u true) (= (light u) green))))
        (assert (open a true)) (assert (= (light b) red))
        (check-sat) (assert (= a b)) (check-sat)
        """;
        open(new Sample(script, CertifiedRun.of(script, EngineOptions.DEFAULT).certificate()), 0);
        browser.evaluate("location.hash = 'query=1'; route(true);");
        assertShows(".model", "light(b)", "red", "open(a, true)", "U#1");
        assertShows(".claims", "U#0, U#1", "definition of this function");
        browser.evaluate(VISIT_ALL);
        assertShows(".query", "light(b) = red", "one value at each point");
    }

    @Test
    void showsEachOptimumWithItsEvidence() throws IOException {
        String script = """
                (declare-const x Real) (assert (< 1 x)) (assert (or (<= x 2) (>= x 4))) (set-option :opt.priority box)
                (minimize x) (maximize x) (minimize (abs (- x 3))) (check-sat)
                """;
        open(new Sample(script, CertifiedRun.of(script, EngineOptions.DEFAULT).certificate()), 0);
        assertShows(".optima-verdict", "infimum of line 2: 1, not attained; line 2 is unbounded above");
        assertShows(
                ".optima",
                "no solution is as good",
                "x = 1 + 1·t⁻¹",
                "get better without bound",
                "no solution is better");
    }

    @Test
    void showsAssertionsIntervalsAndWhyACellIsClosed() throws IOException {
        open(Sample.named("slack"), 0);
        assertShows(".banner", "✓ Verified", "1 verified unsat");
        assertEquals(List.of("3", "4", "5"), browser.texts(".core td:nth-child(1)"));
        assertEquals(List.of("above", "below", ""), browser.texts(".core td:nth-child(2)"));
        assertEquals(
                List.of("x1 ∈ (−∞, −1)", "x1 ∈ [−1, 1]", "x2 ∈ (−∞, 1)", "x2 ∈ [−1, ∞)", "x1 ∈ (1, ∞)"),
                browser.texts(".interval"));
        assertEquals(3, browser.texts(".end.open").size());
        assertEquals(3, browser.texts(".end.closed").size());
        assertShows(
                ".cell-facts",
                "−1: the 1st real root of x1 + 1, from the resultant",
                "By slack",
                "d = (x2: 1)",
                "(x1 − 1)·(x1 + 1) the resultant in x2 of −x1² + x2 + 1 and x1² + x2 − 1");
        browser.click(".cell", 2);
        assertShows(
                ".cell-facts", "Cell 2.1", "over x1 = 0", "Not closed It rests on a weak constraint", "x1² + x2 ≥ 1");
        browser.click(".cell", 3);
        assertShows(".cell-facts", "By step 3, x2 < x1² − 1. That is false", "Closed By strictness");
        browser.click(".cell-facts a", 0);
        assertShows(".step[open] > summary", "Step 3 given x2 < x1² − 1");
    }

    @Test
    void drawsEachCellWhereItLies() throws IOException {
        open(Sample.named("slack"), 0);
        assertEquals(List.of("−x1² + x2 + 1 = 0", "x1² + x2 − 1 = 0"), browser.texts(".curve"));
        // The samples (0, 0) and (0, 2) and the wall x1 = 1 give the scale.
        String cellsAtPoints = """
                {
                  const [low, high] = document.querySelectorAll(".samples.front circle");
                  const [x0, y0, y2] = [low.cx, low.cy, high.cy].map((length) => length.baseVal.value);
                  const x1 = document.querySelectorAll(".wall")[1].x1.baseVal.value;
                  const at = (x, y) => new DOMPoint(x0 + x * (x1 - x0), y0 + (y / 2) * (y2 - y0));
                  const cells = (point) => [...document.querySelectorAll(".region")]
                    .filter((region) => region.isPointInFill(point)).map((region) => region.textContent).join("+");
                  [at(0.5, 0.8), at(0.5, 0.7), at(0.5, -0.8), at(1.5, 0)].map(cells).join() + ","
                    + document.querySelector(".curve").isPointInStroke(at(-1.5, 1.25));
                }""";
        assertEquals(
                "Cell 2.2,Cell 2.1+Cell 2.2,Cell 2.1,Cell 3,true",
                browser.evaluate(cellsAtPoints).getAsString());
    }

    @Test
    void drawsTheLastTwoOfThreeVariablesOverTheChosenSample() throws IOException {
        open(Sample.named("spheres"), 0);
        assertShows("figcaption", "The plane of y and z over x = 0,");
        browser.click(".cell", 1);
        assertShows("figcaption", "The plane of x and y,");
        assertShows(".cell-facts", "−√3 ≈ −1.732: the 1st real root of x² − 3", "the discriminant in y of x² + y² − 3");
        browser.click(".cell", 3);
        assertShows("figcaption", "The plane of y and z over x = −3/2,");
    }

    @Test
    void putsTheOtherStepsAndModelsIntoWords() throws IOException {
        open(Sample.named("rules"), 0);
        assertEquals(List.of("1✓ sat", "2✓ unsat", "3✓ unsat"), browser.texts(".verdict"));
        assertShows(".step[open]", "Step 4 combination", "2·x² ≥ 0", "(−2·x² − 1) > 0 2·x² < −1");
        browser.evaluate("document.querySelectorAll('.step').forEach((step) => step.unfold())");
        assertShows("main", "assumed for this query", "formula#10 stands for p and 2·x² < −1", "until one leaves none");
        browser.click(".verdict", 2);
        browser.evaluate("document.querySelectorAll('.step').forEach((step) => step.unfold())");
        assertShows("main", "of (x / 0) and (y / 0) are equal, so are the quotients", "have the same sign");
        browser.click(".step:last-child .abbreviation", 0);
        assertShows(".step:last-child summary", "(x / 0) ≠ div#16");
        browser.click(".verdict", 0);
        assertShows(
                ".model",
                "x √2, the 2nd real root of x² − 2 ≈ 1.4142135623731",
                "y the root between 1 and 2 of y³ − x ≈ 1.12246204830937",
                "z −1/8 −0.125",
                "p true");
    }

    @Test
    void marksARejectionInPlace() throws IOException {
        open(Sample.named("slack").forged("\"closed\":false,\"clause\":2", "\"closed\":true,\"clause\":2"), 1);
        assertShows(".banner", "✗ Rejected", "step 4, cell 2.1, rule strictness");
        assertShows(".cell.failed", "x2 ∈ (−∞, 1]", "rule “strictness”");
        assertShows(".cell.above-failed", "x1 ∈ [−1, 1]");
        assertShows(".cell-facts", "Cell 2.1", "Rejected here by the rule “strictness”", "The certificate claims");
        assertEquals(List.of("Cell 2.1"), browser.texts(".region.failed"));

        open(Sample.named("rules").forged("\"coefficient\":\"2\"", "\"coefficient\":\"3\""), 1);
        assertEquals(List.of("1✓ sat", "2✗ rejected", "3– not checked"), browser.texts(".verdict"));
        assertShows(".step.failed", "Step 4", "Rejected here by the rule “combination”");
        assertShows(".step:first-child", "not confirmed");

        open(Sample.named("rules").forged("\"index\":2", "\"index\":3"), 1);
        assertShows("main", "Rejected here by the rule “model”", "not located");
    }

    @Test
    void keepsWhatWasVerifiedBeforeACut() throws IOException {
        Sample whole = Sample.named("rules");
        String text = whole.certificate();
        open(new Sample(whole.script(), text.substring(0, text.indexOf("congruence"))), 3);
        assertShows(".banner", "Not fully verified", "cut off after 2 complete queries");
        assertEquals(List.of("1✓ sat", "2✓ unsat", "3? unanswered"), browser.texts(".verdict"));
        browser.evaluate(VISIT_ALL);
        open(new Sample(whole.script(), "<h2>no JSON</h2>"), 2);
        assertShows(".banner", "Unreadable", "Not a certificate");
    }

    @Test
    void namesStayText() throws IOException {
        String name = "</script><!--<img src=x onerror=alert(1)>\"'&lt;%s${x}";
        Sample plain = Sample.named("slack");
        String hidden = name + (char) 0x200B;
        open(
                new Sample(
                        plain.script().replace("x1", "|" + hidden + "|").replace("above", "|<b>" + name + "|"),
                        plain.certificate().replace("\"x1\"", new Gson().toJson(hidden))),
                0);
        browser.evaluate(VISIT_ALL);
        assertEquals("<b>" + name, browser.texts(".core td:nth-child(2)").get(0));
        assertShows(".interval", "|" + name + "\\u{200b}| ∈ [−1, 1]");
        assertEquals(List.of(), browser.texts("img, b"));
    }

    /** What makes a large page open quickly is that its size on the screen does not depend on the certificate's. */
    @Test
    void buildsOnlyWhatIsOpenOfTenThousandCells() throws IOException {
        for (Sample large : List.of(Sample.grid(100, 99), Sample.grid(1, 9_999))) {
            open(large, 0);
            assertShows(".body", "10,000 cells in 2 levels");
            int elements =
                    browser.evaluate("document.querySelectorAll('*').length").getAsInt();
            assertTrue(elements < 4_000, elements + " elements");
        }
        browser.click(".pager button", 1);
        assertShows(".pager", "17–32 of 9,999");
        open(Sample.grid(100, 99).forged("\"sample\":\"198\"", "\"sample\":\"0\""), 1);
        assertShows(".cell-facts", "Cell 100.99", "Rejected here");
        assertShows(".cell.failed", "y ∈ [395/2, ∞)");
    }

    @Test
    void reachesAFaultThousandsOfLevelsDown() throws IOException {
        open(Sample.chain(3_000).forged("\"clause\":1}", "\"clause\":7}"), 1);
        assertShows(".cell.failed", "x3000 ∈ (−∞, ∞)");
        browser.click(".tree > .link", 0);
        assertShows(".tree > .link", "2,990 levels enclose");
    }

    @Test
    void survivesAnyWrongNumber() throws IOException {
        Random random = new Random(6);
        List<String> wrong = List.of("0", "-1", "1", "2", "4", "5", "7", "10", "12", "2000000000");
        for (Sample sample :
                List.of(Sample.named("slack"), Sample.named("rules"), Sample.named("choice"), Sample.named("claims"))) {
            String text = sample.certificate();
            List<MatchResult> numbers = Pattern.compile("(?<=[:,\\[])-?\\d+")
                    .matcher(text)
                    .results()
                    .skip(1)
                    .toList();
            for (int round = 0; round < 5; round++) {
                StringBuilder forged = new StringBuilder(text);
                for (int i = numbers.size() - 1; i >= 0; i -= 1 + random.nextInt(30)) {
                    forged.replace(numbers.get(i).start(), numbers.get(i).end(), wrong.get(random.nextInt(10)));
                }
                Sample broken = new Sample(sample.script(), forged.toString());
                Path page = Files.createTempFile(folder, "forged", ".html");
                Runs.run("", "report", broken.scriptIn(folder), broken.certificateIn(folder), "-o", page);
                browser.open(page);
                browser.evaluate(VISIT_ALL);
                assertEquals(1, browser.texts(".banner").size(), broken.certificate());
                assertEquals(List.of(), browser.takeProblems(), broken.certificate());
            }
        }
    }

    @Test
    void showsWhatTheSolverWrites() throws IOException {
        Path script = Sample.named("spheres").scriptIn(folder);
        Path certificate = folder.resolve("solved.json");
        Runs.run("", "--closure", "none", "--engine", "covering", "--certificate", certificate, script);
        open(new Sample(Files.readString(script), Files.readString(certificate)), 0);
        browser.evaluate(VISIT_ALL);
        assertShows(".interval", " = ", " ∈ (");
        assertTrue(browser.texts(".interval").stream().noneMatch(text -> text.contains("?")));
    }

    @Test
    void showsChosenCellsCasesAndWitnesses() throws IOException {
        open(Sample.named("choice"), 0);
        assertShows(".level", "A chosen cell of v₁ over a = 1", "Take any witness of ∃v₂. v₂⁴ + v₁²·v₂ + a³ < 0");
        assertShows(".cell-facts", "Cell 2.1: v₁ = 0", "Chosen Nothing so far speaks of v₁");
        browser.click(".cell", 1);
        assertShows(".cell-facts", "Not closed It rests on a chosen cell");

        open(Sample.named("choice").forged("\"clause\":4", "\"clause\":5"), 1);
        assertShows(".banner", "cell 2.1.1.2");
        assertShows(".cell.failed", "if ∀v₂.");
        open(Sample.named("choice").forged("\"constraint\":7", "\"constraint\":4"), 1);
        assertShows(".cell.failed", "v₂ ∈ (−∞, ∞)");
        assertShows(".cell-facts", "Cell 2.1.1.1.1:");
    }

    @Test
    void showsWholeModelsWithTheirClaimsAndTheStepsOfQuantifiers() throws IOException {
        open(Sample.named("claims"), 0);
        browser.evaluate("location.hash = 'query=4'; route(true);");
        assertShows(".model", "b 16 16 this query", "p true query 3", "≈ 1.25992104989487");
        assertShows(".claims", "∃v₃. v₃⁴ = b The witness v₃ = 2", "∀v₄. v₄⁴ + v₄·a + b > 0 By step 8");
        browser.evaluate("document.querySelectorAll('.model .abbreviation').forEach((button) => button.click());");
        assertShows(".model", "(the 1st real root of t³ − 2)", "√(a² + 2)");
        browser.evaluate(VISIT_ALL);
        assertShows(".query", "instance", "So it holds for these: v", "= c + 1");
    }

    @Test
    void drawsTheRegionOfAResult() throws IOException {
        Sample evidence = Sample.elimination("(or (and (= a 3) (= b 0)) (and (> x 0) (= (+ x (* a a) (* b b)) 1)))");
        open(evidence, 0);
        assertShows(".results", "The checker has verified", "a² + b² < 1");
        assertEquals(List.of(), browser.texts(".results .border.closed"));
        // The isolated point (3, 0) and the circle's left end give the scale.
        String probes = """
                {
                  const dot = document.querySelector(".results .end.closed");
                  const [x3, y0, left] = [dot.cx.baseVal.value, dot.cy.baseVal.value, document.querySelector(".area").getBBox().x];
                  [-1.1, -0.9, 0.9, 1.1].map((a) => new DOMPoint(left + ((a + 1) * (x3 - left)) / 4, y0 + 3))
                    .map((point) => document.querySelector(".area").isPointInFill(point)).join();
                }""";
        assertEquals("false,true,true,false", browser.evaluate(probes).getAsString());

        open(new Sample(evidence.script().replace("(> x ", "(>= x "), evidence.certificate()), 1);
        assertShows(".results", "Not proved");
    }

    @Test
    void aFunctionIsDrawnWithItsBoundAndAnInexactModelHasItsIntervals() throws IOException {
        String script = """
                (declare-const x Real)
                (push) (assert (> x 0)) (assert (>= (sin x) x)) (check-sat) (pop)
                (assert (= (cos x) x)) (check-sat)
                """;
        open(new Sample(script, CertifiedRun.of(script, EngineOptions.DEFAULT).certificate()), 0);
        browser.evaluate(
                "for (let closed; (closed = document.querySelector('details:not([open])')); ) closed.unfold();");
        assertShows(".graph figcaption", "sin(x)");
        browser.evaluate(VISIT_ALL);
        assertShows(".model", "≈ 0.7390851332");
    }
}
