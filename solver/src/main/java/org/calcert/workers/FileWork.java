package org.calcert.workers;

import java.io.IOException;
import java.io.Serializable;

/**
 * What a {@link Scheduler} has done for each file. It may run on another machine, and more than once, so it changes
 * nothing that a reader of the results would see. Items and results are serializable.
 */
public interface FileWork<T, R> extends Serializable {
    /** Throws only for a fault of the machine, such as a worker that cannot be started. */
    R apply(T item, WorkerProcess worker) throws IOException, InterruptedException;

    /** The result for an item that a scheduler has given up. */
    R lost(T item, String why);

    /** How many items are worth sending to another machine together. */
    int partSize();
}
