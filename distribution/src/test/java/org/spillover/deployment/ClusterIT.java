package org.spillover.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.spillover.deployment.DeploymentFiles.ROOT;
import static org.spillover.deployment.DeploymentFiles.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.spillover.system.Archive;
import org.spillover.system.Finished;
import org.spillover.system.Up;

/** The manifests against a real Kubernetes API server. It has no nodes, so pods are admitted but never started. */
@Tag("system")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClusterIT {
    private final List<Process> servers = new ArrayList<>();
    private Path folder;

    @BeforeAll
    void startAnApiServer() throws Exception {
        folder = Archive.newFolder("cluster");
        String etcd = "http://127.0.0.1:" + Replica.freePort();
        String peer = "http://127.0.0.1:" + Replica.freePort();
        start(
                "etcd --unsafe-no-fsync --data-dir=etcd --listen-client-urls=%s --advertise-client-urls=%s --listen-peer-urls=%s --initial-advertise-peer-urls=%s --initial-cluster=default=%s"
                        .formatted(etcd, etcd, peer, peer, peer));
        String token = UUID.randomUUID().toString();
        String port = Replica.freePort();
        Files.writeString(folder.resolve("tokens.csv"), token + ",admin,1,system:masters\n");
        Finished.run(tool(
                        "openssl",
                        "genrsa",
                        "-out",
                        folder.resolve("accounts.key").toString()))
                .success();
        start(String.join(
                " ",
                "kube-apiserver --bind-address=127.0.0.1 --advertise-address=127.0.0.1 --endpoint-reconciler-type=none",
                "--secure-port=" + port + " --etcd-servers=" + etcd
                        + " --cert-dir=certificates --token-auth-file=tokens.csv",
                "--service-account-key-file=accounts.key --service-account-signing-key-file=accounts.key",
                "--service-account-issuer=spillover-test --service-cluster-ip-range=10.96.0.0/24"));
        Files.writeString(folder.resolve("config"), """
                {apiVersion: v1, kind: Config, current-context: test,
                 clusters: [{name: test, cluster: {server: "https://127.0.0.1:%s", insecure-skip-tls-verify: true}}],
                 users: [{name: test, user: {token: "%s"}}],
                 contexts: [{name: test, context: {cluster: test, user: test}}]}
                """.formatted(port, token));
        await().atMost(Up.PATIENCE).until(() -> kubectl("get", "--raw=/readyz").status() == 0);
        kubectl("create", "namespace", "spillover").success();
        kubectl("label", "namespace", "spillover", "pod-security.kubernetes.io/warn=restricted")
                .success();
    }

    @AfterAll
    void stop() {
        servers.forEach(server -> server.destroyForcibly().onExit().join());
    }

    @Test
    void theExampleAppliesWithNoOptionalOperatorUnderTheStrictestPodSecurity() {
        assertThat(tryOut(ROOT.resolve("deploy/kubernetes/example")).success())
                .contains("deployment.apps/engine-service", "ingress.networking.k8s.io/spillover");
        assertThat(kubectl(
                                "--namespace=spillover",
                                "--warnings-as-errors",
                                "create",
                                "deployment",
                                "lax",
                                "--image=any",
                                "--dry-run=server")
                        .err())
                .contains("violate PodSecurity");
    }

    @Test
    void theTrialIsOneCommandWhichKeepsItsSecretsWhenRepeated() {
        String install = ROOT.resolve("deploy/kubernetes/trial/install").toString();

        Finished first = Finished.run(inTheCluster(new ProcessBuilder(install, "registry.example.org")));
        String secrets = inNamespace("get", "secret", "spillover", "--output=jsonpath={.data}");
        Finished.run(inTheCluster(new ProcessBuilder(install, "registry.example.org")))
                .success();

        assertThat(first.success()).contains("statefulset.apps/kafka created", "statefulset.apps/postgres created");
        assertThat(first.err()).doesNotContain("PodSecurity");
        assertThat(inNamespace("get", "secret", "spillover", "--output=jsonpath={.data}"))
                .isEqualTo(secrets)
                .contains("token", "database-password");
        assertThat(inNamespace("get", "deployments", "--output=wide"))
                .contains("registry.example.org/spillover/engine-service");
    }

    @Test
    void theOperatorsResourcesFitTheirOwnDefinitions() throws Exception {
        Path definitions = ROOT.resolveSibling("shared/crds");
        assumeTrue(
                Files.isDirectory(definitions),
                "It needs the CRDs of KEDA and the Prometheus operator. Save them in " + definitions);
        kubectl("apply", "--server-side", "--filename=" + definitions).success();
        kubectl("wait", "--for=condition=established", "crd", "--all").success();

        assertThat(tryOut(DeploymentFiles.exampleWith(Archive.newFolder("overlay"), "keda", "keda-sasl-tls", "oidc"))
                        .success())
                .contains("scaledobject.keda.sh", "triggerauthentication.keda.sh");
        inNamespace(
                "apply",
                "--dry-run=server",
                "--validate=strict",
                "--filename=deploy/kubernetes/components/monitoring/pod-monitor.yaml");
    }

    private Finished tryOut(Path overlay) {
        return kubectl(
                "--warnings-as-errors", "apply", "--dry-run=server", "--validate=strict", "--kustomize=" + overlay);
    }

    private String inNamespace(String... words) {
        return kubectl(Stream.concat(Stream.of("--namespace=spillover"), Stream.of(words))
                        .toArray(String[]::new))
                .success();
    }

    private Finished kubectl(String... words) {
        return Finished.run(inTheCluster(
                tool(Stream.concat(Stream.of("kubectl"), Stream.of(words)).toArray(String[]::new))));
    }

    private ProcessBuilder inTheCluster(ProcessBuilder command) {
        command.environment().put("KUBECONFIG", folder.resolve("config").toString());
        command.environment().put("KUBECACHEDIR", folder.resolve("cache").toString());
        return command;
    }

    private void start(String command) throws IOException {
        String[] words = command.split(" ");
        servers.add(tool(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(words[0] + ".log").toFile())
                .start());
    }
}
