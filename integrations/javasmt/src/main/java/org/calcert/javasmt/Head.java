package org.calcert.javasmt;

import java.util.List;
import org.calcert.solver.api.DeclaredFunction;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.Operation;

/** What a function declaration stands for. JavaSMT also takes a variable for a function, of no arguments. */
sealed interface Head {
    Expression apply(List<Expression> arguments);

    record Operator(Operation operation) implements Head {
        @Override
        public Expression apply(List<Expression> arguments) {
            return operation.apply(arguments);
        }
    }

    record Declared(DeclaredFunction<?> function) implements Head {
        @Override
        public Expression apply(List<Expression> arguments) {
            return function.apply(arguments);
        }
    }

    record Variable(Expression variable) implements Head {
        @Override
        public Expression apply(List<Expression> arguments) {
            return variable;
        }
    }
}
