/* A librdf model as a dataset. */
#ifndef SHEX_REDLAND_QUERY_MODEL_DATA_H
#define SHEX_REDLAND_QUERY_MODEL_DATA_H

#include "sparql/evaluate/data.h"

/* The default graph is all of the model's statements, and each context is a named graph. */
QueryData *query_data_new_for_model(librdf_model *model);

#endif
