#include "read/schema/load.h"
#include "core/syntax/iri.h"

#include "core/base/limits.h"
#include "core/compile/compiled.h"
#include "net/loader.h"
#include "read/schema/detect.h"
#include "read/schema/finder.h"

#include <string.h>

/* A schema whose imports are still to be followed. */
typedef struct {
  Import *imports;
  size_t import_count;
  Origin origin;
  char *final_base;
  int depth;
  size_t first, end; /* its declarations */
} Importer;

typedef struct {
  const shex_schema_options *options;
  ImportFinder *finder;
  Document *whole;
  VECTOR(Importer) importers;
  size_t followed;  /* importers that are done */
  size_t spellings; /* further ones of the imports */
  size_t bytes;     /* of all imports */
} Gatherer;

static const shex_schema_options default_options;

static Gatherer gatherer_start(const shex_schema_options *options) {
  options = options ? options : &default_options;
  return (Gatherer){.options = options, .finder = finder_new(options)};
}

static void gatherer_clear(Gatherer *gatherer) {
  for (size_t i = 0; i < gatherer->importers.count; i++) {
    g_free(gatherer->importers.items[i].imports);
    g_free(gatherer->importers.items[i].final_base);
    origin_clear(&gatherer->importers.items[i].origin);
  }
  vector_clear(&gatherer->importers);
  finder_free(gatherer->finder);
  shex_document_free(gatherer->whole);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Gatherer, gatherer_clear)

static void queue_imports(Gatherer *gatherer, const Document *document, const Origin *origin,
                          int depth) {
  const size_t count = document->imports.count;
  finder_note(gatherer->finder, origin);
  vector_push(&gatherer->importers,
              (Importer){g_memdup2(document->imports.items, count * sizeof(Import)),
                         count,
                         {g_strdup(origin->base), g_strdup(origin->path), origin->remote},
                         g_strdup(names_get_base(document->names)),
                         depth,
                         gatherer->whole->declarations.count - document->declarations.count,
                         gatherer->whole->declarations.count});
}

/* Adds the declarations of another text. Its start shape is ignored. */
static bool add_part(Gatherer *gatherer, Text *text, const Origin *origin, int depth,
                     GError **error) {
  Document *part = document_new_part(gatherer->whole, text->name, origin->base);
  const bool read = document_read(part, text, error) &&
                    (!part->start_actions.count ||
                     fail_at(error, SHEX_CODE_SCHEMA, part->start_actions.items[0].where,
                             "only the main schema may have start actions"));
  for (size_t i = 0; read && i < part->declarations.count; i++)
    vector_push(&gatherer->whole->declarations, part->declarations.items[i]);
  if (read)
    queue_imports(gatherer, part, origin, depth);
  document_absorb(gatherer->whole, part);
  return read;
}

/* The length of a base up to its last slash, or to its fragment. */
static size_t folder_length(const char *base) {
  const char *slash = g_strrstr_len(base, (gssize)strcspn(base, "?#"), "/");
  return slash ? (size_t)(slash + 1 - base) : strcspn(base, "#");
}

/* The label as it would be if its file had been read with the base `other`, and not `base`. */
static char *respell(const char *label, const char *base, const char *other) {
  const size_t length = strlen(base);
  if (g_str_has_prefix(label, base) && (label[length] == '#' || !label[length]))
    return g_strconcat(other, label + length, NULL);
  return strncmp(label, base, folder_length(base)) == 0
             ? g_strdup_printf("%.*s%s", (int)folder_length(other), other,
                               label + folder_length(base))
             : NULL;
}

typedef struct {
  Visitor visitor;
  Gatherer *gatherer;
  const char *base, *other;
} Respeller;

static void add_alias(const Respeller *respeller, const Term *label) {
  Gatherer *gatherer = respeller->gatherer;
  g_autofree char *alias = label->kind == TERM_IRI && gatherer->bytes <= LIMIT_DOCUMENT_BYTES
                               ? respell(label->text, respeller->base, respeller->other)
                               : NULL;
  if (!alias || strcmp(alias, label->text) == 0)
    return;
  gatherer->bytes += strlen(alias) + sizeof(Term);
  vector_push(&gatherer->whole->aliases, (Alias){terms_iri(gatherer->whole->terms, alias), label});
}

