/* Create Term Definition (4.2). */
#include "core/syntax/iri.h"
#include "read/jsonld/context-private.h"
#include "read/jsonld/json-canonical.h"

/* A definition in the making. */
typedef struct {
  Layer *layer;
  Processor *processor;
  TermEntry *entry;
  const char *term;
  const Json *members[KEYWORD_COUNT]; /* NULL where the definition lacks one */
  bool is_ignored;
  TermDefinition result;
} Draft;

static bool refuse(const Draft *draft, const Json *where, const char *code, const char *problem) {
  return processor_fail(draft->processor, draft->entry->origin, where, code,
                        "in the definition of \"%.100s\", %s", draft->term, problem);
}

static Meaning expand(const Draft *draft, const char *text) {
  return keep_meaning(draft->processor,
                      expand_in_layer(draft->processor, draft->layer->context, draft->layer, text,
                                      RELATIVE_TO_VOCABULARY));
}

static bool is_absolute(Meaning meaning) {
  return meaning.text && iri_is_absolute(meaning.text, meaning.length);
}

static bool is_iri_or_blank(Meaning meaning) {
  return is_absolute(meaning) || (meaning.text && is_blank_name(meaning.text));
}

static bool read_members(Draft *draft, const Json *value) {
  const unsigned allowed = KEYWORD_BIT(ID) | KEYWORD_BIT(REVERSE) | KEYWORD_BIT(CONTAINER) |
                           KEYWORD_BIT(CONTEXT) | KEYWORD_BIT(DIRECTION) | KEYWORD_BIT(INDEX) |
                           KEYWORD_BIT(LANGUAGE) | KEYWORD_BIT(NEST) | KEYWORD_BIT(PREFIX) |
                           KEYWORD_BIT(PROTECTED) | KEYWORD_BIT(TYPE);
  if (value->type == JSON_NULL || value->type == JSON_STRING) {
    draft->members[KEYWORD_ID] = value;
    return true;
  }
  if (value->type != JSON_OBJECT)
    return refuse(draft, value, "invalid term definition", "expected a string, an object or null");
  FOR_EACH_KEY (key, value) {
    const Keyword keyword = keyword_of(key->text);
    if (!(allowed >> keyword & 1))
      return refuse(draft, key, "invalid term definition", "this key has no meaning");
    draft->members[keyword] = key + 1;
  }
  return true;
}

/* Of the keywords, only @type can be defined: as a set, or as protected. */
static bool may_define_keyword(const Json *key) {
  const Json *value = key + 1;
  if (keyword_of(key->text) != KEYWORD_TYPE || value->type != JSON_OBJECT || value->size == 1)
    return false;
  FOR_EACH_KEY (member, value)
    if (!json_is(member, "@protected") &&
        !(json_is(member, "@container") && json_is(member + 1, "@set")))
      return false;
  return true;
}

static bool read_type(Draft *draft, const Json *value) {
  const unsigned allowed =
      KEYWORD_BIT(ID) | KEYWORD_BIT(VOCAB) | KEYWORD_BIT(JSON) | KEYWORD_BIT(NONE);
  const Meaning type = json_is_name(value) ? expand(draft, value->text) : (Meaning){0};
  draft->result.type = type;
  return allowed >> type.keyword & 1 || is_absolute(type) ||
         refuse(draft, value, "invalid type mapping",
                "@type must be an absolute IRI, @id or @vocab");
}

static bool read_reverse(Draft *draft, const Json *value) {
  if (draft->members[KEYWORD_ID] || draft->members[KEYWORD_NEST])
    return refuse(draft, value, "invalid reverse property", "@reverse goes with no @id or @nest");
  if (!json_is_name(value))
    return refuse(draft, value, "invalid IRI mapping", "@reverse must be a string");
  draft->is_ignored = looks_like_keyword(value->text);
  draft->result.is_reverse = true;
  draft->result.iri = expand(draft, value->text);
  return draft->is_ignored || is_iri_or_blank(draft->result.iri) ||
         refuse(draft, value, "invalid IRI mapping", "@reverse gives no absolute IRI");
}

static bool looks_like_iri(const char *term) {
  const char *colon = strchr(term + 1, ':');
  return (colon && colon[1]) || strchr(term, '/');
}

static bool read_id(Draft *draft, const Json *value) {
  TermDefinition *result = &draft->result;
  if (value->type == JSON_NULL)
    return true;
  if (!json_is_name(value))
    return refuse(draft, value, "invalid IRI mapping", "@id must be a string or null");
  draft->is_ignored = looks_like_keyword(value->text) && !keyword_of(value->text);
  if (draft->is_ignored)
    return true;
  result->iri = expand(draft, value->text);
  if (!result->iri.keyword && !is_iri_or_blank(result->iri))
    return refuse(draft, value, "invalid IRI mapping", "this gives no absolute IRI");
  if (result->iri.keyword == KEYWORD_CONTEXT)
    return refuse(draft, value, "invalid keyword alias", "@context can have no other name");
  if (looks_like_iri(draft->term)) {
    draft->entry->state = TERM_DEFINED;
    return g_strcmp0(expand(draft, draft->term).text, result->iri.text) == 0 ||
           refuse(draft, value, "invalid IRI mapping", "an IRI cannot stand for another IRI");
  }
  const bool is_simple = value == draft->entry->key + 1;
  result->is_prefix = is_simple && !strchr(draft->term, ':') &&
                      (strchr(":/?#[]@", result->iri.text[result->iri.length - 1]) ||
                       is_blank_name(result->iri.text));
  return true;
}

