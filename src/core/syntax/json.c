#include "core/syntax/json.h"

#include "core/base/limits.h"

#include <string.h>

/* One bracket of ShExC can stand for thirteen levels of ShExJ. */
enum { DEEPEST = LIMIT_NESTING * 16 };

typedef struct {
  Location where;
  char number[];
} Note;

static void free_note(json_object *value G_GNUC_UNUSED, void *note) {
  g_free(note);
}

static int write_number(json_object *value, struct printbuf *out, int level G_GNUC_UNUSED,
                        int flags G_GNUC_UNUSED) {
  const char *text = json_number_text(value);
  return printbuf_memappend(out, text, (int)strlen(text));
}

static json_object *attach_note(json_object *value, Location where, const char *number,
                                size_t length) {
  Note *note = g_malloc0(sizeof *note + length + 1);
  note->where = where;
  memcpy(note->number, number, length);
  json_object_set_serializer(value, length ? write_number : NULL, note, free_note);
  return value;
}

Location json_locate(json_object *value) {
  const Note *note = json_object_get_userdata(value);
  return note ? note->where : (Location){0};
}

json_object *json_place(json_object *value, Location where) {
  Note *note = json_object_get_userdata(value);
  if (!note)
    return attach_note(value, where, "", 0);
  note->where = where;
  return value;
}

json_object *json_number_new(const char *text, size_t length) {
  return attach_note(json_object_new_double(0), (Location){0}, text, length);
}

const char *json_number_text(json_object *value) {
  const Note *note = json_object_get_userdata(value);
  return note && note->number[0] ? note->number : NULL;
}

const char *json_describe(json_object *value) {
  static const char *const words[] = {
      [json_type_null] = "null",        [json_type_boolean] = "a boolean",
      [json_type_double] = "a number",  [json_type_int] = "a number",
      [json_type_object] = "an object", [json_type_array] = "an array",
      [json_type_string] = "a string"};
  return words[json_object_get_type(value)];
}

/* A second pass over text that json-c has accepted, in step with the values that it made. */
typedef struct {
  const Text *text;
  const char *at;
  Location where; /* of `at` */
  GError **error;
} Walk;

static void move_to(Walk *walk, const char *position) {
  for (; walk->at < position; walk->at++) {
    const bool ended = ends_line(walk->at);
    walk->where.line += ended;
    walk->where.column = ended ? 1 : walk->where.column + starts_character(*walk->at);
  }
}

static char next_item(Walk *walk) {
  move_to(walk, walk->at + strspn(walk->at, " \t\r\n,:"));
  return *walk->at;
}

static bool refuse(const Walk *walk, const char *problem) {
  return text_fail(walk->text, (size_t)(walk->at - walk->text->bytes), walk->error, "%s", problem);
}

static const char *string_end(const char *quote) {
  const char *at = quote + 1;
  while (*at && *at != '"')
    at += at[0] == '\\' && at[1] ? 2 : 1;
  return *at ? at + 1 : at;
}

static bool spells(const char *quote, const char *end, const char *name) {
  const size_t length = (size_t)(end - quote);
  if (!memchr(quote, '\\', length))
    return strlen(name) + 2 == length && memcmp(quote + 1, name, length - 2) == 0;
  g_autofree char *escaped = g_strndup(quote, length);
  g_autoptr(json_object) string = json_tokener_parse(escaped);
  return string && (size_t)json_object_get_string_len(string) == strlen(name) &&
         strcmp(json_object_get_string(string), name) == 0;
}

static bool walk_value(Walk *walk, json_object *value);

/* json-c keeps members in order, and puts a repeated one in the place of the first. Until the
 * repeat is reached, the text may therefore be out of step with `object`. */
static bool walk_members(Walk *walk, json_object *object) {
  const bool in_step = json_object_is_type(object, json_type_object);
  const struct lh_entry *member = in_step ? lh_table_head(json_object_get_object(object)) : NULL;
  while (next_item(walk) != '}') {
    const char *end = string_end(walk->at);
    if (*walk->at != '"')
      return refuse(walk, "expected a member's name in double quotes");
    if (in_step && !(member && spells(walk->at, end, lh_entry_k(member))))
      return refuse(walk, "a member of this name, or of one around it, is given twice");
    move_to(walk, end);
    if (!walk_value(walk, member ? lh_entry_v(member) : NULL))
      return false;
    member = member ? lh_entry_next(member) : NULL;
  }
  return true;
}

static bool walk_items(Walk *walk, json_object *array) {
  const bool in_step = json_object_is_type(array, json_type_array);
  for (size_t i = 0; next_item(walk) != ']'; i++)
    if (!walk_value(walk, in_step ? json_object_array_get_idx(array, i) : NULL))
      return false;
  return true;
}

static bool walk_value(Walk *walk, json_object *value) {
  const char first = next_item(walk);
  const bool is_number = first == '-' || g_ascii_isdigit(first);
  if (!is_number && !(first && strchr("{[\"tfn", first)))
    return refuse(walk, "expected a JSON value");
  const size_t length = first == '{' || first == '[' ? 1
                        : first == '"'               ? (size_t)(string_end(walk->at) - walk->at)
                                                     : strcspn(walk->at, " \t\r\n,]}");
  if (value)
    attach_note(value, walk->where, walk->at, is_number ? length : 0);
  move_to(walk, walk->at + length);
  if (first != '{' && first != '[')
    return true;
  if (!(first == '{' ? walk_members(walk, value) : walk_items(walk, value)))
    return false;
  move_to(walk, walk->at + 1);
  return true;
}

static void report(const Text *text, json_tokener *tokener, GError **error) {
  const enum json_tokener_error problem = json_tokener_get_error(tokener);
  const size_t offset = MIN(json_tokener_get_parse_end(tokener), text->length);
  if (problem == json_tokener_error_depth)
    fail_at(error, SHEX_CODE_LIMIT, text_locate(text, offset),
            "the JSON is nested deeper than the limit of %d", DEEPEST);
  else if (offset == text->length)
    text_fail(text, offset, error, "the JSON ends too early");
  else
    text_fail(text, offset, error, "malformed JSON: %s",
              problem ? json_tokener_error_desc(problem) : "unexpected character");
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_tokener, json_tokener_free)

json_object *json_parse(Text *text, GError **error) {
  if (!text_read_all(text, error))
    return NULL;
  g_autoptr(json_tokener) tokener = json_tokener_new_ex(DEEPEST);
  json_tokener_set_flags(tokener, JSON_TOKENER_STRICT);
  g_autoptr(json_object) root = json_tokener_parse_ex(tokener, text->bytes, (int)text->length + 1);
  if (json_tokener_get_error(tokener) || json_tokener_get_parse_end(tokener) < text->length) {
    report(text, tokener, error);
    return NULL;
  }
  Walk walk = {text, text->bytes, location_at(text->name, 1, 1), error};
  if (!root)
    refuse(&walk, "expected an object or an array, found null");
  return root && walk_value(&walk, root) ? g_steal_pointer(&root) : NULL;
}
