package org.spillover.events;

import static org.apache.kafka.common.acl.AclOperation.DESCRIBE;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.apache.kafka.common.resource.ResourceType.GROUP;
import static org.apache.kafka.common.resource.ResourceType.TOPIC;
import static org.spillover.events.Topics.CYCLE_EVENTS;
import static org.spillover.events.Topics.DEAD_LETTERS;
import static org.spillover.events.Topics.RUN_OUTCOMES;
import static org.spillover.events.Topics.RUN_REQUESTS;
import static org.spillover.events.Topics.WORKERS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialAlteration;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/**
 * A broker from the Maven jars, with no topics. In the plain it allows anything. With TLS and SCRAM-SHA-512, each service
 * has a user of its own, with just the permissions in docs/reference/events.md, and so cannot create topics.
 */
public final class SecuredBroker implements AutoCloseable {
    private static final String LOGIN = "org.apache.kafka.common.security.scram.ScramLoginModule required";

    private record User(String name, String readsTopic, List<String> writesTopics, String group) {
        Stream<AclBinding> permissions() {
            return Stream.concat(
                    Stream.of(allow(name, READ, TOPIC, readsTopic), allow(name, READ, GROUP, group)),
                    writesTopics.stream().map(topic -> allow(name, WRITE, TOPIC, topic)));
        }
    }

    private static final List<User> USERS = List.of(
            new User(
                    "scenario-service",
                    RUN_OUTCOMES,
                    List.of(RUN_REQUESTS, CYCLE_EVENTS, DEAD_LETTERS),
                    "spillover-scenario"),
            new User("engine-service", RUN_REQUESTS, List.of(CYCLE_EVENTS, RUN_OUTCOMES, DEAD_LETTERS), WORKERS),
            new User("results-service", CYCLE_EVENTS, List.of(RUN_OUTCOMES, DEAD_LETTERS), "spillover-results"));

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
                        "authorizer.class.name",
                        "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users",
                        "User:ANONYMOUS",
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
        try (Admin admin = admin()) {
            ScramCredentialInfo hash = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
            List<UserScramCredentialAlteration> logins = USERS.stream()
                    .<UserScramCredentialAlteration>map(
                            user -> new UserScramCredentialUpsertion(user.name(), hash, password))
                    .toList();
            List<AclBinding> permissions = Stream.concat(
                            USERS.stream().flatMap(User::permissions),
                            Stream.of(allow("scenario-service", DESCRIBE, GROUP, WORKERS)))
                    .toList();
            Topics.await(admin.alterUserScramCredentials(logins).all());
            Topics.await(admin.createAcls(permissions).all());
        }
    }

    /** As the operator of a managed broker does beforehand. */
    public void createTopics() {
        try (Admin admin = admin()) {
            Topics.create(admin, 12, Optional.empty(), Duration.ofHours(1));
        }
    }

    public Admin admin() {
        return Admin.create(Map.<String, Object>of("bootstrap.servers", plainAddress()));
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

    public String jaasConfig(String service) {
        return LOGIN + " username=\"" + service + "\" password=\"" + password + "\";";
    }

    @Override
    public void close() throws IOException {
        broker.close();
    }

    private static AclBinding allow(String user, AclOperation operation, ResourceType type, String name) {
        return new AclBinding(
                new ResourcePattern(type, name, PatternType.LITERAL),
                new AccessControlEntry("User:" + user, "*", operation, AclPermissionType.ALLOW));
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
