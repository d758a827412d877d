package org.calcert.solver.search.bits;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;

/** The number offset + Σ 2ⁱ·bitᵢ. */
record Word(BigInteger offset, List<Literal> bits) {
    static final Word ONE = new Word(BigInteger.ONE, List.of());

    /** A sum of weighted bits, until it is added up. */
    static final class Sum {
        private final Gates gates;
        private final List<Deque<Literal>> columns = new ArrayList<>();
        private BigInteger offset = BigInteger.ZERO;

        Sum(Gates gates) {
            this.gates = gates;
        }

        Sum add(BigInteger weight, Word word) {
            offset = offset.add(weight.multiply(word.offset));
            for (int i = 0; i < word.bits.size(); i++) {
                add(weight.shiftLeft(i), word.bits.get(i));
            }
            return this;
        }

        /** A negative weight goes to the bit's negation: w·b = w + |w|·¬b. */
        Sum add(BigInteger weight, Literal bit) {
            Literal counted = weight.signum() < 0 ? bit.not() : bit;
            offset = offset.add(weight.min(BigInteger.ZERO));
            BigInteger size = weight.abs();
            Work.spend(5 + size.bitLength());
            for (int i = 0; i < size.bitLength() && counted != gates.no; i++) {
                if (size.testBit(i)) {
                    column(i).add(counted);
                }
            }
            return this;
        }

        private Deque<Literal> column(int place) {
            while (columns.size() <= place) {
                columns.add(new ArrayDeque<>());
            }
            return columns.get(place);
        }

        Word total() {
            List<Literal> bits = new ArrayList<>();
            for (int place = 0; place < columns.size(); place++) {
                Deque<Literal> column = columns.get(place);
                while (column.size() > 1) {
                    Literal a = column.remove();
                    Literal b = column.remove();
                    Literal c = column.isEmpty() ? gates.no : column.remove();
                    column.add(gates.xor(gates.xor(a, b), c));
                    column(place + 1).add(gates.majority(a, b, c));
                }
                bits.add(column.isEmpty() ? gates.no : column.remove());
            }
            return new Word(offset, bits);
        }
    }

    Word times(Word other, Gates gates) {
        Sum sum = new Sum(gates).add(offset, other).add(other.offset, new Word(BigInteger.ZERO, bits));
        for (int i = 0; i < bits.size(); i++) {
            for (int j = 0; j < other.bits.size(); j++) {
                sum.add(BigInteger.ONE.shiftLeft(i + j), gates.and(bits.get(i), other.bits.get(j)));
            }
        }
        return sum.total();
    }

    Word plus(BigInteger constant) {
        return new Word(offset.add(constant), bits);
    }

    /** The literal that says that this − other has the sign. */
    Literal compare(Word other, int sign, Gates gates) {
        if (sign < 0) {
            return other.compare(this, 1, gates);
        }
        // a + 1 > b is a ≥ b, which needs no adder.
        boolean orEqual = sign > 0 && offset.subtract(other.offset).equals(BigInteger.ONE);
        BigInteger own = orEqual ? other.offset : offset;
        BigInteger least = own.min(other.offset);
        List<Literal> left = shifted(own.subtract(least), gates);
        List<Literal> right = other.shifted(other.offset.subtract(least), gates);
        Literal result = sign == 0 || orEqual ? gates.yes : gates.no;
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            Literal a = i < left.size() ? left.get(i) : gates.no;
            Literal b = i < right.size() ? right.get(i) : gates.no;
            result = sign == 0 ? gates.and(result, gates.xor(a, b).not()) : gates.majority(a, b.not(), result);
        }
        return result;
    }

    private List<Literal> shifted(BigInteger by, Gates gates) {
        return by.signum() == 0
                ? bits
                : new Sum(gates)
                        .add(BigInteger.ONE, new Word(BigInteger.ZERO, bits))
                        .add(by, gates.yes)
                        .total()
                        .bits;
    }

    BigInteger value(Sat sat) {
        BigInteger value = offset;
        for (int i = 0; i < bits.size(); i++) {
            value = bits.get(i).isTrue() || sat.value(bits.get(i)) > 0 ? value.add(BigInteger.ONE.shiftLeft(i)) : value;
        }
        return value;
    }
}
