/* Groups, and their members other than triples. */
#include "core/base/escape.h"
#include "sparql/parse/parser.h"

static Group *parse_unfinished_group(SparqlParser *parser);

static Element *element_of_group(SparqlParser *parser, ElementKind kind, const Group *group) {
  Element *element = element_new(parser, kind);
  list_add(parser, &element->groups, group);
  return element;
}

static Element *parse_union(SparqlParser *parser) {
  Element *element = element_of_group(parser, ELEMENT_UNION, parse_group(parser));
  while (sparql_accept(parser, "UNION")) {
    const Group *branch = parse_group(parser);
    list_add(parser, &element->groups, branch);
  }
  return element;
}

/* A filter of OPTIONAL sees the solution that is being extended. It can still run inside the group,
 * and narrow its search, if the group binds each of its variables for certain or not at all. */
static bool can_run_inside(const Group *group, const Filter *filter) {
  FOR_EACH_VARIABLE(variable, filter->mentioned) {
    if (variables_contain(group->use.mentioned, variable) &&
        !variables_contain(group->use.certain, variable))
      return false;
  }
  return true;
}

static Element *parse_optional(SparqlParser *parser) {
  Group *group = parse_unfinished_group(parser);
  Element *element = element_of_group(parser, ELEMENT_OPTIONAL, group);
  const FilterList filters = group->filters;
  group->filters = (FilterList){0};
  group_finish(parser, group);
  for (size_t i = 0; i < filters.count; i++) {
    FilterList *list =
        can_run_inside(group, &filters.items[i]) ? &group->filters : &element->conditions;
    list_add(parser, list, filters.items[i]);
  }
  group_use_filters(parser, group);
  return element;
}

static Element *parse_minus(SparqlParser *parser) {
  const Group *group = parse_group(parser);
  Element *element = element_of_group(parser, ELEMENT_MINUS, group);
  element->columns = named_variables(parser, group->use.possible);
  return element;
}

static Element *parse_graph(SparqlParser *parser) {
  const PatternTerm name = parse_variable_or_iri(parser);
  Element *element = element_of_group(parser, ELEMENT_GRAPH, parse_group(parser));
  element->target = name;
  return element;
}

void append_prologue(GString *out, const Names *names) {
  const char *base = names_get_base(names);
  if (base)
    append_iri(g_string_append(out, "BASE "), base, strlen(base));
  for (size_t i = 0; i < names_count(names); i++) {
    const Prefix *prefix = names_get(names, i);
    g_string_append_printf(out, "\nPREFIX %s: ", prefix->name);
    append_iri(out, prefix->iri, prefix->iri_length);
  }
}

/* The query to send, for the group that the text has from `start` up to the parser's token. */
static const char *service_query(SparqlParser *parser, const QueryToken *start) {
  g_autoptr(GString) text = g_string_new(NULL);
  append_prologue(text, parser->query->names);
  g_string_append(text, "\nSELECT * WHERE ");
  g_string_append_len(text, parser->tokens.text->bytes + start->offset,
                      (gssize)(parser->token->offset - start->offset));
  return arena_string(&parser->query->arena, text->str, text->len);
}

static Element *parse_service(SparqlParser *parser) {
  Element *element = element_new(parser, ELEMENT_SERVICE);
  parser->query->has_services = true;
  element->silent = sparql_accept(parser, "SILENT");
  element->target = parse_variable_or_iri(parser);
  const QueryToken *start = parser->token;
  const bool was_in_service = parser->in_service;
  parser->in_service = true;
  element->columns = named_variables(parser, parse_group(parser)->use.possible);
  parser->in_service = was_in_service;
  element->service_query = service_query(parser, start);
  return element;
}

static Element *parse_bind(SparqlParser *parser, const Group *group) {
  Element *element = element_new(parser, ELEMENT_BIND);
  sparql_expect(parser, "(");
  element->expression = parse_expression(parser);
  sparql_expect(parser, "AS");
  element->target.variable = parse_variable(parser);
  if (variables_contain(group->use.possible, element->target.variable))
    sparql_fail(parser, SHEX_CODE_SYNTAX,
                "BIND cannot assign ?%s, which the group already binds; use a new name",
                sparql_variable_name(parser, element->target.variable));
  sparql_expect(parser, ")");
  return element;
}

