/* What librdf looks for in a storage module. The storage itself is in the library. */
#include <redland-shex/storage.h>

SHEX_API void librdf_storage_module_register_factory(librdf_world *world);

void librdf_storage_module_register_factory(librdf_world *world) {
  shex_storage_register(world);
}
