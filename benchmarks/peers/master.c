/* libmodbus polls units 1 to UNITS in turn, for ever:   master PORT BAUDRATE UNITS REGISTERS SILENCE_NS
 *
 * libmodbus keeps no silence of its own. Given one, this waits it out after each reply to the microsecond,
 * and so shows the most that a lawful master can get from this machine's pseudo-terminal.
 */
#include <errno.h>
#include <modbus.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void wait_for(long long silence) {
    long long end = now() + silence;
    struct timespec nap = {0, silence - 300000}; /* a sleeper wakes late, so the rest is spent awake */
    if (nap.tv_nsec > 0) nanosleep(&nap, NULL);
    while (now() < end) continue;
}

int main(int argc, char **argv) {
    if (argc != 6) return 2;
    int units = atoi(argv[3]), registers = atoi(argv[4]);
    long long silence = atoll(argv[5]);
    uint16_t words[MODBUS_MAX_READ_REGISTERS];
    modbus_t *master = modbus_new_rtu(argv[1], atoi(argv[2]), 'N', 8, 2);
    if (modbus_connect(master) == 0) {
        for (int unit = 1;; unit = unit % units + 1) {
            modbus_set_slave(master, unit);
            if (modbus_read_registers(master, 0, registers, words) != registers) break;
            wait_for(silence);
        }
    }
    fprintf(stderr, "%s\n", modbus_strerror(errno));
    return 1;
}
