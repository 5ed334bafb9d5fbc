/* The syntaxes that raptor reads for us: RDF/XML, RDF/JSON, and any other on request. */
#include "core/base/limits.h"
#include "core/graph/parts.h"
#include "core/syntax/iri.h"
#include "read/read.h"
#include "read/xml-library.h"
#include "redland/cleanup.h"
#include "redland/node.h"
#include "redland/xml-scan.h"

#include <pthread.h>
#include <string.h>

/* No label in a file starts with this, so made-up labels stay apart from given ones. */
#define MADE_UP '!'

typedef struct {
  Reading *reading;
  const char *syntax;
  raptor_parser *parser;
  TermIds anonymous; /* by their numbers, unless the graph is read in parts */
  uint64_t anonymous_count;
  const char *language; /* for a literal that raptor gives none; may be NULL */
  size_t unreported;    /* triples since the last progress report */
  GError *error;
} RaptorReading;

/* Freeing a raptor world tears down libxml2, which is one to a process. So all parses share one
 * world, and use it under the lock. They let go of the lock whenever they call back or wait. */
static struct {
  pthread_mutex_t lock;
  raptor_world *world;
  unsigned users;
} shared = {.lock = PTHREAD_MUTEX_INITIALIZER};

static unsigned char *label_blank(void *data, unsigned char *given) {
  enum { LABEL_SIZE = 24 };
  RaptorReading *parse = data;
  if (given)
    return given;
  unsigned char *label = raptor_alloc_memory(LABEL_SIZE);
  g_snprintf((char *)label, LABEL_SIZE, "%c%" G_GUINT64_FORMAT, MADE_UP, parse->anonymous_count++);
  if (!graph_series(parse->reading->graph))
    vector_push(&parse->anonymous, terms_anonymous(parse->reading->sink.terms)->id);
  return label;
}

static TermId blank_id(RaptorReading *parse, const char *label) {
  const guint64 number = *label == MADE_UP ? g_ascii_strtoull(label + 1, NULL, 10) : G_MAXUINT64;
  if (number < parse->anonymous_count && graph_series(parse->reading->graph))
    return reading_numbered_blank(parse->reading, number);
  return number < parse->anonymous.count ? parse->anonymous.items[number]
                                         : reading_blank(parse->reading, label, strlen(label));
}

static TermId id_of(RaptorReading *parse, const raptor_term *term) {
  Terms *terms = parse->reading->sink.terms;
  if (term->type == RAPTOR_TERM_TYPE_BLANK)
    return blank_id(parse, (const char *)term->value.blank.string);
  const raptor_term_literal_value *literal = &term->value.literal;
  if (term->type != RAPTOR_TERM_TYPE_LITERAL || !parse->language || literal->language ||
      literal->datatype)
    return terms_from_node(terms, term)->id;
  /* raptor writes '-' for '_' in the tags that it does heed. */
  g_autofree char *tag = g_strdelimit(g_strdup(parse->language), "_", '-');
  if (strchr(tag, '&') && !parse->error)
    fail_in(&parse->error, SHEX_CODE_UNSUPPORTED, parse->reading->text->name,
            "xml:lang=\"%s\" must be written without references", tag);
  return terms_intern(terms, TERM_LITERAL, literal->string ? (const char *)literal->string : "",
                      literal->string_len, terms_language(terms, tag, strlen(tag)))
      ->id;
}

static void on_statement(void *data, raptor_statement *statement) {
  RaptorReading *parse = data;
  if (parse->error)
    return;
  const raptor_locator *locator = raptor_parser_get_locator(parse->parser);
  DataQuad quad = {.line = locator && locator->line > 0 ? (uint32_t)locator->line : 0};
  quad.subject = id_of(parse, statement->subject);
  quad.predicate = id_of(parse, statement->predicate);
  quad.object = id_of(parse, statement->object);
  quad.graph = statement->graph ? id_of(parse, statement->graph) : NO_TERM;
  reading_offer(parse->reading, quad);
  parse->unreported++;
}

static void on_namespace(void *data, raptor_namespace *namespace) {
  const RaptorReading *parse = data;
  const char *name = (const char *)raptor_namespace_get_prefix(namespace);
  raptor_uri *iri = raptor_namespace_get_uri(namespace);
  if (iri)
    names_declare(parse->reading->sink.names, name ? name : "", name ? strlen(name) : 0,
                  (const char *)raptor_uri_as_string(iri));
}

/* raptor only warns where it skips a part of RDF/XML. */
static bool is_fatal(const raptor_log_message *message) {
  return message->level >= RAPTOR_LOG_LEVEL_ERROR || g_str_has_prefix(message->text, "Skipping") ||
         strstr(message->text, "skipping");
}

