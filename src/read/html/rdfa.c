/* The processing sequence: section 7.5 of RDFa Core 1.1, whose steps the comments cite. */
#include "read/html/rdfa-terms.h"

/* Attributes with many words, and nested properties, multiply what a page says. */
enum { LIMIT_RDFA_TRIPLES = 10000000, LIMIT_RDFA_TEXT = 1 << 30 };

/* The lists that `inlist` makes for one subject: each triple here is one member. */
typedef struct {
  DataQuads members; /* an object of NO_TERM says only that the list exists */
} Lists;

/* A rel or rev that waits for a nested element to give its object. */
typedef struct {
  TermId predicate;
  enum { WAITS_FORWARD, WAITS_BACKWARD, WAITS_IN_LIST } way;
} Incomplete;

typedef VECTOR(Incomplete) Incompletes;

/* The evaluation context that an element hands to its children. */
typedef struct {
  RdfaScope scope;
  TermId subject, object;
  const Incompletes *incomplete;
  Lists *lists;
} Parent;

/* One element while it is processed. */
typedef struct {
  RdfaScope scope;
  DataQuads *triples;
  RdfaTerms properties, rels, revs;
  bool has_property, has_link, has_type, is_in_list;
  TermId about, resource; /* from the attributes; `resource` stands for href and src too */
  TermId subject, object, typed;
  bool is_skipped;
  Lists *lists;
} RdfaElement;

typedef struct {
  DataQuads triples;
  size_t text_bytes;
  TermId document;
} RdfaOutput;

static DataQuad triple_at(const RdfaElement *step, TermId subject, TermId predicate,
                          TermId object) {
  return (DataQuad){subject, predicate, object, NO_TERM, step->scope.element->line};
}

static void emit(const RdfaElement *step, TermId subject, TermId predicate, TermId object) {
  if (step->triples->count <= LIMIT_RDFA_TRIPLES)
    vector_push(step->triples, triple_at(step, subject, predicate, object));
}

static void add_member(const RdfaElement *step, Lists *lists, TermId predicate, TermId member) {
  if (lists->members.count <= LIMIT_RDFA_TRIPLES)
    vector_push(&lists->members, triple_at(step, NO_TERM, predicate, member));
}

static const char *attribute(const RdfaElement *step, const char *name) {
  return element_attribute(step->scope.element, name);
}

static TermId new_blank(const RdfaElement *step) {
  return terms_anonymous(step->scope.sink->terms)->id;
}

static void read_attributes(RdfaElement *step) {
  const RdfaScope *scope = &step->scope;
  step->has_property = attribute(step, "property") != NULL;
  step->has_type = attribute(step, "typeof") != NULL;
  step->is_in_list = attribute(step, "inlist") != NULL;
  const Words links = step->has_property && !scope->is_xhtml1 ? WORDS_LINK_IRIS : WORDS_LINKS;
  rdfa_words(scope, attribute(step, "property"), WORDS_PROPERTIES, &step->properties);
  rdfa_words(scope, attribute(step, "rel"), links, &step->rels);
  rdfa_words(scope, attribute(step, "rev"), links, &step->revs);
  step->has_link = links == WORDS_LINK_IRIS ? step->rels.count || step->revs.count
                                            : attribute(step, "rel") || attribute(step, "rev");
  step->about = rdfa_resource(scope, attribute(step, "about"));
  step->resource = rdfa_resource(scope, attribute(step, "resource"));
  if (!step->resource)
    step->resource = rdfa_url(scope, attribute(step, attribute(step, "href") ? "href" : "src"));
}

/* Step 5.2, for an element that is neither a link nor a property with a resource. */
static void find_plain_subject(RdfaElement *step, const Parent *parent) {
  const Tag tag = step->scope.element->tag;
  step->subject = step->about ? step->about : step->resource;
  if (!step->subject && (tag == TAG_HEAD || tag == TAG_BODY))
    step->subject = parent->object;
  if (!step->subject && step->has_type)
    step->subject = new_blank(step);
  step->is_skipped = !step->subject && !step->has_property;
  if (!step->subject)
    step->subject = parent->object;
  step->typed = step->has_type ? step->subject : NO_TERM;
}

