#include "sparql/endpoint/sparql-text.h"

#include "core/base/escape.h"

#include <string.h>

/* A tag with more letters has too many spellings to list. */
enum { MOST_TAG_LETTERS = 4 };

/* Jena resolves these even in an absolute IRI, and so would look for another. */
static bool needs_resolving(const char *iri) {
  if (!g_uri_peek_scheme(iri) ||
      (g_str_has_prefix(iri, "file:") && !g_str_has_prefix(iri, "file://")))
    return true;
  for (const char *dot = strchr(iri, '.'); dot; dot = strchr(dot + 1, '.'))
    if (strchr("/:", dot[-1]) && strchr("/?#", dot[1 + (dot[1] == '.')]))
      return true;
  return false;
}

/* SPARQL undoes \u escapes before it parses, so they cannot hide a character in an IRI. Some
 * servers also refuse a malformed percent escape, or a second '#'. */
bool fits_angle_brackets(const Term *iri) {
  for (const char *at = iri->text; at < iri->text + iri->length; at++)
    if ((unsigned char)*at <= ' ' || strchr("<>\"{}|^`\\", *at) ||
        (*at == '%' && !(g_ascii_isxdigit(at[1]) && g_ascii_isxdigit(at[2]))))
      return false;
  return strchr(iri->text, '#') == strrchr(iri->text, '#') && !needs_resolving(iri->text);
}

static unsigned count_letters(const char *tag) {
  unsigned letters = 0;
  for (; *tag; tag++)
    letters += g_ascii_isalpha(*tag);
  return letters;
}

static bool is_listable_tag(const Term *tag) {
  return strspn(tag->text, "abcdefghijklmnopqrstuvwxyz0123456789-") == tag->length &&
         g_ascii_isalpha(tag->text[0]) && tag->text[tag->length - 1] != '-' &&
         !strstr(tag->text, "--") && !tag->qualifier &&
         count_letters(tag->text) <= MOST_TAG_LETTERS;
}

Lookup fallback_lookup(const Term *node) {
  const Term *qualifier = node->qualifier;
  const bool may_be_respelt = node->kind == TERM_LITERAL && qualifier->kind == TERM_IRI &&
                              qualifier->id != XSD_STRING && fits_angle_brackets(qualifier);
  return may_be_respelt ? LOOKUP_BY_DATATYPE : LOOKUP_BY_TEXT;
}

Lookup best_lookup(const Term *node, bool on_virtuoso) {
  if (node->kind == TERM_BLANK || (node->kind == TERM_IRI && fits_angle_brackets(node)))
    return LOOKUP_LISTED;
  if (node->kind == TERM_IRI)
    return on_virtuoso ? LOOKUP_BY_FUNCTION : LOOKUP_BY_TEXT;
  const Term *qualifier = node->qualifier;
  if (qualifier->kind == TERM_LANGUAGE)
    return is_listable_tag(qualifier) ? LOOKUP_EVERY_CASE : LOOKUP_BY_TEXT;
  /* Virtuoso fails on these in a list, and has no text for a duration. */
  if (on_virtuoso && qualifier->id >= XSD_DURATION && qualifier->id <= XSD_DAY_TIME_DURATION)
    return LOOKUP_BY_DATATYPE;
  if (on_virtuoso && qualifier->id == XSD_TIME)
    return LOOKUP_BY_TEXT;
  /* The text that a server gives for a float may not have all the digits that find it again. */
  return qualifier->id != XSD_FLOAT && qualifier->id != XSD_DOUBLE && fits_angle_brackets(qualifier)
             ? LOOKUP_LISTED
             : LOOKUP_BY_TEXT;
}

/* Since SPARQL undoes \u escapes first, no "u" may follow a backslash of the text. */
static void append_string(GString *out, const Term *term) {
  const size_t start = out->len;
  append_quoted(out, term->text, term->length);
  for (size_t at = start; at < out->len; at++) {
    if (out->str[at] != '\\' || out->str[++at] != '\\' || g_ascii_tolower(out->str[at + 1]) != 'u')
      continue;
    const char *escape = out->str[at + 1] == 'u' ? "\\u0075" : "\\u0055";
    g_string_insert(g_string_erase(out, (gssize)at + 1, 1), (gssize)at + 1, escape);
  }
}

/* Some servers keep apart spellings that are one term here, so all are listed. */
static void append_every_case(GString *out, const Term *literal) {
  const char *tag = literal->qualifier->text;
  for (unsigned capitals = 0; capitals < 1U << count_letters(tag); capitals++) {
    append_string(out, literal);
    g_string_append_c(out, '@');
    for (unsigned at = 0, letter = 0; tag[at]; letter += g_ascii_isalpha(tag[at]), at++)
      g_string_append_c(out, capitals >> letter & 1U ? g_ascii_toupper(tag[at]) : tag[at]);
    g_string_append_c(out, ' ');
  }
}

