package org.calcert.solver.programs.batch;

import java.io.Serializable;
import org.calcert.workers.Folder;

/**
 * What a batch is to do.
 *
 * @param options all that a result depends on besides its script; results with other options are never mixed in
 * @param release the release of Calcert that is running
 * @param gzip whether the certificates that this run writes are compressed
 * @param solveMillis how long a worker may solve one script before it is killed
 * @param checkMillis the same for checking
 */
public record BatchOptions(
        Folder scripts,
        Folder results,
        String options,
        String release,
        boolean gzip,
        long solveMillis,
        long checkMillis)
        implements Serializable {

    /** In the results, the folder of the certificates whose scripts have no line yet. */
    static final String DRAFTS = "results.drafts";

    static String certificate(String file, boolean gzip) {
        return file + (gzip ? ".json.gz" : ".json");
    }
}
