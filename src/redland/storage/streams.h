/* Streams that show the store as it was when they were opened, whatever is written meanwhile. */
#ifndef SHEX_REDLAND_STORAGE_STREAMS_H
#define SHEX_REDLAND_STORAGE_STREAMS_H

#include "redland/storage/row-reader.h"

/* All zeroes, but for the storage, is a set with no streams. */
typedef struct {
  librdf_storage *storage; /* each stream holds a reference to it */
  GQueue attached;         /* those that still have their reader */
} Streams;

/* Takes the reader. Gives NULL for NULL. */
librdf_stream *streams_open(Streams *streams, RowReader *reader);

/* Has every open stream read ahead to its end. Call it before the data of any reader changes. */
void streams_detach(Streams *streams);

/* The same for only those whose reader needs the store's dictionary. */
void streams_detach_from_terms(Streams *streams);

/* Takes the array, which owns its nodes. */
librdf_iterator *iterator_from_nodes(librdf_world *world, GPtrArray *nodes);

#endif
