package org.spillover.support.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.MultiMap;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;
import org.spillover.support.problems.Refusal;

/**
 * The header in which the results service tells the scenario service for whom it calls. It counts only beside {@code
 * SPILLOVER_TOKEN}, or where no login is needed, so it gives nobody a right that they lack. The results service drops
 * it from what it receives.
 */
public final class OnBehalf {
    public static final String HEADER = "Spillover-On-Behalf-Of";

    private OnBehalf() {}

    public static String of(Person person) {
        return person.role().word() + " " + URLEncoder.encode(person.name(), UTF_8);
    }

    static Optional<Person> in(MultiMap headers) {
        return Optional.ofNullable(headers.get(HEADER)).map(OnBehalf::parse);
    }

    private static Person parse(String header) {
        String[] words = header.split(" ", 2);
        try {
            return new Person(
                    URLDecoder.decode(words[1], UTF_8), Role.named(words[0]).orElseThrow());
        } catch (RuntimeException malformed) {
            throw new Refusal(400, HEADER + " must hold a role and a name.");
        }
    }
}
