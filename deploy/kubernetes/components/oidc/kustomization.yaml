# Sign-in through OpenID Connect. Reads oidc-client-secret from the secret `spillover`.
# The overlay adds SPILLOVER_OIDC_ISSUER and SPILLOVER_OIDC_AUDIENCE to the settings.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata: {name: results-service}
      spec:
        template:
          spec:
            containers:
              - name: service
                env:
                  - name: SPILLOVER_OIDC_CLIENT_SECRET
                    valueFrom: {secretKeyRef: {name: spillover, key: oidc-client-secret}}
