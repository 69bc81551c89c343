package org.spillover.scenario;

/** The shared refusal, by kind. */
public final class Refusal extends org.spillover.support.problems.Refusal {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        ABSENT,
        CONFLICT,
        FULL
    }

    public Refusal(Kind kind, String message) {
        super(kind == Kind.ABSENT ? 404 : kind == Kind.CONFLICT ? 409 : 429, message);
    }
}
