"""The address space, writes, alarms and history as OPC UA shows them. Knows no Modbus."""
