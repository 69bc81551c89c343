package org.spillover.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spillover.deployment.DeploymentFiles.ROOT;
import static org.spillover.deployment.DeploymentFiles.SERVICES;
import static org.spillover.deployment.DeploymentFiles.all;
import static org.spillover.deployment.DeploymentFiles.named;
import static org.spillover.deployment.DeploymentFiles.tool;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spillover.events.Topics;
import org.spillover.system.Finished;

/** What can be checked of the deployment files with neither a Docker engine nor a cluster. */
class DeploymentFilesIT {

    @Test
    void composeShipsNoPasswordAndPublishesOnlyToLoopback() throws Exception {
        assertThat(DeploymentFiles.composeConfig(Map.of("SPILLOVER_TOKEN", "t")).err())
                .contains("Set SPILLOVER_DB_PASSWORD");
        assertThat(DeploymentFiles.composeConfig(Map.of("SPILLOVER_DB_PASSWORD", "p"))
                        .err())
                .contains("Set SPILLOVER_TOKEN");

        JsonNode compose =
                DeploymentFiles.compose(Map.of("SPILLOVER_TOKEN", "given", "SPILLOVER_DB_PASSWORD", "given"));
        assertThat(compose.findValues("environment").stream()
                        .flatMap(environment -> environment.properties().stream())
                        .filter(variable -> variable.getKey().matches(".*(PASSWORD|TOKEN|SECRET)"))
                        .filter(variable -> !variable.getValue().isNull())
                        .map(variable -> variable.getValue().asText()))
                .containsOnly("given");
        assertThat(compose.findValues("ports"))
                .hasSize(2)
                .allSatisfy(ports -> assertThat(ports.get(0).asText()).startsWith("127.0.0.1:"));
        // Either would stop --scale.
        assertThat(compose.at("/services/engine-service").fieldNames())
                .toIterable()
                .doesNotContain("ports", "container_name");
    }

