# promtool test rules alerts-test.yml
rule_files: [alerts.yml]
tests:
  - name: an idle system raises nothing
    interval: 1m
    input_series:
      - {series: spillover_dispatching, values: 1+0x30}
      - {series: spillover_runs_stored_total, values: 5+0x30}
      - {series: spillover_workers, values: 0+0x30}
      - {series: spillover_runs_remaining, values: 0+0x30}
      - {series: spillover_queue_age_seconds, values: 0+0x30}
      - {series: spillover_dead_letters_total, values: 3+0x30}
      - {series: 'spillover_runs_settled_total{outcome="failed"}', values: 5+0x30}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 30m, exp_samples: []}
  - name: a system in trouble raises the rest
    interval: 1m
    input_series:
      - {series: spillover_dispatching, values: 0+0x30}
      - {series: spillover_workers, values: 0+0x30}
      - {series: spillover_runs_remaining, values: 100+0x30}
      - {series: spillover_queue_age_seconds, values: 0+60x30}
      - {series: spillover_requests_resent_total, values: 0+1x30}
      - {series: spillover_dead_letters_total, values: 0+1x30}
      - {series: 'spillover_runs_settled_total{outcome="failed"}', values: 0+0x16 1+0x13}
      - {series: 'spillover_write_seconds_bucket{le="3"}', values: 0+0x30}
      - {series: 'spillover_write_seconds_bucket{le="+Inf"}', values: 0+9x30}
    promql_expr_test:
      - expr: count(ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{}', value: 8}]
      - expr: count(ALERTS{alertname="SpilloverStalled", alertstate="firing"})
        eval_time: 14m
        exp_samples: [{labels: '{}', value: 1}]
  - name: silence raises both services
    interval: 1m
    promql_expr_test:
      - expr: count(ALERTS{alertstate="firing"})
        eval_time: 5m
        exp_samples: [{labels: '{}', value: 2}]
