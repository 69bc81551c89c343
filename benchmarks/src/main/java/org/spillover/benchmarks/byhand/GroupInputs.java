package org.spillover.benchmarks.byhand;

import static org.spillover.benchmarks.byhand.Rows.ACUTE;
import static org.spillover.benchmarks.byhand.Rows.F0;
import static org.spillover.benchmarks.byhand.Rows.F3;
import static org.spillover.benchmarks.byhand.Rows.F4;
import static org.spillover.benchmarks.byhand.Rows.GENOTYPES;
import static org.spillover.benchmarks.byhand.Rows.GROUPS;
import static org.spillover.benchmarks.byhand.Rows.HCC;
import static org.spillover.benchmarks.byhand.Rows.MEDICARE;
import static org.spillover.benchmarks.byhand.Rows.PAYERS;
import static org.spillover.benchmarks.byhand.Rows.POST_TRANSPLANT;
import static org.spillover.benchmarks.byhand.Rows.STAGES;
import static org.spillover.benchmarks.byhand.Rows.TRANSPLANT;
import static org.spillover.benchmarks.byhand.Rows.UNINFECTED;
import static org.spillover.benchmarks.byhand.Rows.UNTREATED;
import static org.spillover.benchmarks.byhand.Rows.cured;
import static org.spillover.benchmarks.byhand.Rows.failed;
import static org.spillover.benchmarks.byhand.Rows.untreated;

import java.util.Arrays;

/** All that is the same in every cycle of a run, for one risk group. */
final class GroupInputs {
    private static final String[] INFECTED_AGES = {"other_infected_ages", "pwid_ages", "msm_hiv_ages"};

    // By row.
    final double[] atStart = new double[Rows.COUNT];
    final double[] cost = new double[Rows.COUNT];
    final double[] utility = new double[Rows.COUNT];
    final double[][] survival = new double[Rows.COUNT][];

    // By payer and age.
    final double[][] uninfectedMix;
    final double[][] infectedMix;

    final double transmission;
    final double clearance;
    final double[] cureRate;
    final double[] fibrosis;
    final double[] decompensation;
    final double[] cancer;
    final double[] curedProgression;
    final double[] curedCancer;
    final double[] transplantation;

    private final Lookup lookup;
    private final double[] inputs;
    private final int group;

    GroupInputs(Lookup lookup, double[] inputs, int group) {
        this.lookup = lookup;
        this.inputs = inputs;
        this.group = group;
        transmission = all("transmission_factor")[0] * own("transmission")[0];
        clearance = own("clearance")[0];
        cureRate = own("cure_rate");
        fibrosis = own("fibrosis_progression");
        decompensation = own("decompensation");
        cancer = own("cancer");
        curedProgression = own("cured_progression");
        curedCancer = own("cured_cancer");
        transplantation = own("transplantation");
        infectedMix = mix(tilted(all(INFECTED_AGES[group])));
        uninfectedMix = group == 0 ? mix(all("other_uninfected_ages")) : infectedMix;
        fillStart();
        fillValues();
        fillSurvival();
    }

    private void fillStart() {
        atStart[UNINFECTED] = own("uninfected_at_start")[0];
        System.arraycopy(own("acute_at_start"), 0, atStart, ACUTE, GENOTYPES);
        double[] chronic = all("chronic_at_start");
        for (int row = 0; row < GENOTYPES * STAGES; row++) {
            atStart[UNTREATED + row] = chronic[row * GROUPS + group];
        }
    }

