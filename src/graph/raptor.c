/* Every syntax but Turtle and N-Triples, through raptor. */
#include "base/redland.h"
#include "graph/reading.h"
#include "syntax/iri.h"
#include "term/node.h"

#include <pthread.h>
#include <string.h>

/* No label in a file starts with this, so made-up labels stay apart from given ones. */
#define MADE_UP '!'

typedef struct {
  Reading *reading;
  raptor_parser *parser;
  TermIds anonymous;
  GError *error;
} Parse;

/* raptor sets up and tears down libxml2, which is one to a process. */
static pthread_mutex_t libxml = PTHREAD_MUTEX_INITIALIZER;

static unsigned char *label_blank(void *data, unsigned char *given) {
  enum { LABEL_SIZE = 24 };
  Parse *parse = data;
  if (given)
    return given;
  unsigned char *label = raptor_alloc_memory(LABEL_SIZE);
  g_snprintf((char *)label, LABEL_SIZE, "%c%zu", MADE_UP, parse->anonymous.count);
  vector_push(&parse->anonymous, terms_anonymous(parse->reading->graph->terms)->id);
  return label;
}

static TermId id_of(Parse *parse, const raptor_term *term) {
  const bool blank = term->type == RAPTOR_TERM_TYPE_BLANK;
  const char *label = blank ? (const char *)term->value.blank.string : "";
  const guint64 number = *label == MADE_UP ? g_ascii_strtoull(label + 1, NULL, 10) : G_MAXUINT64;
  if (number < parse->anonymous.count)
    return parse->anonymous.items[number];
  return blank ? reading_blank(parse->reading, label, strlen(label))
               : terms_from_node(parse->reading->graph->terms, term)->id;
}

static void on_statement(void *data, raptor_statement *statement) {
  Parse *parse = data;
  if (parse->error)
    return;
  const raptor_locator *locator = raptor_parser_get_locator(parse->parser);
  DataQuad quad = {.line = locator && locator->line > 0 ? (uint32_t)locator->line : 0};
  quad.subject = id_of(parse, statement->subject);
  quad.predicate = id_of(parse, statement->predicate);
  quad.object = id_of(parse, statement->object);
  quad.graph = statement->graph ? id_of(parse, statement->graph) : NO_TERM;
  if (!reading_add_quad(parse->reading, quad, &parse->error))
    raptor_parser_parse_abort(parse->parser);
}

static void on_namespace(void *data, raptor_namespace *namespace) {
  const Parse *parse = data;
  const char *name = (const char *)raptor_namespace_get_prefix(namespace);
  raptor_uri *iri = raptor_namespace_get_uri(namespace);
  if (iri)
    names_declare(parse->reading->sink.names, name ? name : "", name ? strlen(name) : 0,
                  (const char *)raptor_uri_as_string(iri));
}

static void on_message(void *data, raptor_log_message *message) {
  Parse *parse = data;
  if (message->level < RAPTOR_LOG_LEVEL_ERROR || parse->error)
    return;
  const raptor_locator *at = message->locator;
  if (!at && parse->parser)
    at = raptor_parser_get_locator(parse->parser);
  const Location where = {parse->reading->text->name, at ? (uint32_t)MAX(at->line, 0) : 0,
                          at ? (uint32_t)MAX(at->column, 0) : 0};
  g_autofree char *text = g_strchomp(g_strdup(message->text));
  fail_at(&parse->error, SHEX_ERROR_SYNTAX, where, "%s", text);
}

/* The text is UTF-8 by now, whatever its XML declaration says. */
static void blank_out_declared_encoding(Text *text) {
  char *end = g_str_has_prefix(text->bytes, "<?xml") ? strstr(text->bytes, "?>") : NULL;
  char *start = end ? g_strstr_len(text->bytes, end - text->bytes, "encoding") : NULL;
  if (start)
    memset(start, ' ', (size_t)(end - start));
}

static bool declares_external_entity(const Text *text) {
  g_autoptr(GRegex) external =
      g_regex_new("<!ENTITY\\s+(%\\s+)?\\S+\\s+(SYSTEM|PUBLIC)\\s", G_REGEX_RAW, 0, NULL);
  return g_regex_match_full(external, text->bytes, (gssize)text->length, 0, 0, NULL, NULL);
}

static bool has_escaped_nul(const Text *text) {
  const char *end = text->bytes + text->length;
  for (const char *at = text->bytes; at < end && (at = memchr(at, '\\', (size_t)(end - at)));
       at += 2)
    if (g_str_has_prefix(at, "\\u0000") || g_str_has_prefix(at, "\\U00000000"))
      return true;
  return false;
}

