package org.spillover.results.runs;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import org.spillover.core.search.Round;

@Entity
class LastRound {
    @Embeddable
    record Key(int study, long search) {}

    @EmbeddedId
    @SuppressWarnings("UnusedVariable")
    private Key id;

    private byte[] round;

    @SuppressWarnings("NullAway.Init")
    protected LastRound() {}

    Round round() {
        return Round.fromBytes(round);
    }
}
