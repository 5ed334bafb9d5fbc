/* A Redland store in SQLite or PostgreSQL as the data of a validator. */
#ifndef SHEX_REMOTE_DATABASE_SOURCE_H
#define SHEX_REMOTE_DATABASE_SOURCE_H

#include "graph/source.h"
#include "remote/database.h"

/* A source that owns `database`. */
Source *database_source_new(Database *database);

#endif
