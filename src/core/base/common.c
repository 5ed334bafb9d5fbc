#include <redland-shex/common.h>

const char *shex_version(void) {
  return PACKAGE_VERSION;
}

const char *shex_status_to_string(shex_status status) {
  switch (status) {
  case SHEX_STATUS_CONFORMANT:
    return "conformant";
  case SHEX_STATUS_NONCONFORMANT:
    return "nonconformant";
  case SHEX_STATUS_UNDECIDED:
    return "undecided";
  case SHEX_STATUS_ERROR:
    break;
  }
  return "error";
}
