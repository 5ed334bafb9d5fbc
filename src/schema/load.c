#include "schema/load.h"

#include "base/limits.h"
#include "schema/finder.h"
#include "schema/formats.h"

#include <string.h>

/* A schema whose imports are still to be followed. */
typedef struct {
  Import *imports;
  size_t import_count;
  Origin origin;
  char *final_base;
  int depth;
} Importer;

typedef struct {
  const shex_schema_options *options;
  Finder *finder;
  Document *whole;
  VECTOR(Importer) importers;
  size_t followed; /* importers that are done */
  size_t bytes;    /* of all imports */
} Loader;

static const shex_schema_options default_options;

static Loader loader_start(const shex_schema_options *options) {
  options = options ? options : &default_options;
  return (Loader){.options = options, .finder = finder_new(options)};
}

static void loader_clear(Loader *loader) {
  for (size_t i = 0; i < loader->importers.count; i++) {
    g_free(loader->importers.items[i].imports);
    g_free(loader->importers.items[i].final_base);
    origin_clear(&loader->importers.items[i].origin);
  }
  vector_clear(&loader->importers);
  finder_free(loader->finder);
  shex_document_free(loader->whole);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Loader, loader_clear)

static void queue_imports(Loader *loader, const Document *document, const Origin *origin,
                          int depth) {
  const size_t count = document->imports.count;
  finder_note(loader->finder, origin);
  vector_push(&loader->importers,
              (Importer){g_memdup2(document->imports.items, count * sizeof(Import)),
                         count,
                         {g_strdup(origin->base), g_strdup(origin->path), origin->remote},
                         g_strdup(names_get_base(document->names)),
                         depth});
}

/* Adds the declarations of another text. Its start shape is ignored. */
static bool add_part(Loader *loader, Text *text, const Origin *origin, int depth, GError **error) {
  Document *part = document_new_part(loader->whole, text->name, origin->base);
  const bool read = document_read(part, text, error) &&
                    (!part->start_actions.count ||
                     fail_at(error, SHEX_ERROR_SCHEMA, part->start_actions.items[0].where,
                             "only the main schema may have start actions"));
  for (size_t i = 0; read && i < part->declarations.count; i++)
    vector_push(&loader->whole->declarations, part->declarations.items[i]);
  if (read)
    queue_imports(loader, part, origin, depth);
  document_absorb(loader->whole, part);
  return read;
}

static bool follow_import(Loader *loader, Importer importer, Import import, GError **error) {
  g_autoptr(Text) text = NULL;
  g_auto(Origin) origin = {0};
  g_autoptr(GError) failure = NULL;
  if (!finder_open(loader->finder, import.iri->text, &importer.origin, importer.final_base, &text,
                   &origin, &failure))
    return fail_at(error, failure->code, import.where, "cannot import <%s>: %s", import.iri->text,
                   failure->message);
  if (!text)
    return true;
  if (importer.depth >= LIMIT_IMPORT_DEPTH)
    return fail_at(error, SHEX_ERROR_LIMIT, import.where,
                   "imports are nested deeper than the limit of %d", LIMIT_IMPORT_DEPTH);
  if (loader->importers.count > LIMIT_IMPORTS || loader->bytes > LIMIT_DOCUMENT_BYTES)
    return fail_at(error, SHEX_ERROR_LIMIT, import.where,
                   "the imports are beyond the limit of %d files or %d MiB in all", LIMIT_IMPORTS,
                   LIMIT_DOCUMENT_BYTES >> 20);
  const bool added = add_part(loader, text, &origin, importer.depth + 1, error);
  loader->bytes += text->length;
  return added;
}

/* Breadth first, so that hundreds of files that import each other count as shallow. */
static bool follow_imports(Loader *loader, GError **error) {
  for (; loader->followed < loader->importers.count; loader->followed++) {
    const Importer importer = loader->importers.items[loader->followed];
    for (size_t i = 0; i < importer.import_count; i++)
      if (!follow_import(loader, importer, importer.imports[i], error))
        return false;
  }
  return true;
}

/* Each declaration from `first` on takes the place of an EXTERNAL one with its label, if any. */
static void define_externals(Document *document, size_t first) {
  Declaration *declarations = document->declarations.items;
  g_autoptr(GHashTable) externals = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < first; i++)
    if (declarations[i].expression->kind == SHAPE_EXTERNAL)
      g_hash_table_insert(externals, (gpointer)declarations[i].label, &declarations[i]);
  size_t kept = first;
  for (size_t i = first; i < document->declarations.count; i++) {
    Declaration *external = g_hash_table_lookup(externals, declarations[i].label);
    declarations[i].abstract |= external && external->abstract;
    *(external ? external : &declarations[kept++]) = declarations[i];
    g_hash_table_remove(externals, declarations[i].label);
  }
  document->declarations.count = kept;
}

