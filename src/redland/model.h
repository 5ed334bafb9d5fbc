/* A librdf model as a source. */
#ifndef SHEX_REDLAND_MODEL_H
#define SHEX_REDLAND_MODEL_H

#include "core/graph/source.h"

/* The source behind shex_graph_new_for_model. */
Source *model_source_new(librdf_model *model, librdf_node *context, shex_access access);

#endif
