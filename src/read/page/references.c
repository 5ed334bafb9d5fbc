#include "read/page/references.h"

#include "read/page/encoding.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 32, LONGEST_WITHOUT_SEMICOLON = 6 };

/* Arrays cost the dynamic linker nothing, where pointers would. */
typedef struct {
  char name[LONGEST_NAME + 1];
  char characters[7];
} NamedReference;

static const NamedReference NAMES[] = {
#include "read/page/reference-names.inc"
};

static int compare_names(const void *name, const void *reference) {
  return strcmp(name, ((const NamedReference *)reference)->name);
}

const char *reference_find(const char *name, size_t length) {
  char wanted[LONGEST_NAME + 1] = "";
  if (length > LONGEST_NAME)
    return NULL;
  memcpy(wanted, name, length);
  const NamedReference *found =
      bsearch(wanted, NAMES, G_N_ELEMENTS(NAMES), sizeof *NAMES, compare_names);
  return found ? found->characters : NULL;
}

/* Returns NULL if no digit follows. */
static const char *append_numeric(GString *out, const char *at) {
  const bool is_hex = at[2] == 'x' || at[2] == 'X';
  const char *digits = at + 2 + is_hex;
  gunichar value = 0;
  for (at = digits; is_hex ? g_ascii_isxdigit(*at) : g_ascii_isdigit(*at); at++)
    value = MIN(value * (is_hex ? 16 : 10) + (gunichar)g_ascii_xdigit_value(*at), 0x110000);
  if (at == digits)
    return NULL;
  if (!value || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
    value = REPLACEMENT_CHARACTER;
  g_string_append_unichar(out,
                          value < 0x100 ? windows_1252_character((unsigned char)value) : value);
  return at + (*at == ';');
}

/* In an attribute, "?a=1&copy=2" keeps its "&copy". */
static const char *append_named(GString *out, const char *name, bool is_in_attribute) {
  size_t length = 0;
  while (length < LONGEST_NAME && g_ascii_isalnum(name[length]))
    length++;
  const char *characters = name[length] == ';' ? reference_find(name, length + 1) : NULL;
  if (characters) {
    g_string_append(out, characters);
    return name + length + 1;
  }
  length = MIN(length, LONGEST_WITHOUT_SEMICOLON);
  while (length && !(characters = reference_find(name, length)))
    length--;
  if (!characters || (is_in_attribute && (name[length] == '=' || g_ascii_isalnum(name[length]))))
    return NULL;
  g_string_append(out, characters);
  return name + length;
}

const char *append_reference(GString *out, const char *at, bool is_in_attribute) {
  const char *end =
      at[1] == '#' ? append_numeric(out, at) : append_named(out, at + 1, is_in_attribute);
  if (!end)
    g_string_append_c(out, '&');
  return end ? end : at + 1;
}
