package org.spillover.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.answers.Analyses;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.ModelReader;
import org.spillover.core.study.Study;

/** A small model and its studies, which between them use every form that the readers know. Immutable. */
final class Samples {
    static final String MODEL = "model.yaml";
    static final String STUDY = "study.yaml";
    static final String CALIBRATION = "calibration.yaml";
    static final String DECISIONS = "decisions.yaml";
    static final Samples CLEAN = clean();

    private final Map<String, byte[]> files;

    private Samples(Map<String, byte[]> files) {
        this.files = files;
    }

    private static Samples clean() {
        Map<String, byte[]> files = new HashMap<>();
        for (String name : List.of(MODEL, STUDY, CALIBRATION, DECISIONS, "care.csv", "scenarios.csv")) {
            try (InputStream in = Samples.class.getResourceAsStream(name)) {
                files.put(name, in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new Samples(files);
    }

    String text(String name) {
        return new String(files.get(name), UTF_8);
    }

    Samples with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    Samples with(String name, byte[] content) {
        Map<String, byte[]> changed = new HashMap<>(files);
        changed.put(name, content);
        return new Samples(changed);
    }

    Model model() {
        return ModelReader.read(bundle(MODEL));
    }

    Study study(String name, Model model) {
        return Analyses.readStudy(bundle(name), (reference, at) -> model);
    }

    private Bundle bundle(String main) {
        return Bundle.of(main, files.get(main), files);
    }
}
