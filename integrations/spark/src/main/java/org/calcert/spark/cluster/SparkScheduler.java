package org.calcert.spark.cluster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.calcert.workers.FileWork;
import org.calcert.workers.Scheduler;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/** Has Spark's tasks do the work. Spark starts with the first item, so that bad usage is refused at once. */
public final class SparkScheduler implements Scheduler {
    /**
     * The driver holds a record for each task of a running job, so a long list is several jobs. The next starts while
     * this many tasks are still to do, so that no core waits for the slowest file of a job.
     */
    private static final int TASKS_OF_A_JOB = 1000;

    /** A receiver may wait for a distant file system. */
    private static final int RECEIVERS = 32;

    private static final int PATIENCE_SECONDS = 30;
    private static final String SEE_LOG = "; --conf spark.log.level=WARN shows Spark's log";

    private final SparkConf conf;
    private final List<String> program;
    private final Consumer<String> notice;
    private final ExecutorService jobs = Executors.newCachedThreadPool();
    private final ExecutorService receivers = Executors.newFixedThreadPool(RECEIVERS);
    private @Nullable JavaSparkContext context;

    /**
     * Starts nothing yet.
     *
     * @param program the workers' main class and its arguments
     * @param notice tells the user why nothing seems to happen
     */
    public SparkScheduler(SparkConf conf, List<String> program, Consumer<String> notice) {
        this.conf = conf;
        this.program = program;
        this.notice = notice;
    }

    /** Starts Spark now, whether or not there will be work for it. */
    public void start() throws IOException {
        context();
    }

    private JavaSparkContext context() throws IOException {
        if (context == null) {
            // Spark tries for a minute to reach a master.
            CompletableFuture<Void> slow = CompletableFuture.runAsync(
                    () -> notice.accept("waiting for Spark to start on " + conf.get("spark.master")),
                    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS));
            try {
                context = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(conf));
            } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
                throw new IOException(
                        "cannot start Spark on " + conf.get("spark.master") + ": " + Causes.of(failure) + SEE_LOG,
                        failure);
            } finally {
                slow.cancel(false);
            }
        }
        return context;
    }

    @Override
    public <T, R> void run(List<T> items, FileWork<T, R> work, Receiver<T, R> receiver)
            throws IOException, InterruptedException {
        if (items.isEmpty()) {
            return;
        }
        JavaSparkContext spark = context();
        CompletionService<Boolean> ended = new ExecutorCompletionService<>(receivers);
        try {
            PartTask<T, R> task = new PartTask<>(spark.broadcast(work), program, conf.getInt(Settings.MAX_FAILURES, 1));
            int dealt = 0;
            int open = 0;
            while (dealt < items.size() || open > 0) {
                if (dealt < items.size() && open < Math.max(TASKS_OF_A_JOB, 2 * spark.defaultParallelism())) {
                    List<List<T>> parts = new ArrayList<>();
                    while (dealt < items.size() && parts.size() < TASKS_OF_A_JOB) {
                        int end = Math.min(dealt + work.partSize(), items.size());
                        parts.add(new ArrayList<>(items.subList(dealt, end)));
                        dealt = end;
                    }
                    open += parts.size();
                    jobs.execute(() -> runJob(spark, parts, task, new Delivery<>(parts, receiver, ended)));
                } else {
                    next(spark, ended).get();
                    open--;
                }
            }
        } catch (ExecutionException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            throw cause instanceof IOException known ? known : new IOException(Causes.of(cause), cause);
        } catch (RuntimeException failure) {
            throw gaveUp(failure);
        }
    }

    private <T, R> void runJob(
            JavaSparkContext spark, List<List<T>> parts, PartTask<T, R> task, Delivery<T, R> delivery) {
        try {
            spark.setJobGroup("calcert", "a part of the files", true);
            spark.sc().runJob(spark.parallelize(parts, parts.size()).rdd(), task, delivery, ClassTag.apply(List.class));
        } catch (Exception | Error failure) {
            delivery.fail(gaveUp(failure));
        }
    }

    /** A context that has lost its master only says that it is stopped. */
    private IOException gaveUp(Throwable failure) {
        String cause = Causes.of(failure);
        return cause.contains("stopped SparkContext")
                ? stopped()
                : new IOException("Spark has stopped: " + cause + SEE_LOG, failure);
    }

    private IOException stopped() {
        return new IOException(
                "the master " + conf.get("spark.master") + " does not answer, or has ended this run" + SEE_LOG);
    }

    private Future<Boolean> next(JavaSparkContext spark, CompletionService<Boolean> ended)
            throws IOException, InterruptedException {
        for (int seconds = 1; ; seconds++) {
            Future<Boolean> part = ended.poll(1, TimeUnit.SECONDS);
            if (part != null) {
                return part;
            } else if (spark.sc().isStopped()) {
                throw stopped();
            } else if (seconds == PATIENCE_SECONDS
                    && !spark.isLocal()
                    // The driver is in this list too.
                    && spark.statusTracker().getExecutorInfos().length <= 1) {
                notice.accept("waiting for " + spark.master() + " to provide an executor");
            }
        }
    }

    /** Spark calls this once for each partition, with the result of the first attempt that succeeds. */
    private static final class Delivery<T, R> extends AbstractFunction2<Object, List<R>, BoxedUnit> {
        private final List<List<T>> parts;
        private final Receiver<T, R> receiver;
        private final CompletionService<Boolean> ended;

        Delivery(List<List<T>> parts, Receiver<T, R> receiver, CompletionService<Boolean> ended) {
            this.parts = parts;
            this.receiver = receiver;
            this.ended = ended;
        }

        /** On the thread of Spark's scheduler, which must not wait. */
        @Override
        public BoxedUnit apply(Object partition, List<R> results) {
            List<T> part = parts.get((Integer) partition);
            ended.submit(() -> {
                for (int i = 0; i < part.size(); i++) {
                    receiver.accept(part.get(i), results.get(i));
                }
                return true;
            });
            return BoxedUnit.UNIT;
        }

        void fail(IOException failure) {
            ended.submit(() -> {
                throw failure;
            });
        }
    }

    /** Returns when no receiver is at work. */
    @Override
    public void close() {
        if (context != null) {
            context.close();
            context = null;
        }
        try {
            // In this order, since a job that Spark has just cancelled tells a receiver so.
            for (ExecutorService threads : List.of(jobs, receivers)) {
                threads.shutdown();
                threads.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
                threads.shutdownNow();
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
