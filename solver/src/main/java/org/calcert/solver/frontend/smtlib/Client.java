package org.calcert.solver.frontend.smtlib;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.frontend.derivation.Attestation;
import org.calcert.solver.frontend.export.Refutation;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/** The world outside an {@link Interpreter}. An {@link IOException} from it ends the script. */
public interface Client {
    /** Delivers a reply at once, with a line end. */
    void reply(String text) throws IOException;

    /** Sends later replies to {@code stdout}, {@code stderr} or the end of a file; false if that cannot be done. */
    boolean redirect(String channel) throws IOException;

    /** A query is about to be solved, and may take at most the returned nanoseconds. */
    long checking() throws IOException;

    /** From the next answer on, a checker must read the script as this version of the certificate format does. */
    default void needsVersion(int version) {}

    /** The optimum of the running query's objective with this index lies between two rounded numbers. */
    default void narrowed(int objective, double low, double high) {}

    /** A query has its outcome, and any objectives these optima. It is replied only after this returns. */
    void checked(Formulas formulas, Outcome outcome, @Nullable Optima optima) throws IOException;

    /** Whether it wants the evidence of every derived formula. */
    default boolean keepsEvidence() {
        return false;
    }

    /** If it does: a command has a result, which is replied only after this returns. */
    default void derived(Result result) throws IOException {}

    /** A deriving command is about to get an error. */
    default void underived() throws IOException {}

    /** A command, which ends after this many characters of the script, is done but for its reply. */
    default void commandDone(long end) throws IOException {}

    /**
     * The result of a deriving command on some line.
     *
     * @param asQueries its evidence as a script that stands alone
     */
    record Result(
            String command,
            int line,
            List<String> texts,
            List<Refutation> refutations,
            Supplier<Attestation> asQueries) {}

    /** The solver itself is at fault. The query gets the answer unknown, and the script goes on. */
    void failed(Throwable bug);

    String version();
}
