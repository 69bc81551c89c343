package org.spillover.core.model.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Model;
import org.spillover.core.model.Term;
import org.spillover.core.model.parameter.EntryIndex;

/** Which inputs can move people, and which can only change what they earn, found from what each term is made of. */
public final class Reach {
    /**
     * The indices of the inputs that reach one part of a model. Not to be changed.
     *
     * @param valuing for each measure, those that its amounts use. A measure whose amounts count people has none: its
     *     inputs are taken for moving ones.
     */
    public record Inputs(BitSet moving, List<BitSet> valuing) {}

    /** @param key the one that is the part's own level, or -1 if every part may use any entry */
    private record Use(EntryIndex index, int key) {}

    private record Visit(Term term, boolean atOwnLevel) {}

    private final Optional<Dimension> stratum;
    private final Set<Use> moving;
    private final List<Set<Use>> valuing = new ArrayList<>();
    private final Map<Set<Use>, BitSet> sameInEveryPart = new HashMap<>();
    private final Map<Integer, Inputs> byLevel = new HashMap<>();

    /** @param stratum that of the model's {@link SeparateParts} */
    public Reach(Model model, CohortProgram whole, Optional<Dimension> stratum) {
        this.stratum = stratum;
        this.moving = uses(whole.movingTerms().toList());
        List<List<Term>> amounts = new ArrayList<>();
        model.measures().forEach(measure -> amounts.add(new ArrayList<>()));
        whole.earnings()
                .forEach((Earning earning) ->
                        amounts.get(earning.measure().index()).add(earning.amount()));
        Counts counts = new Counts();
        for (List<Term> own : amounts) {
            boolean countsPeople = own.stream().anyMatch(counts::in);
            if (countsPeople) {
                moving.addAll(uses(own));
            }
            valuing.add(countsPeople ? Set.of() : uses(own));
        }
    }

    /** @param level 0 for a model that has no parts */
    public Inputs at(int level) {
        return byLevel.computeIfAbsent(
                level,
                any -> new Inputs(
                        inputs(moving, level),
                        valuing.stream().map(uses -> inputs(uses, level)).toList()));
    }

    private BitSet inputs(Set<Use> uses, int level) {
        return uses.stream().allMatch(use -> use.key() < 0)
                ? sameInEveryPart.computeIfAbsent(uses, any -> find(uses, level))
                : find(uses, level);
    }

    private BitSet find(Set<Use> uses, int level) {
        BitSet inputs = new BitSet();
        for (Use use : uses) {
            (use.key() < 0
                            ? use.index().inputs()
                            : use.index()
                                    .inputs(use.key(), stratum.orElseThrow().valueOf(level)))
                    .forEach(inputs::set);
        }
        return inputs;
    }

    private Set<Use> uses(List<Term> terms) {
        Set<Use> uses = new HashSet<>();
        Set<Visit> seen = new HashSet<>();
        terms.forEach(term -> collect(term, true, seen, uses));
        return uses;
    }

    private void collect(Term term, boolean atOwnLevel, Set<Visit> seen, Set<Use> uses) {
        boolean own = atOwnLevel && stratum.filter(term.dimensions()::contains).isPresent();
        if (!seen.add(new Visit(term, own))) {
            return;
        }
        List<Term> operands = term.operands();
        if (term.form() instanceof Term.Entry entry) {
            int key = own
                    ? operands.stream().map(Term::form).toList().indexOf(new Term.Level(stratum.orElseThrow()))
                    : -1;
            uses.add(new Use(entry.index(), key));
        }
        boolean looksAcross = term.form() instanceof Term.Pick pick && stratum.equals(Optional.of(pick.dimension()));
        for (int i = 0; i < operands.size(); i++) {
            collect(operands.get(i), own && !(looksAcross && i == 0), seen, uses);
        }
    }
}
