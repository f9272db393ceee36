package org.obrazac.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.obrazac.job.Office;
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
    static final int PORT = 8719;
    static final int HTTPS_PORT = 8720;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "For the page and LibreOffice; 8719 by default, 0 for any.")
    private int port = PORT;

    @Option(names = "--https-port", paramLabel = "N", description = "For Excel; 8720 by default, as in the manifest.")
    private int httpsPort = HTTPS_PORT;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Mixin
    private TrustOptions trust;

    @Mixin
    private ProtocolOptions protocol;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Server server = start();
        closeAtExit(server);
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
        server.awaitQuit();
        server.close();
        return 0;
    }

    private Server start() {
        try {
            UnaryOperator<Options> flags = options -> trust.apply(protocol.apply(options));
            // A faulty setting or flag is told now, at the terminal.
            Office office = new Office(Options.defaults(), flags, new Secrets()).requireUsable();
            return Server.start(office, new SystemDesktop(), port, httpsPort);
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
        try {
            new SystemDesktop().show(file);
        } catch (IOException e) {
            out.println("No browser could be started. Open the address yourself.");
        }
    }

    /** For Ctrl+C and for logging out. */
    static void closeAtExit(Server server) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                server.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }
}
