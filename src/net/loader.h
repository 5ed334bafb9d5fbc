/* Opens documents by path, import map or URL. Wherever a loader is taken, NULL stands for one that
 * has no import map and may not use the network. */
#ifndef SHEX_NET_LOADER_H
#define SHEX_NET_LOADER_H

#include "net/file-stream.h"

typedef shex_loader Loader;

/* Whether `location` starts with http:// or https://. */
bool is_web_url(const char *location);

/* Opens what a user has named: a path, "-" for standard input, or an http or https URL, which is
 * read through an import map or else from the network. `accept` is for the Accept header, and may
 * be NULL. The text's `iri` is its base: for a download, where redirects led. */
Text *loader_open(const Loader *loader, const char *location, const char *accept, GError **error);

/* Opens an IRI that one document names in another. In an import map's folder, each of `extensions`
 * is tried after the plain name; the list ends in NULL. A file: IRI is refused if the naming
 * document `is_remote`. */
Text *loader_open_iri(const Loader *loader, const char *iri, const char *accept,
                      const char *const *extensions, bool is_remote, GError **error);

/* What a higher layer keeps for as long as the loader lives: the JSON-LD contexts. */
typedef struct LoaderCache LoaderCache;

struct LoaderCache {
  void (*free)(LoaderCache *cache);
};

/* The loader's cache, which the first call makes with `make`. Any thread may call this. */
LoaderCache *loader_cache(Loader *loader, LoaderCache *(*make)(void));

#endif
