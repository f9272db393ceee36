package org.obrazac.clerk;

/** Works polar points from two stations, to the centimetre and without the curvature of the earth. */
final class PolarClerk extends Clerk {
    PolarClerk(long seed, Paper paper) {
        super(seed, paper);
    }

    @Override
    void work() {
        long[][] given = givenPoints(2, true);
        int row = 5;
        paper.heading(row, true, "Stanica", "Visina instrumenta", "Vizura");
        int direction = angleHeading(row, true, "Pravac");
        int zenith = angleHeading(row, true, "Zenitno odstojanje");
        int slope = paper.heading(row, true, "Kosa dužina", "Visina signala", "Dužina");
        int bearings = angleHeading(row, random.nextBoolean(), "Direkcioni ugao");
        int differences = paper.heading(row, random.nextInt(3) == 0, "Δy", "Δx");
        int results = paper.heading(row, true, "Y", "X", "H");
        for (int station = 0; station < 2; station++) {
            long[] at = given[station];
            long[] back = given[1 - station];
            paper.text(++row, 0, "P" + (station + 1));
            paper.text(row, 2, "P" + (2 - station));
            long instrument = paper.input(row, 1, between(140, 170), 2);
            long zero = round(bearing(back[0] - at[0], back[1] - at[1]))
                    - paper.input(row, direction, between(0, TURN), Paper.ANGLE);
            for (int point = 3 + random.nextInt(3); point > 0; point--) {
                paper.text(++row, 2, Integer.toString(row));
                long circle = paper.input(row, direction, between(0, TURN), Paper.ANGLE);
                double z = radians(paper.input(row, zenith, between(82 * 3600, 98 * 3600), Paper.ANGLE));
                long measured = paper.input(row, slope, between(1500, 7000), 2);
                long target = paper.input(row, slope + 1, between(130, 215), 2);
                long length = paper.result(row, slope + 2, round(measured * Math.sin(z)), 2);
                double toward = radians(paper.result(row, bearings, Math.floorMod(zero + circle, TURN), Paper.ANGLE));
                paper.result(
                        row, results, at[0] + paper.result(row, differences, round(length * Math.sin(toward)), 2), 2);
                paper.result(
                        row,
                        results + 1,
                        at[1] + paper.result(row, next(differences), round(length * Math.cos(toward)), 2),
                        2);
                paper.result(row, results + 2, at[2] + round(measured * Math.cos(z)) + instrument - target, 2);
            }
        }
    }
}
