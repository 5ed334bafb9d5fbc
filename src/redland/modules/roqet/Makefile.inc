pkglib_LTLIBRARIES = src/redland/modules/roqet/roqet-shex.la
src_redland_modules_roqet_roqet_shex_la_SOURCES = src/redland/modules/roqet/module.c
src_redland_modules_roqet_roqet_shex_la_LIBADD = libredland-shex.la $(PUBLIC_LIBS) -ldl
src_redland_modules_roqet_roqet_shex_la_LDFLAGS = $(module_ldflags)

# As for the storage module.
install_roqet_module = install-pkglibLTLIBRARIES
$(install_roqet_module): install-libLTLIBRARIES

# Writes the launcher for the module in $$folder.
write_launcher = $(MKDIR_P) $(@D) && \
	$(SED) -e "s|@module[@]|$$folder/roqet-shex.so|" -e "s|@runtime[@]|$(sanitizer_runtime)|" \
	$(srcdir)/src/redland/modules/roqet/roqet-shex.in >$@.tmp && chmod +x $@.tmp && mv $@.tmp $@

# One launcher is installed, and the other runs from the build tree.
bin_SCRIPTS += src/redland/modules/roqet/roqet-shex
noinst_SCRIPTS += roqet-shex

# `make install prefix=...` may name another folder than `make` did, so this one is always written.
src/redland/modules/roqet/roqet-shex: src/redland/modules/roqet/roqet-shex.in always
	$(AM_V_at)folder='$(pkglibdir)'; $(write_launcher)

roqet-shex: src/redland/modules/roqet/roqet-shex.in Makefile
	$(AM_V_GEN)folder='$(abs_builddir)/src/redland/modules/roqet/.libs'; $(write_launcher)

always:

CLEANFILES += src/redland/modules/roqet/roqet-shex roqet-shex
EXTRA_DIST += src/redland/modules/roqet/roqet-shex.in
