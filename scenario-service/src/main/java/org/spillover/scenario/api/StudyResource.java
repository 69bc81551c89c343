package org.spillover.scenario.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.MULTIPART_FORM_DATA;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.manifest.Manifest;
import org.spillover.scenario.archive.Archive;
import org.spillover.scenario.archive.CheckedStudy;
import org.spillover.scenario.archive.Models;
import org.spillover.scenario.description.StudyDescription;
import org.spillover.scenario.dispatch.Dispatcher;
import org.spillover.scenario.progress.StudyState;
import org.spillover.scenario.progress.StudyStatus;
import org.spillover.scenario.progress.Submission;
import org.spillover.scenario.queue.StudyFilter;
import org.spillover.scenario.queue.StudyQueue;
import org.spillover.scenario.searches.Searches;
import org.spillover.support.access.Caller;
import org.spillover.support.problems.ProblemDetails.Located;
import org.spillover.support.problems.Refusal;
import org.spillover.support.studies.StoredFiles;
import org.spillover.support.studies.StudyCache;

@Path(StudyResource.PATH)
@Produces(APPLICATION_JSON)
@Tag(name = "Studies")
public class StudyResource {
    static final String PATH = "/api/v1/studies";

    private static final Logger LOG = Logger.getLogger(StudyResource.class);
    private static final String KEY = "Idempotency-Key";
    private static final int LONGEST_KEY = 255;
    private static final int LONGEST_PAGE = 500;

    private final Models models;
    private final Archive archive;
    private final StudyCache cache;
    private final StudyQueue queue;
    private final Dispatcher dispatcher;
    private final Searches searches;
    private final Caller caller;

    public record Accepted(@JsonUnwrapped StudyStatus status, List<Located> warnings) {}

    StudyResource(
            Models models,
            Archive archive,
            StudyCache cache,
            StudyQueue queue,
            Dispatcher dispatcher,
            Searches searches,
            Caller caller) {
        this.models = models;
        this.archive = archive;
        this.cache = cache;
        this.queue = queue;
        this.dispatcher = dispatcher;
        this.searches = searches;
        this.caller = caller;
    }

    @POST
    @Consumes(WILDCARD)
    @Operation(summary = "Queue a study, sent as its file or as a form with its tables")
    @APIResponse(responseCode = "202", description = "The study is stored, and will run")
    public RestResponse<Accepted> submit(
            byte[] file, @RestQuery Optional<String> model, @HeaderParam(KEY) Optional<String> key) {
        return submit(Upload.STUDY.of(file), model, key);
    }

