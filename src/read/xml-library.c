#include "read/xml-library.h"

#include <libxml/parser.h>
#include <pthread.h>

static pthread_rwlock_t users = PTHREAD_RWLOCK_INITIALIZER;
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;

void xml_library_enter(void) {
  pthread_rwlock_rdlock(&users);
  pthread_mutex_lock(&starting);
  xmlInitParser();
  pthread_mutex_unlock(&starting);
}

void xml_library_enter_alone(void) {
  pthread_rwlock_wrlock(&users);
}

void xml_library_leave(void) {
  pthread_rwlock_unlock(&users);
}
