package org.spillover.core.model.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.spillover.core.expression.Expression;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Trait;
import org.spillover.core.model.parameter.Parameter;

/** The names that a model gives its values, and which of them anything uses. */
public final class Vocabulary {
    static final String STATE = "state";

    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final List<String> KEYWORDS = List.of(STATE, "true", "false", "and", "or", "not", "in", "rest");

    private final Map<String, Node.Scalar> declared = new LinkedHashMap<>();
    private final Map<String, IndexedParameter> parameters = new LinkedHashMap<>();
    private final Map<String, Node> formulas = new LinkedHashMap<>();
    private final Map<String, Trait> traits = new LinkedHashMap<>();
    private final Set<String> unreadable = new HashSet<>();
    private final Set<String> unused = new HashSet<>();

    public Vocabulary(Node.Mapping file, List<IndexedParameter> read, Problems problems) {
        for (String section : List.of("dimensions", "parameters", "formulas", "traits")) {
            file.entriesOf(section).forEach(entry -> problems.check(() -> declare(entry.key())));
        }
        read.forEach(indexed -> parameters.put(indexed.parameter().name(), indexed));
        file.entriesOf("formulas").forEach(entry -> formulas.put(entry.name(), entry.value()));
        file.entriesOf("traits")
                .forEach(entry ->
                        traits.put(entry.name(), new Trait(Trait.FIRST_DECLARED + traits.size(), entry.name())));
        file.entriesOf("parameters").forEach(entry -> unreadable.add(entry.name()));
        unreadable.removeAll(parameters.keySet());
        unused.addAll(parameters.keySet());
        unused.addAll(formulas.keySet());
    }

    private void declare(Node.Scalar key) {
        requireIdentifier(key);
        if (KEYWORDS.contains(key.value()) || Clocks.NAMES.contains(key.value())) {
            throw key.error("'" + key.value() + "' has a meaning of its own in expressions. Choose another name.");
        }
        Node.Scalar earlier = declared.putIfAbsent(key.value(), key);
        if (earlier != null) {
            throw key.error("'" + key.value() + "' is already defined on line "
                    + earlier.place().line() + ".");
        }
    }

    public static void requireIdentifier(Node.Scalar key) {
        if (!IDENTIFIER.matcher(key.value()).matches()) {
            throw key.error("'" + key.value() + "' cannot be used in expressions. A name starts with a letter and"
                    + " holds only letters, digits and '_'.");
        }
    }

    boolean defines(String name) {
        return declared.containsKey(name) || Clocks.NAMES.contains(name) || name.equals(STATE);
    }

    List<String> names() {
        List<String> names = new ArrayList<>(declared.keySet());
        names.addAll(Clocks.NAMES);
        return names;
    }

    public List<Parameter> parameters() {
        return parameters.values().stream().map(IndexedParameter::parameter).toList();
    }

    public boolean hasUnreadableParameters() {
        return !unreadable.isEmpty();
    }

    public Optional<IndexedParameter> parameter(String name) {
        if (unreadable.contains(name)) {
            throw Problems.alreadyReported();
        }
        return use(name, parameters);
    }

    public List<Trait> traits() {
        return List.copyOf(traits.values());
    }

    public Optional<Trait> trait(String name) {
        return Optional.ofNullable(traits.get(name));
    }

    public boolean isFormula(String name) {
        return formulas.containsKey(name);
    }

    Optional<Node> formula(String name) {
        return use(name, formulas);
    }

    private <T> Optional<T> use(String name, Map<String, T> values) {
        Optional<T> value = Optional.ofNullable(values.get(name));
        if (value.isPresent()) {
            unused.remove(name);
        }
        return value;
    }

    public void warnOfUnused(Problems warnings) {
        declared.forEach((name, key) -> {
            if (unused.contains(name)) {
                warnings.add(
                        key.place(),
                        "Nothing uses the " + (isFormula(name) ? "formula" : "parameter") + " '" + name + "'.");
                Optional.ofNullable(formulas.get(name)).ifPresent(formula -> parse(formula, warnings));
            }
        });
    }

    /** No reading reaches a formula that nothing uses, so its faults would wait for the day that something does. */
    private static void parse(Node formula, Problems warnings) {
        if (formula instanceof Node.Mapping byState) {
            byState.entries().forEach(entry -> parse(entry.value(), warnings));
        } else {
            warnings.check(() -> Expression.parse(formula, warnings));
        }
    }
}
