/* Translates the regular expressions of XPath 3.1 for PCRE2. */
#ifndef SHEX_CORE_CONSTRAINT_PATTERN_SYNTAX_H
#define SHEX_CORE_CONSTRAINT_PATTERN_SYNTAX_H

#include "core/base/error.h"
#include "core/term/terms.h"

/* The translation has a callout wherever matching can go back, so that all work can be counted. */
#define PATTERN_CHOICE "(?C0)"
#define PATTERN_BACK_REFERENCE "(?C1)"
enum { CALLOUT_BACK_REFERENCE = 1 };

/* A pattern that is found in a text just when fn:matches says so; what it matches there may
 * differ. It needs UTF mode, LF as the line end, and unset back-references that match nothing.
 * `flags` may be NULL. */
char *translate_pattern(const Term *pattern, const Term *flags, Location where, GError **error);

/* Whether a valid pattern looks ahead or behind, which XPath lacks and the translation allows. */
bool pattern_has_look_around(const Term *pattern, const Term *flags);

/* The character after the first doubled backslash that was probably meant as an escape, such as the
 * 'd' of "\\d" written for a digit; otherwise NUL. */
char pattern_doubled_escape(const Term *pattern);

/* As translate_pattern, but it matches the very text that XPath's does, and its groups capture. */
char *translate_pattern_with_groups(const Term *pattern, const Term *flags, Location where,
                                    GError **error);

#endif