static void add_triple_alias(Visitor *visitor, TripleExpr *expression) {
  if (expression->label && expression->kind != TRIPLE_INCLUDE)
    add_alias((Respeller *)visitor, expression->label);
}

/* A schema is read once, so a second spelling of its IRI only gives its labels second names. */
static void add_aliases(Gatherer *gatherer, const char *base, const char *iri) {
  g_autofree char *other = g_strndup(iri, strcspn(iri, "#"));
  Respeller respeller = {{NULL, add_triple_alias}, gatherer, base, other};
  gatherer->spellings++;
  for (size_t i = 0; *base && i < gatherer->importers.count; i++) {
    const Importer *read = &gatherer->importers.items[i];
    if (g_strcmp0(read->origin.base, base) != 0)
      continue;
    for (size_t j = read->first; j < read->end; j++) {
      add_alias(&respeller, gatherer->whole->declarations.items[j].label);
      visit_shape_expr(&respeller.visitor, gatherer->whole->declarations.items[j].expression);
    }
  }
}

static bool follow_import(Gatherer *gatherer, Importer importer, Import import, GError **error) {
  g_autoptr(Text) text = NULL;
  g_auto(Origin) origin = {0};
  g_autoptr(GError) failure = NULL;
  if (!finder_open(gatherer->finder, import.iri->text, &importer.origin, importer.final_base, &text,
                   &origin, &failure))
    return fail_because(error, failure, import.where, "cannot import <%s>", import.iri->text);
  if (!text && !origin.base)
    return true;
  if (text && importer.depth >= LIMIT_IMPORT_DEPTH)
    return fail_at(error, SHEX_CODE_LIMIT, import.where,
                   "imports are nested deeper than the limit of %d", LIMIT_IMPORT_DEPTH);
  if (gatherer->importers.count + gatherer->spellings > LIMIT_IMPORTS ||
      gatherer->bytes > LIMIT_DOCUMENT_BYTES)
    return fail_at(error, SHEX_CODE_LIMIT, import.where,
                   "the imports are beyond the limit of %d files or %d MiB in all", LIMIT_IMPORTS,
                   LIMIT_DOCUMENT_BYTES >> 20);
  if (!text) {
    add_aliases(gatherer, origin.base, import.iri->text);
    return true;
  }
  const bool added = add_part(gatherer, text, &origin, importer.depth + 1, error);
  gatherer->bytes += text->length;
  return added;
}