    @Test
    void everyKubernetesComponentRendersWithNoUnknownFieldAndNoSecret(@TempDir Path temporary) throws Exception {
        Path overlay = DeploymentFiles.exampleWith(temporary, "keda", "keda-sasl-tls", "monitoring", "oidc", "gateway");
        List<HasMetadata> resources = DeploymentFiles.kubernetes(overlay);

        assertThat(all(resources, Secret.class)).isEmpty();
        assertThat(all(resources, GenericKubernetesResource.class))
                .extracting(HasMetadata::getKind)
                .containsExactlyInAnyOrder("ScaledObject", "TriggerAuthentication", "PodMonitor", "PrometheusRule");
        assertThat(all(resources, Ingress.class)).isEmpty();
        assertThat(named(resources, HTTPRoute.class, "spillover")
                        .getSpec()
                        .getRules()
                        .get(0)
                        .getBackendRefs()
                        .get(0)
                        .getName())
                .isEqualTo("results-service");
        assertThat(unknownFields(resources)).isEmpty();

        named(resources, Deployment.class, "engine-service")
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0)
                .setAdditionalProperty("imag", "x");
        assertThat(unknownFields(resources)).containsExactly("imag");
    }

    @Test
    void composePassesOnEverySettingThatIsAUsersToChoose() throws Exception {
        String table = Files.readString(ROOT.resolve("docs/operations/deployment.md"))
                .replaceAll("(?s).*## Settings|## Access.*", "");
        List<String> fixed = List.of("HOST", "PORT", "KAFKA", "DB_URL", "SCENARIO_URL", "MODELS_DIR", "DISK");
        Map<String, String> given = new HashMap<>();
        Pattern.compile("SPILLOVER_[A-Z_]+(?=`)")
                .matcher(table + Files.readString(ROOT.resolve("docs/reference/input-files.md")))
                .results()
                .map(MatchResult::group)
                .filter(name -> !fixed.contains(name.substring("SPILLOVER_".length())))
                .forEach(name -> given.put(name, "my " + name));
        given.put("SPILLOVER_DB_PASSWORD", "my password");

        JsonNode compose = DeploymentFiles.compose(given);

        List<String> passed = new ArrayList<>();
        for (String service : SERVICES) {
            passed.addAll(DeploymentFiles.composeEnvironment(compose, service).values());
        }
        assertThat(passed).containsAll(given.values()).contains("my SPILLOVER_THREADS");
    }

    @Test
    void theOperatorsAlertsAreThoseOfPlainPrometheus() throws Exception {
        assertThat(DeploymentFiles.yaml("deploy/kubernetes/components/monitoring/alerts.yaml")
                        .get("spec"))
                .isEqualTo(DeploymentFiles.yaml("deploy/prometheus/alerts.yml"));
    }

    @Test
    void everyServiceIsProbedBoundedAndSelected() {
        List<HasMetadata> resources = DeploymentFiles.kubernetesExample();
        for (String service : SERVICES) {
            PodTemplateSpec pod =
                    named(resources, Deployment.class, service).getSpec().getTemplate();
            assertThat(pod.getSpec().getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(pod.getSpec().getContainers()).singleElement().satisfies(container -> {
                assertThat(container.getImage()).contains("/" + service + ":");
                assertThat(container.getLivenessProbe().getHttpGet().getPath()).isEqualTo("/q/health/live");
                assertThat(container.getReadinessProbe().getHttpGet().getPath()).isEqualTo("/q/health/ready");
                assertThat(container.getResources().getLimits()).containsKey("memory");
                assertThat(container.getPorts().get(0).getContainerPort())
                        .hasToString(DeploymentFiles.imageEnvironment(service).get("SPILLOVER_PORT"));
            });
            Map<String, String> labels = pod.getMetadata().getLabels();
            assertThat(labels)
                    .containsAllEntriesOf(named(resources, PodDisruptionBudget.class, service)
                            .getSpec()
                            .getSelector()
                            .getMatchLabels());
            if (!service.equals("engine-service")) {
                assertThat(labels)
                        .containsAllEntriesOf(named(resources, Service.class, service)
                                .getSpec()
                                .getSelector());
            }
        }
        assertThat(named(resources, Ingress.class, "spillover")
                        .getSpec()
                        .getRules()
                        .get(0)
                        .getHttp()
                        .getPaths()
                        .get(0)
                        .getBackend()
                        .getService()
                        .getName())
                .isEqualTo("results-service");
    }

    @Test
    void kedaWatchesTheWorkersLagAndEveryWorkerCanHaveAPartition() throws Exception {
        List<HasMetadata> resources = DeploymentFiles.kubernetesWithKeda();
        JsonNode spec = new ObjectMapper()
                .valueToTree(named(resources, GenericKubernetesResource.class, "engine-service"))
                .get("spec");
        JsonNode trigger = spec.at("/triggers/0/metadata");
        Map<String, String> settings = all(resources, ConfigMap.class).get(0).getData();

        assertThat(trigger.get("topic").asText()).isEqualTo(Topics.RUN_REQUESTS);
        assertThat(trigger.get("consumerGroup").asText()).isEqualTo(Topics.WORKERS);
        assertThat(settings).containsKey(trigger.get("bootstrapServersFromEnv").asText());
        assertThat(spec.get("maxReplicaCount").asInt())
                .isLessThanOrEqualTo(Integer.parseInt(settings.get("SPILLOVER_PARTITIONS")));
        assertThat(named(resources, Deployment.class, "engine-service")
                        .getSpec()
                        .getReplicas())
                .isNull();
    }

    @Test
    void theAlertsFireWhenTheyShouldAndTheDashboardsQueriesParse(@TempDir Path folder) throws Exception {
        Finished.run(tool("promtool", "check", "config", "--syntax-only", "deploy/prometheus/prometheus.yml"))
                .success();
        Finished.run(tool("promtool", "test", "rules", "deploy/prometheus/alerts-test.yml"))
                .success();

        ObjectMapper json = new ObjectMapper();
        List<Map<String, String>> rules = json
                .readTree(
                        ROOT.resolve("deploy/grafana/dashboards/spillover.json").toFile())
                .findValuesAsText("expr")
                .stream()
                .map(query -> Map.of("record", "panel", "expr", query.replace("$__rate_interval", "1m")))
                .toList();
        assertThat(rules).isNotEmpty();
        Path file = folder.resolve("panels.yml");
        json.writeValue(file.toFile(), Map.of("groups", List.of(Map.of("name", "panels", "rules", rules))));
        Finished.run(tool("promtool", "check", "rules", "--lint=none", file.toString()))
                .success();
    }

    /** Kustomize passes a misspelt field through; the client's model sets it aside as an additional property. */
    private static List<Object> unknownFields(Object value) throws ReflectiveOperationException {
        List<Object> unknown = new ArrayList<>();
        if (value instanceof List<?> items) {
            for (Object item : items) {
                unknown.addAll(unknownFields(item));
            }
        } else if (value instanceof KubernetesResource && !(value instanceof GenericKubernetesResource)) {
            for (Method getter : value.getClass().getMethods()) {
                if (getter.getName().equals("getAdditionalProperties")) {
                    unknown.addAll(((Map<?, ?>) getter.invoke(value)).keySet());
                } else if (getter.getName().startsWith("get") && getter.getParameterCount() == 0) {
                    unknown.addAll(unknownFields(getter.invoke(value)));
                }
            }
        }
        return unknown;
    }
}
