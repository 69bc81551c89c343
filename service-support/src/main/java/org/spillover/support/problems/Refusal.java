package org.spillover.support.problems;

/** A request that is not met. It gets this HTTP status, and the message, which is for the user, as its reason. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    public static Refusal forbidden(String reason) {
        return new Refusal(403, reason);
    }

    public static Refusal absent(String reason) {
        return new Refusal(404, reason);
    }

    public static Refusal noStudy(Object id) {
        return absent("There is no study " + id + ".");
    }

    public static Refusal conflict(String reason) {
        return new Refusal(409, reason);
    }

    public static Refusal tooMany(String reason) {
        return new Refusal(429, reason);
    }

    /** The same request can succeed shortly, and the answer says so with {@code Retry-After}. */
    public static Refusal busy(String reason) {
        return new Refusal(503, reason);
    }

    public final int status() {
        return status;
    }
}
