package org.spillover.scenario.archive;

/**
 * A model's entry in the list of models.
 *
 * @param name what a study writes after {@code model:}; the digest, if the model has no name
 */
public record ModelListing(
        String name, String digest, String title, String description, String source, boolean bundled) {}
