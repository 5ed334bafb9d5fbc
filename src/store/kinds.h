/* What is known of each of Redland's storages, from librdf 1.0.17. */
#ifndef SHEX_STORE_KINDS_H
#define SHEX_STORE_KINDS_H

#include <stdbool.h>

typedef struct {
  const char *name;
  const char *const *options; /* those that it heeds, up to a NULL; NULL if they are not known */
  bool is_database;           /* its tables are used directly, and not through librdf */
  bool has_transactions;
  bool removes_everywhere;     /* a removal without a context is from all contexts */
  bool fails_to_remove_absent; /* removing a statement that it lacks returns non-zero */
  bool keeps_nodes;            /* it gives back the very nodes that it was given, unparsed */
  bool keeps_stream_contexts;  /* the statements of an added stream keep their contexts */
  const char *weakness;        /* why it cannot be made safe, or NULL */
} StorageKind;

/* `name` is NULL for the built-in memory. A storage that is not known gets cautious answers. */
const StorageKind *storage_kind(const char *name, const char *hash_type);

#endif
