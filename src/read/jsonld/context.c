/* Context Processing (4.1). */
#include "core/syntax/iri.h"
#include "read/jsonld/context-private.h"

#define REFUSE(processing, where, ...)                                                             \
  processor_fail((processing).processor, (processing).origin, where, __VA_ARGS__)

static const ContextDocument *load(Processing processing, const Json *reference) {
  Processor *processor = processing.processor;
  g_autoptr(GString) iri = g_string_new(NULL);
  g_autoptr(GError) error = NULL;
  iri_resolve(iri, processing.origin->iri, reference->text, reference->length);
  const ContextDocument *document =
      load_context_document(processor->options, iri->str, processing.origin, &error);
  if (!document)
    fail_because(&processor->error, error, json_place_of(processing.origin, reference),
                 "loading remote context failed");
  else if (!document->context)
    REFUSE(processing, reference, "invalid remote context", "%s has no \"@context\"", iri->str);
  else if (g_hash_table_add(processor->documents, (gpointer)document) &&
           g_hash_table_size(processor->documents) > LIMIT_CONTEXT_DOCUMENTS)
    processor_fail_at_limit(processor, processing.origin, reference, LIMIT_CONTEXT_DOCUMENTS,
                            "documents");
  return processor->error ? NULL : document;
}

/* A context document on its own, with what owns its memory. */
typedef struct {
  SharedContext shared;
  Processor processor;
  const ActiveContext *context; /* NULL if it fails, or depends on the file that names it */
} Prepared;

static void free_prepared(SharedContext *shared) {
  processor_clear(&((Prepared *)shared)->processor);
  g_free(shared);
}

/* schema.org's context has thousands of terms, which each file would otherwise define again. */
static const ActiveContext *shared_context(Processing processing, const ContextDocument *document) {
  const SharedContext *shared = document_get_shared(document);
  if (!shared) {
    Prepared *prepared = g_new(Prepared, 1);
    prepared->shared.free = free_prepared;
    processor_init(&prepared->processor, processing.processor->options, NULL);
    processing.processor = &prepared->processor;
    const ActiveContext *context =
        process_context(processing, context_new(processing.processor), document->context);
    const bool is_own = prepared->processor.used_base || (context && context->previous);
    prepared->context = is_own ? NULL : context;
    shared = document_offer_shared(document, &prepared->shared);
  }
  return ((const Prepared *)shared)->context;
}

static const ActiveContext *include(Processing processing, const ActiveContext *active,
                                    const Json *reference) {
  const ContextDocument *document = load(processing, reference);
  if (!document)
    return NULL;
  for (const Inclusion *outer = processing.inclusions; outer; outer = outer->outer)
    if (outer->document == document && processing.is_trial)
      return active;
  const bool is_first = !processing.inclusions && !processing.is_trial && !active->parent &&
                        !active->terms && !active->previous;
  const Inclusion inclusion = {processing.inclusions, document};
  processing.inclusions = &inclusion;
  processing.origin = &document->origin;
  const ActiveContext *shared = is_first ? shared_context(processing, document) : NULL;
  if (!shared)
    return process_context(processing, active, document->context);
  ActiveContext *result = context_copy(processing.processor, *shared);
  result->base = active->base;
  return result;
}

static const ActiveContext *nullify(Processing processing, const ActiveContext *active,
                                    const Json *null) {
  if (active->protected_count && !processing.overrides_protected) {
    REFUSE(processing, null, "invalid context nullification", "null would undo protected terms");
    return NULL;
  }
  processing.processor->used_base = true;
  return context_copy(processing.processor,
                      (ActiveContext){.base = processing.processor->document_base,
                                      .previous = processing.propagates ? NULL : active->previous});
}

static bool set_base(Layer *layer, const Json *value) {
  Processor *processor = layer->processing.processor;
  ActiveContext *context = layer->context;
  if (value->type == JSON_NULL) {
    context->base = NULL;
    return true;
  }
  if (!json_is_name(value) || !(context->base || iri_is_absolute(value->text, value->length)))
    return REFUSE(layer->processing, value, "invalid base IRI", "@base must be an IRI or null");
  iri_resolve(processor->expansion, context->base, value->text, value->length);
  context->base =
      arena_string(&processor->arena, processor->expansion->str, processor->expansion->len);
  return true;
}

static bool set_vocabulary(Layer *layer, const Json *value) {
  Processor *processor = layer->processing.processor;
  Meaning meaning = {0};
  if (json_is_name(value))
    meaning = context_expand(processor, layer->context, value, RELATIVE_TO_BOTH);
  layer->context->vocabulary = keep_meaning(processor, meaning).text;
  return value->type == JSON_NULL || (meaning.text && !meaning.keyword) ||
         REFUSE(layer->processing, value, "invalid vocab mapping", "@vocab must be an IRI or null");
}

bool read_direction(Processor *processor, const JsonOrigin *origin, const Json *value,
                    const char **direction) {
  *direction = value->type == JSON_NULL ? "" : value->text;
  return value->type == JSON_NULL || json_is(value, "ltr") || json_is(value, "rtl") ||
         processor_fail(processor, origin, value, "invalid base direction",
                        "@direction must be \"ltr\" or \"rtl\"");
}

