/* The term dictionary: each RDF term once, with a small integer for a name. */
#ifndef SHEX_CORE_TERM_TERMS_H
#define SHEX_CORE_TERM_TERMS_H

#include "core/base/arena.h"
#include "core/base/vector.h"
#include "core/term/vocabulary.h"

#include <redland-shex/term.h>

/* Ids count up from 1 in the order of first appearance. NO_TERM is 0. */
typedef uint32_t TermId;

typedef enum {
  TERM_IRI,
  TERM_BLANK,
  TERM_LITERAL,
  TERM_LANGUAGE, /* a language tag: not a node, but the qualifier of a literal */
  TERM_TRIPLE    /* a triple term of RDF 1.2. Its text is empty: see term_part */
} TermKind;

/* Within one dictionary, equal terms are the same pointer. */
struct shex_term {
  /* A literal's datatype or language; a language's base direction, if any; otherwise NULL. */
  const shex_term *qualifier;
  TermId id;
  uint32_t length : 28;
  uint32_t kind : 3;      /* TermKind */
  uint32_t anonymous : 1; /* a blank node whose label was made up */
  char text[];            /* followed by NUL */
};
typedef shex_term Term;

typedef enum { PART_SUBJECT, PART_PREDICATE, PART_OBJECT, PART_COUNT } TriplePart;

/* A statement of a dataset. */
typedef struct {
  TermId subject, predicate, object;
  TermId graph;  /* NO_TERM for the default graph */
  uint32_t line; /* 0 if unknown */
} DataQuad;

typedef VECTOR(DataQuad) DataQuads;

/* Its fields are for terms.c, and for the accessors that have to be inline. */
typedef struct Terms {
  VECTOR(const Term *) by_id;
  VECTOR(TermId) anonymous; /* in the order of their labels */
  struct TermSlot *slots;   /* open addressing, at most five eighths full */
  size_t mask;
  size_t used;
  Arena arena;
  double growth;       /* see terms_expect_growth */
  bool has_lookalikes; /* some given label starts like a made-up one */
  bool keeps_spelling; /* see terms_language and terms_written_datatype */
} Terms;

Terms *terms_new(void);
void terms_free(Terms *terms);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Terms, terms_free)

/* Says that there may come to be `factor` times as many terms, so that the table is rebuilt less
 * often. 0 means that nothing is known. */
static inline void terms_expect_growth(Terms *terms, double factor) {
  terms->growth = factor;
}

/* One more than the highest id. */
static inline TermId terms_count(const Terms *terms) {
  return (TermId)terms->by_id.count;
}

static inline const Term *terms_get(const Terms *terms, TermId id) {
  return terms->by_id.items[id];
}

/* The term, added if it is new. `qualifier` belongs to the same dictionary. */
const Term *terms_intern(Terms *terms, TermKind kind, const char *text, size_t length,
                         const Term *qualifier);
const Term *terms_iri(Terms *terms, const char *iri);
const Term *terms_literal(Terms *terms, const char *text, size_t length, KnownTerm datatype);
/* The qualifier for a language tag, in lower case unless the dictionary keeps spelling. The tag may
 * end in "--ltr" or "--rtl". */
const Term *terms_language(Terms *terms, const char *tag, size_t length);
/* A second term for the IRI xsd:string, as the datatype of a string that was written with it. */
const Term *terms_spelt_string(Terms *terms);

static inline bool term_is_spelt_string(const Term *qualifier) {
  return qualifier->kind == TERM_IRI && qualifier->qualifier;
}

/* The qualifier for a literal that was written with this datatype. */
static inline TermId terms_written_datatype(Terms *terms, TermId datatype) {
  return G_UNLIKELY(terms->keeps_spelling) && datatype == XSD_STRING ? terms_spelt_string(terms)->id
                                                                     : datatype;
}

/* A language's tag as it was given, or in lower case if it was given in several ways. */
const char *language_spelling(const Term *language);
/* The triple term with these parts. Callers keep its nesting within LIMIT_NESTING. */
const Term *terms_triple(Terms *terms, TermId subject, TermId predicate, TermId object);
/* The blank node with this label, be it given or made up. It is added if it is new. */
const Term *terms_blank(Terms *terms, const char *label, size_t length);

/* A start for the labels of blank nodes that are stored, which no other call gives. */
char *random_label_prefix(void);

/* A new blank node, whose label no other has. If a later terms_intern asks for that label, the
 * anonymous node keeps its id and gets another. */
const Term *terms_anonymous(Terms *terms);

/* The term, or NULL. These never change the dictionary, and they find anonymous nodes too. */
const Term *terms_find(const Terms *terms, TermKind kind, const char *text, size_t length,
                       const Term *qualifier);
const Term *terms_find_foreign(const Terms *terms, const Term *foreign);

/* This dictionary's copy of another's term, added if it is new. */
const Term *terms_import(Terms *terms, const Term *foreign);

/* Equality across dictionaries. Either may be NULL. */
bool term_equal(const Term *a, const Term *b);

/* The id of a literal's datatype. */
static inline TermId term_datatype(const Term *literal) {
  const Term *qualifier = literal->qualifier;
  if (qualifier->kind != TERM_LANGUAGE)
    return qualifier->id;
  return qualifier->qualifier ? RDF_DIR_LANG_STRING : RDF_LANG_STRING;
}

/* The subject, predicate or object of a triple term. */
const Term *term_part(const Term *triple, TriplePart part);

/* Whether the term is a triple term or has a base direction, which RDF 1.1 lacks. */
static inline bool term_needs_rdf12(const Term *term) {
  return term->kind == TERM_TRIPLE ||
         (term->kind == TERM_LITERAL && term_datatype(term) == RDF_DIR_LANG_STRING);
}

static inline bool is_numeric_datatype(TermId datatype) {
  return datatype >= XSD_FLOAT && datatype <= XSD_POSITIVE_INTEGER;
}

/* What follows the last '/', '#' or ':'. */
const char *term_local_name(const Term *term);

/* Appends the term in N-Triples syntax. */
void append_term(GString *out, const Term *term);

#endif
