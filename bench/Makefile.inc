EXTRA_DIST += bench/workloads.py
EXTRA_DIST += bench/measure.py bench/peers.py bench/run.py bench/peers

EXTRA_PROGRAMS += bench/model-bench
bench_model_bench_LDADD = libredland-shex.la $(PUBLIC_LIBS)
CLEANFILES += bench/model-bench$(EXEEXT)

# BENCH_FLAGS=--no-peers leaves out the other validators, which take most of the time.
.PHONY: bench bench-remote
bench: all bench/model-bench$(EXEEXT)
	python3 $(srcdir)/bench/run.py $(abs_builddir) $(BENCH_FLAGS)

# Needs what 'make check-integration' does, and GNU time.
EXTRA_DIST += bench/remote.py
bench-remote: all
	LD_LIBRARY_PATH=$(abs_builddir)/.libs python3 -B $(srcdir)/bench/remote.py .libs/rdfshex
