package org.spillover.results.query;

import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.TableName;

/** Completes {@code META-INF/openapi.yaml} with the tables and parameters that the analyses know. */
public final class TablesInOpenApi implements OASFilter {

    @Override
    public Operation filterOperation(Operation operation) {
        if (operation.getOperationId().equals("table")) {
            Analyses.PARAMETERS.stream()
                    .sorted()
                    .map(TablesInOpenApi::parameter)
                    .forEach(operation::addParameter);
        }
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        List<Object> names =
                TableName.values().stream().<Object>map(TableName::toString).toList();
        api.getComponents().addSchema("TableName", text().enumeration(names));
    }

    private static Parameter parameter(String name) {
        return OASFactory.createParameter().name(name).in(Parameter.In.QUERY).schema(text());
    }

    private static Schema text() {
        return OASFactory.createSchema().addType(Schema.SchemaType.STRING);
    }
}
