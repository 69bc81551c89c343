package org.spillover.core.model.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.spillover.core.input.FileSource;
import org.spillover.core.input.Place;
import org.spillover.core.model.Model;

/** A folder of models, one in each sub-folder that holds a {@code model.yaml}. Each is read when first asked for. */
public final class ModelCatalog {
    private static final String MODEL_FILE = "model.yaml";

    private final Path root;
    private final List<String> names;
    private final Map<String, Model> read = new ConcurrentHashMap<>();

    private ModelCatalog(Path root, List<String> names) {
        this.root = root;
        this.names = names;
    }

    public static ModelCatalog in(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return new ModelCatalog(
                    folder,
                    children.filter(child -> Files.isRegularFile(child.resolve(MODEL_FILE)))
                            .map(child -> String.valueOf(child.getFileName()))
                            .sorted()
                            .toList());
        } catch (IOException e) {
            throw Place.of(folder.toString()).error("This is not a folder of models that can be read.");
        }
    }

    public List<String> names() {
        return names;
    }

    public Optional<Model> find(String name) {
        return Optional.of(name)
                .filter(names::contains)
                .map(found -> read.computeIfAbsent(
                        found,
                        any -> ModelReader.read(FileSource.at(folder(found).resolve(MODEL_FILE)))));
    }

    public Path folder(String name) {
        return root.resolve(name);
    }
}
