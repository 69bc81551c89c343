package org.spillover.deployment;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.spillover.system.Archive;
import org.spillover.system.Finished;

/** The deployment files, as their own tools read them, and the environment that each gives a service. */
final class DeploymentFiles {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final List<String> SERVICES = List.of("scenario-service", "engine-service", "results-service");

    private static final KubernetesSerialization YAML = new KubernetesSerialization();

    private DeploymentFiles() {}

    /** Skips the test where the tool is not installed, except in CI. */
    static ProcessBuilder tool(String... command) {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, command[0])));
        assumeTrue(installed || System.getenv("CI") != null, command[0] + " is not installed");
        return new ProcessBuilder(command).directory(ROOT.toFile());
    }

    static List<HasMetadata> kubernetes(Path overlay) {
        String rendered =
                Finished.run(tool("kubectl", "kustomize", overlay.toString())).success();
        return Stream.of(rendered.split("(?m)^---$"))
                .map(part -> YAML.<HasMetadata>unmarshal(part))
                .toList();
    }

    static List<HasMetadata> kubernetesExample() {
        return kubernetes(ROOT.resolve("deploy/kubernetes/example"));
    }

    /** An overlay in {@code folder}: the example with these further components. */
    static Path exampleWith(Path folder, String... components) throws IOException {
        Path overlay = folder.toRealPath();
        Path kubernetes = overlay.relativize(ROOT.resolve("deploy/kubernetes").toRealPath());
        Files.writeString(
                overlay.resolve("kustomization.yaml"),
                "namespace: spillover\nresources: ['%s/example']\ncomponents: [%s]\n"
                        .formatted(
                                kubernetes,
                                String.join(
                                        ", ",
                                        Stream.of(components)
                                                .map(name -> "'" + kubernetes + "/components/" + name + "'")
                                                .toList())));
        return overlay;
    }

    static List<HasMetadata> kubernetesWithKeda() throws IOException {
        return kubernetes(exampleWith(Archive.newFolder("overlay"), "keda", "keda-sasl-tls"));
    }

    static JsonNode yaml(String file) throws IOException {
        return YAML.unmarshal(Files.readString(ROOT.resolve(file)), JsonNode.class);
    }

    static <T> List<T> all(List<HasMetadata> resources, Class<T> kind) {
        return resources.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static Finished composeConfig(Map<String, String> variables) throws IOException {
        // In place of the .env that a developer's checkout may have.
        String empty =
                Files.createFile(Archive.newFolder("compose").resolve("env")).toString();
        ProcessBuilder command = tool("docker-compose", "--env-file", empty, "--profile", "monitoring", "config");
        command.environment().keySet().removeIf(name -> name.startsWith("SPILLOVER_"));
        command.environment().putAll(variables);
        return Finished.run(command);
    }

    static JsonNode compose(Map<String, String> variables) throws IOException {
        return YAML.unmarshal(composeConfig(variables).success(), JsonNode.class);
    }

    static Map<String, String> composeEnvironment(JsonNode compose, String service) throws IOException {
        JsonNode definition = compose.at("/services/" + service);
        Map<String, String> environment =
                imageEnvironment(definition.at("/build/target").asText());
        definition.get("environment").properties().stream()
                .filter(set -> !set.getValue().isNull())
                .forEach(set -> environment.put(set.getKey(), set.getValue().asText()));
        return environment;
    }

    /** @param secrets by {@code name/key} */
    static Map<String, String> kubernetesEnvironment(
            List<HasMetadata> resources, String service, Map<String, String> secrets) throws IOException {
        Container container = container(resources, service);
        Map<String, String> environment = imageEnvironment(service);
        container
                .getEnvFrom()
                .forEach(from -> environment.putAll(
                        named(resources, ConfigMap.class, from.getConfigMapRef().getName())
                                .getData()));
        for (EnvVar variable : container.getEnv()) {
            SecretKeySelector secret = variable.getValueFrom() == null
                    ? null
                    : variable.getValueFrom().getSecretKeyRef();
            environment.put(
                    variable.getName(),
                    secret == null
                            ? variable.getValue()
                            : Objects.requireNonNull(secrets.get(secret.getName() + "/" + secret.getKey())));
        }
        return environment;
    }

    static <T extends HasMetadata> T named(List<HasMetadata> resources, Class<T> kind, String name) {
        return all(resources, kind).stream()
                .filter(each -> each.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** What the Dockerfile sets in a stage, and in the stage that it builds on. */
    static Map<String, String> imageEnvironment(String stage) throws IOException {
        Map<String, Map<String, String>> stages = new HashMap<>();
        Map<String, String> current = null;
        for (String line : Files.readAllLines(ROOT.resolve("deploy/Dockerfile"))) {
            if (line.startsWith("FROM ")) {
                String[] words = line.split(" ");
                current = new HashMap<>(stages.getOrDefault(words[1], Map.of()));
                stages.put(words[3], current);
            } else if (line.startsWith("ENV ")) {
                String[] setting = line.substring("ENV ".length()).split("=", 2);
                current.put(setting[0], setting[1].replace("\"", ""));
            }
        }
        return Objects.requireNonNull(stages.get(stage), "The Dockerfile has no stage " + stage);
    }

    static Container container(List<HasMetadata> resources, String service) {
        return named(resources, Deployment.class, service)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
    }
}
