/* The owner of a document's contexts: their memory, their limits and their errors. */
#include "read/jsonld/context-private.h"

/* One call of context_apply. Scoped contexts are applied again at every node that uses them. */
typedef struct {
  const ActiveContext *active;
  const Json *local;
  const JsonOrigin *origin;
  ContextScope scope;
} Application;

static guint hash_application(gconstpointer key) {
  const Application *application = key;
  const Json *local = application->local;
  return g_direct_hash(application->active) * 31 +
         (json_is_name(local) ? g_str_hash(local->text) : g_direct_hash(local));
}

static gboolean applications_are_equal(gconstpointer left, gconstpointer right) {
  const Application *a = left;
  const Application *b = right;
  return a->active == b->active && a->origin == b->origin && a->scope == b->scope &&
         (a->local == b->local || (json_is_name(a->local) && json_is(b->local, a->local->text)));
}

void processor_init(Processor *processor, const JsonLdOptions *options, const char *base) {
  *processor =
      (Processor){.options = options,
                  .document_base = base,
                  .tables = g_ptr_array_new_with_free_func((GDestroyNotify)g_hash_table_unref),
                  .applied = g_hash_table_new(hash_application, applications_are_equal),
                  .documents = g_hash_table_new(NULL, NULL),
                  .expansion = g_string_new(NULL),
                  .prefix = g_string_new(NULL),
                  .base_folder = g_string_new(NULL),
                  .steps_left = LIMIT_CONTEXT_STEPS};
}

void processor_clear(Processor *processor) {
  g_ptr_array_unref(processor->tables);
  g_hash_table_unref(processor->applied);
  g_hash_table_unref(processor->documents);
  g_string_free(processor->expansion, TRUE);
  g_string_free(processor->prefix, TRUE);
  g_string_free(processor->base_folder, TRUE);
  arena_clear(&processor->arena);
  g_clear_error(&processor->error);
}

Location json_place_of(const JsonOrigin *origin, const Json *where) {
  return location_at(origin->name, where->line, where->column);
}

bool processor_fail(Processor *processor, const JsonOrigin *origin, const Json *where,
                    const char *code, const char *format, ...) {
  if (processor->error)
    return false;
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return fail_at(&processor->error, SHEX_CODE_SYNTAX, json_place_of(origin, where), "%s (%s)",
                 message, code);
}

bool processor_fail_at_limit(Processor *processor, const JsonOrigin *origin, const Json *where,
                             int limit, const char *what) {
  return !processor->error &&
         fail_at(&processor->error, SHEX_CODE_LIMIT, json_place_of(origin, where),
                 "the contexts are beyond the limit of %d %s (context overflow)", limit, what);
}

bool processor_descend(Processor *processor, const JsonOrigin *origin, const Json *where) {
  /* A long IRI counts as several steps, since prefixes that build on each other make IRIs grow. */
  enum { BYTES_PER_STEP = 128 };
  const size_t steps = 1 + processor->expansion->len / BYTES_PER_STEP;
  if (processor->steps_left < steps)
    return processor_fail_at_limit(processor, origin, where, LIMIT_CONTEXT_STEPS, "steps");
  if (processor->depth == LIMIT_CONTEXT_DEPTH)
    return processor_fail_at_limit(processor, origin, where, LIMIT_CONTEXT_DEPTH,
                                   "terms or contexts that depend on each other in a row");
  processor->steps_left -= steps;
  processor->depth++;
  return true;
}

Meaning keep_meaning(Processor *processor, Meaning meaning) {
  if (meaning.text && meaning.text == processor->expansion->str)
    meaning.text = arena_string(&processor->arena, meaning.text, meaning.length);
  return meaning;
}

ActiveContext *context_copy(Processor *processor, ActiveContext context) {
  return arena_copy(&processor->arena, &context, sizeof context);
}

const ActiveContext *context_new(Processor *processor) {
  return context_copy(processor, (ActiveContext){.base = processor->document_base});
}

const ActiveContext *context_apply(Processor *processor, const ActiveContext *active,
                                   const Json *local, const JsonOrigin *origin,
                                   ContextScope scope) {
  const Application application = {active, local, origin, scope};
  const ActiveContext *result = g_hash_table_lookup(processor->applied, &application);
  if (result)
    return result;
  const Processing processing = {.processor = processor,
                                 .origin = origin,
                                 .overrides_protected = scope == SCOPE_PROPERTY,
                                 .propagates = scope != SCOPE_TYPE};
  result = process_context(processing, active, local);
  if (result)
    g_hash_table_insert(processor->applied,
                        arena_copy(&processor->arena, &application, sizeof application),
                        (gpointer)result);
  return result;
}
