# Kafka over TLS, with SASL. Reads the secret `spillover-kafka`: jaas-config and ca.crt; for KEDA, username and password.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: settings.yaml
    target: {kind: Deployment}
