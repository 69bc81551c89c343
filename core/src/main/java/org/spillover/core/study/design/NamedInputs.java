package org.spillover.core.study.design;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.ValueRange;

/**
 * The inputs that one name in a study stands for: a parameter, one of its entries, or all those under a key.
 *
 * @param begun see {@link Input.Match#begun}
 */
public record NamedInputs(String name, Place place, List<Input> inputs, List<Input> begun) {
    /** The order in which to apply names, so that treat_from.private wins over treat_from wherever each stands. */
    static final Comparator<NamedInputs> WIDEST_FIRST =
            Comparator.comparingInt(named -> named.name().length());

    private static final int MOST_LISTED = 5;

    public static NamedInputs of(Model model, String name, Place place, Problems warnings) {
        Input.Match match = model.match(name, place);
        if (match.unclear()) {
            warnings.add(
                    place,
                    "A dot in a level makes '" + name + "' unclear. It is read as " + list(match.named())
                            + ". If that is not meant, rename the level in the model.");
        }
        if (match.named().stream().map(Input::index).allMatch(model.dynamics().diagonals()::contains)) {
            warnings.add(
                    place,
                    "'" + name + "' is on the diagonal of a step's matrix, where it stands for whoever"
                            + " is left, so setting it moves nobody. Set the other entries of its row.");
        }
        return new NamedInputs(name, place, match.named(), match.begun());
    }

    public static NamedInputs of(Model model, Node name, Problems warnings) {
        return of(model, name.text().strip(), name.place(), warnings);
    }

    public static String list(List<Input> inputs) {
        return inputs.stream().limit(MOST_LISTED).map(Input::name).collect(joining(", "))
                + (inputs.size() > MOST_LISTED ? " and " + (inputs.size() - MOST_LISTED) + " more" : "");
    }

    public NamedInputs at(Place other) {
        return new NamedInputs(name, other, inputs, begun);
    }

    public ValueRange range() {
        return inputs.get(0).range();
    }

    public double parse(Node value) {
        return range().parse(name, value);
    }

    public boolean continuous() {
        return range().continuous();
    }

    public BitSet indexes() {
        return indexesOf(inputs);
    }

    /** The inputs that are not drawn where this name is set. */
    public BitSet held() {
        return indexesOf(begun);
    }

    /** The inputs whose names it begins without meaning them. */
    public List<Input> strays() {
        BitSet meant = indexes();
        return begun.stream().filter(input -> !meant.get(input.index())).toList();
    }

    private static BitSet indexesOf(List<Input> inputs) {
        BitSet indexes = new BitSet();
        inputs.forEach(input -> indexes.set(input.index()));
        return indexes;
    }

    public void assign(double value, double[] values) {
        for (int at = 0; at < inputs.size(); at++) {
            values[inputs.get(at).index()] = value;
        }
    }
}
