#include "core/constraint/pattern-syntax.h"

#include "core/base/vector.h"
#include "core/constraint/pattern-scanner.h"

#include <string.h>

enum {
  LARGEST_REPEAT = 65535, /* that PCRE2 takes in one quantifier */
  LONG_REPEAT = 256,      /* a fixed count whose work is worth counting */
  LARGEST_COPIES = 4000,  /* bytes of translation that a counted group may be copied into */
  CALLS_PER_BLOCK = 256,
  ENDLESS = 1 << 29 /* more characters than a term can have */
};

typedef struct {
  PatternScanner scanner;
  GString *out;
  bool dot_matches_all;
  bool multiline;
  bool quoted;
  bool captures; /* whether a back-reference may need the groups */
  bool looks_around;
  GString *subroutines; /* the groups that counted repeats call */
  unsigned subroutine_count;
  VECTOR(bool) group_is_ended; /* for each group that has begun */
} Translator;

typedef struct {
  unsigned min, max;
  bool reluctant;
} Repeat;

static bool translate_branches(Translator *translator);

static bool is_digit(gunichar character) {
  return character >= '0' && character <= '9';
}

/* Reads what follows "(?", and returns how the group opens; NULL if XPath has nothing like it. */
static const char *read_group_kind(Translator *translator) {
  PatternScanner *scanner = &translator->scanner;
  if (scanner_skip(scanner, ':'))
    return "(?:";
  const bool behind = scanner_skip(scanner, '<');
  translator->looks_around = true;
  if (scanner_skip(scanner, '='))
    return behind ? "(?<=" : "(?=";
  if (scanner_skip(scanner, '!'))
    return behind ? "(?<!" : "(?!";
  return NULL;
}

static bool translate_group(Translator *translator) {
  PatternScanner *scanner = &translator->scanner;
  const bool is_numbered = !scanner_skip(scanner, '?');
  const char *opening = !is_numbered           ? read_group_kind(translator)
                        : translator->captures ? "("
                                               : "(?:";
  if (!opening)
    return scanner_fail(
        scanner, "XPath has no inline flags or named groups; flags follow the pattern, as in /a/i");
  const size_t index = translator->group_is_ended.count;
  if (is_numbered)
    vector_push(&translator->group_is_ended, false);
  g_string_append(translator->out, opening);
  if (!scanner_descend(scanner) || !translate_branches(translator))
    return false;
  if (!scanner_skip(scanner, ')'))
    return scanner_fail(scanner, "a \"(\" is not closed");
  scanner->depth--;
  if (is_numbered)
    translator->group_is_ended.items[index] = true;
  g_string_append_c(translator->out, ')');
  return true;
}

/* Further digits belong to the number only while so many groups have begun. */
static bool translate_back_reference(Translator *translator) {
  PatternScanner *scanner = &translator->scanner;
  const size_t groups = translator->group_is_ended.count;
  size_t number = scanner_next(scanner) - '0';
  while (is_digit(scanner_peek(scanner)) && number * 10 + (*scanner->at - '0') <= groups)
    number = number * 10 + (scanner_next(scanner) - '0');
  if (number == 0 || number > groups || !translator->group_is_ended.items[number - 1])
    return scanner_fail(scanner, "\\%zu refers to no group that ends before it", number);
  g_string_append_printf(translator->out, "(?:" PATTERN_BACK_REFERENCE "\\g{%zu})", number);
  return true;
}

static bool translate_atom(Translator *translator) {
  PatternScanner *scanner = &translator->scanner;
  GString *out = translator->out;
  const gunichar character = scanner_next(scanner);
  switch (character) {
  case '(':
    return translate_group(translator);
  case '[':
    return translate_class(scanner, out);
  case '\\':
    return is_digit(scanner_peek(scanner)) ? translate_back_reference(translator)
                                           : translate_escape(scanner, out);
  case '.':
    g_string_append(out, translator->dot_matches_all ? "\\p{Any}" : "[^\\n\\r]");
    return true;
  case '^':
    g_string_append(out, translator->multiline ? "(?m:^)" : "(?:\\A)");
    return true;
  case '$':
    g_string_append(out, translator->multiline ? "(?=\\n|(?<!\\n)\\z)" : "(?:\\z)");
    return true;
  case '?':
  case '*':
  case '+':
  case '{':
    return scanner_fail(scanner, "\"%c\" has nothing to repeat; write \\%c for the character",
                        character, character);
  case '}':
  case ']':
    return scanner_fail(scanner, "write \\%c for the character \"%c\"", character, character);
  default:
    translate_character(out, character);
    return true;
  }
}

