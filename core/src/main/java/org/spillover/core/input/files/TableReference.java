package org.spillover.core.input.files;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A table's file and, in {@code inputs.xlsx#Costs}, the worksheet meant. */
public record TableReference(String file, Optional<String> worksheet) {
    private static final Pattern WITH_WORKSHEET = Pattern.compile("(?i)(\\.xls[xm])#([^/\\\\]{1,100})$");

    public static TableReference parse(String name) {
        Matcher match = WITH_WORKSHEET.matcher(name);
        return match.find()
                ? new TableReference(name.substring(0, match.end(1)), Optional.of(match.group(2)))
                : new TableReference(name, Optional.empty());
    }
}
