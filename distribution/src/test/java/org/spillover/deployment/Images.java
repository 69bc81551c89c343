package org.spillover.deployment;

import static org.spillover.deployment.DeploymentFiles.ROOT;
import static org.spillover.deployment.DeploymentFiles.tool;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.system.Archive;
import org.spillover.system.Finished;

/**
 * Builds the Dockerfile's images with buildah, and starts them with bubblewrap, so that no container engine is needed.
 * The base is a stand-in, and the Maven stage gives way to what this build has made.
 */
final class Images {
    /** @param config the entry point, variables, user, working folder and health check, as Docker would read them */
    record Image(Path root, JsonNode config) {
        Map<String, String> environment() {
            Map<String, String> environment = new HashMap<>();
            config.get("Env")
                    .forEach(setting -> environment.put(
                            setting.asText().split("=", 2)[0], setting.asText().split("=", 2)[1]));
            return environment;
        }

        List<String> entryPoint() {
            return words(config.get("Entrypoint"));
        }

        List<String> healthCheck() {
            return words(config.at("/Healthcheck/Test")).stream().skip(1).toList();
        }

        /** Read-only, as the image's own user, with a folder mounted where a secret would be. */
        List<String> command(List<String> words, Path secret, String mountedAt) throws IOException {
            Files.createDirectories(root.resolve(mountedAt.substring(1)));
            String user = config.get("User").asText();
            List<String> command = new ArrayList<>(
                    List.of("bwrap", "--ro-bind", root.toString(), "/", "--ro-bind", secret.toString(), mountedAt));
            command.addAll(List.of("--perms 1777 --tmpfs /tmp --dev /dev --proc /proc --chdir".split(" ")));
            command.addAll(List.of(
                    config.get("WorkingDir").asText(),
                    "setpriv",
                    "--reuid=" + user,
                    "--regid=" + user,
                    "--clear-groups",
                    "--no-new-privs"));
            command.addAll(words);
            return command;
        }

        private static List<String> words(JsonNode array) {
            List<String> words = new ArrayList<>();
            array.forEach(word -> words.add(word.asText()));
            return words;
        }
    }

    private final Path folder = Archive.newFolder("images");

    Images(Path base) throws IOException {
        String container = buildah("from", "scratch");
        buildah("add", "--quiet", container, base.toString(), "/");
        buildah("config", "--env", "PATH=/usr/sbin:/usr/bin:/sbin:/bin", container);
        buildah("commit", "--quiet", "--rm", "--format", "docker", container, "eclipse-temurin:17-jre");
    }

    Image build(String service) throws IOException {
        Path built = Files.createDirectories(folder.resolve("built/source/" + service + "/target"));
        Finished.run(new ProcessBuilder(
                        "cp",
                        "-R",
                        ROOT.resolve(service + "/target/quarkus-app").toString(),
                        built.toString()))
                .success();
        buildah(
                "build",
                "--isolation",
                "chroot",
                "--pull-never",
                "--format",
                "docker",
                "--build-context",
                "build=" + folder.resolve("built"),
                "--file",
                "deploy/Dockerfile",
                "--target",
                service,
                "--tag",
                service,
                ".");
        JsonNode config = new ObjectMapper()
                .readTree(buildah("inspect", "--type", "image", service))
                .at("/Docker/config");
        return new Image(Path.of(buildah("mount", buildah("from", "--pull-never", service))), config);
    }

    void remove() {
        buildah("rm", "--all");
        buildah("rmi", "--all", "--force");
    }

    private String buildah(String... words) {
        Stream<String> storage = Stream.of(
                "buildah",
                "--storage-driver=vfs",
                "--root=" + folder.resolve("storage"),
                "--runroot=" + folder.resolve("run"));
        return Finished.run(tool(Stream.concat(storage, Stream.of(words)).toArray(String[]::new)))
                .success()
                .strip();
    }
}
