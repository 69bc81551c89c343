package org.spillover.scenario.window;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.spillover.events.StudyDeleted;

/** A deleted study, remembered until the results service confirms that its results are gone too. */
@Entity
public class Deletion {
    @Id
    private UUID studyId;

    @SuppressWarnings("UnusedVariable") // Read in a query.
    private Instant dueAt;

    @SuppressWarnings("NullAway.Init")
    protected Deletion() {}

    public Deletion(UUID study, Instant now) {
        studyId = study;
        dueAt = now;
    }

    StudyDeleted announce(Instant again) {
        dueAt = again;
        return new StudyDeleted(studyId);
    }
}
