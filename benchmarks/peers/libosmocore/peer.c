/* libosmocore's rest octets, and its tlv_parse, which only finds where a SETUP's IEs lie. */
#include "../harness.h"
#include <osmocom/gsm/gsm48.h>
#include <osmocom/gsm/gsm48_rest_octets.h>
#include <osmocom/gsm/tlv.h>

static struct osmo_gsm48_si13_info si13;
static struct osmo_gsm48_si_ro_info si3;
static struct tlv_parsed ies;
static struct tlv_definition formats;

static void decode_si13(int i) { osmo_gsm48_rest_octets_si13_decode(&si13, messages[i].octets); }

static void decode_si3(int i) { osmo_gsm48_rest_octets_si3_decode(&si3, messages[i].octets); }

static void split(int i) {
    if (tlv_parse(&ies, &formats, messages[i].octets + 2, messages[i].length - 2, 0, 0) < 1)
        fail(i, "tlv_parse finds no IE");
}

/* Its structures drop the later releases' fields, so the bytes cannot be had back. The first field is checked. */
static void check(int i, void (*work)(int)) {
    uint8_t first = messages[i].octets[0];
    work(i);
    if (work == decode_si13 && first >> 7 && si13.bcch_change_mark != (first >> 4 & 7)) fail(i, "wrong change mark");
    if (work == decode_si3 && si3.selection_params.present != first >> 7) fail(i, "wrong selection parameters");
    if (work == split && !TLVP_PRESENT(&ies, messages[i].octets[2])) fail(i, "the first IE is not found");
}

int main(void) {
    read_messages();
    formats = gsm48_att_tlvdef;
    /* Debian's version lacks the supported codec list and the priority. */
    formats.def[0x40].type = TLV_TYPE_TLV;
    formats.def[0x80].type = TLV_TYPE_SINGLE_TV;
    void (*work)(int) = strstr(messages[0].type, "SI 13") ? decode_si13 : strstr(messages[0].type, "SI3") ? decode_si3 : split;
    for (int i = 0; i < count; i++) check(i, work);
    measure(work);
    return 0;
}
