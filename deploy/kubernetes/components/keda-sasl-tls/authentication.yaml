apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata: {name: spillover-kafka}
spec:
  secretTargetRef:
    - {parameter: username, name: spillover-kafka, key: username}
    - {parameter: password, name: spillover-kafka, key: password}
    - {parameter: ca, name: spillover-kafka, key: ca.crt}
