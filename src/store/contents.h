/* The statements of a store that are in memory, as they are now and as they were before the open
 * unit of work. Over a database they are only those that were needed. */
#ifndef SHEX_STORE_CONTENTS_H
#define SHEX_STORE_CONTENTS_H

#include "store/lazy-reader.h"

typedef struct {
  Quad quad;
  bool added; /* or else removed */
} Change;

typedef VECTOR(Change) Changes;

typedef enum { NOW, BEFORE_UNIT } Moment;

typedef struct {
  Graph *dictionary; /* an empty graph that owns `terms` */
  Terms *terms;
  Quads *quads;            /* as they are now */
  LazyReader *lazy_reader; /* NULL if `quads` has every statement */
  Changes changes;         /* of the open unit, in order */
  Quads *added, *removed;  /* their net effect; NULL unless BEFORE_UNIT can be asked for */
} Contents;

typedef struct {
  bool keeps_before;
  bool by_context; /* patterns will name DEFAULT_CONTEXT */
} ContentsUse;

void contents_init(Contents *contents, ContentsUse use);
void contents_clear(Contents *contents);

/* Changes the use of contents that are empty and read no database. */
void contents_set_use(Contents *contents, ContentsUse use);

/* From now on, reads the statements from `database` as they are needed. It may be NULL. */
void contents_read_from(Contents *contents, Database *database);

/* Drops every statement, and the open unit. The terms stay. */
void contents_forget(Contents *contents);

/* Brings all that matches the patterns into memory. Changes and searches see only what is there. */
bool contents_read(Contents *contents, const Quad *patterns, size_t count, GError **error);

/* Whether a context, or for NO_TERM the store, had at most so many statements before the unit. If
 * so, they are all in memory. */
bool contents_read_if_few(Contents *contents, TermId context, size_t most, bool *is_few,
                          GError **error);

/* Reads everything, and appends the contexts that have statements, DEFAULT_CONTEXT first. It needs
 * `by_context`. */
bool contents_list_contexts(Contents *contents, TermIds *contexts, GError **error);

/* Appends the names of the contexts that have statements now. It reads little else. */
bool contents_list_named(Contents *contents, TermIds *contexts, GError **error);

/* Whether anything matches now. It reads little else. */
bool contents_has_match(Contents *contents, Quad pattern, bool *has_match, GError **error);

/* Appends each quad that the open unit has added or removed, unless it has taken that back. */
void contents_list_changed(const Contents *contents, QuadList *changed);

/* Returns whether it made a difference, in which case it is part of the open unit. */
bool contents_change(Contents *contents, Change change);

/* Takes back the latest change of the unit, and returns the change that did so. */
Change contents_undo(Contents *contents);

/* Ends the unit: the statements as they are now become the moment before the next one. */
void contents_end_unit(Contents *contents);

/* For debug builds: whether `added` and `removed` agree with the statements as they are now. */
bool contents_are_consistent(const Contents *contents);

/* Goes through the matches of a pattern at one moment. Any read or change makes it invalid. */
typedef struct {
  QuadCursor present, removed;
  const Quads *hidden; /* or NULL */
} Matches;

Matches contents_find(const Contents *contents, Moment moment, Quad pattern);
bool matches_next(Matches *matches, Quad *quad);
bool contents_match_any(const Contents *contents, Moment moment, Quad pattern);

#endif