static bool read_count(PatternScanner *scanner, unsigned *count) {
  if (!is_digit(scanner_peek(scanner)))
    return false;
  for (*count = 0; is_digit(scanner_peek(scanner));) {
    const uint64_t longer = (uint64_t)*count * 10 + (scanner_next(scanner) - '0');
    *count = (unsigned)MIN(longer, ENDLESS);
  }
  return true;
}

static bool read_repeat(PatternScanner *scanner, Repeat *repeat) {
  *repeat = (Repeat){1, 1, false};
  const gunichar sign = scanner_peek(scanner);
  if (sign != '?' && sign != '*' && sign != '+' && sign != '{')
    return true;
  scanner_next(scanner);
  *repeat = (Repeat){sign == '+', sign == '?' ? 1 : ENDLESS, false};
  if (sign == '{') {
    const bool has_min = read_count(scanner, &repeat->min);
    if (scanner_skip(scanner, ','))
      read_count(scanner, &repeat->max);
    else
      repeat->max = repeat->min;
    if (!has_min || !scanner_skip(scanner, '}'))
      return scanner_fail(scanner, "expected a count such as {2}, {2,} or {2,5}");
    if (repeat->max < repeat->min)
      return scanner_fail(scanner, "a count's maximum is below its minimum");
  }
  repeat->reluctant = scanner_skip(scanner, '?');
  return true;
}

/* Spells a count out in blocks, each of which matches `step` atoms. */
static void append_long_repeat(GString *out, const char *atom, const char *block, unsigned step,
                               Repeat repeat) {
  const unsigned optional = repeat.max - repeat.min;
  g_string_append_printf(out, "%s{%u}%s{%u}", block, repeat.min / step, atom, repeat.min % step);
  if (repeat.max == ENDLESS)
    g_string_append_printf(out, "%s*", atom);
  else if (optional <= step)
    g_string_append_printf(out, "%s{0,%u}", atom, optional);
  else
    g_string_append_printf(out, "(?:%s{%u}%s{0,%u}|%s{0,%u}%s{0,%u})", block, optional / step, atom,
                           optional % step, block, optional / step - 1, atom, step - 1);
}

/* Defines a subroutine, and returns the call to it. */
static char *define_subroutine(Translator *translator, const char *body) {
  const unsigned number = translator->subroutine_count++;
  g_string_append_printf(translator->subroutines, "(?<g%u>%s)", number, body);
  return g_strdup_printf("(?&g%u)", number);
}

/* PCRE2 copies a group for each count, and its compiled patterns are short. So a group that would
 * take much room is called, and not copied. A call captures nothing, which back-references need. */
static bool needs_calls(const Translator *translator, size_t start, Repeat repeat) {
  const size_t copies = repeat.max == ENDLESS ? repeat.min : repeat.max;
  return translator->out->str[start] == '(' && !translator->captures && copies > 2 &&
         copies * (translator->out->len - start) > LARGEST_COPIES;
}

static void append_called_repeat(Translator *translator, size_t start, Repeat repeat) {
  g_autofree char *atom = define_subroutine(translator, translator->out->str + start);
  g_autofree char *body = g_strdup_printf("%s{%u}", atom, (unsigned)CALLS_PER_BLOCK);
  const bool is_long =
      repeat.min >= CALLS_PER_BLOCK || (repeat.max != ENDLESS && repeat.max > CALLS_PER_BLOCK);
  g_autofree char *block = is_long ? define_subroutine(translator, body) : g_strdup(atom);
  append_long_repeat(g_string_truncate(translator->out, start), atom, block, CALLS_PER_BLOCK,
                     repeat);
}

