#include "core/base/nearest.h"

#include <glib.h>
#include <string.h>

enum { LONGEST_COMPARED = 128, FARTHEST = 3 };

/* Edit distance without regard to case, where swapping two neighbours is one edit. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
  size_t rows[3][LONGEST_COMPARED + 1] = {{0}};
  for (size_t j = 0; j <= b_length; j++)
    rows[0][j] = j;
  for (size_t i = 1; i <= a_length; i++) {
    size_t *row = rows[i % 3];
    const size_t *above = rows[(i + 2) % 3];
    row[0] = i;
    for (size_t j = 1; j <= b_length; j++) {
      const bool differ = g_ascii_tolower(a[i - 1]) != g_ascii_tolower(b[j - 1]);
      row[j] = MIN(MIN(above[j], row[j - 1]) + 1, above[j - 1] + differ);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = MIN(row[j], rows[(i + 1) % 3][j - 2] + 1);
    }
  }
  return rows[a_length % 3][b_length];
}

bool nearest_offer(Nearest *nearest, const char *candidate) {
  const size_t wanted_length = strlen(nearest->wanted);
  const size_t length = strlen(candidate);
  const size_t allowed = MIN(MAX(wanted_length, length) / 3 + (wanted_length == 2), FARTHEST);
  if (MAX(wanted_length, length) > LONGEST_COMPARED || length > wanted_length + allowed ||
      wanted_length > length + allowed)
    return false;
  const size_t distance = edit_distance(nearest->wanted, wanted_length, candidate, length);
  if (distance > allowed || (nearest->best && distance >= nearest->distance))
    return false;
  nearest->best = candidate;
  nearest->distance = distance;
  return true;
}
