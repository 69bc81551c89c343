package org.spillover.support.studies;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;

/** The scenario service's routes that the other services call. Quarkus writes the client. */
@Path("/")
public interface ScenarioRoutes {

    @GET
    @Path("api/v1/studies/{id}")
    Uni<ScenarioClient.Status> status(@PathParam("id") UUID study);

    @GET
    @Path("api/v1/studies/{id}/bundle")
    Uni<StoredFiles> studyFiles(@PathParam("id") UUID study);

    @GET
    @Path("api/v1/models/{digest}/bundle")
    Uni<StoredFiles> modelFiles(@PathParam("digest") String digest);

    @GET
    @Path("api/v1/studies/{id}/searches/{search}/round")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    Uni<byte[]> latestRound(@PathParam("id") UUID study, @PathParam("search") long search);

    @GET
    @Path("api/v1/me")
    Uni<ScenarioClient.Holder> me(@HeaderParam("Authorization") String authorization);

    @GET
    @Path("q/openapi")
    Uni<String> openApi(@QueryParam("format") String format);
}
