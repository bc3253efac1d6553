/* asn1c's UPER. A decode includes freeing the result, since asn1c cannot decode into a used one. */
#include "../harness.h"
#include <asn_application.h>

extern asn_TYPE_descriptor_t *asn_pdu_collection[];

static asn_TYPE_descriptor_t *types[MAX_MESSAGES];
static void *values[MAX_MESSAGES];
static uint8_t buffer[MAX_OCTETS];

static void *decoded(int i) {
    void *value = NULL;
    if (uper_decode_complete(NULL, types[i], &value, messages[i].octets, messages[i].length).code != RC_OK)
        fail(i, "asn1c cannot decode it");
    return value;
}

static void decode(int i) { ASN_STRUCT_FREE(*types[i], decoded(i)); }

static void encode(int i) {
    if (uper_encode_to_buffer(types[i], values[i], buffer, sizeof buffer).encoded < 0)
        fail(i, "asn1c cannot encode it");
}

int main(int argc, char **argv) {
    read_messages();
    for (int i = 0; i < count; i++) {
        for (asn_TYPE_descriptor_t **type = asn_pdu_collection; *type; type++)
            if (strcmp((*type)->name, messages[i].type) == 0) types[i] = *type;
        if (!types[i]) fail(i, "asn1c does not know the type");
        values[i] = decoded(i);
        memset(buffer, 0, sizeof buffer);
        encode(i);
        if (memcmp(buffer, messages[i].octets, messages[i].length) != 0) fail(i, "asn1c encodes other bytes");
    }
    measure(argc > 1 && strcmp(argv[1], "encode") == 0 ? encode : decode);
    return 0;
}
