EXTRA_DIST += bench/workloads.py
