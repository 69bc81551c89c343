package org.spillover.core.engine.individual;

/**
 * Random numbers that are a pure function of who meets them and on what occasion. So a person meets the same ones in
 * every scenario, whoever else is run and in whatever order. The mixing is SplitMix64's (Steele and others, 2014).
 * Stored studies depend on these very numbers.
 */
final class Chance {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private Chance() {}

    /** The key of the nth thing that belongs to another key. */
    static long key(long of, long n) {
        long bits = of + (n + 1) * GOLDEN_RATIO;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    static long key(String name) {
        long key = 0;
        for (int at = 0; at < name.length(); at++) {
            key = key(key, name.charAt(at));
        }
        return key;
    }

    /** Above 0 and below 1. */
    static double uniform(long person, long occasion) {
        return Double.longBitsToDouble(key(person, occasion) >>> 12 | 0x3ff0000000000000L) - (1 - 0x1p-53);
    }
}
