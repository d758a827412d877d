package org.calcert.solver.frontend.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeepStackTest {
    @Test
    void aLoopSharesThreadsThatEndAfterIt() throws InterruptedException {
        Set<Thread> threads = new HashSet<>();
        for (int i = 0; i < 200; i++) {
            threads.add(DeepStack.call(Thread::currentThread));
        }
        assertTrue(threads.size() < 200);
        for (Thread thread : threads) {
            thread.join(60_000);
            assertFalse(thread.isAlive());
        }
    }

    @Test
    void eachCallerGetsItsOwnResultOrFailure() {
        IntStream.range(0, 500).parallel().forEach(i -> {
            assertThrows(NumberFormatException.class, () -> DeepStack.call(() -> Integer.parseInt("x" + i)));
            assertEquals(i, DeepStack.call(() -> i));
        });
    }
}