static char *path_of(const char *argument) {
  return g_strcmp0(argument, "-") == 0 ? NULL : g_strdup(argument);
}

/* With the schema's base, a relative label means the same in both files. */
static bool add_externs(Loader *loader, const char *base, GError **error) {
  g_autoptr(Text) text = text_open(loader->options->externs, error);
  if (!text)
    return false;
  g_auto(Origin)
      origin = {g_strdup(base ? base : text->iri), path_of(loader->options->externs), false};
  const size_t first = loader->whole->declarations.count;
  if (!add_part(loader, text, &origin, 0, error) || !follow_imports(loader, error))
    return false;
  define_externals(loader->whole, first);
  return true;
}

typedef struct {
  Visitor visitor;
  GHashTable *code; /* by an action's name */
} CodeSupply;

static void supply_code(const CodeSupply *supply, SemActs actions) {
  for (size_t i = 0; i < actions.count; i++)
    if (!actions.items[i].code)
      actions.items[i].code = g_hash_table_lookup(supply->code, actions.items[i].name);
}

static void supply_shape_expr(Visitor *visitor, ShapeExpr *expression) {
  supply_code((CodeSupply *)visitor, expression->actions);
}

static void supply_triple_expr(Visitor *visitor, TripleExpr *expression) {
  supply_code((CodeSupply *)visitor, expression->actions);
}

static bool add_code(Loader *loader, const char *base, GError **error) {
  g_autoptr(Text) text = text_open(loader->options->sem_acts, error);
  if (!text)
    return false;
  Document *part = document_new_part(loader->whole, text->name, base);
  const bool read = document_read(part, text, error) &&
                    (!part->declarations.count ||
                     fail_at(error, SHEX_ERROR_SYNTAX, part->declarations.items[0].where,
                             "a file of semantic actions holds only %%<name>{ code %%}"));
  g_autoptr(GHashTable) code = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; read && i < part->start_actions.count; i++)
    g_hash_table_insert(code, (gpointer)part->start_actions.items[i].name,
                        (gpointer)part->start_actions.items[i].code);
  document_absorb(loader->whole, part);
  CodeSupply supply = {{supply_shape_expr, supply_triple_expr}, code};
  supply_code(&supply, loader->whole->start_actions);
  visit_document(&supply.visitor, loader->whole);
  return read;
}

/* Adds all that the main document needs from other files, and hands it over. */
static Document *complete(Loader *loader, const Origin *origin, GError **error) {
  queue_imports(loader, loader->whole, origin, 0);
  if (!follow_imports(loader, error) ||
      (loader->options->externs && !add_externs(loader, origin->base, error)) ||
      (loader->options->sem_acts && !add_code(loader, origin->base, error)))
    return NULL;
  return g_steal_pointer(&loader->whole);
}

static Document *load_text(Loader *loader, Text *text, Origin *origin, GError **error) {
  if (!text)
    return NULL;
  if (loader->options->base || !origin->base) {
    g_free(origin->base);
    origin->base = g_strdup(loader->options->base ? loader->options->base : text->iri);
  }
  loader->whole = document_new(text->name, origin->base);
  return document_read(loader->whole, text, error) ? complete(loader, origin, error) : NULL;
}

Document *load_file(const char *path, const shex_schema_options *options, GError **error) {
  g_auto(Loader) loader = loader_start(options);
  g_auto(Origin) origin = {.path = path_of(path)};
  g_autoptr(Text) text = text_open(path, error);
  return load_text(&loader, text, &origin, error);
}

Document *load_iri(const char *iri, const shex_schema_options *options, GError **error) {
  g_auto(Loader) loader = loader_start(options);
  g_auto(Origin) origin = {0};
  g_autoptr(Text) text = NULL;
  g_autoptr(GError) failure = NULL;
  if (finder_open(loader.finder, iri, &(Origin){0}, NULL, &text, &origin, &failure))
    return load_text(&loader, text, &origin, error);
  fail(error, failure->code, "cannot load <%s>: %s", iri, failure->message);
  return NULL;
}

Document *load_string(const char *text, gssize length, const shex_schema_options *options,
                      GError **error) {
  g_auto(Loader) loader = loader_start(options);
  g_auto(Origin) origin = {0};
  g_autoptr(Text) copy = text_new(text, length, STRING_SCHEMA_NAME, error);
  return load_text(&loader, copy, &origin, error);
}

Document *load_model(librdf_model *model, librdf_node *context, const shex_schema_options *options,
                     GError **error) {
  g_auto(Loader) loader = loader_start(options);
  g_auto(Origin) origin = {.base = g_strdup(loader.options->base)};
  loader.whole = document_new(NULL, origin.base);
  return document_read_model(loader.whole, model, context, error)
             ? complete(&loader, &origin, error)
             : NULL;
}
