package org.calcert.workers;

import java.io.IOException;
import java.util.List;

/** Deals a batch's files to worker processes, which stay warm until it is closed. */
public interface Scheduler extends AutoCloseable {
    /** Takes the results as they come, on several threads at once. */
    interface Receiver<T, R> {
        void accept(T item, R result) throws IOException;
    }

    /** Returns when the receiver has had exactly one result for each item. */
    <T, R> void run(List<T> items, FileWork<T, R> work, Receiver<T, R> receiver)
            throws IOException, InterruptedException;

    @Override
    void close();
}
