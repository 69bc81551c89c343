package org.spillover.core.study;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Values that replace some of a model's: a study's {@code set}, a scenario, or one end of a tornado's bar. */
record Settings(List<Setting> settings) {
    static final Settings NONE = new Settings(List.of());

    record Setting(NamedInputs target, double value) {}

    Settings {
        settings = settings.stream()
                .sorted(Comparator.comparing(Setting::target, NamedInputs.WIDEST_FIRST))
                .toList();
    }

    static Settings of(NamedInputs target, double value) {
        return new Settings(List.of(new Setting(target, value)));
    }

    void applyTo(double[] values) {
        for (Setting setting : settings) {
            setting.target().assign(setting.value(), values);
        }
    }

    BitSet indexes() {
        BitSet indexes = new BitSet();
        settings.forEach(setting -> indexes.or(setting.target().indexes()));
        return indexes;
    }

    /** The inputs that these settings keep from being drawn. */
    BitSet held() {
        BitSet held = new BitSet();
        settings.forEach(setting -> held.or(setting.target().held()));
        return held;
    }

    List<NamedInputs> targets() {
        return settings.stream().map(Setting::target).toList();
    }
}
