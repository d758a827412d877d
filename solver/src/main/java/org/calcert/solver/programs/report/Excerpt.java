package org.calcert.solver.programs.report;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.calcert.certificate.CertificateException;
import org.calcert.certificate.CertificateReader;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Query;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Step;
import org.jspecify.annotations.Nullable;

/** As much of a certificate as can be read and fits on a page. The rejected step has room of its own. */
final class Excerpt {
    private static final int PER_ITEM = 50;
    private static final int PER_ID = 6;

    /** A cell with its share of a number line. */
    private static final int PER_CELL = 200;

    private final List<Query> queries = new ArrayList<>();
    private final List<String> results = new ArrayList<>();
    private final Findings.@Nullable Rejection rejection;
    private long roomForDefinitions;
    private long roomForSteps;
    private long roomForRejected;
    private long omitted;
    private String stop = "";

    private Excerpt(Findings.@Nullable Rejection rejection, long room) {
        this.rejection = rejection;
        roomForDefinitions = room;
        roomForSteps = room;
        roomForRejected = room;
    }

    /**
     * Entries and verdicts get the same numbers: a faulty query gets an entry that claims nothing, and that of a deriving
     * command leaves only its definitions and steps, to the next query.
     */
    static Excerpt read(InputStream in, Findings findings, long room) throws IOException {
        Excerpt excerpt = new Excerpt(findings.rejection(), room);
        List<Findings.Verdict> verdicts = findings.verdicts();
        List<Definition> definitions = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        try (CertificateReader reader = new CertificateReader(in)) {
            for (Query query = reader.next(); query != null; query = reader.next()) {
                definitions.addAll(excerpt.definitions(query.definitions()));
                steps.addAll(excerpt.steps(query.steps()));
                if (query.answer() instanceof Query.Derived derived) {
                    excerpt.results.addAll(derived.results());
                    continue;
                } else if (query.answer() instanceof Query.Underived) {
                    continue;
                }
                for (int n = excerpt.queries.size();
                        n < verdicts.size() && verdicts.get(n).faulty();
                        n++) {
                    excerpt.queries.add(new Query(List.of(), List.of(), new Query.Unknown(null)));
                }
                excerpt.queries.add(new Query(List.copyOf(definitions), List.copyOf(steps), query.answer()));
                definitions.clear();
                steps.clear();
            }
        } catch (CertificateException fault) {
            excerpt.stop = String.valueOf(fault.getMessage());
        } catch (OutOfMemoryError full) {
            excerpt.stop = "query " + (excerpt.queries.size() + 1) + " of the certificate does not fit in memory";
        }
        return excerpt;
    }

    List<Query> queries() {
        return queries;
    }

    /** Those of the deriving commands, as the certificate claims them. */
    List<String> results() {
        return results;
    }

    /** How many definitions and steps did not fit. */
    long omitted() {
        return omitted;
    }

    /** Why reading ended early; empty if it did not. */
    String stop() {
        return stop;
    }

    boolean isRejected(Step step) {
        return rejection != null && rejection.step() == step.id();
    }

    private List<Definition> definitions(List<Definition> all) {
        List<Definition> kept = new ArrayList<>();
        for (Definition definition : all) {
            long size = size(definition);
            if (size <= roomForDefinitions) {
                roomForDefinitions -= size;
                kept.add(definition);
            }
        }
        omitted += all.size() - kept.size();
        return kept;
    }

    /** A proof is read from its conclusion, so the last steps are the first to get room. */
    private List<Step> steps(List<Step> all) {
        List<Step> kept = new ArrayList<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            Step step = all.get(i);
            long size = size(step);
            if (isRejected(step) && size <= roomForRejected) {
                roomForRejected -= size;
                kept.add(step);
            } else if (size <= roomForSteps) {
                roomForSteps -= size;
                kept.add(step);
            }
        }
        Collections.reverse(kept);
        omitted += all.size() - kept.size();
        return kept;
    }

    private static long size(Rational number) {
        return number.numerator().bitLength() / 3L + number.denominator().bitLength() / 3;
    }

    private static long size(Definition definition) {
        long size = PER_ITEM;
        if (definition instanceof Definition.Polynomial polynomial) {
            for (Definition.Term term : polynomial.terms()) {
                size += PER_ID * (1L + term.powers().length) + size(term.coefficient());
            }
        } else if (definition instanceof Definition.And and) {
            size += (long) PER_ID * and.args().length;
        } else if (definition instanceof Definition.Exists exists) {
            size += (long) PER_ID * exists.variables().length;
        } else if (definition instanceof Definition.Algebraic number) {
            size += number.coefficients().stream()
                    .mapToLong(c -> PER_ID + c.bitLength() / 3L)
                    .sum();
        }
        return size;
    }

    private static long size(Step step) {
        long size = PER_ITEM + (long) PER_ID * step.clause().length;
        if (step instanceof Step.Resolution resolution) {
            size += (long) PER_ID * resolution.hints().length;
        } else if (step instanceof Step.Box box) {
            size += (long) PER_ITEM * box.tree().size();
        } else if (step instanceof Step.Combination sum) {
            size += (long) PER_ITEM * (sum.summands().size() + sum.equations().size());
        } else if (step instanceof Step.Rounded sum) {
            size += (long) PER_ITEM * (sum.summands().size() + sum.equations().size());
        } else if (step instanceof Step.Rewrite rewrite) {
            size += (long) PER_ITEM * rewrite.equations().size();
        } else if (step instanceof Step.Instance instance) {
            size += (long) PER_ITEM * instance.substitution().size();
        }
        Covering.Reason root = Reasons.of(step);
        Deque<Covering.Reason> open = new ArrayDeque<>(root == null ? List.of() : List.of(root));
        while (!open.isEmpty()) {
            Covering.Reason reason = open.pop();
            Reasons.cases(reason).forEach(open::push);
            size += (long) PER_CELL * Reasons.cases(reason).size();
            Covering covering = Reasons.line(reason);
            if (covering != null) {
                size += (long) PER_CELL * covering.cells().size()
                        + (long) PER_ITEM * covering.projection().size();
                for (Covering.Cell cell : covering.cells()) {
                    size += cell.extent() instanceof Covering.Sector sector ? size(sector.sample()) : 0;
                    open.push(cell.reason());
                }
            }
        }
        return size;
    }
}
