#include "read/html/rdfa-terms.h"

#include "core/syntax/iri.h"
#include "core/syntax/scan.h"
#include "read/html/url.h"

#define SPACES " \t\r\n\f"
#define W3C "http://www.w3.org/"
#define XHTML_VOCABULARY W3C "1999/xhtml/vocab#"

/* The prefixes that need no declaration, from the W3C's initial context for RDFa 1.1. One string
 * costs the dynamic linker nothing, where a table of pointers would. */
static const char INITIAL_PREFIXES[] =
    " as=https://www.w3.org/ns/activitystreams# cc=http://creativecommons.org/ns#"
    " csvw=" W3C "ns/csvw# ctag=http://commontag.org/ns# dc=http://purl.org/dc/terms/"
    " dc11=http://purl.org/dc/elements/1.1/ dcat=" W3C "ns/dcat# dcterms=http://purl.org/dc/terms/"
    " dqv=" W3C "ns/dqv# duv=https://www.w3.org/ns/duv# foaf=http://xmlns.com/foaf/0.1/"
    " gr=http://purl.org/goodrelations/v1# grddl=" W3C "2003/g/data-view#"
    " ical=" W3C "2002/12/cal/icaltzd# jsonld=" W3C "ns/json-ld# ldp=" W3C "ns/ldp#"
    " ma=" W3C "ns/ma-ont# oa=" W3C "ns/oa# odrl=" W3C "ns/odrl/2/ og=http://ogp.me/ns#"
    " org=" W3C "ns/org# owl=" W3C "2002/07/owl# prov=" W3C "ns/prov#"
    " qb=http://purl.org/linked-data/cube# rdf=" RDF_NAMESPACE " rdfa=" RDFA_NAMESPACE " rdfs=" W3C
    "2000/01/rdf-schema# rev=http://purl.org/stuff/rev# rif=" W3C "2007/rif#"
    " rr=" W3C "ns/r2rml# schema=http://schema.org/ sd=" W3C "ns/sparql-service-description#"
    " sioc=http://rdfs.org/sioc/ns# skos=" W3C "2004/02/skos/core# skosxl=" W3C "2008/05/skos-xl#"
    " sosa=" W3C "ns/sosa/ ssn=" W3C "ns/ssn/ time=" W3C "2006/time#"
    " v=http://rdf.data-vocabulary.org/# vcard=" W3C "2006/vcard/ns# void=http://rdfs.org/ns/void#"
    " wdr=" W3C "2007/05/powder# wdrs=" W3C "2007/05/powder-s# xhv=" XHTML_VOCABULARY " xml=" W3C
    "XML/1998/namespace xsd=" XSD_NAMESPACE " =" XHTML_VOCABULARY;

static void declare(const RdfaScope *scope, PrefixScope *own, const char *name, size_t length,
                    const char *iri) {
  if (!length || (length == 1 && *name == '_'))
    return;
  if (!own->iris)
    own->iris = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  g_hash_table_insert(own->iris, g_ascii_strdown(name, (gssize)length), g_strdup(iri));
  if (g_ascii_isalpha(*name) && !names_find(scope->sink->names, name, length))
    names_declare(scope->sink->names, name, length, iri);
}

static void declare_all(const RdfaScope *scope, PrefixScope *own, const char *declarations) {
  g_auto(GStrv) words = g_strsplit_set(declarations, SPACES, -1);
  const char *name = NULL;
  for (char **word = words; *word; word++) {
    if (**word && name) {
      declare(scope, own, name, strlen(name) - 1, *word);
      name = NULL;
    } else if (g_str_has_suffix(*word, ":")) {
      name = *word;
    }
  }
}

void scope_enter(RdfaScope *scope, const PageNode *element, PrefixScope *own) {
  *own = (PrefixScope){scope->prefixes, NULL};
  scope->element = element;
  for (unsigned i = 0; i < element->attribute_count; i++) {
    const Attribute *attribute = &element->attributes[i];
    const char *name = attribute->name;
    if (g_str_has_prefix(name, "xmlns:"))
      declare(scope, own, name + strlen("xmlns:"), strlen(name) - strlen("xmlns:"),
              attribute->value);
  }
  const char *value = element_attribute(element, "xml:base");
  if (value && scope->page->is_xml && !scope->is_xhtml1)
    scope->base = terms_get(scope->sink->terms, rdfa_iri(scope, value))->text;
  if ((value = element_attribute(element, "prefix")))
    declare_all(scope, own, value);
  if (own->iris)
    scope->prefixes = own;
  if ((value = element_attribute(element, "vocab")))
    scope->vocabulary = *value ? terms_get(scope->sink->terms, rdfa_iri(scope, value))->text : NULL;
  if ((value = element_attribute(element, "xml:lang")) ||
      (value = element_attribute(element, "lang")))
    scope->language = *value ? value : NULL;
}