static Meaning joined(const Draft *draft, const char *start, const char *rest) {
  return keep_meaning(draft->processor, join_iri(draft->processor, start, rest));
}

/* A definition without @id takes its IRI from the term itself. */
static bool derive_iri(Draft *draft) {
  const char *term = draft->term;
  const ActiveContext *context = draft->layer->context;
  const char *colon = strchr(term + 1, ':');
  Meaning *iri = &draft->result.iri;
  if (colon) {
    g_autofree char *name = g_strndup(term, (size_t)(colon - term));
    const bool is_compact = !is_blank_name(term) && !g_str_has_prefix(colon, "://");
    const TermDefinition *prefix = is_compact ? find_in_layer(context, draft->layer, name) : NULL;
    *iri = prefix && prefix->iri.text ? joined(draft, prefix->iri.text, colon + 1)
                                      : (Meaning){term, strlen(term), KEYWORD_ABSENT};
  } else if (keyword_of(term)) {
    *iri = (Meaning){term, strlen(term), KEYWORD_TYPE};
  } else if (context->vocabulary) {
    *iri = joined(draft, context->vocabulary, term);
  }
  return iri->text ||
         refuse(draft, draft->entry->key, "invalid IRI mapping", "@id or a @vocab is needed");
}

static bool read_iri(Draft *draft) {
  const Json *id = draft->members[KEYWORD_ID];
  if (draft->members[KEYWORD_REVERSE])
    return read_reverse(draft, draft->members[KEYWORD_REVERSE]);
  return id && !json_is(id, draft->term) ? read_id(draft, id) : derive_iri(draft);
}

static bool is_container(unsigned containers) {
  const unsigned main = containers & ~KEYWORD_BIT(SET);
  if (containers & KEYWORD_BIT(LIST))
    return containers == KEYWORD_BIT(LIST);
  const unsigned keyed = main & ~KEYWORD_BIT(GRAPH);
  return !keyed || keyed == KEYWORD_BIT(ID) || keyed == KEYWORD_BIT(INDEX) ||
         main == KEYWORD_BIT(LANGUAGE) || main == KEYWORD_BIT(TYPE);
}

static bool read_container(Draft *draft, const Json *value) {
  TermDefinition *result = &draft->result;
  if (value->type == JSON_NULL && result->is_reverse)
    return true;
  FOR_EACH_ITEM (item, value)
    result->containers |= 1U << (json_is_name(item) ? keyword_of(item->text) : KEYWORD_ABSENT);
  if (result->is_reverse && result->containers & ~(KEYWORD_BIT(SET) | KEYWORD_BIT(INDEX)))
    return refuse(draft, value, "invalid reverse property", "@container must be @set or @index");
  if (!is_container(result->containers))
    return refuse(draft, value, "invalid container mapping", "this is no kind of container");
  if (!(result->containers & KEYWORD_BIT(TYPE)))
    return true;
  if (!result->type.text)
    result->type = (Meaning){"@id", strlen("@id"), KEYWORD_ID};
  return result->type.keyword == KEYWORD_ID || result->type.keyword == KEYWORD_VOCAB ||
         refuse(draft, value, "invalid type mapping", "a type map needs the @type @id or @vocab");
}

static bool read_index(Draft *draft, const Json *value) {
  draft->result.index = value->text;
  return (draft->result.containers & KEYWORD_BIT(INDEX) && json_is_name(value) &&
          is_absolute(expand(draft, value->text))) ||
         refuse(draft, value, "invalid term definition",
                "@index must be a property, and needs the @container @index");
}

/* The term's own context is tried out now, and applied where the term is used. */
static bool read_scoped(Draft *draft, const Json *value) {
  Processing trial = draft->layer->processing;
  trial.origin = draft->entry->origin;
  trial.overrides_protected = trial.propagates = trial.is_trial = true;
  draft->result.scoped = value;
  draft->layer->context->has_scoped_terms = true;
  if (process_context(trial, draft->layer->context, value))
    return true;
  GError *error = draft->processor->error;
  if (error->code != SHEX_ERROR_LIMIT && !draft->layer->processing.is_trial) {
    g_autofree char *term = shex_printable(draft->term);
    error_add_note(error, "This is in the context of \"%.100s\" (invalid scoped context).", term);
  }
  return false;
}

