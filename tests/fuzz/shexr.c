/* ShExR, read and then written in every syntax. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  fuzz_document(data, size, SHEX_SYNTAX_SHEXR);
  return 0;
}
