package org.calcert.spark.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.calcert.workers.FileWork;
import org.calcert.workers.Scheduler;
import org.calcert.workers.WorkerProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class SparkSchedulerTest {
    /** Item 1 fails once and item 2 always. Item 3 throws what a task does not catch, as if its executor were lost. */
    private record Flaky() implements FileWork<Integer, String> {
        @Override
        public String apply(Integer item, WorkerProcess unused) throws IOException {
            if (item == 2 || item == 1 && TaskContext.get().attemptNumber() == 0) {
                throw new IOException("no disk");
            } else if (item == 3) {
                throw new AssertionError();
            }
            return "done";
        }

        @Override
        public String lost(Integer item, String why) {
            return why;
        }

        @Override
        public int partSize() {
            return 1;
        }
    }

    /** There are more items than one of Spark's jobs takes. */
    @Test
    void everyItemGetsOneResultHoweverItsTaskFails() throws Exception {
        List<Integer> items = IntStream.range(0, 1010).boxed().toList();
        Map<Integer, String> results = new ConcurrentHashMap<>();
        SparkConf conf = Settings.take("test", new Arguments(List.of("--jobs=2")));
        try (SparkScheduler early = new SparkScheduler(conf, List.of(), System.err::println);
                Scheduler scheduler = new SparkScheduler(conf, List.of(), System.err::println)) {
            // As on YARN, where a context is there before the work.
            early.start();
            scheduler.run(items, new Flaky(), (item, result) -> assertNull(results.put(item, result)));
            assertEquals("its task failed: no disk", results.remove(2));
            assertEquals("its executor was lost in each of 4 tries", results.remove(3));
            assertEquals(Collections.nCopies(1008, "done"), List.copyOf(results.values()));

            Scheduler.Receiver<Integer, String> full = (item, result) -> {
                throw new IOException("the disk is full");
            };
            IOException failure = assertThrows(IOException.class, () -> scheduler.run(items, new Flaky(), full));
            assertEquals("the disk is full", failure.getMessage());
        }
    }
}
