#include "core/syntax/json-parser.h"

#include "core/base/bytes.h"
#include "core/base/limits.h"
#include "core/syntax/runs.h"

enum { FEW_KEYS = 16, ESCAPE_LENGTH = 6 };

/* One bracket of ShExC can stand for thirteen levels of ShExJ. */
enum { DOCUMENT_NESTING = LIMIT_NESTING * 16 };

typedef struct {
  JsonTree *tree;
  const Text *text; /* NULL where no error is wanted */
  const char *start, *at, *end;
  bool is_document;     /* a schema or a shape map */
  bool allows_controls; /* unescaped, in strings */
  JsonCommas commas;
  uint32_t line;
  ptrdiff_t column_shift; /* a column is an offset in the text plus this */
  const char *file;
  unsigned depth;
  GError **error;
} JsonParser;

static inline uint32_t column_of(const JsonParser *parse) {
  return (uint32_t)MIN(parse->at - parse->start + parse->column_shift, JSON_LAST_COLUMN);
}

static bool fail_here(const JsonParser *parse, shex_code code, const char *problem) {
  if (!parse->text)
    return false;
  const Location where = location_at(parse->file, parse->line, column_of(parse));
  return text_fail_with(parse->text, (size_t)(parse->at - parse->text->bytes),
                        diagnostic_new(code, where, "%s", problem), parse->error);
}

static bool refuse(const JsonParser *parse, const char *problem) {
  if (parse->at == parse->end)
    return fail_here(parse, SHEX_CODE_SYNTAX, "the JSON ends too early");
  if (parse->at[0] == '/' && (parse->at[1] == '/' || parse->at[1] == '*'))
    problem = "JSON has no comments";
  g_autofree char *message =
      g_strconcat(parse->is_document ? "malformed JSON: " : "", problem, NULL);
  return fail_here(parse, SHEX_CODE_SYNTAX, message);
}

static inline bool is_space(char c) {
  return (unsigned char)c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t');
}

static inline void count_line_end(JsonParser *parse, const char *at) {
  if (ends_line(at)) {
    parse->line++;
    parse->column_shift = -(at - parse->start);
  }
}

static inline char skip_space(JsonParser *parse) {
  const char *at = parse->at + (*parse->at == ' ');
  for (; G_UNLIKELY(is_space(*at)); at++)
    if (*at != ' ')
      count_line_end(parse, at);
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
    if (!length && read_code_unit(at, &c))
      return refuse(parse, "this escape is half of a surrogate pair, which is no character");
    return length ? length : refuse(parse, "bad escape in a string: write \\\\ for a backslash");
  }
  if ((unsigned char)*at < ' ' && *at && parse->allows_controls) {
    count_line_end(parse, at);
    return 1;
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
  const Json *key = &vector_last(&parse->tree->values);
  if (key->has_nul && parse->is_document)
    return text_fail(parse->text, (size_t)(key->text - 1 - parse->start), parse->error,
                     "this name holds \\u0000");
  if (key->has_nul)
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
      return parse->commas == JSON_TRAILING_COMMAS ||
             refuse(parse, "JSON allows no comma before this");
  }
}

