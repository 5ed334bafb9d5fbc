/* What may stand between and after the slashes of a pattern in ShExC. */
#ifndef SHEX_CORE_SCHEMA_SHEXC_PATTERN_H
#define SHEX_CORE_SCHEMA_SHEXC_PATTERN_H

#include <stdbool.h>
#include <string.h>

#define PATTERN_FLAGS "smixq"

/* Whether a backslash and `c` pass into the pattern as they are. The grammar lacks XPath's
 * classes, such as \d and \p{L}, but schemas use them. */
static inline bool is_pattern_escape(char c) {
  return c && strchr("nrt\\|.?*+(){}$-[]^dDsSwWiIcCpP", c);
}

#endif
