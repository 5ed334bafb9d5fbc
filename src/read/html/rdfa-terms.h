/* What the values of RDFa's attributes mean. */
#ifndef SHEX_READ_HTML_RDFA_TERMS_H
#define SHEX_READ_HTML_RDFA_TERMS_H

#include "read/html/rdfa.h"

#define RDFA_NAMESPACE "http://www.w3.org/ns/rdfa#"

typedef VECTOR(TermId) RdfaTerms;

/* The prefixes that one element declares. */
typedef struct PrefixScope {
  const struct PrefixScope *outer;
  GHashTable *iris; /* by name, in lower case */
} PrefixScope;

/* What is in force at an element. */
typedef struct {
  const Page *page;
  QuadSink *sink;
  GHashTable *warnings; /* those given so far */
  bool is_xhtml1;
  const PageNode *element;
  const PrefixScope *prefixes; /* may be NULL, as may all that follow */
  const char *base, *address;
  const char *vocabulary;
  const char *language;
} RdfaScope;

/* Moves the scope into an element. The caller frees the table of `own`, if it gets one. */
void scope_enter(RdfaScope *scope, const PageNode *element, PrefixScope *own);

TermId rdfa_iri(const RdfaScope *scope, const char *value);

/* For href and src. NO_TERM if `value` is NULL or no URL. */
TermId rdfa_url(const RdfaScope *scope, const char *value);

/* For about and resource: a CURIE or an IRI. NO_TERM if `value` is NULL or means nothing. */
TermId rdfa_resource(const RdfaScope *scope, const char *value);

typedef enum {
  WORDS_TYPES,      /* typeof: these may be blank nodes */
  WORDS_PROPERTIES, /* property and datatype */
  WORDS_LINKS,      /* rel and rev: HTML has words of its own there, such as "stylesheet" */
  WORDS_LINK_IRIS   /* the same beside a property, where only CURIEs and IRIs count */
} Words;

/* Appends what the terms, CURIEs and IRIs in `value` mean. `value` may be NULL. */
void rdfa_words(const RdfaScope *scope, const char *value, Words kind, RdfaTerms *out);

/* The literal that the element gives its property; NO_TERM if it should give a resource, and
 * `has_resource`. */
TermId rdfa_literal(const RdfaScope *scope, bool has_resource);

/* Replaces each rdfa:copy of an rdfa:Pattern with that pattern's properties. Returns false if that
 * would make more than `limit` triples. */
bool copy_patterns(Terms *terms, DataQuads *triples, size_t limit);

#endif
