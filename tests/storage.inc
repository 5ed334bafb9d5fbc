check_tests += \
	tests/test-quads \
	tests/test-storage \
	tests/test-storage-database \
	tests/test-storage-hosts \
	tests/test-storage-kill \
	tests/test-storage-options \
	tests/test-storage-random \
	tests/test-storage-tools \
	tests/test-storage-writers \
	tests/test-store-api \
	tests/test-store-commands \
	tests/test-store-migrate

tests_libsupport_la_SOURCES += tests/support/handles.c tests/support/handles.h \
	tests/support/stores.c tests/support/stores.h
EXTRA_DIST += tests/hosts/load.pl tests/hosts/load.py tests/hosts/load.rb tests/storage-in-python.py
