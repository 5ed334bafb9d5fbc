#include "core/syntax/reader.h"

#include "core/base/limits.h"
#include "core/syntax/iri.h"

#include <string.h>

void reader_init(Reader *reader, Text *text, Dialect dialect, Terms *terms, Names *names) {
  *reader = (Reader){.terms = terms, .names = names, .buffer = g_string_new(NULL)};
  lexer_init(&reader->lexer, text, dialect);
}

void reader_clear(Reader *reader) {
  lexer_clear(&reader->lexer);
  term_batch_clear(&reader->batch);
  if (reader->buffer)
    g_string_free(g_steal_pointer(&reader->buffer), TRUE);
}

bool lexer_at_iri(const Lexer *lexer) {
  return lexer->token.kind == TOKEN_IRI || lexer->token.kind == TOKEN_PNAME;
}

bool lexer_at_literal(const Lexer *lexer) {
  const int kind = lexer->token.kind;
  return kind == TOKEN_STRING || kind == TOKEN_INTEGER || kind == TOKEN_DECIMAL ||
         kind == TOKEN_DOUBLE || lexer_at_word(lexer, "true") || lexer_at_word(lexer, "false");
}

static bool defer_prefixed_name(Reader *reader) {
  const Token *token = &reader->lexer.token;
  const size_t colon = token->prefix_length;
  const Prefix *prefix = prefix_cache_find(&reader->prefixes, reader->names, token->text, colon);
  if (!prefix) {
    lexer_fail(&reader->lexer, SHEX_CODE_UNDECLARED_PREFIX, UNDECLARED_PREFIX(token->text, colon));
    names_hint_at_prefix(reader->names, NULL, token->text, colon, reader->lexer.error);
    return false;
  }
  term_batch_add_expanded(&reader->batch, prefix->iri, prefix->iri_length, token->text + colon + 1,
                          token->length - colon - 1);
  return true;
}

static void defer(Reader *reader, TermKind kind, const char *text, size_t length) {
  memcpy(term_batch_add(&reader->batch, kind, length), text, length);
}

/* Each BASE may build on the last, so an IRI can outgrow every token. */
static const GString *resolve(Reader *reader) {
  const Token *token = &reader->lexer.token;
  iri_resolve(reader->buffer, names_get_base(reader->names), token->text, token->length);
  if (reader->buffer->len > LIMIT_TOKEN_BYTES)
    lexer_fail(&reader->lexer, SHEX_CODE_LIMIT,
               "this IRI resolves to more than the limit of %d MiB", LIMIT_TOKEN_BYTES >> 20);
  return reader->buffer;
}

bool reader_defer_iri(Reader *reader) {
  const Token *token = &reader->lexer.token;
  if (token->kind == TOKEN_PNAME) {
    if (!defer_prefixed_name(reader))
      return false;
  } else if (token->kind != TOKEN_IRI) {
    return lexer_expected(&reader->lexer, "an IRI");
  } else if (iri_is_absolute(token->text, token->length)) {
    defer(reader, TERM_IRI, token->text, token->length);
  } else {
    const GString *resolved = resolve(reader);
    defer(reader, TERM_IRI, resolved->str, resolved->len);
  }
  lexer_next(&reader->lexer);
  return true;
}

static RecentIri *recent_iri_for(Reader *reader) {
  const Token *token = &reader->lexer.token;
  if (!lexer_at_iri(&reader->lexer) || !token->length || token->length > LONGEST_RECENT_IRI)
    return NULL;
  const unsigned char *text = (const unsigned char *)token->text;
  const size_t hash =
      token->length * 29 + (size_t)text[token->length - 1] * 7 + text[token->length / 2];
  return &reader->recent_iris[hash % RECENT_IRIS];
}

static const Term *read_iri_afresh(Reader *reader) {
  return reader_defer_iri(reader) ? terms_intern_last(reader->terms, &reader->batch) : NULL;
}

