package org.calcert.solver.frontend.smtlib;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** Runs SMT-LIB text for tests. */
public final class Scripts {
    private Scripts() {}

    public static Session session() {
        return new Session(EngineOptions.DEFAULT, true, new Statistics());
    }

    /** A session with the script's assertions, and no check made: see its formulas() and activeLiterals(). */
    public static Session load(String script) {
        Session session = session();
        new Environment(session).load(new StringReader(script));
        return session;
    }

    public static List<String> replies(String script) {
        return replies(new StringReader(script), session());
    }

    public static List<String> replies(Reader script, Session session) {
        List<String> replies = new ArrayList<>();
        Client client = new Client() {
            @Override
            public void reply(String text) {
                replies.add(text);
            }

            @Override
            public boolean redirect(String channel) {
                return channel.equals("stdout");
            }

            @Override
            public long checking() {
                return Long.MAX_VALUE;
            }

            @Override
            public void checked(Formulas formulas, Outcome outcome, @Nullable Optima optima) {}

            @Override
            public void failed(Throwable bug) {
                // Unchanged, since it may be the end of a budget around the whole script.
                throw bug instanceof RuntimeException exception ? exception : new IllegalStateException(bug);
            }

            @Override
            public String version() {
                return "0";
            }
        };
        try {
            new Interpreter(script, session, Map.of(), client).run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return replies;
    }
}
