/* g_autoptr for the types of librdf, rasqal and raptor. */
#ifndef SHEX_BASE_REDLAND_H
#define SHEX_BASE_REDLAND_H

#include <glib.h>
#include <redland.h>

/* How the warning starts that rasqal logs when it gives false for a call of any IRI. */
#define RASQAL_NO_FUNCTIONS_WARNING "No function expressions support"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_world, librdf_free_world)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_storage, librdf_free_storage)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_model, librdf_free_model)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_node, librdf_free_node)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_uri, librdf_free_uri)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_statement, librdf_free_statement)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_stream, librdf_free_stream)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_iterator, librdf_free_iterator)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_hash, librdf_free_hash)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_parser, librdf_free_parser)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_query, librdf_free_query)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_query_results, librdf_free_query_results)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rasqal_world, rasqal_free_world)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rasqal_query, rasqal_free_query)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rasqal_query_results, rasqal_free_query_results)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rasqal_literal, rasqal_free_literal)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(raptor_world, raptor_free_world)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(raptor_parser, raptor_free_parser)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(raptor_uri, raptor_free_uri)

#endif
