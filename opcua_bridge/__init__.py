"""An OPC UA server for Modbus RTU devices. The public Python surface is `opcua_bridge.sim` alone."""
