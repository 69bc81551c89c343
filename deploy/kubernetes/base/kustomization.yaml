# The three services. An overlay adds the `spillover` settings and secrets, and a host: see ../example.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
labels:
  - pairs: {app.kubernetes.io/part-of: spillover}
    includeTemplates: true
resources:
  - scenario-service.yaml
  - engine-service.yaml
  - results-service.yaml
  - ingress.yaml
patches:
  - path: every-service.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: spillover
    literals:
      - SPILLOVER_SCENARIO_URL=http://scenario-service:8080
      # The most worker threads that can be busy at once. It takes effect when the topics are first made.
      - SPILLOVER_PARTITIONS=100
