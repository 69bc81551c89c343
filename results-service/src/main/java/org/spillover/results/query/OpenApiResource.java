package org.spillover.results.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.spillover.support.studies.ScenarioClient;

/** One document for the whole origin. Each service generates its own part, and neither is built with the other. */
@Path("/api/v1/openapi")
public class OpenApiResource {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final OpenApiDocumentService own;
    private final ScenarioClient scenarioService;

    OpenApiResource(OpenApiDocumentService own, ScenarioClient scenarioService) {
        this.own = own;
        this.scenarioService = scenarioService;
    }

    @GET
    @Produces(MediaType.WILDCARD)
    @Operation(hidden = true)
    public RestResponse<String> document(
            @RestQuery @DefaultValue("") String format, @RestHeader @DefaultValue("") String accept)
            throws IOException {
        ObjectNode whole =
                (ObjectNode) JSON.readTree(own.getDocument(OpenApiFilter.DEFAULT_DOCUMENT_NAME, Format.JSON));
        JsonNode theirs = JSON.readTree(scenarioService.openApi());
        whole.withObjectProperty("paths").setAll((ObjectNode) theirs.required("paths"));
        theirs.path("components")
                .forEachEntry((kind, named) -> whole.withObjectProperty("components")
                        .withObjectProperty(kind)
                        .setAll((ObjectNode) named));
        ArrayNode tags = whole.withArrayProperty("tags");
        theirs.path("tags").forEach(tags::add);

        boolean json = format.isEmpty() ? accept.contains(MediaType.APPLICATION_JSON) : format.equalsIgnoreCase("json");
        return json
                ? ResponseBuilder.ok(whole.toPrettyString(), MediaType.APPLICATION_JSON)
                        .build()
                : ResponseBuilder.ok(new YAMLMapper().writeValueAsString(whole), "application/yaml;charset=UTF-8")
                        .build();
    }
}
