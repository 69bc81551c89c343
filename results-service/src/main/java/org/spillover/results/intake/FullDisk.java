package org.spillover.results.intake;

import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.spillover.events.RunsDelayed;
import org.spillover.results.ResultsSettings;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;

/** Tells a study's status that its runs wait for room on the database's disk. */
@Singleton
final class FullDisk {
    /** Enough for Kafka and PostgreSQL to go on working, so that people can still be told. */
    private static final long RESERVE_BYTES = 64_000_000;

    private final Optional<File> disk;
    private final Publisher publisher;

    FullDisk(ResultsSettings settings, Publisher publisher) {
        this.disk = settings.disk().map(Path::toFile);
        this.publisher = publisher;
    }

    /** Makes one attempt to write, which fails as an outage if the disk is full. */
    @SuppressWarnings("FutureReturnValueIgnored") // The next attempt says it again.
    <T> T reportedTo(UUID study, Supplier<T> write) {
        try {
            if (disk.filter(folder -> folder.exists() && folder.getUsableSpace() < RESERVE_BYTES)
                    .isPresent()) {
                throw new UncheckedIOException(new IOException("No space left on device"));
            }
            return write.get();
        } catch (RuntimeException e) {
            if (Outages.isFullDisk(e)) {
                publisher.send(new RunsDelayed(
                        study, "The database's disk is full. Free some space, and the study carries on by itself."));
            }
            throw e;
        }
    }
}
