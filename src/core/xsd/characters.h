/* The sets of characters that XML and Unicode name. */
#ifndef SHEX_CORE_XSD_CHARACTERS_H
#define SHEX_CORE_XSD_CHARACTERS_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
  gunichar first, last;
} CharacterRange;

/* The ranges ascend and do not overlap. */
typedef struct {
  const CharacterRange *ranges;
  size_t count;
} CharacterSet;

/* S, NameStartChar and NameChar of XML 1.0, fifth edition. */
extern const CharacterSet SPACE_CHARACTERS, NAME_START_CHARACTERS, NAME_CHARACTERS;

bool character_set_has(CharacterSet set, gunichar character);

/* The Unicode block that a pattern calls Is`name`, or an empty set. */
CharacterSet unicode_block(const char *name);

#endif
