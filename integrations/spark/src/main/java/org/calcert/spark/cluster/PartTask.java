package org.calcert.spark.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import org.calcert.workers.FileWork;
import org.calcert.workers.WorkerProcess;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * A Spark task, which does the work for the items of one part. Spark would end the whole job when a task has failed too
 * often, so the last attempt that it allows does no work and reports the items as lost.
 */
final class PartTask<T, R> extends AbstractFunction1<Iterator<List<T>>, List<R>> implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * The workers that this executor keeps warm between its tasks. An executor serves one command, so they are all alike.
     * They end with it, when their standard input does.
     */
    private static final Deque<WorkerProcess> IDLE = new ConcurrentLinkedDeque<>();

    private final Broadcast<FileWork<T, R>> work;
    private final List<String> program;
    private final int tries;

    /** The program is the workers' main class and its arguments. */
    PartTask(Broadcast<FileWork<T, R>> work, List<String> program, int maxFailures) {
        this.work = work;
        this.program = program;
        this.tries = Math.max(1, maxFailures - 1);
    }

    /**
     * Spark counts attempts anew in each attempt of a stage, which a job without a shuffle never has. Nothing is named
     * after the count, so starting again would only allow further tries.
     */
    @Override
    public List<R> apply(Iterator<List<T>> partition) {
        List<R> results = new ArrayList<>();
        for (T item : partition.next()) {
            results.add(result(item, TaskContext.get().attemptNumber()));
        }
        return results;
    }

    private R result(T item, int attempt) {
        if (attempt >= tries) {
            return work.value().lost(item, "its executor was lost in each of " + tries + " tries");
        }
        boolean last = attempt == tries - 1;
        try {
            return withWorker(item, attempt == 0 && !last);
        } catch (InterruptedException stop) {
            throw new TaskKilledException();
        } catch (IOException | RuntimeException failure) {
            if (!last || TaskContext.get().isInterrupted()) {
                throw new IllegalStateException(failure);
            }
            return work.value().lost(item, "its task failed: " + Causes.of(failure));
        }
    }

    /** A machine that is being taken away may lose its workers a moment before its executor, so a signal earns a retry. */
    private R withWorker(T item, boolean retryOnSignal) throws IOException, InterruptedException {
        WorkerProcess warm = IDLE.poll();
        WorkerProcess worker = warm == null ? new WorkerProcess(WorkerJvm.command(program)) : warm;
        boolean reusable = false;
        try {
            R result = work.value().apply(item, worker);
            reusable = !worker.wasSignalled();
            if (!reusable && retryOnSignal) {
                throw new IOException("a signal ended the worker");
            }
            return result;
        } finally {
            if (reusable) {
                IDLE.push(worker);
            } else {
                // It may be in the middle of a file, and the next task would get that file's reply.
                worker.close();
            }
        }
    }
}