    @POST
    @Consumes(MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public RestResponse<Accepted> submitWithTables(
            MultipartFormDataInput form, @RestQuery Optional<String> model, @HeaderParam(KEY) Optional<String> key) {
        return submit(Upload.STUDY.of(form), model, key);
    }

    @POST
    @Path("check")
    @Consumes(WILDCARD)
    @Operation(summary = "Check and describe a study without queueing it")
    public StudyDescription check(byte[] file, @RestQuery Optional<String> model) {
        return check(Upload.STUDY.of(file), model);
    }

    @POST
    @Path("check")
    @Consumes(MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public StudyDescription checkWithTables(MultipartFormDataInput form, @RestQuery Optional<String> model) {
        return check(Upload.STUDY.of(form), model);
    }

    @GET
    @Operation(
            summary = "List studies, newest first",
            description = "`q` searches names, models and owners. `after` is the last id of the page before.")
    public RestResponse<List<StudyStatus>> list(
            @RestQuery @DefaultValue("50") String limit,
            @RestQuery Optional<String> after,
            @RestQuery Optional<String> state,
            @RestQuery Optional<String> q,
            @RestQuery Optional<String> owner) {
        int size = (int) new Node.Scalar(limit, Place.of("limit")).wholeNumber(1, LONGEST_PAGE);
        StudyFilter filter = new StudyFilter(state.map(StudyState::parse), q.map(String::strip), owner);
        StudyQueue.Page page = queue.list(filter, after.map(StudyResource::id), size);
        ResponseBuilder<List<StudyStatus>> response =
                ResponseBuilder.ok(page.studies()).header("X-Total-Count", page.total());
        if (page.more()) {
            String next = PATH + "?limit=" + size + "&after="
                    + page.studies().get(size - 1).id()
                    + repeated("state", state) + repeated("q", q) + repeated("owner", owner);
            response.header("Link", "<" + next + ">; rel=\"next\"");
        }
        return response.build();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "How far a study has come")
    public StudyStatus status(String id) {
        return queue.status(id(id));
    }

    @GET
    @Path("{id}/description")
    @Operation(summary = "A study's scenarios, grid, draws and report")
    public StudyDescription description(String id) {
        String model = status(id).model();
        return StudyDescription.of(new CheckedStudy(cache.find(id(id)).orElseThrow(() -> Refusal.noStudy(id)), model));
    }

    @GET
    @Path("{id}/file")
    @Produces(ModelResource.TEXT)
    @Operation(summary = "The study file as it was submitted")
    public String file(String id) {
        StoredFiles files = bundle(id);
        return files.bundle().mainText();
    }

    @GET
    @Path("{id}/bundle")
    @Operation(summary = "The study file and its tables in base 64, and its model's digest")
    public StoredFiles bundle(String id) {
        return archive.studyFiles(id(id)).orElseThrow(() -> Refusal.noStudy(id));
    }

    @GET
    @Path("{id}/searches/{search}/round")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true) // For the results service.
    public byte[] latestRound(String id, long search) {
        return searches.latestRound(id(id), search)
                .orElseThrow(() -> Refusal.absent("Study " + id + " has begun no search " + search + "."))
                .toBytes();
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop a study, and keep what is done")
    public StudyStatus cancel(String id) {
        StudyStatus status = queue.cancel(id(id));
        LOG.infof("{study=%s} Cancelled after %d of %d runs", status.id(), status.done(), status.runs());
        dispatcher.nudge();
        return status;
    }

    @POST
    @Path("{id}/resume")
    @Operation(summary = "Carry on a cancelled study from the runs that it holds")
    public StudyStatus resume(String id) {
        StudyStatus status = queue.resume(id(id));
        LOG.infof("{study=%s} Resumed after %d of %d runs", status.id(), status.done(), status.runs());
        dispatcher.nudge();
        return status;
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a finished study and its results")
    public void delete(String id) {
        queue.delete(id(id));
        LOG.infof("{study=%s} Deleted", id);
    }

    private RestResponse<Accepted> submit(Bundle files, Optional<String> model, Optional<String> key) {
        if (key.isPresent() && (key.get().isBlank() || key.get().length() > LONGEST_KEY)) {
            throw Place.of(KEY).error("A key has from 1 to " + LONGEST_KEY + " characters.");
        }
        CheckedStudy checked = read(files, model);
        StudyStatus status =
                queue.submit(new Submission(checked, caller.name(), key, files.digest() + model.orElse("")));
        LOG.infof("{study=%s} Accepted: %d runs of %s", status.id(), status.runs(), status.model());
        dispatcher.nudge();
        return ResponseBuilder.accepted(
                        new Accepted(status, Located.all(checked.study().warnings())))
                .header("Location", PATH + "/" + status.id())
                .build();
    }

    private StudyDescription check(Bundle files, Optional<String> model) {
        return StudyDescription.of(read(files, model));
    }

    /** Refuses a study whose runs no service could hold. */
    private CheckedStudy read(Bundle files, Optional<String> model) {
        CheckedStudy checked = Upload.inTurn(() -> models.check(files, model));
        Manifest manifest = Manifest.of(checked.study());
        Limit.RUN_VALUES.check((double) manifest.trace().size(), Place.of(files.mainFile()));
        Limit.RUN_TOTALS.check((double) manifest.totals().size(), Place.of(files.mainFile()));
        return checked;
    }

    private static String repeated(String parameter, Optional<String> value) {
        return value.map(text ->
                        "&" + parameter + "=" + URLEncoder.encode(text, UTF_8).replace("+", "%20"))
                .orElse("");
    }

    private static UUID id(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw Refusal.noStudy(text);
        }
    }
}
