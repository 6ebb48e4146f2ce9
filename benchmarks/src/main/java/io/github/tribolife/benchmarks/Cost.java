package io.github.tribolife.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Supplier;

/**
 * What one call costs the calling thread. CPU time leaves out the time spent waiting for a core, and the least of
 * several rounds leaves out compilation, so both hold on a busy machine.
 */
record Cost(double seconds, long bytes) {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @SuppressWarnings("UnusedVariable") // Written so that the compiler cannot drop the work.
    private static volatile Object sink = "";

    /** Takes turns between the pieces of work, so that a slow spell of the machine meets them all. */
    static List<Cost> leastOf(int rounds, List<Supplier<?>> works) {
        Cost[] least = works.stream().map(Cost::once).toArray(Cost[]::new);
        for (int round = 1; round < rounds; round++) {
            for (int i = 0; i < least.length; i++) {
                Cost next = once(works.get(i));
                least[i] = new Cost(Math.min(least[i].seconds, next.seconds), Math.min(least[i].bytes, next.bytes));
            }
        }
        return List.of(least);
    }

    private static Cost once(Supplier<?> work) {
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long nanoseconds = THREADS.getCurrentThreadCpuTime();
        sink = work.get();
        return new Cost(
                (THREADS.getCurrentThreadCpuTime() - nanoseconds) / 1e9,
                THREADS.getCurrentThreadAllocatedBytes() - bytes);
    }
}
