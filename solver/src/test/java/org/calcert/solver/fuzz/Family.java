package org.calcert.solver.fuzz;

import java.util.List;
import org.calcert.solver.search.covering.Closure;
import org.calcert.solver.search.engine.EngineOptions;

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
            return seed % 2 == 0 ? CaseScripts.templates(seed, seed % 4 == 0) : CaseScripts.switches(seed);
        }

        @Override
        String forZ3(long seed) {
            return script(seed);
        }
    },
    CHAINS(2000, 3000) {
        @Override
        String script(long seed) {
            return ChainScripts.of(seed);
        }
    },
    SEQUENCES(500, 3000) {
        @Override
        String script(long seed) {
            return RandomSequences.of(seed);
        }

        /** With coverings alone, the longest chains would take too long. */
        @Override
        EngineOptions options(long seed) {
            return new EngineOptions(Closure.SLACK, false, false, seed % 50 < 2 ? 2 : 1);
        }

        /** A linear dialogue goes to Z3's own incremental solver. */
        @Override
        String forZ3(long seed) {
            return RandomSequences.isLinear(seed) ? withoutAssumptions(script(seed)) : super.forZ3(seed);
        }
    },
    INTEGERS(100, 1000) {
        @Override
        String script(long seed) {
            return IntegerScripts.of(seed);
        }

        @Override
        String forZ3(long seed) {
            return script(seed);
        }

        /** Coverings alone can only branch, which does not end on a thin strip. */
        @Override
        EngineOptions options(long seed) {
            return EngineOptions.DEFAULT;
        }
    },
    FUNCTIONS(300, 3000) {
        @Override
        String script(long seed) {
            return FunctionScripts.of(seed);
        }

        /** Coverings alone find no whole numbers. */
        @Override
        EngineOptions options(long seed) {
            return FunctionScripts.hasIntegers(seed) ? EngineOptions.DEFAULT : super.options(seed);
        }

        @Override
        String forZ3(long seed) {
            return script(seed);
        }
    },
    AXIOMS(40, 10_000) {
        /** Many have only infinite models, which no search finds. */
        @Override
        String script(long seed) {
            return "(set-option :reproducible-resource-limit 600000)" + forZ3(seed);
        }

        @Override
        String forZ3(long seed) {
            return FunctionScripts.withAxioms(seed);
        }
    },
    /** Its peer is cvc5, whose limit is in its own units of work. */
    TRANSCENDENTAL(1500, 60_000) {
        @Override
        String script(long seed) {
            return "(set-option :reproducible-resource-limit 2500000)" + TranscendentalScripts.of(seed);
        }

        @Override
        String forZ3(long seed) {
            return TranscendentalScripts.isPortable(seed) ? TranscendentalScripts.of(seed) : "";
        }

        @Override
        String timeoutOption() {
            return ":rlimit-per";
        }

        @Override
        EngineOptions options(long seed) {
            return EngineOptions.DEFAULT;
        }
    },
    QUANTIFIED(40, 150) {
        @Override
        String script(long seed) {
            return RandomScripts.quantified(seed);
        }

        @Override
        String forZ3(long seed) {
            return using(QUANTIFIED_TACTIC, script(seed));
        }

        /** The first two queries are a formula and its negation. */
        @Override
        public boolean isAbsurd(List<String> replies) {
            return replies.get(0).equals("unsat") && replies.get(1).equals("unsat");
        }
    },
    MIXED(100, 500) {
        @Override
        String script(long seed) {
            return RandomSequences.withQuantifiers(seed);
        }

        @Override
        String forZ3(long seed) {
            return using(QUANTIFIED_TACTIC, script(seed));
        }
    };

    private static final String QUANTIFIED_TACTIC = "(then simplify nlqsat)";

    /** The milliseconds that Z3 gets for a query. */
    final int peerLimit;

    /** Those that Calcert gets. */
    final int ownLimit;

    Family(int peerLimit, int ownLimit) {
        this.peerLimit = peerLimit;
        this.ownLimit = ownLimit;
    }

    abstract String script(long seed);

    EngineOptions options(long seed) {
        return Differential.options(seed);
    }

    /** After a push, Z3 uses its complete procedure only when told to. */
    String forZ3(long seed) {
        return using("qfnra", script(seed));
    }

    private static String using(String tactic, String script) {
        return withoutAssumptions(script).replace("(check-sat)", "(check-sat-using " + tactic + ")");
    }

    private static String withoutAssumptions(String script) {
        return script.replaceAll("\\(check-sat-assuming \\((.*)\\)\\)", "(push)(assert (and $1))(check-sat)(pop)");
    }

    /** Whether a script's answers contradict each other. */
    public boolean isAbsurd(List<String> replies) {
        return false;
    }

    /** The option that limits the peer's effort. */
    String timeoutOption() {
        return ":timeout";
    }
}
