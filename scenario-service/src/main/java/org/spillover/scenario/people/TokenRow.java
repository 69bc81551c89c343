package org.spillover.scenario.people;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.spillover.support.access.Person;
import org.spillover.support.access.Role;

@Entity
@Table(name = "token")
@SuppressWarnings("NullAway.Init") // Set by Hibernate.
class TokenRow {
    @Id
    private UUID id;

    @SuppressWarnings("UnusedVariable") // Only queries read it.
    private String hash;

    private String name;

    @Enumerated(EnumType.STRING)
    private Role role;

    private Instant createdAt;
    private String createdBy;

    TokenRow() {}

    TokenRow(String hash, Person holder, String createdBy) {
        this.id = UUID.randomUUID();
        this.hash = hash;
        this.name = holder.name();
        this.role = holder.role();
        this.createdAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
        this.createdBy = createdBy;
    }

    Person holder() {
        return new Person(name, role);
    }

    NamedTokens.Listing listing() {
        return new NamedTokens.Listing(id, name, role, createdAt, createdBy);
    }
}
