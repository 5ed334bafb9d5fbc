/* The grammar of SPARQL 1.1 Update, on the parser of queries. */
#include "sparql/parse/parser.h"
#include "sparql/update/operations.h"

#define UPDATE_NAME "<update>"

typedef struct {
  SparqlParser sparql;
  Operation *operation;
  GHashTable *data_labels; /* the blank nodes of each INSERT DATA so far */
  size_t located;          /* the offset whose place is `where` */
  Location where;
} UpdateParser;

/* What a template may not have. */
typedef enum { FORBIDS_VARIABLES = 1, FORBIDS_BLANKS = 2 } Forbidden;

static const Term *parse_name(SparqlParser *parser) {
  return query_constant(parser->query, parse_iri(parser));
}

static GraphSet parse_graph(SparqlParser *parser) {
  sparql_expect(parser, "GRAPH");
  return (GraphSet){GRAPHS_ONE, parse_name(parser)};
}

static GraphSet parse_graph_or_default(SparqlParser *parser) {
  if (sparql_accept(parser, "DEFAULT"))
    return (GraphSet){GRAPHS_DEFAULT, NULL};
  sparql_accept(parser, "GRAPH");
  return (GraphSet){GRAPHS_ONE, parse_name(parser)};
}

static GraphSet parse_graphs(SparqlParser *parser) {
  if (sparql_accept(parser, "DEFAULT"))
    return (GraphSet){GRAPHS_DEFAULT, NULL};
  if (sparql_accept(parser, "NAMED"))
    return (GraphSet){GRAPHS_NAMED, NULL};
  if (sparql_accept(parser, "ALL"))
    return (GraphSet){GRAPHS_ALL, NULL};
  if (!sparql_at(parser, "GRAPH"))
    sparql_expected(parser, "GRAPH, DEFAULT, NAMED or ALL");
  return parse_graph(parser);
}

static bool makes_blank_node(const QueryToken *token) {
  return token->kind == QUERY_TOKEN_BLANK || query_token_is(token, "[") ||
         (query_token_is(token, "(") && !query_token_is(token + 1, ")"));
}

/* Looks at the tokens of a template that has been read, so that an error is at the one at fault. */
static void check_template(UpdateParser *self, const QueryToken *first, Forbidden forbidden) {
  SparqlParser *parser = &self->sparql;
  const QueryToken *end = parser->token;
  for (const QueryToken *token = first; token < end && !parser->error; token++) {
    parser->token = token;
    if (forbidden & FORBIDS_VARIABLES && token->kind == QUERY_TOKEN_VARIABLE)
      sparql_fail(parser, SHEX_CODE_SYNTAX,
                  "DATA cannot have a variable; leave DATA out, and add a WHERE");
    else if (forbidden & FORBIDS_BLANKS && makes_blank_node(token))
      sparql_fail(parser, SHEX_CODE_SYNTAX,
                  "DELETE cannot have a blank node; match it with a variable in WHERE");
    else if (forbidden == FORBIDS_VARIABLES && token->kind == QUERY_TOKEN_BLANK) {
      const Query *owner = g_hash_table_lookup(self->data_labels, token->text);
      if (owner && owner != parser->query)
        sparql_fail(parser, SHEX_CODE_SYNTAX,
                    "_:%s stands in two operations; put its triples in one INSERT DATA",
                    token->text);
      g_hash_table_insert(self->data_labels, (gpointer)token->text, parser->query);
    }
  }
  if (!parser->error)
    parser->token = end;
}

/* Reads triples up to a closing brace or a GRAPH. */
static void parse_block(UpdateParser *self, PatternTerm graph, bool is_deleted) {
  SparqlParser *parser = &self->sparql;
  TemplateBlock block = {graph, parser->query->template.count, 0, is_deleted};
  for (bool more = true;
       more && !parser->error && !sparql_at(parser, "}") && !sparql_at(parser, "GRAPH");
       more = sparql_accept(parser, "."))
    parse_triples(parser, NULL);
  block.end = parser->query->template.count;
  list_add(parser, &self->operation->blocks, block);
}

