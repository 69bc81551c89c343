package org.spillover.core.study.read;

import org.spillover.core.input.Problems;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;

/** Checks a model as fully as a study of it would: its file, and its distributions and correlations. */
public final class ModelCheck {
    private ModelCheck() {}

    /** Throws {@link org.spillover.core.input.BadInputException} with all that is wrong. */
    public static Model read(FileSource files) {
        Model model = ModelReader.read(files);
        Problems problems = new Problems();
        model.uncertainty().check(problems);
        problems.throwIfAny();
        return model;
    }
}
