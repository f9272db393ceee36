package org.obrazac.testing;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Outside programs that tests need. Where one is missing its test is skipped, or fails under {@code -Dobrazac.tools=required}. */
public final class Tools {
    private static final int MINUTES = 3;

    private Tools() {}

    /** What a program printed on both streams, and its exit status. */
    public record Run(int status, String output) {}

    /** The first of these programs that is on the PATH. */
    public static Path program(String... names) {
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        return found(
                Stream.of(names)
                        .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable),
                names[0]);
    }

    /** The first of these files that exists. */
    public static Path file(String... paths) {
        return found(Stream.of(paths).map(Path::of).filter(Files::isRegularFile), paths[0]);
    }

    private static Path found(Stream<Path> candidates, String name) {
        Optional<Path> first = candidates.findFirst();
        if (first.isEmpty() && "required".equals(System.getProperty("obrazac.tools"))) {
            throw new AssertionError(name + " is required, and not installed");
        }
        Assumptions.assumeTrue(first.isPresent(), name + " is not installed");
        return first.orElseThrow();
    }

    /** A program of the JDK that runs the tests. */
    public static Path jdk(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    /** The command line in a process of its own, with what the jar's manifest would give it. */
    public static Run obrazac(Map<String, String> environment, List<?> arguments)
            throws IOException, InterruptedException {
        return run(environment, obrazacCommand(arguments));
    }

    public static List<String> obrazacCommand(List<?> arguments) {
        List<Object> command = new ArrayList<>(List.of(
                jdk("java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // The tests' own process verifies the same classes.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "--add-exports=jdk.crypto.cryptoki/sun.security.pkcs11.wrapper=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                "org.obrazac.cli.Main"));
        command.addAll(arguments);
        return command.stream().map(Object::toString).toList();
    }

    public static Run run(Map<String, String> environment, List<?> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("tool", ".log");
        try {
            ProcessBuilder builder = new ProcessBuilder(
                            command.stream().map(Object::toString).toList())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command.get(0) + " hangs");
            }
            return new Run(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } finally {
            Files.delete(log);
        }
    }
}