static void parse_quads(UpdateParser *self, bool is_deleted, Forbidden forbidden) {
  SparqlParser *parser = &self->sparql;
  const QueryToken *first = parser->token;
  parser->in_template = true;
  /* What is inserted is stored as it is written, and is never matched. */
  parser->query->constants->keeps_spelling = !is_deleted;
  sparql_expect(parser, "{");
  parse_block(self, (PatternTerm){0}, is_deleted);
  while (sparql_accept(parser, "GRAPH")) {
    const PatternTerm graph = parse_variable_or_iri(parser);
    sparql_expect(parser, "{");
    parse_block(self, graph, is_deleted);
    sparql_expect(parser, "}");
    sparql_accept(parser, ".");
    parse_block(self, (PatternTerm){0}, is_deleted);
  }
  sparql_expect(parser, "}");
  parser->in_template = parser->query->constants->keeps_spelling = false;
  check_template(self, first, forbidden | (is_deleted ? FORBIDS_BLANKS : 0));
}

/* The variables so far are those of the templates. */
static void parse_pattern(SparqlParser *parser) {
  Select *select = &parser->query->select;
  for (Variable variable = 1; variable < parser->query->variable_names.count; variable++)
    list_add(parser, &select->projection, variable);
  select->where = parse_group(parser);
  select->in_scope = named_variables(parser, select->where->use.possible);
  select->range = (RowRange){0, NO_LIMIT};
}

/* Its quads are read twice: as the template, and as the pattern. */
static void parse_delete_where(UpdateParser *self) {
  SparqlParser *parser = &self->sparql;
  const QueryToken *first = parser->token;
  parse_quads(self, true, 0);
  if (!parser->error)
    parser->token = first;
  parse_pattern(parser);
}

static void parse_modify(UpdateParser *self) {
  SparqlParser *parser = &self->sparql;
  Query *query = parser->query;
  if (sparql_accept(parser, "WITH"))
    self->operation->with = parse_name(parser);
  if (!sparql_at(parser, "DELETE") && !sparql_at(parser, "INSERT"))
    sparql_expected(parser, "INSERT or DELETE");
  if (sparql_accept(parser, "DELETE"))
    parse_quads(self, true, 0);
  if (sparql_accept(parser, "INSERT"))
    parse_quads(self, false, 0);
  while (sparql_accept(parser, "USING")) {
    ConstantList *list = sparql_accept(parser, "NAMED") ? &query->from_named : &query->from;
    const TermId name = parse_iri(parser);
    list_add(parser, list, name);
  }
  sparql_expect(parser, "WHERE");
  parse_pattern(parser);
}

static bool accept_both(SparqlParser *parser, const char *first, const char *second) {
  const bool found = sparql_at(parser, first) && query_token_is(parser->token + 1, second);
  parser->token += found ? 2 : 0;
  return found;
}

static OperationKind accept_keyword(SparqlParser *parser) {
  static const struct {
    const char *keyword;
    OperationKind kind;
  } KEYWORDS[] = {{"LOAD", OPERATION_LOAD},  {"CLEAR", OPERATION_CLEAR},
                  {"DROP", OPERATION_CLEAR}, {"CREATE", OPERATION_CREATE},
                  {"ADD", OPERATION_ADD},    {"COPY", OPERATION_COPY},
                  {"MOVE", OPERATION_MOVE}};
  for (size_t i = 0; i < G_N_ELEMENTS(KEYWORDS); i++)
    if (sparql_accept(parser, KEYWORDS[i].keyword))
      return KEYWORDS[i].kind;
  return OPERATION_MODIFY;
}

static void parse_management(SparqlParser *parser, Operation *operation) {
  operation->is_silent = sparql_accept(parser, "SILENT");
  if (operation->kind == OPERATION_LOAD) {
    operation->document = parse_name(parser);
    if (sparql_accept(parser, "INTO"))
      operation->to = parse_graph(parser);
  } else if (operation->kind == OPERATION_CLEAR) {
    operation->to = parse_graphs(parser);
  } else if (operation->kind == OPERATION_CREATE) {
    operation->to = parse_graph(parser);
  } else {
    operation->from = parse_graph_or_default(parser);
    sparql_expect(parser, "TO");
    operation->to = parse_graph_or_default(parser);
  }
}

