package org.spillover.core.financing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spillover.core.input.Node;

/**
 * A report's {@code financing} and {@code payer_groups}.
 *
 * @param rules in the order in which they apply
 * @param added the payers that have no members, and bear only what rules move to them
 */
public record Financing(List<Rule> rules, List<String> added, List<Group> groups) {
    public static final Financing NONE = new Financing(List.of(), List.of(), List.of());

    /** One more payer in the results, which sums these. */
    public record Group(String name, List<String> payers) {}

    public Financing {
        rules = List.copyOf(rules);
        added = List.copyOf(added);
        groups = List.copyOf(groups);
    }

    /** The model's payers, then the added ones: those that sum to all. */
    public List<String> payers(List<String> own) {
        return Stream.concat(own.stream(), added.stream()).toList();
    }

    /** {@link #payers}, then the groups. */
    public List<String> payersAndGroups(List<String> own) {
        return Stream.concat(payers(own).stream(), groups.stream().map(Group::name))
                .toList();
    }

    /** Whether a payer is this one, or is in the group of this name. */
    public boolean includes(String payerOrGroup, String payer) {
        return payer.equals(payerOrGroup)
                || groups.stream()
                        .anyMatch(group -> group.name().equals(payerOrGroup)
                                && group.payers().contains(payer));
    }

    /** The same payers and groups, with only the first so many rules. */
    public Financing upTo(int count) {
        return new Financing(rules.subList(0, count), added, groups);
    }

    /** @param rule counted from 0 */
    public Financing withAmount(int rule, Node amount) {
        List<Rule> changed = new ArrayList<>(rules);
        changed.set(rule, rules.get(rule).withAmount(amount));
        return new Financing(changed, added, groups);
    }
}
