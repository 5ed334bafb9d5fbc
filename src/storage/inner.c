#include "storage/inner.h"

#include "base/redland.h"
#include "storage/postgresql.h"

#include <fcntl.h>
#include <sys/stat.h>

struct Inner {
  librdf_storage *storage;
  char *kind;
  char *name;
  bool is_sql; /* it has transactions, and deletes every row that matches */
  bool is_sqlite;
  bool in_transaction;
  struct stat stamp;  /* of SQLite's file, when it last held what we know of */
  Database *tables;   /* PostgreSQL's, which its statements are read from and written to */
  GHashTable *copies; /* from a Quad that it holds more than once to the number of extra copies */
};

static Inner *inner_adopt(librdf_storage *storage, const char *kind, const char *name,
                          GError **error) {
  static const char *const sql[] = {"sqlite", "postgresql", "mysql", "virtuoso", NULL};
  if (!storage) {
    fail(error, SHEX_ERROR_IO, "cannot make the inner storage '%s'", kind);
    return NULL;
  }
  Inner *inner = g_new(Inner, 1);
  *inner = (Inner){storage,
                   g_strdup(kind),
                   g_strdup(name ? name : ""),
                   g_strv_contains(sql, kind),
                   g_str_equal(kind, "sqlite"),
                   .copies = g_hash_table_new_full(quad_hash, quad_equal, g_free, NULL)};
  return inner;
}

Inner *inner_new(librdf_world *world, const char *kind, const char *name, const char *options,
                 GError **error) {
  Inner *inner = inner_adopt(librdf_new_storage(world, kind, name, options), kind, name, error);
  if (!inner || !g_str_equal(kind, "postgresql"))
    return inner;
  inner->tables = postgresql_open_beside_module(inner->name, options, error);
  if (!inner->tables)
    g_clear_pointer(&inner, inner_free);
  return inner;
}

Inner *inner_clone(const Inner *original, GError **error) {
  return inner_adopt(librdf_new_storage_from_storage(original->storage), original->kind,
                     original->name, error);
}

void inner_free(Inner *inner) {
  if (!inner)
    return;
  librdf_free_storage(inner->storage);
  database_free(inner->tables);
  g_hash_table_unref(inner->copies);
  g_free(inner->kind);
  g_free(inner->name);
  g_free(inner);
}

librdf_storage *inner_storage(const Inner *inner) {
  return inner->storage;
}

bool inner_removes_everywhere(const Inner *inner) {
  return inner->is_sql;
}

bool inner_keeps_stream_contexts(const Inner *inner) {
  return inner->is_sqlite;
}

static bool inner_fail(const Inner *inner, const char *action, GError **error) {
  return fail(error, SHEX_ERROR_IO, "cannot %s the %s storage '%s'", action, inner->kind,
              inner->name);
}

/* SQLite opens any file, and finds only at the first question that it is no store. */
static bool is_readable(const Inner *inner) {
  g_autoptr(librdf_stream) stream = librdf_storage_serialise(inner->storage);
  return stream != NULL;
}

bool inner_open(Inner *inner, librdf_model *model, GError **error) {
  if (librdf_storage_open(inner->storage, model))
    return inner_fail(inner, "open", error);
  if (!inner->is_sqlite || is_readable(inner))
    return true;
  inner_close(inner);
  return fail(error, SHEX_ERROR_IO, "'%s' is not a Redland store in SQLite; new='yes' makes one",
              inner->name);
}

bool inner_close(Inner *inner) {
  return librdf_storage_close(inner->storage) == 0;
}

static librdf_stream *open_stream(librdf_storage *storage, Row pattern, librdf_hash *options) {
  if (!pattern.statement)
    return pattern.context ? librdf_storage_context_as_stream(storage, pattern.context)
                           : librdf_storage_serialise(storage);
  if (options)
    return librdf_storage_find_statements_with_options(storage, pattern.statement, pattern.context,
                                                       options);
  return pattern.context ? librdf_storage_find_statements_in_context(storage, pattern.statement,
                                                                     pattern.context)
                         : librdf_storage_find_statements(storage, pattern.statement);
}

