package org.spillover.support.problems;

/** Another service refused a call, and will refuse it again. Unlike an outage, it is not waited out. */
public final class PermanentFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** @param reason for whoever reads the study's status or the answer */
    public PermanentFault(String reason) {
        super(reason);
    }
}
