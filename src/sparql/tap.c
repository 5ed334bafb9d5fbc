#include "sparql/tap.h"

#include "base/redland.h"

/* A world has one factory, so its taps share one stand-in for it. */
typedef struct {
  rasqal_world *world;
  rasqal_triples_source_factory real;
  GSList *taps; /* the newest first */
} Junction;

struct Tap {
  Junction *junction;
  TapFunc func;
  void *user_data;
};

/* The user data of a stand-in source. */
typedef struct {
  rasqal_triples_source real;
  Execution execution;
} StandIn;

#define JUNCTION_KEY "shex-junction"

static int init_match(rasqal_triples_match *match, rasqal_triples_source *source G_GNUC_UNUSED,
                      void *user_data, rasqal_triple_meta *meta, rasqal_triple *pattern) {
  StandIn *stand_in = user_data;
  rasqal_literal *const parts[] = {pattern->subject, pattern->predicate, pattern->object};
  for (size_t i = 0; stand_in->execution.ignores_old_values && i < G_N_ELEMENTS(parts); i++)
    if (meta->parts & RASQAL_TRIPLE_SUBJECT << i)
      rasqal_variable_set_value(rasqal_literal_as_variable(parts[i]), NULL);
  rasqal_triples_source *real = &stand_in->real;
  return real->init_triples_match(match, real, real->user_data, meta, pattern);
}

static int triple_present(rasqal_triples_source *source G_GNUC_UNUSED, void *user_data,
                          rasqal_triple *triple) {
  rasqal_triples_source *real = &((StandIn *)user_data)->real;
  if (rasqal_literal_get_rdf_term_type(triple->subject) != RASQAL_LITERAL_STRING)
    return real->triple_present(real, real->user_data, triple);
  /* librdf says that a model contains any triple with a literal subject, so search for it. */
  rasqal_triples_match match = {.world = triple->subject->world};
  rasqal_triple_meta meta = {0};
  const bool present = !real->init_triples_match(&match, real, real->user_data, &meta, triple) &&
                       !match.is_end(&match, match.user_data);
  if (match.finish)
    match.finish(&match, match.user_data);
  return present;
}

static int support_feature(void *user_data, rasqal_triples_source_feature feature) {
  const rasqal_triples_source *real = &((StandIn *)user_data)->real;
  return real->version >= 2 && real->support_feature &&
         real->support_feature(real->user_data, feature);
}

static void free_source(void *user_data) {
  StandIn *stand_in = user_data;
  if (stand_in->execution.finish)
    stand_in->execution.finish(stand_in->execution.finish_data);
  if (stand_in->real.free_triples_source)
    stand_in->real.free_triples_source(stand_in->real.user_data);
  g_free(stand_in->real.user_data);
}

/* Both of the later versions of the factory are asked through the one that takes a query. */
static bool open_real(const rasqal_triples_source_factory *factory, rasqal_triples_source *real,
                      rasqal_triples_error_handler on_error) {
  if (factory->version >= 2 && factory->init_triples_source)
    return !factory->init_triples_source(real->query, factory->user_data, real->user_data, real,
                                         on_error);
  if (factory->new_triples_source &&
      !factory->new_triples_source(real->query, factory->user_data, real->user_data, real))
    return true;
  on_error(real->query, NULL, "Failed to make triples source.");
  return false;
}

static int init_source(rasqal_query *query, void *factory_data, void *user_data,
                       rasqal_triples_source *source, rasqal_triples_error_handler on_error) {
  const Junction *junction = factory_data;
  StandIn *stand_in = user_data;
  stand_in->real.query = query;
  stand_in->real.user_data = g_malloc0(junction->real.user_data_size);
  stand_in->execution = (Execution){.query = query, .source = &stand_in->real};
  TapVerdict verdict =
      open_real(&junction->real, &stand_in->real, on_error) ? TAP_PASS : TAP_REFUSE;
  for (const GSList *link = junction->taps; link && verdict == TAP_PASS; link = link->next) {
    const Tap *tap = link->data;
    verdict = tap->func(&stand_in->execution, tap->user_data);
  }
  if (verdict == TAP_REFUSE) {
    free_source(stand_in);
    return 1;
  }
  source->version = 2;
  source->init_triples_match = init_match;
  source->triple_present = triple_present;
  source->support_feature = support_feature;
  source->free_triples_source = free_source;
  return 0;
}

static int stand_in_for(rasqal_triples_source_factory *factory) {
  Junction *junction = factory->user_data;
  if (factory->init_triples_source != init_source) {
    void *factory_data = junction->real.user_data;
    junction->real = *factory;
    junction->real.user_data = factory_data;
  }
  *factory = (rasqal_triples_source_factory){.version = 2,
                                             .user_data = junction,
                                             .user_data_size = sizeof(StandIn),
                                             .init_triples_source = init_source};
  return 0;
}

static int restore(rasqal_triples_source_factory *factory) {
  *factory = ((const Junction *)factory->user_data)->real;
  return 0;
}

Tap *tap_new(rasqal_world *world, void *factory_data, TapFunc func, void *user_data) {
  Junction *junction = g_dataset_get_data(world, JUNCTION_KEY);
  if (!junction) {
    junction = g_new0(Junction, 1);
    junction->world = world;
    g_dataset_set_data_full(world, JUNCTION_KEY, junction, g_free);
  }
  junction->real.user_data = factory_data;
  rasqal_set_triples_source_factory(world, stand_in_for, junction);
  Tap *tap = g_new(Tap, 1);
  *tap = (Tap){junction, func, user_data};
  junction->taps = g_slist_prepend(junction->taps, tap);
  return tap;
}

void tap_free(Tap *tap) {
  if (!tap)
    return;
  Junction *junction = tap->junction;
  junction->taps = g_slist_remove(junction->taps, tap);
  g_free(tap);
  if (junction->taps)
    return;
  rasqal_set_triples_source_factory(junction->world, restore, junction);
  g_dataset_remove_data(junction->world, JUNCTION_KEY);
}
