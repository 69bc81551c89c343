apiVersion: apps/v1
kind: Deployment
metadata: {name: results-service}
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: results-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: results-service}
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: results-service}
      containers:
        - name: service
          image: spillover/results-service:0.1.0
          resources:
            requests: {cpu: "1", memory: 896Mi}
            limits: {memory: 896Mi}
          env:
            - name: SPILLOVER_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: spillover, key: database-password}}
---
apiVersion: v1
kind: Service
metadata: {name: results-service}
spec:
  selector: {app.kubernetes.io/name: results-service}
  ports: [{name: http, port: 8080, targetPort: http}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: results-service}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: results-service}
