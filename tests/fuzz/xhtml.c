/* Pages in XML, with their RDFa and their scripts. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_free(fuzz_data(data, size, "xhtml"));
  return 0;
}
