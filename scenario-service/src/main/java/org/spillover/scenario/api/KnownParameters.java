package org.spillover.scenario.api;

import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Parameter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;

/** Refuses what a route would pass over: a query parameter that it does not declare, or a second value for one. */
class KnownParameters {

    @ServerRequestFilter
    void check(ResourceInfo route, UriInfo address) {
        address.getQueryParameters().forEach((name, values) -> {
            Map<String, Parameter> declared = declaredBy(route);
            Parameter parameter = declared.get(name);
            if (parameter == null) {
                throw Place.of("query")
                        .error(
                                declared.isEmpty()
                                        ? "Unknown parameter '" + name + "'. This route takes none."
                                        : Suggestion.unknown("parameter", name, declared.keySet()));
            }
            if (values.size() > 1 && !Collection.class.isAssignableFrom(parameter.getType())) {
                throw Place.of("query").error("'" + name + "' takes one value, and is given " + values.size() + ".");
            }
        });
    }

    private static Map<String, Parameter> declaredBy(ResourceInfo route) {
        Map<String, Parameter> declared = new LinkedHashMap<>();
        for (Parameter parameter : route.getResourceMethod().getParameters()) {
            RestQuery quarkus = parameter.getAnnotation(RestQuery.class);
            QueryParam standard = parameter.getAnnotation(QueryParam.class);
            if (quarkus != null) {
                declared.put(quarkus.value().isEmpty() ? parameter.getName() : quarkus.value(), parameter);
            } else if (standard != null) {
                declared.put(standard.value(), parameter);
            }
        }
        return declared;
    }
}
