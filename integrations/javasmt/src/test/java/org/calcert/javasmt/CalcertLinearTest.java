package org.calcert.javasmt;

import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.java_smt.api.SolverContext;

class CalcertLinearTest extends LinearContract {
    @Override
    SolverContext newContext(ShutdownNotifier notifier) throws InvalidConfigurationException {
        return checkedCalcert(notifier);
    }
}
