"""Writes problems as Z3Py dumps them, and has Calcert give and verify the answer that Z3 gives.

    z3py.py CALCERT
"""

import subprocess
import sys

import z3

x, y = z3.Reals("x y")
p, q, r = z3.Bools("p q r")
root = z3.simplify(z3.Sqrt(2))
PROBLEMS = {
    "powers": [x**2 + y**3 == 7, y > 2],
    "a square root": [x >= 0, z3.Sqrt(x) == 3, x < 9],
    "abs and ite": [z3.If(x > 0, x, -x) < -0.5],
    "Int terms": [x * x == z3.ToReal(z3.If(p, 4, 9)), x > 2.5],
    "cardinality": [z3.AtLeast(p, q, r, 2), z3.AtMost(p, q, r, 1)],
    "empty connectives": [z3.And(), z3.Or(z3.Or(), x > 0)],
    "an algebraic number": [x * x == 2, x > 0, x != root],
    "shared terms": [z3.Distinct([(x + y) * (x - y) * k for k in range(1, 9)]), z3.Implies(p, z3.Xor(q, x / y > 1))],
    "quantifiers": [z3.ForAll([y], z3.Exists([x], x * x > y)), z3.Not(z3.ForAll([y], x * y != 1))],
}

for name, assertions in PROBLEMS.items():
    solver = z3.Solver()
    solver.add(assertions)
    dumps = {"to_smt2": solver.to_smt2(), "sexpr": solver.sexpr() + "(check-sat)\n"}
    answer = solver.check()
    for form, dump in dumps.items():
        run = subprocess.run([sys.argv[1], "-in", "--verify"], input=dump, capture_output=True, text=True, check=False)
        if run.returncode != 0 or run.stdout != f"{answer}\n; verified {answer}\n":
            sys.exit(f"FAILED {name} by {form}: Z3 says {answer}\n{dump}\n{run.stdout}{run.stderr}")
    print("ok", name)
