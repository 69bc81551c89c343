package org.spillover.scenario;

/** A request that is well formed but cannot be met. Its message is for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        ABSENT,
        CONFLICT,
        FULL
    }

    private final Kind kind;

    public Refusal(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public static Refusal noStudy(Object id) {
        return new Refusal(Kind.ABSENT, "There is no study " + id + ".");
    }

    public Kind kind() {
        return kind;
    }
}
