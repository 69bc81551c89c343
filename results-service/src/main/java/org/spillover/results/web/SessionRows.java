package org.spillover.results.web;

import jakarta.inject.Singleton;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Optional;
import org.spillover.results.database.Database;
import org.spillover.support.access.Secrets;

/** The table of browsers' sessions, by the hash of each cookie's secret. Every statement commits by itself. */
@Singleton
final class SessionRows {
    private final Database database;

    SessionRows(Database database) {
        this.database = database;
    }

    void store(String secret, String tokens, Instant expiry) {
        run("""
                with ended as (delete from results.browser_session where expires_at < now() - interval '1 day')
                insert into results.browser_session (id_hash, tokens, expires_at) values (?, ?, ?)
                on conflict (id_hash) do update
                set tokens = excluded.tokens, expires_at = excluded.expires_at, refreshing_until = null
                returning id_hash""", Secrets.hash(secret), tokens, Timestamp.from(expiry));
    }

    Optional<String> tokensOf(String secret) {
        return run(
                "select tokens from results.browser_session where id_hash = ? and expires_at > now()",
                Secrets.hash(secret));
    }

    /** False if another request is refreshing these tokens, or has. The turn of a replica that dies runs out. */
    boolean takeTurn(String secret, String tokens) {
        return run("""
                update results.browser_session set refreshing_until = now() + interval '15 seconds'
                where id_hash = ? and tokens = ? and (refreshing_until is null or refreshing_until < now())
                returning id_hash""", Secrets.hash(secret), tokens).isPresent();
    }

    boolean giveUpTurn(String secret) {
        return run(
                        "update results.browser_session set refreshing_until = null where id_hash = ? returning id_hash",
                        Secrets.hash(secret))
                .isPresent();
    }

    /** Gives the first value of the first row. */
    private Optional<String> run(String statement, Object... values) {
        return database.call(sql -> sql.first(statement, row -> row.getString(1), values));
    }
}
