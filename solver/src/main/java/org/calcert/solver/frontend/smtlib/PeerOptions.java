package org.calcert.solver.frontend.smtlib;

import java.util.Locale;
import java.util.StringTokenizer;

/**
 * The one table of Z3's and cvc5's tuning options, which are accepted and have no effect. An option that would change
 * what a script means, or what is printed for it, does not belong here. A name that ends in * is a prefix.
 */
public final class PeerOptions {
    /** Z3's modules and global parameters, which it spells with - and _ alike, in any case. */
    private static final String Z3 = """
            ackermannization.* algebraic.* combined-solver.* fp.* model.* model-evaluator.* nlsat.* nnf.* opt.* parallel.*
            parser.* pi.* pp.* rcf.* rewriter.* sat.* sls.* smt.* solver.* tactic.*
            auto-config ctrl-c debug-ref-count dot-proof-file encoding mbqi memory-high-watermark memory-high-watermark-mb
            memory-max-alloc-count memory-max-size model model-compress model-validate proof rlimit smtlib2-compliant
            soft-timeout stats trace trace-file-name type-check unicode unsat-core verbose warning well-sorted-check
            """;

    /** cvc5's switches, which no- turns off, and its families of options. */
    private static final String CVC5 = """
            arith-* arrays-* bv-* cbqi* cegqi* check-* e-matching enum-inst* fmf-* finite-model-find fp-exp
            full-saturate-quant incremental inst-* interactive learned-rewrite macros-quant* mbqi* miniscope-quant* nl-*
            prenex-quant* produce-* proof-* quant-* quiet repeat-simp sat-* sets-ext static-learning strings-* sygus-*
            tear-down-incremental uf-* unconstrained-simp verbose
            """;

    /** cvc5's options whose value may follow after a space. */
    private static final String CVC5_WITH_VALUE = """
            bitblast decision force-logic input-language model-cores nl-cov-lift nl-cov-linear-model nl-cov-proj nl-ext
            nl-rlv output-lang output-language random-freq random-seed rlimit rlimit-per sat-random-seed seed simplification
            theoryof-mode unsat-cores-mode verbosity
            """;

    /** The flags with one dash. */
    private static final String SHORT = "-i -m -q -v -nw -st -memory:* -rs:* -v:*";

    private PeerOptions() {}

    /** For the name of a {@code set-option}, without its colon. */
    static boolean isOption(String name) {
        return isZ3Parameter(name) || lists(CVC5, name) || lists(CVC5_WITH_VALUE, name);
    }

    /** For the key of an argument KEY=value. */
    public static boolean isZ3Parameter(String key) {
        return lists(Z3, key.replace('_', '-').toLowerCase(Locale.ROOT));
    }

    /** For an argument that starts with a dash, without any =value. */
    public static boolean isFlag(String flag) {
        return flag.startsWith("--")
                ? lists(CVC5, flag.substring(flag.startsWith("--no-") ? 5 : 2)) || takesValue(flag)
                : lists(SHORT, flag);
    }

    public static boolean takesValue(String flag) {
        return flag.startsWith("--") && lists(CVC5_WITH_VALUE, flag.substring(2));
    }

    private static boolean lists(String table, String name) {
        for (StringTokenizer entries = new StringTokenizer(table); entries.hasMoreTokens(); ) {
            String entry = entries.nextToken();
            if (entry.endsWith("*") ? name.startsWith(entry.substring(0, entry.length() - 1)) : name.equals(entry)) {
                return true;
            }
        }
        return false;
    }
}
