# A Gateway API route in place of the Ingress. The overlay sets its host, and the gateway that it hangs from.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [route.yaml]
patches:
  - patch: |
      $patch: delete
      apiVersion: networking.k8s.io/v1
      kind: Ingress
      metadata: {name: spillover}
