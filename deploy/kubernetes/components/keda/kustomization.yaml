# Scales the workers on their consumer lag. Needs KEDA in the cluster.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [scaled-object.yaml]
patches:
  - target: {kind: Deployment, name: engine-service}
    patch: '[{"op": "remove", "path": "/spec/replicas"}]'
