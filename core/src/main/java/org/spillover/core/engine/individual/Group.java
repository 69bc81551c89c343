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

    /** Says that something about its people, or the time, has changed. */
    void touch() {
        version++;
    }

    void copy(Group other) {
        System.arraycopy(other.who, 0, who, 0, other.size);
        size = other.size;
        version++;
    }
}
