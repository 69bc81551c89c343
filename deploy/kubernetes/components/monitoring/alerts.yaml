# The rules of deploy/prometheus/alerts.yml, which a test holds this to.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata: {name: spillover}
spec:
  groups:
    - name: spillover
      rules:
        - alert: SpilloverScenarioServiceDown
          expr: absent(spillover_dispatching)
          for: 2m
          labels: {severity: critical}
          annotations: {summary: No scenario service answers. Studies are neither accepted nor dispatched.}
        - alert: SpilloverResultsServiceDown
          expr: absent(spillover_runs_stored_total)
          for: 2m
          labels: {severity: critical}
          annotations: {summary: No results service answers. Nothing is stored and the dashboard is away.}
        - alert: SpilloverNotDispatching
          expr: max(spillover_dispatching) == 0
          for: 2m
          labels: {severity: critical}
          annotations: {summary: The scenario service cannot reach Kafka or PostgreSQL. Its log says which.}
        - alert: SpilloverNoWorkers
          expr: max(spillover_workers) == 0 and max(spillover_runs_remaining) > 0
          for: 5m
          labels: {severity: critical}
          annotations: {summary: Runs are waiting and no worker has joined.}
        - alert: SpilloverStalled
          expr: max(spillover_runs_remaining) > 0 and sum(rate(spillover_runs_settled_total[5m])) == 0
          for: 10m
          labels: {severity: warning}
          annotations: {summary: Runs are waiting and none has finished for ten minutes.}
        - alert: SpilloverQueueOld
          expr: max(spillover_queue_age_seconds) > 600
          labels: {severity: warning}
          annotations: {summary: A study has waited ten minutes for its first result.}
        - alert: SpilloverWorkLost
          expr: sum(increase(spillover_requests_resent_total[5m])) > 0
          for: 15m
          labels: {severity: warning}
          annotations: {summary: Work keeps being sent again. Look at the results service and the dead letters.}
        - alert: SpilloverDeadLetters
          expr: sum(increase(spillover_dead_letters_total[15m])) > 0
          labels: {severity: warning}
          annotations: {summary: Unreadable records went to spillover.dead-letters. Their headers say why.}
        - alert: SpilloverSlowWrites
          expr: histogram_quantile(0.95, sum by (le) (rate(spillover_write_seconds_bucket[5m]))) > 2
          for: 10m
          labels: {severity: warning}
          annotations: {summary: PostgreSQL takes over two seconds to store a batch of runs.}
        - alert: SpilloverRunsFailing
          expr: sum(increase(spillover_runs_settled_total{outcome="failed"}[15m])) > 0
          labels: {severity: info}
          annotations: {summary: Runs are failing. The status of each study gives its reason.}
