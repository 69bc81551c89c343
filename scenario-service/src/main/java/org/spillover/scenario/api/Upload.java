package org.spillover.scenario.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Place;
import org.spillover.core.input.files.Bundle;
import org.spillover.scenario.Database;
import org.spillover.support.problems.Refusal;

/** A request's body as a {@link Bundle}: one file alone, or a form with a file and the tables that it names. */
enum Upload {
    STUDY("study"),
    MODEL("model");

    /** Reading the largest model that is allowed takes most of a heap, so files are read one at a time. */
    private static final Semaphore READERS = new Semaphore(1, true);

    /** Ordinary files are read in a moment, so a burst of them is served; behind large ones, a caller is told to wait. */
    private static final int LONGEST_WAIT_SECONDS = 10;

    private final String part;

    Upload(String part) {
        this.part = part;
    }

    static <T> T inTurn(Supplier<T> reading) {
        try {
            if (!READERS.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.busy("The service is stopping. Try again shortly.");
        }
        try {
            return reading.get();
        } finally {
            READERS.release();
        }
    }

    static Refusal busy() {
        return Refusal.busy("The server is busy reading other uploads. Try again shortly.");
    }

    Bundle of(byte @Nullable [] body) {
        return Bundle.of(part + ".yaml", body == null ? new byte[0] : body, Map.of());
    }

    Bundle of(MultipartFormDataInput form) {
        Map<String, FormValue> parts = new HashMap<>();
        form.getValues().forEach((name, values) -> parts.put(Database.text(name), only(name, values)));
        FormValue main = parts.remove(part);
        if (main == null) {
            throw Place.of("request").error("The form needs a part named '" + part + "' that holds the YAML file.");
        }
        Map<String, byte[]> tables = new HashMap<>();
        parts.forEach((name, value) -> tables.put(name, content(name, value)));
        String name = main.getFileName();
        return Bundle.of(
                name == null || name.isBlank() ? part + ".yaml" : Database.text(name), content(part, main), tables);
    }

    private static FormValue only(String name, Collection<FormValue> values) {
        if (values.size() != 1) {
            throw Place.of("request").error("The form has " + values.size() + " parts named '" + name + "'.");
        }
        return values.iterator().next();
    }

    private static byte[] content(String name, FormValue value) {
        if (!value.isFileItem()) {
            // A plain field arrives decoded, with this character in place of each byte that made no sense.
            if (value.getValue().indexOf('\uFFFD') >= 0) {
                throw Place.of("request")
                        .error("The part '" + name + "' is not UTF-8 text. Send it as a file, with a file name.");
            }
            return value.getValue().getBytes(StandardCharsets.UTF_8);
        }
        try (InputStream content = value.getFileItem().getInputStream()) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
