/* From strings and scalars to terms and items. */
#include "core/base/limits.h"
#include "core/syntax/iri.h"
#include "core/syntax/scan.h"
#include "read/jsonld/expansion.h"
#include "read/jsonld/json-canonical.h"

#define I18N_NAMESPACE "https://www.w3.org/ns/i18n#"

ExpandedItem *item_new(Expansion *expansion, ItemKind kind, TermId id, const Json *where) {
  ExpandedItem *item = arena_new(&expansion->items, ExpandedItem, 1);
  *item = (ExpandedItem){.id = id, .line = where->line, .kind = kind};
  return item;
}

void items_wrap(Expansion *expansion, ExpandedItems *items, ItemKind kind, const Json *where) {
  ExpandedItem *holder = item_new(expansion, kind, NO_TERM, where);
  holder->children = items->first;
  holder->is_graph_object = kind == ITEM_NODE;
  for (ExpandedItem *item = items->first; item && kind == ITEM_NODE; item = item->next)
    item->role = ROLE_IN_GRAPH;
  *items = (ExpandedItems){holder, holder};
}

void resolve_items(Expansion *expansion) {
  TermBatch *batch = &expansion->batch;
  terms_intern_batch(expansion->sink->terms, batch);
  for (size_t i = 0; i < batch->terms.count; i++)
    expansion->waiting[i]->id = batch->terms.items[i].id;
  term_batch_empty(batch);
}

/* An IRI, or with a qualifier a literal. */
static ExpandedItem *waiting_item(Expansion *expansion, const Json *where, const char *text,
                                  size_t length, TermId qualifier) {
  TermBatch *batch = &expansion->batch;
  if (batch->terms.count == BATCH_TERMS)
    resolve_items(expansion);
  ExpandedItem *item = item_new(expansion, qualifier ? ITEM_VALUE : ITEM_NODE, DROPPED, where);
  expansion->waiting[batch->terms.count] = item;
  copy_bytes(term_batch_add(batch, qualifier ? TERM_LITERAL : TERM_IRI, length), text, length);
  vector_last(&batch->terms).qualifier = qualifier;
  return item;
}

static TermId iri_id(Expansion *expansion, Meaning meaning, const Json *where) {
  if (is_well_formed_iri(meaning))
    return terms_intern(expansion->sink->terms, TERM_IRI, meaning.text, meaning.length, NULL)->id;
  const bool is_relative = meaning.text && !meaning.keyword &&
                           !iri_is_absolute(meaning.text, meaning.length) &&
                           !is_blank_name(meaning.text);
  expansion_warn(expansion, where, "\"%.200s\" is %s, so the triples with it are left out",
                 meaning.text ? meaning.text : where->text,
                 is_relative ? "a relative IRI without a base" : "not a well-formed IRI");
  return DROPPED;
}

TermId node_id(Expansion *expansion, Meaning meaning, const Json *where) {
  if (meaning.text && is_blank_name(meaning.text) && strlen(meaning.text) == meaning.length)
    return expansion->sink->blank(expansion->sink, meaning.text + 2, meaning.length - 2);
  return iri_id(expansion, meaning, where);
}

ExpandedItem *reference_item(Expansion *expansion, const ActiveContext *context, const Json *string,
                             Relative relative) {
  const Meaning meaning = context_expand(&expansion->processor, context, string, relative);
  if (is_well_formed_iri(meaning))
    return waiting_item(expansion, string, meaning.text, meaning.length, NO_TERM);
  return item_new(expansion, ITEM_NODE, node_id(expansion, meaning, string), string);
}

ExpandedKey work_out_key(Expansion *expansion, const ActiveContext *context, const Json *name) {
  const Meaning meaning =
      context_expand(&expansion->processor, context, name, RELATIVE_TO_VOCABULARY);
  ExpandedKey key = {context_find(context, name->text), meaning.keyword, NO_TERM};
  if (meaning.keyword || !meaning.text || !strchr(meaning.text, ':'))
    return key;
  key.predicate =
      is_well_formed_iri(meaning)
          ? terms_intern(expansion->sink->terms, TERM_IRI, meaning.text, meaning.length, NULL)->id
          : DROPPED;
  return key;
}

static ExpandedItem *literal_item(Expansion *expansion, const Json *where, const char *text,
                                  size_t length, TermId qualifier) {
  if (length > LIMIT_TOKEN_BYTES) {
    fail_at(&expansion->processor.error, SHEX_CODE_LIMIT, json_place_of(&expansion->origin, where),
            "this value is longer than the limit of %d MiB", LIMIT_TOKEN_BYTES >> 20);
    return NULL;
  }
  return qualifier == DROPPED ? item_new(expansion, ITEM_VALUE, DROPPED, where)
                              : waiting_item(expansion, where, text, length, qualifier);
}

/* A scalar with this datatype, or with its own for NO_TERM. */
static ExpandedItem *typed_item(Expansion *expansion, const Json *scalar, TermId datatype) {
  if (scalar->type != JSON_NUMBER) {
    const TermId own = scalar->type == JSON_BOOLEAN ? XSD_BOOLEAN : XSD_STRING;
    return literal_item(expansion, scalar, scalar->text, scalar->length,
                        datatype ? terms_written_datatype(expansion->sink->terms, datatype) : own);
  }
  GString *text = g_string_truncate(expansion->buffer, 0);
  const bool is_integer = datatype != XSD_DOUBLE && append_json_integer(text, scalar);
  if (!is_integer)
    append_json_double(text, scalar);
  const TermId own = is_integer ? XSD_INTEGER : XSD_DOUBLE;
  return literal_item(expansion, scalar, text->str, text->len, datatype ? datatype : own);
}

