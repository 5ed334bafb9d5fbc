#include "syntax/reader.h"

#include "syntax/iri.h"

#include <string.h>

void reader_init(Reader *reader, Text *text, Dialect dialect, Terms *terms, Names *names) {
  *reader = (Reader){.terms = terms,
                     .names = names,
                     .buffer = g_string_new(NULL),
                     .lexical_form = g_string_new(NULL)};
  lexer_init(&reader->lexer, text, dialect);
}

void reader_clear(Reader *reader) {
  lexer_clear(&reader->lexer);
  g_clear_pointer(&reader->folder, g_free);
  if (reader->buffer) {
    g_string_free(g_steal_pointer(&reader->buffer), TRUE);
    g_string_free(g_steal_pointer(&reader->lexical_form), TRUE);
  }
}

bool lexer_at_iri(const Lexer *lexer) {
  return lexer->token.kind == TOKEN_IRI || lexer->token.kind == TOKEN_PNAME;
}

bool lexer_at_literal(const Lexer *lexer) {
  const int kind = lexer->token.kind;
  return kind == TOKEN_STRING || kind == TOKEN_INTEGER || kind == TOKEN_DECIMAL ||
         kind == TOKEN_DOUBLE || lexer_at_word(lexer, "true") || lexer_at_word(lexer, "false");
}

/* The string's memory, with room for `length` bytes. */
static inline char *room(GString *string, size_t length) {
  return length < string->allocated_len ? string->str : g_string_set_size(string, length)->str;
}

static inline bool is_prefix_of(const Prefix *prefix, const Token *token) {
  if (!prefix || prefix->name_length != token->prefix_length)
    return false;
  for (size_t i = 0; i < token->prefix_length; i++)
    if (prefix->name[i] != token->text[i])
      return false;
  return true;
}

static const Prefix *find_prefix(Reader *reader) {
  const Token *token = &reader->lexer.token;
  const size_t hash = (unsigned char)token->text[0] + token->prefix_length * 5;
  const Prefix **recent = &reader->recent[hash % G_N_ELEMENTS(reader->recent)];
  if (!is_prefix_of(*recent, token))
    *recent = names_find(reader->names, token->text, token->prefix_length);
  if (!*recent) {
    g_autofree char *message =
        names_describe_unknown(reader->names, NULL, token->text, token->prefix_length);
    lexer_fail(&reader->lexer, SHEX_ERROR_SYNTAX, "%s", message);
  }
  return *recent;
}

static const Term *expand_prefixed_name(Reader *reader) {
  const Token *token = &reader->lexer.token;
  const Prefix *prefix = find_prefix(reader);
  if (!prefix)
    return NULL;
  const size_t local = token->length - token->prefix_length - 1;
  char *iri = room(reader->buffer, prefix->iri_length + local);
  memcpy(iri, prefix->iri, prefix->iri_length);
  memcpy(iri + prefix->iri_length, token->text + token->prefix_length + 1, local);
  return terms_intern(reader->terms, TERM_IRI, iri, prefix->iri_length + local, NULL);
}

static const GString *resolve(Reader *reader) {
  const Token *token = &reader->lexer.token;
  const char *base = names_get_base(reader->names);
  if (!token->length || !g_ascii_isalnum(token->text[0]) ||
      memchr(token->text, '/', token->length) || memchr(token->text, ':', token->length)) {
    iri_resolve(reader->buffer, base, token->text, token->length);
    return reader->buffer;
  }
  if (!reader->folder) {
    iri_resolve(reader->buffer, base, "x", 1);
    reader->folder = g_strndup(reader->buffer->str, reader->buffer->len - 1);
  }
  return g_string_append_len(g_string_assign(reader->buffer, reader->folder), token->text,
                             (gssize)token->length);
}

const Term *reader_iri(Reader *reader) {
  const Token *token = &reader->lexer.token;
  const Term *iri = NULL;
  if (token->kind == TOKEN_PNAME) {
    iri = expand_prefixed_name(reader);
  } else if (token->kind != TOKEN_IRI) {
    lexer_expected(&reader->lexer, "an IRI");
  } else if (iri_is_absolute(token->text, token->length)) {
    iri = terms_intern(reader->terms, TERM_IRI, token->text, token->length, NULL);
  } else {
    const GString *resolved = resolve(reader);
    iri = terms_intern(reader->terms, TERM_IRI, resolved->str, resolved->len, NULL);
  }
  lexer_next(&reader->lexer);
  return iri;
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
  if (token->kind == TOKEN_LANGUAGE && (!token->spaced || lexer->dialect == DIALECT_TURTLE)) {
    const Term *language = terms_language(reader->terms, token->text, token->length);
    lexer_next(lexer);
    return language;
  }
  return lexer_accept(lexer, TOKEN_DATATYPE) ? reader_iri(reader)
                                             : terms_get(reader->terms, XSD_STRING);
}

static const Term *read_string(Reader *reader) {
  const size_t length = reader->lexer.token.length;
  const char *text = memcpy(room(reader->lexical_form, length), reader->lexer.token.text, length);
  lexer_next(&reader->lexer);
  const Term *qualifier = read_qualifier(reader);
  return qualifier ? terms_intern(reader->terms, TERM_LITERAL, text, length, qualifier) : NULL;
}

KnownTerm bare_literal_datatype(int kind) {
  if (kind == TOKEN_WORD)
    return XSD_BOOLEAN;
  if (kind == TOKEN_INTEGER)
    return XSD_INTEGER;
  return kind == TOKEN_DECIMAL ? XSD_DECIMAL : XSD_DOUBLE;
}

const Term *reader_literal(Reader *reader) {
  const Token *token = &reader->lexer.token;
  if (token->kind == TOKEN_STRING)
    return read_string(reader);
  if (!lexer_at_literal(&reader->lexer)) {
    lexer_expected(&reader->lexer, "a literal");
    return NULL;
  }
  const Term *literal =
      terms_literal(reader->terms, token->text, token->length, bare_literal_datatype(token->kind));
  lexer_next(&reader->lexer);
  return literal;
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
  names_declare(reader->names, name, strlen(name), resolve(reader)->str);
  return lexer_accept(lexer, TOKEN_IRI);
}

bool reader_base(Reader *reader) {
  if (reader->lexer.token.kind != TOKEN_IRI)
    return lexer_expected(&reader->lexer, "an IRI in angle brackets");
  names_set_base(reader->names, resolve(reader)->str);
  g_clear_pointer(&reader->folder, g_free);
  return lexer_accept(&reader->lexer, TOKEN_IRI);
}
