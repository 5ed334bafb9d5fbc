/* A folder among the DATA arguments stands for the data files in it. */
#ifndef SHEX_TOOLS_RDFSHEX_FOLDERS_H
#define SHEX_TOOLS_RDFSHEX_FOLDERS_H

#include "tools/rdfshex/command.h"

/* `paths`, with the data files of each folder and its subfolders in its place, in the order of
 * their names' bytes. Hidden files are left out, and so are the run's `other_inputs`, a list that
 * ends in NULL. Fails for a folder that cannot be read or has no data file. */
char **expand_folders(char *const *paths, const char *const *other_inputs, GError **error);

/* Whether both name one regular file. Either may be NULL. */
bool is_same_file(const char *a, const char *b);

#endif
