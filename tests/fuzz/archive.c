/* Compressed files, decoded on the caller's thread and on one of their own, with the same result.
 */
#include "fuzz.h"
#include "net/file-stream.h"

#include <string.h>

enum { MOST_BYTES = 4 << 20 };

/* NULL if the file is refused. */
static Text *read_all(const uint8_t *data, size_t size, bool reads_ahead) {
  g_autoptr(GError) error = NULL;
  g_autoptr(Text) text =
      text_new_from_download(g_string_new_len((const char *)data, (gssize)size), "a", &error);
  if (text && reads_ahead)
    text_read_ahead(text);
  return fuzz_outcome(text && text_read_up_to(text, MOST_BYTES, "this", &error), &error)
             ? g_steal_pointer(&text)
             : NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_autoptr(Text) here = read_all(data, size, false);
  g_autoptr(Text) ahead = read_all(data, size, true);
  fuzz_require(here && ahead ? here->length == ahead->length &&
                                   memcmp(here->bytes, ahead->bytes, here->length) == 0
                             : here == ahead,
               "the same bytes", NULL);
  return 0;
}
