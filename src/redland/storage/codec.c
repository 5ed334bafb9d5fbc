#include "redland/storage/codec.h"

#include "redland/cleanup.h"

#include <string.h>

/* Predicates, datatypes and contexts are few and recur. Keeping other nodes would only slow the
 * making of each, since raptor has all live IRIs in one tree. */
enum { CACHED_NODES = 256 };

typedef struct {
  TermId id;
  librdf_node *node;
} Cached;

/* raptor has one object for each IRI, so its address finds the id while a reference is held. */
typedef struct {
  raptor_uri *uri;
  TermId id;
} KnownUri;

struct Codec {
  raptor_world *world;
  Terms *terms;
  bool adding; /* whether a term that is looked up is added if it is new */
  bool missed;
  Cached recurring[CACHED_NODES];
  KnownUri known[CACHED_NODES]; /* predicates and datatypes */
  Cached subject;               /* the latest */
};

void row_clear(StatementRow *row) {
  g_clear_pointer(&row->statement, librdf_free_statement);
  g_clear_pointer(&row->context, librdf_free_node);
}

Codec *codec_new(librdf_world *world, Terms *terms) {
  Codec *codec = g_new0(Codec, 1);
  codec->world = librdf_world_get_raptor(world);
  codec->terms = terms;
  return codec;
}

void codec_free(Codec *codec) {
  if (!codec)
    return;
  for (size_t i = 0; i < CACHED_NODES; i++) {
    g_clear_pointer(&codec->recurring[i].node, librdf_free_node);
    g_clear_pointer(&codec->known[i].uri, raptor_free_uri);
  }
  g_clear_pointer(&codec->subject.node, librdf_free_node);
  g_free(codec);
}

static TermId look_up(Codec *codec, TermKind kind, const unsigned char *text, size_t length,
                      TermId qualifier_id) {
  const char *characters = text ? (const char *)text : "";
  const Term *qualifier = terms_get(codec->terms, qualifier_id);
  const Term *term = codec->adding ? terms_intern(codec->terms, kind, characters, length, qualifier)
                                   : terms_find(codec->terms, kind, characters, length, qualifier);
  codec->missed |= !term;
  return term ? term->id : NO_TERM;
}

static TermId encode_uri(Codec *codec, raptor_uri *uri) {
  size_t length = 0;
  const unsigned char *text = raptor_uri_as_counted_string(uri, &length);
  return look_up(codec, TERM_IRI, text, length, NO_TERM);
}

static TermId encode_recurring_uri(Codec *codec, raptor_uri *uri) {
  KnownUri *known = &codec->known[(uintptr_t)uri / (2 * sizeof uri) % CACHED_NODES];
  if (known->uri == uri)
    return known->id;
  const TermId id = encode_uri(codec, uri);
  if (id) {
    g_clear_pointer(&known->uri, raptor_free_uri);
    *known = (KnownUri){raptor_uri_copy(uri), id};
  }
  return id;
}

static TermId encode_qualifier(Codec *codec, const raptor_term_literal_value *literal,
                               TermId *spelling) {
  if (!literal->language) {
    const TermId datatype =
        literal->datatype ? encode_recurring_uri(codec, literal->datatype) : NO_TERM;
    *spelling = datatype == XSD_STRING ? XSD_STRING : NO_TERM;
    return literal->datatype ? datatype : XSD_STRING;
  }
  g_autofree char *lower = g_ascii_strdown((const char *)literal->language, -1);
  const size_t length = strlen(lower);
  if (!g_str_equal(lower, (const char *)literal->language))
    *spelling = look_up(codec, TERM_LANGUAGE, literal->language, length, NO_TERM);
  return look_up(codec, TERM_LANGUAGE, (const unsigned char *)lower, length, NO_TERM);
}

