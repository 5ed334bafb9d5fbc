#include "core/syntax/json-tree.h"

#include "core/base/bytes.h"
#include "core/syntax/runs.h"

enum { LAST_COLUMN = (1 << 26) - 1, FEW_KEYS = 16, ESCAPE_LENGTH = 6 };

typedef struct {
  JsonTree *tree;
  const Text *text;
  const char *at, *end;
  uint32_t line;
  ptrdiff_t column_shift; /* a column is an offset in the text plus this */
  const char *file;
  unsigned depth;
  GError **error;
} JsonParser;

static inline uint32_t column_of(const JsonParser *parse) {
  return (uint32_t)MIN(parse->at - parse->text->bytes + parse->column_shift, LAST_COLUMN);
}

static bool fail_here(const JsonParser *parse, shex_code code, const char *problem) {
  const Location where = location_at(parse->file, parse->line, column_of(parse));
  return text_fail_with(parse->text, (size_t)(parse->at - parse->text->bytes),
                        diagnostic_new(code, where, "%s", problem), parse->error);
}

static bool refuse(const JsonParser *parse, const char *problem) {
  if (parse->at == parse->end)
    problem = "the JSON ends too early";
  else if (parse->at[0] == '/' && (parse->at[1] == '/' || parse->at[1] == '*'))
    problem = "JSON has no comments";
  return fail_here(parse, SHEX_CODE_SYNTAX, problem);
}

static inline bool is_space(char c) {
  return (unsigned char)c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t');
}

static inline char skip_space(JsonParser *parse) {
  const char *at = parse->at + (*parse->at == ' ');
  for (; G_UNLIKELY(is_space(*at)); at++) {
    if (*at != ' ' && ends_line(at)) {
      parse->line++;
      parse->column_shift = -(at - parse->text->bytes);
    }
  }
  parse->at = at;
  return *at;
}

static bool read_code_unit(const char *escape, gunichar *unit) {
  *unit = 0;
  if (escape[0] != '\\' || escape[1] != 'u')
    return false;
  for (size_t i = 2; i < ESCAPE_LENGTH; i++) {
    if (!g_ascii_isxdigit(escape[i]))
      return false;
    *unit = *unit << 4 | (gunichar)g_ascii_xdigit_value(escape[i]);
  }
  return true;
}

/* The length of the escape at `at`, or 0 if it is malformed or half a surrogate pair. */
static size_t decode_json_escape(const char *at, gunichar *character) {
  static const char letters[] = "\"\\/bfnrt";
  const char *letter = at[1] ? strchr(letters, at[1]) : NULL;
  if (letter) {
    *character = (gunichar) "\"\\/\b\f\n\r\t"[letter - letters];
    return 2;
  }
  gunichar low = 0;
  if (!read_code_unit(at, character) || *character >> 10 == 0xDC00 >> 10)
    return 0;
  if (*character >> 10 != 0xD800 >> 10)
    return ESCAPE_LENGTH;
  if (!read_code_unit(at + ESCAPE_LENGTH, &low) || low >> 10 != 0xDC00 >> 10)
    return 0;
  *character = 0x10000 + ((*character & 0x3FF) << 10 | (low & 0x3FF));
  return (size_t)2 * ESCAPE_LENGTH;
}

/* The length of the escape or multi-byte character at the cursor; 0 with the error set. */
static size_t scan_special(JsonParser *parse, Json *string) {
  const char *at = parse->at;
  if (*at == '\\') {
    gunichar c = 0;
    const size_t length = decode_json_escape(at, &c);
    string->has_escapes = true;
    string->has_nul |= !c;
    return length ? length : refuse(parse, "bad escape in a string: write \\\\ for a backslash");
  }
  if ((unsigned char)*at < ' ')
    return refuse(parse, "a JSON string cannot hold a line end or a control character; is a "
                         "closing quote missing?");
  if (g_utf8_get_char_validated(at, parse->end - at) > 0x10FFFF) {
    g_autofree char *problem = g_strdup_printf(NOT_UTF8_FORMAT, (unsigned char)*at);
    return refuse(parse, problem);
  }
  const size_t length = (size_t)(g_utf8_next_char(at) - at);
  parse->column_shift -= (ptrdiff_t)length - 1;
  return length;
}