/* Refuses what raptor would read as something else without a word. */
static bool check_window(const Text *text, bool is_xml, GError **error) {
  const Location where = {.file = text->name};
  if (is_xml && strstr(text->bytes, "<!ENTITY") && declares_external_entity(text))
    return fail_at(error, SHEX_ERROR_UNSUPPORTED, where,
                   "declares an external XML entity, and those are never loaded");
  if (!is_xml && has_escaped_nul(text))
    return fail_at(error, SHEX_ERROR_UNSUPPORTED, where,
                   "raptor would cut a literal at \\u0000; give this data as Turtle or N-Triples");
  return true;
}

/* A window may be a whole text, and libxml2 gives up on a chunk of more than 10 MB. */
static bool parse_window(Parse *parse, size_t length) {
  enum { CHUNK = 1 << 20 };
  const Text *text = parse->reading->text;
  const unsigned char *at = (const unsigned char *)text->bytes;
  for (; length > CHUNK; at += CHUNK, length -= CHUNK)
    if (raptor_parser_parse_chunk(parse->parser, at, CHUNK, false) || parse->error)
      return false;
  return raptor_parser_parse_chunk(parse->parser, at, length, text->complete) == 0;
}

static void feed(Parse *parse, const char *syntax) {
  /* Windows overlap by this much, so that check_window misses nothing at their edges. */
  enum { OVERLAP = 512 };
  Text *text = parse->reading->text;
  const bool is_xml = !g_strv_contains(
      (const char *[]){"turtle", "ntriples", "nquads", "trig", "json", NULL}, syntax);
  if (text->recoded)
    blank_out_declared_encoding(text);
  while (!parse->error && check_window(text, is_xml, &parse->error)) {
    const size_t length = text->length - (text->complete ? 0 : MIN(text->length, OVERLAP));
    if (!parse_window(parse, length) && !parse->error)
      fail_at(&parse->error, SHEX_ERROR_SYNTAX, (Location){.file = text->name},
              "cannot be read as %s", syntax);
    if (parse->error || text->complete)
      return;
    text_advance(text, length, &parse->error);
  }
}

static void refuse_syntax(raptor_world *world, const char *syntax, GError **error) {
  g_autoptr(GString) names = g_string_new(NULL);
  const raptor_syntax_description *description = NULL;
  for (unsigned i = 0; (description = raptor_world_get_parser_description(world, i)); i++)
    g_string_append_printf(names, "%s%s", i ? ", " : "", description->names[0]);
  fail(error, SHEX_ERROR_UNSUPPORTED, "unknown data syntax '%s'; the syntaxes are %s", syntax,
       names->str);
}

static void run_parser(Parse *parse, const char *syntax) {
  g_autoptr(raptor_world) world = raptor_new_world();
  raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
  raptor_world_set_log_handler(world, parse, on_message);
  raptor_world_set_generate_bnodeid_handler(world, parse, label_blank);
  g_autoptr(raptor_parser) parser = NULL;
  if (raptor_world_open(world) || !raptor_world_is_parser_name(world, syntax) ||
      !(parser = raptor_new_parser(world, syntax))) {
    g_clear_error(&parse->error);
    refuse_syntax(world, syntax, &parse->error);
    return;
  }
  raptor_parser_set_option(parser, RAPTOR_OPTION_NO_NET, NULL, 1);
  raptor_parser_set_option(parser, RAPTOR_OPTION_NO_FILE, NULL, 1);
  raptor_parser_set_option(parser, RAPTOR_OPTION_LOAD_EXTERNAL_ENTITIES, NULL, 0);
  raptor_parser_set_statement_handler(parser, parse, on_statement);
  raptor_parser_set_namespace_handler(parser, parse, on_namespace);
  const char *base = names_get_base(parse->reading->sink.names);
  g_autofree char *here = base ? NULL : iri_from_path("./");
  g_autoptr(raptor_uri) uri = raptor_new_uri(world, (const unsigned char *)(base ? base : here));
  parse->parser = parser;
  if (raptor_parser_parse_start(parser, uri) == 0)
    feed(parse, syntax);
  else if (!parse->error)
    fail(&parse->error, SHEX_ERROR_UNSUPPORTED, "raptor cannot start reading %s", syntax);
  parse->parser = NULL;
}

bool read_with_raptor(Reading *reading, const char *syntax, GError **error) {
  Parse parse = {.reading = reading};
  pthread_mutex_lock(&libxml);
  run_parser(&parse, syntax);
  pthread_mutex_unlock(&libxml);
  vector_clear(&parse.anonymous);
  if (parse.error)
    g_propagate_error(error, parse.error);
  return !parse.error;
}
