/* Triple patterns, with their abbreviations, and property paths. */
#include "sparql/parse/parser.h"

/* What stands between a subject and an object: a variable, or else a path. */
typedef struct {
  Variable variable;
  const Path *path;
} Verb;

static const Path *parse_path(SparqlParser *parser);
static PatternTerm parse_node(SparqlParser *parser, Group *group);

static Path *path_new(SparqlParser *parser, PathKind kind, const Path *part) {
  Path *path = parser_new(parser, Path);
  path->kind = kind;
  path->number = parser->query->path_count++;
  if (part)
    list_add(parser, &path->parts, part);
  return path;
}

static bool at_type_keyword(const SparqlParser *parser) {
  return sparql_at(parser, "a") && parser->token->text[0] == 'a';
}

static const Path *link_new(SparqlParser *parser, TermId predicate) {
  Path *link = path_new(parser, PATH_LINK, NULL);
  link->predicate = predicate;
  return link;
}

static const Path *parse_link(SparqlParser *parser) {
  if (!at_type_keyword(parser))
    return link_new(parser, parse_iri(parser));
  sparql_take(parser);
  return link_new(parser, RDF_TYPE);
}

static const Path *parse_negated_set(SparqlParser *parser) {
  Path *forward = path_new(parser, PATH_NEGATED, NULL);
  Path *backward = path_new(parser, PATH_NEGATED, NULL);
  const bool bracketed = sparql_accept(parser, "(");
  for (bool more = !bracketed || !sparql_at(parser, ")"); more;
       more = bracketed && sparql_accept(parser, "|")) {
    Path *set = sparql_accept(parser, "^") ? backward : forward;
    const Path *link = parse_link(parser);
    list_add(parser, &set->parts, link);
  }
  if (bracketed)
    sparql_expect(parser, ")");
  if (!backward->parts.count)
    return forward;
  const Path *inverse = path_new(parser, PATH_INVERSE, backward);
  if (!forward->parts.count)
    return inverse;
  Path *either = path_new(parser, PATH_ALTERNATIVE, forward);
  list_add(parser, &either->parts, inverse);
  return either;
}

static const Path *parse_path_primary(SparqlParser *parser) {
  Query *query = parser->query;
  if (sparql_accept(parser, "!"))
    return parse_negated_set(parser);
  if (!sparql_accept(parser, "(")) {
    const Path *link = parse_link(parser);
    ConstantList *followed = parser->in_service ? &query->remote_iris : &query->predicates;
    list_add(parser, followed, link->predicate);
    return link;
  }
  sparql_enter(parser);
  const Path *path = parse_path(parser);
  sparql_leave(parser);
  sparql_expect(parser, ")");
  return path;
}

static const Path *parse_path_step(SparqlParser *parser) {
  const bool inverse = sparql_accept(parser, "^");
  const Path *path = parse_path_primary(parser);
  if (sparql_accept(parser, "?"))
    path = path_new(parser, PATH_ZERO_OR_ONE, path);
  else if (sparql_accept(parser, "*"))
    path = path_new(parser, PATH_ZERO_OR_MORE, path);
  else if (sparql_accept(parser, "+"))
    path = path_new(parser, PATH_ONE_OR_MORE, path);
  return inverse ? path_new(parser, PATH_INVERSE, path) : path;
}

static const Path *parse_path_list(SparqlParser *parser, PathKind kind, const char *separator,
                                   const Path *(*parse_part)(SparqlParser *)) {
  const Path *first = parse_part(parser);
  if (!sparql_at(parser, separator))
    return first;
  Path *list = path_new(parser, kind, first);
  while (sparql_accept(parser, separator)) {
    if (kind == PATH_SEQUENCE && ++parser->sequence_parts > QUERY_MAX_ELEMENTS)
      sparql_fail(parser, SHEX_CODE_LIMIT, "the query's paths chain more than %d patterns",
                  QUERY_MAX_ELEMENTS);
    const Path *part = parse_part(parser);
    list_add(parser, &list->parts, part);
  }
  return list;
}

static const Path *parse_path_sequence(SparqlParser *parser) {
  return parse_path_list(parser, PATH_SEQUENCE, "/", parse_path_step);
}

static const Path *parse_path(SparqlParser *parser) {
  return parse_path_list(parser, PATH_ALTERNATIVE, "|", parse_path_sequence);
}

static void check_label(SparqlParser *parser) {
  const char *label = parser->token->text;
  if (!parser->labels)
    parser->labels = g_hash_table_new(g_str_hash, g_str_equal);
  const unsigned first = GPOINTER_TO_UINT(g_hash_table_lookup(parser->labels, label));
  if (first && first != parser->basic_pattern)
    sparql_fail(parser, SHEX_CODE_SYNTAX,
                "_:%s stands in two basic graph patterns; use a variable to join them", label);
  g_hash_table_insert(parser->labels, (gpointer)label, GUINT_TO_POINTER(parser->basic_pattern));
}

/* In a pattern a blank node is a variable without a name. `label` is NULL for a new one. */
static PatternTerm blank_node(SparqlParser *parser, const char *label) {
  if (!parser->in_template) {
    g_autofree char *name = label ? g_strconcat("_:", label, NULL) : NULL;
    return (PatternTerm){.variable = sparql_variable(parser, name)};
  }
  /* No label in a query can start with a hyphen. */
  g_autofree char *text =
      label ? g_strdup(label) : g_strdup_printf("-%u", ++parser->template_blanks);
  Terms *constants = parser->query->constants;
  return (PatternTerm){.constant =
                           terms_intern(constants, TERM_BLANK, text, strlen(text), NULL)->id};
}

