package org.spillover.core.imported;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spillover.core.input.sheet.Sheet;

/**
 * What a column of a sample is for, with the headings under which other tools write it: heemod's {@code .cost}, hesim's
 * {@code strategy_id}, BCEA's {@code e}, dampack's {@code effectiveness}, TreeAge's {@code Iteration}.
 *
 * @param headings in order of preference
 */
record Role(String name, List<String> headings) {
    static final Role STRATEGY = of(
            "strategy",
            "scenario .strategy_names strategy_name strategy_names strategies strategy_id intervention interventions treatment arm");
    static final Role DRAW = of(
            "draw",
            ".index sample iteration iter sim simulation sim_id n_sim run psa replicate replication trial index id");
    static final Role COST = of("cost", ".cost costs total_cost total_costs c");
    static final Role EFFECT = of("effect", ".effect effects effectiveness eff qalys qaly total_qalys dalys daly e");

    private static Role of(String name, String others) {
        return new Role(name, List.of((name + " " + others).split(" ", -1)));
    }

    /** The same role under the one heading that the user has named, if any. */
    Role headed(Optional<String> heading) {
        return heading.map(only -> new Role(name, List.of(only))).orElse(this);
    }

    /** The column whose whole heading is one of these. */
    Optional<Integer> in(Sheet sheet) {
        List<String> wanted = new ArrayList<>(headings);
        if (sheet.column(".strategy_names").isPresent() && wanted.remove("." + name)) {
            // heemod writes the model's own values too, and one of them may be called plain "cost".
            wanted.add(0, "." + name);
        }
        return wanted.stream()
                .flatMapToInt(heading -> sheet.find(heading).stream())
                .boxed()
                .findFirst();
    }

    boolean is(String heading) {
        return headings.stream().anyMatch(word -> word.equalsIgnoreCase(heading.replace(' ', '_')));
    }

    /** The rest of a heading such as {@code Pill_Cost}, {@code cost.Pill} or {@code Cost (Pill)}. */
    Optional<String> strategyIn(String heading, boolean byInitial) {
        String words = headings.stream()
                .filter(word -> byInitial || word.length() > 1)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(word -> Pattern.quote(word.toLowerCase(Locale.ROOT)).replace("_", "\\E[_ .]\\Q"))
                .collect(Collectors.joining("|", "(?:", ")"));
        Matcher found = Pattern.compile(
                        "(?is)%1$s ?[(\\[](.+)[)\\]]|%1$s(?:[-_.: ]++|(?=\\d))(.+)|(.+?)(?:[-_.: ]{1,3}%1$s| ?[(\\[]%1$s[)\\]])"
                                .formatted(words))
                .matcher(heading);
        if (!found.matches()) {
            return Optional.empty();
        }
        return Optional.of(found.group(1) != null ? found.group(1) : found.group(found.group(2) != null ? 2 : 3));
    }
}
