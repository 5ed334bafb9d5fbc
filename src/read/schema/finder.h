/* Finds the text that an import names, each text once. */
#ifndef SHEX_READ_SCHEMA_FINDER_H
#define SHEX_READ_SCHEMA_FINDER_H

#include "core/syntax/text.h"
#include "read/schema/options.h"

/* Where a schema came from, which decides where its imports are sought. */
typedef struct {
  char *base; /* that it was read with, or NULL */
  char *path; /* NULL unless it is a local file */
  bool remote;
} Origin;

void origin_clear(Origin *origin);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Origin, origin_clear)

typedef struct ImportFinder ImportFinder;

/* Borrows `options`. */
ImportFinder *finder_new(const shex_schema_options *options);
void finder_free(ImportFinder *finder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ImportFinder, finder_free)

/* Records a schema that was read by other means, so that importing it does nothing. */
void finder_note(ImportFinder *finder, const Origin *origin);

/* Sets `text` and `found`. If the schema has been read already it leaves `text`, and the first time
 * that it is named by another IRI sets only the base of `found`, to the one that it was read with.
 * `importer_base` is the importer's base after its own directives, or NULL. */
bool finder_open(ImportFinder *finder, const char *iri, const Origin *importer,
                 const char *importer_base, Text **text, Origin *found, GError **error);

#endif
