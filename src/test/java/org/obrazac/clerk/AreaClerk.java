package org.obrazac.clerk;

/** Works the areas of one to three parcels by hand, in a style that the seed chooses. Coordinates are in centimetres. */
final class AreaClerk extends Clerk {
    private enum Coordinates {
        LOCAL,
        FULL,
        REDUCED_BY_THOUSANDS,
        REDUCED_BY_FIRST_POINT
    }

    private enum Area {
        TWO_DECIMALS,
        WHOLE,
        HECTARES
    }

    private final Coordinates coordinates;
    private final Area area;
    private final boolean sirkesSign;
    private final boolean unsignedSums;
    private final int decimals;
    private final int spans;
    private final int products;
    private final int results;
    private int row;

    AreaClerk(long seed, Paper paper) {
        super(seed, paper);
        coordinates = Coordinates.values()[random.nextInt(4)];
        area = Area.values()[random.nextInt(3)];
        sirkesSign = random.nextInt(4) == 0;
        unsignedSums = random.nextInt(3) == 0;
        decimals = random.nextInt(4) == 0 ? 2 : 4;
        paper.heading(0, true, "Parcela", "Tačka", "Y", "X");
        spans = paper.heading(0, random.nextInt(5) > 0, "Yn+1 − Yn−1", "Xn+1 − Xn−1");
        products = paper.heading(0, true, "Yn(Xn+1 − Xn−1)", sirkesSign ? "Xn(Yn+1 − Yn−1)" : "Xn(Yn−1 − Yn+1)");
        results = paper.heading(0, true, "2P", "Površina");
        row = 1;
        if (area == Area.HECTARES) {
            paper.text(row, results + 1, "ha");
            paper.text(row, results + 2, "a");
            paper.text(row++, results + 3, "m²");
        }
    }

    @Override
    void work() {
        work(1 + random.nextInt(3));
    }

    void work(int parcels) {
        for (int parcel = parcels - 1; parcel >= 0; parcel--) {
            parcel(parcel);
            row++;
        }
    }

    private void parcel(int number) {
        int n = 4 + random.nextInt(6);
        long[] origin = coordinates == Coordinates.LOCAL ? new long[2] : new long[] {745_600_000, 496_200_000};
        long[] y = new long[n];
        long[] x = new long[n];
        int sense = random.nextBoolean() ? 1 : -1;
        paper.text(row, 0, "30" + number + "/1");
        for (int i = 0; i < n; i++) {
            double turn = sense * 2 * Math.PI * (i + 0.6 * random.nextDouble()) / n;
            double radius = 3000 + 5000 * random.nextDouble();
            paper.text(row + i, 1, Integer.toString(10 * number + i + 1));
            y[i] = paper.input(row + i, 2, origin[0] + 20_000L * (number + 1) + Math.round(radius * Math.sin(turn)), 2);
            x[i] = paper.input(row + i, 3, origin[1] + 30_000 + Math.round(radius * Math.cos(turn)), 2);
        }
        long[] off = switch (coordinates) {
            case LOCAL, FULL -> new long[2];
            case REDUCED_BY_THOUSANDS -> origin;
            case REDUCED_BY_FIRST_POINT -> new long[] {y[0], x[0]};
        };
        long byY = 0;
        long byX = 0;
        for (int i = 0; i < n; i++) {
            long spanY = paper.result(row + i, spans, y[(i + 1) % n] - y[(i + n - 1) % n], 2);
            long spanX = paper.result(row + i, spans < 0 ? -1 : spans + 1, x[(i + 1) % n] - x[(i + n - 1) % n], 2);
            byY += paper.result(row + i, products, rounded((y[i] - off[0]) * spanX, 4 - decimals), decimals);
            byX += paper.result(
                    row + i,
                    products + 1,
                    rounded((x[i] - off[1]) * (sirkesSign ? spanY : -spanY), 4 - decimals),
                    decimals);
        }
        paper.text(row + n, 1, "Σ");
        byY = paper.result(row + n, products, unsignedSums ? Math.abs(byY) : byY, decimals);
        paper.result(row + n, products + 1, unsignedSums ? Math.abs(byX) : byX, decimals);
        long twice = paper.result(row, results, Math.abs(byY), decimals);
        switch (area) {
            case TWO_DECIMALS -> paper.result(row, results + 1, rounded(5 * twice, decimals - 1), 2);
            case WHOLE -> paper.result(row, results + 1, rounded(5 * twice, decimals + 1), 0);
            case HECTARES -> paper.hectares(row, results + 1, rounded(5 * twice, decimals + 1));
        }
        row += n + 1;
    }

    private static long rounded(long value, int places) {
        long unit = Math.round(Math.pow(10, places));
        return Long.signum(value) * ((Math.abs(value) + unit / 2) / unit);
    }
}
