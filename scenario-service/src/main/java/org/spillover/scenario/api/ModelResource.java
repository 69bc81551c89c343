package org.spillover.scenario.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.MULTIPART_FORM_DATA;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.study.read.ModelCheck;
import org.spillover.scenario.archive.ModelListing;
import org.spillover.scenario.archive.ModelVersion;
import org.spillover.scenario.archive.Models;
import org.spillover.scenario.archive.NamedModel;
import org.spillover.scenario.description.ModelDescription;
import org.spillover.scenario.people.Action;
import org.spillover.scenario.people.AuditTrail;
import org.spillover.support.access.Caller;
import org.spillover.support.problems.ProblemDetails.Located;
import org.spillover.support.studies.StoredFiles;

@Path(ModelResource.PATH)
@Produces(APPLICATION_JSON)
@Tag(name = "Models")
public class ModelResource {
    static final String PATH = "/api/v1/models";
    static final String TEXT = "text/plain;charset=UTF-8";

    private final Models models;
    private final Caller caller;
    private final AuditTrail audit;

    public record Uploaded(@JsonUnwrapped ModelListing model, List<Located> warnings) {}

    ModelResource(Models models, Caller caller, AuditTrail audit) {
        this.models = models;
        this.caller = caller;
        this.audit = audit;
    }

    @GET
    @Operation(summary = "List the bundled models, and the uploaded ones that have a name")
    public List<ModelListing> list() {
        return models.list();
    }

    @POST
    @Consumes(WILDCARD)
    @Operation(summary = "Store a model, sent as its file or as a form with its tables")
    @APIResponse(responseCode = "201", description = "The model is stored")
    public RestResponse<Uploaded> upload(byte[] file, @RestQuery Optional<String> name) {
        return store(Upload.MODEL.of(file), name);
    }

    @POST
    @Consumes(MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public RestResponse<Uploaded> uploadWithTables(MultipartFormDataInput form, @RestQuery Optional<String> name) {
        return store(Upload.MODEL.of(form), name);
    }

    @POST
    @Path("check")
    @Consumes(WILDCARD)
    @Operation(summary = "Check and describe a model without storing it")
    public ModelDescription check(byte[] file) {
        return describe(Upload.MODEL.of(file));
    }

    @POST
    @Path("check")
    @Consumes(MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public ModelDescription checkWithTables(MultipartFormDataInput form) {
        return describe(Upload.MODEL.of(form));
    }

    @GET
    @Path("{model}")
    @Operation(summary = "Describe a model, by its name or digest")
    public ModelDescription description(String model) {
        return ModelDescription.of(models.identify(model), models.catalog());
    }

    @GET
    @Path("{model}/versions")
    @Operation(summary = "The models that were saved under a name, newest first")
    public List<ModelVersion> versions(String model) {
        return models.versions(model);
    }

    @GET
    @Path("{model}/file")
    @Produces(TEXT)
    @Operation(summary = "The model file")
    public String file(String model) {
        StoredFiles files = bundle(model);
        return files.bundle().mainText();
    }

    @GET
    @Path("{model}/bundle")
    @Operation(summary = "The model file and its tables in base 64")
    public StoredFiles bundle(String model) {
        return StoredFiles.of(null, models.require(model).model().files());
    }

    private RestResponse<Uploaded> store(Bundle files, Optional<String> name) {
        NamedModel stored = models.upload(read(files), name, caller.name());
        audit.record(Action.UPLOAD, stored.name());
        return ResponseBuilder.create(
                        RestResponse.Status.CREATED,
                        new Uploaded(
                                stored.listing(), Located.all(stored.model().warnings())))
                .header("Location", PATH + "/" + stored.name())
                .build();
    }

    private ModelDescription describe(Bundle files) {
        Model model = read(files);
        return ModelDescription.of(new NamedModel(model.digest(), model, false), models.catalog());
    }

    private Model read(Bundle files) {
        return Upload.inTurn(() -> ModelCheck.read(models.catalog().behind(files)));
    }
}
