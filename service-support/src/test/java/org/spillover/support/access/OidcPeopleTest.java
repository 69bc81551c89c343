package org.spillover.support.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.json.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OidcPeopleTest {
    private static final String CLAIM = "SPILLOVER_OIDC_ROLES_CLAIM=";

    @Test
    void everybodyIsAnAdminUntilAClaimIsNamed() {
        assertThat(person("{'sub': '7', 'preferred_username': 'ana', 'roles': ['viewer']}"))
                .isEqualTo(new Person("ana", Role.ADMIN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            roles                     | {'roles': ['viewer', 'analyst', 'payroll']}   | ANALYST
            role                      | {'role': 'admin'}                             | ADMIN
            realm_access.roles        | {'realm_access': {'roles': ['viewer']}}       | VIEWER
            access/my.app/roles       | {'access': {'my.app': {'roles': ['viewer']}}} | VIEWER
            https://example.org/roles | {'https://example.org/roles': ['analyst']}    | ANALYST
            """)
    void theHighestRoleInTheNamedClaimCounts(String claim, String token, Role role) {
        assertThat(person(token, CLAIM + claim).role()).isEqualTo(role);
    }

    @Test
    void theOperatorsOwnGroupsReplaceTheRolesNames() {
        String[] settings = {CLAIM + "groups", "SPILLOVER_OIDC_ROLES_ADMIN=it,/hta/leads"};

        assertThat(person("{'groups': ['/hta/leads']}", settings).role()).isEqualTo(Role.ADMIN);
        assertThatThrownBy(() -> person("{'sub': 'ben', 'groups': ['admin']}", settings))
                .hasMessageContainingAll("ben has no role", "'groups'");
    }

    @Test
    void anEmptyVariableIsAnUnsetOne() {
        assertThat(person("{'roles': ['analyst']}", CLAIM + "roles", "SPILLOVER_OIDC_ROLES_ANALYST=")
                        .role())
                .isEqualTo(Role.ANALYST);
    }

    @Test
    void aChosenNameClaimFallsBackOnlyToTheSubject() {
        String byEmail = "SPILLOVER_OIDC_NAME_CLAIM=email";

        assertThat(person("{'sub': '7', 'email': 'a@example.org'}", byEmail).name())
                .isEqualTo("a@example.org");
        assertThat(person("{'sub': '7', 'preferred_username': 'a@example.org'}", byEmail)
                        .name())
                .isEqualTo("7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'typ': 'ID'}                    | true
            {'token_use': 'id'}              | true
            {'at_hash': 'x'}                 | true
            {'nonce': 'x'}                   | true
            {'typ': 'Bearer', 'nonce': 'x'}  | false
            {'scope': 'openid'}              | false
            """)
    void anIdTokenIsToldFromAnAccessToken(String token, boolean isIdToken) {
        assertThat(OidcPeople.isIdToken(json(token))).isEqualTo(isIdToken);
    }

    private static Person person(String token, String... variables) {
        return new OidcPeople(Settings.of(variables).oidc()).personIn(List.of(json(token)));
    }

    private static JsonObject json(String singleQuoted) {
        return new JsonObject(singleQuoted.replace('\'', '"'));
    }
}
