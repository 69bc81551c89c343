package org.spillover.core.input.files;

import java.util.Optional;

/** The binary formats that people hand in for text, known by their first bytes whatever the file is called. */
public enum Signature {
    ZIP("This is a workbook or a zip archive, where a YAML or JSON file is expected.", "PK\3\4"),
    OLD_OFFICE(
            "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.",
            "\320\317\21\340"),
    GZIP("This file is compressed with gzip. Unpack it first.", "\37\213"),
    PDF("This is a PDF document. Copy its contents into a text file or a workbook.", "%PDF-");

    private final String refusal;
    private final String start;

    Signature(String refusal, String start) {
        this.refusal = refusal;
        this.start = start;
    }

    static Optional<Signature> of(byte[] content) {
        for (Signature signature : values()) {
            if (signature.marks(content)) {
                return Optional.of(signature);
            }
        }
        return Optional.empty();
    }

    public boolean marks(byte[] content) {
        return startsWith(content, start.chars().toArray());
    }

    String refusal() {
        return refusal;
    }

    static boolean startsWith(byte[] content, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i == content.length || Byte.toUnsignedInt(content[i]) != start[i]) {
                return false;
            }
        }
        return true;
    }
}
