if HAVE_PYTHON
TESTS += tests/python/run
endif
EXTRA_DIST += tests/python/run tests/python/tap.py tests/python/test_package.py \
	tests/python/test_objects.py tests/python/test_query_command.py \
	tests/python/test_w3c_update.py tests/python/test_stores.py tests/python/test_validation.py

# The same tests with rdflib 7 from conda-forge, where the system has 6. It needs micromamba.
check-rdflib: all
	test -d conda/rdflib-only || { \
	  micromamba create --quiet --yes --prefix '$(abs_top_builddir)/conda' --override-channels \
	    --channel conda-forge python=3.12 rdflib=7 && $(MKDIR_P) conda/rdflib-only && \
	  cp -R conda/lib/python3.12/site-packages/rdflib* conda/lib/python3.12/site-packages/pyparsing* \
	    conda/rdflib-only; }
	SHEX_RDFLIB='$(abs_top_builddir)/conda/rdflib-only' SHEX_SRCDIR='$(abs_top_srcdir)' \
	  SHEX_BUILDDIR='$(abs_top_builddir)' $(srcdir)/tests/python/run
