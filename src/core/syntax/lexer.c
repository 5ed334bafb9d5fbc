#include "core/syntax/lexer.h"

#include "core/base/limits.h"
#include "core/syntax/scan.h"

#include <string.h>

/* No rule looks further than LOOKAHEAD past its token. HISTORY is kept for excerpts. */
enum { LOOKAHEAD = 14, HISTORY = 80, LONGEST_QUOTED = 40 };

static void view_window(Lexer *lexer, size_t cursor) {
  const Text *text = lexer->text;
  lexer->cursor = text->bytes + cursor;
  lexer->end = text->bytes + text->length;
  lexer->refill_at = text->complete ? lexer->end + 1 : lexer->end - MIN(text->length, LOOKAHEAD);
}

void lexer_init(Lexer *lexer, Text *text, Dialect dialect) {
  *lexer = (Lexer){.text = text,
                   .dialect = dialect,
                   .line = text->lines_before + 1,
                   .unescaped = g_string_new(NULL)};
  view_window(lexer, 0);
  lexer_next(lexer);
}

void lexer_clear(Lexer *lexer) {
  g_clear_error(&lexer->error);
  if (lexer->unescaped)
    g_string_free(g_steal_pointer(&lexer->unescaped), TRUE);
}

/* Eight bytes at a time, as long as they are ASCII. */
static uint32_t count_characters(const char *at, const char *end) {
  uint32_t count = (uint32_t)(end - at);
  for (uint64_t word = 0; end - at >= (ptrdiff_t)sizeof word; at += sizeof word) {
    memcpy(&word, at, sizeof word);
    if (word & UINT64_C(0x8080808080808080))
      break;
  }
  for (; at < end; at++)
    count -= !starts_character(*at);
  return count;
}

/* 0 for a token that spans lines, as a long string may. */
static uint32_t token_width(const Lexer *lexer) {
  const Token *token = &lexer->token;
  const bool is_in_one_line = lexer->line == token->line && token->start < lexer->cursor;
  return is_in_one_line ? count_characters(token->start, lexer->cursor) : 0;
}

/* Counting goes on from the last call, so that one long line is not counted again and again. */
Location lexer_location(Lexer *lexer) {
  const Token *token = &lexer->token;
  if (lexer->counted_line != token->line || lexer->counted > token->start) {
    const char *at = token->start;
    while (at > lexer->text->bytes && at[-1] != '\n' && at[-1] != '\r')
      at--;
    lexer->counted = at;
    lexer->counted_line = token->line;
    lexer->counted_columns = 0;
  }
  lexer->counted_columns += count_characters(lexer->counted, token->start);
  lexer->counted = token->start;
  return (Location){lexer->text->name, token->line, lexer->counted_columns + 1, token_width(lexer)};
}

static bool refuse_long_token(Lexer *lexer) {
  return lexer_fail(lexer, SHEX_CODE_LIMIT,
                    "this token is longer than the limit of %d MiB; is a closing quote missing?",
                    LIMIT_TOKEN_BYTES >> 20);
}

/* Moves the window on, to scan again the token that ran into its end. */
static bool refill(Lexer *lexer) {
  const size_t start = (size_t)(lexer->token.start - lexer->text->bytes);
  const size_t kept = MIN(start, HISTORY);
  lexer_location(lexer);
  const bool advanced = text_advance(lexer->text, start - kept, &lexer->error);
  lexer->has_moved |= start > kept;
  view_window(lexer, kept);
  lexer->token.start = lexer->counted = lexer->cursor;
  lexer->line = lexer->token.line;
  if (!advanced)
    lexer->token.kind = TOKEN_ERROR;
  return advanced;
}

