#include "store/kinds.h"

#include <glib.h>

#define OPTIONS(...)                                                                               \
  .options = (const char *const[]) {                                                               \
    __VA_ARGS__, NULL                                                                              \
  }
#define DATABASE_OPTIONS "cache-size", "unit-size", "lock-timeout", "create", "write"
#define HASHES_OPTIONS                                                                             \
  OPTIONS("hash-type", "dir", "indexes", "index-predicates", "contexts", "write")
#define MISSES_OTHER_WRITERS "does not tell when another program writes to it"

static const StorageKind BUILT_IN = {OPTIONS("contexts"), .fails_to_remove_absent = true,
                                     .keeps_nodes = true};

static const StorageKind HASHES_IN_MEMORY = {"hashes", HASHES_OPTIONS,
                                             .fails_to_remove_absent = true};

static const StorageKind KINDS[] = {
    {"sqlite", OPTIONS("synchronous", DATABASE_OPTIONS), .is_database = true,
     .has_transactions = true, .removes_everywhere = true, .keeps_stream_contexts = true},
    {"postgresql",
     OPTIONS("host", "port", "database", "dbname", "user", "password", DATABASE_OPTIONS),
     .is_database = true, .has_transactions = true, .removes_everywhere = true},
    {"memory", OPTIONS("contexts"), .fails_to_remove_absent = true, .keeps_nodes = true},
    {"trees", OPTIONS("index-spo", "index-sop", "index-ops", "index-pso"), .keeps_nodes = true},
    {"hashes", HASHES_OPTIONS, .fails_to_remove_absent = true,
     .weakness = "does not report a full disk, and then loses statements"},
    {"file", OPTIONS("format"), .fails_to_remove_absent = true,
     .weakness = "does not report a full disk, and then loses statements"},
    {"uri", OPTIONS("format"), .fails_to_remove_absent = true, .keeps_nodes = true,
     .weakness = "saves nothing that is written to it"},
    {"mysql",
     OPTIONS("host", "port", "database", "user", "password", "merge", "reconnect", "layout",
             "config-dir", "bulk"),
     .has_transactions = true, .removes_everywhere = true, .weakness = MISSES_OTHER_WRITERS},
    {"virtuoso", OPTIONS("dsn", "host", "database", "user", "password", "charset", "bulk"),
     .has_transactions = true, .removes_everywhere = true, .weakness = MISSES_OTHER_WRITERS}};

const StorageKind *storage_kind(const char *name, const char *hash_type) {
  static const StorageKind unknown = {0};
  if (!name)
    return &BUILT_IN;
  if (g_str_equal(name, "hashes") && g_strcmp0(hash_type, "memory") == 0)
    return &HASHES_IN_MEMORY;
  for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++)
    if (g_str_equal(name, KINDS[i].name))
      return &KINDS[i];
  return &unknown;
}
