#include "core/constraint/pattern-scanner.h"

#include "core/base/limits.h"
#include "core/xsd/characters.h"

#include <string.h>

enum { FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };

/* The members of a class, in PCRE2's syntax. The i flag does not reach those that are named. */
typedef struct {
  GString *listed;
  GString *named;
} ClassMembers;

static ClassMembers new_members(void) {
  return (ClassMembers){g_string_new(NULL), g_string_new(NULL)};
}

static void clear_members(ClassMembers *members) {
  g_string_free(members->listed, TRUE);
  g_string_free(members->named, TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ClassMembers, clear_members)

gunichar scanner_peek(PatternScanner *scanner) {
  if (scanner->ignores_space && scanner->class_depth == 0)
    while (character_set_has(SPACE_CHARACTERS, *scanner->at))
      scanner->at++;
  return *scanner->at;
}

gunichar scanner_next(PatternScanner *scanner) {
  const gunichar character = scanner_peek(scanner);
  scanner->at += character != PATTERN_END;
  return character;
}

bool scanner_skip(PatternScanner *scanner, gunichar expected) {
  const bool found = scanner_peek(scanner) == expected;
  scanner->at += found;
  return found;
}

bool scanner_fail(PatternScanner *scanner, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *problem =
      diagnostic_new_valist(SHEX_CODE_BAD_PATTERN, scanner->where, format, arguments);
  va_end(arguments);
  g_autofree char *what = problem->message;
  problem->message = g_strdup_printf("invalid pattern at its character %td: %s",
                                     scanner->at - scanner->start, what);
  if (scanner->doubled_escape)
    diagnostic_add_hint(
        problem,
        "'\\\\%c' asks for a backslash in the text, so for the escape '\\%c' write one backslash",
        scanner->doubled_escape, scanner->doubled_escape);
  return fail_with(scanner->error, problem);
}

bool scanner_descend(PatternScanner *scanner) {
  return ++scanner->depth <= LIMIT_NESTING ||
         fail_at(scanner->error, SHEX_CODE_LIMIT, scanner->where,
                 "the pattern is nested more than %d deep", LIMIT_NESTING);
}

void translate_character(GString *out, gunichar character) {
  if (character < 0x80 && g_ascii_isalnum(character))
    g_string_append_c(out, (char)character);
  else
    g_string_append_printf(out, "\\x{%X}", character);
}

/* PCRE2 refuses a surrogate at either end, and no text has one. */
static void append_range(GString *out, gunichar first, gunichar last) {
  if (first >= FIRST_SURROGATE && first <= LAST_SURROGATE)
    first = LAST_SURROGATE + 1;
  if (last >= FIRST_SURROGATE && last <= LAST_SURROGATE)
    last = FIRST_SURROGATE - 1;
  if (first > last) {
    g_string_append(out, "\\p{Cs}");
    return;
  }
  translate_character(out, first);
  g_string_append_c(out, '-');
  translate_character(out, last);
}

static void append_set(GString *out, CharacterSet set, bool complement) {
  gunichar gap = 0;
  for (const CharacterRange *range = set.ranges; range < set.ranges + set.count; range++) {
    if (!complement)
      append_range(out, range->first, range->last);
    else if (gap < range->first)
      append_range(out, gap, range->first - 1);
    gap = range->last + 1;
  }
  if (complement && gap < PATTERN_END)
    append_range(out, gap, PATTERN_END - 1);
}

static bool is_category(const char *name) {
  static const char *const CATEGORIES[] = {
      "L",  "Lu", "Ll", "Lt", "Lm", "Lo", "M",  "Mn", "Mc", "Me", "N",  "Nd", "Nl",
      "No", "P",  "Pc", "Pd", "Ps", "Pe", "Pi", "Pf", "Po", "Z",  "Zs", "Zl", "Zp",
      "S",  "Sm", "Sc", "Sk", "So", "C",  "Cc", "Cf", "Co", "Cn", NULL};
  return g_strv_contains(CATEGORIES, name);
}

static bool read_property(PatternScanner *scanner, bool complement, GString *out) {
  g_autoptr(GString) name = g_string_new(NULL);
  const bool opens = scanner_skip(scanner, '{');
  for (gunichar c; (c = scanner_peek(scanner)) < 0x80 && (g_ascii_isalnum(c) || c == '-');)
    g_string_append_c(name, (char)scanner_next(scanner));
  if (!opens || !scanner_skip(scanner, '}'))
    return scanner_fail(scanner, "expected a name in braces, as in \\p{Lu} or \\p{IsGreek}");
  if (is_category(name->str)) {
    g_string_append_printf(out, "\\%c{%s}", complement ? 'P' : 'p', name->str);
    return true;
  }
  const CharacterSet block =
      g_str_has_prefix(name->str, "Is") ? unicode_block(name->str + 2) : (CharacterSet){0};
  if (block.count == 0)
    return scanner_fail(scanner, "\"%s\" is not a Unicode category or block", name->str);
  append_set(out, block, complement);
  return true;
}

static bool read_named_set(PatternScanner *scanner, char letter, GString *out) {
  const bool complement = g_ascii_isupper(letter);
  switch (g_ascii_tolower(letter)) {
  case 'p':
    return read_property(scanner, complement, out);
  case 'd':
    g_string_append(out, complement ? "\\P{Nd}" : "\\p{Nd}");
    return true;
  case 'w':
    g_string_append(out, complement ? "\\p{P}\\p{Z}\\p{C}" : "\\p{L}\\p{M}\\p{N}\\p{S}");
    return true;
  case 's':
    append_set(out, SPACE_CHARACTERS, complement);
    return true;
  case 'i':
    append_set(out, NAME_START_CHARACTERS, complement);
    return true;
  case 'c':
    append_set(out, NAME_CHARACTERS, complement);
    return true;
  default:
    return scanner_fail(scanner, "XPath has no escape \\%c", letter);
  }
}

/* Reads what follows a backslash: one character, or a set, which leaves PATTERN_END there. */
static bool read_escape(PatternScanner *scanner, ClassMembers *members, gunichar *character) {
  const gunichar letter = scanner_next(scanner);
  *character = PATTERN_END;
  if (letter >= 0x80 || !g_ascii_isprint(letter))
    return scanner_fail(scanner, "a backslash escapes nothing; write \\\\ for the character");
  if (letter == 'n' || letter == 'r' || letter == 't')
    *character = letter == 'n' ? '\n' : letter == 'r' ? '\r' : '\t';
  else if (strchr("\\|.?*+(){}$-[]^/", (int)letter))
    *character = letter;
  /* The i flag adds nothing to these sets, so they need no group of their own. */
  GString *set = strchr("sdDwW", (int)letter) ? members->listed : members->named;
  return *character != PATTERN_END || read_named_set(scanner, (char)letter, set);
}

static void append_members(GString *out, const ClassMembers *members, bool negated,
                           bool ignores_case) {
  const char *listed = members->listed->str;
  const char *named = members->named->str;
  const char *caret = negated ? "^" : "";
  if (!ignores_case || !*named)
    g_string_append_printf(out, "[%s%s%s]", caret, listed, named);
  else if (!*listed)
    g_string_append_printf(out, "(?-i:[%s%s])", caret, named);
  else if (negated)
    g_string_append_printf(out, "(?:(?![%s])(?-i:[^%s]))", listed, named);
  else
    g_string_append_printf(out, "(?>[%s]|(?-i:[%s]))", listed, named);
}

bool translate_escape(PatternScanner *scanner, GString *out) {
  g_auto(ClassMembers) members = new_members();
  gunichar character;
  if (!read_escape(scanner, &members, &character))
    return false;
  if (character == PATTERN_END)
    append_members(out, &members, false, scanner->ignores_case);
  else
    translate_character(out, character);
  return true;
}

static bool read_class_character(PatternScanner *scanner, ClassMembers *members,
                                 gunichar *character) {
  *character = scanner_next(scanner);
  if (*character == PATTERN_END)
    return scanner_fail(scanner, "a \"[\" is not closed");
  if (*character == '[' || *character == ']')
    return scanner_fail(scanner, "expected a character; write \\%c for a bracket", *character);
  return *character != '\\' || read_escape(scanner, members, character);
}

static bool starts_subtraction(const gunichar *at) {
  return at[0] == '-' && at[1] == '[';
}

/* A hyphen is a character wherever it cannot make a range. */
static bool read_member(PatternScanner *scanner, ClassMembers *members) {
  const bool is_hyphen = *scanner->at == '-';
  gunichar first;
  gunichar last;
  if (!read_class_character(scanner, members, &first))
    return false;
  if (first == PATTERN_END)
    return true;
  const gunichar *at = scanner->at;
  if (at[0] != '-' || at[1] == ']' || at[1] == '[' || starts_subtraction(at + 1)) {
    translate_character(members->listed, first);
    return true;
  }
  scanner->at++;
  if (!read_class_character(scanner, members, &last))
    return false;
  if (is_hyphen || at[1] == '-')
    return scanner_fail(scanner, "write \\- for a hyphen at either end of a range");
  if (last == PATTERN_END)
    return scanner_fail(scanner, "a range must end in a single character");
  if (last < first)
    return scanner_fail(scanner, "a range ends before it starts");
  append_range(members->listed, first, last);
  return true;
}

bool translate_class(PatternScanner *scanner, GString *out) {
  if (!scanner_descend(scanner))
    return false;
  scanner->class_depth++;
  g_auto(ClassMembers) members = new_members();
  const bool negated = scanner_skip(scanner, '^');
  do {
    if (!read_member(scanner, &members))
      return false;
  } while (*scanner->at != ']' && !starts_subtraction(scanner->at));
  const bool subtracts = starts_subtraction(scanner->at);
  if (subtracts) {
    scanner->at += 2;
    g_string_append(out, "(?:(?!");
    if (!translate_class(scanner, out))
      return false;
    g_string_append_c(out, ')');
  }
  append_members(out, &members, negated, scanner->ignores_case);
  if (subtracts)
    g_string_append_c(out, ')');
  if (!scanner_skip(scanner, ']'))
    return scanner_fail(scanner, "expected \"]\" after the class that is subtracted");
  scanner->class_depth--;
  scanner->depth--;
  return true;
}
