package org.obrazac.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.obrazac.job.Office;
import org.obrazac.job.Options;
import org.obrazac.server.RunningServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "quit", description = "Stop the Obrazac that serves the page, once its jobs are done.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class QuitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        boolean stopped = RunningServer.quit(new Office(Options.defaults()).home());
        spec.commandLine().getOut().println(stopped ? "Obrazac has stopped." : "Obrazac is not running.");
        return 0;
    }
}
