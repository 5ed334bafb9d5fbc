/* ShEx validation with inheritance for the Redland RDF libraries.
 *
 * Unless a declaration says otherwise: arguments are borrowed and must not be NULL (see SHEX_TAKEN
 * and SHEX_NULLABLE), a result that is not const belongs to the caller, strings are UTF-8 and freed
 * with g_free, a function that takes a GError sets it when it returns NULL or false, and every
 * destructor takes NULL. */
#ifndef REDLAND_SHEX_SHEX_H
#define REDLAND_SHEX_SHEX_H

#include <redland-shex/build.h>
#include <redland-shex/causes.h>
#include <redland-shex/common.h>
#include <redland-shex/diagnostic.h>
#include <redland-shex/document.h>
#include <redland-shex/graph.h>
#include <redland-shex/map.h>
#include <redland-shex/query.h>
#include <redland-shex/remote.h>
#include <redland-shex/report.h>
#include <redland-shex/schema.h>
#include <redland-shex/sparql.h>
#include <redland-shex/storage.h>
#include <redland-shex/store.h>
#include <redland-shex/term.h>
#include <redland-shex/validator.h>
#include <redland-shex/violation.h>
#include <redland-shex/witness.h>

#endif