static TermId encode_node(Codec *codec, const librdf_node *node, TermId *spelling) {
  if (!node)
    return NO_TERM;
  if (node->type == RAPTOR_TERM_TYPE_URI)
    return encode_uri(codec, node->value.uri);
  if (node->type == RAPTOR_TERM_TYPE_BLANK)
    return look_up(codec, TERM_BLANK, node->value.blank.string, node->value.blank.string_len,
                   NO_TERM);
  const raptor_term_literal_value *literal = &node->value.literal;
  return look_up(codec, TERM_LITERAL, literal->string, literal->string_len,
                 encode_qualifier(codec, literal, spelling));
}

static Quad encode_row(Codec *codec, StatementRow row, bool adding) {
  codec->adding = adding;
  codec->missed = false;
  Quad quad = {0};
  TermId unused = NO_TERM;
  if (row.statement) {
    quad.parts[SUBJECT] = encode_node(codec, row.statement->subject, &unused);
    const librdf_node *predicate = row.statement->predicate;
    quad.parts[PREDICATE] = predicate && predicate->type == RAPTOR_TERM_TYPE_URI
                                ? encode_recurring_uri(codec, predicate->value.uri)
                                : encode_node(codec, predicate, &unused);
    quad.parts[OBJECT] = encode_node(codec, row.statement->object, &quad.spelling);
  }
  quad.parts[CONTEXT] = encode_node(codec, row.context, &unused);
  return quad;
}

Quad codec_encode(Codec *codec, StatementRow row) {
  return encode_row(codec, row, true);
}

bool codec_find(Codec *codec, StatementRow row, Quad *quad) {
  *quad = encode_row(codec, row, false);
  return !codec->missed;
}

/* raptor makes the node, since librdf would respell a boolean. */
static librdf_node *decode_literal(Codec *codec, const Term *term, TermId spelling) {
  const Term *qualifier = spelling ? terms_get(codec->terms, spelling) : term->qualifier;
  const bool tagged = qualifier->kind == TERM_LANGUAGE;
  const bool typed = !tagged && (spelling || qualifier->id != XSD_STRING);
  g_autoptr(librdf_node) datatype = typed ? codec_node(codec, qualifier->id) : NULL;
  return raptor_new_term_from_counted_literal(
      codec->world, (const unsigned char *)term->text, term->length,
      datatype ? datatype->value.uri : NULL, tagged ? (const unsigned char *)qualifier->text : NULL,
      tagged ? (unsigned char)qualifier->length : 0);
}

static librdf_node *decode_node(Codec *codec, TermId id, TermId spelling) {
  const Term *term = terms_get(codec->terms, id);
  const unsigned char *text = (const unsigned char *)term->text;
  if (term->kind == TERM_IRI)
    return raptor_new_term_from_counted_uri_string(codec->world, text, term->length);
  if (term->kind == TERM_BLANK)
    return raptor_new_term_from_counted_blank(codec->world, text, term->length);
  return decode_literal(codec, term, spelling);
}

static librdf_node *decode_through(Codec *codec, Cached *cached, TermId id) {
  if (cached->id != id) {
    librdf_node *node = decode_node(codec, id, NO_TERM);
    g_clear_pointer(&cached->node, librdf_free_node);
    *cached = (Cached){id, node};
  }
  return raptor_term_copy(cached->node);
}

librdf_node *codec_node(Codec *codec, TermId id) {
  return id ? decode_through(codec, &codec->recurring[id % CACHED_NODES], id) : NULL;
}

StatementRow codec_decode(Codec *codec, Quad quad, const librdf_statement *pattern) {
  const librdf_statement given = pattern ? *pattern : (librdf_statement){0};
  librdf_node *subject = given.subject
                             ? raptor_term_copy(given.subject)
                             : decode_through(codec, &codec->subject, quad.parts[SUBJECT]);
  librdf_node *predicate = given.predicate ? raptor_term_copy(given.predicate)
                                           : codec_node(codec, quad.parts[PREDICATE]);
  librdf_node *object = given.object ? raptor_term_copy(given.object)
                                     : decode_node(codec, quad.parts[OBJECT], quad.spelling);
  return (StatementRow){
      raptor_new_statement_from_nodes(codec->world, subject, predicate, object, NULL),
      codec_node(codec, quad.parts[CONTEXT])};
}
