package org.spillover.scenario.api;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.util.Arrays;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.spillover.core.input.Place;
import org.spillover.support.channels.Outages;
import org.spillover.support.problems.Explanation;
import org.spillover.support.problems.FailedResources;

/** Failures in reading a body, which Quarkus reports as if they were the service's own. */
class Errors {
    private static final String FORM_READER = "org.jboss.resteasy.reactive.server.core.multipart.";

    @ServerExceptionMapper({IOException.class, RuntimeException.class})
    Response failed(Exception failure, UriInfo address) {
        return FailedResources.answer(Explanation.of(reworded(failure), address.getPath()));
    }

    private static Exception reworded(Exception failure) {
        if (failure instanceof WebApplicationException refused) {
            return refused.getResponse().getStatus() == 413 ? BodyLimit.tooLarge() : failure;
        } else if (Outages.isFullDisk(failure)) {
            return failure;
        } else if (failure instanceof IOException) {
            // The routes throw no checked exception, so this comes from reading the body, and is no outage.
            return Place.of("request")
                    .error("The body broke off, or is not the form that its Content-Type announces ("
                            + failure.getMessage() + ").");
        } else if (isMalformedPart(failure)) {
            return Place.of("request")
                    .error("A part of the form has a Content-Type or a Content-Disposition that cannot be read ("
                            + failure.getMessage() + ").");
        }
        return failure;
    }

    /** The form's reader throws whatever its helpers do, so only where a failure arose shows that the form is at fault. */
    private static boolean isMalformedPart(Exception failure) {
        boolean ofText = failure instanceof IllegalArgumentException
                || failure instanceof IndexOutOfBoundsException
                || failure instanceof NullPointerException
                || failure.getCause() instanceof UnsupportedEncodingException;
        return ofText
                && Arrays.stream(failure.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().startsWith(FORM_READER));
    }
}
