/* Which context holds in an object: steps 7 to 11 of the Expansion Algorithm. */
#include "read/jsonld/expansion.h"

const ActiveContext *apply_scoped(Expansion *expansion, const ActiveContext *context,
                                  const TermDefinition *definition, ContextScope scope) {
  if (!context || !definition || !definition->scoped)
    return context;
  return context_apply(&expansion->processor, context, definition->scoped, definition->origin,
                       scope);
}

bool has_keyword(Expansion *expansion, const ActiveContext *context, const Json *object,
                 Keyword keyword) {
  FOR_EACH_KEY (name, object)
    if (find_key(expansion, context, name)->keyword == keyword)
      return true;
  return false;
}

static bool keeps_unpropagated_context(Expansion *expansion, JsonElement element) {
  const Json *json = element.json;
  const bool has_one_key = json->size > 1 && json_after(json + 2) == json_after(json);
  return element.is_in_map || has_keyword(expansion, element.context, json, KEYWORD_VALUE) ||
         (has_one_key && has_keyword(expansion, element.context, json, KEYWORD_ID));
}

const ActiveContext *context_of_object(Expansion *expansion, JsonElement element) {
  const ActiveContext *context = element.context;
  if (context->previous && !keeps_unpropagated_context(expansion, element))
    context = context->previous;
  context = apply_scoped(expansion, context, element.key.definition, SCOPE_PROPERTY);
  const Json *local = json_member(element.json, "@context");
  return context && local ? expansion_apply_own(expansion, context, local) : context;
}

/* A type with a context of its own. */
typedef struct {
  const Json *key, *name;
  const TermDefinition *definition;
} ScopedType;

static gint compare_types(gconstpointer left, gconstpointer right) {
  const ScopedType *a = left;
  const ScopedType *b = right;
  return a->key == b->key ? strcmp(a->name->text, b->name->text)
                          : strcmp(a->key->text, b->key->text);
}

const ActiveContext *apply_types(Expansion *expansion, const ActiveContext *context,
                                 const Json *object) {
  if (!context->has_scoped_terms)
    return context;
  g_autoptr(GArray) types = NULL;
  FOR_EACH_KEY (key, object) {
    if (find_key(expansion, context, key)->keyword != KEYWORD_TYPE)
      continue;
    FOR_EACH_ITEM (name, key + 1) {
      const ScopedType type = {key, name,
                               json_is_name(name) ? context_find(context, name->text) : NULL};
      if (!type.definition || !type.definition->scoped)
        continue;
      types = types ? types : g_array_new(FALSE, FALSE, sizeof type);
      g_array_append_val(types, type);
    }
  }
  if (types)
    g_array_sort(types, compare_types);
  for (guint i = 0; types && i < types->len; i++)
    context = apply_scoped(expansion, context, g_array_index(types, ScopedType, i).definition,
                           SCOPE_TYPE);
  return context;
}