Feed *inner_find(const Inner *inner, Codec *codec, Row pattern, librdf_hash *options,
                 GError **error) {
  if (!inner->tables) {
    librdf_stream *stream = open_stream(inner->storage, pattern, options);
    return stream ? feed_from_stream(stream, inner->is_sqlite) : NULL;
  }
  QuadList matches = {0};
  if (postgresql_find(inner->tables, librdf_storage_get_world(inner->storage), codec, pattern,
                      &matches, error))
    return feed_from_list(codec, matches);
  vector_clear(&matches);
  return NULL;
}

static void take_stamp(Inner *inner) {
  if (inner->is_sqlite && stat(inner->name, &inner->stamp))
    inner->stamp = (struct stat){0};
}

/* File times move in ticks of milliseconds. An odd time of our own shows a write in this tick. */
static void set_stamp(Inner *inner) {
  take_stamp(inner);
  if (!inner->stamp.st_ino)
    return;
  struct timespec times[] = {{.tv_nsec = UTIME_OMIT}, inner->stamp.st_mtim};
  times[1].tv_nsec ^= 1;
  if (utimensat(AT_FDCWD, inner->name, times, 0) == 0)
    take_stamp(inner);
}

bool inner_has_changed(const Inner *inner) {
  struct stat now;
  return inner->is_sqlite && stat(inner->name, &now) == 0 &&
         (now.st_size != inner->stamp.st_size ||
          now.st_mtim.tv_sec != inner->stamp.st_mtim.tv_sec ||
          now.st_mtim.tv_nsec != inner->stamp.st_mtim.tv_nsec);
}

static guint extra_copies(const Inner *inner, const Quad *quad) {
  return GPOINTER_TO_UINT(g_hash_table_lookup(inner->copies, quad));
}

bool inner_read(Inner *inner, Codec *codec, Quads *quads, GError **error) {
  g_hash_table_remove_all(inner->copies);
  take_stamp(inner);
  /* A stream that breaks just ends, so count. The size is negative where it is unknown. */
  int64_t unread = librdf_storage_size(inner->storage);
  Feed *feed = inner_find(inner, codec, (Row){0}, NULL, NULL);
  if (!feed)
    return inner_fail(inner, "read", error);
  for (Row row = {0}; feed_next_whole(feed, &row); row_clear(&row), unread--) {
    const Quad quad = codec_encode(codec, row);
    if (!quads_add(quads, quad) && !inner->is_sql)
      g_hash_table_insert(inner->copies, g_memdup2(&quad, sizeof quad),
                          GUINT_TO_POINTER(extra_copies(inner, &quad) + 1));
  }
  feed->free(feed);
  return unread <= 0 || inner_fail(inner, "read all of", error);
}

bool inner_begin(Inner *inner, void *handle, GError **error) {
  if (inner->tables)
    return true; /* its transaction begins with the commit */
  inner->in_transaction =
      (handle ? librdf_storage_transaction_start_with_handle(inner->storage, handle)
              : librdf_storage_transaction_start(inner->storage)) == 0;
  /* librdf gives the same answer where there are no transactions. */
  return inner->in_transaction || !inner->is_sql ||
         inner_fail(inner, "start a transaction in", error);
}

void inner_rollback(Inner *inner) {
  if (inner->in_transaction)
    librdf_storage_transaction_rollback(inner->storage);
  inner->in_transaction = false;
}

static bool write_change(const Inner *inner, Codec *codec, Change change) {
  g_auto(Row) row = codec_decode(codec, change.quad, NULL);
  if (change.added)
    return !librdf_storage_context_add_statement(inner->storage, row.context, row.statement);
  if (row.context)
    return !librdf_storage_context_remove_statement(inner->storage, row.context, row.statement);
  return !librdf_storage_remove_statement(inner->storage, row.statement);
}

