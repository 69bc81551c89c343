package org.spillover.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spillover.core.analysis.calibration.Calibration;
import org.spillover.core.analysis.threshold.Threshold;
import org.spillover.core.analysis.tornado.Tornado;
import org.spillover.core.study.Numbering.Section;
import org.spillover.core.study.RunId.Purpose;

/** The analyses that need runs of their own. */
public record OwnRuns(
        Optional<Outcome> outcome,
        Optional<Tornado> tornado,
        Optional<Threshold> threshold,
        Optional<Calibration> calibration) {

    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        tornado.ifPresent(it -> sections.add(
                new Section(Purpose.TORNADO, it.variants(), it.outcome().scenariosNeeded())));
        threshold.ifPresent(it ->
                sections.add(new Section(Purpose.THRESHOLD, 1, it.outcome().scenariosNeeded())));
        calibration.ifPresent(
                it -> sections.add(new Section(Purpose.CALIBRATION, Calibration.VARIANTS, it.scenariosNeeded())));
        return sections;
    }

    Optional<Search> searchOf(RunId id) {
        return switch (id.purpose()) {
            case MAIN, TORNADO -> Optional.empty();
            case THRESHOLD -> threshold.map(Threshold::search);
            case CALIBRATION ->
                id.draw() == Calibration.FITTED ? calibration.map(Calibration::search) : Optional.empty();
        };
    }
}
