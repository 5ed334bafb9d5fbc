/* Keywords, and IRI expansion (5.2). */
#include "core/base/bytes.h"
#include "core/syntax/iri.h"
#include "core/syntax/scan.h"
#include "read/jsonld/context-private.h"

Keyword keyword_of(const char *text) {
  static const char *const names[KEYWORD_COUNT] = {[KEYWORD_BASE] = "base",
                                                   [KEYWORD_CONTAINER] = "container",
                                                   [KEYWORD_CONTEXT] = "context",
                                                   [KEYWORD_DIRECTION] = "direction",
                                                   [KEYWORD_GRAPH] = "graph",
                                                   [KEYWORD_ID] = "id",
                                                   [KEYWORD_IMPORT] = "import",
                                                   [KEYWORD_INCLUDED] = "included",
                                                   [KEYWORD_INDEX] = "index",
                                                   [KEYWORD_JSON] = "json",
                                                   [KEYWORD_LANGUAGE] = "language",
                                                   [KEYWORD_LIST] = "list",
                                                   [KEYWORD_NEST] = "nest",
                                                   [KEYWORD_NONE] = "none",
                                                   [KEYWORD_PREFIX] = "prefix",
                                                   [KEYWORD_PROPAGATE] = "propagate",
                                                   [KEYWORD_PROTECTED] = "protected",
                                                   [KEYWORD_REVERSE] = "reverse",
                                                   [KEYWORD_SET] = "set",
                                                   [KEYWORD_TYPE] = "type",
                                                   [KEYWORD_VALUE] = "value",
                                                   [KEYWORD_VERSION] = "version",
                                                   [KEYWORD_VOCAB] = "vocab"};
  for (Keyword keyword = KEYWORD_BASE; text[0] == '@' && keyword < KEYWORD_COUNT; keyword++)
    if (strcmp(text + 1, names[keyword]) == 0)
      return keyword;
  return KEYWORD_ABSENT;
}

bool looks_like_keyword(const char *text) {
  if (text[0] != '@' || !text[1])
    return false;
  while (g_ascii_isalpha(*++text))
    continue;
  return !*text;
}

bool is_well_formed_iri(Meaning meaning) {
  if (!meaning.text || !iri_is_absolute(meaning.text, meaning.length) ||
      !is_iri_text(meaning.text, meaning.length))
    return false;
  const char *hash = strchr(meaning.text, '#');
  return !hash || !strchr(hash + 1, '#');
}

const TermDefinition *context_find(const ActiveContext *context, const char *term) {
  for (; context; context = context->parent) {
    const TermEntry *entry = context->terms ? g_hash_table_lookup(context->terms, term) : NULL;
    if (entry && entry->state != TERM_WAITING)
      return entry->definition;
  }
  return NULL;
}

const TermDefinition *find_in_layer(const ActiveContext *context, Layer *layer, const char *term) {
  TermEntry *entry = layer ? g_hash_table_lookup(layer->context->terms, term) : NULL;
  if (entry)
    return define_term(layer, entry) ? entry->definition : NULL;
  return context_find(context, term);
}

Meaning join_iri(Processor *processor, const char *start, const char *rest) {
  const size_t start_length = strlen(start);
  const size_t rest_length = strlen(rest);
  GString *out = g_string_set_size(processor->expansion, start_length + rest_length);
  copy_bytes(out->str, start, start_length);
  copy_bytes(out->str + start_length, rest, rest_length);
  return (Meaning){out->str, out->len, KEYWORD_ABSENT};
}

/* Most relative IRIs are one plain segment, and those all resolve alike. */
static Meaning resolved(Processor *processor, const char *base, const char *text, size_t length) {
  const char *end = text;
  while (byte_is(end, BYTE_IN_NAME))
    end++;
  if (!base || !length || *end) {
    iri_resolve(processor->expansion, base, text, length);
    return (Meaning){processor->expansion->str, processor->expansion->len, KEYWORD_ABSENT};
  }
  if (base != processor->last_base) {
    iri_resolve(processor->base_folder, base, "x", 1);
    g_string_truncate(processor->base_folder, processor->base_folder->len - 1);
    processor->last_base = base;
  }
  return join_iri(processor, processor->base_folder->str, text);
}

static const TermDefinition *find_prefix(Processor *processor, const ActiveContext *context,
                                         Layer *layer, const char *text, size_t length) {
  /* Defining a term may come here again, and use the buffer. */
  g_autofree char *copy = layer ? g_strndup(text, length) : NULL;
  if (!copy)
    g_string_append_len(g_string_truncate(processor->prefix, 0), text, (gssize)length);
  const TermDefinition *found = find_in_layer(context, layer, copy ? copy : processor->prefix->str);
  return found && found->iri.text && found->is_prefix ? found : NULL;
}

Meaning expand_in_layer(Processor *processor, const ActiveContext *context, Layer *layer,
                        const char *text, Relative relative) {
  const Meaning same = {text, strlen(text), keyword_of(text)};
  if (looks_like_keyword(text))
    return same.keyword ? same : (Meaning){0};
  const TermDefinition *definition = find_in_layer(context, layer, text);
  if (definition && (definition->iri.keyword || relative & RELATIVE_TO_VOCABULARY))
    return definition->iri;
  const char *colon = *text ? strchr(text + 1, ':') : NULL;
  if (colon) {
    if (is_blank_name(text) || (colon[1] == '/' && colon[2] == '/'))
      return same;
    const TermDefinition *prefix =
        find_prefix(processor, context, layer, text, (size_t)(colon - text));
    if (prefix)
      return join_iri(processor, prefix->iri.text, colon + 1);
    if (iri_is_absolute(text, same.length))
      return same;
  }
  if (relative & RELATIVE_TO_VOCABULARY && context->vocabulary)
    return join_iri(processor, context->vocabulary, text);
  if (!(relative & RELATIVE_TO_BASE))
    return same;
  processor->used_base = true;
  return resolved(processor, context->base, text, same.length);
}

Meaning context_expand(Processor *processor, const ActiveContext *context, const Json *string,
                       Relative relative) {
  if (string->has_nul)
    return (Meaning){string->text, string->length, KEYWORD_ABSENT};
  return expand_in_layer(processor, context, NULL, string->text, relative);
}