static void report_problem(Lexer *lexer) {
  const char *at = lexer->problem_at;
  if (at != lexer->token.start) {
    lexer->token.start = at;
    lexer->token.line = lexer->line;
  }
  const gunichar c = *at ? g_utf8_get_char_validated(at, -1) : 0;
  if (lexer->problem)
    lexer_fail(lexer, SHEX_CODE_SYNTAX, "%s", lexer->problem);
  else if (c > 0x10FFFF)
    lexer_fail(lexer, SHEX_CODE_SYNTAX, NOT_UTF8_FORMAT, (unsigned char)*at);
  else if (g_unichar_isspace(c) && c > 0x7F)
    lexer_fail(lexer, SHEX_CODE_SYNTAX, "U+%04X looks like a space but is not one", c);
  else if (c >= 0x2018 && c <= 0x201F)
    lexer_fail(lexer, SHEX_CODE_SYNTAX, "U+%04X is a typographic quote; use \" or '", c);
  else
    lexer_fail(lexer, SHEX_CODE_SYNTAX, "unexpected character U+%04X", c);
}

static inline const char *skip_space(Lexer *lexer, const char *at) {
  for (;; at++) {
    while (*at == ' ')
      at++;
    if ((unsigned char)*at > '\r')
      return at;
    /* Whether a CR ends a line depends on the next byte, which may not have been read. */
    if (*at == '\n' || (*at == '\r' && at < lexer->refill_at))
      lexer->line += ends_line(at);
    else if (*at != '\t')
      return at;
  }
}

void lexer_next(Lexer *lexer) {
  Token *token = &lexer->token;
  if (G_UNLIKELY(lexer->error))
    return;
  token->spaced = false;
  for (;;) {
    token->start = skip_space(lexer, lexer->cursor);
    token->spaced |= token->start > lexer->cursor;
    token->line = lexer->line;
    lexer->cursor = scan_token(lexer, token->start);
    if (G_UNLIKELY(lexer->cursor - token->start > LIMIT_TOKEN_BYTES)) {
      refuse_long_token(lexer);
      return;
    }
    if (G_UNLIKELY(lexer->cursor >= lexer->refill_at)) {
      if (!refill(lexer))
        return;
    } else if (token->kind == TOKEN_COMMENT) {
      token->spaced = true;
    } else {
      break;
    }
  }
  if (G_UNLIKELY(token->kind == TOKEN_ERROR))
    report_problem(lexer);
}

void lexer_resume(Lexer *lexer, const char *position) {
  for (; lexer->cursor < position; lexer->cursor++)
    lexer->line += ends_line(lexer->cursor);
  lexer_next(lexer);
}

bool lexer_accept(Lexer *lexer, int kind) {
  if (lexer->token.kind != kind)
    return false;
  lexer_next(lexer);
  return true;
}

bool lexer_accept_keyword(Lexer *lexer, const char *keyword) {
  return lexer_at_keyword(lexer, keyword) && lexer_accept(lexer, TOKEN_WORD);
}

bool lexer_fail(Lexer *lexer, shex_code code, const char *format, ...) {
  lexer->token.kind = TOKEN_ERROR;
  if (lexer->error)
    return false;
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *diagnostic = diagnostic_new_valist(code, lexer_location(lexer), format, arguments);
  va_end(arguments);
  return text_fail_with(lexer->text, (size_t)(lexer->token.start - lexer->text->bytes), diagnostic,
                        &lexer->error);
}

bool lexer_expected(Lexer *lexer, const char *what) {
  if (lexer->error || lexer->token.kind == TOKEN_END)
    return lexer_fail(lexer, SHEX_CODE_SYNTAX, "expected %s, found the end of the text", what);
  const char *start = lexer->token.start;
  const char *end = start;
  while (end < lexer->cursor && end - start < LONGEST_QUOTED && *end != '\n' && *end != '\r')
    end = g_utf8_next_char(end);
  return lexer_fail(lexer, SHEX_CODE_SYNTAX, "expected %s, found '%.*s%s'", what,
                    (int)(end - start), start, end < lexer->cursor ? "..." : "");
}

bool lexer_expect(Lexer *lexer, int kind, const char *what) {
  return lexer_accept(lexer, kind) || lexer_expected(lexer, what);
}

bool lexer_finish(Lexer *lexer, GError **error) {
  if (!lexer->error)
    return true;
  g_propagate_error(error, g_error_copy(lexer->error));
  return false;
}
