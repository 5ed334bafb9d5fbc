/* Shape maps from files and URLs. */
#include "core/shapemap/map.h"
#include "net/loader.h"

shex_map *shex_map_new_from_file(const char *path, GError **error) {
  g_return_val_if_fail(path, NULL);
  return map_from_text(text_open(path, error), error);
}

shex_map *shex_map_new_with_loader(const char *location, shex_loader *loader, GError **error) {
  g_return_val_if_fail(location, NULL);
  return map_from_text(
      loader_open(loader, location, "text/plain, application/json, */*;q=0.1", error), error);
}
