package org.calcert.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A process of a test. Closing it ends it and all that it has been seen to start. */
final class Running implements AutoCloseable {
    /** How a process ended. */
    record Ended(int code, String out, String err) {}

    private final Process process;
    private final Path out;
    private final Path err;
    private final Set<ProcessHandle> started = ConcurrentHashMap.newKeySet();

    Running(ProcessBuilder builder, Path logs) throws IOException {
        this.out = Files.createTempFile(logs, "out", ".txt");
        this.err = Files.createTempFile(logs, "err", ".txt");
        this.process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    String out() throws IOException {
        return Files.readString(out);
    }

    /** Those that run now. */
    List<ProcessHandle> descendants() {
        List<ProcessHandle> now = process.descendants().toList();
        started.addAll(now);
        return now;
    }

    Ended end() throws IOException, InterruptedException {
        while (!process.waitFor(1, TimeUnit.SECONDS)) {
            descendants();
        }
        // Whether a notice of waiting comes depends on the machine's load.
        return new Ended(
                process.exitValue(), out(), Files.readString(err).replaceAll("calcert-spark: waiting.*\n", ""));
    }

    /** Waits for something that this process is to bring about. */
    void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertTrue(process.isAlive(), "ended early: " + out() + Files.readString(err));
            Thread.sleep(20);
        }
    }

    /** Freezes the first solving JVM that appears under the given process, which then has a script in hand. */
    ProcessHandle freezeWorkerOf(Running parent) throws Exception {
        Predicate<ProcessHandle> solves = each -> commandOf(each).contains("BatchTask");
        await(() -> parent.descendants().stream().anyMatch(solves));
        ProcessHandle worker =
                parent.descendants().stream().filter(solves).findFirst().orElseThrow();
        signal("STOP", worker);
        return worker;
    }

    /** Empty for a process that has ended, even if nobody has collected it. */
    static String commandOf(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"));
        } catch (IOException gone) {
            return "";
        }
    }

    static void signal(String name, ProcessHandle target) throws IOException, InterruptedException {
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", "kill -" + name + " " + target.pid())
                        .start()
                        .waitFor());
    }

    static void awaitEnd(List<ProcessHandle> processes) throws InterruptedException {
        while (processes.stream().anyMatch(each -> !commandOf(each).isEmpty())) {
            Thread.sleep(50);
        }
    }

    /** Asserts that the process has this many listening sockets, and each on 127.0.0.1. */
    static void assertListensOnLoopback(int sockets, ProcessHandle process) throws IOException {
        Path proc = Path.of("/proc/" + process.pid());
        Set<String> open = new HashSet<>();
        for (File descriptor : proc.resolve("fd").toFile().listFiles()) {
            try {
                open.add(Files.readSymbolicLink(descriptor.toPath()).toString());
            } catch (NoSuchFileException closedMeanwhile) {
                continue;
            }
        }
        List<String> addresses = new ArrayList<>();
        for (Path table : List.of(proc.resolve("net/tcp"), proc.resolve("net/tcp6"))) {
            for (String row : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                String[] cells = row.strip().split("\\s+");
                if (cells[3].equals("0A") && open.contains("socket:[" + cells[9] + "]")) {
                    // The same address may be written as one of IPv6.
                    addresses.add(cells[1].replaceAll("^0{16}FFFF0000|:.*", ""));
                }
            }
        }
        assertEquals(Collections.nCopies(sockets, "0100007F"), addresses);
    }

    @Override
    public void close() throws InterruptedException {
        descendants();
        process.destroyForcibly().waitFor();
        started.forEach(ProcessHandle::destroyForcibly);
    }
}
