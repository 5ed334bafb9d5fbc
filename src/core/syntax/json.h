/* JSON through json-c, with what json-c drops: where each value is, and each number's text. */
#ifndef SHEX_CORE_SYNTAX_JSON_H
#define SHEX_CORE_SYNTAX_JSON_H

#include "core/syntax/text.h"

#include <json-c/json.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_object, json_object_put)

/* Reads all of `text` as one value. Refuses a repeated member, and nesting beyond the limit. The
 * locations of the values borrow the text's name. */
json_object *json_parse(Text *text, GError **error);

/* Where a value starts. Nothing is known of a null, which json-c gives as NULL. */
Location json_locate(json_object *value);

/* Gives a location to a value that was not parsed, and returns the value. */
json_object *json_place(json_object *value, Location where);

/* A number that is written as `text`. */
json_object *json_number_new(const char *text, size_t length);

/* The text of a number from json_parse or json_number_new; NULL for any other value. */
const char *json_number_text(json_object *value);

/* Words for a message, such as "an array". */
const char *json_describe(json_object *value);

#endif