static void add_triple(SparqlParser *parser, Group *group, PatternTerm subject,
                       PatternTerm predicate, PatternTerm object) {
  const TriplePattern triple = {{subject, predicate, object}};
  if (parser->in_template) {
    list_add(parser, &parser->query->template, triple);
    return;
  }
  Element *element = element_new(parser, ELEMENT_TRIPLE);
  element->triple = triple;
  group_add(parser, group, element);
}

/* As the specification does, this turns links, inverses and sequences into triple patterns. */
static void add_path(SparqlParser *parser, Group *group, PatternTerm subject, const Path *path,
                     PatternTerm object) {
  if (path->kind == PATH_LINK) {
    add_triple(parser, group, subject, (PatternTerm){.constant = path->predicate}, object);
  } else if (path->kind == PATH_INVERSE) {
    add_path(parser, group, object, path->parts.items[0], subject);
  } else if (path->kind == PATH_SEQUENCE) {
    for (size_t i = 0; i < path->parts.count && !parser->error; i++) {
      const PatternTerm next = i + 1 < path->parts.count ? blank_node(parser, NULL) : object;
      add_path(parser, group, subject, path->parts.items[i], next);
      subject = next;
    }
  } else {
    Element *element = element_new(parser, ELEMENT_PATH);
    element->triple = (TriplePattern){{subject, {0}, object}};
    element->path = path;
    group_add(parser, group, element);
  }
}

static bool at_verb(const SparqlParser *parser) {
  return parser->token->kind == QUERY_TOKEN_VARIABLE || sparql_at_iri(parser) ||
         at_type_keyword(parser) || sparql_at(parser, "^") || sparql_at(parser, "!") ||
         sparql_at(parser, "(");
}

static Verb parse_verb(SparqlParser *parser) {
  if (!at_verb(parser))
    sparql_expected(parser, "a predicate");
  if (parser->token->kind == QUERY_TOKEN_VARIABLE)
    return (Verb){.variable = parse_variable(parser)};
  return (Verb){.path = parser->in_template ? parse_link(parser) : parse_path(parser)};
}

static void parse_objects(SparqlParser *parser, Group *group, PatternTerm subject, Verb verb) {
  do {
    const PatternTerm object = parse_node(parser, group);
    if (verb.path)
      add_path(parser, group, subject, verb.path, object);
    else
      add_triple(parser, group, subject, (PatternTerm){.variable = verb.variable}, object);
  } while (sparql_accept(parser, ","));
}

static void parse_properties(SparqlParser *parser, Group *group, PatternTerm subject) {
  parse_objects(parser, group, subject, parse_verb(parser));
  while (sparql_accept(parser, ";"))
    if (at_verb(parser))
      parse_objects(parser, group, subject, parse_verb(parser));
}

static PatternTerm parse_collection(SparqlParser *parser, Group *group) {
  const PatternTerm nil = {.constant = RDF_NIL};
  const PatternTerm head = sparql_continues(parser, ")") ? blank_node(parser, NULL) : nil;
  for (PatternTerm cell = head; cell.constant != RDF_NIL;) {
    add_triple(parser, group, cell, (PatternTerm){.constant = RDF_FIRST},
               parse_node(parser, group));
    const PatternTerm rest = sparql_continues(parser, ")") ? blank_node(parser, NULL) : nil;
    add_triple(parser, group, cell, (PatternTerm){.constant = RDF_REST}, rest);
    cell = rest;
  }
  return head;
}

static PatternTerm parse_bracketed_node(SparqlParser *parser, Group *group) {
  if (sparql_accept(parser, "("))
    return parse_collection(parser, group);
  sparql_expect(parser, "[");
  const PatternTerm node = blank_node(parser, NULL);
  if (!sparql_at(parser, "]"))
    parse_properties(parser, group, node);
  sparql_expect(parser, "]");
  return node;
}

static PatternTerm parse_node(SparqlParser *parser, Group *group) {
  if (parser->token->kind == QUERY_TOKEN_VARIABLE)
    return (PatternTerm){.variable = parse_variable(parser)};
  if (parser->token->kind == QUERY_TOKEN_BLANK && !parser->in_template)
    check_label(parser);
  if (parser->token->kind == QUERY_TOKEN_BLANK)
    return blank_node(parser, sparql_take(parser)->text);
  if (!sparql_at(parser, "(") && !sparql_at(parser, "["))
    return (PatternTerm){.constant = parse_term(parser)};
  sparql_enter(parser);
  const PatternTerm node = parse_bracketed_node(parser, group);
  sparql_leave(parser);
  return node;
}

void parse_triples(SparqlParser *parser, Group *group) {
  const bool has_triples = (sparql_at(parser, "(") && !query_token_is(parser->token + 1, ")")) ||
                           (sparql_at(parser, "[") && !query_token_is(parser->token + 1, "]"));
  const PatternTerm subject = parse_node(parser, group);
  if (!has_triples || at_verb(parser))
    parse_properties(parser, group, subject);
}