/* Steps 5 and 6. */
static void find_subject(RdfaElement *step, const Parent *parent) {
  if (!step->has_link &&
      (!step->has_property || attribute(step, "content") || attribute(step, "datatype"))) {
    find_plain_subject(step, parent);
    return;
  }
  step->subject = step->about ? step->about : parent->object;
  step->object = step->has_link ? step->resource : NO_TERM;
  if (step->has_type && step->about)
    step->typed = step->about;
  else if (step->has_type)
    step->typed = step->object = step->resource ? step->resource : new_blank(step);
}

/* Step 7. */
static void emit_types(const RdfaElement *step) {
  RdfaTerms types = {0};
  rdfa_words(&step->scope, attribute(step, "typeof"), WORDS_TYPES, &types);
  for (size_t i = 0; i < types.count; i++)
    emit(step, step->typed, RDF_TYPE, types.items[i]);
  vector_clear(&types);
}

/* Steps 9 and 10. */
static void emit_links(RdfaElement *step, Incompletes *incomplete) {
  for (size_t i = 0; i < step->rels.count; i++) {
    const TermId predicate = step->rels.items[i];
    if (step->is_in_list)
      add_member(step, step->lists, predicate, step->object);
    if (!step->object)
      vector_push(incomplete,
                  (Incomplete){predicate, step->is_in_list ? WAITS_IN_LIST : WAITS_FORWARD});
    else if (!step->is_in_list)
      emit(step, step->subject, predicate, step->object);
  }
  for (size_t i = 0; i < step->revs.count; i++) {
    if (step->object)
      emit(step, step->object, step->revs.items[i], step->subject);
    else
      vector_push(incomplete, (Incomplete){step->revs.items[i], WAITS_BACKWARD});
  }
  if (incomplete->count)
    step->object = new_blank(step);
}

/* Step 11. Returns the length of the value. */
static size_t emit_properties(const RdfaElement *step) {
  if (!step->properties.count)
    return 0;
  TermId resource = step->has_link ? NO_TERM : step->resource;
  if (!resource && step->has_type && !attribute(step, "about"))
    resource = step->typed;
  const TermId literal = rdfa_literal(&step->scope, resource != NO_TERM);
  const TermId value = literal ? literal : resource;
  for (size_t i = 0; i < step->properties.count; i++) {
    if (step->is_in_list)
      add_member(step, step->lists, step->properties.items[i], value);
    else
      emit(step, step->subject, step->properties.items[i], value);
  }
  return terms_get(step->scope.sink->terms, value)->length;
}

/* Step 12. */
static void complete_triples(const RdfaElement *step, const Parent *parent) {
  for (size_t i = 0; i < parent->incomplete->count; i++) {
    const Incomplete incomplete = parent->incomplete->items[i];
    if (incomplete.way == WAITS_IN_LIST)
      add_member(step, parent->lists, incomplete.predicate, step->subject);
    else if (incomplete.way == WAITS_FORWARD)
      emit(step, parent->subject, incomplete.predicate, step->subject);
    else
      emit(step, step->subject, incomplete.predicate, parent->subject);
  }
}

static gint compare_predicates(gconstpointer left, gconstpointer right,
                               gpointer unused G_GNUC_UNUSED) {
  const TermId a = ((const DataQuad *)left)->predicate;
  const TermId b = ((const DataQuad *)right)->predicate;
  return (a > b) - (a < b);
}

/* Step 14. The sort is stable, so it keeps each list in order. */
static void emit_lists(const RdfaElement *step, Lists *lists) {
  const DataQuads *members = &lists->members;
  g_qsort_with_data(members->items, (gint)members->count, sizeof(DataQuad), compare_predicates,
                    NULL);
  for (size_t i = 0; i < members->count;) {
    const TermId property = members->items[i].predicate;
    DataQuad link = {.subject = step->subject, .predicate = property};
    for (; i < members->count && members->items[i].predicate == property; i++) {
      if (!members->items[i].object)
        continue;
      const TermId cell = new_blank(step);
      emit(step, link.subject, link.predicate, cell);
      emit(step, cell, RDF_FIRST, members->items[i].object);
      link = (DataQuad){.subject = cell, .predicate = RDF_REST};
    }
    emit(step, link.subject, link.predicate, RDF_NIL);
  }
}

