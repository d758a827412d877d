package org.calcert.javasmt;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;

/** A prover whose assertions need no handles. */
class CalcertTheoremProver extends CalcertProver<Void> implements ProverEnvironment {
    CalcertTheoremProver(CalcertFormulaCreator creator, Backend backend, Set<ProverOptions> options) {
        super(creator, backend, options);
    }

    @Override
    protected @Nullable Void addConstraintImpl(BooleanFormula constraint) {
        add(creator.bool(constraint));
        return null;
    }
}
