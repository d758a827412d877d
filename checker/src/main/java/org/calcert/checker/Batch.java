package org.calcert.checker;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
import org.jspecify.annotations.Nullable;

/** Checks every script under a folder against the certificate at the same place under another. */
final class Batch {
    /** The batch ends with the first of these that any file has. */
    private static final List<Status> WORST_FIRST =
            List.of(Status.REJECTED, Status.UNREADABLE, Status.INCOMPLETE, Status.VERIFIED);

    private Batch() {}

    static Status run(
            Path folder, Path certificates, int jobs, @Nullable Duration timeout, boolean allowSkipped, PrintStream out)
            throws IOException, InterruptedException, ExecutionException {
        List<Path> scripts = scripts(folder, certificates);
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, scripts.size()));
        List<Status> statuses = new ArrayList<>();
        try {
            List<Future<Line>> lines = new ArrayList<>();
            for (Path script : scripts) {
                lines.add(pool.submit(() -> check(script, folder, certificates, timeout, allowSkipped)));
            }
            for (Future<Line> line : lines) {
                out.println(line.get().text);
                statuses.add(line.get().status);
            }
        } finally {
            pool.shutdownNow();
        }
        StringBuilder summary = new StringBuilder(scripts.size() + " scripts");
        for (Status status : Status.values()) {
            summary.append(", ")
                    .append(Collections.frequency(statuses, status))
                    .append(' ')
                    .append(word(status));
        }
        out.println(summary);
        return Collections.min(statuses, Comparator.comparing(WORST_FIRST::indexOf));
    }

    private record Line(Status status, String text) {}

    private static List<Path> scripts(Path folder, Path certificates) throws IOException {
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
        if (!Files.isDirectory(path)) {
            if (path.toString().endsWith(".smt2")) {
                scripts.add(path);
            }
        } else if (enclosing.add(path.toRealPath())) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    collect(entry, enclosing, scripts);
                }
            }
            enclosing.remove(path.toRealPath());
        }
    }

    private static Line check(
            Path script, Path folder, Path certificates, @Nullable Duration timeout, boolean allowSkipped) {
        Path plain = certificates.resolve(script + ".json");
        Path certificate = Files.exists(plain) ? plain : certificates.resolve(script + ".json.gz");
        Result result = Files.exists(certificate)
                ? Job.check(new Input.Paths(folder.resolve(script), certificate), timeout, allowSkipped, null)
                : new Result(Status.INCOMPLETE, List.of(), null, "there is no certificate", List.of());
        String detail = result.message();
        if (result.status() == Status.VERIFIED) {
            long sat = result.verdicts().stream()
                    .filter(v -> v.outcome() == Verdict.Outcome.SAT)
                    .count();
            detail = sat + " sat, " + (result.verdicts().size() - sat) + " unsat";
        }
        String skipped = result.notes().isEmpty()
                ? ""
                : "; faulty commands skipped: " + result.notes().size();
        String text = word(result.status()) + " " + script + ": " + detail + skipped;
        return new Line(result.status(), text.replaceAll("\\p{Cntrl}", "?"));
    }

    private static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
