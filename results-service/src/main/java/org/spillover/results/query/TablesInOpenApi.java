package org.spillover.results.query;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createComponents;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createHeader;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createParameter;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;
import org.spillover.core.table.Format;

/** Adds to the generated OpenAPI document what the core declares: its tables, their parameters and their formats. */
public final class TablesInOpenApi implements OASFilter {
    static final String TABLE = "table";
    static final String NAMES = "TableName";

    @Override
    public Operation filterOperation(Operation operation) {
        if ("table".equals(operation.getOperationId())) {
            Analyses.PARAMETERS.stream()
                    .sorted()
                    .forEach(name -> operation.addParameter(parameter(name, of(SchemaType.STRING))));
        }
        if ("table".equals(operation.getOperationId()) || "cycles".equals(operation.getOperationId())) {
            operation.addParameter(parameter("format", oneOf(Arrays.stream(Format.values()))));
            operation.addParameter(parameter("download", of(SchemaType.BOOLEAN)));
        }
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getComponents() == null) {
            api.setComponents(createComponents());
        }
        api.getComponents().addSchema(NAMES, oneOf(TableName.values().stream())).addResponse(TABLE, table());
    }

    private static APIResponse table() {
        Content content = createContent();
        for (Format format : Format.values()) {
            Schema body =
                    format == Format.JSON ? of(SchemaType.ARRAY).items(of(SchemaType.OBJECT)) : of(SchemaType.STRING);
            content.addMediaType(
                    format.mediaType(), createMediaType().schema(format == Format.XLSX ? body.format("binary") : body));
        }
        APIResponse table =
                createAPIResponse().description("The table, streamed.").content(content);
        addHeaders(table, SchemaType.BOOLEAN, "Partial");
        addHeaders(table, SchemaType.INTEGER, "Runs", "Runs-Done", "Seed");
        addHeaders(table, SchemaType.STRING, "Study", "Study-Digest", "Model-Digest");
        return table;
    }

    private static void addHeaders(APIResponse response, SchemaType type, String... names) {
        for (String name : names) {
            response.addHeader("Spillover-" + name, createHeader().schema(of(type)));
        }
    }

    private static Parameter parameter(String name, Schema schema) {
        return createParameter().name(name).in(Parameter.In.QUERY).schema(schema);
    }

    private static Schema oneOf(Stream<?> choices) {
        List<Object> words = choices.<Object>map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                .toList();
        return of(SchemaType.STRING).enumeration(words);
    }

    private static Schema of(SchemaType type) {
        return createSchema().addType(type);
    }
}
