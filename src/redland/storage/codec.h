/* Between librdf's statements and quads, so that what comes out is exactly what went in. */
#ifndef SHEX_REDLAND_STORAGE_CODEC_H
#define SHEX_REDLAND_STORAGE_CODEC_H

#include "store/quads.h"

/* A statement with its context, which may be NULL. */
typedef struct {
  librdf_statement *statement;
  librdf_node *context;
} StatementRow;

void row_clear(StatementRow *row);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(StatementRow, row_clear)

typedef struct Codec Codec;

/* Borrows its arguments. */
Codec *codec_new(librdf_world *world, Terms *terms);
void codec_free(Codec *codec);

/* Adds the terms that are new. A part that `row` lacks is NO_TERM. */
Quad codec_encode(Codec *codec, StatementRow row);

/* The same, but it fails on a new term, which no quad can have. */
bool codec_find(Codec *codec, StatementRow row, Quad *quad);

/* Each gives the caller its own. The nodes of `pattern`, which may be NULL, are known to match. */
StatementRow codec_decode(Codec *codec, Quad quad, const librdf_statement *pattern);
librdf_node *codec_node(Codec *codec, TermId id);

#endif
