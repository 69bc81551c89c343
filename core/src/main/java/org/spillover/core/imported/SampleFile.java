package org.spillover.core.imported;

/** A file of results, under the name that messages give it. */
public final class SampleFile {
    private final String name;
    private final byte[] content;

    public SampleFile(String name, byte[] content) {
        this.name = name;
        this.content = content.clone();
    }

    String name() {
        return name;
    }

    byte[] content() {
        return content;
    }
}
