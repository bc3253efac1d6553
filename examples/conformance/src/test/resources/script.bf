#define MM 5

MSG3_BEGIN(status_96)
    IE(header)
    IE(cause)
MSG3_END(status_96)

IE_BEGIN(header)
    BF(8, 0 << 4 | MM,     ACT_CHECK, discriminator, SILENT)
    BF(2, 0,               ACT_SHOW,  sequence,      "any")
    BF(6, M6(1,1,0,0,0,1), ACT_CHECK, type,          "MM STATUS")
IE_END(header)

IE_BEGIN(cause)
    BF(8, 96, ACT_CHECK, value, "invalid mandatory information")
IE_END(cause)