const Term *reader_iri(Reader *reader) {
  const Token *token = &reader->lexer.token;
  RecentIri *recent = recent_iri_for(reader);
  if (!recent)
    return read_iri_afresh(reader);
  if (recent->iri && recent->length == token->length && recent->kind == token->kind &&
      memcmp(recent->text, token->text, token->length) == 0) {
    lexer_next(&reader->lexer);
    return recent->iri;
  }
  recent->length = (uint8_t)token->length;
  recent->kind = (uint8_t)token->kind;
  memcpy(recent->text, token->text, token->length);
  recent->iri = read_iri_afresh(reader);
  return recent->iri;
}

const Term *reader_predicate(Reader *reader) {
  Lexer *lexer = &reader->lexer;
  if (lexer_at_iri(lexer))
    return reader_iri(reader);
  if (!lexer_at_word(lexer, "a")) {
    lexer_expected(lexer, "a predicate");
    return NULL;
  }
  lexer_next(lexer);
  return terms_get(reader->terms, RDF_TYPE);
}

/* In ShExC's value sets, a tag after a space is a value of its own. */
static const Term *read_qualifier(Reader *reader) {
  Lexer *lexer = &reader->lexer;
  const Token *token = &lexer->token;
  if (token->kind == TOKEN_LANGUAGE && (!token->spaced || is_data_dialect(lexer->dialect))) {
    const Term *language = terms_language(reader->terms, token->text, token->length);
    lexer_next(lexer);
    return language;
  }
  if (!lexer_accept(lexer, TOKEN_DATATYPE))
    return terms_get(reader->terms, XSD_STRING);
  const Term *datatype = reader_iri(reader);
  return datatype ? terms_get(reader->terms, terms_written_datatype(reader->terms, datatype->id))
                  : NULL;
}

bool reader_defer_literal(Reader *reader) {
  const Token *token = &reader->lexer.token;
  const int kind = token->kind;
  if (!lexer_at_literal(&reader->lexer))
    return lexer_expected(&reader->lexer, "a literal");
  defer(reader, TERM_LITERAL, token->text, token->length);
  lexer_next(&reader->lexer);
  const Term *qualifier = kind == TOKEN_STRING
                              ? read_qualifier(reader)
                              : terms_get(reader->terms, bare_literal_datatype(kind));
  vector_last(&reader->batch.terms).qualifier = qualifier ? qualifier->id : NO_TERM;
  return qualifier != NULL;
}

const Term *reader_literal(Reader *reader) {
  return reader_defer_literal(reader) ? terms_intern_last(reader->terms, &reader->batch) : NULL;
}

/* A directive may change what a name means, so remembered names are forgotten. */
static void forget_recent_iris(Reader *reader) {
  for (size_t i = 0; i < RECENT_IRIS; i++)
    reader->recent_iris[i].iri = NULL;
}

bool reader_prefix(Reader *reader) {
  Lexer *lexer = &reader->lexer;
  const Token *token = &lexer->token;
  if (token->kind != TOKEN_PNAME || token->length != token->prefix_length + 1)
    return lexer_expected(lexer, "a prefix such as 'ex:'");
  g_autofree char *name = g_strndup(token->text, token->prefix_length);
  lexer_next(lexer);
  if (token->kind != TOKEN_IRI)
    return lexer_expected(lexer, "an IRI in angle brackets");
  forget_recent_iris(reader);
  names_declare(reader->names, name, strlen(name), resolve(reader)->str);
  return lexer_accept(lexer, TOKEN_IRI);
}

bool reader_base(Reader *reader) {
  if (reader->lexer.token.kind != TOKEN_IRI)
    return lexer_expected(&reader->lexer, "an IRI in angle brackets");
  forget_recent_iris(reader);
  names_set_base(reader->names, resolve(reader)->str);
  return lexer_accept(&reader->lexer, TOKEN_IRI);
}
