/* The Redland storage that holds the triples, with the habits of each kind evened out. */
#ifndef SHEX_STORAGE_INNER_H
#define SHEX_STORAGE_INNER_H

#include "storage/streams.h"

typedef struct {
  Quad quad;
  bool added; /* or else removed */
} Change;

typedef VECTOR(Change) Changes;

typedef struct Inner Inner;

/* `options` is a string as librdf_new_storage takes it. */
Inner *inner_new(librdf_world *world, const char *kind, const char *name, const char *options,
                 GError **error);
Inner *inner_clone(const Inner *original, GError **error);
void inner_free(Inner *inner);

librdf_storage *inner_storage(const Inner *inner);

bool inner_open(Inner *inner, librdf_model *model, GError **error);
bool inner_close(Inner *inner);

/* Whether removing a statement without naming a context removes it from every context. */
bool inner_removes_everywhere(const Inner *inner);

/* Whether the statements of a stream keep their contexts when it is added. */
bool inner_keeps_stream_contexts(const Inner *inner);

/* The statements that match, or NULL. `options` and each member of `pattern` may be NULL. The error
 * is set unless the storage has logged its own. */
Feed *inner_find(const Inner *inner, Codec *codec, Row pattern, librdf_hash *options,
                 GError **error);

/* Adds all its statements to `quads`. */
bool inner_read(Inner *inner, Codec *codec, Quads *quads, GError **error);

/* Whether another program is known to have written to it since inner_read. */
bool inner_has_changed(const Inner *inner);

/* Starts a transaction, if it has them. `handle` may be NULL. */
bool inner_begin(Inner *inner, void *handle, GError **error);
void inner_rollback(Inner *inner);

/* Writes the net effect of `changes`, which led to `quads`, and ends the transaction. On failure
 * it takes back what it wrote. */
bool inner_commit(Inner *inner, Codec *codec, const Quads *quads, const Changes *changes,
                  GError **error);

#endif
