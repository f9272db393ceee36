package org.obrazac.cli;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Office;
import org.obrazac.job.Options;
import org.obrazac.server.Handover;
import org.obrazac.server.RunningServer;
import org.obrazac.server.Server;
import org.obrazac.text.Records;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "open",
        description = "Open the page, with these files on it. Obrazac is started unless it runs already.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class OpenCommand implements Callable<Integer> {
    /** What to do with a workbook. A PDF is always verified. */
    enum Action {
        COMPUTE,
        AUDIT,
        VERIFY
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A workbook, a protocol, or a folder of them.")
    private List<Path> named = List.of();

    @Option(names = "--action", paramLabel = "compute|audit|verify", description = "By default compute.")
    private Action action = Action.COMPUTE;

    @Option(
            names = "--points",
            paramLabel = "LIST",
            description = "Add the points of this list, workbook or instrument's file as given ones.")
    private @Nullable Path points;

    @Option(names = "--no-browser", description = "Only print the name of the file that leads to the page.")
    private boolean noBrowser;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Office office = new Office(Options.defaults(), UnaryOperator.identity(), new Secrets());

        Server started = null;
        URI page;
        Closeable turn = RunningServer.turnToStart(office.home());
        try (turn) {
            page = RunningServer.page(office.home()).orElse(null);
            if (page == null) {
                started = start(office);
                ServeCommand.closeAtExit(started);
                page = started.page();
            }
        }
        show(Handover.leave(office.home(), page, Records.nameOf(action), named, points));
        if (started != null) {
            started.awaitQuit();
            started.close();
        }
        return 0;
    }

    private void show(Path doorway) throws IOException {
        if (noBrowser) {
            spec.commandLine().getOut().println(doorway);
        } else {
            new SystemDesktop().show(doorway);
        }
    }

    /** Another user of this computer may have the usual ports. The page works on any; Excel's pane needs its own. */
    private static Server start(Office office) throws IOException {
        try {
            return Server.start(office, new SystemDesktop(), ServeCommand.PORT, ServeCommand.HTTPS_PORT);
        } catch (BindException oneIsTaken) {
            try {
                return Server.start(office, new SystemDesktop(), 0, ServeCommand.HTTPS_PORT);
            } catch (BindException excelsIsTaken) {
                return Server.start(office, new SystemDesktop(), 0, 0);
            }
        }
    }
}
