/* A librdf model for a test, with what its world logs. */
#ifndef TESTS_STORES_H
#define TESTS_STORES_H

#include "redland/cleanup.h"

#include <redland-shex/storage.h>

typedef struct {
  librdf_world *world;
  GString *log; /* a line a message, each after "error: " or "warning: " */
  librdf_parser *parser;
  librdf_storage *storage;
  librdf_model *model;
} Fixture;

/* A world that knows the shex storage, and has no model yet. */
Fixture *fixture_new(void);
void fixture_free(Fixture *fixture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fixture, fixture_free)

/* Room for a second model in the same world. It is closed, and not freed. */
Fixture fixture_beside(const Fixture *fixture);

/* Replaces the model with one on the store "db" of the scratch folder. */
bool fixture_open(Fixture *fixture, const char *kind, const char *options);
void fixture_close(Fixture *fixture);

/* Opens a shex storage, which must succeed. `schema` and `map`, which may be NULL, are texts. */
void fixture_open_shex(Fixture *fixture, const char *schema, const char *map, const char *options);

/* The storages that a shex storage is tested over. Each has contexts. */
typedef struct {
  const char *kind; /* NULL for the built-in memory */
  const char *options;
} InnerKind;

enum { INNER_BUILT_IN, INNER_MEMORY, INNER_BERKELEY_DB, INNER_SQLITE, INNER_KIND_COUNT };
extern const InnerKind INNER_KINDS[INNER_KIND_COUNT];

/* Options for a shex storage over a new store of that kind. */
char *new_inner_options(int kind);

/* The options of a PostgreSQL server that the integration tests have started, or NULL. */
const char *postgresql_test_options(void);

/* Runs statements on the SQLite store "db", as another program would. */
void run_in_sqlite(const char *sql);

/* In these, `turtle` may use the prefixes : <x:>, shex: and xsd:. A `context` is an IRI or NULL. */
librdf_stream *fixture_parse(const Fixture *fixture, const char *turtle);
librdf_statement *fixture_statement(const Fixture *fixture, const char *turtle);
librdf_node *fixture_iri(const Fixture *fixture, const char *iri);

/* Each is one call of librdf, and gives its status. The second and third take one statement. */
int fixture_add_all(const Fixture *fixture, const char *turtle);
int fixture_add(const Fixture *fixture, const char *turtle, const char *context);
int fixture_remove(const Fixture *fixture, const char *turtle, const char *context);

/* Takes a stream, and gives its statements as sorted lines of N-Quads without the full stop. */
char *stream_lines(librdf_stream *stream);

/* Takes the strings, and gives each on a line, sorted. */
char *sorted_lines(GPtrArray *lines);

/* "node@label" for each pair, sorted, a line each. */
char *report_lines(const shex_report *report);

#endif
