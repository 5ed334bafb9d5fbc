/* The compact syntax of shape maps. */
#include "core/shapemap/map.h"

#include "core/base/limits.h"
#include "core/syntax/reader.h"
#include "core/syntax/scan.h"

#include <string.h>

typedef struct {
  shex_map *map;
  Lexer *lexer;
  Reader *reader; /* has the map's own PREFIX and BASE, if it is more than one term */
  bool label_follows;
} MapParser;

static Name *name_from_token(const MapParser *parser, NameKind kind) {
  const Token *token = &parser->lexer->token;
  Name *name =
      map_new_name(parser->map, kind, token->text, token->length, lexer_location(parser->lexer));
  lexer_next(parser->lexer);
  return name;
}

static Name *known_iri(const MapParser *parser, const Term *iri, Location where) {
  return iri ? map_new_name(parser->map, NAME_IRI, iri->text, iri->length, where) : NULL;
}

static bool is_declared_here(const MapParser *parser) {
  const Token *token = &parser->lexer->token;
  const Names *names = parser->reader->names;
  if (token->kind == TOKEN_IRI)
    return names_get_base(names) != NULL;
  return names_count(names) && names_find(names, token->text, token->prefix_length);
}

static const Name *read_iri(const MapParser *parser, const char *expected) {
  Lexer *lexer = parser->lexer;
  if (!lexer_at_iri(lexer)) {
    lexer_expected(lexer, expected);
    return NULL;
  }
  if (!is_declared_here(parser))
    return name_from_token(parser, lexer->token.kind == TOKEN_IRI ? NAME_IRI : NAME_PREFIXED);
  const Location where = lexer_location(lexer);
  return known_iri(parser, reader_iri(parser->reader), where);
}

static const Name *read_resource(const MapParser *parser, const char *expected) {
  return parser->lexer->token.kind == TOKEN_BLANK ? name_from_token(parser, NAME_BLANK)
                                                  : read_iri(parser, expected);
}

static bool at_start_tag(const Lexer *lexer) {
  const Token *token = &lexer->token;
  return token->kind == TOKEN_LANGUAGE && token->length == strlen("START") &&
         g_ascii_strncasecmp(token->text, "START", token->length) == 0;
}

static const Name *read_literal(const MapParser *parser) {
  Lexer *lexer = parser->lexer;
  const Token *token = &lexer->token;
  const int kind = token->kind;
  Name *literal = name_from_token(parser, NAME_LITERAL);
  if (kind != TOKEN_STRING) {
    const Term *datatype = terms_get(parser->reader->terms, bare_literal_datatype(kind));
    literal->datatype = known_iri(parser, datatype, literal->where);
  } else if (token->kind == TOKEN_LANGUAGE && !(parser->label_follows && at_start_tag(lexer))) {
    literal->language = arena_string(&parser->map->arena, token->text, token->length);
    lexer_next(lexer);
  } else if (lexer_accept(lexer, TOKEN_DATATYPE)) {
    literal->datatype = read_iri(parser, "a datatype");
  }
  return literal;
}

static const Name *read_predicate(const MapParser *parser) {
  if (!lexer_at_word(parser->lexer, "a"))
    return read_iri(parser, "a predicate");
  const Location where = lexer_location(parser->lexer);
  return known_iri(parser, reader_predicate(parser->reader), where);
}

static const Name *read_nested_node(const MapParser *parser, const char *expected, unsigned depth) {
  Lexer *lexer = parser->lexer;
  if (lexer_at_literal(lexer))
    return read_literal(parser);
  if (lexer->token.kind != TOKEN_TRIPLE_OPEN || depth == LIMIT_NESTING)
    return read_resource(parser, expected);
  Name *triple = map_new_name(parser->map, NAME_TRIPLE, "", 0, lexer_location(lexer));
  triple->parts = arena_new(&parser->map->arena, const Name *, PART_COUNT);
  lexer_next(lexer);
  triple->parts[0] = read_resource(parser, "a subject");
  triple->parts[1] = read_predicate(parser);
  triple->parts[2] = read_nested_node(parser, "an object", depth + 1);
  lexer_expect(lexer, TOKEN_TRIPLE_CLOSE, "')>>' to end the triple term");
  return triple;
}

static const Name *read_node(const MapParser *parser, const char *expected) {
  return read_nested_node(parser, expected, 0);
}

static void read_pattern(MapParser *parser, MapEntry *entry) {
  Lexer *lexer = parser->lexer;
  entry->kind = SELECT_PATTERN;
  entry->focus = lexer_accept_keyword(lexer, "FOCUS") ? FOCUS_SUBJECT : FOCUS_OBJECT;
  if (entry->focus == FOCUS_OBJECT && !lexer_accept(lexer, '_'))
    entry->node = read_resource(parser, "FOCUS, a subject or '_'");
  entry->predicate = read_predicate(parser);
  if (entry->focus == FOCUS_SUBJECT && !lexer_accept(lexer, '_'))
    entry->node = read_node(parser, "an object or '_'");
  if (entry->focus == FOCUS_OBJECT && !lexer_accept_keyword(lexer, "FOCUS"))
    lexer_expected(lexer, "FOCUS");
  lexer_expect(lexer, '}', "'}' to end the pattern");
}

