package org.spillover.scenario.window;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.spillover.scenario.progress.StudyStatus;

/**
 * What came of serving one study.
 *
 * @param done the runs that were newly counted, as are {@code failed}
 * @param finished if this turn ended the study
 * @param othersWait whether another study may want the room that this one has made
 * @param requestTime how long one of the study's requests keeps a worker busy; zero if the next outcome is urgent
 */
public record Turn(
        List<Posting> postings,
        long done,
        long failed,
        Optional<StudyStatus> finished,
        boolean othersWait,
        Duration requestTime) {
    static final Turn NOTHING = new Turn(List.of(), 0, 0, Optional.empty(), false, Duration.ZERO);
}