/* Applies `repeat` to the atom that starts at `start`. */
static bool append_repeat(Translator *translator, size_t start, Repeat repeat) {
  GString *out = translator->out;
  if (repeat.min == 1 && repeat.max == 1)
    return true;
  const bool is_group = out->str[start] == '(';
  if (repeat.min > LARGEST_REPEAT || (repeat.max > LARGEST_REPEAT && repeat.max != ENDLESS)) {
    if (is_group)
      return fail_at(translator->scanner.error, SHEX_CODE_LIMIT, translator->scanner.where,
                     "the pattern repeats a group more than %d times", LARGEST_REPEAT);
    g_autofree char *atom = g_strdup(out->str + start);
    g_autofree char *block =
        g_strdup_printf("(?:%s{%u}" PATTERN_CHOICE ")", atom, (unsigned)LARGEST_REPEAT);
    append_long_repeat(g_string_truncate(out, start), atom, block, LARGEST_REPEAT, repeat);
  } else if (needs_calls(translator, start, repeat)) {
    append_called_repeat(translator, start, repeat);
  } else {
    if (repeat.min >= LONG_REPEAT && !is_group) {
      g_autofree char *probe =
          g_strdup_printf("(?=%s{0,%u}" PATTERN_CHOICE ")", out->str + start, repeat.min);
      g_string_insert(out, (gssize)start, probe);
    }
    if (repeat.max == ENDLESS)
      g_string_append_printf(out, "{%u,}", repeat.min);
    else
      g_string_append_printf(out, "{%u,%u}", repeat.min, repeat.max);
    g_string_append(out, repeat.reluctant ? "?" : "");
  }
  /* The distance from one callout to the next measures the scan between them. */
  if (repeat.min != repeat.max || repeat.min >= LONG_REPEAT)
    g_string_append(g_string_insert(out, (gssize)start, PATTERN_CHOICE), PATTERN_CHOICE);
  return true;
}

static bool ends_branch(PatternScanner *scanner) {
  const gunichar next = scanner_peek(scanner);
  return next == '|' || next == ')' || next == PATTERN_END;
}

/* A search may start and end anywhere, so a repeat at either end of the whole pattern needs only
 * its minimum. That keeps the likes of ".*a.*" linear in the text. */
static bool translate_branch(Translator *translator) {
  PatternScanner *scanner = &translator->scanner;
  const bool is_free = scanner->depth == 0 && !translator->captures;
  const size_t branch_start = translator->out->len;
  while (!ends_branch(scanner)) {
    const size_t start = translator->out->len;
    Repeat repeat;
    if (!translate_atom(translator) || !read_repeat(scanner, &repeat))
      return false;
    if (is_free && (start == branch_start || ends_branch(scanner)))
      repeat.max = repeat.min;
    if (repeat.max == 0 && !translator->captures)
      g_string_truncate(translator->out, start);
    else if (!append_repeat(translator, start, repeat))
      return false;
  }
  return true;
}

static bool translate_branches(Translator *translator) {
  for (;;) {
    if (translator->scanner.depth > 0)
      g_string_append(translator->out, PATTERN_CHOICE);
    if (!translate_branch(translator))
      return false;
    if (!scanner_skip(&translator->scanner, '|'))
      return true;
    g_string_append_c(translator->out, '|');
  }
}

static bool translate(Translator *translator) {
  PatternScanner *scanner = &translator->scanner;
  if (translator->quoted) {
    for (; *scanner->at != PATTERN_END; scanner->at++)
      translate_character(translator->out, *scanner->at);
    return true;
  }
  return translate_branches(translator) &&
         (scanner_next(scanner) == PATTERN_END || scanner_fail(scanner, "a \")\" closes no group"));
}

