package org.spillover.benchmarks.byhand;

import static org.spillover.benchmarks.byhand.Ages.TOTAL;
import static org.spillover.benchmarks.byhand.Ages.add;
import static org.spillover.benchmarks.byhand.Ages.birthday;
import static org.spillover.benchmarks.byhand.Ages.mix;
import static org.spillover.benchmarks.byhand.Ages.scale;
import static org.spillover.benchmarks.byhand.Ages.set;
import static org.spillover.benchmarks.byhand.Ages.survive;
import static org.spillover.benchmarks.byhand.Rows.ACUTE;
import static org.spillover.benchmarks.byhand.Rows.CURED;
import static org.spillover.benchmarks.byhand.Rows.DC;
import static org.spillover.benchmarks.byhand.Rows.F0;
import static org.spillover.benchmarks.byhand.Rows.F3;
import static org.spillover.benchmarks.byhand.Rows.F4;
import static org.spillover.benchmarks.byhand.Rows.GENOTYPES;
import static org.spillover.benchmarks.byhand.Rows.HCC;
import static org.spillover.benchmarks.byhand.Rows.POST_TRANSPLANT;
import static org.spillover.benchmarks.byhand.Rows.STAGES;
import static org.spillover.benchmarks.byhand.Rows.TRANSPLANT;
import static org.spillover.benchmarks.byhand.Rows.UNINFECTED;
import static org.spillover.benchmarks.byhand.Rows.cured;
import static org.spillover.benchmarks.byhand.Rows.failed;
import static org.spillover.benchmarks.byhand.Rows.untreated;

/** The people of one risk group and payer, and what happens to them in a year. */
final class Members {
    final double[][] people = new double[Rows.COUNT][Ages.WIDTH];

    // What the year has earned so far.
    double medicalCost;
    double treatmentCost;
    double qalys;
    double lifeYears;
    double infectedYears;
    double treated;
    double newInfections;
    double deaths;

    private final double[] susceptible = new double[Ages.WIDTH];

    void start(GroupInputs in, int payer) {
        for (int row = 0; row < Rows.COUNT; row++) {
            set(people[row], in.atStart[row], (row == UNINFECTED ? in.uninfectedMix : in.infectedMix)[payer]);
        }
    }

    double total(int fromRow, int toRow) {
        double total = 0;
        for (int row = fromRow; row < toRow; row++) {
            total += people[row][TOTAL];
        }
        return total;
    }

    /** Those who die earn half the year. */
    void earnAndDie(GroupInputs in) {
        medicalCost = qalys = lifeYears = infectedYears = deaths = 0;
        for (int row = 0; row < Rows.COUNT; row++) {
            double before = people[row][TOTAL];
            survive(people[row], in.survival[row]);
            double survivors = people[row][TOTAL];
            double years = (before + survivors) / 2;
            medicalCost += years * in.cost[row];
            qalys += years * in.utility[row];
            lifeYears += years;
            infectedYears += row >= ACUTE && row < CURED ? years : 0;
            deaths += before - survivors;
        }
    }

    void treat(GroupInputs in, double share, int fromStage, int toStage, double[] prices, double priceFactor) {
        treated = treatmentCost = 0;
        for (int genotype = 0; genotype < GENOTYPES; genotype++) {
            for (int stage = fromStage; stage <= toStage; stage++) {
                int row = untreated(genotype, stage);
                double cureRate = in.cureRate[genotype * STAGES + stage];
                add(people[stage < F3 ? UNINFECTED : cured(stage)], share * cureRate, people[row]);
                add(people[failed(genotype, stage)], share * (1 - cureRate), people[row]);
                treated += share * people[row][TOTAL];
                treatmentCost += share * people[row][TOTAL] * prices[genotype * STAGES + stage] * priceFactor;
                scale(people[row], 1 - share);
            }
        }
    }

    /** Works from the last stage back, so that each row is read before it changes. */
    void progress(GroupInputs in) {
        for (int genotype = 0; genotype < GENOTYPES; genotype++) {
            progressChronic(in, genotype, untreated(genotype, F0));
            progressChronic(in, genotype, failed(genotype, F0));
            double[] acute = people[ACUTE + genotype];
            add(people[UNINFECTED], in.clearance, acute);
            add(people[untreated(genotype, F0)], 1 - in.clearance, acute);
        }
        double[] f3 = people[cured(F3)];
        double[] f4 = people[cured(F4)];
        double[] dc = people[cured(DC)];
        double[] hcc = people[cured(HCC)];
        add(people[POST_TRANSPLANT], 1, people[TRANSPLANT]);
        set(people[TRANSPLANT], in.transplantation[DC], dc);
        add(people[TRANSPLANT], in.transplantation[HCC], hcc);
        mix(hcc, 1 - in.transplantation[HCC], in.curedCancer[DC], dc);
        add(hcc, in.curedCancer[F4], f4);
        add(hcc, in.curedCancer[F3], f3);
        mix(dc, 1 - in.curedCancer[DC] - in.transplantation[DC], in.curedProgression[F4], f4);
        mix(f4, 1 - in.curedCancer[F4] - in.curedProgression[F4], in.curedProgression[F3], f3);
        scale(f3, 1 - in.curedCancer[F3] - in.curedProgression[F3]);
    }

    private void progressChronic(GroupInputs in, int genotype, int first) {
        for (int stage = F3; stage <= DC; stage++) {
            add(people[first + HCC], in.cancer[stage * GENOTYPES + genotype], people[first + stage]);
        }
        double onward = 0;
        for (int stage = DC; stage > F0; stage--) {
            double inward = stage == DC ? in.decompensation[genotype] : in.fibrosis[stage - 1];
            double kept = 1 - onward - in.cancer[stage * GENOTYPES + genotype];
            mix(people[first + stage], kept, inward, people[first + stage - 1]);
            onward = inward;
        }
        scale(people[first], 1 - onward);
    }

    /** Overwrites the acute rows, all of whom {@link #progress} has moved on. */
    void infect(double[] pressure) {
        double anyGenotype = pressure[0] + pressure[1] + pressure[2];
        set(susceptible, 1, people[UNINFECTED]);
        add(susceptible, 1, people[POST_TRANSPLANT]);
        for (int genotype = 0; genotype < GENOTYPES; genotype++) {
            set(people[ACUTE + genotype], pressure[genotype], susceptible);
        }
        newInfections = 0;
        if (anyGenotype == 0) {
            return;
        }
        scale(people[UNINFECTED], 1 - anyGenotype);
        scale(people[POST_TRANSPLANT], 1 - anyGenotype);
        for (int stage = F3; stage <= HCC; stage++) {
            double[] cured = people[cured(stage)];
            for (int genotype = 0; genotype < GENOTYPES; genotype++) {
                add(people[untreated(genotype, stage)], pressure[genotype], cured);
            }
            add(susceptible, 1, cured);
            scale(cured, 1 - anyGenotype);
        }
        newInfections = anyGenotype * susceptible[TOTAL];
    }

    void age() {
        for (double[] row : people) {
            birthday(row);
        }
    }

    void handOver(int age, Members medicare) {
        for (int row = 0; row < Rows.COUNT; row++) {
            double moving = people[row][age];
            medicare.people[row][age] += moving;
            medicare.people[row][TOTAL] += moving;
            people[row][TOTAL] -= moving;
            people[row][age] = 0;
        }
    }

    void admit(double entrants, double[] mix) {
        add(people[UNINFECTED], entrants, mix);
    }
}
