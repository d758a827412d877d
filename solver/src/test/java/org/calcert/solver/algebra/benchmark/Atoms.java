package org.calcert.solver.algebra.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Client;
import org.calcert.solver.frontend.smtlib.Decoder;
import org.calcert.solver.frontend.smtlib.Interpreter;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** Reads the polynomials of a script's atoms, and gives its queries no time. */
final class Atoms implements Client {
    private final Session session = new Session(EngineOptions.DEFAULT, false, new Statistics());
    private final Set<Polynomial> polynomials = new TreeSet<>();

    private Atoms() {}

    static Set<Polynomial> of(Path script) throws IOException {
        Atoms atoms = new Atoms();
        try (Reader reader = new Decoder(Files.newInputStream(script))) {
            new Interpreter(reader, atoms.session, Map.of(), atoms).run();
        }
        return atoms.polynomials;
    }

    @Override
    public long checking() {
        Set<Formula> seen = new HashSet<>();
        Deque<Literal> open = new ArrayDeque<>(session.activeLiterals());
        while (!open.isEmpty()) {
            Formula formula = open.pop().formula();
            if (formula.isAtom()) {
                polynomials.add(formula.polynomial());
            } else if (seen.add(formula)) {
                open.addAll(List.of(formula.args()));
            }
        }
        return 1;
    }

    @Override
    public void reply(String text) {}

    @Override
    public boolean redirect(String channel) {
        return false;
    }

    @Override
    public void checked(Formulas formulas, Outcome outcome, @Nullable Optima optima) {}

    @Override
    public void failed(Throwable bug) {
        throw new IllegalStateException(bug);
    }

    @Override
    public String version() {
        return "";
    }
}
