package org.spillover.core.study;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.model.Input;
import org.spillover.core.model.Model;
import org.spillover.core.model.ValueRange;

/** The inputs that one name in a study stands for: a parameter, one of its entries, or all those under a key. */
record NamedInputs(String name, Place place, List<Input> inputs) {
    /** The order in which to apply names, so that treat_from.private wins over treat_from wherever each stands. */
    static final Comparator<NamedInputs> WIDEST_FIRST =
            Comparator.comparingInt(named -> named.name().length());

    static NamedInputs of(Model model, String name, Place place) {
        return new NamedInputs(name, place, model.inputsNamed(name, place));
    }

    static NamedInputs of(Model model, Node name) {
        return of(model, name.text().strip(), name.place());
    }

    ValueRange range() {
        return inputs.get(0).range();
    }

    double parse(Node value) {
        return range().parse(name, value);
    }

    boolean continuous() {
        return range().continuous();
    }

    BitSet indexes() {
        BitSet indexes = new BitSet();
        inputs.forEach(input -> indexes.set(input.index()));
        return indexes;
    }

    void assign(double value, double[] values) {
        for (Input input : inputs) {
            values[input.index()] = value;
        }
    }
}
