package org.spillover.support.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.Optional;
import org.spillover.support.problems.Refusal;

/** Somebody, or some program, that the guard has recognised. Studies belong to the name. */
public record Person(String name, Role role) {
    /** Anybody on the machine, where no login is needed. No token's name can begin with a bracket. */
    static final Person LOCAL = new Person("(local)", Role.ADMIN);

    static final Person SERVER_TOKEN = new Person("(server token)", Role.ADMIN);

    private static final String KEY = Person.class.getName();

    /** Who made this request, which must be one that needs a login. */
    public static Person behind(RoutingContext request) {
        return Objects.requireNonNull(request.get(KEY), "The guard has admitted nobody to this request");
    }

    static Optional<Person> in(SecurityIdentity identity) {
        return Optional.ofNullable(identity.getAttribute(KEY));
    }

    SecurityIdentity identity() {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name))
                .addRole(role.word())
                .addAttribute(KEY, this)
                .build();
    }

    void admitTo(RoutingContext request) {
        request.put(KEY, this);
    }

    void require(Role needed) {
        if (!role.includes(needed)) {
            throw Refusal.forbidden(
                    "This needs the role " + needed.word() + ", and " + name + " has the role " + role.word() + ".");
        }
    }
}
