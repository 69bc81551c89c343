package org.spillover.core.uncertainty;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of distribution, each with the sets of arguments that may state it. Those after a bar are optional. */
enum Family {
    NORMAL("sd|mean", "cv|mean", "low high|mean"),
    LOGNORMAL("sd|mean", "cv|mean", "low high|mean", "sdlog|meanlog"),
    GAMMA("sd|mean", "cv|mean", "low high|mean", "shape scale|", "shape rate|"),
    BETA("sd|mean", "cv|mean", "low high|mean", "alpha beta|"),
    UNIFORM("min max|", "low high|", "within|"),
    TRIANGULAR("min max|mode", "within|"),
    DIRICHLET("|n over"),
    FIXED("|");

    private final String forms;

    Family(String... forms) {
        this.forms = String.join(";", forms);
    }

    boolean accepts(Set<String> given) {
        return forms().anyMatch(
                        form -> given.containsAll(required(form)) && words(form).containsAll(given));
    }

    List<String> arguments() {
        return words(forms).stream().distinct().toList();
    }

    /** For example: {@code triangular(min, max[, mode]) or triangular(within)}. */
    String usage() {
        return forms().map(form -> this + "(" + String.join(", ", required(form))
                        + words(form.substring(form.indexOf('|'))).stream()
                                .map(word -> "[, " + word + "]")
                                .collect(joining())
                        + ")")
                .collect(joining(" or "));
    }

    private Stream<String> forms() {
        return Stream.of(forms.split(";"));
    }

    private static List<String> required(String form) {
        return words(form.substring(0, form.indexOf('|')));
    }

    private static List<String> words(String text) {
        return Stream.of(text.replace('|', ' ').replace(';', ' ').split(" "))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