/* The writes that take the inner storage from where it is to where `changes` led. */
typedef struct {
  Inner *inner;
  const Quads *quads;
  GHashTable *first_changes; /* from each Quad that changed to its first Change */
  Changes writes;
} Plan;

static bool was_there(const Plan *plan, const Quad *quad) {
  const Change *first = g_hash_table_lookup(plan->first_changes, quad);
  return first ? !first->added : quads_contain(plan->quads, *quad);
}

static void plan_write(Plan *plan, Change change) {
  vector_push(&plan->writes, change);
  if (change.added)
    return;
  for (guint copies = extra_copies(plan->inner, &change.quad); copies; copies--)
    vector_push(&plan->writes, change);
  g_hash_table_remove(plan->inner->copies, &change.quad);
}

static void plan_namesakes(Plan *plan, Quad triple, bool added) {
  QuadCursor cursor = quads_find(plan->quads, triple);
  for (Quad quad; quad_cursor_next(&cursor, &quad);)
    if (quad.parts[CONTEXT] && was_there(plan, &quad))
      plan_write(plan, (Change){quad, added});
}

/* A write without a context also concerns the same triple in contexts: a storage skips the
 * addition, or removes them all. So those are taken out of its way and put back. */
static void plan_change(Plan *plan, Change change) {
  const bool has_context = change.quad.parts[CONTEXT] != NO_TERM;
  if (!has_context)
    plan_namesakes(plan, change.quad, false);
  plan_write(plan, change);
  if (!has_context)
    plan_namesakes(plan, change.quad, true);
}

static Changes plan_writes(Inner *inner, const Quads *quads, const Changes *changes) {
  g_autoptr(GHashTable) first_changes = g_hash_table_new(quad_hash, quad_equal);
  Plan plan = {inner, quads, first_changes, {0}};
  Changes net = {0};
  for (size_t i = 0; i < changes->count; i++) {
    Change *change = &changes->items[i];
    if (g_hash_table_contains(first_changes, &change->quad))
      continue;
    g_hash_table_insert(first_changes, &change->quad, change);
    if (change->added == quads_contain(quads, change->quad))
      vector_push(&net, *change);
  }
  enum { CONTEXT_REMOVALS, WITHOUT_CONTEXT, CONTEXT_ADDITIONS, STAGES };
  for (int stage = 0; stage < STAGES; stage++)
    for (size_t i = 0; i < net.count; i++) {
      const Change change = net.items[i];
      const int in_context = change.added ? CONTEXT_ADDITIONS : CONTEXT_REMOVALS;
      if (stage == (change.quad.parts[CONTEXT] ? in_context : WITHOUT_CONTEXT))
        plan_change(&plan, change);
    }
  vector_clear(&net);
  return plan.writes;
}

bool inner_commit(Inner *inner, Codec *codec, const Quads *quads, const Changes *changes,
                  GError **error) {
  Changes writes = plan_writes(inner, quads, changes);
  if (inner->tables) {
    const bool written = postgresql_write(inner->tables, codec, &writes, error);
    vector_clear(&writes);
    return written;
  }
  size_t done = 0;
  while (done < writes.count && write_change(inner, codec, writes.items[done]))
    done++;
  const bool committed =
      done == writes.count &&
      (!inner->in_transaction || !librdf_storage_transaction_commit(inner->storage));
  if (committed && done)
    set_stamp(inner);
  if (committed)
    inner->in_transaction = false;
  else if (inner->in_transaction)
    inner_rollback(inner);
  else
    while (done--)
      write_change(inner, codec, (Change){writes.items[done].quad, !writes.items[done].added});
  vector_clear(&writes);
  return committed || inner_fail(inner, "write to", error);
}
