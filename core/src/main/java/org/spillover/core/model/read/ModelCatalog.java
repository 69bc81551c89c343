package org.spillover.core.model.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.model.Model;
import org.spillover.core.model.read.rewrite.Extensions;

/** A folder of models, one in each sub-folder that holds a {@code model.yaml}. Each is read when first asked for. */
public final class ModelCatalog {

    private final Path root;
    private final List<String> entries;
    private final Map<String, Model> read = new ConcurrentHashMap<>();

    private ModelCatalog(Path root, List<String> entries) {
        this.root = root;
        this.entries = entries;
    }

    public static ModelCatalog in(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return new ModelCatalog(
                    folder,
                    children.map(child -> String.valueOf(child.getFileName())).toList());
        } catch (IOException e) {
            throw Place.of(folder.toString()).error("This is not a folder of models that can be read.");
        }
    }

    public List<String> names() {
        return entries.stream().filter(this::has).sorted().toList();
    }

    private boolean has(String name) {
        return entries.contains(name) && Files.isRegularFile(folder(name).resolve(Extensions.MODEL_FILE));
    }

    public Optional<Model> find(String name) {
        return has(name) ? Optional.of(read.computeIfAbsent(name, this::readModel)) : Optional.empty();
    }

    private Model readModel(String name) {
        return ModelReader.read(behind(FileSource.at(folder(name).resolve(Extensions.MODEL_FILE))));
    }

    public Path folder(String name) {
        return root.resolve(name);
    }

    /** The same files, with the bundled models' behind them, so that {@code extends} can name one. */
    public FileSource behind(FileSource own) {
        return new WithBundled(own);
    }

    private final class WithBundled implements FileSource {
        private final FileSource own;

        WithBundled(FileSource own) {
            this.own = own;
        }

        @Override
        public String mainFile() {
            return own.mainFile();
        }

        @Override
        public byte[] main() {
            return own.main();
        }

        /** A copy that came with the model wins, so that it means the same on a server of another release. */
        @Override
        public byte[] table(String name, Place askedAt) {
            if (!name.startsWith(Extensions.BUNDLED)
                    || (own instanceof Bundle sent && sent.tableNames().contains(name))) {
                return own.table(name, askedAt);
            }
            List<String> path = new ArrayList<>();
            for (String part : name.substring(Extensions.BUNDLED.length()).split("[/\\\\]", -1)) {
                if (part.equals("..") && !path.isEmpty()) {
                    path.remove(path.size() - 1);
                } else {
                    path.add(part);
                }
            }
            // With every step back spent, a path that begins at a model stays within its folder.
            String model = path.isEmpty() ? "" : path.get(0);
            if (!has(model)) {
                throw askedAt.error(Suggestion.unknown("bundled model", model, names()));
            }
            return FileSource.at(root.resolve(Extensions.MODEL_FILE)).table(String.join("/", path), askedAt);
        }

        @Override
        public String describe(String name) {
            return name.startsWith(Extensions.BUNDLED) ? name : own.describe(name);
        }
    }
}
