#include "core/syntax/runs.h"

#include <string.h>

#define IS_LETTER(c) (((c) | 0x20) >= 'a' && ((c) | 0x20) <= 'z')
#define IS_NAME(c) (IS_LETTER(c) || ((c) >= '0' && (c) <= '9') || (c) == '_' || (c) == '-')
#define IS_IN_IRI(c)                                                                               \
  ((c) > ' ' && (c) != '<' && (c) != '>' && (c) != '"' && (c) != '{' && (c) != '}' &&              \
   (c) != '|' && (c) != '^' && (c) != '`' && (c) != '\\')
#define IS_IN_STRING(c)                                                                            \
  ((c) != 0 && (c) != '"' && (c) != '\'' && (c) != '\\' && (c) != '\n' && (c) != '\r')
#define CLASS(c)                                                                                   \
  (IS_LETTER(c) * BYTE_LETTER + IS_NAME(c) * BYTE_IN_NAME + IS_IN_IRI(c) * BYTE_IN_IRI +           \
   IS_IN_STRING(c) * BYTE_IN_STRING)
#define CLASS4(c) CLASS(c), CLASS((c) + 1), CLASS((c) + 2), CLASS((c) + 3)
#define CLASS16(c) CLASS4(c), CLASS4((c) + 4), CLASS4((c) + 8), CLASS4((c) + 12)
#define CLASS64(c) CLASS16(c), CLASS16((c) + 16), CLASS16((c) + 32), CLASS16((c) + 48)

const unsigned char byte_classes[256] = {CLASS64(0), CLASS64(64)};

static inline const char *skip(const char *at, ByteClass class) {
  while (byte_is(at, class))
    at++;
  return at;
}

static inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

static inline bool is_wide(const char *at) {
  return (unsigned char)*at >= 0x80;
}

static const char *refuse(Lexer *lexer, const char *at, const char *problem) {
  lexer->token.kind = TOKEN_ERROR;
  lexer->problem = problem;
  lexer->problem_at = at;
  return at;
}

static inline const char *emit(Lexer *lexer, int kind, const char *from, const char *to) {
  lexer->token.kind = kind;
  lexer->token.text = from;
  lexer->token.length = (size_t)(to - from);
  return to;
}

size_t wide_length(const char *at) {
  const bool valid = is_wide(at) && g_utf8_get_char_validated(at, -1) <= 0x10FFFF;
  return valid ? (size_t)(g_utf8_next_char(at) - at) : 0;
}

/* As wide_length, for PN_CHARS, or for PN_CHARS_BASE if it is `first`. */
static size_t wide_name_length(const char *at, bool first) {
  static const gunichar ranges[][2] = {
      {0xC0, 0xD6},     {0xD8, 0xF6},       {0xF8, 0x2FF},    {0x370, 0x37D},   {0x37F, 0x1FFF},
      {0x200C, 0x200D}, {0x2070, 0x218F},   {0x2C00, 0x2FEF}, {0x3001, 0xD7FF}, {0xF900, 0xFDCF},
      {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}, {0xB7, 0xB7},     {0x300, 0x36F},   {0x203F, 0x2040}};
  const size_t length = wide_length(at);
  const gunichar c = length ? g_utf8_get_char(at) : 0;
  for (size_t i = 0; i < G_N_ELEMENTS(ranges) - (first ? 3 : 0); i++)
    if (c >= ranges[i][0] && c <= ranges[i][1])
      return length;
  return 0;
}

size_t decode_uchar(const char *escape, gunichar *character) {
  const size_t length = escape[1] == 'u' ? 6 : 10;
  if (escape[1] != 'u' && escape[1] != 'U')
    return 0;
  *character = 0;
  for (size_t i = 2; i < length; i++) {
    if (!g_ascii_isxdigit(escape[i]))
      return 0;
    *character = *character << 4 | (gunichar)g_ascii_xdigit_value(escape[i]);
  }
  return g_unichar_validate(*character) ? length : 0;
}

size_t decode_escape(const char *at, gunichar *character) {
  static const char letters[] = "tbnrf\"'\\";
  const char *letter = at[1] ? strchr(letters, at[1]) : NULL;
  if (!letter)
    return decode_uchar(at, character);
  *character = (gunichar) "\t\b\n\r\f\"'\\"[letter - letters];
  return 2;
}

