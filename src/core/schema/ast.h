/* The syntax tree of a schema. It follows ShExJ. */
#ifndef SHEX_CORE_SCHEMA_AST_H
#define SHEX_CORE_SCHEMA_AST_H

#include "core/base/arena.h"
#include "core/base/error.h"
#include "core/base/vector.h"
#include "core/syntax/names.h"

#include <redland-shex/document.h>

/* A counted array in the document's arena. */
#define LIST(Type)                                                                                 \
  struct {                                                                                         \
    __typeof__(Type) *items;                                                                       \
    size_t count;                                                                                  \
  }

typedef struct ShapeExpr ShapeExpr;
typedef struct TripleExpr TripleExpr;

typedef struct {
  const Term *name;
  const Term *code; /* a string, or NULL */
  Location where;
} SemAct;

typedef struct {
  const Term *predicate;
  const Term *object;
} Annotation;

typedef LIST(SemAct) SemActs;
typedef LIST(Annotation) Annotations;
typedef LIST(const Term *) TermList;
typedef LIST(ShapeExpr *) ShapeExprs;
typedef LIST(TripleExpr *) TripleExprs;

typedef enum { NODE_ANY, NODE_IRI, NODE_BLANK, NODE_LITERAL, NODE_NONLITERAL } NodeKind;

typedef enum {
  FACET_LENGTH,
  FACET_MIN_LENGTH,
  FACET_MAX_LENGTH,
  FACET_MIN_INCLUSIVE,
  FACET_MIN_EXCLUSIVE,
  FACET_MAX_INCLUSIVE,
  FACET_MAX_EXCLUSIVE,
  FACET_TOTAL_DIGITS,
  FACET_FRACTION_DIGITS,
  FACET_COUNT
} Facet;

typedef enum { VALUES_TERM, VALUES_IRI, VALUES_LITERAL, VALUES_LANGUAGE } ValueKind;

/* By the kind of its value, `text` is an IRI, a string or a TERM_LANGUAGE (empty for "@~"). */
typedef struct {
  const Term *text;
  bool is_stem;
} Exclusion;

/* One entry of a value set. VALUES_TERM is `text` itself. The other kinds are stems, with a NULL
 * `text` for the wildcard, except that a VALUES_LANGUAGE without `is_stem` is one language. */
typedef struct {
  ValueKind kind;
  const Term *text;
  bool is_stem;
  LIST(Exclusion) exclusions;
} Value;

typedef struct {
  NodeKind kind;
  const Term *datatype;
  const Term *facets[FACET_COUNT]; /* xsd:integer, xsd:decimal or xsd:double literals, or NULL */
  const Term *pattern;             /* a string as ShExJ has it, or NULL */
  const Term *flags;
  bool has_values; /* tells an empty value set from none */
  LIST(Value) values;
} NodeConstraint;

typedef struct {
  bool closed;
  ShapeExprs extends; /* each a SHAPE_REFERENCE */
  TermList extra;
  TripleExpr *expression; /* or NULL */
} Shape;

typedef enum {
  SHAPE_OR,
  SHAPE_AND,
  SHAPE_NOT,
  SHAPE_REFERENCE,
  SHAPE_NODE_CONSTRAINT,
  SHAPE_DEFINITION,
  SHAPE_EXTERNAL
} ShapeExprKind;

struct ShapeExpr {
  ShapeExprKind kind;
  Location where;
  union {
    ShapeExprs operands; /* SHAPE_OR, SHAPE_AND; SHAPE_NOT has one */
    const Term *label;   /* SHAPE_REFERENCE */
    NodeConstraint *constraint;
    Shape shape; /* SHAPE_DEFINITION */
  };
  SemActs actions; /* on a node constraint or a shape */
  Annotations annotations;
};

typedef enum { TRIPLE_EACH_OF, TRIPLE_ONE_OF, TRIPLE_CONSTRAINT, TRIPLE_INCLUDE } TripleExprKind;

#define UNBOUNDED INT64_MAX

struct TripleExpr {
  TripleExprKind kind;
  Location where;
  const Term *label;    /* its own, or NULL; for TRIPLE_INCLUDE the one that it names */
  int64_t min, max;     /* 1 and 1 unless given; always so on TRIPLE_INCLUDE */
  TripleExprs operands; /* one or more: a group of one carries a second cardinality or label */
  const Term *predicate;
  bool inverse;
  ShapeExpr *value; /* NULL for any value */
  SemActs actions;
  Annotations annotations;
};

typedef struct {
  const Term *label;
  bool abstract;
  ShapeExpr *expression;
  Location where;
} Declaration;

typedef struct {
  const Term *iri;
  Location where;
} Import;

/* Another name of a label, from a second spelling of the import that declares it. */
typedef struct {
  const Term *alias, *label;
} Alias;

/* No tree is deeper than a small multiple of LIMIT_NESTING, so code may recurse over it. */
struct shex_document {
  Arena arena; /* holds the tree, and the file names in its locations */
  Terms *terms;
  Names *names;
  const char *file;
  const char *cut_file; /* this or an import, if it is a download that may have broken off */
  VECTOR(Import) imports;
  VECTOR(Declaration) declarations;
  VECTOR(Alias) aliases;
  ShapeExpr *start; /* or NULL */
  SemActs start_actions;
};
typedef shex_document Document;

#endif
