package org.calcert.workers;

import java.io.IOException;
import java.util.List;

/** Where a batch finds its folders and runs its workers. */
public interface Platform {
    /** The folder that the user means by this name. It need not exist. */
    Folder folder(String name) throws IOException;

    /**
     * A scheduler that holds nothing until it has work.
     *
     * @param worker a main class that calls {@link Worker#serve}, and its arguments
     * @param jobs the value of {@code --jobs}
     */
    Scheduler scheduler(List<String> worker, int jobs);
}