ExpandedItem *json_item(Expansion *expansion, const Json *value) {
  GString *text = g_string_truncate(expansion->buffer, 0);
  if (append_canonical_json(text, value))
    return literal_item(expansion, value, text->str, text->len,
                        terms_iri(expansion->sink->terms, RDF_NAMESPACE "JSON")->id);
  expansion_fail(expansion, value, "invalid JSON literal", "a number in this is too large");
  return NULL;
}

/* A blank node with rdf:value, rdf:language and rdf:direction. To the caller it is a value. */
static ExpandedItem *compound_item(Expansion *expansion, const Json *string, const char *language,
                                   const char *direction) {
  const char *const parts[][2] = {{RDF_NAMESPACE "direction", direction},
                                  {RDF_NAMESPACE "language", language},
                                  {RDF_NAMESPACE "value", string->text}};
  ExpandedItem *node = item_new(expansion, ITEM_VALUE, NO_TERM, string);
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
    const char *text = parts[i][1];
    if (text == language && !*text)
      continue;
    ExpandedItem *part = literal_item(
        expansion, string, text, text == string->text ? string->length : strlen(text), XSD_STRING);
    if (!part)
      return NULL;
    part->predicate = terms_iri(expansion->sink->terms, parts[i][0])->id;
    part->next = node->children;
    node->children = part;
  }
  return node;
}

static ExpandedItem *directed_item(Expansion *expansion, const Json *string, const char *language,
                                   const char *direction) {
  Terms *terms = expansion->sink->terms;
  const shex_direction_mode mode = expansion->processor.options->direction_mode;
  g_autofree char *lower = g_ascii_strdown(language, -1);
  if (mode == SHEX_DIRECTION_COMPOUND_LITERAL)
    return compound_item(expansion, string, lower, direction);
  if (mode == SHEX_DIRECTION_I18N_DATATYPE) {
    g_autofree char *datatype = g_strconcat(I18N_NAMESPACE, lower, "_", direction, NULL);
    return typed_item(expansion, string, terms_iri(terms, datatype)->id);
  }
  if (mode == SHEX_DIRECTION_RDF12 && *lower) {
    g_autofree char *tag = g_strconcat(lower, "--", direction, NULL);
    return typed_item(expansion, string, terms_language(terms, tag, strlen(tag))->id);
  }
  return string_item(expansion, string, language, NULL);
}

ExpandedItem *string_item(Expansion *expansion, const Json *string, const char *language,
                          const char *direction) {
  const size_t length = language ? strlen(language) : 0;
  if (length && !is_plain_language_tag(language, length)) {
    expansion_warn(expansion, string,
                   "\"%.100s\" is not a well-formed language tag, so its values are left out",
                   language);
    return typed_item(expansion, string, DROPPED);
  }
  if (direction && *direction)
    return directed_item(expansion, string, length ? language : "", direction);
  return typed_item(expansion, string,
                    length ? terms_language(expansion->sink->terms, language, length)->id
                           : NO_TERM);
}

ExpandedItem *expand_scalar(Expansion *expansion, const ActiveContext *context,
                            const TermDefinition *definition, const Json *scalar) {
  static const TermDefinition plain = {0};
  definition = definition ? definition : &plain;
  const Meaning type = definition->type;
  if (type.text && !type.keyword)
    return typed_item(expansion, scalar, iri_id(expansion, type, scalar));
  if (scalar->type != JSON_STRING)
    return typed_item(expansion, scalar, NO_TERM);
  if (type.keyword == KEYWORD_ID || type.keyword == KEYWORD_VOCAB)
    return reference_item(expansion, context, scalar,
                          type.keyword == KEYWORD_ID ? RELATIVE_TO_BASE : RELATIVE_TO_BOTH);
  return string_item(expansion, scalar,
                     definition->language ? definition->language : context->language,
                     definition->direction ? definition->direction : context->direction);
}

Expanded expand_value_object(Expansion *expansion, const ActiveContext *context,
                             const Json *const *members, ExpandedItems *out) {
  const Json *value = members[KEYWORD_VALUE];
  const Json *type = members[KEYWORD_TYPE];
  const Json *language = members[KEYWORD_LANGUAGE];
  const Json *direction = members[KEYWORD_DIRECTION];
  const Meaning datatype =
      type && type->type == JSON_STRING
          ? context_expand(&expansion->processor, context, type, RELATIVE_TO_BOTH)
          : (Meaning){0};
  if (datatype.keyword != KEYWORD_JSON && value->type >= JSON_ARRAY)
    return expansion_fail(expansion, value, "invalid value object value",
                          "@value cannot be an array or an object, unless its @type is @json");
  if (type && (language || direction))
    return expansion_fail(expansion, type, "invalid value object",
                          "a value with a @type can have no @language or @direction");
  if (datatype.keyword == KEYWORD_JSON)
    return items_add(out, json_item(expansion, value));
  if (value->type == JSON_NULL)
    return EXPANDED_NULL;
  if (language && value->type != JSON_STRING)
    return expansion_fail(expansion, value, "invalid language-tagged value",
                          "only a string can have a @language");
  if (type && !is_well_formed_iri(datatype))
    return expansion_fail(expansion, type, "invalid typed value",
                          "the @type of a value must be one absolute IRI");
  if (type || value->type != JSON_STRING)
    return items_add(
        out, typed_item(expansion, value, type ? iri_id(expansion, datatype, type) : NO_TERM));
  return items_add(out, string_item(expansion, value, language ? language->text : NULL,
                                    direction ? direction->text : NULL));
}
