package org.spillover.scenario.progress;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;

public enum StudyState {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public static final List<StudyState> ACTIVE = List.of(QUEUED, RUNNING);

    public static StudyState parse(String word) {
        List<String> words = Arrays.stream(values()).map(StudyState::toString).toList();
        if (!words.contains(word)) {
            throw Place.of("state").error(Suggestion.unknown("state", word, words));
        }
        return values()[words.indexOf(word)];
    }

    public boolean finished() {
        return !ACTIVE.contains(this);
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
