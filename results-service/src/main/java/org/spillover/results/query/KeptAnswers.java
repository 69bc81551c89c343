package org.spillover.results.query;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.spillover.core.table.Export;

/** Answers that took many runs to work out, and that can no longer change. */
@Singleton
final class KeptAnswers {
    private static final int MOST_BYTES = 32 << 20;
    private static final int MOST_BYTES_EACH = 4 << 20;

    private final Cache<Question, byte[]> answers = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .<Question, byte[]>weigher(
                    (question, answer) -> answer.length + question.toString().length())
            .build();

    Optional<byte[]> find(Question question) {
        return Optional.ofNullable(answers.getIfPresent(question));
    }

    /** An answer that proves large is only written. */
    void writeAndKeep(Question question, Export export, OutputStream out) throws IOException {
        Copying copying = new Copying(out);
        export.writeTo(copying);
        if (copying.written <= MOST_BYTES_EACH) {
            answers.put(question, copying.copy.toByteArray());
        }
    }

    private static final class Copying extends FilterOutputStream {
        private final ByteArrayOutputStream copy = new ByteArrayOutputStream();
        private long written;

        Copying(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            written += length;
            if (written <= MOST_BYTES_EACH) {
                copy.write(bytes, offset, length);
            }
        }
    }
}