static bool read_prefix(Draft *draft, const Json *value) {
  draft->result.is_prefix = json_is_true(value);
  if (strpbrk(draft->term, ":/") || (draft->result.is_prefix && draft->result.iri.keyword))
    return refuse(draft, value, "invalid term definition", "only a plain term can be a prefix");
  return value->type == JSON_BOOLEAN ||
         refuse(draft, value, "invalid @prefix value", "expected true or false");
}

static bool read_language_and_nest(Draft *draft) {
  TermDefinition *result = &draft->result;
  const bool is_typed = draft->members[KEYWORD_TYPE] != NULL;
  const Json *value = draft->members[KEYWORD_LANGUAGE];
  if (value && !is_typed) {
    if (value->type != JSON_NULL && !json_is_name(value))
      return refuse(draft, value, "invalid language mapping", "expected a string or null");
    result->language = value->type == JSON_NULL ? "" : value->text;
  }
  if ((value = draft->members[KEYWORD_NEST])) {
    if (!json_is_name(value) || (keyword_of(value->text) && !json_is(value, "@nest")))
      return refuse(draft, value, "invalid @nest value", "expected a term or \"@nest\"");
    result->nest = value->text;
  }
  return !(value = draft->members[KEYWORD_DIRECTION]) || is_typed ||
         read_direction(draft->processor, draft->entry->origin, value, &result->direction);
}

static bool read_definition(Draft *draft) {
  const Json *const *members = draft->members;
  const Json *key = draft->entry->key;
  if (!*draft->term)
    return refuse(draft, key, "invalid term definition", "the term is empty");
  if (keyword_of(draft->term) && !may_define_keyword(key))
    return refuse(draft, key, "keyword redefinition", "a keyword cannot be defined");
  draft->is_ignored = looks_like_keyword(draft->term) && !keyword_of(draft->term);
  if (draft->is_ignored)
    return true;
  if (!read_members(draft, key + 1))
    return false;
  const Json *protects = members[KEYWORD_PROTECTED];
  if (protects && protects->type != JSON_BOOLEAN)
    return refuse(draft, protects, "invalid @protected value", "expected true or false");
  draft->result.is_protected = protects ? json_is_true(protects) : draft->layer->protects;
  if ((members[KEYWORD_TYPE] && !read_type(draft, members[KEYWORD_TYPE])) || !read_iri(draft))
    return false;
  return draft->is_ignored ||
         ((!members[KEYWORD_CONTAINER] || read_container(draft, members[KEYWORD_CONTAINER])) &&
          (!members[KEYWORD_INDEX] || read_index(draft, members[KEYWORD_INDEX])) &&
          (!members[KEYWORD_CONTEXT] || read_scoped(draft, members[KEYWORD_CONTEXT])) &&
          (!members[KEYWORD_PREFIX] || read_prefix(draft, members[KEYWORD_PREFIX])) &&
          read_language_and_nest(draft));
}

static bool mean_the_same(const TermDefinition *a, const TermDefinition *b) {
  return g_strcmp0(a->iri.text, b->iri.text) == 0 && g_strcmp0(a->type.text, b->type.text) == 0 &&
         g_strcmp0(a->language, b->language) == 0 && g_strcmp0(a->direction, b->direction) == 0 &&
         g_strcmp0(a->index, b->index) == 0 && g_strcmp0(a->nest, b->nest) == 0 &&
         a->containers == b->containers && a->is_reverse == b->is_reverse &&
         a->is_prefix == b->is_prefix && json_values_equal(a->scoped, b->scoped);
}

static bool store(Draft *draft) {
  ActiveContext *context = draft->layer->context;
  const TermDefinition *previous = context_find(context->parent, draft->term);
  const bool was_protected = previous && previous->is_protected;
  draft->entry->state = TERM_DEFINED;
  if (was_protected && !draft->layer->processing.overrides_protected) {
    draft->entry->definition = previous;
    return (!draft->is_ignored && mean_the_same(previous, &draft->result)) ||
           refuse(draft, draft->entry->key, "protected term redefinition",
                  "an earlier context has protected this term");
  }
  context->protected_count -= was_protected;
  if (draft->is_ignored)
    return true;
  context->protected_count += draft->result.is_protected;
  draft->entry->definition =
      arena_copy(&draft->processor->arena, &draft->result, sizeof draft->result);
  return true;
}

bool define_term(Layer *layer, TermEntry *entry) {
  if (entry->state == TERM_DEFINED)
    return true;
  Processor *processor = layer->processing.processor;
  Draft draft = {layer, processor, entry, entry->key->text,
                 .result = {.term = entry->key->text, .origin = entry->origin}};
  if (entry->state == TERM_BEING_DEFINED)
    return refuse(&draft, entry->key, "cyclic IRI mapping", "the term depends on itself");
  if (processor->error || !processor_descend(processor, entry->origin, entry->key))
    return false;
  entry->state = TERM_BEING_DEFINED;
  const bool read = read_definition(&draft) && !processor->error;
  processor->depth--;
  return read && store(&draft);
}
