package org.spillover.scenario.people;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.files.Yaml;
import org.spillover.support.access.Caller;
import org.spillover.support.access.Person;
import org.spillover.support.access.Role;

@Path(PeopleResource.PATH)
@Produces(APPLICATION_JSON)
@Tag(name = "People")
public class PeopleResource {
    static final String PATH = "/api/v1";

    private static final int LONGEST_PAGE = 500;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][^\\p{C}\\p{Zl}\\p{Zp}]{0,99}");

    private final Caller caller;
    private final NamedTokens tokens;
    private final AuditTrail audit;

    PeopleResource(Caller caller, NamedTokens tokens, AuditTrail audit) {
        this.caller = caller;
        this.tokens = tokens;
        this.audit = audit;
    }

    @GET
    @Path("me")
    @Operation(summary = "The caller's name and role")
    public Person me() {
        return caller.person();
    }

    @POST
    @Path("tokens")
    @Consumes(WILDCARD)
    @Operation(summary = "Make a named token, which only this answer shows")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Person.class)))
    @APIResponse(responseCode = "201", description = "The token works at once")
    public RestResponse<NamedTokens.Created> createToken(byte @Nullable [] body) {
        caller.require(Role.ADMIN);
        return ResponseBuilder.create(RestResponse.Status.CREATED, tokens.create(holderIn(body)))
                .header("Cache-Control", "no-store")
                .build();
    }

    @GET
    @Path("tokens")
    @Operation(summary = "List the named tokens, newest first")
    public List<NamedTokens.Listing> listTokens() {
        caller.require(Role.ADMIN);
        return tokens.list();
    }

    @DELETE
    @Path("tokens/{id}")
    @Operation(summary = "Revoke a named token")
    public void revokeToken(String id) {
        caller.require(Role.ADMIN);
        tokens.revoke(tokenId(id));
    }

    @GET
    @Path("audit")
    @Operation(summary = "Who changed what, newest first; `after` is the last id of the page before")
    public RestResponse<List<AuditTrail.Entry>> audit(
            @RestQuery @DefaultValue("50") String limit, @RestQuery Optional<String> after) {
        caller.require(Role.ADMIN);
        int size = (int) new Node.Scalar(limit, Place.of("limit")).wholeNumber(1, LONGEST_PAGE);
        long before = after.map(id -> new Node.Scalar(id, Place.of("after")).wholeNumber(1, Long.MAX_VALUE))
                .orElse(Long.MAX_VALUE);
        List<AuditTrail.Entry> found = audit.newestBefore(before, size + 1);
        ResponseBuilder<List<AuditTrail.Entry>> page =
                ResponseBuilder.ok(found.stream().limit(size).toList()).header("X-Total-Count", audit.size());
        if (found.size() > size) {
            page.header(
                    "Link",
                    "<%s/audit?limit=%d&after=%d>; rel=\"next\""
                            .formatted(PATH, size, found.get(size - 1).id()));
        }
        return page.build();
    }

    private static Person holderIn(byte @Nullable [] body) {
        Problems problems = new Problems();
        Node.Mapping request = Yaml.parse("request", body == null ? new byte[0] : body)
                .mapping()
                .allowOnly(problems, "name", "role");
        problems.throwIfAny();
        Node name = request.require("name");
        if (!NAME.matcher(name.text().strip()).matches()) {
            throw name.error("A name is one line of up to 100 characters, and begins with a letter or a digit.");
        }
        Node role = request.require("role");
        return new Person(
                name.text().strip(),
                Role.named(role.text())
                        .orElseThrow(() -> role.error(Suggestion.unknown("role", role.text(), Role.words()))));
    }

    private static UUID tokenId(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw NamedTokens.noToken(text);
        }
    }
}
