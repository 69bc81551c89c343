package org.spillover.scenario.people;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "audit")
@SuppressWarnings("NullAway.Init") // Set by Hibernate.
class AuditRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    private Instant at;
    private String who;
    private String action;
    private @Nullable UUID study;
    private @Nullable String subject;

    AuditRow() {}

    AuditRow(String who, Action action, @Nullable UUID study, @Nullable String subject) {
        this.at = Instant.now();
        this.who = who;
        this.action = action.word();
        this.study = study;
        this.subject = subject;
    }

    AuditTrail.Entry entry() {
        return new AuditTrail.Entry(id, at, who, action, study, subject);
    }
}
