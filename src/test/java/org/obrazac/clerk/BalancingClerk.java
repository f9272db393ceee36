package org.obrazac.clerk;

import java.util.Arrays;

/** Works the areas of a row of parcels, and balances them to an official area. */
final class BalancingClerk extends Clerk {
    BalancingClerk(long seed, Paper paper) {
        super(seed, paper);
    }

    @Override
    void work() {
        paper.heading(3, true, "Parcela", "Tačka", "Y", "X");
        int products = paper.heading(3, random.nextBoolean(), "Yn(Xn+1 − Xn−1)", "Xn(Yn−1 − Yn+1)");
        int results = paper.heading(3, true, "2P", "Površina", "Popravka površine", "Izravnata površina");
        long[] areas = new long[3 + random.nextInt(3)];
        long official = between(-25, 25);
        for (int parcel = 0; parcel < areas.length; parcel++) {
            int row = 4 + 4 * parcel;
            paper.text(row, 0, "40/" + (parcel + 1));
            long[] y = new long[4];
            long[] x = new long[4];
            for (int i = 0; i < 4; i++) {
                paper.text(row + i, 1, Integer.toString(4 * parcel + i + 1));
                y[i] = paper.input(
                        row + i, 2, 10_000 + 8000L * parcel + (i == 1 || i == 2 ? 5000 : 0) + between(0, 2000), 2);
                x[i] = paper.input(row + i, 3, 20_000 + (i >= 2 ? 7000 : 0) + between(0, 2000), 2);
            }
            long twice = 0;
            for (int i = 0; i < 4; i++) {
                twice += paper.result(row + i, products, y[i] * (x[(i + 1) % 4] - x[(i + 3) % 4]), 4);
                paper.result(row + i, next(products), x[i] * (y[(i + 3) % 4] - y[(i + 1) % 4]), 4);
                official +=
                        i > 0 ? 0 : Math.abs((y[2] - y[0]) * (x[3] - x[1]) - (y[3] - y[1]) * (x[2] - x[0])) / 20_000;
            }
            areas[parcel] =
                    paper.result(row, results + 1, round(paper.result(row, results, Math.abs(twice), 4) / 20_000.0), 0);
        }
        paper.heading(0, true, "Službena površina", Long.toString(official));
        paper.heading(1, true, "Dozvoljeno odstupanje površine", "70");
        long[] shares = shares(official - Arrays.stream(areas).sum(), areas);
        for (int parcel = 0; parcel < areas.length; parcel++) {
            int row = 4 + 4 * parcel;
            paper.result(row, results + 3, areas[parcel] + paper.result(row, results + 2, shares[parcel], 0), 0);
        }
    }
}