/* Breadth first, so that hundreds of files that import each other count as shallow. */
static bool follow_imports(Gatherer *gatherer, GError **error) {
  for (; gatherer->followed < gatherer->importers.count; gatherer->followed++) {
    const Importer importer = gatherer->importers.items[gatherer->followed];
    for (size_t i = 0; i < importer.import_count; i++)
      if (!follow_import(gatherer, importer, importer.imports[i], error))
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
static bool add_externs(Gatherer *gatherer, const char *base, GError **error) {
  g_autoptr(Text) text = text_open(gatherer->options->externs, error);
  if (!text)
    return false;
  g_auto(Origin)
      origin = {g_strdup(base ? base : text->iri), path_of(gatherer->options->externs), false};
  const size_t first = gatherer->whole->declarations.count;
  if (!add_part(gatherer, text, &origin, 0, error) || !follow_imports(gatherer, error))
    return false;
  define_externals(gatherer->whole, first);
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

static bool add_code(Gatherer *gatherer, const char *base, GError **error) {
  g_autoptr(Text) text = text_open(gatherer->options->sem_acts, error);
  if (!text)
    return false;
  Document *part = document_new_part(gatherer->whole, text->name, base);
  const bool read = document_read(part, text, error) &&
                    (!part->declarations.count ||
                     fail_at(error, SHEX_CODE_SYNTAX, part->declarations.items[0].where,
                             "a file of semantic actions holds only %%<name>{ code %%}"));
  g_autoptr(GHashTable) code = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; read && i < part->start_actions.count; i++)
    g_hash_table_insert(code, (gpointer)part->start_actions.items[i].name,
                        (gpointer)part->start_actions.items[i].code);
  document_absorb(gatherer->whole, part);
  CodeSupply supply = {{supply_shape_expr, supply_triple_expr}, code};
  supply_code(&supply, gatherer->whole->start_actions);
  visit_document(&supply.visitor, gatherer->whole);
  return read;
}

/* Adds all that the main document needs from other files, and hands it over. */
static Document *complete(Gatherer *gatherer, const Origin *origin, GError **error) {
  queue_imports(gatherer, gatherer->whole, origin, 0);
  if (!follow_imports(gatherer, error) ||
      (gatherer->options->externs && !add_externs(gatherer, origin->base, error)) ||
      (gatherer->options->sem_acts && !add_code(gatherer, origin->base, error)))
    return NULL;
  return g_steal_pointer(&gatherer->whole);
}

static shex_schema *compile_whole(Gatherer *gatherer, Origin *origin, GError **error) {
  Document *whole = complete(gatherer, origin, error);
  return whole ? schema_compile(whole, gatherer->options->allow_undefined, error) : NULL;
}

static shex_schema *load_text(Gatherer *gatherer, Text *text, Origin *origin, GError **error) {
  if (!text)
    return NULL;
  if (gatherer->options->base || !origin->base) {
    g_free(origin->base);
    origin->base = g_strdup(gatherer->options->base ? gatherer->options->base : text->iri);
  }
  gatherer->whole = document_new(text->name, origin->base);
  return document_read(gatherer->whole, text, error) ? compile_whole(gatherer, origin, error)
                                                     : NULL;
}

shex_schema *shex_schema_new_from_file(const char *path, const shex_schema_options *options,
                                       GError **error) {
  g_return_val_if_fail(path, NULL);
  if (is_web_url(path))
    return shex_schema_new_from_iri(path, options, error);
  g_auto(Gatherer) gatherer = gatherer_start(options);
  g_auto(Origin) origin = {.path = path_of(path)};
  g_autoptr(Text) text = text_open(path, error);
  return load_text(&gatherer, text, &origin, error);
}

shex_schema *shex_schema_new_from_iri(const char *iri, const shex_schema_options *options,
                                      GError **error) {
  g_return_val_if_fail(iri, NULL);
  g_auto(Gatherer) gatherer = gatherer_start(options);
  g_auto(Origin) origin = {0};
  g_autoptr(Text) text = NULL;
  g_autoptr(GError) failure = NULL;
  if (finder_open(gatherer.finder, iri, &(Origin){0}, NULL, &text, &origin, &failure))
    return load_text(&gatherer, text, &origin, error);
  g_autofree char *name = iri_without_credentials(iri);
  fail_because(error, failure, (Location){0}, "cannot load <%s>", name);
  return NULL;
}

shex_schema *shex_schema_new_from_string(const char *text, gssize length,
                                         const shex_schema_options *options, GError **error) {
  g_return_val_if_fail(text, NULL);
  g_auto(Gatherer) gatherer = gatherer_start(options);
  g_auto(Origin) origin = {0};
  g_autoptr(Text) copy = text_new(text, length, STRING_SCHEMA_NAME, error);
  return load_text(&gatherer, copy, &origin, error);
}

shex_schema *schema_new_from_graph(Graph *graph, const shex_schema_options *options,
                                   GError **error) {
  g_auto(Gatherer) gatherer = gatherer_start(options);
  g_auto(Origin) origin = {.base = g_strdup(gatherer.options->base)};
  gatherer.whole = document_new(NULL, origin.base);
  return shexr_read(gatherer.whole, graph, error) ? compile_whole(&gatherer, &origin, error) : NULL;
}
