#include "read/turtle/statement-terms.h"

#include "core/base/limits.h"
#include "core/syntax/iri.h"

/* The name's prefix, or NULL if it has no declared one or is not one token. */
static inline const Prefix *prefix_of(ChunkParser *parser, Spelling name) {
  size_t colon = 0;
  while (colon < name.length && name.text[colon] != ':')
    colon++;
  return colon < name.length && name.text[colon + 1] != '-'
             ? prefix_cache_find(&parser->prefixes, parser->names, name.text, colon)
             : NULL;
}

static bool add_prefixed_name(ChunkParser *parser, Spelling name) {
  const Prefix *prefix = prefix_of(parser, name);
  if (!prefix)
    return false;
  const char *local = name.text + prefix->name_length + 1;
  size_t length = name.length - prefix->name_length - 1;
  if (G_UNLIKELY(name.has_escapes)) {
    append_unescaped(g_string_truncate(parser->buffer, 0), local, length);
    local = parser->buffer->str;
    length = parser->buffer->len;
  }
  term_batch_add_expanded(&parser->batch->nodes, prefix->iri, prefix->iri_length, local, length);
  return true;
}

/* Unlike N-Triples, Turtle has no escapes for what an IRI cannot hold. */
static bool has_allowed_escapes(ChunkParser *parser, Spelling iri) {
  append_unescaped(g_string_truncate(parser->buffer, 0), iri.text, iri.length);
  return is_iri_text(parser->buffer->str, parser->buffer->len);
}

/* A relative IRI with escapes, or one that might outgrow the limit, is left to the grammar. */
static bool is_usual_iri(ChunkParser *parser, Spelling iri) {
  if (iri_is_absolute(iri.text, iri.length))
    return !iri.has_escapes || has_allowed_escapes(parser, iri);
  const char *base = names_get_base(parser->names);
  return !iri.has_escapes && (!base || strlen(base) + iri.length < LIMIT_TOKEN_BYTES);
}

bool add_written_iri(ChunkParser *parser, const Written *iri) {
  const Spelling spelling = iri->spelling;
  if (*iri->start != '<')
    return add_prefixed_name(parser, spelling);
  if (!is_usual_iri(parser, spelling))
    return false;
  if (iri_is_absolute(spelling.text, spelling.length))
    return add_node(parser, spelling, NO_TERM);
  GString *resolved = parser->buffer;
  iri_resolve(resolved, names_get_base(parser->names), spelling.text, spelling.length);
  memcpy(term_batch_add(&parser->batch->nodes, TERM_IRI, resolved->len), resolved->str,
         resolved->len);
  return true;
}

RecentWord *recall_word(ChunkParser *parser, RecentTerms *recent, const Written *iri) {
  const size_t length = (size_t)(iri->end - iri->start);
  const uint64_t ending = length < 8 ? load_short(iri->start, length) : load64(iri->end - 8);
  RecentWord *word = &recent->words[recent_place(ending, length)];
  if (word->length == length && same_bytes(word->start, iri->start, length))
    return word;
  if (length > UINT16_MAX || !add_written_iri(parser, iri))
    return NULL;
  *word = (RecentWord){iri->start, (uint16_t)length, 0,
                       terms_intern_last(parser->words, &parser->batch->nodes)->id};
  return word;
}

bool is_resolvable_iri(ChunkParser *parser, const Written *iri) {
  return *iri->start == '<' ? is_usual_iri(parser, iri->spelling)
                            : prefix_of(parser, iri->spelling) != NULL;
}

const char *scan_long_string(const ChunkParser *parser, const char *at, Spelling *spelling,
                             uint32_t *lines) {
  enum { QUOTES = 3 };
  *spelling = (Spelling){.text = at += QUOTES, .kind = TERM_LITERAL};
  for (size_t length = 1; length && at < parser->end; at += length) {
    at = skip_string_run(at, SCAN_BASELINE);
    if (at[0] == '"' && at[1] == '"' && at[2] == '"') {
      spelling->length = (uint32_t)(at - spelling->text);
      return at + QUOTES;
    }
    *lines += ends_line(at);
    spelling->has_escapes |= *at == '\\';
    length = *at == '"' || *at == '\n' || *at == '\r' ? 1 : chunk_special_length(at, TERM_LITERAL);
  }
  return NULL;
}
