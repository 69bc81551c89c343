package org.spillover.core.study.design;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Values that replace some of a model's: a study's {@code set}, a scenario, or one end of a tornado's bar. */
public record Settings(List<Setting> settings) {
    public static final Settings NONE = new Settings(List.of());

    public record Setting(NamedInputs target, double value) {}

    public Settings {
        settings = settings.stream()
                .sorted(Comparator.comparing(Setting::target, NamedInputs.WIDEST_FIRST))
                .toList();
    }

    public static Settings of(NamedInputs target, double value) {
        return new Settings(List.of(new Setting(target, value)));
    }

    public void applyTo(double[] values) {
        for (int at = 0; at < settings.size(); at++) {
            Setting setting = settings.get(at);
            setting.target().assign(setting.value(), values);
        }
    }

    public BitSet indexes() {
        BitSet indexes = new BitSet();
        settings.forEach(setting -> indexes.or(setting.target().indexes()));
        return indexes;
    }

    /** The inputs that these settings keep from being drawn. */
    public BitSet held() {
        BitSet held = new BitSet();
        settings.forEach(setting -> held.or(setting.target().held()));
        return held;
    }

    public List<NamedInputs> targets() {
        return settings.stream().map(Setting::target).toList();
    }
}
