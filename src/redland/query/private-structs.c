#include "redland/query/private-structs.h"

#include "redland/cleanup.h"

#define SAMPLE_TEXT "PREFIX s: <urn:sample:> ASK { s:a <urn:sample:p> 'o' }"

/* Each layout has the first members of a struct, as far as they are needed. */

/* rasqal_query, in rasqal 0.9.33. */
typedef struct {
  rasqal_world *world;
  int references;
  const char *text;
  size_t text_size; /* with a space and two NULs after the text */
} RasqalQueryLayout;

typedef librdf_query_results *(*LibrdfExecuteFunc)(librdf_query *query, librdf_model *model);

/* librdf_query_factory, of which a world has one for each language. As the rest, in librdf 1.0.17.
 */
typedef struct {
  const void *world, *next;
  const char *name;
  const void *uri;
  size_t context_size;
  void (*init)(void), (*clone)(void), (*terminate)(void);
  LibrdfExecuteFunc execute;
} FactoryLayout;

/* What a librdf_query in one of rasqal's languages keeps. This is all of it. */
typedef struct {
  librdf_query *query;
  librdf_model *model;
  rasqal_query *parsed;
  rasqal_query_results *results;
  const char *language;
  const char *text;
  raptor_uri *base;
  int errors, warnings;
} ContextLayout;

/* librdf_query. */
typedef struct {
  librdf_world *world;
  int references;
  ContextLayout *context;
  FactoryLayout *factory;
} LibrdfQueryLayout;

/* rasqal's lexer writes a NUL over the bracket that ends each IRI. */
static char *restore_text(const RasqalQueryLayout *layout) {
  GString *text = g_string_new_len(layout->text, layout->text ? (gssize)layout->text_size - 3 : 0);
  for (size_t i = 0; i < text->len; i++)
    if (!text->str[i])
      text->str[i] = '>';
  return g_string_free(text, FALSE);
}

static bool rasqal_is_as_expected(rasqal_query *query) {
  if (rasqal_version_major != 0 || rasqal_version_minor != 9)
    return false;
  rasqal_world *world = ((const RasqalQueryLayout *)query)->world;
  g_autoptr(rasqal_query) sample = rasqal_new_query(world, "sparql", NULL);
  const RasqalQueryLayout *layout = (const RasqalQueryLayout *)sample;
  if (!sample || rasqal_query_prepare(sample, (const unsigned char *)SAMPLE_TEXT, NULL) ||
      layout->references != 1 || layout->text_size != strlen(SAMPLE_TEXT) + 3)
    return false;
  g_autofree char *text = restore_text(layout);
  return g_str_equal(text, SAMPLE_TEXT);
}

char *prepared_query_text(rasqal_query *query, GError **error) {
  enum { EXPECTED = 1, UNKNOWN };
  static gsize outcome = 0;
  if (g_once_init_enter(&outcome))
    g_once_init_leave(&outcome, rasqal_is_as_expected(query) ? EXPECTED : UNKNOWN);
  if (outcome == EXPECTED)
    return restore_text((const RasqalQueryLayout *)query);
  fail(error, SHEX_CODE_UNSUPPORTED,
       "the text of a prepared query is out of reach in rasqal %s; run a query without ShEx with "
       "rasqal_query_execute()",
       rasqal_version_string);
  return NULL;
}

/* Both functions are set once, and are the same for all worlds. */
static _Atomic(ExecuteFunc) interceptor;
static _Atomic(LibrdfExecuteFunc) librdf_execute;

static ContextLayout *context_of(librdf_query *query) {
  return ((const LibrdfQueryLayout *)query)->context;
}

static librdf_query_results *intercept(librdf_query *query, librdf_model *model) {
  const ExecuteFunc execute = interceptor;
  return execute(query, model, context_of(query)->text, context_of(query)->base);
}

rasqal_query *inner_query(librdf_query *query) {
  return context_of(query)->parsed;
}

void renew_inner_query(librdf_query *query) {
  ContextLayout *context = context_of(query);
  g_clear_pointer(&context->results, rasqal_free_query_results);
  rasqal_free_query(context->parsed);
  rasqal_world *world = librdf_world_get_rasqal(((const LibrdfQueryLayout *)query)->world);
  context->parsed = rasqal_new_query(world, context->language, NULL);
  if (!context->parsed)
    g_error("out of memory");
  rasqal_query_set_user_data(context->parsed, query);
}

librdf_query_results *execute_inner_query(librdf_query *query, librdf_model *model) {
  const LibrdfExecuteFunc execute = librdf_execute;
  return execute(query, model);
}

/* The factory of a language, or NULL if anything about it is unexpected. Each pointer is followed
 * only after the members before it have proved right. */
static FactoryLayout *find_factory(librdf_world *world, const char *language) {
  g_autoptr(librdf_uri) base = librdf_new_uri(world, (const unsigned char *)SHEX_NAMESPACE);
  g_autoptr(librdf_query) sample =
      librdf_new_query(world, language, NULL, (const unsigned char *)SAMPLE_TEXT, base);
  const LibrdfQueryLayout *layout = (const LibrdfQueryLayout *)sample;
  if (!sample || layout->world != world || layout->references != 1)
    return NULL;
  FactoryLayout *factory = layout->factory;
  const ContextLayout *context = layout->context;
  const bool is_as_expected = factory->context_size == sizeof *context && !factory->clone &&
                              context->query == sample && context->language == factory->name &&
                              context->base == base && g_str_equal(context->text, SAMPLE_TEXT) &&
                              rasqal_query_get_user_data(context->parsed) == sample;
  return is_as_expected ? factory : NULL;
}

static bool intercept_language(librdf_world *world, const char *language) {
  FactoryLayout *factory = find_factory(world, language);
  if (!factory || factory->execute == intercept)
    return factory != NULL;
  if (librdf_execute && librdf_execute != factory->execute)
    return false;
  librdf_execute = factory->execute;
  factory->execute = intercept;
  return true;
}

bool intercept_queries(librdf_world *world, ExecuteFunc execute, GError **error) {
  interceptor = execute;
  rasqal_world *rasqal = librdf_world_get_rasqal(world);
  const raptor_syntax_description *language = NULL;
  bool intercepts = librdf_version_major == 1 && librdf_version_minor == 0;
  for (unsigned i = 0;
       intercepts && (language = rasqal_world_get_query_language_description(rasqal, i)); i++)
    intercepts = intercept_language(world, language->names[0]);
  return intercepts || fail(error, SHEX_CODE_UNSUPPORTED,
                            "the text of a query is out of reach in librdf %s; run queries with "
                            "shex_sparql_query_model()",
                            librdf_version_string);
}
