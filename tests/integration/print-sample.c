/* Prints the schema or the graph of a random sample; fails if the schema is not well defined. */
#include "../support/reference.h"

#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
  if (argc != 3) {
    g_printerr("usage: print-sample SEED shexc|turtle\n");
    return 2;
  }
  g_autoptr(Sample) sample = sample_new((uint32_t)g_ascii_strtoull(argv[1], NULL, 10));
  g_autofree char *text =
      (strcmp(argv[2], "shexc") == 0 ? sample_to_shexc : sample_to_turtle)(sample, NULL);
  g_print("%s", text);
  Reference reference;
  return reference_init(&reference, sample) ? EXIT_SUCCESS : EXIT_FAILURE;
}
