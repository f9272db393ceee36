package org.obrazac.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.obrazac.job.Options;
import org.obrazac.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Open the local page, and serve the Excel and LibreOffice add-ins until Ctrl+C.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "For the page and LibreOffice; 8719 by default, 0 for any.")
    private int port = 8719;

    @Option(names = "--https-port", paramLabel = "N", description = "For Excel; 8720 by default, as in the manifest.")
    private int httpsPort = 8720;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Mixin
    private TrustOptions trust;

    @Mixin
    private ProtocolOptions protocol;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Server server = start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
        PrintWriter out = spec.commandLine().getOut();
        out.println("Obrazac is at " + server.page());
        out.println("Whoever has this address can sign with your key. Ctrl+C stops the server.");
        out.println(
                server.servesExcel()
                        ? "Excel's add-in is served on port " + server.pane().getPort() + "."
                        : "For Excel, run 'obrazac addin' once, and start the server again.");
        if (!noBrowser) {
            browse(server.doorway(), out);
        }
        new CountDownLatch(1).await();
        return 0;
    }

    private Server start() {
        try {
            Options options = protocol.apply(Options.defaults().withSettings(Secrets::password, Secrets::pin));
            return Server.start(trust.apply(options), port, httpsPort);
        } catch (BindException e) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Port " + port + " or " + httpsPort
                            + " is in use. Obrazac may be running already; if not, choose others with --port and --https-port.",
                    e);
        } catch (IOException | IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
        }
    }

    private static void browse(Path file, PrintWriter out) {
        String system = System.getProperty("os.name");
        String opener = system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open";
        try {
            new ProcessBuilder(opener, file.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            out.println("No browser could be started. Open the address yourself.");
        }
    }

    private static void stop(Server server) {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
