package org.spillover.benchmarks.byhand;

import static org.spillover.benchmarks.byhand.Rows.ACUTE;
import static org.spillover.benchmarks.byhand.Rows.F0;
import static org.spillover.benchmarks.byhand.Rows.GENOTYPES;
import static org.spillover.benchmarks.byhand.Rows.GROUPS;
import static org.spillover.benchmarks.byhand.Rows.LIVING_STATES;
import static org.spillover.benchmarks.byhand.Rows.MEDICARE;
import static org.spillover.benchmarks.byhand.Rows.PAYERS;
import static org.spillover.benchmarks.byhand.Rows.STAGES;
import static org.spillover.benchmarks.byhand.Rows.failed;
import static org.spillover.benchmarks.byhand.Rows.firstOf;
import static org.spillover.benchmarks.byhand.Rows.untreated;

import java.util.Arrays;
import java.util.List;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.model.Model;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/** Runs payer-spillover, one run after another, on one thread. */
public final class PayerSpilloverLoop {
    private static final List<String> MEASURES = List.of(
            "medical_cost",
            "treatment_cost",
            "qalys",
            "life_years",
            "infected_years",
            "treated",
            "new_infections",
            "deaths");
    private static final int DEAD = LIVING_STATES;

    private final TraceLayout layout;
    private final Lookup lookup;
    private final Members[] payers = new Members[PAYERS];
    private final double[] pressure = new double[GENOTYPES];
    private final double[] dead = new double[PAYERS];

    private record Policy(
            double[] treatFrom,
            int treatTo,
            double diagnosedShare,
            double firstYear,
            double[] prices,
            double priceFactor,
            double laterPriceShare,
            int medicareAge) {}

    public PayerSpilloverLoop(Model model) {
        layout = TraceLayout.of(model, List.of());
        lookup = new Lookup(model);
        if (!layout.series().stream()
                .map(series -> series.measure().name())
                .toList()
                .equals(MEASURES)) {
            throw new IllegalStateException("payer-spillover no longer has just the measures " + MEASURES);
        }
        Arrays.setAll(payers, payer -> new Members());
    }

    public Trace run(RunInputs run) {
        double[] inputs = run.values();
        Policy policy = policy(inputs);
        double[] trace = new double[(layout.cycles() + 1) * layout.width()];
        // The groups never meet, so each runs to the end while its rows are in the cache.
        for (int group = 0; group < GROUPS; group++) {
            GroupInputs in = new GroupInputs(lookup, inputs, group);
            for (int payer = 0; payer < PAYERS; payer++) {
                payers[payer].start(in, payer);
                dead[payer] = 0;
            }
            double size = total(0, Rows.COUNT);
            recordPeople(trace, 0);
            for (int year = 1; year <= layout.cycles(); year++) {
                liveAYear(in, policy, year);
                if (group != 0) {
                    replenish(in, size);
                }
                recordEarnings(trace, year * layout.width());
                recordPeople(trace, year * layout.width());
            }
        }
        return Trace.ofUnsafe(layout, run.run(), trace, new double[0]);
    }

    private Policy policy(double[] inputs) {
        return new Policy(
                lookup.all("treat_from", inputs),
                (int) lookup.one("treat_to", inputs),
                lookup.one("diagnosed_share", inputs),
                lookup.one("first_treatment_year", inputs),
                lookup.all("first_year_price", inputs),
                lookup.one("price_factor", inputs),
                lookup.one("later_price_share", inputs),
                (int) Math.ceil(lookup.one("medicare_age", inputs)));
    }

    private void liveAYear(GroupInputs in, Policy policy, int year) {
        double alive = total(0, Rows.COUNT);
        for (int genotype = 0; genotype < GENOTYPES; genotype++) {
            double infected = total(ACUTE + genotype, ACUTE + genotype + 1)
                    + total(untreated(genotype, F0), untreated(genotype, STAGES))
                    + total(failed(genotype, F0), failed(genotype, STAGES));
            pressure[genotype] = in.transmission * infected / alive;
        }
        double share = year >= policy.firstYear() ? policy.diagnosedShare() : 0;
        double priceFactor = policy.priceFactor() * (year > policy.firstYear() ? policy.laterPriceShare() : 1);
        for (int payer = 0; payer < PAYERS; payer++) {
            Members these = payers[payer];
            these.earnAndDie(in);
            these.treat(in, share, (int) policy.treatFrom()[payer], policy.treatTo(), policy.prices(), priceFactor);
            these.progress(in);
            these.infect(pressure);
            these.age();
        }
        for (int payer = 0; payer < PAYERS; payer++) {
            if (payer != MEDICARE) {
                payers[payer].handOver(policy.medicareAge() - Ages.YOUNGEST, payers[MEDICARE]);
            }
        }
    }

    private void replenish(GroupInputs in, double size) {
        double entrants = size - total(0, Rows.COUNT);
        for (int payer = 0; payer < PAYERS; payer++) {
            payers[payer].admit(entrants, in.uninfectedMix[payer]);
        }
    }

    private double total(int fromRow, int toRow) {
        double total = 0;
        for (Members these : payers) {
            total += these.total(fromRow, toRow);
        }
        return total;
    }

    private void recordEarnings(double[] trace, int cycleStart) {
        for (int payer = 0; payer < PAYERS; payer++) {
            Members these = payers[payer];
            int at = cycleStart + layout.amountColumn(0, payer);
            trace[at] += these.medicalCost;
            trace[at + PAYERS] += these.treatmentCost;
            trace[at + 2 * PAYERS] += these.qalys;
            trace[at + 3 * PAYERS] += these.lifeYears;
            trace[at + 4 * PAYERS] += these.infectedYears;
            trace[at + 5 * PAYERS] += these.treated;
            trace[at + 6 * PAYERS] += these.newInfections;
            trace[at + 7 * PAYERS] += these.deaths;
            dead[payer] += these.deaths;
        }
    }

    private void recordPeople(double[] trace, int cycleStart) {
        for (int payer = 0; payer < PAYERS; payer++) {
            for (int state = 0; state < LIVING_STATES; state++) {
                trace[cycleStart + layout.peopleColumn(state, payer)] +=
                        payers[payer].total(firstOf(state), firstOf(state + 1));
            }
            trace[cycleStart + layout.peopleColumn(DEAD, payer)] += dead[payer];
        }
    }
}
