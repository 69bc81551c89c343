package org.spillover.core.engine.individual;

import java.util.Arrays;

/** A flow that comes a fixed time after its state was entered. Its condition is read once, when the time is up. */
final class FixedStay extends Cause {
    private final Vector where;
    private final double[] due = new double[Group.CAPACITY];

    /** By each person's place, when it was due before some flow that kept them in the state. */
    private double[] dueBefore = {};

    FixedStay(Site site) {
        super(site);
        this.where = site.space().vectors.of(site.cause().flow().where());
    }

    @Override
    void compete() {
        Group group = stays.group;
        if (dueBefore.length < people.key.length) {
            dueBefore = Arrays.copyOf(dueBefore, people.key.length);
        }
        double[] lengths = factor.of(group);
        double[] entered = people.entered();
        for (int i = 0; i < group.size; i++) {
            double time = entered[group.who[i]] + lengths[i];
            due[i] = time > stays.from[i] ? time : stays.from[i];
        }
        people.setClocks(group, due);
        double[] applies = notNegative(where, group, "has a condition that is ");
        for (int i = 0; i < group.size; i++) {
            int person = group.who[i];
            double now = stays.from[i];
            boolean lapsed = entered[person] < now && due[i] == now && dueBefore[person] < now;
            dueBefore[person] = due[i];
            if (applies[i] != 0 && !lapsed) {
                if (!(lengths[i] >= 0)) {
                    throw Impossible.of(flow, "has a stay that is " + factor.blame(group, i, people));
                }
                stays.endBy(i, due[i], move);
            }
        }
        stays.resetClocks();
    }
}
