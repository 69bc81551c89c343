package org.spillover.core.uncertainty;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The kinds of distribution, each with the sets of arguments that may state it. */
enum Family {
    NORMAL(Form.SD, Form.CV, Form.INTERVAL),
    LOGNORMAL(Form.SD, Form.CV, Form.INTERVAL, Form.of("sdlog").optionally("meanlog")),
    GAMMA(Form.SD, Form.CV, Form.INTERVAL, Form.of("shape", "scale"), Form.of("shape", "rate")),
    BETA(Form.SD, Form.CV, Form.INTERVAL, Form.of("alpha", "beta")),
    UNIFORM(Form.of("min", "max"), Form.of("low", "high"), Form.of("within")),
    TRIANGULAR(Form.of("min", "max").optionally("mode"), Form.of("within")),
    DIRICHLET(Form.of().optionally("n", "over")),
    FIXED(Form.of());

    private record Form(List<String> required, List<String> optional) {
        static final Form SD = of("sd").optionally("mean");
        static final Form CV = of("cv").optionally("mean");
        static final Form INTERVAL = of("low", "high").optionally("mean");

        static Form of(String... required) {
            return new Form(List.of(required), List.of());
        }

        Form optionally(String... names) {
            return new Form(required, List.of(names));
        }

        boolean accepts(Set<String> given) {
            return given.containsAll(required)
                    && given.stream().allMatch(name -> required.contains(name) || optional.contains(name));
        }

        String usage() {
            return String.join(", ", required)
                    + optional.stream().map(name -> "[, " + name + "]").collect(joining());
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<Form> forms;

    Family(Form... forms) {
        this.forms = List.of(forms);
    }

    boolean accepts(Set<String> given) {
        return forms.stream().anyMatch(form -> form.accepts(given));
    }

    Set<String> arguments() {
        Set<String> names = new LinkedHashSet<>();
        for (Form form : forms) {
            names.addAll(form.required());
            names.addAll(form.optional());
        }
        return names;
    }

    /** For example: {@code triangular(min, max[, mode]) or triangular(within)}. */
    String usage() {
        return forms.stream().map(form -> this + "(" + form.usage() + ")").collect(joining(" or "));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
