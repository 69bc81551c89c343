# Has the Prometheus Operator scrape the services. The alerts and the dashboard are in deploy/prometheus and deploy/grafana.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [pod-monitor.yaml]