/* Goes on from a character that needs a second look, to the closing quote. */
static bool scan_rest_of_string(JsonParser *parse, Json *string) {
  while (*parse->at != '"') {
    const size_t length = scan_special(parse, string);
    if (!length)
      return false;
    parse->at = skip_json_string_run(parse->at + length, SCAN_BASELINE);
  }
  return true;
}

/* Adds the value at the cursor. */
static inline Json *add_value(JsonParser *parse, JsonType type, const char *text) {
  vector_push(
      &parse->tree->values,
      (Json){
          .text = text, .size = 1, .line = parse->line, .column = column_of(parse), .type = type});
  return &vector_last(&parse->tree->values);
}

static inline bool parse_string(JsonParser *parse) {
  const char *text = parse->at + 1;
  Json *string = add_value(parse, JSON_STRING, text);
  parse->at = skip_json_string_run(text, SCAN_BASELINE);
  if (G_UNLIKELY(*parse->at != '"') && !scan_rest_of_string(parse, string))
    return false;
  string->length = (uint32_t)(parse->at++ - text);
  return true;
}

static bool scan_digits(JsonParser *parse) {
  const char *start = parse->at;
  while (g_ascii_isdigit(*parse->at))
    parse->at++;
  return parse->at > start || refuse(parse, "expected a digit");
}

static bool scan_number(JsonParser *parse) {
  parse->at += *parse->at == '-';
  if (parse->at[0] == '0' && g_ascii_isdigit(parse->at[1]))
    return refuse(parse, "a JSON number cannot start with 0; put it in quotes");
  if (!scan_digits(parse))
    return false;
  if (*parse->at == '.') {
    parse->at++;
    if (!scan_digits(parse))
      return false;
  }
  if (*parse->at != 'e' && *parse->at != 'E')
    return true;
  parse->at += 1 + (parse->at[1] == '+' || parse->at[1] == '-');
  return scan_digits(parse);
}

static bool accept_word(JsonParser *parse, const char *word) {
  const bool found = strncmp(parse->at, word, strlen(word)) == 0;
  parse->at += found ? strlen(word) : 0;
  return found;
}

static bool parse_bare(JsonParser *parse) {
  Json *value = add_value(parse, JSON_NULL, parse->at);
  if (*parse->at == '-' || g_ascii_isdigit(*parse->at)) {
    value->type = JSON_NUMBER;
    if (!scan_number(parse))
      return false;
  } else if (accept_word(parse, "true") || accept_word(parse, "false")) {
    value->type = JSON_BOOLEAN;
  } else if (!accept_word(parse, "null")) {
    return refuse(parse, "expected a JSON value");
  }
  value->length = (uint32_t)(parse->at - value->text);
  return true;
}

static bool parse_container(JsonParser *parse, char opener);

static inline bool parse_value(JsonParser *parse) {
  const char first = skip_space(parse);
  if (first == '"')
    return parse_string(parse);
  return first == '{' || first == '[' ? parse_container(parse, first) : parse_bare(parse);
}

static inline bool parse_key(JsonParser *parse) {
  if (*parse->at != '"')
    return refuse(parse, "expected a member's name in double quotes");
  if (!parse_string(parse))
    return false;
  if (vector_last(&parse->tree->values).has_nul)
    return fail_here(parse, SHEX_CODE_UNSUPPORTED, "the name before this holds \\u0000");
  if (skip_space(parse) != ':')
    return refuse(parse, "expected ':'");
  parse->at++;
  return true;
}

