package org.spillover.cli.remote;

import java.net.http.HttpResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A server's routes for tokens and the audit trail. */
public final class People {
    private final Connection connection;

    People(Connection connection) {
        this.connection = connection;
    }

    public record Person(String name, String role) {}

    public record Token(String id, String name, String role, String createdAt, String createdBy) {}

    public record NewToken(String id, String token) {}

    public record AuditEntry(
            String id,
            String at,
            String who,
            String action,
            @Nullable String study,
            @Nullable String subject) {}

    public Person me() {
        return connection.read(connection.request("me"), Person.class);
    }

    public NewToken grant(Person holder) {
        return connection.read(connection.posting("tokens", holder), NewToken.class);
    }

    public List<Token> tokens() {
        return List.of(connection.read(connection.request("tokens"), Token[].class));
    }

    public void revoke(String id) {
        connection.exchange(
                connection.request("tokens/" + Connection.encoded(id)).DELETE(), HttpResponse::statusCode);
    }

    /** Newest first. */
    public List<AuditEntry> audit(int limit) {
        return connection.readPages("audit", "", limit, AuditEntry[].class, AuditEntry::id);
    }
}
