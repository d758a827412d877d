package org.calcert.solver.search.portfolio;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Statistics.Account;
import org.calcert.solver.work.Work;

/**
 * Measures what each strategy is worth, by leaving it out. Run by tools/leave-one-out.
 *
 * <p>The limit counts work, so neither the machine nor its load changes the table. Each file is run once with all strategies.
 * A strategy can be missed only where it found an answer, if only to a subproblem, so only those files are run again.
 */
public final class LeaveOneOut {
    /** A strategy's reruns end after so many files, or once so many are lost. */
    private static final int MOST_RERUNS = 25;

    private static final int ENOUGH_LOST = 3;
    private static final long TENTH_OF_A_SECOND = 10_000_000;

    /** A line of the journal. The answers are empty unless every query has one. */
    private record Run(
            String file,
            String without,
            long limit,
            List<String> answers,
            long work,
            long millis,
            Map<String, Account> accounts) {
        boolean solved() {
            return !answers.isEmpty();
        }

        Account of(String strategy) {
            return accounts.getOrDefault(strategy, new Account(0, 0, 0));
        }

        boolean isSlowerThan(Run other) {
            return solved() && other.solved() && work >= Math.max(2 * other.work, other.work + TENTH_OF_A_SECOND);
        }
    }

    private final Gson gson = new Gson();
    private final Path journal;
    private final long limit;
    private final Map<List<String>, Run> runs = new HashMap<>();

    private LeaveOneOut(Path journal, long limit) throws IOException {
        this.journal = journal;
        this.limit = limit;
        for (String line : Files.exists(journal) ? Files.readAllLines(journal) : List.<String>of()) {
            Run run = gson.fromJson(line, Run.class);
            if (run.limit == limit) {
                runs.put(List.of(run.file, run.without), run);
            }
        }
    }

    /** The arguments are the journal, which spares a second call the runs of the first, the limit in millions, and folders. */
    public static void main(String[] args) throws IOException {
        LeaveOneOut tool = new LeaveOneOut(Path.of(args[0]), 1_000_000 * Long.parseLong(args[1]));
        List<Run> all = new ArrayList<>();
        for (String folder : List.of(args).subList(2, args.length)) {
            try (Stream<Path> paths = Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)) {
                for (String file : paths.map(Path::toString)
                        .filter(name -> name.endsWith(".smt2"))
                        .sorted()
                        .toList()) {
                    all.add(tool.run(file, ""));
                }
            }
        }
        List<Run> solved = all.stream().filter(Run::solved).toList();
        System.out.println(solved.size() + " of " + all.size() + " files are solved with all strategies.\n");
        System.out.println(
                "| strategy | helped | rerun | lost | slower | faster | cost, % |\n| --- |" + " ---: |".repeat(6));
        for (String strategy : Registry.names()) {
            if (solved.stream().anyMatch(run -> run.accounts.containsKey(strategy))) {
                System.out.println(tool.row(strategy, solved));
            }
        }
    }

    /** The cost is its part of the work on the files where it found nothing. */
    private String row(String strategy, List<Run> solved) throws IOException {
        List<Run> helped = new ArrayList<>();
        long wasted = 0;
        long elsewhere = 1;
        for (Run run : solved) {
            if (run.of(strategy).answers() > 0) {
                helped.add(run);
            } else {
                wasted += run.of(strategy).work();
                elsewhere += run.work;
            }
        }
        // The hardest first, but none that is so near the limit that any change could lose it.
        List<Run> sample = helped.stream()
                .filter(run -> run.work <= limit / 2)
                .sorted(Comparator.comparingLong(run -> -run.work))
                .toList();
        int rerun = 0;
        int lost = 0;
        int slower = 0;
        int faster = 0;
        for (; rerun < Math.min(sample.size(), MOST_RERUNS) && lost < ENOUGH_LOST; rerun++) {
            Run with = sample.get(rerun);
            Run without = run(with.file, strategy);
            if (without.solved() && !without.answers.equals(with.answers)) {
                throw new AssertionError(with.file + " gets other answers without " + strategy);
            }
            lost += without.solved() ? 0 : 1;
            slower += without.isSlowerThan(with) ? 1 : 0;
            faster += with.isSlowerThan(without) ? 1 : 0;
        }
        return String.format(
                Locale.ROOT,
                "| `%s` | %d | %d | %d | %d | %d | %.1f |",
                strategy,
                helped.size(),
                rerun,
                lost,
                slower,
                faster,
                100.0 * wasted / elsewhere);
    }

    private Run run(String file, String without) throws IOException {
        Run run = runs.get(List.of(file, without));
        if (run == null) {
            String script = Files.readString(Path.of(file), StandardCharsets.ISO_8859_1);
            run = DeepStack.call(() -> solve(file, script, without));
            Files.write(journal, List.of(gson.toJson(run)), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        return run;
    }

    private Run solve(String file, String script, String without) {
        Statistics statistics = new Statistics();
        Selection selection = EngineOptions.DEFAULT.selection().leavingOut(without);
        Session session = new Session(new EngineOptions(selection, 1), true, statistics);
        long start = System.nanoTime();
        long before = Work.spent();
        List<String> replies = Work.within(limit, () -> Scripts.replies(new StringReader(script), session));
        List<String> answers = replies == null || replies.contains("unknown")
                ? List.of()
                : replies.stream().filter(reply -> reply.matches("(un)?sat")).toList();
        return new Run(
                file,
                without,
                limit,
                answers,
                Work.spent() - before,
                (System.nanoTime() - start) / 1_000_000,
                statistics.accounts());
    }
}
