package org.calcert.solver.search.guess;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The incremental and the differential views of a polynomial, against plain evaluation. */
class SectionsTest {
    private static Circuit randomCircuit(Random random) {
        Bench bench = new Bench();
        for (int i = 0; i < 6; i++) {
            bench.assertPositive(bench.randomPolynomial(random, 5, 12, 5));
        }
        return new Circuit(bench.problem(), variable -> false);
    }

    private static double value(FloatPolynomial p, double[] x, int coordinate, double at) {
        double[] moved = x.clone();
        moved[coordinate] = at;
        double sum = 0;
        for (int t = 0; t < p.coefficients.length; t++) {
            sum += p.term(t, moved);
        }
        return sum;
    }

    @Test
    void sectionsFollowMoves() {
        Random random = new Random(1);
        Circuit circuit = randomCircuit(random);
        Sections sections = new Sections(circuit);
        sections.reset();
        for (int step = 0; step < 500; step++) {
            sections.move(random.nextInt(circuit.dimension()), random.nextInt(3) * (random.nextInt(7) - 3) / 2.0);
            for (int i = 0; i < circuit.polynomials.length; i++) {
                FloatPolynomial p = circuit.polynomials[i];
                int slot = random.nextInt(p.coordinates.length);
                int c = p.coordinates[slot];
                assertEquals(value(p, sections.x, c, 1.5), sections.of(i).valueAfter(slot, sections.x[c], 1.5), 0);
            }
        }
    }

    @Test
    void gradientsMatchDifferencesAlsoAtZeros() {
        Random random = new Random(2);
        Circuit circuit = randomCircuit(random);
        Penalty penalty = new Penalty(circuit);
        double[] x = new double[circuit.dimension()];
        for (int step = 0; step < 200; step++) {
            x[random.nextInt(x.length)] = random.nextBoolean() ? 0 : random.nextGaussian();
            int index = random.nextInt(circuit.polynomials.length);
            FloatPolynomial p = circuit.polynomials[index];
            double[] gradient = penalty.gradient(index, x);
            for (int slot = 0; slot < p.coordinates.length; slot++) {
                int c = p.coordinates[slot];
                assertEquals((value(p, x, c, x[c] + 1e-6) - value(p, x, c, x[c] - 1e-6)) / 2e-6, gradient[slot], 1e-5);
            }
        }
    }
}
