package org.spillover.core.model;

import java.util.ArrayList;
import java.util.List;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;

/** A yearly discount rate, which may step over time. */
public record Discount(List<Band> bands) {
    /** A rate that holds from the start of a year, counted from 1, until the next band. */
    public record Band(int fromYear, double rate) {}

    public Discount {
        bands = List.copyOf(bands);
    }

    public static Discount flat(double rate) {
        return new Discount(List.of(new Band(1, rate)));
    }

    /** Reads {@code 3%}, or {@code [{from_year: 1, rate: 3.5%}, {from_year: 31, rate: 3%}]}. */
    public static Discount read(Node node) {
        if (!(node instanceof Node.Sequence steps)) {
            return flat(rate(node));
        }

        List<Band> bands = new ArrayList<>();
        for (Node item : steps.items()) {
            Node.Mapping band = item.mapping().requireOnly("from_year", "rate");
            int earliest = bands.isEmpty() ? 1 : bands.get(bands.size() - 1).fromYear() + 1;
            int from = (int) band.require("from_year").wholeNumber(earliest, bands.isEmpty() ? 1 : 100_000);
            bands.add(new Band(from, rate(band.require("rate"))));
        }
        if (bands.isEmpty()) {
            throw node.error("The list of discount rates is empty.");
        }
        return new Discount(bands);
    }

    private static double rate(Node node) {
        double rate = node.number();
        if (rate < 0 || rate >= 1) {
            String typed = Numbers.format(rate);
            throw node.error("A discount rate must be at least 0 and below 1, but is " + typed + "."
                    + (rate >= 1 && rate < 100 ? " Did you mean " + typed + "%?" : ""));
        }
        return rate;
    }

    /** The present value of 1 that falls due after so many years. */
    public double factor(double years) {
        double factor = 1;
        double until = years;
        for (int i = bands.size() - 1; i >= 0; i--) {
            double start = bands.get(i).fromYear() - 1;
            if (until > start) {
                factor *= StrictMath.pow(1 + bands.get(i).rate(), start - until);
                until = start;
            }
        }
        return factor;
    }
}
