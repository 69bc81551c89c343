package org.spillover.core.input.sheet;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.files.Bundle;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.input.files.Yaml;

/** Opens the files of a model or a study, and keeps what it opened so that they can be stored and read again. */
public final class OpenedFiles {
    private final FileSource source;
    private final byte[] main;
    private final Map<String, byte[]> named = new HashMap<>();

    public OpenedFiles(FileSource source) {
        this.source = source;
        this.main = source.main();
    }

    public Node.Mapping document(Problems problems) {
        return Yaml.parse(source.mainFile(), main, problems).mapping();
    }

    /** Another YAML file, which the main one names. */
    public Node.Mapping document(Node name, Problems problems) {
        return Yaml.parse(source.describe(name.text()), open(name), problems).mapping();
    }

    /** @param headings names that the table's header may hold */
    public Sheet sheet(Node name, Collection<String> headings) {
        return Sheet.read(source.describe(name.text()), open(name), headings);
    }

    /** As {@link #sheet}, for {@link Sheet#ofNumbers}. */
    public Sheet sheetOfNumbers(Node name, Collection<String> headings) {
        return Sheet.ofNumbers(source.describe(name.text()), open(name), headings);
    }

    public Bundle bundle() {
        return Bundle.of(source.mainFile(), main, named);
    }

    private byte[] open(Node name) {
        return named.computeIfAbsent(name.text(), file -> source.table(file, name.place()));
    }
}
