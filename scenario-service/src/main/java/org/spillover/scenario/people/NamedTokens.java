package org.spillover.scenario.people;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.spillover.support.access.Caller;
import org.spillover.support.access.Person;
import org.spillover.support.access.Role;
import org.spillover.support.access.Secrets;
import org.spillover.support.access.TokenHolders;
import org.spillover.support.problems.Refusal;

/** The tokens that admins have made. Only their hashes are stored. */
@ApplicationScoped
@Transactional
public class NamedTokens implements TokenHolders {

    @Schema(name = "Token")
    public record Listing(UUID id, String name, Role role, Instant createdAt, String createdBy) {}

    @Schema(name = "NewToken")
    public record Created(@JsonUnwrapped Listing listing, String token) {}

    @ApplicationScoped
    static class Rows implements PanacheRepositoryBase<TokenRow, UUID> {}

    private final Rows rows;
    private final Caller caller;
    private final AuditTrail audit;

    NamedTokens(Rows rows, Caller caller, AuditTrail audit) {
        this.rows = rows;
        this.caller = caller;
        this.audit = audit;
    }

    @Override
    public Optional<Person> holderOf(String token) {
        return rows.find("hash", Secrets.hash(token)).firstResultOptional().map(TokenRow::holder);
    }

    Created create(Person holder) {
        String token = PREFIX + Secrets.random();
        TokenRow row = new TokenRow(Secrets.hash(token), holder, caller.name());
        rows.persist(row);
        audit.record(Action.CREATE_TOKEN, describe(holder));
        return new Created(row.listing(), token);
    }

    List<Listing> list() {
        return rows.listAll(Sort.descending("createdAt")).stream()
                .map(TokenRow::listing)
                .toList();
    }

    void revoke(UUID id) {
        TokenRow row = rows.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE).orElseThrow(() -> noToken(id));
        rows.delete(row);
        audit.record(Action.REVOKE_TOKEN, describe(row.holder()));
    }

    static Refusal noToken(Object id) {
        // What was sent may be the token itself, which no answer should repeat.
        return Refusal.absent((id instanceof UUID ? "There is no token " + id + "." : "That is not a token's id.")
                + " `spillover tokens` lists the ids.");
    }

    private static String describe(Person holder) {
        return holder.name() + " (" + holder.role().word() + ")";
    }
}
