/* RDF/XML, and the scan that goes before raptor. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_free(fuzz_data(data, size, "rdfxml"));
  return 0;
}
