apiVersion: 1
providers:
  - name: Spillover
    type: file
    options: {path: /etc/grafana/provisioning/dashboards}
