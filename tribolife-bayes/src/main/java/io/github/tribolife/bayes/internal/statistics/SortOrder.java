package io.github.tribolife.bayes.internal.statistics;

import java.util.Arrays;

/** The indices that sort an array, by radix sort: the JDK can only do this by boxing, ten times more slowly. */
final class SortOrder {
    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;

    private SortOrder() {}

    static int[] of(double[] values) {
        long[] keys = new long[values.length];
        int[] order = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE); // Unsigned order of the keys is that of the doubles.
            order[i] = i;
        }
        int[] next = new int[values.length];
        int[] slots = new int[MASK + 2];
        for (int shift = 0; shift < Long.SIZE; shift += BITS) {
            Arrays.fill(slots, 0);
            for (long key : keys) {
                slots[digit(key, shift) + 1]++;
            }
            for (int digit = 0; digit <= MASK; digit++) {
                slots[digit + 1] += slots[digit];
            }
            for (int index : order) {
                next[slots[digit(keys[index], shift)]++] = index;
            }
            int[] spare = order;
            order = next;
            next = spare;
        }
        return order;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & MASK;
    }
}
