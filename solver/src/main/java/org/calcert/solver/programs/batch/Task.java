package org.calcert.solver.programs.batch;

import java.nio.file.Path;

/** The work for one script, in two steps so that the answers outlive a failure of the check. None throws. */
public interface Task {
    /** Solves a script. The verdict is final only after {@link #check}. */
    Attempt solve(Path script, Path certificate);

    /** Checks what {@link #solve} left. */
    Attempt check(Path script, Path certificate, Attempt solved);

    /** Checks a certificate of an earlier run. Only the verdict counts. */
    Attempt recheck(Path script, Path certificate);
}
