# For a PostgreSQL whose certificate comes from its own authority. Reads ca.crt from the secret `spillover-database`.
# The overlay's SPILLOVER_DB_URL ends in ?sslmode=verify-full&sslrootcert=/etc/spillover/database/ca.crt
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: mount.yaml
    target: {kind: Deployment, name: (scenario|results)-service}