static bool is_within_limits(const RdfaOutput *output) {
  return output->triples.count <= LIMIT_RDFA_TRIPLES && output->text_bytes <= LIMIT_RDFA_TEXT;
}

static void process_element(RdfaOutput *output, const PageNode *node, const Parent *parent);

/* Step 13. */
static void process_children(RdfaOutput *output, const RdfaElement *step, const Parent *parent,
                             const Incompletes *incomplete) {
  Parent own = *parent;
  if (!step->is_skipped)
    own = (Parent){.subject = step->subject,
                   .object = step->object ? step->object : step->subject,
                   .incomplete = incomplete,
                   .lists = step->lists};
  own.scope = step->scope;
  for (const PageNode *child = step->scope.element->first; child && is_within_limits(output);
       child = child->next)
    if (child->kind == PAGE_ELEMENT && child->tag != TAG_TEMPLATE)
      process_element(output, child, &own);
}

static void process_element(RdfaOutput *output, const PageNode *node, const Parent *parent) {
  RdfaElement step = {.scope = parent->scope, .triples = &output->triples, .lists = parent->lists};
  PrefixScope prefixes;
  Incompletes incomplete = {0};
  Lists lists = {0};
  const bool is_root = node == parent->scope.page->root;
  scope_enter(&step.scope, node, &prefixes);
  if (attribute(&step, "vocab") && step.scope.vocabulary)
    emit(&step, output->document,
         terms_iri(step.scope.sink->terms, RDFA_NAMESPACE "usesVocabulary")->id,
         rdfa_iri(&step.scope, step.scope.vocabulary));
  read_attributes(&step);
  if (is_root && !step.about && (step.has_link || step.has_property || !step.resource))
    step.about = output->document;
  find_subject(&step, parent);
  emit_types(&step);
  /* Step 8. A list belongs to one subject, which an element's object is not. */
  if (is_root || (!step.is_skipped && (step.subject != parent->subject)))
    step.lists = &lists;
  emit_links(&step, &incomplete);
  output->text_bytes += emit_properties(&step);
  if (!step.is_skipped)
    complete_triples(&step, parent);
  process_children(output, &step, parent, &incomplete);
  emit_lists(&step, &lists);
  vector_clear(&lists.members);
  vector_clear(&incomplete);
  vector_clear(&step.properties);
  vector_clear(&step.rels);
  vector_clear(&step.revs);
  g_clear_pointer(&prefixes.iris, g_hash_table_unref);
}

/* XHTML+RDFa 1.1 is for pages that say so, and HTML+RDFa 1.1 for all others. */
static bool is_xhtml1(const Page *page) {
  const char *version = element_attribute(page->root, "version");
  return page->is_xml && ((page->public_id && strstr(page->public_id, "XHTML+RDFa")) ||
                          (version && g_str_has_prefix(version, "XHTML+RDFa")));
}

bool rdfa_read(const Page *page, const char *address, QuadSink *sink, size_t *count,
               GError **error) {
  g_autoptr(GHashTable) warnings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  const Incompletes none = {0};
  Parent top = {.scope = {.page = page,
                          .sink = sink,
                          .warnings = warnings,
                          .address = address,
                          .is_xhtml1 = is_xhtml1(page),
                          .base = names_get_base(sink->names)},
                .incomplete = &none};
  RdfaOutput output = {.document = rdfa_iri(&top.scope, "")};
  top.subject = top.object = output.document;
  process_element(&output, page->root, &top);
  bool read = (is_within_limits(&output) &&
               copy_patterns(sink->terms, &output.triples, LIMIT_RDFA_TRIPLES)) ||
              fail_in(error, SHEX_CODE_LIMIT, page->name,
                      "the page's RDFa is beyond the limit of %d triples or %d MiB of text",
                      LIMIT_RDFA_TRIPLES, LIMIT_RDFA_TEXT >> 20);
  *count = output.triples.count;
  for (size_t i = 0; read && i < output.triples.count; i++)
    read = sink->add(sink, output.triples.items[i], error);
  vector_clear(&output.triples);
  return read;
}
