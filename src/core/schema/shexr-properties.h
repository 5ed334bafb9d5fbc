/* ShExR is ShExJ read as JSON-LD. This is the context that joins the two. */
#ifndef SHEX_CORE_SCHEMA_SHEXR_PROPERTIES_H
#define SHEX_CORE_SCHEMA_SHEXR_PROPERTIES_H

#include <stdbool.h>

typedef enum {
  ROLE_SCALAR,      /* a string, number or boolean; in a stem, an IRI or a wildcard too */
  ROLE_TERM,        /* an IRI or a literal; in a value set, a stem too */
  ROLE_EXCLUSION,   /* a string, an IRI or a stem */
  ROLE_KEYWORD,     /* a name in the ShEx namespace */
  ROLE_OBJECT,      /* an action or an annotation */
  ROLE_DECLARATION, /* an entry of sx:shapes */
  ROLE_SHAPE_EXPR,
  ROLE_TRIPLE_EXPR
} PropertyRole;

typedef enum { FORM_SINGLE, FORM_LIST, FORM_REPEATED } Form;

typedef struct {
  const char *member; /* in ShExJ */
  const char *local;  /* the predicate, without its namespace */
  PropertyRole role;
  Form form;
} Property;

/* The property with this name in either syntax. Any unknown name is a single scalar. */
Property shexr_property(const char *name);

#endif
