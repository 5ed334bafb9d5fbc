/* A shape map as written: its names wait for a schema and a graph. */
#ifndef SHEX_CORE_SHAPEMAP_MAP_H
#define SHEX_CORE_SHAPEMAP_MAP_H

#include "core/base/arena.h"
#include "core/shapemap/resolve.h"
#include "core/syntax/text.h"

typedef enum {
  NAME_NONE, /* a wildcard, or START */
  NAME_IRI,  /* perhaps relative */
  NAME_PREFIXED,
  NAME_BARE, /* a prefixed name if its prefix is declared, otherwise an IRI */
  NAME_BLANK,
  NAME_LITERAL,
  NAME_TRIPLE
} NameKind;

typedef struct Name Name;

struct Name {
  NameKind kind;
  uint32_t length;
  const char *text;
  union {
    struct { /* of a literal */
      const char *language;
      const Name *datatype; /* NULL for a string */
    };
    const Name **parts; /* the three of a triple term */
  };
  Location where;
};

static inline bool name_is_iri(const Name *name) {
  return name->kind == NAME_IRI || name->kind == NAME_PREFIXED || name->kind == NAME_BARE;
}

typedef struct {
  SelectorKind kind;
  FocusEnd focus;
  shex_status expected;
  const Name *node; /* or a pattern's other end, or the query */
  const Name *predicate;
  const Name *label;
} MapEntry;

struct shex_map {
  Arena arena;
  const char *file;
  VECTOR(MapEntry) entries;
  shex_match match;
  bool allows_undefined;
  uint32_t shard, shard_count; /* no count means one shard */
};

Name *map_new_name(shex_map *map, NameKind kind, const char *text, size_t length, Location where);

/* Reads either syntax. It takes `text`, which is NULL if it could not be opened. */
shex_map *map_from_text(Text *text, GError **error);

/* These add to `map`, from a text that is all read. */
bool map_read_compact(shex_map *map, Text *text, GError **error);
bool map_read_json(shex_map *map, Text *text, GError **error);

/* A term as in Turtle, or a bare IRI, that is all of `text`. `where` places its errors. */
const Name *map_read_term(shex_map *map, const char *text, size_t length, Location where,
                          GError **error);

/* The same, or START. */
const Name *map_read_label(shex_map *map, const char *text, Location where, GError **error);

#endif
