/* The heatsheet plugin interface, version 1.
 *
 * A plugin is a shared library that exports one function. Requests and replies are JSON in UTF-8;
 * docs/plugin-interface.md describes them. Licence: MIT OR Apache-2.0.
 */
#ifndef HEATSHEET_H
#define HEATSHEET_H

#include <stddef.h>
#include <stdint.h>

#define HEATSHEET_INTERFACE_VERSION 1u

#if defined(_WIN32)
#define HEATSHEET_EXPORT __declspec(dllexport)
#else
#define HEATSHEET_EXPORT __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Hands the reply to the host, which copies it. Several calls are joined, so it may be sent in pieces. */
typedef void (*heatsheet_send)(void *context, const char *reply, size_t length);

/* Answers one request, and returns HEATSHEET_INTERFACE_VERSION.
 *
 * If host_version is another number, return at once and touch no other argument. The request has
 * `length` bytes and a zero byte after them, and is valid during the call only. Calls come one at a
 * time. No exception or panic may leave the function.
 */
HEATSHEET_EXPORT uint32_t heatsheet_plugin(uint32_t host_version, const char *request, size_t length,
                                           heatsheet_send send, void *context);

#ifdef __cplusplus
}
#endif

#endif
