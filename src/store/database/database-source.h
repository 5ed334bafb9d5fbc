/* A Redland store in SQLite or PostgreSQL as the data of a validator. */
#ifndef SHEX_STORE_DATABASE_DATABASE_SOURCE_H
#define SHEX_STORE_DATABASE_DATABASE_SOURCE_H

#include "core/graph/source.h"
#include "store/database/database.h"

/* A source that owns `database`. */
Source *database_source_new(Database *database);

#endif
