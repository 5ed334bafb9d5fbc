"""As query-bench.c, for the Python that has pyoxigraph. A query that takes too long gives "inf"."""
import importlib
import os
import signal
import sys
import time
from typing import Any

RUNS = 5
TIME_LIMIT = 2


def time_query(store: Any, text: str) -> None:
    times: list[float] = []
    while len(times) < RUNS and sum(times) < TIME_LIMIT / 4:
        signal.alarm(TIME_LIMIT)
        start = time.perf_counter()
        rows = list(store.query(text))
        times.append(time.perf_counter() - start)
    print(times[0], min(times), len(rows), rows[0][0].value if rows else "-", flush=True)


def main() -> None:
    store = importlib.import_module("pyoxigraph").Store()
    start = time.perf_counter()
    store.load(path=sys.argv[1])
    print(*[time.perf_counter() - start] * 2, 0, "-", flush=True)
    for text in sys.stdin.readlines():
        if not os.fork():
            time_query(store, text)
            os._exit(0)
        if os.wait()[1]:
            print("inf inf 0 -", flush=True)


if __name__ == "__main__":
    main()
