python_sources = \
	python/redland_shex/__init__.py \
	python/redland_shex/_calls.py \
	python/redland_shex/_library.py \
	python/redland_shex/_on_demand.py \
	python/redland_shex/_rdflib.py \
	python/redland_shex/_rdflib_store.py \
	python/redland_shex/_signals.py \
	python/redland_shex/_statements.py \
	python/redland_shex/_text.py \
	python/redland_shex/causes.py \
	python/redland_shex/data.py \
	python/redland_shex/diagnostic.py \
	python/redland_shex/errors.py \
	python/redland_shex/report.py \
	python/redland_shex/schema.py \
	python/redland_shex/selection.py \
	python/redland_shex/sparql.py \
	python/redland_shex/store.py \
	python/redland_shex/terms.py \
	python/redland_shex/violation.py \
	python/redland_shex/witness.py
EXTRA_DIST += $(python_sources) python/redland_shex/py.typed python/pyproject.toml \
	python/wheel_backend.py

if HAVE_PYTHON
packagedir = $(pythondir)/redland_shex
package_DATA = $(python_sources) python/redland_shex/py.typed
nodist_package_DATA = python/libdir.txt
CLEANFILES += python/libdir.txt

# Tells the package where its library is, under any prefix.
python/libdir.txt: Makefile
	$(AM_V_GEN)$(MKDIR_P) python && echo '$(libdir)' >$@

uninstall-local:
	rm -rf '$(DESTDIR)$(packagedir)/__pycache__'
endif