G_GNUC_PRINTF(2, 3)
static void warn_once(const RdfaScope *scope, const char *format, ...) {
  enum { MOST_WARNINGS = 50 };
  if (g_hash_table_size(scope->warnings) == MOST_WARNINGS)
    return;
  va_list arguments;
  va_start(arguments, format);
  char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  if (g_hash_table_add(scope->warnings, message))
    scope->sink->warn(scope->sink, page_node_locate(scope->page, scope->element), message);
}

TermId rdfa_iri(const RdfaScope *scope, const char *value) {
  if (!value)
    return NO_TERM;
  g_autofree char *trimmed = g_strstrip(g_strdup(value));
  g_autoptr(GString) iri = g_string_new(NULL);
  iri_resolve(iri, scope->base, trimmed, strlen(trimmed));
  if (iri->str[strcspn(iri->str, " \t\n\r<>\"{}|\\^`")])
    warn_once(scope, "\"%.100s\" is not a well-formed IRI", trimmed);
  return terms_iri(scope->sink->terms, iri->str)->id;
}

TermId rdfa_url(const RdfaScope *scope, const char *value) {
  if (!value)
    return NO_TERM;
  g_autoptr(GString) url = g_string_new(NULL);
  if (url_resolve(url, scope->base, value))
    return terms_iri(scope->sink->terms, url->str)->id;
  warn_once(scope, "\"%.100s\" is no URL that a browser could follow, so it is left out", value);
  return NO_TERM;
}

static char *prefix_iri(const RdfaScope *scope, const char *name) {
  for (const PrefixScope *prefixes = scope->prefixes; prefixes; prefixes = prefixes->outer) {
    const char *iri = g_hash_table_lookup(prefixes->iris, name);
    if (iri)
      return g_strdup(iri);
  }
  g_autofree char *key = g_strconcat(" ", name, "=", NULL);
  const char *found = strpbrk(name, " =") ? NULL : strstr(INITIAL_PREFIXES, key);
  return found ? g_strndup(found + strlen(key), strcspn(found + strlen(key), " ")) : NULL;
}

static TermId read_curie(const RdfaScope *scope, const char *value) {
  const char *colon = strchr(value, ':');
  if (!colon || g_str_has_prefix(colon, "://"))
    return NO_TERM;
  if (g_str_has_prefix(value, "_:"))
    return scope->sink->blank(scope->sink, value + 2, strlen(value + 2));
  g_autofree char *name = g_ascii_strdown(value, colon - value);
  g_autofree char *start = prefix_iri(scope, name);
  g_autofree char *iri = start ? g_strconcat(start, colon + 1, NULL) : NULL;
  /* A prefix may stand for a relative IRI, on which no <base> has any effect. */
  RdfaScope without_base = *scope;
  without_base.base = scope->address;
  return rdfa_iri(&without_base, iri);
}

TermId rdfa_resource(const RdfaScope *scope, const char *value) {
  if (!value)
    return NO_TERM;
  g_autofree char *word = g_strstrip(g_strdup(value));
  if (*word == '[' && g_str_has_suffix(word, "]")) {
    word[strlen(word) - 1] = '\0';
    return read_curie(scope, word + 1);
  }
  const TermId curie = read_curie(scope, word);
  return curie ? curie : rdfa_iri(scope, word);
}

static const char *const XHTML1_TERMS[] = {
    "alternate",  "appendix", "bookmark", "chapter",  "cite",    "contents", "copyright",
    "first",      "glossary", "help",     "icon",     "index",   "last",     "meta",
    "next",       "p3pv1",    "prev",     "previous", "section", "start",    "stylesheet",
    "subsection", "top",      "up",       NULL};

static TermId read_term(const RdfaScope *scope, const char *word) {
  static const char *const initial[][2] = {{"describedby", W3C "2007/05/powder-s#describedby"},
                                           {"license", XHTML_VOCABULARY "license"},
                                           {"role", XHTML_VOCABULARY "role"}};
  if (scope->vocabulary) {
    g_autofree char *iri = g_strconcat(scope->vocabulary, word, NULL);
    return terms_iri(scope->sink->terms, iri)->id;
  }
  for (size_t i = 0; i < G_N_ELEMENTS(initial); i++)
    if (g_ascii_strcasecmp(word, initial[i][0]) == 0)
      return terms_iri(scope->sink->terms, initial[i][1])->id;
  g_autofree char *lower = scope->is_xhtml1 ? g_ascii_strdown(word, -1) : NULL;
  if (!lower || !g_strv_contains(XHTML1_TERMS, lower))
    return NO_TERM;
  g_autofree char *iri = g_strconcat(XHTML_VOCABULARY, lower, NULL);
  return terms_iri(scope->sink->terms, iri)->id;
}

static TermId read_word(const RdfaScope *scope, const char *word, Words kind) {
  if (!strchr(word, ':'))
    return kind == WORDS_LINK_IRIS ? NO_TERM : read_term(scope, word);
  if (g_str_has_prefix(word, "_:") && kind != WORDS_TYPES)
    return NO_TERM;
  const TermId curie = read_curie(scope, word);
  return curie || !iri_is_absolute(word, strlen(word)) ? curie
                                                       : terms_iri(scope->sink->terms, word)->id;
}