static void on_message(void *data, raptor_log_message *message) {
  RaptorReading *parse = data;
  if (!is_fatal(message) || parse->error)
    return;
  const raptor_locator *at = message->locator;
  if (!at && parse->parser)
    at = raptor_parser_get_locator(parse->parser);
  const Location where =
      location_at(parse->reading->text->name, at ? (uint32_t)MAX(at->line, 0) : 0,
                  at ? (uint32_t)MAX(at->column, 0) : 0);
  g_autofree char *text = g_strchomp(g_strdup(message->text));
  /* That is how Bison says that its stack is full. */
  if (g_str_equal(text, "memory exhausted"))
    fail_at(&parse->error, SHEX_CODE_LIMIT, where,
            "brackets are nested deeper than raptor's limit of a few thousand");
  else
    fail_at(&parse->error, SHEX_CODE_SYNTAX, where, "%s", text);
}

/* Takes the lock, and has the world call this parse. */
static raptor_world *enter_world(RaptorReading *parse) {
  pthread_mutex_lock(&shared.lock);
  if (!shared.world) {
    shared.world = raptor_new_world();
    raptor_world_set_flag(shared.world, RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
    /* libxml2 keeps these handlers for each thread, and another thread may free the world. */
    raptor_world_set_flag(shared.world, RAPTOR_WORLD_FLAG_LIBXML_GENERIC_ERROR_SAVE, 0);
    raptor_world_set_flag(shared.world, RAPTOR_WORLD_FLAG_LIBXML_STRUCTURED_ERROR_SAVE, 0);
    /* This sets libxml2 up in turn with the other threads, before raptor does. */
    xml_library_enter();
    xml_library_leave();
  }
  raptor_world_set_log_handler(shared.world, parse, on_message);
  raptor_world_set_generate_bnodeid_handler(shared.world, parse, label_blank);
  return shared.world;
}

static bool refuse(RaptorReading *parse, shex_code code, const char *problem) {
  return !parse->error && fail_in(&parse->error, code, parse->reading->text->name, "%s", problem);
}

/* libxml2 gives up on a chunk of more than 10 MB. */
static bool give_to_raptor(RaptorReading *parse, const char *bytes, size_t length, bool is_end) {
  enum { CHUNK = 1 << 20 };
  do {
    const size_t step = MIN(length, CHUNK);
    enter_world(parse);
    const int failed = raptor_parser_parse_chunk(parse->parser, (const unsigned char *)bytes, step,
                                                 is_end && step == length);
    pthread_mutex_unlock(&shared.lock);
    if (failed && !parse->error)
      fail_in(&parse->error, SHEX_CODE_SYNTAX, parse->reading->text->name, "cannot be read as %s",
              parse->syntax);
    if (parse->error || !reading_check_size(parse->reading, &parse->error) ||
        !graph_count_read(parse->reading->graph, parse->unreported, &parse->error) ||
        !reading_end_part_if_full(parse->reading, &parse->anonymous, &parse->error))
      return false;
    parse->unreported = 0;
    bytes += step;
    length -= step;
  } while (length);
  return true;
}

/* The text is UTF-8 by now, whatever its XML declaration says. */
static void blank_out_declared_encoding(Text *text) {
  char *end = g_str_has_prefix(text->bytes, "<?xml") ? strstr(text->bytes, "?>") : NULL;
  char *start = end ? g_strstr_len(text->bytes, end - text->bytes, "encoding") : NULL;
  if (start)
    memset(start, ' ', (size_t)(end - start));
}

/* raptor drops xml:lang on property attributes and on empty elements. So it gets the text in
 * stretches of one language, and a plain literal from a stretch takes that language. */
static void give_xml(RaptorReading *parse, Text *text, XmlScan *scan) {
  /* raptor does not parse its first chunk until it has the second. */
  size_t given = MIN(text->length, 1);
  size_t scanned = 0;
  if (given && !give_to_raptor(parse, text->bytes, given, false))
    return;
  while (!parse->error) {
    const size_t length = xml_scan_next(scan, text->bytes + scanned, text->bytes + text->length);
    parse->language = g_str_equal(parse->syntax, "rdfxml") ? xml_scan_language(scan) : NULL;
    scanned += length;
    if (scan->problem) {
      refuse(parse, SHEX_CODE_UNSUPPORTED, scan->problem);
    } else if (scan->deepest > LIMIT_XML_DEPTH) {
      fail_in(&parse->error, SHEX_CODE_LIMIT, text->name,
              "elements are nested deeper than the limit of %d", LIMIT_XML_DEPTH);
    } else if (length && scanned > given) {
      give_to_raptor(parse, text->bytes + given, scanned - given, false);
      given = scanned;
    } else if (!length && text->complete) {
      give_to_raptor(parse, text->bytes + given, text->length - given, true);
      return;
    } else if (!length && text->length - scanned > LIMIT_TOKEN_BYTES) {
      refuse(parse, SHEX_CODE_LIMIT, "a tag or comment is longer than the limit for a token");
    } else if (!length) {
      text_advance(text, scanned, &parse->error);
      given -= scanned;
      scanned = 0;
    }
  }
}

static bool has_nul(const Text *text) {
  const char *end = text->bytes + text->length;
  for (const char *at = text->bytes; at < end && (at = memchr(at, '\\', (size_t)(end - at)));
       at += 2)
    if (g_str_has_prefix(at, "\\u0000") || g_str_has_prefix(at, "\\U00000000"))
      return true;
  return memchr(text->bytes, 0, text->length) != NULL;
}

static void give_other(RaptorReading *parse, Text *text) {
  /* Windows overlap by this much, so that has_nul misses nothing at their edges. */
  enum { OVERLAP = 512 };
  while (!parse->error) {
    const size_t length = text->length - (text->complete ? 0 : MIN(text->length, OVERLAP));
    if (has_nul(text))
      refuse(parse, SHEX_CODE_UNSUPPORTED,
             "raptor would cut a literal at \\u0000; give this data as Turtle or N-Triples");
    if (parse->error || !give_to_raptor(parse, text->bytes, length, text->complete) ||
        text->complete)
      return;
    text_advance(text, length, &parse->error);
  }
}

static void give_text(RaptorReading *parse) {
  Text *text = parse->reading->text;
  if (g_strv_contains((const char *[]){"turtle", "ntriples", "nquads", "trig", "json", NULL},
                      parse->syntax)) {
    give_other(parse, text);
    return;
  }
  XmlScan scan = {0};
  if (text->recoded)
    blank_out_declared_encoding(text);
  give_xml(parse, text, &scan);
  parse->language = NULL;
  xml_scan_clear(&scan);
}

static void refuse_syntax(RaptorReading *parse, raptor_world *world) {
  g_autoptr(GString) names = g_string_new("jsonld, jsonl, html, xhtml");
  const raptor_syntax_description *description = NULL;
  for (unsigned i = 0; (description = raptor_world_get_parser_description(world, i)); i++)
    g_string_append_printf(names, ", %s", description->names[0]);
  g_clear_error(&parse->error);
  fail(&parse->error, SHEX_CODE_UNSUPPORTED, "unknown data syntax '%s'; the syntaxes are %s",
       parse->syntax, names->str);
}

static void start_parser(RaptorReading *parse, raptor_world *world) {
  if (raptor_world_open(world) || !raptor_world_is_parser_name(world, parse->syntax) ||
      !(parse->parser = raptor_new_parser(world, parse->syntax))) {
    refuse_syntax(parse, world);
    return;
  }
  raptor_parser *parser = parse->parser;
  raptor_parser_set_option(parser, RAPTOR_OPTION_NO_NET, NULL, 1);
  raptor_parser_set_option(parser, RAPTOR_OPTION_NO_FILE, NULL, 1);
  raptor_parser_set_option(parser, RAPTOR_OPTION_LOAD_EXTERNAL_ENTITIES, NULL, 0);
  raptor_parser_set_statement_handler(parser, parse, on_statement);
  raptor_parser_set_namespace_handler(parser, parse, on_namespace);
  const char *base = names_get_base(parse->reading->sink.names);
  g_autofree char *here = base ? NULL : iri_from_path("./");
  g_autoptr(raptor_uri) uri = raptor_new_uri(world, (const unsigned char *)(base ? base : here));
  if (raptor_parser_parse_start(parser, uri) != 0 && !parse->error)
    fail(&parse->error, SHEX_CODE_UNSUPPORTED, "raptor cannot start reading %s", parse->syntax);
}

bool read_other_syntax(Reading *reading, const char *syntax, GError **error) {
  RaptorReading parse = {.reading = reading, .syntax = syntax};
  start_parser(&parse, enter_world(&parse));
  shared.users++;
  pthread_mutex_unlock(&shared.lock);
  if (!parse.error)
    give_text(&parse);
  enter_world(&parse);
  g_clear_pointer(&parse.parser, raptor_free_parser);
  if (!--shared.users) {
    xml_library_enter_alone();
    g_clear_pointer(&shared.world, raptor_free_world);
    xml_library_leave();
  }
  pthread_mutex_unlock(&shared.lock);
  vector_clear(&parse.anonymous);
  if (parse.error)
    g_propagate_error(error, parse.error);
  return !parse.error;
}
