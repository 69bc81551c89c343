package org.spillover.core.study;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.spillover.core.input.Bundle;
import org.spillover.core.input.FileSource;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Sheet;
import org.spillover.core.input.Yaml;

/** Opens a study's files, and keeps what it opened so that the study can be stored and read again. */
final class StudyFiles {
    private final FileSource source;
    private final byte[] main;
    private final Map<String, byte[]> tables = new HashMap<>();

    StudyFiles(FileSource source) {
        this.source = source;
        this.main = source.main();
    }

    Node.Mapping document(Problems problems) {
        return Yaml.parse(source.mainFile(), main, problems).mapping();
    }

    Sheet sheet(Node name, Collection<String> headings) {
        byte[] content = tables.computeIfAbsent(name.text(), file -> source.table(file, name.place()));
        return Sheet.read(source.describe(name.text()), content, headings);
    }

    Bundle bundle() {
        return Bundle.of(source.mainFile(), main, tables);
    }
}
