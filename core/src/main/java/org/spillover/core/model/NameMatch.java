package org.spillover.core.model;

import java.util.List;

/**
 * The inputs that a study's name finds. Dots separate keys, but a level may hold one too, so {@code price.1} begins the
 * name {@code price.1.5} without meaning it.
 *
 * @param named the inputs that it means
 * @param begun those whose names it begins, whichever dot follows. They decide what is drawn, and so how a tornado's
 *     runs are numbered, which must stay as it is for stored studies.
 * @param unclear whether {@code named} is anything but all the entries under one choice of keys
 */
public record NameMatch(List<Input> named, List<Input> begun, boolean unclear) {

    static NameMatch of(String name, List<Input> inputs) {
        List<Input> keyed =
                inputs.stream().filter(input -> input.keysIn(name) >= 0).toList();
        List<Input> spelt =
                inputs.stream().filter(input -> input.beginsWith(name)).toList();
        List<Input> begun = spelt.isEmpty() ? keyed : spelt;
        List<Input> both =
                begun.stream().filter(input -> input.keysIn(name) >= 0).toList();
        long readings =
                keyed.stream().map(input -> input.labelsIn(name)).distinct().count();
        return new NameMatch(both.isEmpty() ? begun : both, begun, readings != 1 || both.size() < keyed.size());
    }
}