void append_unescaped(GString *out, const char *text, size_t length) {
  const char *end = text + length;
  for (const char *at = text; at < end;) {
    const char *slash = memchr(at, '\\', (size_t)(end - at));
    g_string_append_len(out, at, (slash ? slash : end) - at);
    if (!slash)
      break;
    /* In a prefixed name, a backslash goes before punctuation that stands for itself. */
    gunichar c = (unsigned char)slash[1];
    at = slash + (g_ascii_isalpha(slash[1]) ? decode_escape(slash, &c) : 2);
    g_string_append_unichar(out, c);
  }
}

/* Replaces the token's text with what its escapes stand for. */
static void unescape(Lexer *lexer) {
  Token *token = &lexer->token;
  append_unescaped(g_string_truncate(lexer->unescaped, 0), token->text, token->length);
  token->text = lexer->unescaped->str;
  token->length = lexer->unescaped->len;
}

static const char *refuse_in_iri(Lexer *lexer, const char *at) {
  if (*at == '\\')
    return refuse(lexer, at,
                  "bad escape in an IRI: only \\uXXXX and \\UXXXXXXXX of a character "
                  "that an IRI may hold");
  if (at == lexer->end || *at == '\n' || *at == '\r')
    return refuse(lexer, at, "expected '>' to end the IRI");
  if (*at == ' ')
    return refuse(lexer, at, "an IRI cannot hold a space: write %20, or end it with '>'");
  return refuse(lexer, at,
                is_wide(at) ? NULL : "an IRI cannot hold this character: write it as %XX");
}

static const char *scan_iri(Lexer *lexer, const char *start) {
  if (start[1] == '<')
    return start[2] == '(' ? emit(lexer, TOKEN_TRIPLE_OPEN, start, start + 3)
                           : emit(lexer, TOKEN_REIFIED_OPEN, start, start + 2);
  const bool takes_any_escape = lexer->dialect == DIALECT_NTRIPLES;
  bool escaped = false;
  const char *at = start + 1;
  while (*(at = skip_iri_run(at, SCAN_BASELINE)) != '>') {
    gunichar c = 0x80;
    const size_t length = *at == '\\' ? decode_uchar(at, &c) : wide_length(at);
    if (!length || !c || (c < 0x80 && !(byte_classes[c] & BYTE_IN_IRI) && !takes_any_escape))
      return refuse_in_iri(lexer, at);
    escaped |= *at == '\\';
    at += length;
  }
  emit(lexer, TOKEN_IRI, start + 1, at);
  if (escaped)
    unescape(lexer);
  return at + 1;
}

static const char *scan_string(Lexer *lexer, const char *start) {
  const char quote = *start;
  const size_t quotes = start[1] == quote && start[2] == quote ? 3 : 1;
  bool escaped = false;
  const char *at = skip(start + quotes, BYTE_IN_STRING);
  while (*at != quote || (quotes == 3 && (at[1] != quote || at[2] != quote))) {
    size_t length = 1;
    gunichar c = 0;
    if (at == lexer->end || (quotes == 1 && (*at == '\n' || *at == '\r'))) {
      refuse(lexer, start,
             quotes == 1 ? "this string does not end on its line" : "this string never ends");
      return at;
    }
    if (*at == '\\' && !(length = decode_escape(at, &c)))
      return refuse(lexer, at, "bad escape in a string: write \\\\ for a backslash");
    if (is_wide(at) && !(length = wide_length(at)))
      return refuse(lexer, at, NULL);
    escaped |= *at == '\\';
    lexer->line += ends_line(at);
    at = skip(at + length, BYTE_IN_STRING);
  }
  emit(lexer, TOKEN_STRING, start + quotes, at);
  if (escaped)
    unescape(lexer);
  return at + quotes;
}

/* The length of what a local name may hold at `at` and other names may not, or 0. */
static size_t local_extra_length(const char *at) {
  if (*at == '%')
    return g_ascii_isxdigit(at[1]) && g_ascii_isxdigit(at[2]) ? 3 : 0;
  if (*at == '\\')
    return at[1] && strchr("_~.-!$&'()*+,;=/?#@%", at[1]) ? 2 : 0;
  return *at == ':';
}

/* The end of a name that goes on at `at`. Dots belong to it unless they come last; dots that
 * reach `unseen` might not. */
static inline const char *name_end(const char *at, bool local, const char *unseen) {
  for (;;) {
    at = skip(at, BYTE_IN_NAME);
    if (*at == ' ')
      return at;
    const char *next = at;
    while (*next == '.')
      next++;
    if (unseen && next >= unseen)
      return next;
    size_t length = is_wide(next) ? wide_name_length(next, false) : byte_is(next, BYTE_IN_NAME);
    if (!length && local)
      length = local_extra_length(next);
    if (!length)
      return at;
    at = next + length;
  }
}