void rdfa_words(const RdfaScope *scope, const char *value, Words kind, RdfaTerms *out) {
  g_auto(GStrv) words = value ? g_strsplit_set(value, SPACES, -1) : NULL;
  for (char **word = words; word && *word; word++) {
    const TermId id = **word ? read_word(scope, *word, kind) : NO_TERM;
    if (id)
      vector_push(out, id);
    else if (**word && kind < WORDS_LINKS)
      warn_once(scope, "no vocab or prefix maps \"%.100s\", so it is left out", *word);
  }
}

/* The datatype that the form of a <time> element's value gives it, or NO_TERM. */
static TermId datatype_of_time(const char *value) {
#define ZONE "(Z|[+-]\\d\\d:\\d\\d)?"
#define CLOCK "\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?"
  static const struct {
    KnownTerm datatype;
    char pattern[80];
  } forms[] = {
      {XSD_DURATION, "-?P(?=.)(\\d+Y)?(\\d+M)?(\\d+D)?(T(?=.)(\\d+H)?(\\d+M)?(\\d+(\\.\\d+)?S)?)?"},
      {XSD_DATE_TIME, "-?\\d{4,}-\\d\\d-\\d\\dT" CLOCK ZONE},
      {XSD_DATE, "-?\\d{4,}-\\d\\d-\\d\\d" ZONE},
      {XSD_TIME, CLOCK ZONE},
      {XSD_G_YEAR_MONTH, "-?\\d{4,}-\\d\\d" ZONE},
      {XSD_G_YEAR, "-?\\d{4,}" ZONE}};
  for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
    g_autofree char *whole = g_strconcat("^", forms[i].pattern, "\\z", NULL);
    if (g_regex_match_simple(whole, value, G_REGEX_RAW, 0))
      return forms[i].datatype;
  }
  return NO_TERM;
}

static char *namespace_declarations(const RdfaScope *scope) {
  GString *out = g_string_new(" xmlns=\"" W3C "1999/xhtml\"");
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  for (const PrefixScope *prefixes = scope->prefixes; prefixes; prefixes = prefixes->outer) {
    g_autoptr(GList) names =
        g_list_sort(g_hash_table_get_keys(prefixes->iris), (GCompareFunc)strcmp);
    for (const GList *name = names; name; name = name->next) {
      if (!g_hash_table_add(seen, name->data))
        continue;
      g_autofree char *iri =
          g_markup_escape_text(g_hash_table_lookup(prefixes->iris, name->data), -1);
      g_string_append_printf(out, " xmlns:%s=\"%s\"", (const char *)name->data, iri);
    }
  }
  return g_string_free(out, FALSE);
}

static const Term *plain_qualifier(const RdfaScope *scope) {
  Terms *terms = scope->sink->terms;
  if (!scope->language)
    return terms_get(terms, XSD_STRING);
  g_autofree char *tag = g_strdelimit(g_strstrip(g_strdup(scope->language)), "_", '-');
  if (is_plain_language_tag(tag, strlen(tag)))
    return terms_language(terms, tag, strlen(tag));
  warn_once(scope, "\"%.100s\" is not a well-formed language tag, so it is left out",
            scope->language);
  return terms_get(terms, XSD_STRING);
}

static const Term *read_datatype(const RdfaScope *scope, const char *value) {
  RdfaTerms found = {0};
  rdfa_words(scope, value, WORDS_PROPERTIES, &found);
  const TermId id = found.count == 1 ? found.items[0] : NO_TERM;
  vector_clear(&found);
  return terms_get(scope->sink->terms, id);
}

TermId rdfa_literal(const RdfaScope *scope, bool has_resource) {
  const PageNode *element = scope->element;
  const char *declared = element_attribute(element, "datatype");
  const char *content = element_attribute(element, "content");
  const char *given =
      content || scope->is_xhtml1 ? content : element_attribute(element, "datetime");
  if (has_resource && !declared && !given)
    return NO_TERM;
  Terms *terms = scope->sink->terms;
  const Term *datatype = read_datatype(scope, declared);
  g_autoptr(GString) text = g_string_new(NULL);
  if (datatype && strcmp(datatype->text, RDF_NAMESPACE "XMLLiteral") == 0) {
    g_autofree char *declarations = namespace_declarations(scope);
    append_markup(text, element, declarations);
  } else if (datatype && strcmp(datatype->text, RDF_NAMESPACE "HTML") == 0) {
    append_markup(text, element, NULL);
  } else if (given) {
    g_string_append(text, given);
  } else {
    append_text_content(text, element);
  }
  if (!declared && !content && (given || element->tag == TAG_TIME))
    datatype = terms_get(terms, datatype_of_time(text->str));
  return terms_intern(terms, TERM_LITERAL, text->str, text->len,
                      datatype ? terms_get(terms, terms_written_datatype(terms, datatype->id))
                               : plain_qualifier(scope))
      ->id;
}
