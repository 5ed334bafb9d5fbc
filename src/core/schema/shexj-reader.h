/* What the parts of the ShExJ reader share: typed access to JSON, with errors that say where. */
#ifndef SHEX_CORE_SCHEMA_SHEXJ_READER_H
#define SHEX_CORE_SCHEMA_SHEXJ_READER_H

#include "core/schema/tree.h"
#include "core/syntax/json-tree.h"
#include "core/syntax/lexer.h"

/* While there is an error, every function does nothing and returns NULL, 0 or false. The tree may
 * then have holes, and is thrown away. */
typedef struct {
  Document *document;
  const Term *declaration; /* being read: it stands in for a line number where there is none */
  GHashTable *prefixes;    /* from the terms of the @context to their IRIs, or NULL */
  GError *error;
} ShexjReader;

/* A member's value or an array's item. Every function takes an absent one, too. */
typedef struct {
  const Json *json; /* NULL if it is absent */
  const char *name; /* of the member */
  Location where;
} Field;

void field_fail(ShexjReader *reader, Field field, const char *format, ...) G_GNUC_PRINTF(3, 4);
void field_expected(ShexjReader *reader, Field field, const char *what);

Field field_member(const ShexjReader *reader, Field object, const char *name);
Field field_required(ShexjReader *reader, Field object, const char *name);

/* A required member that is an array with at least one item. */
Field field_required_items(ShexjReader *reader, Field object, const char *name);

/* Each gives an absent field after the last item. */
Field field_first_item(ShexjReader *reader, Field array);
Field field_next_item(const ShexjReader *reader, Field array, Field item);

#define FOR_EACH_FIELD(item, reader, array)                                                        \
  for (Field item = field_first_item(reader, array); (item).json;                                  \
       (item) = field_next_item(reader, array, item))

/* NULL unless the field is a number. */
const char *field_number_text(Field field);

bool field_is_string(Field field);

/* Whether it is an object of this "type". */
bool field_has_type(Field field, const char *type);

/* Refuses any member but "type" and those in `names`, which spaces separate. */
void field_allow(ShexjReader *reader, Field object, const char *names);

bool field_boolean(ShexjReader *reader, Field field);
const Term *field_string(ShexjReader *reader, Field field);
const Term *field_iri(ShexjReader *reader, Field field);
const Term *field_label(ShexjReader *reader, Field field);
const Term *field_language(ShexjReader *reader, Field field, bool may_be_empty);
const Term *field_number(ShexjReader *reader, Field field);

/* Whether ShExC would read all of `text` as one token, so that every syntax can write it. */
bool is_one_token(const char *text, size_t length, TokenKind kind);
bool can_be_iri(const char *text, size_t length);

/* shexj-context.c */
enum { SHEX_CONTEXT_PREFIX_COUNT = 3 };
extern const char *const SHEX_CONTEXT_PREFIXES[SHEX_CONTEXT_PREFIX_COUNT][2]; /* name, IRI */
void read_context(ShexjReader *reader, Field context);
char *expand_compact_iri(const ShexjReader *reader, const char *text); /* NULL if it is none */

/* shexj-read-constraint.c */
const Term *read_object_value(ShexjReader *reader, Field field);
void read_node_constraint(ShexjReader *reader, Field object, NodeConstraint *constraint);

#endif
