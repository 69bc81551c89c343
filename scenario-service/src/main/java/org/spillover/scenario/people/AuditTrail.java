package org.spillover.scenario.people;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.spillover.support.access.Caller;

/** Who changed what, and when. Recorded within a change's transaction, an entry is stored exactly if the change is. */
@ApplicationScoped
@Transactional
public class AuditTrail {

    /** @param subject the model or the token's name, where the action is not on a study */
    @Schema(name = "AuditEntry")
    public record Entry(
            long id,
            Instant at,
            String who,
            String action,
            @Nullable UUID study,
            @Nullable String subject) {}

    @ApplicationScoped
    static class Rows implements PanacheRepository<AuditRow> {}

    private final Caller caller;
    private final Rows rows;

    AuditTrail(Caller caller, Rows rows) {
        this.caller = caller;
        this.rows = rows;
    }

    public void record(Action action, UUID study) {
        rows.persist(new AuditRow(caller.name(), action, study, null));
    }

    public void record(Action action, String subject) {
        rows.persist(new AuditRow(caller.name(), action, null, subject));
    }

    List<Entry> newestBefore(long id, int most) {
        return rows.find("id < ?1 order by id desc", id).range(0, most - 1).list().stream()
                .map(AuditRow::entry)
                .toList();
    }

    long size() {
        return rows.count();
    }
}