static bool parse_contents(JsonParser *parse, char closer) {
  if (skip_space(parse) == closer)
    return true;
  for (;;) {
    if ((closer == '}' && !parse_key(parse)) || !parse_value(parse))
      return false;
    if (skip_space(parse) != ',')
      return *parse->at == closer ||
             refuse(parse, closer == '}' ? "expected ',' or '}'" : "expected ',' or ']'");
    parse->at++;
    if (skip_space(parse) == closer)
      return refuse(parse, "JSON allows no comma before this");
  }
}

static bool parse_container(JsonParser *parse, char opener) {
  const size_t index = parse->tree->values.count;
  add_value(parse, opener == '{' ? JSON_OBJECT : JSON_ARRAY, "");
  if (++parse->depth > LIMIT_JSON_NESTING) {
    g_autofree char *problem =
        g_strdup_printf("the JSON is nested deeper than the limit of %d", LIMIT_JSON_NESTING);
    return fail_here(parse, SHEX_CODE_LIMIT, problem);
  }
  parse->at++;
  if (!parse_contents(parse, opener == '{' ? '}' : ']'))
    return false;
  parse->at++;
  parse->depth--;
  parse->tree->values.items[index].size = (uint32_t)(parse->tree->values.count - index);
  return true;
}

/* No character is longer than its escape, so this works in place. */
static void unescape(Json *string) {
  char *out = (char *)string->text;
  for (const char *at = string->text; at < string->text + string->length;) {
    gunichar c = 0;
    if (*at != '\\') {
      *out++ = *at++;
    } else {
      at += decode_json_escape(at, &c);
      out += g_unichar_to_utf8(c, out);
    }
  }
  string->length = (uint32_t)(out - string->text);
}

static Json *earlier_namesake(Json *const *keys, size_t count, const Json *key) {
  while (count--)
    if (keys[count]->length == key->length && same_bytes(keys[count]->text, key->text, key->length))
      return keys[count];
  return NULL;
}

static void mark_replaced_keys(JsonTree *tree, Json *object) {
  Json *keys[FEW_KEYS];
  size_t count = 0;
  g_autoptr(GHashTable) others = NULL;
  for (Json *key = object + 1; key < json_after(object); key += 1 + key[1].size) {
    Json *earlier = others ? g_hash_table_lookup(others, key->text) : NULL;
    if (!earlier)
      earlier = earlier_namesake(keys, count, key);
    if (earlier)
      earlier->is_replaced = tree->has_replaced_keys = true;
    if (count < FEW_KEYS) {
      keys[count++] = key;
      continue;
    }
    if (!others)
      others = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_insert(others, (char *)key->text, key);
  }
}

/* The text is changed only once it has parsed, so that an error can show it. Going backwards
 * reaches an object after its keys. */
static void finish_values(JsonTree *tree) {
  for (size_t i = tree->values.count; i-- > 0;) {
    Json *value = &tree->values.items[i];
    if (value->has_escapes)
      unescape(value);
    if (value->type < JSON_ARRAY)
      ((char *)value->text)[value->length] = '\0';
    else if (value->type == JSON_OBJECT)
      mark_replaced_keys(tree, value);
  }
}

bool json_tree_parse(JsonTree *tree, Text *text, Location start, GError **error) {
  if (!text_read_up_to(text, LIMIT_JSON_BYTES, "JSON-LD, which is read whole", error))
    return false;
  JsonParser parse = {.tree = tree,
                      .text = text,
                      .at = text->bytes,
                      .end = text->bytes + text->length,
                      .line = start.line,
                      .column_shift = start.column,
                      .file = start.file,
                      .error = error};
  if (!parse_value(&parse))
    return false;
  skip_space(&parse);
  if (parse.at < parse.end)
    return refuse(&parse, "more follows the JSON value; put several values in an array");
  finish_values(tree);
  return true;
}

void json_tree_clear(JsonTree *tree) {
  vector_clear(&tree->values);
}

const Json *json_member(const Json *object, const char *name) {
  if (!object || object->type != JSON_OBJECT)
    return NULL;
  const size_t length = strlen(name);
  FOR_EACH_KEY(key, object)
  if (key->length == length && same_bytes(key->text, name, length))
    return key + 1;
  return NULL;
}
