/* Turtle, TriG, N-Triples and N-Quads. The quick reader of lines must agree with the grammar. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_free(fuzz_data(data, size, "turtle"));
  g_free(fuzz_data(data, size, "trig"));
  g_free(fuzz_data(data, size, "ntriples"));
  /* The quick reader leaves VERSION, and so all that follows, to the grammar. */
  g_autoptr(GString) quick =
      g_string_append_len(g_string_new("# lines\n"), (const char *)data, (gssize)size);
  g_autoptr(GString) slow =
      g_string_append_len(g_string_new("VERSION \"1.2\"\n"), (const char *)data, (gssize)size);
  g_autofree char *found = fuzz_data((const uint8_t *)quick->str, quick->len, "nquads");
  g_autofree char *expected = fuzz_data((const uint8_t *)slow->str, slow->len, "nquads");
  fuzz_require(g_strcmp0(found, expected) == 0, "the grammar's result", found);
  return 0;
}
