/* json-c, which the tests use as a reader of JSON that is not ours. */
#ifndef SHEX_TESTS_SUPPORT_JSON_C_H
#define SHEX_TESTS_SUPPORT_JSON_C_H

#include <glib.h>
#include <json-c/json.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_object, json_object_put)

#endif
