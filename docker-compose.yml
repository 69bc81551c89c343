# Spillover on one machine. docs/operations/deployment.md has the details.
#   printf 'SPILLOVER_TOKEN=%s\nSPILLOVER_DB_PASSWORD=%s\n' $(openssl rand -hex 24) $(openssl rand -hex 24) > .env
#   docker compose up --build --scale engine-service=3

# A setting with no value here is passed on if .env or the shell gives it one.
x-service: &service
  SPILLOVER_KAFKA: kafka:9092
  SPILLOVER_TOKEN: ${SPILLOVER_TOKEN:?Set SPILLOVER_TOKEN in .env, to at least 16 characters}
  SPILLOVER_OIDC_ISSUER:
  SPILLOVER_OIDC_AUDIENCE:
  SPILLOVER_OIDC_NAME_CLAIM:
  SPILLOVER_OIDC_ROLES_CLAIM:
  SPILLOVER_OIDC_ROLES_VIEWER:
  SPILLOVER_OIDC_ROLES_ANALYST:
  SPILLOVER_OIDC_ROLES_ADMIN:
  SPILLOVER_MAX_FILE_BYTES:
  SPILLOVER_MAX_WORKBOOK_BYTES:
  SPILLOVER_MAX_YAML_DEPTH:
  SPILLOVER_MAX_YAML_ALIASES:
  SPILLOVER_MAX_YAML_NODES:
  SPILLOVER_MAX_EXPRESSION_DEPTH:
  SPILLOVER_MAX_MODEL_CELLS:
  SPILLOVER_MAX_MODEL_ENTRIES:
  SPILLOVER_MAX_CYCLES:
  SPILLOVER_MAX_RUNS:
  SPILLOVER_MAX_RUN_VALUES:
  SPILLOVER_MAX_RUN_TOTALS:
  SPILLOVER_MAX_QUEUED_STUDIES:

x-database: &database
  SPILLOVER_DB_URL: jdbc:postgresql://postgres:5432/spillover
  SPILLOVER_DB_USER: spillover
  SPILLOVER_DB_PASSWORD: &password ${SPILLOVER_DB_PASSWORD:?Set SPILLOVER_DB_PASSWORD in .env}

x-hardened: &hardened
  restart: unless-stopped
  read_only: true
  # Kafka's client unpacks a native library here when records are compressed.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 896m
  stop_grace_period: 30s

services:
  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_LOG_RETENTION_CHECK_INTERVAL_MS: "10000"
      KAFKA_HEAP_OPTS: -Xmx512m
    volumes: ["kafka:/var/lib/kafka/data"]

  postgres:
    image: postgres:17.5
    restart: unless-stopped
    command: [postgres, -c, max_wal_size=4GB]
    shm_size: 256m
    environment:
      POSTGRES_DB: spillover
      POSTGRES_USER: spillover
      POSTGRES_PASSWORD: *password
    volumes: ["postgres:/var/lib/postgresql/data"]

  # The services wait for Kafka and PostgreSQL themselves, so the order of starting does not matter.
  scenario-service:
    <<: *hardened
    build: {context: ., dockerfile: deploy/Dockerfile, target: scenario-service}
    depends_on: [kafka, postgres]
    environment:
      <<: [*service, *database]
      SPILLOVER_PARTITIONS: ${SPILLOVER_PARTITIONS:-32}
      SPILLOVER_WINDOW:
      SPILLOVER_RESEND_SECONDS:
      SPILLOVER_RETENTION_MINUTES:
      SPILLOVER_REPLICATION:

  engine-service:
    <<: *hardened
    build: {context: ., dockerfile: deploy/Dockerfile, target: engine-service}
    depends_on: [kafka, scenario-service]
    environment:
      <<: *service
      SPILLOVER_SCENARIO_URL: http://scenario-service:8080
      SPILLOVER_THREADS:

  results-service:
    <<: *hardened
    build: {context: ., dockerfile: deploy/Dockerfile, target: results-service}
    depends_on: [kafka, postgres, scenario-service]
    ports: ["${SPILLOVER_PUBLISH:-127.0.0.1:8080}:8080"]
    environment:
      <<: [*service, *database]
      SPILLOVER_SCENARIO_URL: http://scenario-service:8080
      # /tmp is in memory here.
      SPILLOVER_SPOOL_BYTES: ${SPILLOVER_SPOOL_BYTES:-100000000}
      SPILLOVER_WRITERS:
      SPILLOVER_OIDC_CLIENT_ID:
      SPILLOVER_OIDC_CLIENT_SECRET:

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [monitoring]
    restart: unless-stopped
    # Prometheus reads a token only from a file.
    entrypoint: [sh, -c]
    command:
      - >-
        printf %s "$$SPILLOVER_TOKEN" > /tmp/token &&
        exec prometheus --config.file=/etc/prometheus/prometheus.yml --storage.tsdb.path=/prometheus
    environment:
      SPILLOVER_TOKEN: ${SPILLOVER_TOKEN:?Set SPILLOVER_TOKEN in .env, to at least 16 characters}
    volumes: ["./deploy/prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]

  grafana:
    image: grafana/grafana:12.1.0
    profiles: [monitoring]
    restart: unless-stopped
    depends_on: [prometheus]
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${SPILLOVER_TOKEN:?Set SPILLOVER_TOKEN in .env, to at least 16 characters}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/provisioning/dashboards/spillover.json
    volumes: ["./deploy/grafana:/etc/grafana/provisioning:ro"]

volumes:
  kafka: {}
  postgres: {}
  prometheus: {}
