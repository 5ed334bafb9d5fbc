/* What the libFuzzer targets share. scripts/fuzz.sh builds and runs them. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <redland-shex/shex.h>

#define FUZZ_BASE "http://example.org/base"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts, showing `detail`, unless `holds`. */
void fuzz_require(bool holds, const char *promise, const char *detail);

/* A call has either a result or an error, whose message is fit for a terminal. Clears the error,
 * and returns `succeeded`. */
bool fuzz_outcome(bool succeeded, GError **error);

/* Reads a schema that should be in `syntax`, and checks that what is written of it reads back. */
void fuzz_document(const uint8_t *data, size_t size, shex_syntax syntax);

/* Reads data, and checks that its N-Quads read back. Returns them, or NULL if there are none. */
char *fuzz_data(const uint8_t *data, size_t size, const char *syntax);

/* Explains the failures in a report, and writes it. */
void fuzz_report(const shex_report *report, shex_format format);

#endif
