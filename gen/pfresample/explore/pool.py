"""A process pool whose workers, and the tools that they started, stop when its owner does."""

import contextlib
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from types import FrameType
from typing import Any, NoReturn, TypeVar

from ..errors import InputError, ToolError

_Result = TypeVar("_Result")


def available_cpus() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _unwind(number: int, frame: FrameType | None) -> NoReturn:
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    sys.exit(128 + number)


def _start_worker() -> None:
    # Ctrl-C reaches every process of the terminal. Only the owner acts on it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _until_terminated(work: Callable[..., _Result], *arguments: Any, **keywords: Any) -> _Result:
    signal.signal(signal.SIGTERM, _unwind)
    try:
        return work(*arguments, **keywords)
    except SystemExit:
        # Unwinding has killed the tool. The pool would now hand this worker its next task.
        os._exit(1)
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


class _Pool(ProcessPoolExecutor):
    def submit(
        self, fn: Callable[..., _Result], /, *arguments: Any, **keywords: Any
    ) -> Future[_Result]:
        return super().submit(_until_terminated, fn, *arguments, **keywords)


@contextlib.contextmanager
def local_pool(jobs: int | None = None) -> Iterator[Executor]:
    """`jobs` processes, by default one for each CPU."""
    others = set(multiprocessing.active_children())
    # Forking is unsafe here: the progress display runs in a thread.
    context = multiprocessing.get_context("spawn")
    pool = _Pool(jobs or available_cpus(), context, _start_worker)
    try:
        yield pool
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown()


@contextlib.contextmanager
def dask_pool(scheduler: str) -> Iterator[Executor]:
    """The workers of the Dask scheduler at this address."""
    try:
        from distributed import Client
    except ImportError:
        raise ToolError(
            "--scheduler needs Dask. Install it: pip install 'dask[distributed]'"
        ) from None
    try:
        client: Any = Client(scheduler, timeout=10, set_as_default=False)  # type: ignore[no-untyped-call]
    except ValueError as error:
        raise InputError(f"--scheduler must be an address, as tcp://HOST:8786: {error}.") from None
    except OSError:
        raise ToolError(f"No Dask scheduler answers at {scheduler}.") from None
    with client:
        yield client.get_executor(pure=False)
