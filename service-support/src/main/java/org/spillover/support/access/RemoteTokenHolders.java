package org.spillover.support.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.spillover.support.studies.ScenarioClient;

/** Asks the scenario service, which keeps the tokens. */
@Singleton
@DefaultBean
final class RemoteTokenHolders implements TokenHolders {
    /** With the 3 s that an answer may take, a revoked token is refused within 10 s. */
    private static final Duration BELIEVED_FOR = Duration.ofSeconds(5);

    private final ScenarioClient scenarioService;
    private final Cache<String, Optional<Person>> answers = Caffeine.newBuilder()
            .expireAfterWrite(BELIEVED_FOR)
            .maximumSize(1_000)
            .build();

    RemoteTokenHolders(ScenarioClient scenarioService) {
        this.scenarioService = scenarioService;
    }

    @Override
    public Optional<Person> holderOf(String token) {
        return answers.get(
                token,
                unknown -> scenarioService
                        .holderOf(token)
                        .flatMap(holder -> Role.named(holder.role()).map(role -> new Person(holder.name(), role))));
    }
}
