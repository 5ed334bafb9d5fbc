EXTRA_DIST += bench/workloads.py
EXTRA_DIST += bench/remote.py
