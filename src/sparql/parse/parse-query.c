/* The prologue, the four forms of a query, and solution modifiers. */
#include "sparql/parse/parser.h"

static GHashTable *new_scope(void) {
  return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

static const char *parse_iri_reference(SparqlParser *parser) {
  if (parser->token->kind != QUERY_TOKEN_IRI)
    sparql_expected(parser, "an IRI in angle brackets");
  return query_constant(parser->query, parse_iri(parser))->text;
}

void parse_prologue(SparqlParser *parser) {
  Names *names = parser->query->names;
  while (sparql_at(parser, "BASE") || sparql_at(parser, "PREFIX")) {
    if (query_token_is(sparql_take(parser), "BASE")) {
      names_set_base(names, parse_iri_reference(parser));
      continue;
    }
    const size_t colon = strcspn(parser->token->text, ":");
    if (parser->token->kind != QUERY_TOKEN_PNAME || colon + 1 != parser->token->length)
      sparql_expected(parser, "a prefix, such as ex:");
    const char *name = sparql_take(parser)->text;
    const char *iri = parse_iri_reference(parser);
    if (!parser->error)
      names_declare(names, name, colon, iri);
  }
}

static void parse_dataset(SparqlParser *parser) {
  while (sparql_accept(parser, "FROM")) {
    Query *query = parser->query;
    ConstantList *list = sparql_accept(parser, "NAMED") ? &query->from_named : &query->from;
    const TermId iri = parse_iri(parser);
    list_add(parser, list, iri);
  }
}

static void parse_assignment(SparqlParser *parser, Select *select) {
  sparql_expect(parser, "(");
  Assignment assignment = {.expression = parse_expression(parser)};
  sparql_expect(parser, "AS");
  assignment.variable = parse_variable(parser);
  if (lists_variable(select->projection, assignment.variable))
    sparql_fail(parser, SHEX_CODE_SYNTAX, "SELECT has ?%s twice; use a new name",
                sparql_variable_name(parser, assignment.variable));
  sparql_expect(parser, ")");
  list_add(parser, &select->assignments, assignment);
  project(parser, select, assignment.variable);
}

/* Returns the star, or NULL if the clause lists variables. */
static const QueryToken *parse_select_clause(SparqlParser *parser, Select *select) {
  sparql_expect(parser, "SELECT");
  select->distinct = sparql_accept(parser, "DISTINCT") || sparql_accept(parser, "REDUCED");
  if (sparql_at(parser, "*"))
    return sparql_take(parser);
  parser->aggregating = select;
  do {
    if (sparql_at(parser, "("))
      parse_assignment(parser, select);
    else if (parser->token->kind == QUERY_TOKEN_VARIABLE)
      project(parser, select, parse_variable(parser));
    else
      sparql_expected(parser, "a variable, (expression AS ?name) or '*'");
    sparql_accept(parser, ","); /* as rasqal allows */
  } while (sparql_at(parser, "(") || parser->token->kind == QUERY_TOKEN_VARIABLE);
  parser->aggregating = NULL;
  return NULL;
}

static bool at_condition(const SparqlParser *parser) {
  return parser->token->kind == QUERY_TOKEN_VARIABLE || sparql_at_constraint(parser);
}

static const Expression *parse_condition(SparqlParser *parser) {
  if (parser->token->kind == QUERY_TOKEN_VARIABLE)
    return variable_expression(parser, parse_variable(parser));
  return parse_constraint(parser);
}

static void parse_group_key(SparqlParser *parser, Select *select) {
  const bool bracketed = sparql_accept(parser, "(");
  Assignment key = {.expression = bracketed ? parse_expression(parser) : parse_condition(parser)};
  if (bracketed && sparql_accept(parser, "AS"))
    key.variable = parse_variable(parser);
  else if (key.expression->kind == EXPRESSION_SLOT)
    key.variable = key.expression->slot.variable;
  if (bracketed)
    sparql_expect(parser, ")");
  list_add(parser, &select->keys, key);
}

static void parse_having_condition(SparqlParser *parser, Select *select) {
  const Expression *condition = parse_constraint(parser);
  list_add(parser, &select->having, condition);
}

static void parse_order_key(SparqlParser *parser, Select *select) {
  OrderKey key = {.descending = sparql_accept(parser, "DESC")};
  if (!key.descending)
    sparql_accept(parser, "ASC");
  key.expression = parse_condition(parser);
  list_add(parser, &select->order, key);
}

static void parse_conditions(SparqlParser *parser, Select *select, const char *keyword,
                             void (*parse_one)(SparqlParser *, Select *)) {
  if (!sparql_accept(parser, keyword))
    return;
  if (!g_str_equal(keyword, "HAVING"))
    sparql_expect(parser, "BY");
  do
    parse_one(parser, select);
  while (at_condition(parser));
}

static uint64_t parse_count(SparqlParser *parser) {
  if (parser->token->kind != QUERY_TOKEN_INTEGER || !g_ascii_isdigit(parser->token->text[0]))
    sparql_expected(parser, "a number");
  const uint64_t count = g_ascii_strtoull(sparql_take(parser)->text, NULL, 10);
  return MIN(count, INT64_MAX);
}

static RowRange parse_range(SparqlParser *parser) {
  RowRange range = {0, sparql_accept(parser, "LIMIT") ? parse_count(parser) : NO_LIMIT};
  if (sparql_accept(parser, "OFFSET"))
    range.offset = parse_count(parser);
  if (range.limit == NO_LIMIT && sparql_accept(parser, "LIMIT"))
    range.limit = parse_count(parser);
  return range;
}

/* Without grouping, the rows are joined with the pattern, where they can narrow its search. */
static void parse_closing_values(SparqlParser *parser, Select *select) {
  Group *group = group_new(parser);
  group_add(parser, group, parse_values(parser));
  if (select->is_grouped || select->having.count) {
    select->values = group_finish(parser, group);
    return;
  }
  Element *pattern = element_new(parser, ELEMENT_UNION);
  list_add(parser, &pattern->groups, select->where);
  group_add(parser, group, pattern);
  select->where = group_finish(parser, group);
}

static void parse_modifiers(SparqlParser *parser, Select *select) {
  parse_conditions(parser, select, "GROUP", parse_group_key);
  parser->aggregating = select;
  parse_conditions(parser, select, "HAVING", parse_having_condition);
  parse_conditions(parser, select, "ORDER", parse_order_key);
  parser->aggregating = NULL;
  select->is_grouped = select->keys.count || select->aggregates.count;
  select->range = parse_range(parser);
  if (sparql_accept(parser, "VALUES"))
    parse_closing_values(parser, select);
  select->in_scope = named_variables(parser, select->where->use.possible);
}

static const char *rest_of_text(SparqlParser *parser) {
  const char *rest = parser->tokens.text->bytes + parser->token->offset;
  return arena_string(&parser->query->arena, rest, strlen(rest));
}

static void parse_where(SparqlParser *parser, Select *select) {
  sparql_accept(parser, "WHERE");
  if (select == &parser->query->select)
    parser->query->where_text = rest_of_text(parser);
  select->where = parse_group(parser);
  parse_modifiers(parser, select);
}

static void parse_select(SparqlParser *parser, Select *select) {
  const QueryToken *star = parse_select_clause(parser, select);
  if (select == &parser->query->select) {
    parser->query->star_offset = star ? star->offset : 0;
    parse_dataset(parser);
  }
  parse_where(parser, select);
  if (star && select->is_grouped)
    sparql_fail(parser, SHEX_CODE_SYNTAX, "SELECT * cannot be grouped; list the variables");
  if (star)
    project_all(parser, select);
  check_projection(parser, select);
  sample_ungrouped(parser, select);
}

Element *parse_subquery(SparqlParser *parser) {
  GHashTable *outer = parser->variables;
  g_autoptr(GHashTable) inner = new_scope();
  Select *select = parser_new(parser, Select);
  parser->variables = inner;
  parse_select(parser, select);
  parser->variables = outer;
  Element *element = element_new(parser, ELEMENT_SUBQUERY);
  element->select = select;
  for (size_t i = 0; i < select->projection.count; i++) {
    const Variable column =
        sparql_variable(parser, sparql_variable_name(parser, select->projection.items[i]));
    list_add(parser, &element->columns, column);
  }
  return element;
}

static void parse_template(SparqlParser *parser) {
  parser->in_template = true;
  sparql_expect(parser, "{");
  while (sparql_continues(parser, "}")) {
    parse_triples(parser, NULL);
    if (!sparql_at(parser, "}"))
      sparql_expect(parser, ".");
  }
  parser->in_template = false;
}

static void parse_construct(SparqlParser *parser, Query *query) {
  const bool has_template = sparql_at(parser, "{");
  if (has_template)
    parse_template(parser);
  parse_dataset(parser);
  if (!has_template) {
    sparql_expect(parser, "WHERE");
    const QueryToken *pattern = parser->token;
    parse_template(parser);
    parser->token = parser->error ? parser->token : pattern;
  }
  parse_where(parser, &query->select);
  for (size_t i = 0; i < query->template.count; i++)
    for (size_t slot = 0; slot < SLOT_COUNT; slot++)
      project(parser, &query->select, query->template.items[i].slots[slot].variable);
}

static void parse_describe(SparqlParser *parser, Query *query) {
  Select *select = &query->select;
  const bool star = sparql_accept(parser, "*");
  for (bool more = !star; more;
       more = sparql_at_iri(parser) || parser->token->kind == QUERY_TOKEN_VARIABLE) {
    const PatternTerm described = parse_variable_or_iri(parser);
    list_add(parser, &query->described, described);
    project(parser, select, described.variable);
  }
  parse_dataset(parser);
  const bool has_pattern = sparql_accept(parser, "WHERE") || sparql_at(parser, "{");
  select->where = has_pattern ? parse_group(parser) : group_new(parser);
  parse_modifiers(parser, select);
  if (star)
    project_all(parser, select);
}

static void parse_form(SparqlParser *parser, Query *query) {
  if (sparql_at(parser, "SELECT")) {
    parse_select(parser, &query->select);
    return;
  }
  if (sparql_accept(parser, "ASK")) {
    query->form = FORM_ASK;
    parse_dataset(parser);
    parse_where(parser, &query->select);
  } else if (sparql_accept(parser, "CONSTRUCT")) {
    query->form = FORM_CONSTRUCT;
    parse_construct(parser, query);
  } else if (sparql_accept(parser, "DESCRIBE")) {
    query->form = FORM_DESCRIBE;
    parse_describe(parser, query);
  } else {
    sparql_expected(parser, "SELECT, ASK, CONSTRUCT or DESCRIBE");
    return;
  }
  sample_ungrouped(parser, &query->select);
}

static Query *parse_named(const char *text, const char *name, const char *base,
                          const Names *fallback, GError **error) {
  g_autoptr(Query) query = g_new(Query, 1);
  *query = (Query){.constants = terms_new(), .names = names_new(base)};
  g_autoptr(GHashTable) scope = new_scope();
  SparqlParser parser = {.query = query, .fallback = fallback, .variables = scope};
  list_add(&parser, &query->variable_names, NULL);
  if (query_tokens_read(&parser.tokens, text, &parser.error)) {
    g_free(parser.tokens.text->name);
    parser.tokens.text->name = g_strdup(name);
    parser.token = parser.tokens.list.items;
    parse_prologue(&parser);
    query->form_text = rest_of_text(&parser);
    parse_form(&parser, query);
    if (parser.token->kind != QUERY_TOKEN_END)
      sparql_expected(&parser, "the end of the query");
  }
  query_tokens_clear(&parser.tokens);
  g_clear_pointer(&parser.labels, g_hash_table_unref);
  if (!parser.error)
    return g_steal_pointer(&query);
  g_propagate_error(error, parser.error);
  return NULL;
}

Query *query_parse(const char *text, const char *base, const Names *fallback, GError **error) {
  return parse_named(text, "query", base, fallback, error);
}

Query *query_parse_text(const Text *text, const char *base, const Names *fallback, GError **error) {
  const size_t length = strlen(text->bytes);
  if (length == text->length)
    return parse_named(text->bytes, text->name, base, fallback, error);
  text_fail(text, length, error, "a query cannot hold the character U+0000; write \\u0000");
  return NULL;
}

void query_free(Query *query) {
  if (!query)
    return;
  arena_clear(&query->arena);
  terms_free(query->constants);
  names_free(query->names);
  g_free(query);
}
