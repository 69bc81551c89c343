package org.spillover.scenario.archive;

import org.spillover.core.model.Model;

/** A model, and the name or digest by which it was asked for. */
public record NamedModel(String name, Model model, boolean bundled) {

    public ModelListing listing() {
        return new ModelListing(name, model.digest(), model.title(), model.description(), model.source(), bundled);
    }
}
