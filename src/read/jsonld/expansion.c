/* The state of one thread's expansion: its contexts, its batch, and what it tells the user. */
#include "read/jsonld/expansion.h"

enum { MOST_WARNINGS = 50, MOST_KEPT_CONTEXTS = 256 };

Expansion *expansion_new(JsonLdDocument *document, bool is_helper) {
  Expansion *expansion = g_new0(Expansion, 1);
  processor_init(&expansion->processor, document->options, document->base);
  expansion->document = document;
  expansion->is_helper = is_helper;
  expansion->contexts = g_hash_table_new(json_hash, json_equal);
  expansion->words = terms_new();
  expansion->words->keeps_spelling = document->reading->sink.terms->keeps_spelling;
  expansion->words_sent = VOCABULARY_SIZE;
  expansion->filter.filter = graph_filter(document->reading->graph);
  expansion->buffer = g_string_new(NULL);
  return expansion;
}

void expansion_free(Expansion *expansion) {
  g_hash_table_unref(expansion->contexts);
  processor_clear(&expansion->processor);
  arena_clear(&expansion->items);
  terms_free(expansion->words);
  batch_filter_clear(&expansion->filter);
  g_string_free(expansion->buffer, TRUE);
  g_free(expansion);
}

Expanded expansion_fail(Expansion *expansion, const Json *where, const char *code,
                        const char *problem) {
  processor_fail(&expansion->processor, &expansion->document->origin, where, code, "%s", problem);
  return EXPANDED_FAILED;
}

void expansion_warn(Expansion *expansion, const Json *where, const char *format, ...) {
  JsonLdDocument *document = expansion->document;
  const guint count = g_hash_table_size(document->warnings);
  if (count > MOST_WARNINGS)
    return;
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  if (g_hash_table_contains(document->warnings, message))
    return;
  expansion->needs_caller = expansion->is_helper;
  if (expansion->is_helper)
    return;
  QuadSink *sink = &document->reading->sink;
  sink->warn(sink, json_place_of(&document->origin, where),
             count < MOST_WARNINGS ? message : "more is left out from here on");
  g_hash_table_add(document->warnings, g_steal_pointer(&message));
}

void expansion_admit(Expansion *expansion, const JsonTree *tree) {
  expansion->processor.steps_left += tree->values.count;
  for (size_t i = 0; tree->first_repeat && i < tree->values.count; i++) {
    const Json *key = &tree->values.items[i];
    if (key->is_replaced)
      expansion_warn(expansion, key,
                     "the key \"%.100s\" comes again in its object, so this one is left out",
                     key->text);
  }
}

static bool is_prefix_name(const char *term) {
  const char *at = term;
  while (g_ascii_isalpha(*at) || (at > term && (g_ascii_isdigit(*at) || *at == '_' || *at == '-')))
    at++;
  return !*at;
}

/* Lets maps and reasons use the document's prefixes and base. */
static void declare_names(const ActiveContext *top, Names *names) {
  if (top->base)
    names_set_base(names, top->base);
  for (const ActiveContext *context = top; context; context = context->parent) {
    GHashTableIter iterator;
    gpointer value = NULL;
    if (context->terms)
      g_hash_table_iter_init(&iterator, context->terms);
    while (context->terms && g_hash_table_iter_next(&iterator, NULL, &value)) {
      const TermDefinition *definition = ((const TermEntry *)value)->definition;
      if (definition && definition->is_prefix && is_prefix_name(definition->term) &&
          is_well_formed_iri(definition->iri) && context_find(top, definition->term) == definition)
        names_declare(names, definition->term, strlen(definition->term), definition->iri.text);
    }
  }
}

/* Only the first context gives names. */
static const ActiveContext *offer_names(Expansion *expansion, const ActiveContext *context) {
  JsonLdDocument *document = expansion->document;
  if (!context || document->has_names)
    return context;
  expansion->needs_caller = expansion->is_helper;
  if (!expansion->is_helper) {
    declare_names(context, document->reading->sink.names);
    document->has_names = true;
  }
  return context;
}

/* `iri` may be NULL. */
static const ActiveContext *apply_named(Processor *processor, const ActiveContext *context,
                                        const char *iri, const JsonOrigin *origin) {
  if (!context || !iri)
    return context;
  const Json reference = {
      .text = iri, .length = (uint32_t)strlen(iri), .size = 1, .type = JSON_STRING};
  return context_apply(processor, context, json_copy(&processor->arena, &reference), origin,
                       SCOPE_EMBEDDED);
}

const ActiveContext *expansion_outer_context(Expansion *expansion) {
  Processor *processor = &expansion->processor;
  const JsonLdDocument *document = expansion->document;
  const JsonOrigin *caller =
      arena_copy(&processor->arena, &(JsonOrigin){.name = document->origin.name}, sizeof *caller);
  const ActiveContext *empty = context_new(processor);
  const ActiveContext *context = apply_named(processor, empty, document->options->context, caller);
  context = apply_named(processor, context, document->linked_context, &document->origin);
  return context == empty ? empty : offer_names(expansion, context);
}

/* Equal contexts share a copy, so each is processed once. */
const ActiveContext *expansion_apply_own(Expansion *expansion, const ActiveContext *context,
                                         const Json *local) {
  const Json *kept = g_hash_table_lookup(expansion->contexts, local);
  if (!kept) {
    kept = json_copy(&expansion->processor.arena, local);
    g_hash_table_add(expansion->contexts, (gpointer)kept);
  }
  return offer_names(expansion, context_apply(&expansion->processor, context, kept,
                                              &expansion->document->origin, SCOPE_EMBEDDED));
}

/* The limit on documents that are loaded goes on counting. */
bool expansion_forget_contexts(Expansion *expansion) {
  Processor *processor = &expansion->processor;
  if (g_hash_table_size(expansion->contexts) < MOST_KEPT_CONTEXTS && !processor->error)
    return false;
  GHashTable *loaded = g_hash_table_ref(processor->documents);
  g_hash_table_remove_all(expansion->contexts);
  memset(expansion->recent_keys, 0, sizeof expansion->recent_keys);
  processor_clear(processor);
  processor_init(processor, expansion->document->options, expansion->document->base);
  g_hash_table_unref(processor->documents);
  processor->documents = loaded;
  return true;
}

size_t expansion_finish_batch(Expansion *expansion) {
  const size_t triples = expansion->batch->triples.count;
  arena_clear(&expansion->items);
  batch_finish(expansion->batch, expansion->words, &expansion->words_sent, &expansion->filter);
  return triples;
}

bool expansion_flush(Expansion *expansion, Interner *interner) {
  const size_t triples = expansion_finish_batch(expansion);
  interner_add(interner, expansion->batch);
  if (!interner->error)
    return graph_count_read(interner->reading->graph, triples, &expansion->processor.error);
  expansion->processor.error = g_steal_pointer(&interner->error);
  return false;
}
