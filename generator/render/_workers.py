"""Worker processes that end with the build, however it ends."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager

WORKERS = 2  # one for the PDFs, and one for the finder's data and the handbook


@contextmanager
def workers() -> Iterator[Executor]:
    pool = ProcessPoolExecutor(WORKERS, initializer=_start_worker)
    before = set(multiprocessing.active_children())
    try:
        yield pool
    except BaseException:
        for worker in set(multiprocessing.active_children()) - before:
            worker.kill()  # rather than wait for PDFs that nobody wants any more
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    gc.freeze()  # the collector would otherwise walk, and so copy, all that the parent holds
    gc.set_threshold(50_000)  # the usual 700 spends a fifth of the finders' data on collecting
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent handles Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
