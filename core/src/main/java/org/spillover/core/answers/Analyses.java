package org.spillover.core.answers;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.assumptions.AssumptionsAnalysis;
import org.spillover.core.analysis.best.BestAnalysis;
import org.spillover.core.analysis.calibration.CalibrationAnalysis;
import org.spillover.core.analysis.decision.DecisionAnalysis;
import org.spillover.core.analysis.financing.FinancingAnalysis;
import org.spillover.core.analysis.grid.GridAnalysis;
import org.spillover.core.analysis.incentives.IncentivesAnalysis;
import org.spillover.core.analysis.individuals.IndividualsAnalysis;
import org.spillover.core.analysis.information.InformationAnalysis;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.threshold.ThresholdAnalysis;
import org.spillover.core.analysis.tornado.TornadoAnalysis;
import org.spillover.core.analysis.totals.TotalsAnalysis;
import org.spillover.core.analysis.whatif.WhatIfAnalysis;
import org.spillover.core.input.files.FileSource;
import org.spillover.core.study.Study;
import org.spillover.core.study.read.ModelResolver;
import org.spillover.core.study.read.StudyReader;

/** Every analysis that Spillover has, and the reading of studies and queries, whose keys they decide. */
public final class Analyses {
    /** Their extra runs are numbered in this order, so one that stored studies may have keeps its place among those. */
    static final List<Analysis> ALL = List.of(
            new TotalsAnalysis(),
            new DecisionAnalysis(),
            new InformationAnalysis(),
            new TornadoAnalysis(),
            new ThresholdAnalysis(),
            new CalibrationAnalysis(),
            new WhatIfAnalysis(),
            new FinancingAnalysis(),
            new BestAnalysis(),
            new IncentivesAnalysis(),
            new GridAnalysis(),
            new IndividualsAnalysis(),
            new AssumptionsAnalysis());

    static final List<AnalysisTable> TABLES =
            ALL.stream().flatMap(analysis -> analysis.tables().stream()).toList();

    /** Every query parameter but {@code grid.NAME} and {@code by.NAME}. */
    public static final List<String> PARAMETERS = Stream.concat(
                    Query.PARAMETERS.stream(), TABLES.stream().flatMap(table -> table.parameters().stream()))
            .distinct()
            .toList();

    private Analyses() {}

    /** Throws {@link org.spillover.core.input.BadInputException} with all that is wrong. */
    public static Study readStudy(FileSource files, ModelResolver models) {
        return StudyReader.read(
                files,
                models,
                ALL.stream().flatMap(analysis -> analysis.readers().stream()).toList());
    }

    /** Reads the parameters of {@code docs/reference/tables.md}, and refuses a name or a value that the study does not know. */
    public static Query query(Study study, Map<String, List<String>> parameters) {
        return Query.parse(study, parameters, PARAMETERS);
    }
}
