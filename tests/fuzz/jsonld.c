/* JSON-LD. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_free(fuzz_data(data, size, "jsonld"));
  return 0;
}
