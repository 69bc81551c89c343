package org.spillover.support.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.spillover.support.problems.Refusal;

/** Who made the request that this thread is serving. A check that fails is answered with 403. */
@Singleton
public final class Caller {
    private final RoutingContext currentRequest;

    Caller(RoutingContext currentRequest) {
        this.currentRequest = currentRequest;
    }

    public Person person() {
        return Person.behind(currentRequest);
    }

    public String name() {
        return person().name();
    }

    public Role role() {
        return person().role();
    }

    public void require(Role needed) {
        person().require(needed);
    }

    /** @param owner null for a study that was stored before studies had owners */
    public void requireOwnerOrAdmin(@Nullable String owner) {
        require(Role.ANALYST);
        if (role() != Role.ADMIN && !name().equals(owner)) {
            throw Refusal.forbidden(
                    owner == null
                            ? "This study has no owner, so only an admin may change it."
                            : "This study belongs to " + owner + ". Only its owner or an admin may change it.");
        }
    }
}
