# For docker-compose.yml. Docker's DNS lists every replica of a service.
global:
  scrape_interval: 10s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: spillover
    metrics_path: /q/metrics
    authorization: {credentials_file: /tmp/token}
    dns_sd_configs:
      - {names: [scenario-service, engine-service, results-service], type: A, port: 8080, refresh_interval: 10s}
    relabel_configs:
      - {source_labels: [__meta_dns_name], target_label: service}
