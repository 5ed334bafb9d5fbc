/* From strings and scalars to terms and items. */
#include "core/base/limits.h"
#include "core/syntax/iri.h"
#include "core/syntax/scan.h"
#include "read/jsonld/expansion.h"
#include "read/jsonld/json-canonical.h"

#define I18N_NAMESPACE "https://www.w3.org/ns/i18n#"

ExpandedItem *item_new(Expansion *expansion, ItemKind kind, TermRef id, const Json *where) {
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

static inline TermRef add_node(Expansion *expansion, TermKind kind, const char *text, size_t length,
                               TermId qualifier) {
  TermBatch *nodes = &expansion->batch->nodes;
  copy_bytes(term_batch_add(nodes, kind, length), text, length);
  vector_last(&nodes->terms).qualifier = qualifier;
  return REF_NODE | (TermRef)(nodes->terms.count - 1);
}

TermId word_id(Expansion *expansion, Meaning meaning, const Json *where) {
  if (is_well_formed_iri(meaning))
    return terms_intern(expansion->words, TERM_IRI, meaning.text, meaning.length, NULL)->id;
  const bool is_relative = meaning.text && !meaning.keyword &&
                           !iri_is_absolute(meaning.text, meaning.length) &&
                           !is_blank_name(meaning.text);
  expansion_warn(expansion, where, "\"%.200s\" is %s, so the triples with it are left out",
                 meaning.text ? meaning.text : where->text,
                 is_relative ? "a relative IRI without a base" : "not a well-formed IRI");
  return DROPPED;
}

TermRef node_id(Expansion *expansion, Meaning meaning, const Json *where) {
  if (is_well_formed_iri(meaning))
    return add_node(expansion, TERM_IRI, meaning.text, meaning.length, NO_TERM);
  if (meaning.text && is_blank_name(meaning.text) && strlen(meaning.text) == meaning.length)
    return add_node(expansion, TERM_BLANK, meaning.text + 2, meaning.length - 2, NO_TERM);
  return word_id(expansion, meaning, where);
}

ExpandedItem *reference_item(Expansion *expansion, const ActiveContext *context, const Json *string,
                             Relative relative) {
  const Meaning meaning = context_expand(&expansion->processor, context, string, relative);

  return item_new(expansion, ITEM_NODE, node_id(expansion, meaning, string), string);
}

static ExpandedKey work_out_key(Expansion *expansion, const ActiveContext *context,
                                const Json *name) {
  const Meaning meaning =
      context_expand(&expansion->processor, context, name, RELATIVE_TO_VOCABULARY);
  ExpandedKey key = {context_find(context, name->text), meaning.keyword, NO_TERM};
  if (meaning.keyword || !meaning.text || !strchr(meaning.text, ':'))
    return key;
  key.predicate =
      is_well_formed_iri(meaning)
          ? terms_intern(expansion->words, TERM_IRI, meaning.text, meaning.length, NULL)->id
          : DROPPED;
  return key;
}

/* A name that is too long to keep is remembered under no context. */
void remember_key(Expansion *expansion, const ActiveContext *context, const Json *name,
                  RecentKey *recent) {
  const bool fits = name->length <= sizeof recent->name;
  recent->key = work_out_key(expansion, context, name);
  recent->context = fits ? context : NULL;
  recent->length = name->length;
  memcpy(recent->name, name->text, fits ? name->length : 0);
}

static ExpandedItem *literal_item(Expansion *expansion, const Json *where, const char *text,
                                  size_t length, TermId qualifier) {
  if (length > LIMIT_TOKEN_BYTES) {
    fail_at(&expansion->processor.error, SHEX_CODE_LIMIT,
            json_place_of(&expansion->document->origin, where),
            "this value is longer than the limit of %d MiB", LIMIT_TOKEN_BYTES >> 20);
    return NULL;
  }
  const TermRef id =
      qualifier == DROPPED ? DROPPED : add_node(expansion, TERM_LITERAL, text, length, qualifier);
  return item_new(expansion, ITEM_VALUE, id, where);
}

/* A scalar with this datatype, or with its own for NO_TERM. */
static ExpandedItem *typed_item(Expansion *expansion, const Json *scalar, TermId datatype) {
  if (scalar->type != JSON_NUMBER) {
    const TermId own = scalar->type == JSON_BOOLEAN ? XSD_BOOLEAN : XSD_STRING;
    return literal_item(expansion, scalar, scalar->text, scalar->length,
                        datatype ? terms_written_datatype(expansion->words, datatype) : own);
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
                        terms_iri(expansion->words, RDF_NAMESPACE "JSON")->id);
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
    part->predicate = terms_iri(expansion->words, parts[i][0])->id;
    part->next = node->children;
    node->children = part;
  }
  return node;
}

/* Each spelling is a word of its own, so that the graph's dictionary gets to see them all. */
static TermId language_id(Expansion *expansion, const char *tag, size_t length) {
  return terms_intern(expansion->words, TERM_LANGUAGE, tag, length, NULL)->id;
}

static ExpandedItem *directed_item(Expansion *expansion, const Json *string, const char *language,
                                   const char *direction) {
  Terms *terms = expansion->words;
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
    return typed_item(expansion, string, language_id(expansion, tag, strlen(tag)));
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
  return typed_item(expansion, string, length ? language_id(expansion, language, length) : NO_TERM);
}

ExpandedItem *expand_scalar(Expansion *expansion, const ActiveContext *context,
                            const TermDefinition *definition, const Json *scalar) {
  static const TermDefinition plain = {0};
  definition = definition ? definition : &plain;
  const Meaning type = definition->type;
  if (type.text && !type.keyword)
    return typed_item(expansion, scalar, word_id(expansion, type, scalar));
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
        out, typed_item(expansion, value, type ? word_id(expansion, datatype, type) : NO_TERM));
  return items_add(out, string_item(expansion, value, language ? language->text : NULL,
                                    direction ? direction->text : NULL));
}
