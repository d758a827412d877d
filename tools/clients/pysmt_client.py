"""pySMT, which runs the program in the first argument as any solver that reads SMT-LIB. Fails if a check does not hold."""
import sys
from fractions import Fraction

from pysmt.logics import LIA, QF_LIA, QF_NRA, QF_UFLIA
from pysmt.shortcuts import (And, Equals, Exists, ForAll, Function, GE, Int, LE, LT, Not, Or, Real, Solver, Symbol,
                             get_env, is_sat, is_valid)
from pysmt.typing import INT, REAL, FunctionType

get_env().factory.add_generic_solver("calcert", [sys.argv[1], "-smt2", "-in"], [LIA, QF_LIA, QF_NRA, QF_UFLIA])
get_env().enable_infix_notation = True


def expect(name, holds):
    print(("ok " if holds else "FAILED ") + name)
    if not holds:
        sys.exit(1)


def first_failure(limit, depth):
    """Bounded model checking of a counter that gains 2 or 3 a step: the first step at which it can equal the limit."""
    state = [Symbol(f"n{step}", INT) for step in range(depth + 1)]
    with Solver("calcert", logic=QF_LIA) as solver:
        solver.add_assertion(Equals(state[0], Int(0)))
        for step in range(1, depth + 1):
            solver.add_assertion(Or(Equals(state[step], state[step - 1] + gain) for gain in (2, 3)))
            if solver.is_sat(Equals(state[step], Int(limit))):
                return step
    return None


expect("a failing run is found", first_failure(10, 6) == 4)
expect("an unreachable state is not", first_failure(1, 6) is None)

x, y = Symbol("x", REAL), Symbol("y", REAL)
with Solver("calcert", logic=QF_NRA) as solver:
    solver.add_assertion(And(Equals(x * x, Real(Fraction(4, 9))), LT(x, Real(0))))
    expect("a nonlinear model", solver.solve() and solver.get_py_value(x) == Fraction(-2, 3))
expect("a theorem", is_valid(GE(x * x + y * y, Real(2) * x * y), "calcert", QF_NRA))

m, n = Symbol("m", INT), Symbol("n", INT)
f = Symbol("f", FunctionType(INT, [INT]))
apart = Not(Equals(Function(f, [m]), Function(f, [n])))
expect("congruence", not is_sat(And(LE(m, n), LT(n, m + 1), apart), "calcert", QF_UFLIA))
expect("quantifiers", is_valid(ForAll([m], Exists([n], And(LE(m, 2 * n), LE(2 * n, m + 1)))), "calcert", LIA))
