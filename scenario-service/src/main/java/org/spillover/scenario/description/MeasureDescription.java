package org.spillover.scenario.description;

import java.util.Locale;
import org.spillover.core.model.Measure;

public record MeasureDescription(String name, String label, String unit, String kind) {

    static MeasureDescription of(String name, String label, String unit, Measure.Kind kind) {
        return new MeasureDescription(name, label, unit, kind.name().toLowerCase(Locale.ROOT));
    }
}