static bool parse_container(JsonParser *parse, char opener) {
  const size_t index = parse->tree->values.count;
  add_value(parse, opener == '{' ? JSON_OBJECT : JSON_ARRAY, "");
  const unsigned deepest = parse->is_document ? DOCUMENT_NESTING : LIMIT_JSON_NESTING;
  if (++parse->depth > deepest) {
    g_autofree char *problem =
        g_strdup_printf("the JSON is nested deeper than the limit of %u", deepest);
    return fail_here(parse, SHEX_CODE_LIMIT, problem);
  }
  parse->at++;
  if (!parse_contents(parse, opener == '{' ? '}' : ']'))
    return false;
  parse->at++;
  parse->depth--;
  json_close(parse->tree, index);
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
    if (earlier) {
      earlier->is_replaced = true;
      if (!tree->first_repeat || key < tree->first_repeat)
        tree->first_repeat = key;
    }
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

/* Points the values at a copy of what was parsed, so that finishing them leaves the text alone. */
static const char *move_to_copy(const JsonParser *parse) {
  JsonTree *tree = parse->tree;
  const size_t length = (size_t)(parse->at - parse->start);
  vector_reserve(&tree->source, length + 1);
  const char *copy = memcpy(tree->source.items, parse->start, length);
  for (Json *value = tree->values.items; value < tree->values.items + tree->values.count; value++)
    if (value->type < JSON_ARRAY)
      value->text = copy + (value->text - parse->start);
  return copy;
}

static JsonParser parser_for(JsonTree *tree, const Text *text, Location start, GError **error) {
  return (JsonParser){.tree = tree,
                      .text = text,
                      .start = text->bytes,
                      .at = text->bytes,
                      .end = text->bytes + text->length,
                      .line = start.line,
                      .column_shift = start.column,
                      .file = start.file,
                      .error = error};
}

static bool expect_end(JsonParser *parse) {
  skip_space(parse);
  return parse->at == parse->end ||
         refuse(parse, parse->is_document
                           ? "more follows the JSON value; put several values in an array"
                           : "more follows the JSON value; put several values in an array, or for "
                             "JSON Lines name the syntax jsonl");
}

static bool parse_whole(JsonParser *parse) {
  return parse_value(parse) && expect_end(parse);
}

bool json_parse_data(JsonTree *tree, Text *text, Location start, GError **error) {
  if (!text_read_up_to(text, LIMIT_JSON_BYTES, "JSON-LD, which is read whole", error))
    return false;
  JsonParser parse = parser_for(tree, text, start, error);
  if (!parse_whole(&parse))
    return false;
  finish_values(tree);
  return true;
}

bool json_parse_document(JsonTree *tree, Text *text, JsonCommas commas, GError **error) {
  if (!text_read_all(text, error))
    return false;
  JsonParser parse = parser_for(tree, text, location_at(text->name, 1, 1), error);
  parse.commas = commas;
  parse.is_document = parse.allows_controls = true;
  if (!parse_whole(&parse))
    return false;
  const char *copy = move_to_copy(&parse);
  finish_values(tree);
  return !tree->first_repeat ||
         text_fail(text, (size_t)(tree->first_repeat->text - 1 - copy), error,
                   "a member of this name, or of one around it, is given twice");
}

static bool replace_tree(JsonParser *parse) {
  parse->tree->values.count = 0;
  parse->tree->first_repeat = NULL;
  if (!parse_value(parse))
    return false;
  move_to_copy(parse);
  finish_values(parse->tree);
  return true;
}

const char *json_parse_next(JsonTree *tree, const char *at, const char *end) {
  JsonParser parse = {.tree = tree, .start = at, .at = at, .end = end, .allows_controls = true};
  return replace_tree(&parse) ? parse.at : NULL;
}

static bool skip_comma(JsonParser *parse) {
  if (*parse->at != ',')
    return refuse(parse, "expected ',' or ']'");
  parse->at++;
  return skip_space(parse) != ']' || refuse(parse, "JSON allows no comma before this");
}

static JsonStep step_in_list(JsonParser *parse, JsonPhase *phase) {
  if (*phase == JSON_AFTER_ARRAY)
    return expect_end(parse) ? JSON_END : JSON_MALFORMED;
  const char next = skip_space(parse);
  if (*phase == JSON_IN_LINES && parse->at == parse->end)
    return JSON_END;
  if (*phase != JSON_IN_LINES && next == ']') {
    parse->at++;
    *phase = JSON_AFTER_ARRAY;
    return JSON_END;
  }
  if (*phase == JSON_AFTER_ITEM && !skip_comma(parse))
    return JSON_MALFORMED;
  *phase = *phase == JSON_IN_LINES ? JSON_IN_LINES : JSON_AFTER_ITEM;
  return replace_tree(parse) ? JSON_ITEM : JSON_MALFORMED;
}

JsonStep json_parse_item(JsonTree *tree, JsonCursor *cursor, const Text *text, GError **error) {
  JsonParser parse = {.tree = tree,
                      .text = text,
                      .start = cursor->at,
                      .at = cursor->at,
                      .end = cursor->end,
                      .line = cursor->line,
                      .column_shift = cursor->column,
                      .file = text ? text->name : NULL,
                      .error = error};
  const JsonStep step = step_in_list(&parse, &cursor->phase);
  *cursor = (JsonCursor){parse.at, parse.end, parse.line, column_of(&parse), cursor->phase};
  return step;
}
