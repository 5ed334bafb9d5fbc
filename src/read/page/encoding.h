/* The encodings of the web, as the Encoding Standard names and decodes them. */
#ifndef SHEX_READ_PAGE_ENCODING_H
#define SHEX_READ_PAGE_ENCODING_H

#include "read/page/page.h"

#define REPLACEMENT_CHARACTER 0xFFFD

typedef enum {
  BYTES_UTF8,
  BYTES_UTF16,
  BYTES_SINGLE,
  BYTES_USER_DEFINED,
  BYTES_GB18030,
  BYTES_BIG5,
  BYTES_EUC_KR,
  BYTES_SHIFT_JIS,
  BYTES_EUC_JP,
  BYTES_ISO_2022_JP,
  BYTES_FORBIDDEN
} ByteScheme;

typedef struct Encoding {
  char name[16];
  ByteScheme scheme;
  char iconv_name[16]; /* of the converter that knows its characters */
} Encoding;

/* NULL for an unknown label. */
const Encoding *encoding_find(const char *label, size_t length);

/* decode.c: appends the bytes as UTF-8, with U+FFFD for each sequence that is no character, and
 * sets `is_damaged` if there is one. Zeroes follow the bytes, as in a Text. Returns
 * false for an encoding that cannot be read. */
bool encoding_decode(const Encoding *encoding, const char *bytes, size_t length, GString *out,
                     bool *is_damaged);

gunichar windows_1252_character(unsigned char byte);

/* declared.c: what a page or its server declares. Each gives NULL for none or an unknown one. */
const Encoding *encoding_of_content_type(const char *content_type);
const Encoding *encoding_of_meta(const Attribute *attributes, size_t count);
const Encoding *encoding_of_xml(const char *bytes);

/* HTML's quick look for a <meta> in the first bytes, which are followed by NUL. */
const Encoding *encoding_by_prescan(const char *bytes, size_t length);

#endif