static inline bool starts_label(const char *at) {
  return is_wide(at) ? wide_name_length(at, true) > 0 : byte_is(at, BYTE_IN_NAME) && *at != '-';
}

static inline const char *local_end(const char *at, const char *unseen) {
  return starts_label(at) || local_extra_length(at) ? name_end(at, true, unseen) : at;
}

bool is_plain_local_name(const char *text, size_t length) {
  return local_end(text, NULL) == text + length && !memchr(text, '\\', length);
}

const char *prefixed_name_end(const char *text) {
  const char *colon = *text == ':' ? text : name_end(text, false, NULL);
  return *colon == ':' ? local_end(colon + 1, NULL) : NULL;
}

const char *blank_label_end(const char *text) {
  return starts_label(text) ? name_end(text, false, NULL) : NULL;
}

bool is_plain_language_tag(const char *text, size_t length) {
  size_t at = 0;
  while (at < length && g_ascii_isalpha(text[at]))
    at++;
  while (at && at + 1 < length && text[at] == '-' && g_ascii_isalnum(text[at + 1]))
    for (at++; at < length && g_ascii_isalnum(text[at]);)
      at++;
  return at && at == length;
}

bool is_iri_byte(char byte) {
  return byte_is(&byte, BYTE_IN_IRI) || is_wide(&byte);
}

bool is_iri_text(const char *text, size_t length) {
  const char *at = text;
  while (byte_is(at, BYTE_IN_IRI) || is_wide(at))
    at++;
  return at == text + length;
}

static const char *scan_name(Lexer *lexer, const char *start) {
  const char *colon = *start == ':' ? start : name_end(start, false, lexer->refill_at);
  if (*colon != ':') {
    const char *letters = skip(start, BYTE_LETTER);
    const bool whole = letters == start || colon >= lexer->refill_at;
    return emit(lexer, TOKEN_WORD, start, whole ? colon : letters);
  }
  const char *plain = skip(colon + 1, BYTE_IN_NAME);
  const bool usual = *plain == ' ' && colon[1] != '-';
  const char *end = usual ? plain : local_end(colon + 1, lexer->refill_at);
  lexer->token.prefix_length = (size_t)(colon - start);
  emit(lexer, TOKEN_PNAME, start, end);
  if (end > plain && memchr(plain, '\\', (size_t)(end - plain)))
    unescape(lexer);
  return end;
}

static const char *scan_blank(Lexer *lexer, const char *start) {
  if (!starts_label(start + 2))
    return refuse(lexer, start + 2, "expected a blank node label after '_:'");
  return emit(lexer, TOKEN_BLANK, start + 2, name_end(start + 2, false, lexer->refill_at));
}

static const char *scan_at_sign(Lexer *lexer, const char *start) {
  const char *at = skip(start + 1, BYTE_LETTER);
  if (at == start + 1 ||
      (!is_data_dialect(lexer->dialect) && *name_end(at, false, lexer->refill_at) == ':'))
    return emit(lexer, '@', start, start + 1);
  while (*at == '-' && g_ascii_isalnum(at[1]))
    for (at++; g_ascii_isalnum(*at);)
      at++;
  if (at[0] == '-' && at[1] == '-' && lexer->dialect != DIALECT_SHEXC) {
    const char *direction = at + 2;
    at = skip(direction, BYTE_LETTER);
    if (at - direction != 3 ||
        (memcmp(direction, "ltr", 3) != 0 && memcmp(direction, "rtl", 3) != 0))
      return refuse(lexer, direction, "expected a base direction, 'ltr' or 'rtl', after '--'");
  }
  return emit(lexer, TOKEN_LANGUAGE, start + 1, at);
}

static const char *skip_digits(const char *at) {
  while (is_digit(*at))
    at++;
  return at;
}

static const char *skip_exponent(const char *at) {
  if (*at != 'e' && *at != 'E')
    return at;
  const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
  return is_digit(*digits) ? skip_digits(digits) : at;
}

