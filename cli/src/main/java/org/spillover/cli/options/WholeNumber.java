package org.spillover.cli.options;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An option that is a whole number within bounds. */
public abstract class WholeNumber implements ITypeConverter<Integer> {
    private final int least;
    private final int most;

    private WholeNumber(int least, int most) {
        this.least = least;
        this.most = most;
    }

    @Override
    public Integer convert(String text) {
        long value = text.matches("[0-9]{1,18}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            throw new TypeConversionException(
                    "'" + text + "' is not a whole number from " + least + " to " + most + ".");
        }
        return (int) value;
    }

    public static final class Port extends WholeNumber {
        Port() {
            super(0, 65_535);
        }
    }

    public static final class Workers extends WholeNumber {
        Workers() {
            super(1, 32);
        }
    }

    public static final class Threads extends WholeNumber {
        Threads() {
            super(1, 1024);
        }
    }

    public static final class Rows extends WholeNumber {
        Rows() {
            super(1, 1_000_000);
        }
    }
}
