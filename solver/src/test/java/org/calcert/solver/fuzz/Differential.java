package org.calcert.solver.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.search.covering.Closure;
import org.calcert.solver.search.engine.EngineOptions;

/** Compares certified answers to random scripts with Z3's. Run by tools/differential. */
public final class Differential {
    private static final int BATCH = 100;

    private final Family family;
    private final Map<String, Integer> tally = new TreeMap<>();
    private int faults;

    private Differential(Family family) {
        this.family = family;
    }

    /** The arguments are Z3's command, the first seed, the number of scripts and their family. */
    public static void main(String[] args) throws Exception {
        if (args[3].equals("optima")) {
            System.exit(OptimumDifferential.agrees(args[0], Long.parseLong(args[1]), Long.parseLong(args[2])) ? 0 : 1);
        }
        Differential run = new Differential(Family.valueOf(args[3].toUpperCase(Locale.ROOT)));
        long first = Long.parseLong(args[1]);
        long end = first + Long.parseLong(args[2]);
        // Z3 runs ahead, on the other core.
        ExecutorService peer = Executors.newSingleThreadExecutor();
        Deque<Future<List<List<String>>>> batches = new ArrayDeque<>();
        for (long batch = first; batch < end; batch += BATCH) {
            long from = batch;
            batches.add(peer.submit(() -> run.peerAnswers(args[0], from, Math.min(end, from + BATCH))));
        }
        peer.shutdown();
        long next = first;
        while (!batches.isEmpty()) {
            for (List<String> expected : batches.poll().get()) {
                long seed = next++;
                DeepStack.call(() -> run.compare(seed, expected));
            }
        }
        System.out.println(run.tally + ", faults=" + run.faults);
        System.exit(run.faults == 0 ? 0 : 1);
    }

    /** The modes take turns. */
    public static EngineOptions options(long seed) {
        int mode = (int) (seed / 2 % 16);
        return new EngineOptions(Closure.values()[mode % 4], (mode & 4) != 0, (mode & 8) != 0, 1);
    }

    /** A script that Z3 hangs on has too few answers. */
    private List<List<String>> peerAnswers(String z3, long first, long end) throws Exception {
        StringBuilder text = new StringBuilder();
        for (long seed = first; seed < end; seed++) {
            text.append("(reset)(set-option " + family.timeoutOption() + " " + family.peerLimit + ")\n");
            text.append(family.forZ3(seed) + "(echo \"end\")\n");
        }
        List<List<String>> answers = new ArrayList<>(List.of(new ArrayList<>()));
        for (String line : run(z3, text.toString())) {
            if (line.equals("end") || line.equals("\"end\"")) {
                answers.add(new ArrayList<>());
            } else if (!line.isEmpty()) {
                // A tactic that runs out of time replies with an error.
                answers.get(answers.size() - 1).add(line.equals("sat") || line.equals("unsat") ? line : "unknown");
            }
        }
        if (first + answers.size() < end) {
            answers.addAll(peerAnswers(z3, first + answers.size(), end));
        }
        return answers.subList(0, (int) (end - first));
    }

    static List<String> run(String command, String script) throws IOException, InterruptedException {
        Path input = Files.writeString(Files.createTempFile("differential", ".smt2"), script);
        Path output = Files.createTempFile("differential", ".out");
        try {
            Process process = new ProcessBuilder(command, input.toString())
                    .redirectOutput(output.toFile())
                    .start();
            if (!process.waitFor(60, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
            return Files.readAllLines(output, StandardCharsets.UTF_8);
        } finally {
            Files.delete(input);
            Files.delete(output);
        }
    }

    private Differential compare(long seed, List<String> expected) {
        String script = family.script(seed);
        tally.merge("scripts", 1, Integer::sum);
        try {
            CertifiedRun run = CertifiedRun.of(script, family.options(seed), true, 1_000_000L * family.ownLimit);
            judge(seed, run.check(), run.replies().contains("unknown"));
            if (family.isAbsurd(run.replies())) {
                fault(seed, "the answers " + run.replies() + " contradict each other");
            }
            String evaluated = TranscendentalScripts.evaluated(script);
            if (evaluated != null) {
                tally.merge("evaluated", 1, Integer::sum);
                if (!List.of(evaluated, "unknown").containsAll(run.replies())) {
                    fault(seed, "the answer is " + run.replies() + ", but evaluation says " + evaluated);
                }
            }
            for (int i = 0; i < run.replies().size(); i++) {
                String ours = run.replies().get(i);
                String theirs = expected.size() == run.replies().size() ? expected.get(i) : "unknown";
                tally.merge(ours + "/" + theirs, 1, Integer::sum);
                if (!ours.equals(theirs) && !ours.equals("unknown") && !theirs.equals("unknown")) {
                    fault(seed, "query " + (i + 1) + " is " + ours + ", but the peer says " + theirs);
                }
            }
            for (Result result : family == Family.CASES || family == Family.PLAIN && seed % 10 == 0
                    ? Techniques.checkEach(script)
                    : List.<Result>of()) {
                tally.merge("single techniques", 1, Integer::sum);
                judge(seed, result, false);
            }
        } catch (RuntimeException | AssertionError failure) {
            failure.printStackTrace();
            fault(seed, failure.toString());
        }
        return this;
    }

    private void judge(long seed, Result result, boolean unanswered) {
        if (result.status() != Status.VERIFIED
                && !(unanswered && result.status().exitCode() == 3)) {
            fault(seed, result.status() + ": " + result.message());
        }
    }

    private void fault(long seed, String what) {
        faults++;
        System.out.println("seed " + seed + ", " + family.options(seed) + ": " + what + "\n" + family.script(seed));
    }
}