/* `settings` has the value of each keyword, or NULL. */
static bool apply_settings(Layer *layer, const Json *const *settings) {
  const Processing processing = layer->processing;
  const Json *value = settings[KEYWORD_VERSION];
  if (value && !(value->type == JSON_NUMBER && g_ascii_strtod(value->text, NULL) == 1.1))
    return REFUSE(processing, value, "invalid @version value", "@version must be the number 1.1");
  if ((value = settings[KEYWORD_PROPAGATE]) && value->type != JSON_BOOLEAN)
    return REFUSE(processing, value, "invalid @propagate value", "expected true or false");
  if ((value = settings[KEYWORD_PROTECTED]) && value->type != JSON_BOOLEAN)
    return REFUSE(processing, value, "invalid @protected value", "expected true or false");
  layer->protects = value && json_is_true(value);
  if ((value = settings[KEYWORD_LANGUAGE])) {
    if (value->type != JSON_NULL && !json_is_name(value))
      return REFUSE(processing, value, "invalid default language", "expected a string or null");
    layer->context->language = value->type == JSON_NULL ? "" : value->text;
  }
  if ((value = settings[KEYWORD_BASE]) && !processing.inclusions && !set_base(layer, value))
    return false;
  if ((value = settings[KEYWORD_VOCAB]) && !set_vocabulary(layer, value))
    return false;
  return !(value = settings[KEYWORD_DIRECTION]) ||
         read_direction(processing.processor, processing.origin, value, &layer->context->direction);
}

static void add_entries(Layer *layer, const Json *object, const JsonOrigin *origin,
                        const Json **settings) {
  const unsigned setting_keywords =
      KEYWORD_BIT(BASE) | KEYWORD_BIT(DIRECTION) | KEYWORD_BIT(IMPORT) | KEYWORD_BIT(LANGUAGE) |
      KEYWORD_BIT(PROPAGATE) | KEYWORD_BIT(PROTECTED) | KEYWORD_BIT(VERSION) | KEYWORD_BIT(VOCAB);
  FOR_EACH_KEY (key, object) {
    const Keyword keyword = keyword_of(key->text);
    if (setting_keywords >> keyword & 1) {
      settings[keyword] = key + 1;
      continue;
    }
    TermEntry *entry = arena_new(&layer->processing.processor->arena, TermEntry, 1);
    *entry = (TermEntry){TERM_WAITING, key, origin, NULL};
    g_hash_table_insert(layer->context->terms, (char *)key->text, entry);
  }
}

static bool define_terms(Layer *layer, const Json *object) {
  FOR_EACH_KEY (key, object) {
    TermEntry *entry = g_hash_table_lookup(layer->context->terms, key->text);
    if (entry && !define_term(layer, entry))
      return false;
  }
  return true;
}

static const ContextDocument *load_import(Processing processing, const Json *reference) {
  if (!json_is_name(reference)) {
    REFUSE(processing, reference, "invalid @import value", "@import must be an IRI");
    return NULL;
  }
  const ContextDocument *document = load(processing, reference);
  if (document && document->context->type != JSON_OBJECT)
    REFUSE(processing, reference, "invalid remote context", "only an object can be imported");
  else if (document && json_member(document->context, "@import"))
    REFUSE(processing, reference, "invalid context entry", "an imported context cannot import");
  return processing.processor->error ? NULL : document;
}

static const ActiveContext *add_layer(Processing processing, const ActiveContext *active,
                                      const Json *object) {
  Processor *processor = processing.processor;
  const Json *reference = json_member(object, "@import");
  const ContextDocument *imported = reference ? load_import(processing, reference) : NULL;
  if (active->depth == LIMIT_CONTEXT_LAYERS)
    processor_fail_at_limit(processor, processing.origin, object, LIMIT_CONTEXT_LAYERS,
                            "in force at once");
  if (processor->error)
    return NULL;
  Layer layer = {processing, context_copy(processor, *active), false};
  layer.context->parent = active;
  layer.context->depth++;
  layer.context->terms = g_hash_table_new(g_str_hash, g_str_equal);
  g_ptr_array_add(processor->tables, layer.context->terms);
  const Json *settings[KEYWORD_COUNT] = {0};
  if (imported)
    add_entries(&layer, imported->context, &imported->origin, settings);
  add_entries(&layer, object, processing.origin, settings);
  const bool made = apply_settings(&layer, settings) &&
                    (!imported || define_terms(&layer, imported->context)) &&
                    define_terms(&layer, object);
  return made ? layer.context : NULL;
}

static const ActiveContext *process_entry(Processing processing, const ActiveContext *active,
                                          const Json *entry) {
  if (entry->type == JSON_NULL)
    return nullify(processing, active, entry);
  if (json_is_name(entry))
    return include(processing, active, entry);
  if (entry->type == JSON_OBJECT)
    return add_layer(processing, active, entry);
  REFUSE(processing, entry, "invalid local context", "a context must be an object, an IRI or null");
  return NULL;
}

const ActiveContext *process_context(Processing processing, const ActiveContext *active,
                                     const Json *local) {
  const Json *propagate = json_member(local, "@propagate");
  if (propagate)
    processing.propagates = json_is_true(propagate);
  if (!processing.propagates && !active->previous) {
    ActiveContext *marked = context_copy(processing.processor, *active);
    marked->previous = active;
    active = marked;
  }
  FOR_EACH_ITEM (entry, local) {
    if (!processor_descend(processing.processor, processing.origin, entry))
      return NULL;
    active = process_entry(processing, active, entry);
    processing.processor->depth--;
    if (!active)
      return NULL;
  }
  return active;
}
