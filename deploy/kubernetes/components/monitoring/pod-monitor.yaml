apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata: {name: spillover}
spec:
  selector:
    matchLabels: {app.kubernetes.io/part-of: spillover}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      authorization:
        credentials: {name: spillover, key: token}
      relabelings:
        - {sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_name], targetLabel: service}
