package org.spillover.results.query;

import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.spillover.core.answers.TableName;
import org.spillover.core.input.BadInputException;
import org.spillover.core.table.Format;
import org.spillover.results.runs.RunReader;
import org.spillover.results.studies.OnlyTotals;
import org.spillover.results.studies.StoredStudies;
import org.spillover.results.studies.StoredStudy;
import org.spillover.support.problems.Refusal;

/** The results of one study. Tables and live events are written straight to the response, at the client's pace. */
@Path("/api/v1/results/{id}")
@Tag(name = "Results")
@Produces(MediaType.WILDCARD)
@APIResponse(responseCode = "default", ref = "problem")
@Blocking
public class ResultsResource {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final StoredStudies studies;
    private final RunReader runs;
    private final Answers answers;
    private final LiveProgress live;

    ResultsResource(StoredStudies studies, RunReader runs, Answers answers, LiveProgress live) {
        this.studies = studies;
        this.runs = runs;
        this.answers = answers;
        this.live = live;
    }

    @GET
    @Operation(operationId = "description", summary = "What a study's results hold")
    @APIResponse(
            responseCode = "200",
            description = "Scenarios, grid, payers, measures, report settings, the tables that apply, and provenance.",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)))
    public RestResponse<String> description(@RestPath String id) {
        return ResponseBuilder.ok(Description.of(study(id)).encode(), Format.JSON.mediaType())
                .build();
    }

    @GET
    @Path("{table}")
    @Operation(
            operationId = "table",
            summary = "A table, of what is finished so far",
            description = "horizon, discount and qaly_value override the study's report without a new run. grid.NAME"
                    + " and by.NAME filter by a grid parameter or a breakdown.")
    @APIResponse(responseCode = "200", ref = TablesInOpenApi.TABLE)
    public CompletionStage<Void> table(
            @RestPath String id,
            @RestPath @Parameter(schema = @Schema(ref = TablesInOpenApi.NAMES)) String table,
            @Context RoutingContext request) {
        TableName name = tableNamed(table);
        Question question =
                Question.of(uuid(id), name, name.equals(TableName.ALL) ? Format.XLSX : Format.JSON, request);
        try {
            return answer(study(id), question, request);
        } catch (OnlyTotals stored) {
            if (!name.equals(TableName.TOTALS) || !question.parameters().isEmpty()) {
                throw stored;
            }
            return writing(
                    request,
                    () -> answers.storedTotals(stored, question, Question.isDownload(request), request.response()));
        }
    }

    @GET
    @Path("report")
    @Operation(operationId = "report", summary = "The results as one HTML file, which takes the overrides of a table")
    @APIResponse(
            responseCode = "200",
            description = "A page that needs no server.",
            content = @Content(mediaType = MediaType.TEXT_HTML, schema = @Schema(type = SchemaType.STRING)))
    public CompletionStage<Void> report(@RestPath String id, @Context RoutingContext request) {
        StoredStudy stored = study(id);
        return writing(request, () -> answers.report(stored, Question.forAnalyses(request), request.response()));
    }

    @GET
    @Path("runs/{n}/cycles")
    @Operation(operationId = "cycles", summary = "One run, cycle by cycle, undiscounted")
    @APIResponse(responseCode = "200", ref = TablesInOpenApi.TABLE)
    public CompletionStage<Void> cycles(
            @RestPath String id,
            @RestPath("n") @Parameter(schema = @Schema(type = SchemaType.INTEGER, format = "int64", minimum = "0"))
                    String run,
            @Context RoutingContext request) {
        StoredStudy stored = study(id);
        long count = stored.study().runs();
        if (!run.matches("[0-9]{1,18}") || Long.parseLong(run) >= count) {
            throw Refusal.absent("There is no run '" + run + "'. This study has runs 0 to " + (count - 1) + ".");
        }
        if (!runs.holds(stored, Long.parseLong(run))) {
            throw Refusal.conflict("Run " + run + " has not finished.");
        }
        return answer(
                stored,
                Question.of(stored.id(), TableName.CYCLES, Format.JSON, request).with("run", run),
                request);
    }

    @GET
    @Path("live")
    @Operation(operationId = "live", summary = "Progress, as server-sent events")
    @APIResponse(
            responseCode = "200",
            description =
                    "Events named progress, then one named end. Each has id, state, runs, done, failed, partial and waiting.",
            content = @Content(mediaType = MediaType.SERVER_SENT_EVENTS, schema = @Schema(type = SchemaType.STRING)))
    public CompletionStage<Void> live(@RestPath String id, @Context RoutingContext request) {
        UUID study = study(id).id();
        return writing(request, () -> live.watch(study, request.response()));
    }

    @DELETE
    @Operation(hidden = true)
    public void delete(@Context RoutingContext request) {
        request.response().putHeader("Allow", "GET");
        throw new Refusal(405, "Results can only be read. To delete them, delete their study.");
    }

    private CompletionStage<Void> answer(StoredStudy stored, Question question, RoutingContext request) {
        return writing(
                request, () -> answers.table(stored, question, Question.isDownload(request), request.response()));
    }

    /**
     * Completes only once the response has ended or broken off, and its last bytes have had their turn on the event
     * loop. Any sooner, Quarkus would make an empty response of it.
     */
    private static CompletionStage<Void> writing(RoutingContext request, Runnable writer) {
        CompletableFuture<Void> over = new CompletableFuture<>();
        var eventLoop = request.vertx().getOrCreateContext();
        request.addEndHandler(ended -> eventLoop.runOnContext(over::complete));
        writer.run();
        return over;
    }

    private StoredStudy study(String id) {
        return studies.find(uuid(id)).orElseThrow(() -> noStudy(id));
    }

    private static UUID uuid(String id) {
        if (!ID.matcher(id).matches()) {
            throw noStudy(id);
        }
        return UUID.fromString(id);
    }

    private static Refusal noStudy(String id) {
        return Refusal.absent("There is no study '" + id + "'.");
    }

    private static TableName tableNamed(String name) {
        try {
            return TableName.parse(name);
        } catch (BadInputException unknown) {
            throw Refusal.absent(unknown.problems().get(0).cause());
        }
    }
}
