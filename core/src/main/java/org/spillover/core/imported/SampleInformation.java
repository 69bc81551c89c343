package org.spillover.core.imported;

import java.util.List;
import java.util.Optional;
import org.spillover.core.analysis.information.Evppi;
import org.spillover.core.analysis.information.Evsi;
import org.spillover.core.analysis.information.Increments;
import org.spillover.core.analysis.information.Information;
import org.spillover.core.analysis.information.InformationReader;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.Yaml;
import org.spillover.core.model.Discount;
import org.spillover.core.table.Table;

/** The value of information in results that were made elsewhere. */
record SampleInformation(Increments increments, SampleInputs inputs, Information information) {
    /** @param file holds what a study has under {@code information}, with or without that key */
    static SampleInformation of(Increments increments, SampleInputs inputs, Optional<SampleFile> file) {
        Problems problems = new Problems();
        Optional<Information> information = file.flatMap(given -> problems.attempt(() -> {
            Node.Mapping written =
                    Yaml.parse(given.name(), given.content(), problems).mapping();
            return new InformationReader(inputs, problems)
                    .read(written.get("information").orElse(written));
        }));
        problems.throwIfAny();
        return new SampleInformation(increments, inputs, information.orElse(Information.NONE));
    }

    Table evppi(double... qalyValues) {
        Evppi evppi = new Evppi(information, qalyValues, 1 << 22);
        return Evppi.addColumnsTo(new Header().add("parameter"))
                .over(rows -> evppi.addTo(rows, increments, inputs, name -> new TableRow().add(name)));
    }

    Table evsi(double qalyValue) {
        if (information.trials().isEmpty()) {
            throw Place.of("--information")
                    .error("'evsi' needs a YAML file with 'trials', as under a study's 'information'.");
        }
        Evsi evsi = new Evsi(information, qalyValue, Discount.flat(0));
        return new Header()
                .add("trial", "size")
                .addAll(evsi.columns())
                .over(rows -> evsi.addTo(rows, increments, inputs, List.of()));
    }
}