    private void fillValues() {
        double[] untreatedCost = all("untreated_cost");
        double[] treatedCost = all("treated_cost");
        double[] stageUtility = own("stage_utility");
        value(UNINFECTED, all("uninfected_cost")[0], own("uninfected_utility")[0]);
        value(TRANSPLANT, all("transplant_cost")[0], own("transplant_utility")[0]);
        value(POST_TRANSPLANT, all("post_transplant_cost")[0], own("post_transplant_utility")[0]);
        for (int genotype = 0; genotype < GENOTYPES; genotype++) {
            value(ACUTE + genotype, untreatedCost[F0], stageUtility[F0]);
            for (int stage = F0; stage <= HCC; stage++) {
                value(untreated(genotype, stage), untreatedCost[stage], stageUtility[stage]);
                value(failed(genotype, stage), treatedCost[stage], stageUtility[stage]);
            }
        }
        for (int stage = F3; stage <= HCC; stage++) {
            value(cured(stage), treatedCost[stage], stageUtility[stage]);
        }
    }

    private void value(int row, double yearlyCost, double yearlyUtility) {
        cost[row] = yearlyCost;
        utility[row] = yearlyUtility;
    }

    private void fillSurvival() {
        double[] base = Ages.row(all("life_table"));
        Ages.scale(base, own("group_mortality")[0]);
        double[] byGenotype = all("genotype_mortality");
        double[] byStage = all("stage_mortality");
        double[] liver = all("liver_mortality");
        survival[UNINFECTED] = surviving(base, 1, 0);
        survival[TRANSPLANT] = surviving(base, 0, all("transplant_mortality")[0]);
        survival[POST_TRANSPLANT] = surviving(base, all("post_transplant_mortality_ratio")[0], 0);
        for (int genotype = 0; genotype < GENOTYPES; genotype++) {
            for (int stage = F0; stage <= HCC; stage++) {
                double[] row =
                        surviving(base, byGenotype[genotype] * byStage[stage], byGenotype[genotype] * liver[stage]);
                survival[untreated(genotype, stage)] = row;
                survival[failed(genotype, stage)] = row;
            }
            survival[ACUTE + genotype] = survival[untreated(genotype, F0)];
        }
        for (int stage = F3; stage <= HCC; stage++) {
            survival[cured(stage)] = surviving(base, stage <= F4 ? all("cured_mortality_ratio")[0] : 0, liver[stage]);
        }
    }

    private static double[] surviving(double[] base, double ratio, double flat) {
        double[] row = new double[Ages.WIDTH];
        for (int age = 0; age < Ages.COUNT - 1; age++) {
            row[age] = 1 - Math.min(1, ratio * base[age] + flat);
        }
        return row;
    }

    private double[] tilted(double[] weights) {
        double tilt = own("age_tilt")[0];
        for (int age = 0; tilt != 0 && age < Ages.COUNT; age++) {
            weights[age] *= Math.exp(tilt * (age + Ages.YOUNGEST - 50) / 10);
        }
        return weights;
    }

    private double[][] mix(double[] weights) {
        double[] ages = Ages.row(weights);
        Ages.scale(ages, 1 / ages[Ages.TOTAL]);
        int firstAged = (int) Math.ceil(all("medicare_age")[0]) - Ages.YOUNGEST;
        double[] younger = own("insured");
        double agedShare = Arrays.stream(ages, firstAged, Ages.COUNT).sum();
        younger[MEDICARE] = Math.max(
                0, younger[MEDICARE] - agedShare * Arrays.stream(younger).sum());
        double allYounger = Arrays.stream(younger).sum();
        double[][] mix = new double[PAYERS][Ages.WIDTH];
        for (int payer = 0; payer < PAYERS; payer++) {
            Ages.set(mix[payer], younger[payer] / allYounger, ages);
            Arrays.fill(mix[payer], firstAged, Ages.COUNT, 0);
        }
        System.arraycopy(ages, firstAged, mix[MEDICARE], firstAged, Ages.COUNT - firstAged);
        Arrays.setAll(mix, payer -> Ages.row(mix[payer]));
        return mix;
    }

    private double[] all(String name) {
        return lookup.all(name, inputs);
    }

    /** This group's part of a parameter whose first key is the group. */
    private double[] own(String name) {
        double[] values = all(name);
        int size = values.length / GROUPS;
        return Arrays.copyOfRange(values, group * size, (group + 1) * size);
    }
}
