# An overlay to copy: your own Kafka and PostgreSQL, on a cluster with no optional operator.
# It holds no secret. docs/operations/deployment.md shows how to create them.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: spillover
resources: [../base]
components:
  - ../components/kafka-sasl-tls
  - ../components/database-ca
  # - ../components/keda
  # - ../components/keda-sasl-tls
  # - ../components/monitoring
  # - ../components/gateway
  # - ../components/oidc
configMapGenerator:
  - name: spillover
    behavior: merge
    literals:
      - SPILLOVER_KAFKA=kafka.example.org:9093
      - SPILLOVER_DB_URL=jdbc:postgresql://postgres.example.org:5432/spillover?sslmode=verify-full&sslrootcert=/etc/spillover/database/ca.crt
      - SPILLOVER_DB_USER=spillover
images:
  - {name: spillover/scenario-service, newName: registry.example.org/spillover/scenario-service}
  - {name: spillover/engine-service, newName: registry.example.org/spillover/engine-service}
  - {name: spillover/results-service, newName: registry.example.org/spillover/results-service}
patches:
  - target: {kind: Ingress}
    patch: |
      - {op: add, path: /spec/ingressClassName, value: nginx}
      - {op: replace, path: /spec/rules/0/host, value: spillover.example.org}
      - {op: replace, path: /spec/tls/0/hosts/0, value: spillover.example.org}
  - target: {kind: HTTPRoute}
    patch: |
      - {op: replace, path: /spec/hostnames/0, value: spillover.example.org}
      - {op: replace, path: /spec/parentRefs/0, value: {name: gateway, namespace: gateway-system}}
