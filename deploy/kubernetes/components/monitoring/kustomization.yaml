# Has the Prometheus Operator scrape the services and raise their alerts. The dashboard is in deploy/grafana.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [pod-monitor.yaml, alerts.yaml]
