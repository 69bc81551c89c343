package org.spillover.events;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;

/** A broker from the Maven jars, with no topics, that listens both in the plain and with TLS and SCRAM-SHA-512. */
public final class SecuredBroker implements AutoCloseable {
    private static final String LOGIN = "org.apache.kafka.common.security.scram.ScramLoginModule required";

    private final String password = UUID.randomUUID().toString();
    private final String securedAddress;
    private final String certificate;
    private final JarBroker broker;

    /** @param folder takes the broker's key */
    public SecuredBroker(Path folder) throws IOException, InterruptedException {
        Path keys = folder.resolve("broker.p12");
        Path pem = folder.resolve("broker.pem");
        keytool(keys, "-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "SAN=IP:127.0.0.1");
        keytool(keys, "-exportcert", "-rfc", "-file", pem.toString());
        certificate = Files.readString(pem);
        securedAddress = JarBroker.freeAddress();
        broker = JarBroker.start(
                ",SECURED://" + securedAddress,
                Map.of(
                        "listener.security.protocol.map",
                        "CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT,SECURED:SASL_SSL",
                        "listener.name.secured.scram-sha-512.sasl.jaas.config",
                        LOGIN + ";",
                        "sasl.enabled.mechanisms",
                        "SCRAM-SHA-512",
                        "ssl.keystore.location",
                        keys.toString(),
                        "ssl.keystore.password",
                        password,
                        "ssl.keystore.type",
                        "PKCS12"));
        try (Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", plainAddress()))) {
            ScramCredentialInfo hash = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
            Topics.await(admin.alterUserScramCredentials(
                            List.of(new UserScramCredentialUpsertion("spillover", hash, password)))
                    .all());
        }
    }

    public String plainAddress() {
        return broker.address();
    }

    public String securedAddress() {
        return securedAddress;
    }

    /** In PEM. */
    public String certificate() {
        return certificate;
    }

    public String jaasConfig() {
        return LOGIN + " username=\"spillover\" password=\"" + password + "\";";
    }

    @Override
    public void close() throws IOException {
        broker.close();
    }

    private void keytool(Path keys, String... arguments) throws IOException, InterruptedException {
        String tool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> command = Stream.concat(
                        Stream.of(tool, "-keystore", keys.toString(), "-storepass", password, "-alias", "broker"),
                        Stream.of(arguments))
                .toList();
        if (new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("keytool failed at " + arguments[0]);
        }
    }
}
