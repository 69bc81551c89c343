# A trial on any cluster with a default storage class: one of each service, with a Kafka and a PostgreSQL of their own.
# ./install makes the secrets and applies this. Nothing is replicated or backed up.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: spillover
resources: [../base, kafka.yaml, postgres.yaml]
replicas:
  - {name: scenario-service, count: 1}
  - {name: results-service, count: 1}
configMapGenerator:
  - name: spillover
    behavior: merge
    literals:
      - SPILLOVER_KAFKA=kafka:9092
      - SPILLOVER_DB_URL=jdbc:postgresql://postgres:5432/spillover
      - SPILLOVER_DB_USER=spillover
      - SPILLOVER_PARTITIONS=32
patches:
  - patch: |
      $patch: delete
      apiVersion: networking.k8s.io/v1
      kind: Ingress
      metadata: {name: spillover}
