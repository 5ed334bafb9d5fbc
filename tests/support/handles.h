/* A shex_store for a test. Its texts may use the prefixes : <x:>, xsd: and shex:. */
#ifndef TESTS_HANDLES_H
#define TESTS_HANDLES_H

#include <redland-shex/shex.h>

#define TEST_PREFIXES                                                                              \
  "PREFIX : <x:> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> PREFIX shex: <urn:x-shex:> "

shex_schema *schema_of(const char *shexc);
shex_map *map_of(const char *text);

/* The options of the database under test: PostgreSQL if the integration tests have started it, and
 * otherwise SQLite. The store is made if it is not there. `more` may be empty. */
char *database_options(const char *more);

/* Opens the store "db" of the scratch folder, which must succeed. `shexc` and `map` may be NULL. */
shex_store *handle_open(const char *options, const char *shexc, const char *map);

/* Each gives "" for success, and otherwise the name of the error's code. The data is TriG. */
const char *outcome_of(GError **error);
const char *handle_write(shex_store *store, shex_store_action action, const char *trig);
const char *handle_update(shex_store *store, const char *text);

/* The statements as sorted lines of N-Quads, without the full stop, the brackets and "x:". */
char *handle_lines(shex_store *store);
void assert_holds(shex_store *store, const char *lines);

#endif
