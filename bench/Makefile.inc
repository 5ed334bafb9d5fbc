EXTRA_DIST += bench/formats.py bench/measure.py bench/peers.py bench/peers bench/plugins.py bench/remote.py \
	bench/rdflib_graph.py bench/releases.py bench/reports.py bench/shared_store.py \
	bench/run.py bench/workloads.py \
	bench/oxigraph_queries.py bench/queries.py bench/sparql.py

bench_programs = bench/model-bench$(EXEEXT) bench/storage-bench$(EXEEXT) bench/query-bench$(EXEEXT)
EXTRA_PROGRAMS += bench/model-bench bench/storage-bench bench/query-bench
bench_query_bench_LDADD = libredland-shex.la $(PUBLIC_LIBS)
bench_model_bench_LDADD = libredland-shex.la $(PUBLIC_LIBS)
bench_storage_bench_LDADD = libredland-shex.la $(PUBLIC_LIBS)
CLEANFILES += $(bench_programs)

# BENCH_FLAGS goes to run.py.
.PHONY: bench bench-formats bench-remote bench-sparql bench-store
bench: all
	$(MAKE) $(AM_MAKEFLAGS) $(bench_programs)
	python3 -B $(srcdir)/bench/run.py $(abs_builddir) $(BENCH_FLAGS)

bench-formats: all
	LD_LIBRARY_PATH=$(abs_builddir)/.libs python3 -B $(srcdir)/bench/formats.py .libs/rdfshex $(BENCH_FLAGS)

# Needs what 'make check-integration' does, too.
bench-remote: all
	LD_LIBRARY_PATH=$(abs_builddir)/.libs python3 -B $(srcdir)/bench/remote.py .libs/rdfshex

# BENCH_FLAGS='--oxigraph PYTHON' adds the comparison with pyoxigraph.
bench-sparql: all
	$(MAKE) $(AM_MAKEFLAGS) bench/query-bench$(EXEEXT)
	LD_LIBRARY_PATH=$(abs_builddir)/.libs python3 -B $(srcdir)/bench/sparql.py $(abs_builddir) $(BENCH_FLAGS)

# Needs PostgreSQL. BENCH_FLAGS=--large adds stores of ten million triples.
bench-store: all
	python3 -B $(srcdir)/bench/shared_store.py $(abs_builddir) $(BENCH_FLAGS)
