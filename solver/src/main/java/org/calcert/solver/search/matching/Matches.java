package org.calcert.solver.search.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The new matches of the lowest generation that one scene has for its axioms. So a matching loop starves nothing else. */
public final class Matches {
    /** An instance to make. */
    public record Match(Axiom axiom, Map<Integer, RationalPolynomial> terms) {}

    /** No axiom gets more instances at once, so that a cubic one leaves room for the others. */
    private static final int MOST_PER_AXIOM = 200;

    private final Occurrences occurrences;
    private final TermIndex index;
    private final List<Match> found = new ArrayList<>();
    private int generation = Integer.MAX_VALUE;

    public Matches(Occurrences occurrences, TermIndex index) {
        this.occurrences = occurrences;
        this.index = index;
    }

    public List<Match> found() {
        return found;
    }

    public int generation() {
        return generation;
    }

    /** Adds the matches of an axiom, which is of the given generation itself. */
    public void add(Axiom axiom, int own) {
        Collector collector = new Collector(axiom, own);
        for (Pattern pattern : axiom.patterns) {
            collector.delay = pattern.delay();
            if (own <= generation) {
                new Matcher(occurrences, index, axiom.binders, collector).match(pattern.terms());
            }
        }
    }

    private final class Collector implements Matcher.Listener {
        final Axiom axiom;
        final int own;
        int delay;
        int count;
        /** The values of the terms of its instances, and of the matches so far, each with its lowest generation. */
        @Nullable
        Map<Map<Integer, Object>, Integer> seen;

        Collector(Axiom axiom, int own) {
            this.axiom = axiom;
            this.own = own;
        }

        @Override
        public int lastGeneration() {
            return generation - 1 - delay - (count < MOST_PER_AXIOM ? 0 : 1);
        }

        @Override
        public void matched(Map<Integer, RationalPolynomial> images, int ofTerms) {
            Map<Integer, RationalPolynomial> terms = new HashMap<>();
            for (int variable : axiom.universal.formula().boundVariables()) {
                if (images.containsKey(variable)) {
                    terms.put(variable, images.get(variable));
                }
            }
            Work.spend(10 + 10L * terms.size());
            int next = Math.max(own, ofTerms + 1 + delay);
            if (next > generation || terms.isEmpty() || axiom.substitutions.contains(terms) || !isNew(terms, next)) {
                return;
            }
            if (next < generation) {
                generation = next;
                found.clear();
                count = 0;
            }
            found.add(new Match(axiom, terms));
            count++;
        }

        /** An instance at equal terms would say nothing new of this solution. */
        private boolean isNew(Map<Integer, RationalPolynomial> terms, int next) {
            if (seen == null) {
                seen = new HashMap<>();
                for (Map<Integer, RationalPolynomial> earlier : axiom.substitutions) {
                    seen.put(key(earlier, false), 0);
                }
            }
            Map<Integer, Object> key = key(terms, next == 1);
            boolean isNew = seen.getOrDefault(key, Integer.MAX_VALUE) > next;
            if (isNew) {
                seen.put(key, next);
            }
            return isNew;
        }

        private Map<Integer, Object> key(Map<Integer, RationalPolynomial> terms, boolean numbersDiffer) {
            Map<Integer, Object> key = new HashMap<>();
            terms.forEach((variable, term) -> key.put(
                    variable,
                    numbersDiffer && occurrences.formulas().sort(variable).isNumeric() ? term : index.value(term)));
            return key;
        }
    }
}
