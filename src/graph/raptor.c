/* Every syntax but Turtle and N-Triples, through raptor. */
#include "base/redland.h"
#include "graph/intake.h"
#include "syntax/iri.h"
#include "term/node.h"

#include <pthread.h>
#include <string.h>

/* No label in a file starts with this, so made-up labels stay apart from given ones. */
#define MADE_UP '!'

typedef struct {
  Intake *intake;
  raptor_parser *parser;
  TermIds anonymous;
  GError *error;
} Reading;

/* raptor sets up and tears down libxml2, which is one to a process. */
static pthread_mutex_t libxml = PTHREAD_MUTEX_INITIALIZER;

static unsigned char *label_blank(void *data, unsigned char *given) {
  enum { LABEL_SIZE = 24 };
  Reading *reading = data;
  if (given)
    return given;
  unsigned char *label = raptor_alloc_memory(LABEL_SIZE);
  g_snprintf((char *)label, LABEL_SIZE, "%c%zu", MADE_UP, reading->anonymous.count);
  vector_push(&reading->anonymous, terms_anonymous(reading->intake->graph->terms)->id);
  return label;
}

static TermId id_of(Reading *reading, const raptor_term *term) {
  const bool blank = term->type == RAPTOR_TERM_TYPE_BLANK;
  const char *label = blank ? (const char *)term->value.blank.string : "";
  const guint64 number = *label == MADE_UP ? g_ascii_strtoull(label + 1, NULL, 10) : G_MAXUINT64;
  if (number < reading->anonymous.count)
    return reading->anonymous.items[number];
  const TermId id = terms_from_node(reading->intake->graph->terms, term)->id;
  return blank ? intake_own_blank(reading->intake, id) : id;
}

static void on_statement(void *data, raptor_statement *statement) {
  Reading *reading = data;
  if (reading->error)
    return;
  const raptor_locator *locator = raptor_parser_get_locator(reading->parser);
  Triple triple = {.line = locator && locator->line > 0 ? (uint32_t)locator->line : 0};
  triple.subject = id_of(reading, statement->subject);
  triple.predicate = id_of(reading, statement->predicate);
  triple.object = id_of(reading, statement->object);
  intake_add(reading->intake, triple);
  const size_t count = reading->intake->graph->unindexed.count;
  if (count % 0x10000 == 0 &&
      !(intake_check_size(reading->intake, &reading->error) &&
        graph_progress(reading->intake->graph, SHEX_PHASE_READING, count, &reading->error)))
    raptor_parser_parse_abort(reading->parser);
}

static void on_namespace(void *data, raptor_namespace *namespace) {
  const Reading *reading = data;
  const char *name = (const char *)raptor_namespace_get_prefix(namespace);
  raptor_uri *iri = raptor_namespace_get_uri(namespace);
  if (iri)
    names_declare(reading->intake->names, name ? name : "", name ? strlen(name) : 0,
                  (const char *)raptor_uri_as_string(iri));
}

static void on_message(void *data, raptor_log_message *message) {
  Reading *reading = data;
  if (message->level < RAPTOR_LOG_LEVEL_ERROR || reading->error)
    return;
  const raptor_locator *at = message->locator;
  if (!at && reading->parser)
    at = raptor_parser_get_locator(reading->parser);
  const Location where = {reading->intake->text->name, at ? (uint32_t)MAX(at->line, 0) : 0,
                          at ? (uint32_t)MAX(at->column, 0) : 0};
  g_autofree char *text = g_strchomp(g_strdup(message->text));
  fail_at(&reading->error, SHEX_ERROR_SYNTAX, where, "%s", text);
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
static bool parse_window(Reading *reading, size_t length) {
  enum { CHUNK = 1 << 20 };
  const Text *text = reading->intake->text;
  const unsigned char *at = (const unsigned char *)text->bytes;
  for (; length > CHUNK; at += CHUNK, length -= CHUNK)
    if (raptor_parser_parse_chunk(reading->parser, at, CHUNK, false) || reading->error)
      return false;
  return raptor_parser_parse_chunk(reading->parser, at, length, text->complete) == 0;
}

static void feed(Reading *reading, const char *syntax) {
  /* Windows overlap by this much, so that check_window misses nothing at their edges. */
  enum { OVERLAP = 512 };
  Text *text = reading->intake->text;
  const bool is_xml = !g_strv_contains(
      (const char *[]){"turtle", "ntriples", "nquads", "trig", "json", NULL}, syntax);
  if (text->recoded)
    blank_out_declared_encoding(text);
  while (!reading->error && check_window(text, is_xml, &reading->error)) {
    const size_t length = text->length - (text->complete ? 0 : MIN(text->length, OVERLAP));
    if (!parse_window(reading, length) && !reading->error)
      fail_at(&reading->error, SHEX_ERROR_SYNTAX, (Location){.file = text->name},
              "cannot be read as %s", syntax);
    if (reading->error || text->complete)
      return;
    text_advance(text, length, &reading->error);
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

static void parse(Reading *reading, const char *syntax) {
  g_autoptr(raptor_world) world = raptor_new_world();
  raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
  raptor_world_set_log_handler(world, reading, on_message);
  raptor_world_set_generate_bnodeid_handler(world, reading, label_blank);
  g_autoptr(raptor_parser) parser = NULL;
  if (raptor_world_open(world) || !raptor_world_is_parser_name(world, syntax) ||
      !(parser = raptor_new_parser(world, syntax))) {
    g_clear_error(&reading->error);
    refuse_syntax(world, syntax, &reading->error);
    return;
  }
  raptor_parser_set_option(parser, RAPTOR_OPTION_NO_NET, NULL, 1);
  raptor_parser_set_option(parser, RAPTOR_OPTION_NO_FILE, NULL, 1);
  raptor_parser_set_option(parser, RAPTOR_OPTION_LOAD_EXTERNAL_ENTITIES, NULL, 0);
  raptor_parser_set_statement_handler(parser, reading, on_statement);
  raptor_parser_set_namespace_handler(parser, reading, on_namespace);
  const char *base = names_get_base(reading->intake->names);
  g_autofree char *here = base ? NULL : iri_from_path("./");
  g_autoptr(raptor_uri) uri = raptor_new_uri(world, (const unsigned char *)(base ? base : here));
  reading->parser = parser;
  if (raptor_parser_parse_start(parser, uri) == 0)
    feed(reading, syntax);
  else if (!reading->error)
    fail(&reading->error, SHEX_ERROR_UNSUPPORTED, "raptor cannot start reading %s", syntax);
  reading->parser = NULL;
}

bool read_with_raptor(Intake *intake, const char *syntax, GError **error) {
  Reading reading = {.intake = intake};
  pthread_mutex_lock(&libxml);
  parse(&reading, syntax);
  pthread_mutex_unlock(&libxml);
  vector_clear(&reading.anonymous);
  if (reading.error)
    g_propagate_error(error, reading.error);
  return !reading.error;
}
