package org.calcert.checker;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.calcert.checker.Verdict.Outcome;
import org.calcert.checker.table.PartTable;

/** Checks every script under a folder against the certificate at the same place under another. */
record Batch(Path folder, Path certificates, Job job, Trust trust) {
    /** The batch ends with the first of these that any file has. */
    private static final List<Status> WORST_FIRST =
            List.of(Status.REJECTED, Status.UNREADABLE, Status.INCOMPLETE, Status.VERIFIED);

    private record Line(Status status, String text) {}

    Status run(int threads, PrintStream out) throws IOException, InterruptedException, ExecutionException {
        List<Path> scripts = scripts();
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, scripts.size()));
        List<Status> statuses = new ArrayList<>();
        try {
            List<Future<Line>> lines = new ArrayList<>();
            scripts.forEach(script -> lines.add(pool.submit(() -> check(script))));
            for (Future<Line> line : lines) {
                out.println(line.get().text);
                statuses.add(line.get().status);
            }
        } finally {
            pool.shutdownNow();
        }
        out.print(scripts.size() + " scripts");
        for (Status status : Status.values()) {
            out.print(", " + Collections.frequency(statuses, status) + " " + word(status));
        }
        out.println();
        trust.print(out);
        return Collections.min(statuses, Comparator.comparing(WORST_FIRST::indexOf));
    }

    private List<Path> scripts() throws IOException {
        for (Path path : List.of(folder, certificates)) {
            if (!Files.isDirectory(path)) {
                throw new IOException(path + ": no such folder");
            }
        }
        List<Path> scripts = new ArrayList<>();
        collect(folder, new HashSet<>(), scripts);
        if (scripts.isEmpty()) {
            throw new IOException("there is no .smt2 file under " + folder);
        }
        return scripts.stream().map(folder::relativize).sorted().toList();
    }

    /** Links are followed, but not one back to an enclosing folder, whose scripts are listed anyway. */
    private static void collect(Path path, Set<Path> enclosing, List<Path> scripts) throws IOException {
        if (!Files.isDirectory(path) && path.toString().endsWith(".smt2")) {
            scripts.add(path);
        } else if (Files.isDirectory(path) && enclosing.add(path.toRealPath())) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    collect(entry, enclosing, scripts);
                }
            }
            enclosing.remove(path.toRealPath());
        }
    }

    private Line check(Path script) {
        Path plain = certificates.resolve(script + ".json");
        Path certificate = Files.exists(plain) ? plain : certificates.resolve(script + ".json.gz");
        PartTable parts = trust.table();
        Result result = Files.exists(certificate)
                ? job.check(folder.resolve(script), certificate, parts)
                : new Result(Status.INCOMPLETE, List.of(), null, "there is no certificate", List.of());
        List<Outcome> outcomes =
                result.verdicts().stream().map(Verdict::outcome).toList();
        int sat = Collections.frequency(outcomes, Outcome.SAT);
        String counts = sat + " sat, " + (outcomes.size() - sat) + " unsat"
                + (result.derived().isEmpty() ? "" : ", " + result.derived().size() + " derived");
        int skipped = result.notes().size();
        String text = word(result.status()) + " " + script + ": "
                + (result.status() == Status.VERIFIED ? counts : result.message())
                + (skipped == 0 ? "" : "; faulty commands skipped: " + skipped) + trust.add(parts);
        return new Line(result.status(), text.replaceAll("\\p{Cntrl}", "?"));
    }

    private static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
