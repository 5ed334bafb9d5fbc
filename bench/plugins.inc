EXTRA_PROGRAMS += bench/storage-bench
bench_storage_bench_LDADD = libredland-shex.la $(PUBLIC_LIBS)
CLEANFILES += bench/storage-bench$(EXEEXT)
EXTRA_DIST += bench/plugins.py

bench-plugins: all bench/storage-bench$(EXEEXT)
	python3 $(srcdir)/bench/plugins.py $(abs_builddir)
