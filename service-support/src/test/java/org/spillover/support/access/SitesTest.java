package org.spillover.support.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.support.problems.Refusal;

class SitesTest {
    private static final String TOKEN = "a-token-for-this-test";

    @ParameterizedTest
    @CsvSource({
        "localhost:8080,,200",
        "127.0.0.1:8080,http://127.0.0.1:8080,200",
        "[::1]:8080,,200",
        "example.org,,403",
        "localhost.example.org:8080,,403",
        "127.0.0.1.example.org,,403",
        "'',,403",
        "localhost:8080,http://example.org,403",
        "localhost:8080,http://localhost:3000,403",
        "localhost:8080,null,403"
    })
    void loopbackNeedsNoLoginButRefusesOtherSites(String host, String origin, int status) {
        assertThat(status(sites("127.0.0.1"), host, origin)).isEqualTo(status);
    }

    @Test
    void withATokenAnyHostIsServedToItsOwnPages() {
        Sites sites = sites("0.0.0.0", "SPILLOVER_TOKEN=" + TOKEN);

        assertThat(status(sites, "example.org", "https://example.org")).isEqualTo(200);
        assertThat(status(sites, "example.org", "https://example.com")).isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "localhost.example.org"})
    void anyOtherAddressRefusesToStartWithoutAuthentication(String address) {
        assertThatThrownBy(() -> sites(address)).hasMessageContaining("SPILLOVER_TOKEN");
    }

    @Test
    void refusesToStartWithAWeakTokenOrHalfOfOidc() {
        assertThatThrownBy(() -> sites("0.0.0.0", "SPILLOVER_TOKEN=secret")).hasMessageContaining("16");
        assertThatThrownBy(() -> sites("0.0.0.0", "SPILLOVER_OIDC_ISSUER=http://localhost"))
                .hasMessageContaining("SPILLOVER_OIDC_AUDIENCE");
    }

    @Test
    void aTokenThatExpandsToNothingDoesNotLeaveTheServiceOpen() {
        assertThatThrownBy(() -> new Sites("127.0.0.1", Settings.of(), Map.of("SPILLOVER_TOKEN", TOKEN + "${b}")))
                .hasMessageContaining("another setting");
    }

    private static Sites sites(String address, String... variables) {
        return new Sites(address, Settings.of(variables), Map.of());
    }

    private static int status(Sites sites, String host, String origin) {
        try {
            sites.check(host, origin);
            return 200;
        } catch (Refusal refusal) {
            return refusal.status();
        }
    }
}
