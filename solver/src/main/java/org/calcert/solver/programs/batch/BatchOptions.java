package org.calcert.solver.programs.batch;

import java.nio.file.Path;
import java.util.List;

/**
 * What a batch is to do.
 *
 * @param options all that a result depends on besides its script; results with other options are never mixed in
 * @param worker the command of a process that calls {@link Worker#serve}
 * @param solveMillis how long a worker may solve one script before it is killed
 * @param checkMillis the same for checking
 */
public record BatchOptions(
        Path folder, Path results, int jobs, String options, List<String> worker, long solveMillis, long checkMillis) {

    Path script(String file) {
        return folder.resolve(file);
    }

    Path certificate(String file) {
        return results.resolve(file + ".json");
    }
}
