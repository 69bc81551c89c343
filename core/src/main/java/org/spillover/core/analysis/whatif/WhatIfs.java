package org.spillover.core.analysis.whatif;

import java.util.List;
import org.spillover.core.study.ExtraRuns;

/** @param all the base case first */
record WhatIfs(List<WhatIf> all, List<Integer> scenarios) implements ExtraRuns {
    @Override
    public String purpose() {
        return "what-if";
    }

    @Override
    public int variants() {
        return 1 + all.stream().mapToInt(WhatIf::variant).max().orElseThrow();
    }

    @Override
    public String describe(int variant) {
        return "what-if '" + of(variant).name() + "'";
    }

    @Override
    public void applyTo(int variant, int scenario, double[] values) {
        of(variant).set().applyTo(values);
    }

    private WhatIf of(int variant) {
        return all.stream()
                .filter(each -> each.variant() == variant)
                .findFirst()
                .orElseThrow();
    }
}
