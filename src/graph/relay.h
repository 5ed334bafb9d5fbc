/* Takes a parser's parcels to the graph, in order. For a long file, a second thread unpacks them
 * if the graph allows that. */
#ifndef SHEX_GRAPH_RELAY_H
#define SHEX_GRAPH_RELAY_H

#include "graph/parcel.h"

typedef struct Relay Relay;

Relay *relay_new(Intake *intake);

/* Takes what the parcel holds, and leaves an empty one. Returns false once unpacking has failed. */
bool relay_pass(Relay *relay, Parcel *parcel);

/* Waits until all is unpacked, and frees the relay. Until then, its intake is its own. */
bool relay_finish(Relay *relay, GError **error);

#endif