static void parse_cell(SparqlParser *parser, Element *element) {
  const TermId cell = sparql_accept(parser, "UNDEF") ? NO_TERM : parse_term(parser);
  list_add(parser, &element->cells, cell);
}

static void parse_column(SparqlParser *parser, Element *element) {
  const Variable variable = parse_variable(parser);
  if (lists_variable(element->columns, variable))
    sparql_fail(parser, SHEX_CODE_SYNTAX, "VALUES has ?%s twice",
                sparql_variable_name(parser, variable));
  list_add(parser, &element->columns, variable);
}

Element *parse_values(SparqlParser *parser) {
  Element *element = element_new(parser, ELEMENT_VALUES);
  const bool bracketed = sparql_accept(parser, "(");
  if (!bracketed)
    parse_column(parser, element);
  while (bracketed && sparql_continues(parser, ")"))
    parse_column(parser, element);
  sparql_expect(parser, "{");
  for (; sparql_continues(parser, "}"); element->row_count++) {
    if (bracketed)
      sparql_expect(parser, "(");
    for (size_t i = 0; i < element->columns.count; i++)
      parse_cell(parser, element);
    if (bracketed)
      sparql_expect(parser, ")");
  }
  return element;
}

/* Returns NULL where no such member starts. */
static Element *parse_keyword_element(SparqlParser *parser, const Group *group) {
  if (sparql_at(parser, "{"))
    return parse_union(parser);
  if (sparql_accept(parser, "OPTIONAL"))
    return parse_optional(parser);
  if (sparql_accept(parser, "MINUS"))
    return parse_minus(parser);
  if (sparql_accept(parser, "GRAPH"))
    return parse_graph(parser);
  if (sparql_accept(parser, "SERVICE"))
    return parse_service(parser);
  if (sparql_accept(parser, "BIND"))
    return parse_bind(parser, group);
  if (sparql_at(parser, "LET") || sparql_at(parser, "LATERAL"))
    sparql_fail(parser, SHEX_CODE_UNSUPPORTED, "%s is not SPARQL 1.1; use BIND or a subquery",
                parser->token->text);
  return sparql_accept(parser, "VALUES") ? parse_values(parser) : NULL;
}

static void parse_members(SparqlParser *parser, Group *group) {
  for (bool needs_dot = false; sparql_continues(parser, "}");) {
    Element *element = parse_keyword_element(parser, group);
    const bool is_triples = !element && !sparql_at(parser, "FILTER");
    if (element)
      parser->basic_pattern = ++parser->basic_patterns;
    if (element)
      group_add(parser, group, element);
    else if (sparql_accept(parser, "FILTER"))
      group_add_filter(parser, group, parse_constraint(parser));
    else if (needs_dot)
      sparql_expected(parser, "'.' or '}'");
    else
      parse_triples(parser, group);
    needs_dot = !sparql_accept(parser, ".") && is_triples;
  }
}

static Group *parse_unfinished_group(SparqlParser *parser) {
  Group *group = group_new(parser);
  Select *aggregating = g_steal_pointer(&parser->aggregating);
  const unsigned outer_pattern = parser->basic_pattern;
  parser->basic_pattern = ++parser->basic_patterns;
  sparql_enter(parser);
  sparql_expect(parser, "{");
  if (sparql_at(parser, "SELECT")) {
    group_add(parser, group, parse_subquery(parser));
    sparql_expect(parser, "}");
  } else {
    parse_members(parser, group);
  }
  sparql_leave(parser);
  parser->basic_pattern = outer_pattern;
  parser->aggregating = aggregating;
  return group;
}

const Group *parse_group(SparqlParser *parser) {
  return group_finish(parser, parse_unfinished_group(parser));
}
