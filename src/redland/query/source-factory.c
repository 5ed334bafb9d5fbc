#include "redland/query/source-factory.h"

#include "redland/cleanup.h"

static int copy_out(rasqal_triples_source_factory *factory) {
  *(rasqal_triples_source_factory *)factory->user_data = *factory;
  return 0;
}

static int copy_in(rasqal_triples_source_factory *factory) {
  *factory = *(const rasqal_triples_source_factory *)factory->user_data;
  return 0;
}

void source_factory_set(rasqal_world *world, rasqal_triples_source_factory factory) {
  rasqal_set_triples_source_factory(world, copy_in, &factory);
}

rasqal_triples_source_factory source_factory_get(rasqal_world *world, void *user_data) {
  rasqal_triples_source_factory factory = {0};
  rasqal_set_triples_source_factory(world, copy_out, &factory);
  factory.user_data = user_data;
  source_factory_set(world, factory);
  return factory;
}

/* A program's factory may leave rasqal's later functions in place, and lower the version. */
bool source_factory_is_default(rasqal_world *world, const rasqal_triples_source_factory *factory) {
  g_autoptr(rasqal_world) fresh = rasqal_new_world();
  rasqal_world_set_raptor(fresh, rasqal_world_get_raptor(world));
  const rasqal_triples_source_factory own = source_factory_get(fresh, NULL);
  return factory->version == own.version && factory->new_triples_source == own.new_triples_source &&
         factory->init_triples_source == own.init_triples_source &&
         factory->init_triples_source2 == own.init_triples_source2;
}