static bool read_flags(Translator *translator, const Term *flags) {
  const char *letters = flags ? flags->text : "";
  if (flags && strspn(letters, "smixq") != flags->length)
    return fail_at(translator->scanner.error, SHEX_CODE_BAD_PATTERN, translator->scanner.where,
                   "invalid flags \"%s\": a pattern may have s, m, i, x and q", letters);
  translator->dot_matches_all = strchr(letters, 's');
  translator->multiline = strchr(letters, 'm');
  translator->quoted = strchr(letters, 'q');
  translator->scanner.ignores_case = strchr(letters, 'i');
  translator->scanner.ignores_space = strchr(letters, 'x');
  return true;
}

/* The length of the \u or \U escape at `at`, or 0. */
static size_t read_numeric_escape(const char *at, gunichar *character) {
  const size_t length = at[0] != '\\' ? 0 : at[1] == 'u' ? 6 : at[1] == 'U' ? 10 : 0;
  *character = 0;
  for (size_t index = 2; index < length; index++) {
    if (!g_ascii_isxdigit(at[index]))
      return 0;
    *character = *character << 4 | (gunichar)g_ascii_xdigit_value(at[index]);
  }
  return g_unichar_validate(*character) ? length : 0;
}

/* ShEx undoes numeric escapes before XPath sees the pattern. */
static gunichar *decode(const Term *pattern, bool *has_back_reference) {
  const char *end = pattern->text + pattern->length;
  gunichar *characters = g_new(gunichar, pattern->length + 1);
  size_t count = 0;
  bool is_escaped = false;
  for (const char *at = pattern->text; at < end;) {
    gunichar character;
    size_t length = is_escaped ? 0 : read_numeric_escape(at, &character);
    if (length == 0) {
      character = *at ? g_utf8_get_char_validated(at, end - at) : 0;
      length = character < PATTERN_END ? (size_t)(g_utf8_next_char(at) - at) : 1;
    }
    /* The x flag lets white space stand between the backslash and the digit. */
    *has_back_reference |= is_escaped && (is_digit(character) || character <= ' ');
    is_escaped = !is_escaped && character == '\\';
    characters[count++] = character < PATTERN_END ? character : 0xFFFD;
    at += length;
  }
  characters[count] = PATTERN_END;
  return characters;
}

char pattern_doubled_escape(const Term *pattern) {
  for (const char *at = strchr(pattern->text, '\\'); at && at[1]; at = strchr(at + 2, '\\'))
    if (at[1] == '\\' && at[2] &&
        (strchr("dDsSwW.", at[2]) || (g_ascii_tolower(at[2]) == 'p' && at[3] == '{')))
      return at[2];
  return '\0';
}

/* The translator has its options and its scanner's place and error set. */
static char *translate_whole(Translator *translator, const Term *pattern, const Term *flags) {
  g_autoptr(GString) out = translator->out = g_string_new(NULL);
  g_autoptr(GString) subroutines = translator->subroutines = g_string_new(NULL);
  g_autofree gunichar *characters = decode(pattern, &translator->captures);
  PatternScanner *scanner = &translator->scanner;
  scanner->start = scanner->at = characters;
  scanner->doubled_escape = pattern_doubled_escape(pattern);
  const bool ok = read_flags(translator, flags) && translate(translator);
  scanner->start = scanner->at = NULL;
  vector_clear(&translator->group_is_ended);
  if (subroutines->len)
    g_string_append_printf(out, "(?(DEFINE)%s)", subroutines->str);
  return ok ? g_strconcat(scanner->ignores_case ? "(?i)" : "", out->str, NULL) : NULL;
}

bool pattern_has_look_around(const Term *pattern, const Term *flags) {
  Translator translator = {0};
  g_free(translate_whole(&translator, pattern, flags));
  return translator.looks_around;
}

char *translate_pattern(const Term *pattern, const Term *flags, Location where, GError **error) {
  Translator translator = {.scanner = {.where = where, .error = error}};
  return translate_whole(&translator, pattern, flags);
}

char *translate_pattern_with_groups(const Term *pattern, const Term *flags, Location where,
                                    GError **error) {
  Translator translator = {.scanner = {.where = where, .error = error}, .captures = true};
  return translate_whole(&translator, pattern, flags);
}
