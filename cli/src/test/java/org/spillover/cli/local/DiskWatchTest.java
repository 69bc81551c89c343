package org.spillover.cli.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DiskWatchTest {

    @Test
    void aFullDiskIsNamedOnceAndSoIsItsRecovery() {
        PrimitiveIterator.OfLong megabytes =
                LongStream.of(900, 60, 10, 70, 50, 500, 400).iterator();
        List<String> notices = new ArrayList<>();
        DiskWatch disk = new DiskWatch(Path.of("studies"), () -> megabytes.nextLong() * 1_000_000, notices::add);

        while (megabytes.hasNext()) {
            disk.look();
        }

        assertThat(notices)
                .satisfiesExactly(
                        full -> assertThat(full).startsWith("The disk that holds studies is full: 60 MB are left."),
                        room -> assertThat(room).contains("room again"));
    }
}
