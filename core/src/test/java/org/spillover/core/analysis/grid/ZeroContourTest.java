package org.spillover.core.analysis.grid;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.grid.ZeroContour.Point;
import org.spillover.core.analysis.grid.ZeroContour.Segment;

class ZeroContourTest {

    @Test
    void theLineLiesWhereInterpolationGivesZero() {
        assertThat(ZeroContour.of(new double[][] {{-1, -3}, {3, 1}}))
                .containsExactly(new Segment(new Point(0.25, 0), new Point(0.75, 1)));
    }

    @Test
    void aSaddleCutsOffTheCornersThatDifferFromItsMiddle() {
        assertThat(ZeroContour.of(new double[][] {{3, -1}, {-1, 3}}))
                .containsExactly(
                        new Segment(new Point(0.75, 0), new Point(1, 0.25)),
                        new Segment(new Point(0.25, 1), new Point(0, 0.75)));
        assertThat(ZeroContour.of(new double[][] {{1, -3}, {-3, 1}}))
                .containsExactly(
                        new Segment(new Point(1, 0.75), new Point(0.75, 1)),
                        new Segment(new Point(0, 0.25), new Point(0.25, 0)));
    }

    @Test
    void thereIsNoLineWithoutACrossingOrBesideAnUnfinishedPoint() {
        assertThat(ZeroContour.of(new double[][] {{1, 2}, {3, 4}})).isEmpty();
        assertThat(ZeroContour.of(new double[][] {{-1, Double.NaN}, {3, 1}})).isEmpty();
    }
}
