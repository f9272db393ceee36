package org.obrazac.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.LogManager;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import org.obrazac.text.Json;
import org.obrazac.text.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The program's entry. */
@Command(
        name = "obrazac",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Fills the computed columns of survey workbooks, and renders signed, archival protocols.",
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every control holds.",
            "1:A control or a limit fails. The outputs are marked as failed, and the protocol is not signed.",
            "2:The input or the call cannot be used. Nothing is written."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  obrazac new areas coordinates",
            "  obrazac compute parcels.xlsx --out out",
            "  obrazac compute jobs/ --keystore office.p12 --lang sr-Cyrl"
        })
public final class Main {
    private static final int UNUSABLE = 2;
    private static final String LOST_LETTERS =
            "Nothing was done. The call holds a '?', which Java on Windows puts for a letter that it cannot read,"
                    + " so it may name the wrong files. Call obrazac.exe or obrazac.cmd instead of java.";

    /** In the order of the help. */
    private static final List<Class<?>> COMMANDS = List.of(
            ComputeCommand.class,
            AuditCommand.class,
            VerifyCommand.class,
            SignCommand.class,
            ExtendCommand.class,
            CertificateCommand.class,
            NewCommand.class,
            LayoutCommand.class,
            OpenCommand.class,
            QuitCommand.class,
            ServeCommand.class,
            AddinCommand.class);

    private Main() {}

    /** Setting a command up takes time, so a call that names one gets it alone. */
    static CommandLine commandLine(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .limit(1)
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Obrazac " + Obrazac.version()};
        }
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        // Otherwise Java keeps a proxy's login out of the request that opens an https connection.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        prepareFor(arguments);
        // The libraries' own logs are no help to a user; every fault comes back as a finding.
        LogManager.getLogManager().reset();
        System.exit(launch(arguments, System.getProperties(), System.getenv(), utf8(System.out), utf8(System.err)));
    }

    /** Runs the call as it was typed, which on Windows is not what Java hands over: see {@link WindowsArguments}. */
    static int launch(
            String[] arguments, Properties system, Map<String, String> environment, PrintWriter out, PrintWriter err) {
        String variable = system.getProperty(WindowsArguments.VARIABLE_PROPERTY);
        if (variable != null) {
            List<String> typed = WindowsArguments.of(environment.getOrDefault(variable, ""));
            return run(typed.toArray(String[]::new), out, err);
        }
        if (system.getProperty("os.name", "").startsWith("Windows")
                && WindowsArguments.mayHaveLostLetters(system.getProperty("sun.java.command", ""))) {
            CommandLine command = commandLine().setOut(out).setErr(err);
            int status = refuseCall(new ParameterException(command, LOST_LETTERS), arguments);
            out.flush();
            err.flush();
            return status;
        }
        return run(arguments, out, err);
    }

    /** Has another core begin to load what a job on workbooks needs. A second call costs nothing. */
    private static void prepareFor(String[] arguments) {
        if (arguments.length > 1 && List.of("compute", "audit").contains(arguments[0])) {
            Obrazac.prepare();
        }
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        prepareFor(arguments);
        int status = commandLine(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Main::refuseCall)
                .setExecutionExceptionHandler((fault, command, parsed) -> refuseCall(
                        new ParameterException(
                                command,
                                "The call could not be finished: " + Problem.detail(fault)
                                        + ". Check that its files and folders can be read and written."),
                        arguments))
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    private static int refuseCall(ParameterException fault, String[] arguments) {
        CommandLine command = fault.getCommandLine();
        String message = String.valueOf(fault.getMessage());
        if (List.of(arguments).contains("--json")) {
            Result.Notice finding = new Result.Notice("error", "call-unusable", message, null, null);
            command.getOut().print(Json.write(new Reply(1, false, List.of(finding), null)));
        }
        command.getErr().println(message);
        if (arguments.length == 0) {
            command.usage(command.getErr());
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
            command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return UNUSABLE;
    }
}