const char *number_end(const char *start, TokenKind *kind) {
  const char *digits = start + (*start == '+' || *start == '-');
  const char *at = skip_digits(digits);
  *kind = TOKEN_INTEGER;
  if (*at == '.' && (is_digit(at[1]) || (at > digits && skip_exponent(at + 1) > at + 1))) {
    *kind = TOKEN_DECIMAL;
    at = skip_digits(at + 1);
  }
  if (at == digits)
    return start;
  const char *end = skip_exponent(at);
  if (end > at)
    *kind = TOKEN_DOUBLE;
  return end;
}

TokenKind number_kind(const char *text, size_t length) {
  TokenKind kind = TOKEN_ERROR;
  return length && number_end(text, &kind) == text + length ? kind : TOKEN_ERROR;
}

static const char *scan_number_or_sign(Lexer *lexer, const char *start) {
  TokenKind kind = TOKEN_ERROR;
  const char *end = number_end(start, &kind);
  return end > start ? emit(lexer, (int)kind, start, end) : emit(lexer, *start, start, start + 1);
}

static const char *scan_comment(Lexer *lexer, const char *start) {
  const char *at = start + 1;
  while ((at = skip(at, BYTE_IN_STRING)) < lexer->end && *at != '\n' && *at != '\r') {
    const size_t length = is_wide(at) ? wide_length(at) : 1;
    if (!length)
      return refuse(lexer, at, NULL);
    at += length;
  }
  return emit(lexer, TOKEN_COMMENT, start, at);
}

static const char *scan_block_comment(Lexer *lexer, const char *start) {
  const char *close = memmem(start + 2, (size_t)(lexer->end - start - 2), "*/", 2);
  if (!close) {
    refuse(lexer, start, "this comment never ends");
    return lexer->end;
  }
  for (const char *at = start; at < close; at++)
    lexer->line += ends_line(at);
  return emit(lexer, TOKEN_COMMENT, start, close + 2);
}

/* The punctuation of RDF 1.2 that does not start with '<', or else one character. */
static const char *scan_punctuation(Lexer *lexer, const char *at) {
  if (lexer->dialect != DIALECT_SHEXC && at[0] == ')' && at[1] == '>' && at[2] == '>')
    return emit(lexer, TOKEN_TRIPLE_CLOSE, at, at + 3);
  if (is_data_dialect(lexer->dialect)) {
    if (at[0] == '>' && at[1] == '>')
      return emit(lexer, TOKEN_REIFIED_CLOSE, at, at + 2);
    if (at[0] == '{' && at[1] == '|')
      return emit(lexer, TOKEN_BLOCK_OPEN, at, at + 2);
    if (at[0] == '|' && at[1] == '}')
      return emit(lexer, TOKEN_BLOCK_CLOSE, at, at + 2);
  }
  return emit(lexer, *at, at, at + 1);
}

static const char *scan_other(Lexer *lexer, const char *at) {
  if (at == lexer->end)
    return emit(lexer, TOKEN_END, at, at);
  if (at[0] == '_' && at[1] == ':')
    return scan_blank(lexer, at);
  if (at[0] == '^' && at[1] == '^')
    return emit(lexer, TOKEN_DATATYPE, at, at + 2);
  if (at[0] == '/' && at[1] == '/' && lexer->dialect == DIALECT_SHEXC)
    return emit(lexer, TOKEN_ANNOTATION, at, at + 2);
  if (at[0] == '/' && at[1] == '*' && !is_data_dialect(lexer->dialect))
    return scan_block_comment(lexer, at);
  if (g_ascii_ispunct(*at))
    return scan_punctuation(lexer, at);
  /* Files that were joined have a byte-order mark where each began. */
  if (memcmp(at, "\xEF\xBB\xBF", 3) == 0)
    return emit(lexer, TOKEN_COMMENT, at, at + 3);
  return wide_name_length(at, true) ? scan_name(lexer, at) : refuse(lexer, at, NULL);
}

const char *scan_token(Lexer *lexer, const char *at) {
  if (byte_is(at, BYTE_LETTER) || *at == ':')
    return scan_name(lexer, at);
  switch (*at) {
  case ';':
  case ',':
  case '[':
  case ']':
    return emit(lexer, *at, at, at + 1);
  case '<':
    return scan_iri(lexer, at);
  case '"':
  case '\'':
    return scan_string(lexer, at);
  case '#':
    return scan_comment(lexer, at);
  case '@':
    return scan_at_sign(lexer, at);
  case '.':
  case '+':
  case '-':
    return scan_number_or_sign(lexer, at);
  default:
    return is_digit(*at) ? scan_number_or_sign(lexer, at) : scan_other(lexer, at);
  }
}