static void parse_operation(UpdateParser *self) {
  SparqlParser *parser = &self->sparql;
  self->operation->kind = accept_keyword(parser);
  if (self->operation->kind != OPERATION_MODIFY)
    parse_management(parser, self->operation);
  else if (accept_both(parser, "INSERT", "DATA"))
    parse_quads(self, false, FORBIDS_VARIABLES);
  else if (accept_both(parser, "DELETE", "DATA"))
    parse_quads(self, true, FORBIDS_VARIABLES);
  else if (accept_both(parser, "DELETE", "WHERE"))
    parse_delete_where(self);
  else if (sparql_at(parser, "WITH") || sparql_at(parser, "DELETE") || sparql_at(parser, "INSERT"))
    parse_modify(self);
  else
    sparql_expected(parser, "an update, such as INSERT, DELETE, LOAD or CLEAR");
}

/* Counting goes on from the last operation, so that a long request is counted once. */
static Location locate_token(UpdateParser *self) {
  const char *text = self->sparql.tokens.text->bytes;
  for (const char *at = text + self->located; at < text + self->sparql.token->offset; at++)
    self->where = ends_line(at) ? location_at(UPDATE_NAME, self->where.line + 1, 1)
                                : location_at(UPDATE_NAME, self->where.line,
                                              self->where.column + starts_character(*at));
  self->located = self->sparql.token->offset;
  return self->where;
}

/* Each operation has variables and limits of its own. It inherits the prefixes before it. */
static void start_query(SparqlParser *parser, const char *base, const Names *before) {
  Query *query = g_new(Query, 1);
  *query =
      (Query){.constants = terms_new(), .names = names_new(before ? names_get_base(before) : base)};
  if (before)
    names_merge(query->names, before);
  g_hash_table_remove_all(parser->variables);
  g_clear_pointer(&parser->labels, g_hash_table_unref);
  *parser = (SparqlParser){.query = query,
                           .tokens = parser->tokens,
                           .token = parser->token,
                           .fallback = parser->fallback,
                           .variables = parser->variables};
  list_add(parser, &query->variable_names, NULL);
}

static void parse_operations(UpdateParser *self, Update *update, const char *base) {
  SparqlParser *parser = &self->sparql;
  for (bool more = true; more; more = sparql_accept(parser, ";")) {
    start_query(parser, base, parser->query ? parser->query->names : NULL);
    parse_prologue(parser);
    if (parser->token->kind == QUERY_TOKEN_END) {
      query_free(parser->query);
      return;
    }
    vector_push(&update->operations,
                (Operation){.query = parser->query, .where = locate_token(self)});
    self->operation = &vector_last(&update->operations);
    parse_operation(self);
  }
  if (parser->token->kind != QUERY_TOKEN_END)
    sparql_expected(parser, "';' or the end of the update");
}

Update *update_parse(const char *text, const char *base, const Names *fallback, GError **error) {
  g_autoptr(Update) update = g_new0(Update, 1);
  g_autoptr(GHashTable) variables = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GHashTable) data_labels = g_hash_table_new(g_str_hash, g_str_equal);
  UpdateParser self = {{.fallback = fallback, .variables = variables},
                       .data_labels = data_labels,
                       .where = location_at(UPDATE_NAME, 1, 1)};
  SparqlParser *parser = &self.sparql;
  if (query_tokens_read(&parser->tokens, text, &parser->error)) {
    g_free(parser->tokens.text->name);
    parser->tokens.text->name = g_strdup(UPDATE_NAME);
    parser->token = parser->tokens.list.items;

    parse_operations(&self, update, base);
  }
  g_clear_pointer(&parser->labels, g_hash_table_unref);
  query_tokens_clear(&parser->tokens);
  if (!parser->error)
    return g_steal_pointer(&update);
  g_propagate_error(error, parser->error);
  return NULL;
}

void update_free(Update *update) {
  if (!update)
    return;
  for (size_t i = 0; i < update->operations.count; i++)
    query_free(update->operations.items[i].query);
  vector_clear(&update->operations);
  g_free(update);
}
