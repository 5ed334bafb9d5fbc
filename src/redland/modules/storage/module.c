/* What librdf looks for in a storage module. The storage itself is in the library. */
#include <redland-shex/storage.h>

SHEX_API void librdf_storage_module_register_factory(librdf_world *world);

/* librdf takes no result from this, and without the storage a program fails with no reason. */
void librdf_storage_module_register_factory(librdf_world *world) {
  if (!shex_storage_register(world))
    fputs("shex: librdf did not take the storage\n", stderr);
}
