package org.spillover.core.model.read.flows;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spillover.core.expression.Expression;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Words;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Trait;
import org.spillover.core.model.TraitDistribution;
import org.spillover.core.model.bind.Binder;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.model.bind.Vocabulary;

/** Reads {@code traits}: what each is for a person who enters the model. */
public final class TraitReader {
    private final Terms terms;
    private final Binder binder;
    private final Vocabulary vocabulary;
    private final OpenedFiles files;
    private final Problems problems;
    private final Map<Trait, Node.Mapping> specs = new LinkedHashMap<>();
    private final Map<Trait, Term> fromTables = new LinkedHashMap<>();

    public TraitReader(
            Node.Mapping file,
            Terms terms,
            Binder binder,
            Vocabulary vocabulary,
            OpenedFiles files,
            Problems problems) {
        this.terms = terms;
        this.binder = binder;
        this.vocabulary = vocabulary;
        this.files = files;
        this.problems = problems;
        file.entriesOf("traits").forEach(entry -> problems.check(() -> add(entry)));
    }

    private void add(Node.Entry entry) {
        Node.Mapping spec = entry.value()
                .shortFor("value")
                .allowOnly(problems, "value", "draw", "table", "column", "label", "source");
        if (Stream.of("value", "draw", "table").filter(spec::has).count() != 1) {
            throw spec.error("A trait takes exactly one of value, draw and table.");
        }
        if (spec.has("column") && !spec.has("table")) {
            throw spec.require("column").error("'column' needs a 'table'.");
        }
        Trait trait = named(entry.name()).orElseThrow();
        spec.get("table").ifPresent(table -> fromTables.put(trait, fromTable(table, spec, trait)));
        specs.put(trait, spec);
    }

    Optional<Trait> named(String name) {
        return vocabulary.trait(name);
    }

    /** In the file's order, in which each may use those before it. */
    List<Trait.Setting> onEntry(State state, int moment) {
        List<Trait.Setting> settings = new ArrayList<>();
        specs.forEach((trait, spec) -> {
            Term value = spec.get("value")
                    .map(node -> binder.number(node, Optional.of(state), moment))
                    .or(() -> spec.get("draw").map(node -> drawn(node, trait, state, moment)))
                    .orElseGet(() -> fromTables.get(trait));
            for (Term part : value.parts()) {
                if (part.form() instanceof Term.OfPerson used && used.trait().index() >= trait.index()) {
                    throw spec.error("'" + trait.name() + "' uses '"
                            + used.trait().name() + "', which has no value yet. A trait may use only those above it.");
                }
            }
            settings.add(new Trait.Setting(trait, value));
        });
        return settings;
    }

    private Term drawn(Node written, Trait trait, State state, int moment) {
        if (!(binder.parse(written) instanceof Expression.Call call)) {
            throw written.error("Write a distribution, such as \"normal(mean: 60, sd: 8)\".");
        }
        List<TraitDistribution> all = List.of(TraitDistribution.values());
        TraitDistribution family = all.get(Words.require(
                "distribution of a trait",
                call.function(),
                all.stream().map(TraitDistribution::toString).toList(),
                written.place()));
        if (!call.arguments().isEmpty() || !call.options().keySet().equals(Set.copyOf(family.arguments()))) {
            throw written.error("Write " + family
                    + family.arguments().stream().map(name -> name + ": ...").collect(joining(", ", "(", ").")));
        }
        List<Term> arguments = family.arguments().stream()
                .map(call.options()::get)
                .map(argument -> binder.number(argument, state, moment, written.place()))
                .toList();
        return terms.draw(family, trait.name(), arguments);
    }

    /** The row is drawn from a stream named after the table, so a person's traits all come from one patient. */
    private Term fromTable(Node table, Node.Mapping spec, Trait trait) {
        String heading = spec.get("column").map(Node::text).orElse(trait.name());
        Sheet sheet = files.sheet(table, List.of(heading));
        int column = sheet.requireColumn(heading);
        List<Double> values =
                sheet.rows().stream().map(row -> row.get(column).number()).toList();

        Term row = terms.draw(
                TraitDistribution.UNIFORM,
                "table " + table.text().strip(),
                List.of(terms.constant(0), terms.constant(values.size())));
        return terms.element(values, terms.apply(Operation.FLOOR, row));
    }
}
