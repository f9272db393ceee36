package org.obrazac.clerk;

/** Works one of the forms whose rows are independent. */
final class RowClerk extends Clerk {
    enum Form {
        JOINS,
        SLOPES,
        TACHEOMETRY,
        SECTIONS
    }

    private static final int ROWS = 5;

    private final Form form;

    RowClerk(long seed, Paper paper, Form form) {
        super(seed, paper);
        this.form = form;
    }

    @Override
    void work() {
        switch (form) {
            case JOINS -> joins();
            case SLOPES -> slopes();
            case TACHEOMETRY -> tacheometry();
            case SECTIONS -> sections();
        }
    }

    private void joins() {
        long[][] given = givenPoints(ROWS, false);
        int top = ROWS + 3;
        paper.heading(top, true, "Od", "Do");
        int differences = paper.heading(top, random.nextBoolean(), "Δy", "Δx");
        int bearings = angleHeading(top, true, "Direkcioni ugao");
        int lengths = paper.heading(top, true, "Odstojanje");
        for (int i = 0; i < ROWS; i++) {
            int row = top + i + 1;
            int to = (i + 1) % ROWS;
            paper.heading(row, true, "P" + (i + 1), "P" + (to + 1));
            long dy = paper.result(row, differences, given[to][0] - given[i][0], 2);
            long dx = paper.result(row, next(differences), given[to][1] - given[i][1], 2);
            paper.result(row, bearings, round(bearing(dy, dx)) % TURN, Paper.ANGLE);
            paper.result(row, lengths, round(Math.hypot((double) dy, (double) dx)), 2);
        }
    }

    private void slopes() {
        paper.heading(0, true, "Od", "Do", "Kosa dužina", "Visinska razlika", "Dužina");
        for (int row = 1; row <= ROWS; row++) {
            paper.heading(row, true, "A" + row, "B" + row);
            long slope = paper.input(row, 2, between(4000, 15_000), 2);
            long rise = paper.input(row, 3, between(-900, 900), 2);
            paper.result(row, 4, round(Math.sqrt((double) slope * slope - (double) rise * rise)), 2);
        }
    }

    private void tacheometry() {
        paper.heading(0, true, "Stanica", "Tačka", "Odsečak");
        angleHeading(0, true, "Vertikalni ugao");
        paper.heading(0, true, "Dužina", "Visinska razlika");
        paper.text(1, 0, "S");
        for (int row = 1; row <= ROWS; row++) {
            paper.text(row, 1, Integer.toString(row));
            long intercept = paper.input(row, 2, between(200, 1400), 3);
            double angle = radians(paper.input(row, 3, between(3600, 14 * 3600), Paper.ANGLE));
            paper.result(row, 6, round(10 * intercept * Math.cos(angle) * Math.cos(angle)), 2);
            paper.result(row, 7, round(5 * intercept * Math.sin(2 * angle)), 2);
        }
    }

    private void sections() {
        paper.heading(0, true, "Reper", "H");
        paper.heading(1, true, "R1", "100.000");
        paper.heading(4, true, "Od", "Do", "Δh napred", "Δh nazad", "Dužina [km]", "Razlika [mm]", "Δh");
        for (int row = 5; row < 5 + ROWS; row++) {
            paper.heading(row, true, "R" + (row - 4), "R" + (row - 3));
            long there = paper.input(row, 2, between(-9000, 9000), 3);
            long back = paper.input(row, 3, between(-5, 5) - there, 3);
            paper.text(row, 4, "1.2");
            paper.result(row, 5, there + back, 0);
            paper.result(row, 6, round((there - back) / 2.0), 3);
        }
    }
}
