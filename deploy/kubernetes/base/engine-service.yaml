apiVersion: apps/v1
kind: Deployment
metadata: {name: engine-service}
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: engine-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: engine-service}
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: engine-service}
      containers:
        - name: service
          image: spillover/engine-service:0.1.0
          resources:
            requests: {cpu: "1", memory: 896Mi}
            limits: {memory: 896Mi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: engine-service}
spec:
  maxUnavailable: 25%
  selector:
    matchLabels: {app.kubernetes.io/name: engine-service}
