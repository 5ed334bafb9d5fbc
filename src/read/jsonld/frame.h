/* What stands around the long @graph of a document. Keys after the list can change what it means,
 * so they are looked at before it is read. */
#ifndef SHEX_READ_JSONLD_FRAME_H
#define SHEX_READ_JSONLD_FRAME_H

#include "core/graph/reading.h"
#include "core/syntax/json-tree.h"

/* All zeroes at first. */
typedef struct {
  JsonTree tree;     /* the root object, with an empty list */
  Json *list;        /* in the tree */
  size_t head_bytes; /* of the text, up to and with the list's '[' */
  size_t tail_bytes; /* after its ']', up to and with the root's '}' */
} GraphFrame;

/* Sets `list` if the document is a frame with any context in the text's window, and a graph that is
 * the default one or has an "@id". It fails only if the user cancels. */
bool frame_find(GraphFrame *frame, Reading *reading, GError **error);

/* Corrects the places of what follows the list, given the place after its ']'. */
void frame_place_tail(GraphFrame *frame, uint32_t line, uint32_t column);

#endif
