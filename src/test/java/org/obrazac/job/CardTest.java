package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.server.Client;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.SigningKey;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Started;
import org.obrazac.testing.TestIssuer;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.Tools;
import org.obrazac.testing.Workbooks;

/** SoftHSM reads its place from the environment and stays logged in, so each call is a process of its own. */
class CardTest {
    private static final String PIN = "246810";

    @TempDir
    static Path folder;

    private static Path library;
    private static Path input;
    private static SigningKey rsa;
    private static SigningKey ec;

    @BeforeAll
    static void makeKeys() throws Exception {
        input = Workbooks.write(folder.resolve("in.xlsx"), "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n");
        rsa = TestKeys.rsa("On the card RSA", 30);
        ec = TestKeys.ec("On the card EC");
    }

    /** The environment of a SoftHSM with so many empty tokens. */
    private static Map<String, String> tokens(String name, int count) throws Exception {
        Path tool = Tools.program("softhsm2-util");
        library = Tools.file("/usr/lib/softhsm/libsofthsm2.so", "/usr/lib64/pkcs11/libsofthsm2.so");
        Path configuration = Files.writeString(
                folder.resolve(name + ".conf"),
                "log.level = ERROR\ndirectories.tokendir = " + Files.createDirectory(folder.resolve(name)) + "\n");
        Map<String, String> environment = Map.of("SOFTHSM2_CONF", configuration.toString());
        for (int i = 0; i < count; i++) {
            Tools.Run run = Tools.run(
                    environment,
                    List.of(tool, "--init-token", "--free", "--label", "card" + i, "--pin", PIN, "--so-pin", "13579"));
            assertThat(run.status()).as(run.output()).isZero();
        }
        return environment;
    }

    private static String compute(Map<String, String> tokens, String pin, String... more) throws Exception {
        Map<String, String> environment = new HashMap<>(tokens);
        environment.put("OBRAZAC_PIN", pin);
        environment.put("OBRAZAC_KEYSTORE_PASSWORD", PIN);
        List<Object> command = new ArrayList<>(List.of("compute", input, "--pkcs11", library));
        command.addAll(List.of(more));
        return Tools.obrazac(environment, command).output();
    }

    /** One token that holds these keys. */
    private static Map<String, String> cardWith(String name, SigningKey... keys) throws Exception {
        Map<String, String> card = tokens(name, 1);
        Path configuration = Files.writeString(folder.resolve("java.cfg"), "name = Test\nlibrary = " + library + "\n");
        Tools.Run filled = Tools.run(
                card,
                List.of(
                        Tools.jdk("keytool"),
                        "-importkeystore",
                        "-noprompt",
                        "-srckeystore",
                        TestKeys.store(folder.resolve(name + ".p12"), keys),
                        "-srcstorepass",
                        TestKeys.PASSWORD,
                        "-destkeystore",
                        "NONE",
                        "-deststoretype",
                        "PKCS11",
                        "-deststorepass",
                        PIN,
                        "-addprovider",
                        "SunPKCS11",
                        "-providerarg",
                        configuration));
        assertThat(filled.status()).as(filled.output()).isZero();
        return card;
    }

    @Test
    void withoutATerminalTheCardIsFoundAndItsPinComesFromThePage() throws Exception {
        Map<String, String> user = new HashMap<>(cardWith("page", rsa));
        user.put("OBRAZAC_HOME", folder.resolve("page-home").toString());
        byte[] workbook = Files.readAllBytes(input);
        try (Started started = Started.open(user)) {
            Client page = new Client(started.page());
            int found = ((List<?>) page.get("cards").json().get("cards"))
                    .indexOf(library.toRealPath().toString());
            assertThat(page.post("save-settings", Map.of("place", "pkcs11", "card", found))
                            .json())
                    .containsEntry("faulty", List.of());

            assertThat(page.get("info").json()).containsEntry("asks", List.of("pin"));
            assertThat(page.post("protocol", workbook).json().toString()).contains("server.key-locked");
            assertThat(page.post("unlock", Map.of("pin", "0000")).json().toString())
                    .contains("pin-wrong");
            assertThat(page.post("unlock", Map.of("pin", PIN)).json()).containsEntry("status", "passed");
            assertThat(Judges.signatures(page.post("protocol", workbook).file(1), rsa.certificate()))
                    .containsExactly("PAdES-BASELINE-B TOTAL_PASSED");
        }
    }

    @Test
    void aCardSignsWithRsaAndEc() throws Exception {
        Map<String, String> card = cardWith("one", rsa, ec);

        assertThat(compute(card, PIN)).contains("several keys", "“key0” (On the card RSA", "“key1” (On the card EC");
        for (SigningKey key : List.of(rsa, ec)) {
            String alias = key.equals(rsa) ? "key0" : "key1";
            Path out = folder.resolve(alias);
            assertThat(compute(card, PIN, "--key", alias, "--out", out.toString()))
                    .contains("Signed with");
            assertThat(Judges.signatures(Files.readAllBytes(out.resolve("in.pdf")), key.certificate()))
                    .containsExactly("PAdES-BASELINE-B TOTAL_PASSED");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rsa:2048", "EC:brainpoolP256r1"})
    void aCardThatWantsThePinAtEachSignatureSignsSeveralFiles(String kind) throws Exception {
        String name = kind.substring(0, 2);
        Map<String, String> card = tokens(name, 1);
        Path publicKey = folder.resolve(name + ".key");
        onCard(card, "--keypairgen", "--key-type", kind, "--always-auth", "--usage-sign");
        onCard(card, "--read-object", "--type", "pubkey", "--output-file", publicKey);
        try (TestIssuer issuer = new TestIssuer("Cards")) {
            X509Certificate certificate = issuer.certify("Holder", Files.readAllBytes(publicKey));
            onCard(
                    card,
                    "--write-object",
                    Files.write(folder.resolve(name + ".der"), certificate.getEncoded()),
                    "--type",
                    "cert");
            Path out = folder.resolve(name + "-out");
            Path chain = Files.write(folder.resolve(name + ".pem"), Certificates.pem(issuer.certificate()));
            assertThat(compute(card, PIN, input.toString(), "--chain", chain.toString(), "--out", out.toString()))
                    .contains("Signed by Holder");
            for (String file : List.of("in.pdf", "in-2.pdf")) {
                Result verified = new Obrazac(Options.defaults().withTrust(chain)).verify(out.resolve(file));
                assertThat(Outcome.of(verified).at("/checks/identity"))
                        .as(verified.summary())
                        .isEqualTo("holds");
            }
        }
    }

    private static void onCard(Map<String, String> card, Object... action) throws Exception {
        List<Object> command = new ArrayList<>(List.of(
                Tools.program("pkcs11-tool"),
                "--module",
                library,
                "--login",
                "--pin",
                PIN,
                "--id",
                "01",
                "--label",
                "id"));
        command.addAll(List.of(action));
        Tools.Run run = Tools.run(card, command);
        assertThat(run.status()).as(run.output()).isZero();
    }

    @Test
    void noPinGoesAstray() throws Exception {
        Map<String, String> cards = tokens("two", 2);
        assertThat(compute(cards, PIN)).contains("cards in slots 0, 1");
        assertThat(compute(cards, "", "--slot", "1")).contains("No PIN was given");
        assertThat(compute(cards, "111111", "--slot", "1")).contains("refused the PIN");
        assertThat(compute(cards, PIN, "--slot", "7")).contains("finds no card");
        assertThat(folder.resolve("in.pdf")).doesNotExist();
    }
}
