package org.calcert.solver.fuzz;

import java.util.List;

/** A kind of random script for the differential test. */
public enum Family {
    PLAIN(500, 3000) {
        @Override
        String script(long seed) {
            return RandomScripts.any(seed);
        }
    },
    TOWERS(500, 3000) {
        @Override
        String script(long seed) {
            return TowerScripts.of(seed);
        }
    },
    CASES(2000, 3000) {
        @Override
        String script(long seed) {
            return seed % 2 == 0 ? CaseScripts.templates(seed) : CaseScripts.switches(seed);
        }

        @Override
        String forZ3(String script) {
            return script;
        }
    },
    QUANTIFIED(40, 150) {
        @Override
        String script(long seed) {
            return RandomScripts.quantified(seed);
        }

        @Override
        String forZ3(String script) {
            return script.replace(RandomScripts.DENYING, "(push)(assert (not goal))(check-sat)(pop)")
                    .replace("(check-sat)", "(check-sat-using (then simplify nlqsat))");
        }

        /** The first two queries are a formula and its negation. */
        @Override
        public boolean isAbsurd(List<String> replies) {
            return replies.get(0).equals("unsat") && replies.get(1).equals("unsat");
        }
    };

    /** The milliseconds that Z3 gets for a query. */
    final int peerLimit;

    /** Those that Calcert gets. */
    final int ownLimit;

    Family(int peerLimit, int ownLimit) {
        this.peerLimit = peerLimit;
        this.ownLimit = ownLimit;
    }

    abstract String script(long seed);

    /** After a push, Z3 uses its complete procedure only when told to. */
    String forZ3(String script) {
        return script.replace(RandomScripts.ASSUMING, "(push)(assert (and p (not q)))(check-sat)(pop)")
                .replace("(check-sat)", "(check-sat-using qfnra)");
    }

    /** Whether a script's answers contradict each other. */
    public boolean isAbsurd(List<String> replies) {
        return false;
    }
}
