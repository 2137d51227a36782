/* An example plugin in plain C: the water flow that carries each circuit's heat.
 *
 *   cc -shared -fPIC -I FOLDER_OF_HEATSHEET_H water_flow.c -o water_flow.so
 *
 * The host sends only valid JSON, with the columns in the declared order and already checked, so a few lines
 * can read it. A larger plugin would use a JSON library.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "heatsheet.h"

/* In Wh/(kg K). */
static const double WATER_HEAT_CAPACITY = 1.163;

static const char MANIFEST[] =
    "{\"name\": \"water-flow\", \"version\": \"1.0.0\", \"methods\": [{"
    "  \"id\": \"water-flow\","
    "  \"title\": {\"en\": \"Water flow of heating circuits\"},"
    "  \"summary\": {\"en\": \"The mass flow that carries each circuit's heat at its temperature drop.\"},"
    "  \"triggers\": [{\"table\": \"water_circuits\"}],"
    "  \"inputs\": [{\"key\": \"water_circuits\", \"label\": {\"en\": \"Water circuits\"}, \"key_columns\": [\"id\"],"
    "    \"columns\": ["
    "      {\"key\": \"id\", \"label\": {\"en\": \"Id\"}, \"kind\": \"text\", \"required\": true},"
    "      {\"key\": \"power\", \"label\": {\"en\": \"Power\"}, \"unit\": \"W\", \"required\": true,"
    "       \"min\": 0, \"max\": 1e9},"
    "      {\"key\": \"drop\", \"label\": {\"en\": \"Temperature drop\"}, \"unit\": \"K\", \"default\": 10,"
    "       \"min\": 1, \"max\": 100}]}],"
    "  \"results\": [{\"key\": \"water_flows\", \"label\": {\"en\": \"Water flows\"}, \"key_columns\": [\"id\"],"
    "    \"parent\": \"id\", \"columns\": ["
    "      {\"key\": \"id\", \"label\": {\"en\": \"Circuit\"}, \"kind\": \"text\", \"refers\": [\"water_circuits\"]},"
    "      {\"key\": \"flow\", \"label\": {\"en\": \"Mass flow\"}, \"unit\": \"kg/h\", \"decimals\": 0}]}],"
    "  \"example\": {\"water_circuits\": [{\"id\": \"Radiators\", \"power\": 8000, \"drop\": 15},"
    "                                     {\"id\": \"Floor\", \"power\": 5815}]}"
    "}]}";

/* Past spaces, and the commas and colons between values. */
static const char *skip_gaps(const char *at) { return at + strspn(at, " \t\r\n,:"); }

/* Past the value that starts at `at`. */
static const char *skip_value(const char *at) {
    if (*at == '"') {
        for (at++; *at != '"'; at++) at += *at == '\\';
        return at + 1;
    }
    if (*at != '{' && *at != '[') return at + strcspn(at, " \t\r\n,]}");
    for (at = skip_gaps(at + 1); *at != '}' && *at != ']';) at = skip_gaps(skip_value(at));
    return at + 1;
}

static const char *next_value(const char *at) { return skip_gaps(skip_value(at)); }

/* The value of an object's member, or NULL. `name` includes its quotes. */
static const char *member(const char *object, const char *name) {
    if (object == NULL) return NULL;
    for (const char *at = skip_gaps(object + 1); *at != '}'; at = next_value(next_value(at))) {
        if (strncmp(at, name, strlen(name)) == 0) return next_value(at);
    }
    return NULL;
}

static void send_text(heatsheet_send send, void *context, const char *text) { send(context, text, strlen(text)); }

static void run(const char *rows, heatsheet_send send, void *context) {
    const char *separator = "[";
    send_text(send, context, "{\"tables\": {\"water_flows\": {\"columns\": [\"id\", \"flow\"], \"rows\": [");
    for (const char *row = skip_gaps(rows + 1); *row != ']'; row = next_value(row)) {
        const char *id = skip_gaps(row + 1);
        const char *power = next_value(id);
        const char *drop = next_value(power);
        char flow[40];
        snprintf(flow, sizeof flow, ", %.17g]", strtod(power, NULL) / (WATER_HEAT_CAPACITY * strtod(drop, NULL)));
        send_text(send, context, separator);
        /* The id goes back as it came, with its quotes and escapes. */
        send(context, id, (size_t)(skip_value(id) - id));
        send_text(send, context, flow);
        separator = ", [";
    }
    send_text(send, context, "]}}}");
}

uint32_t heatsheet_plugin(uint32_t host_version, const char *request, size_t length, heatsheet_send send,
                          void *context) {
    (void)length; /* A zero byte ends the request. */
    if (host_version != HEATSHEET_INTERFACE_VERSION) return HEATSHEET_INTERFACE_VERSION;

    const char *call = member(request, "\"call\"");
    const char *rows = member(member(member(request, "\"inputs\""), "\"water_circuits\""), "\"rows\"");
    if (call != NULL && strncmp(call, "\"describe\"", 10) == 0) {
        send_text(send, context, MANIFEST);
    } else if (call != NULL && strncmp(call, "\"run\"", 5) == 0 && rows != NULL) {
        run(rows, send, context);
    } else {
        send_text(send, context, "{}");
    }
    return HEATSHEET_INTERFACE_VERSION;
}