static void append_listed(GString *out, const Term *node) {
  if (node->kind != TERM_LITERAL) {
    g_string_append_printf(out, "<%s%s> ", node->kind == TERM_BLANK ? NODE_ID_PREFIX : "",
                           node->text);
  } else if (node->qualifier->kind == TERM_LANGUAGE) {
    append_every_case(out, node);
  } else {
    append_string(out, node);
    g_string_append_printf(out, "^^<%s> ", node->qualifier->text);
    if (node->qualifier->id == XSD_STRING)
      append_string(out, node);
    g_string_append_c(out, ' ');
  }
}

/* Some nodes that a variable must be one of. */
typedef struct {
  const Terms *terms;
  const char *variable;
  const TermId *nodes;
  size_t count;
} Binding;

static const Term *node_at(Binding binding, size_t index) {
  return terms_get(binding.terms, binding.nodes[index]);
}

static void append_values(GString *out, Binding binding) {
  g_string_append_printf(out, "VALUES %s { ", binding.variable);
  for (size_t index = 0; index < binding.count; index++)
    append_listed(out, node_at(binding, index));
  /* Virtuoso turns a list of one item into a constant, and then misreads any but an IRI. */
  if (binding.count == 1 && node_at(binding, 0)->kind != TERM_IRI)
    append_listed(out, node_at(binding, 0));
  g_string_append(out, "} ");
}

static void append_text_filter(GString *out, Binding binding) {
  g_string_append_printf(out, "FILTER(%s(%s) && STR(%s) IN (",
                         node_at(binding, 0)->kind == TERM_IRI ? "isIRI" : "isLiteral",
                         binding.variable, binding.variable);
  for (size_t index = 0; index < binding.count; index++)
    append_string(g_string_append(out, index ? ", " : ""), node_at(binding, index));
  g_string_append(out, ")) ");
}

static void append_binding(GString *out, Binding binding, Lookup lookup) {
  switch (lookup) {
  case LOOKUP_LISTED:
  case LOOKUP_EVERY_CASE:
    append_values(out, binding);
    break;
  case LOOKUP_BY_FUNCTION:
    append_string(g_string_append(out, "BIND(IRI("), node_at(binding, 0));
    g_string_append_printf(out, ") AS %s) ", binding.variable);
    break;
  case LOOKUP_BY_TEXT:
    append_text_filter(out, binding);
    break;
  case LOOKUP_BY_DATATYPE:
    g_string_append_printf(out, "FILTER(DATATYPE(%s) = <%s>) ", binding.variable,
                           node_at(binding, 0)->qualifier->text);
    break;
  }
}

/* If one of the predicates cannot be written as an IRI, all are compared by their text. */
void append_predicate_filter(GString *out, const Terms *terms, const char *variable,
                             const TermIds *predicates) {
  const Binding binding = {terms, variable, predicates->items, predicates->count};
  for (size_t index = 0; index < binding.count; index++)
    if (!fits_angle_brackets(node_at(binding, index))) {
      append_text_filter(out, binding);
      return;
    }
  g_string_append_printf(out, "FILTER(%s IN (", variable);
  for (size_t index = 0; index < binding.count; index++)
    g_string_append_printf(out, "%s<%s>", index ? ", " : "", node_at(binding, index)->text);
  g_string_append(out, ")) ");
}

void append_arc_query(GString *out, const Terms *terms, const ArcQuery *arc_query, const char *near,
                      const char *predicate, const char *far) {
  if (arc_query->count)
    append_binding(out, (Binding){terms, near, arc_query->nodes, arc_query->count},
                   arc_query->lookup);
  if (arc_query->predicate)
    append_binding(out, (Binding){terms, predicate, &arc_query->predicate, 1},
                   best_lookup(terms_get(terms, arc_query->predicate), false));
  g_string_append_printf(out, "%s %s %s . ", arc_query->incoming ? far : near, predicate,
                         arc_query->incoming ? near : far);
  if (arc_query->only)
    append_predicate_filter(out, terms, predicate, arc_query->only);
}

void append_arc_query_triples(GString *out, const Terms *terms, const ArcQuery *arc_query) {
  append_arc_query(out, terms, arc_query, arc_query->incoming ? "?o" : "?s", "?p",
                   arc_query->incoming ? "?s" : "?o");
}
