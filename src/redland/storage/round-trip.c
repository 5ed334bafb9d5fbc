#include "redland/storage/round-trip.h"

#include "redland/cleanup.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(raptor_serializer, raptor_free_serializer)

typedef struct {
  const raptor_statement *written;
  unsigned statements, faithful;
  bool failed;
} RoundTrip;

/* A language tag may come back in lower case. */
static bool is_same_term(raptor_term *written, raptor_term *read) {
  if (written->type == RAPTOR_TERM_TYPE_BLANK || written->type != read->type)
    return written->type == read->type;
  const raptor_term_literal_value *before = &written->value.literal;
  const raptor_term_literal_value *after = &read->value.literal;
  if (written->type != RAPTOR_TERM_TYPE_LITERAL || !before->language || !after->language)
    return raptor_term_equals(written, read);
  return !g_ascii_strcasecmp((const char *)before->language, (const char *)after->language) &&
         !g_strcmp0((const char *)before->string, (const char *)after->string);
}

static void note_statement(void *data, raptor_statement *read) {
  RoundTrip *trip = data;
  trip->statements++;
  trip->faithful += is_same_term(trip->written->subject, read->subject) &&
                    is_same_term(trip->written->predicate, read->predicate) &&
                    is_same_term(trip->written->object, read->object);
}

static void write_and_read(raptor_world *world, const char *syntax, librdf_statement *statement,
                           RoundTrip *trip) {
  g_autoptr(raptor_uri) base = raptor_new_uri(world, (const unsigned char *)"file:///store");
  g_autoptr(raptor_serializer) serializer = raptor_new_serializer(world, syntax);
  g_autoptr(raptor_parser) parser = raptor_new_parser(world, syntax);
  void *text = NULL;
  size_t length = 0;
  raptor_serializer_start_to_string(serializer, base, &text, &length);
  raptor_serializer_serialize_statement(serializer, statement);
  raptor_serializer_serialize_end(serializer);
  raptor_parser_set_statement_handler(parser, trip, note_statement);
  trip->failed |= !text || raptor_parser_parse_start(parser, base) ||
                  raptor_parser_parse_chunk(parser, text, length, true);
  if (text)
    raptor_free_memory(text);
}

bool survives_round_trip(librdf_statement *statement, const char *syntax) {
  RoundTrip trip = {.written = statement};
  raptor_world *world = statement->world;
  const bool is_known =
      raptor_world_is_parser_name(world, syntax) && raptor_world_is_serializer_name(world, syntax);
  write_and_read(world, is_known ? syntax : "rdfxml", statement, &trip);
  return !trip.failed && trip.statements == 1 && trip.faithful == 1;
}
