package org.spillover.core.financing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;

/** Reads {@code financing} and {@code payer_groups}, from a report or a query. */
public final class FinancingReader {
    private static final int MOST_RULES = 50;

    /** Each is a row more for every level of the breakdown, in every run's totals. */
    private static final int MOST_NAMES = 20;

    private static final int LONGEST_NAME = 60;
    private static final List<String> RESERVED = List.of("all", "society");
    private static final Pattern YEARS = Pattern.compile("(\\d{1,6})\\s*(?:(\\+)|-\\s*(\\d{1,6}))?");

    /**
     * What a rule may name.
     *
     * @param payers the model's
     * @param scenarios empty in a model's own report
     */
    public record Names(List<String> payers, List<String> costs, int lastYear, List<String> scenarios) {}

    private final Names names;
    private final Problems problems;
    private final Problems warnings;
    private final Map<String, Financing.Group> groups = new LinkedHashMap<>();
    private final List<String> added;
    private final List<Rule> rules;

    /** @param inherited its payers and groups stay, since a study may name them. Its rules stay unless others are read. */
    public FinancingReader(Names names, Financing inherited, Problems problems, Problems warnings) {
        this.names = names;
        this.problems = problems;
        this.warnings = warnings;
        this.added = new ArrayList<>(inherited.added());
        this.rules = new ArrayList<>(inherited.rules());
        inherited.groups().forEach(group -> groups.put(group.name(), group));
    }

    public Financing read(Optional<Node> financing, Optional<Node> payerGroups) {
        List<Node.Entry> writtenGroups = payerGroups
                .flatMap(node -> problems.attempt(() -> node.mapping().entries()))
                .orElse(List.of());
        List<String> groupNames = Stream.concat(
                        groups.keySet().stream(), writtenGroups.stream().map(Node.Entry::name))
                .toList();
        financing.ifPresent(list -> {
            rules.clear();
            list.items().forEach(item -> problems.check(() -> rules.add(rule(item, groupNames))));
        });
        writtenGroups.forEach(entry -> problems.check(() -> groups.put(entry.name(), group(entry))));
        return new Financing(rules, added, List.copyOf(groups.values()));
    }

    private Rule rule(Node written, List<String> groupNames) {
        Node.Mapping rule = written.mapping()
                .allowOnly(problems, "of", "from", "to", "share", "above", "fee", "scenarios", "years");
        requirePayers(rule);
        if (rules.size() == MOST_RULES) {
            throw rule.error("There may be at most " + MOST_RULES + " rules.");
        }
        for (Node party : List.of(rule.require("from"), rule.require("to"))) {
            if (groupNames.contains(party.text()) || party.text().equals("all")) {
                throw party.error("A rule moves cost between two single payers. Give each payer in '" + party.text()
                        + "' a rule of its own.");
            }
        }
        List<String> known = payers();
        String to = receiver(rule.require("to"));
        String from = one(rule.require("from"), "payer", known);
        if (from.equals(to)) {
            throw rule.error("'from' and 'to' are both '" + to + "'.");
        }
        List<Rule.Kind> kinds = Stream.of(Rule.Kind.values())
                .filter(kind -> rule.has(kind.key()))
                .toList();
        if (kinds.size() != 1) {
            throw rule.error("A rule has one of 'share', 'above' and 'fee'. For two of them, write two rules.");
        }
        if (names.costs().isEmpty()) {
            throw rule.error("The model has no cost to move.");
        }
        if (rule.has("scenarios") && names.scenarios().isEmpty()) {
            throw rule.require("scenarios").error("A model has no scenarios. Put this rule in the study's report.");
        }
        return new Rule(
                listed(rule, "of")
                        .map(name -> one(name, "cost measure", names.costs()))
                        .toList(),
                from,
                to,
                kinds.get(0),
                kinds.get(0).amount(rule.require(kinds.get(0).key())),
                listed(rule, "scenarios")
                        .map(name -> one(name, "scenario", names.scenarios()))
                        .toList(),
                listed(rule, "years").map(this::years).toList());
    }

    private String receiver(Node written) {
        String name = written.text();
        if (!payers().contains(name)) {
            checkNew(written);
            payers().stream()
                    .filter(known -> name.regionMatches(true, 0, known, 0, 1) && Suggestion.isSlip(name, known))
                    .findFirst()
                    .ifPresent(known -> warnings.add(
                            written.place(), "'" + name + "' becomes a new payer. Did you mean '" + known + "'?"));
            added.add(name);
        }
        return name;
    }

    private Financing.Group group(Node.Entry entry) {
        requirePayers(entry.key());
        if (payers().contains(entry.name())) {
            throw entry.key().error("'" + entry.name() + "' is a payer. Give the group another name.");
        }
        if (!groups.containsKey(entry.name())) {
            checkNew(entry.key());
        }
        List<String> members = new ArrayList<>();
        for (Node item : entry.value().items()) {
            if (members.contains(item.text())) {
                throw item.error("'" + item.text() + "' is in this group twice.");
            }
            members.add(one(item, "payer", payers()));
        }
        if (members.isEmpty()) {
            throw entry.value().error("Name the payers in '" + entry.name() + "'.");
        }
        return new Financing.Group(entry.name(), List.copyOf(members));
    }

    private void checkNew(Node name) {
        if (RESERVED.contains(name.text())) {
            throw name.error("'" + name.text() + "' stands for everybody in the results. Choose another name.");
        }
        if (name.text().length() > LONGEST_NAME || name.text().chars().anyMatch(Character::isISOControl)) {
            throw name.error("A payer's name is one line of at most " + LONGEST_NAME + " characters.");
        }
        if (added.size() + groups.size() == MOST_NAMES) {
            throw name.error("There may be at most " + MOST_NAMES + " new payers and groups.");
        }
    }

    private Rule.Years years(Node written) {
        Matcher span = YEARS.matcher(written.text().strip());
        if (!span.matches()) {
            throw written.error("Expected years such as 3, 1-5 or 6+, but found '" + written.text() + "'.");
        }
        int first = Integer.parseInt(span.group(1));
        int last = span.group(2) != null
                ? Integer.MAX_VALUE
                : span.group(3) == null ? first : Integer.parseInt(span.group(3));
        if (first < 1 || first > names.lastYear()) {
            throw written.error(
                    "The report's years count from 1 to " + names.lastYear() + ", so it has no year " + first + ".");
        }
        if (last < first) {
            throw written.error("Put the earlier year first: " + last + "-" + first + ".");
        }
        return new Rule.Years(first, last);
    }

    private void requirePayers(Node at) {
        if (names.payers().isEmpty()) {
            throw at.error("The model has no payers. Give it a dimension 'payer'.");
        }
    }

    private List<String> payers() {
        return Stream.concat(names.payers().stream(), added.stream()).toList();
    }

    private static Stream<Node> listed(Node.Mapping rule, String key) {
        return rule.get(key).stream().flatMap(list -> {
            if (list.items().isEmpty()) {
                throw list.error("This list is empty. Leave out '" + key + "' to mean them all.");
            }
            return list.items().stream();
        });
    }

    private static String one(Node name, String what, List<String> choices) {
        if (!choices.contains(name.text())) {
            throw name.error(Suggestion.unknown(what, name.text(), choices));
        }
        return name.text();
    }
}
