package org.spillover.core.model.curve;

import java.util.ArrayList;
import java.util.List;
import org.spillover.core.input.Node;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.input.sheet.Sheet;

/** Reads a curve from a table of {@code time} and {@code survival}. R's name for the second, {@code surv}, serves too. */
public final class KaplanMeierTable {
    /** Each row costs an operation in every cycle. */
    private static final int MOST_ROWS = 5000;

    private KaplanMeierTable() {}

    public static Curve read(Node file, OpenedFiles files) {
        Sheet sheet = files.sheet(file, List.of("time", "survival", "surv"));
        int timeColumn = sheet.requireColumn("time");
        int survivalColumn = sheet.column("surv").orElseGet(() -> sheet.requireColumn("survival"));
        if (sheet.rows().isEmpty() || sheet.rows().size() > MOST_ROWS) {
            throw file.error("A Kaplan-Meier table has from 1 to " + MOST_ROWS + " rows.");
        }
        List<Double> times = new ArrayList<>(List.of(0.0));
        List<Double> survival = new ArrayList<>(List.of(1.0));
        for (List<Sheet.Cell> row : sheet.rows()) {
            double time = row.get(timeColumn).number();
            double share = row.get(survivalColumn).number();
            if (time < times.get(times.size() - 1)) {
                throw row.get(timeColumn)
                        .error("Times start at 0 or later, and never fall. Give each group a table of its own.");
            }
            if (share < 0 || share > survival.get(survival.size() - 1) || (time == 0 && share != 1)) {
                throw row.get(survivalColumn)
                        .error("Survival is a share that is 1 at time 0, never rises, and stays at 0 or above.");
            }
            times.add(time);
            survival.add(share);
        }
        return Curve.kaplanMeier(times, survival);
    }
}