static void read_selector(MapParser *parser, MapEntry *entry) {
  Lexer *lexer = parser->lexer;
  parser->label_follows = lexer->token.kind != '{';
  if (lexer_accept(lexer, '{')) {
    read_pattern(parser, entry);
  } else if (!lexer_accept_keyword(lexer, "SPARQL")) {
    entry->node = read_node(parser, "a node, a {pattern} or SPARQL");
  } else if (lexer->token.kind == TOKEN_STRING) {
    entry->kind = SELECT_QUERY;
    entry->node = name_from_token(parser, NAME_LITERAL);
  } else {
    lexer_expected(lexer, "a query in quotes");
  }
}

static void read_status(const MapParser *parser, MapEntry *entry) {
  if (lexer_accept(parser->lexer, '!'))
    entry->expected = SHEX_STATUS_NONCONFORMANT;
  else if (lexer_accept(parser->lexer, '?'))
    entry->expected = SHEX_STATUS_UNDECIDED;
}

/* A long map has few labels, so an entry shares the last one's if it can. */
static const Name *read_label_name(const MapParser *parser) {
  const Token *token = &parser->lexer->token;
  const Name *last = parser->map->entries.count ? vector_last(&parser->map->entries).label : NULL;
  if (!last || !lexer_at_iri(parser->lexer) || is_declared_here(parser) ||
      last->kind != (token->kind == TOKEN_IRI ? NAME_IRI : NAME_PREFIXED) ||
      last->length != token->length || !same_bytes(last->text, token->text, token->length))
    return read_resource(parser, "a shape label or START");
  lexer_next(parser->lexer);
  return last;
}

/* The status comes before the label in most tools, and after it in the specification's draft. */
static void read_label(const MapParser *parser, MapEntry *entry) {
  Lexer *lexer = parser->lexer;
  if (!at_start_tag(lexer) && lexer_expect(lexer, '@', "'@' and a shape label"))
    read_status(parser, entry);
  entry->label = at_start_tag(lexer) || lexer_at_keyword(lexer, "START")
                     ? name_from_token(parser, NAME_NONE)
                     : read_label_name(parser);
  read_status(parser, entry);
}

/* A result map may say more of a pair: / "reason" $ "appinfo": JSON. */
static void skip_remarks(Lexer *lexer) {
  if (lexer_accept(lexer, '/'))
    lexer_expect(lexer, TOKEN_STRING, "a reason in quotes");
  if (!lexer_accept(lexer, '$'))
    return;
  size_t depth = 0;
  for (int kind; (kind = lexer->token.kind) != TOKEN_END && kind != TOKEN_ERROR &&
                 (depth || (kind != ',' && kind != '@'));
       lexer_next(lexer)) {
    depth += kind == '{' || kind == '[';
    depth -= depth && (kind == '}' || kind == ']');
  }
  if (depth)
    lexer_expected(lexer, "the end of the appinfo");
}

static bool read_directive(const MapParser *parser) {
  if (lexer_accept_keyword(parser->lexer, "PREFIX"))
    return reader_prefix(parser->reader);
  return lexer_accept_keyword(parser->lexer, "BASE") && reader_base(parser->reader);
}

static void read_entries(MapParser *parser) {
  Lexer *lexer = parser->lexer;
  while (read_directive(parser))
    ;
  while (lexer->token.kind != TOKEN_END && !lexer->error) {
    MapEntry entry = {.kind = SELECT_NODE, .expected = SHEX_STATUS_CONFORMANT};
    read_selector(parser, &entry);
    read_label(parser, &entry);
    skip_remarks(lexer);
    if (!lexer->error)
      vector_push(&parser->map->entries, entry);
    if (lexer->token.kind != TOKEN_END)
      lexer_expect(lexer, ',', "',' between pairs");
  }
}

/* Reads a map, or else one term into `*term`. */
static bool parse(shex_map *map, Text *text, const Name **term, GError **error) {
  g_autoptr(Terms) terms = terms_new();
  g_autoptr(Names) names = names_new(NULL);
  g_auto(Reader) reader = {0};
  reader_init(&reader, text, DIALECT_MAP, terms, names);
  MapParser parser = {map, &reader.lexer, &reader, false};
  if (term)
    *term = read_node(&parser, "a term");
  else
    read_entries(&parser);
  lexer_expect(&reader.lexer, TOKEN_END, "nothing after the term");
  return lexer_finish(&reader.lexer, error);
}

bool map_read_compact(shex_map *map, Text *text, GError **error) {
  return parse(map, text, NULL, error);
}

static bool is_bare(const char *text, size_t length) {
  return length && !strchr("<\"'", text[0]) && !g_str_has_prefix(text, "_:") &&
         number_kind(text, length) == TOKEN_ERROR && strcmp(text, "true") != 0 &&
         strcmp(text, "false") != 0;
}

const Name *map_read_term(shex_map *map, const char *text, size_t length, Location where,
                          GError **error) {
  if (is_bare(text, length) && strcspn(text, " \t\r\n<>\"") == length &&
      g_utf8_validate(text, -1, NULL))
    return map_new_name(map, NAME_BARE, text, length, where);
  g_autoptr(Text) own = text_new(text, (gssize)length, NULL, error);
  g_autoptr(GError) failure = NULL;
  const Name *term = NULL;
  if (!own)
    return NULL;
  if (!parse(map, own, &term, &failure)) {
    fail_because(error, failure, where, "not a term");
    return NULL;
  }
  Name *placed = arena_copy(&map->arena, term, sizeof *term);
  placed->where = location_in(map->file, where);
  return placed;
}
