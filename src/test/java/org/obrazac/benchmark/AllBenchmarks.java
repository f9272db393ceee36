package org.obrazac.benchmark;

import org.obrazac.web.RenewalBenchmark;

/** Prints every table of docs/speed.md. The arguments, and the property {@code other}, are those of {@link ReleaseBenchmark}. */
public final class AllBenchmarks {
    private AllBenchmarks() {}

    public static void main(String[] workbooks) throws Exception {
        String[] none = {};
        if (System.getProperty("other") != null) {
            heading("Beside the last release");
            ReleaseBenchmark.main(workbooks);
        }
        heading("Beside a peer");
        PeerBenchmark.main(none);
        heading("Long jobs");
        SpeedBenchmark.main(none);
        heading("The field book");
        FieldBookBenchmark.main(none);
        heading("The audit");
        AuditBenchmark.main(none);
        heading("Formulas");
        FormulaBenchmark.main(none);
        heading("Drawings");
        DrawingBenchmark.main(none);
        heading("The server");
        ServerBenchmark.main(none);
        heading("The register");
        RegisterBenchmark.main(none);
        heading("Networks");
        NetworkBenchmark.main(none);
        heading("At the limits");
        LimitsBenchmark.main(none);
        heading("The page");
        RenewalBenchmark.main(none);
    }

    private static void heading(String title) {
        System.out.println("\n## " + title + "\n");
    }
}
