/* What the C peers share: reading "TYPE<tab>HEX" lines, and timing passes over them. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MAX_MESSAGES = 1024, MAX_OCTETS = 16384, SAMPLES = 25 };

static struct message {
    char type[128];
    uint8_t *octets;
    size_t length;
} messages[MAX_MESSAGES];
static int count;

static void fail(int index, const char *reason) {
    fprintf(stderr, "message %d (%s): %s\n", index + 1, messages[index].type, reason);
    exit(1);
}

static void read_messages(void) {
    static char hex[2 * MAX_OCTETS + 1];
    while (count < MAX_MESSAGES && scanf(" %127[^\t] %32768s", messages[count].type, hex) == 2) {
        struct message *message = &messages[count++];
        message->length = strlen(hex) / 2;
        message->octets = calloc(message->length + 32, 1);
        for (size_t i = 0; i < message->length; i++) sscanf(hex + 2 * i, "%2hhx", &message->octets[i]);
    }
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

/* Prints nanoseconds a message, a line for each tenth of a second, after one that warms up. */
static void measure(void (*work)(int index)) {
    for (int sample = -1; sample < SAMPLES; sample++) {
        long done = 0;
        double start = now(), elapsed;
        do {
            for (int pass = 0; pass < 10; pass++, done += count)
                for (int i = 0; i < count; i++) work(i);
        } while ((elapsed = now() - start) < 1e8);
        if (sample >= 0) printf("%f\n", elapsed / done);
    }
}
