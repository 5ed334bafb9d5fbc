/* libxml2 is one to a process, and raptor tears it down whenever one of its worlds is freed. These
 * keep that from happening under a parse on another thread. */
#ifndef SHEX_READ_XML_LIBRARY_H
#define SHEX_READ_XML_LIBRARY_H

/* Around a parse. Any number may run at once. */
void xml_library_enter(void);
void xml_library_leave(void);

/* Around whatever sets libxml2 up or tears it down. It ends with xml_library_leave too. */
void xml_library_enter_alone(void);

#endif
