/* A Modbus slave made of libmodbus alone: unit 17, with 200 addresses in each of the four tables.
 *
 *   slave rtu FD    serves the master side of a pseudo-terminal
 *   slave tcp       listens on loopback, and prints the port
 *
 * Standard input takes lines of "TABLE ADDRESS [VALUE]", TABLE being c, d, h or i. Each is answered with
 * what the address then holds, so a test sees and sets the tables without going through Modbus.
 */
#include <arpa/inet.h>
#include <modbus.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { UNIT = 17, SIZE = 200 };

static int obey(modbus_mapping_t *tables) {
    char line[64], table;
    int address, value;
    if (!fgets(line, sizeof line, stdin)) return 0;
    int fields = sscanf(line, "%c %d %d", &table, &address, &value);
    if (fields < 2 || address < 0 || address >= SIZE) return 0;
    if (table == 'c' || table == 'd') {
        uint8_t *bits = table == 'c' ? tables->tab_bits : tables->tab_input_bits;
        if (fields == 3) bits[address] = value;
        printf("%d\n", bits[address]);
    } else {
        uint16_t *words = table == 'h' ? tables->tab_registers : tables->tab_input_registers;
        if (fields == 3) words[address] = value;
        printf("%d\n", words[address]);
    }
    return 1;
}

int main(int argc, char **argv) {
    modbus_mapping_t *tables = modbus_mapping_new(SIZE, SIZE, SIZE, SIZE);
    modbus_t *slave;
    int listener = -1;
    setbuf(stdin, NULL);
    setbuf(stdout, NULL);
    if (argc == 3 && !strcmp(argv[1], "rtu")) {
        slave = modbus_new_rtu("unused", 19200, 'E', 8, 1);
        modbus_set_socket(slave, atoi(argv[2]));
    } else {
        struct sockaddr_in bound;
        socklen_t size = sizeof bound;
        slave = modbus_new_tcp("127.0.0.1", 0);
        listener = modbus_tcp_listen(slave, 1);
        if (getsockname(listener, (struct sockaddr *)&bound, &size)) return 1;
        printf("%d\n", ntohs(bound.sin_port));
    }
    modbus_set_slave(slave, UNIT);

    for (;;) {
        int connection = modbus_get_socket(slave);
        struct pollfd watched[] = {{0, POLLIN, 0}, {connection < 0 ? listener : connection, POLLIN, 0}};
        if (poll(watched, 2, -1) < 0) return 1;
        if (watched[0].revents && !obey(tables)) return 0;
        if (!watched[1].revents) continue;
        if (connection < 0) {
            modbus_tcp_accept(slave, &listener);
            continue;
        }
        uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
        int length = modbus_receive(slave, request);
        if (length > 0) modbus_reply(slave, request, length, tables);
        if (length < 0 && listener >= 0) modbus_close(slave);
    }
}
