# A program that was built without AddressSanitizer must preload it to load a module built with it.
# The module must then start first: if p11-kit starts the sanitizer, the program can hang at exit.
module_ldflags = -module -avoid-version $(SANITIZER_FLAGS) \
	$$(test -z '$(SANITIZER_FLAGS)' || echo -Wl,-z,initfirst)
sanitizer_runtime = \
	$$(case '$(SANITIZER_FLAGS)' in *address*) $(CC) -print-file-name=libasan.so ;; esac)

storagemoduledir = $(libdir)/redland
storagemodule_LTLIBRARIES = src/redland/modules/storage/librdf_storage_shex.la
src_redland_modules_storage_librdf_storage_shex_la_SOURCES = src/redland/modules/storage/module.c
src_redland_modules_storage_librdf_storage_shex_la_LIBADD = libredland-shex.la
src_redland_modules_storage_librdf_storage_shex_la_LDFLAGS = $(module_ldflags)

# libtool relinks a module against the installed library. The variable hides the target from
# automake, which would otherwise drop its own rule for it.
install_storage_module = install-storagemoduleLTLIBRARIES
$(install_storage_module): install-libLTLIBRARIES

with-storage: src/redland/modules/storage/with-storage.in Makefile
	$(AM_V_GEN)system=$$($(PKG_CONFIG) --variable=libdir redland)/redland; \
	$(SED) -e "s|@modules[@]|$(abs_builddir)/src/redland/modules/storage/.libs:$$system|" \
	  -e "s|@runtime[@]|$(sanitizer_runtime)|" $(srcdir)/src/redland/modules/storage/with-storage.in >$@.tmp && \
	chmod +x $@.tmp && mv $@.tmp $@

noinst_SCRIPTS = with-storage
CLEANFILES += with-storage
EXTRA_DIST += src/redland/modules/storage/with-storage.in
