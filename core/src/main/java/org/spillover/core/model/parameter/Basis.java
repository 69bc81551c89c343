package org.spillover.core.model.parameter;

import java.util.Locale;

/** Where an input's value comes from. */
public enum Basis {
    /** As the source prints it. */
    PRINTED,
    /** Printed, but changed to mend an error in the source. */
    CORRECTED,
    /** Not in the source, and chosen by the modeller. */
    ASSUMED,
    /** Fitted to a result, which therefore validates nothing. */
    CALIBRATED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
