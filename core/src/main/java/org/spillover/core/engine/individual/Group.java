package org.spillover.core.engine.individual;

/** Some people of one state, by their places among the {@link People}. Few enough that their values stay in cache. */
final class Group {
    static final int CAPACITY = 256;

    final int[] who = new int[CAPACITY];
    int size;

    /** Rises whenever values worked out for this group may have become stale. */
    long version;

    void clear() {
        size = 0;
        version++;
    }

    void add(int person) {
        who[size++] = person;
    }

    /** Takes the people in so many consecutive places. */
    void fill(int first, int count) {
        for (int i = 0; i < count; i++) {
            who[i] = first + i;
        }
        size = count;
    }

    /** Says that something about its people, or the time, has changed. */
    void touch() {
        version++;
    }

    void copy(Group other) {
        clear();
        append(other, other.size);
    }

    /** Adds the last so many people of another group. */
    void append(Group other, int count) {
        System.arraycopy(other.who, other.size - count, who, size, count);
        size += count;
        version++;
    }

    int room() {
        return CAPACITY - size;
    }
}
