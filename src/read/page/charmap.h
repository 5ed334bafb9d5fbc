/* The characters of an encoding's byte sequences. The C library's iconv knows nearly all of them.
 */
#ifndef SHEX_READ_PAGE_CHARMAP_H
#define SHEX_READ_PAGE_CHARMAP_H

#include "read/page/encoding.h"

typedef struct {
  const char *name;
  GIConv converter;
} Charmap;

/* `name` is iconv's, and must outlive the map. Returns false if iconv lacks it. */
bool charmap_open(Charmap *map, const char *name);
void charmap_close(Charmap *map);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Charmap, charmap_close)

/* Appends what one whole sequence, of at most four bytes, stands for. Returns false for nothing. */
bool charmap_append(const Charmap *map, const unsigned char *bytes, size_t length, GString *out);

#endif
