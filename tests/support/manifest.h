/* The manifests of the public suites: shexTest, and the W3C's Turtle and N-Triples tests. */
#ifndef TESTS_MANIFEST_H
#define TESTS_MANIFEST_H

#include "core/graph/graph.h"

#include <redland-shex/schema.h>

typedef struct Manifest Manifest;

/* Reads manifest.ttl in a folder such as "shexTest/validation", and aborts unless it lists
 * `expected_count` entries. Call it from main, after require_shared. */
Manifest *manifest_read(const char *folder, size_t expected_count);
void manifest_free(Manifest *manifest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Manifest, manifest_free)

const Term *manifest_entry(const Manifest *manifest, size_t index);

/* A value of the property with this local name, or NULL. "type" gives an entry's class. */
const Term *manifest_get(const Manifest *manifest, const Term *node, const char *property);

/* The items of the list that is such a value; none if it is absent. */
GPtrArray *manifest_get_list(const Manifest *manifest, const Term *node, const char *property);

/* The local copy of a file that the manifest names; NULL for NULL. The file's IRI is its base. */
char *manifest_path(const Manifest *manifest, const Term *iri);

/* An entry of shexTest/validation. What it lacks is NULL. */
typedef struct {
  const char *name;
  bool conforms;
  const Term *entry;
  const Term *schema, *data, *externs, *sem_acts; /* files */
  const Term *focus, *shape;                      /* a NULL shape is START */
  const Term *map, *result;                       /* files, in place of a focus and a shape */
} ValidationCase;

enum { VALIDATION_CASE_COUNT = 1182 };

ValidationCase validation_case(const Manifest *manifest, size_t index);

/* The case's schema, with its imports, externs and actions; and its data. Both must load. */
shex_schema *validation_case_schema(const Manifest *manifest, const ValidationCase *test);
shex_graph *validation_case_data(const Manifest *manifest, const ValidationCase *test);

#endif
